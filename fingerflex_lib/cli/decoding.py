"""demo, train, predict and score."""

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import fingerflex_lib as ff
from fingerflex_lib.cli import options
from fingerflex_lib.cli.options import Data, DecoderName, Json, LoadOptions, Seed, Segment
from fingerflex_lib.datasets import describe_source
from fingerflex_lib.datasets.formats import CLINICAL, COMPANIONS
from fingerflex_lib.datasets.names.columns import Choice, Expected
from fingerflex_lib.datasets.reading import open_files
from fingerflex_lib.errors import counted

OUTPUT = Path("output")
ENTRY, MODEL = "predicted_dg.mat", "model.npz"
ONLY_FOR_DATA = (*CLINICAL, *COMPANIONS, ".nwb", ".csv", ".tsv")
DEMO_PARTS = ("train_ecog", "train_glove", "test_ecog", "test_glove")
Part = Annotated[Segment | None, typer.Option(help="Default: test, or the only one that there is.")]


class EntryFormat(StrEnum):
    course = "course"
    competition = "competition"


@options.reads_recordings
def demo(
    reading: LoadOptions,
    data: Data = None,
    decoder: DecoderName = "baseline",
    seed: Seed = 0,
    out: Annotated[Path, typer.Option(help="The folder for the figure and entry.")] = OUTPUT,
    json: Json = False,
) -> None:
    """Train, predict, score, plot and write a submission."""

    def say(text: object) -> None:
        typer.echo(text, err=json)

    options.require_decoder(decoder)
    subjects = reading.subjects(data, DEMO_PARTS)
    say(f"Decoding {_count(subjects)} with the {decoder} decoder, on {describe_source(subjects)}.")
    scored = subjects
    if not all({"test_ecog", "test_glove"} <= set(subject.parts) for subject in subjects):
        say("There are no test labels, so the score is from the last third of the training data.")
        scored = [ff.hold_out(subject) for subject in subjects]
    predictions = ff.Cohort.train(scored, decoder, seed=seed).predict(scored)
    result = ff.score(predictions, scored)
    say(f"\n{result}\n")

    # Only now: matplotlib's first import takes seconds, for which the score should not wait.
    from fingerflex_lib.teaching.figures.overview import plot_overview

    options.save_figure(plot_overview(scored, predictions, result, decoder), out / "decoded.png")
    say(f"Figure:     {out / 'decoded.png'}")
    has_test = all(subject.test_ecog is not None for subject in subjects)
    if has_test:
        if scored is not subjects:
            predictions = ff.Cohort.train(subjects, decoder, seed=seed).predict(subjects)
        say(f"Submission: {ff.save_submission(out / ENTRY, predictions, targets=result.targets)}")
    else:
        say("There is no test ECoG, so no submission is written.")
    if data is None and subjects[0].simulated:
        say("For the real recordings, run: fingerflex data fetch")
    if json:
        entry = str(out / ENTRY) if has_test else None
        files = {"figure": str(out / "decoded.png"), "submission": entry}
        options.print_json(result.to_dict() | files | {"held_out": scored[0].is_held_out})


@options.reads_recordings
def train(
    reading: LoadOptions,
    data: Data = None,
    decoder: DecoderName = "baseline",
    seed: Seed = 0,
    out: Annotated[Path, typer.Option(help="The model file to write.")] = OUTPUT / MODEL,
) -> None:
    """Fit a decoder to each subject, and save them in one file."""
    options.require_decoder(decoder)
    _protect_recording(out)
    subjects = reading.subjects(data, ["train_ecog", "train_glove"])
    ff.Cohort.train(subjects, decoder, seed=seed).save(out)
    print(f"Trained {decoder} for {_count(subjects)} on {describe_source(subjects)}: {out}")


@options.reads_recordings
def predict(
    reading: LoadOptions,
    model: Annotated[Path, typer.Argument(help="A file from train.")] = OUTPUT / MODEL,
    data: Data = None,
    out: Annotated[
        Path | None, typer.Option(help="A file, or a folder for the competition's format.")
    ] = None,
    segment: Part = None,
    format: Annotated[
        EntryFormat, typer.Option(help="course: predicted_dg. competition: eval_dg.")
    ] = EntryFormat.course,
) -> None:
    """Load a saved model, predict, and write a submission."""
    cohort = ff.Cohort.load(model)
    target = out or (OUTPUT / ENTRY if format is EntryFormat.course else OUTPUT)
    _protect_recording(target)
    if target.resolve() == model.resolve():
        raise ff.InputError(f"{target} is the model. Choose another name with --out.")
    reading = replace(reading, expected=_expected_by(cohort))
    subjects, chosen = reading.segment(data, segment, "ecog")
    if cohort.columns and not reading.targets:  # the model's targets count, whichever the file has
        subjects = [replace(subject, target_names=None) for subject in subjects]
    predictions = cohort.predict(subjects, chosen)
    if format is EntryFormat.course:
        written = [ff.save_submission(target, predictions)]
    else:
        numbers = [subject.number or place for place, subject in enumerate(subjects, start=1)]
        written = ff.save_competition_entry(target, predictions, numbers)
    what = "whole recording" if segment is None and chosen == "train" else f"{chosen} segment"
    print(
        f"Predicted the {what} of {_count(subjects)} on {describe_source(subjects)}: "
        + ", ".join(map(str, written))
    )
    if predictions.targets != ff.FINGERS:
        print(f"The targets are {', '.join(predictions.targets)}.")


@options.reads_recordings
def score(
    reading: LoadOptions,
    predictions: Annotated[Path, typer.Argument(help="An entry: a file, folder or zip.")],
    labels: Annotated[Path, typer.Option(help="The true flexion: a file, folder or zip.")],
    segment: Part = None,
    json: Json = False,
) -> None:
    """Give the official score of an entry."""
    subjects, chosen = reading.segment(labels, segment, "glove")
    result = ff.score(predictions, subjects, segment=chosen)
    course = next((p for p in labels.resolve().parents[:2] if (p / "course.toml").exists()), None)
    if course and result.targets == ff.FINGERS and chosen == "test":
        result = replace(result, needed=options.open_course(course).rules().thresholds())
    options.show(result, result.to_dict(), json)


def _expected_by(cohort: ff.Cohort) -> Expected:
    columns, rates = cohort.columns or (), {decoder.fs for decoder in cohort.decoders}
    return Expected(
        tuple(name for one in columns for name in one.channels or ()),
        tuple(name for one in columns for name in one.targets or ()),
        rates.pop() if len(rates) == 1 else None,
    )


def _count(subjects: list[ff.Subject]) -> str:
    return counted(len(subjects), "subject")


def _protect_recording(path: Path) -> None:
    """A slip in --out must not cost anyone their data."""
    if path.is_file() and path.suffix.lower() in ONLY_FOR_DATA:
        raise ff.InputError(f"{path} holds a recording or a table. Choose another name with --out.")
    try:
        is_recording = path.is_file() and bool(open_files([(path, str(path))], Choice())[0])
    except ff.InputError:
        return
    if is_recording:
        raise ff.InputError(f"{path} holds a recording. Choose another name with --out.")
