"""The data as the lessons want it, whatever was found in the data folder."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from fingerflex_lib.arrays import standardise
from fingerflex_lib.datasets import (
    Subject,
    data_folder,
    default_subjects,
    describe_source,
    hold_out,
)
from fingerflex_lib.datasets.subject import COURSE_FS
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import score
from fingerflex_lib.teaching.class_data import class_name, has_class_data, lacks_class_data
from fingerflex_lib.teaching.colab import bring_class_data
from fingerflex_lib.teaching.messages import warn
from fingerflex_lib.teaching.tasks.bench import Bench

MAX_SUBJECTS, MIN_TRAINING_SECONDS = 3, 60
LESSON_PARTS = ["train_ecog", "train_glove", "test_ecog", "test_glove"]
_in_use: list[Bench] = []


def course_data() -> list[Subject]:
    """Return up to three subjects at 1000 Hz, with training data and test ECoG, and say which.

    They are the recordings in the data folder, or practice data if there are none. The hidden
    segment is left out: it is for the very end. In Colab, a class's kit that lacks its data asks
    for students.zip.
    """
    from fingerflex_lib.teaching.plots import use_course_style

    use_course_style()
    bring_class_data()
    remarks: set[str] = set()
    subjects = lesson_subjects(default_subjects(LESSON_PARTS), remarks)
    if lacks_class_data():
        _warn_of_other_data()
        # Every figure and score shows its subject's name, so the warning goes wherever they do.
        subjects = [replace(one, name=f"{one.name} (practice)") for one in subjects]
    _in_use[:] = [Bench(lambda: subjects)]
    sizes = ", ".join(f"{subject.name} ({subject.n_channels} channels)" for subject in subjects)
    print(f"Using {_title(subjects)}: {sizes}.", *sorted(remarks))
    return list(subjects)


def _title(subjects: Sequence[Subject]) -> str:
    """A class's data may be simulated too, so "simulated" alone would not tell it from practice."""
    source = describe_source(subjects)
    if has_class_data():
        return f"YOUR CLASS'S DATA ({', '.join(filter(None, [class_name(), source]))})"
    if all(subject.simulated for subject in subjects):
        return f"{source.upper()}, for practice only"
    return source.upper()


def _warn_of_other_data() -> None:
    warn(
        "This is not your class's data",
        f"This kit is for {class_name()}, whose recordings are not in {data_folder()}. You can do "
        "the exercises, but predictions and models made now will score nothing in your class.",
        "In Colab, run this cell again and upload students.zip. On your own computer, unzip it "
        "again, and run start.py in its folder.",
    )


def lesson_subjects(found: Sequence[Subject], remarks: set[str]) -> list[Subject]:
    """Return the subjects as the lessons use them, and add to `remarks` what was changed."""
    if len(found) > MAX_SUBJECTS:
        remarks.add(f"Only the first {MAX_SUBJECTS} of {len(found)} are used.")
    subjects = training_subjects(found, remarks)
    if any(subject.test_ecog is None for subject in subjects):
        remarks.add(
            "There is no test recording, so the last third of the training data is the test."
        )
    return [hold_out(one) if one.test_ecog is None else one for one in subjects]


def training_subjects(found: Sequence[Subject], remarks: set[str] | None = None) -> list[Subject]:
    """Return the first subjects at 1000 Hz and with z-scored gloves, with nothing held out."""
    return [_prepared(one, set() if remarks is None else remarks) for one in found[:MAX_SUBJECTS]]


def current_bench() -> Bench:
    """Return the bench for open tasks: the subjects that this notebook has loaded."""
    if not _in_use:
        _in_use.append(Bench(lambda: lesson_subjects(default_subjects(LESSON_PARTS), set())))
    return _in_use[0]


def _prepared(subject: Subject, remarks: set[str]) -> Subject:
    glove = subject.require("train_glove")
    if len(subject.require("train_ecog")) < MIN_TRAINING_SECONDS * subject.fs:
        raise InputError(
            f"{subject.name} has under {MIN_TRAINING_SECONDS} s of training data, too little for "
            f"the lessons. Move its files out of {data_folder()} to use practice data."
        )
    changes: dict[str, Any] = {}
    if not 0.3 < glove.std(axis=0).mean() < 3:
        remarks.add("The glove is z-scored.")
        _, centre, scale = standardise(glove)
        changes = {n: (a - centre) / scale for n, a in subject.parts.items() if "glove" in n}
    if subject.fs != COURSE_FS:
        from scipy.signal import resample_poly

        remarks.add(f"It is resampled from {subject.fs:g} to 1000 Hz.")
        up, down = Fraction(COURSE_FS / subject.fs).limit_denominator(1000).as_integer_ratio()
        parts = subject.parts | changes
        changes = {
            n: resample_poly(a.astype(float), up, down, padtype="line") for n, a in parts.items()
        }
    return replace(subject, fs=COURSE_FS, **changes)


def report_checkpoint(predictions: object, subjects: Sequence[Subject]) -> None:
    """Print the official score of test predictions, unless the labels are secret."""
    if all(subject.test_glove is not None for subject in subjects):
        print(score(predictions, subjects))
    elif not lacks_class_data():
        file = predictions if isinstance(predictions, str) else "your file"
        print(
            f"The test labels are not here. Submit {file} to the class leaderboard for its score."
        )
    if lacks_class_data():
        _warn_of_other_data()
