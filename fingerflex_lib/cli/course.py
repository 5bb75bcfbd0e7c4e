"""The instructor's commands, and the student's dry run."""

from collections import Counter
from contextlib import ExitStack
from dataclasses import asdict
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import fingerflex_lib as ff
from fingerflex_lib.cli import options
from fingerflex_lib.cli.options import Data, Fs, Json, Year

if TYPE_CHECKING:
    from fingerflex_lib.grading.course import Course
    from fingerflex_lib.grading.records import Records

app = typer.Typer(help="Run a class.", no_args_is_help=True, rich_markup_mode=None)
MAX_DOWNLOAD_MB = 50_000


class Isolation(StrEnum):
    bubblewrap = "bubblewrap"
    landlock = "landlock"
    none = "none"


Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The course's folder.")]
Timeout = Annotated[float | None, typer.Option(min=0.01, help="Seconds for each hand-in.")]
Causality = Annotated[bool, typer.Option("--causality", help="Also run the causality test.")]
IsolationOption = Annotated[
    Isolation | None, typer.Option(help="Default: the best that works here.")
]
Out = Annotated[
    Path | None, typer.Option(help="The zip to write. Default: in the course's folder.")
]


def check(
    hand_in: Annotated[Path, typer.Argument(metavar="HANDIN", help="A folder, zip or file.")],
    data: Data = None,
    timeout: Timeout = None,
    causality: Causality = False,
    isolation: IsolationOption = None,
    json: Json = False,
) -> None:
    """Rehearse the grading of your hand-in, on a recording of another length."""
    from fingerflex_lib.grading.dry_run import dry_run
    from fingerflex_lib.grading.summary import describe

    result = dry_run(hand_in, data, timeout, causality=causality, isolation=isolation)
    if json:
        options.print_json(asdict(result))
    else:
        print(describe(result))
    raise typer.Exit(0 if result.status == "ok" else 1)


@app.command()
def init(
    folder: Folder,
    data: Annotated[
        Path | None, typer.Option(help="Recordings to use in place of a private cohort.")
    ] = None,
    start: Annotated[
        datetime | None, typer.Option(formats=["%Y-%m-%d"], help="Day 0. Default: today.")
    ] = None,
    seconds: Annotated[int, typer.Option(help="The private cohort's length.")] = 600,
    fs: Fs = None,
    year: Year = None,
) -> None:
    """Make a course: its rules, and its training, leaderboard and hidden data."""
    from fingerflex_lib.grading.course import create_course

    subjects = options.subjects_from(data, fs, year) if data or fs or year else None
    course = create_course(folder, subjects, start=start.date() if start else None, seconds=seconds)
    print(
        f"Made a course in {folder}, on {course.facts['source']}.\n\n            "
        "leaderboard  hidden"
    )
    for name, scores in course.facts["scores"].items():
        print(f"{name:<12}{scores['test']:>11.3f}{scores['hidden']:>8.3f}")
    rules, scores = course.rules(), course.facts["scores"]
    for name, item in (("baseline", "checkpoint_1"), ("reference", "checkpoint_2")):
        needed = max(step.r for step in rules.steps(item))
        if name in scores and scores[name]["test"] < needed + 0.01:
            print(f"The {name} does not safely reach {needed}. Lower {item} in course.toml.")
    if subjects and not subjects[0].simulated:
        print("If these recordings are public, students can look up every label.")
    print(f"\nNext: edit {folder / 'course.toml'}, then run: fingerflex course release {folder}")


@app.command()
def release(
    folder: Folder = Path(),
    out: Out = None,
    install_source: Annotated[
        str | None, typer.Option(help="Where Colab finds the bundle's wheel.")
    ] = None,
) -> None:
    """Build the students' bundle."""
    from fingerflex_lib.grading.release import write_release

    path = write_release(open_course(folder), out or folder / "students.zip", install_source)
    print(f"Give this to your students: {path} ({path.stat().st_size / 1e6:.0f} MB)")


@app.command()
def grade(
    folder: Folder,
    hand_ins: Annotated[
        Path | None,
        typer.Argument(metavar="HANDINS", help="A folder or zip. Default: the site's uploads."),
    ] = None,
    timeout: Timeout = None,
    jobs: Annotated[int, typer.Option(min=1, help="How many to run at once.")] = 2,
    scheduler: Annotated[str | None, typer.Option(help="The address of a Dask scheduler.")] = None,
    checkpoint: Annotated[
        int | None, typer.Option(min=1, max=2, help="Count predictions for this one only.")
    ] = None,
    causality: Causality = False,
    isolation: IsolationOption = None,
    again: Annotated[bool, typer.Option("--again", help="Ignore stored results.")] = False,
    json: Json = False,
) -> None:
    """Grade each folder, zip or file in HANDINS, and write the gradebook."""
    from fingerflex_lib.grading.batch import Settings, grade_batch
    from fingerflex_lib.grading.feedback import write_results
    from fingerflex_lib.grading.handins import Unpacker, find_hand_ins
    from fingerflex_lib.grading.stage import scratch_folder
    from fingerflex_lib.grading.standings import with_lateness
    from fingerflex_lib.grading.summary import cause, headline, printable
    from fingerflex_lib.leaderboard.exports import uploaded_hand_ins

    course = open_course(folder)
    records = all_records(course)  # a mistake in the roster should show before the long wait
    limits = records.rules.limits.model_copy(update={"seconds": timeout} if timeout else {})
    with ExitStack() as cleanup:
        source = hand_ins.resolve() if hand_ins else None
        if source and source.is_file() and source.suffix.lower() == ".zip":
            unpacked = cleanup.enter_context(scratch_folder(course.private))
            Unpacker(unpacked, MAX_DOWNLOAD_MB).add_zip(source)
            inside = list(unpacked.iterdir())  # zipping a folder wraps everything in its name
            source = inside[0] if len(inside) == 1 and inside[0].is_dir() else unpacked
        if source and not source.is_dir():
            raise ff.InputError(f"{hand_ins} is not a folder or a zip of hand-ins.")
        found = find_hand_ins(source, records.rules) if source else uploaded_hand_ins(course)
        isolations = (str(isolation),) if isolation else ("bubblewrap", "landlock")
        settings = Settings(
            course.folder, limits, isolations, (source,) if source else (), causality
        )
        item = f"checkpoint_{checkpoint}" if checkpoint else None
        results = grade_batch(
            found, settings, jobs=jobs, scheduler=scheduler, checkpoint=item, again=again
        )
    standings = write_results(course, records)
    results = [with_lateness(result, records) for result in results]
    if json:
        flags = {standing.team: standing.flags for standing in standings if standing.flags}
        options.print_json({"results": list(map(asdict, results)), "flags": flags})
        return
    for result in results:
        print(f"{printable(result.name):<30} {headline(result)}. {cause(result)}".rstrip())
    counts = ", ".join(
        f"{n} {status}" for status, n in Counter(r.status for r in results).most_common()
    )
    print(f"\n{counts}. Teams flagged for review: {sum(bool(s.flags) for s in standings)}.")
    if any(result.status.startswith("missing") for result in results):
        print("Install what is missing, if your course allows it. Only those are then run again.")
    _say_where(folder)


@app.command()
def export(folder: Folder = Path()) -> None:
    """Write the gradebook, the ranking and the feedback afresh, running nothing."""
    from fingerflex_lib.grading.feedback import write_results

    course = open_course(folder)
    write_results(course, all_records(course))
    _say_where(folder)


@app.command()
def gradescope(folder: Folder = Path(), out: Out = None) -> None:
    """Build an autograder for Gradescope."""
    from fingerflex_lib.grading.gradescope import write_autograder

    print(
        "Upload this to Gradescope: "
        f"{write_autograder(open_course(folder), out or folder / 'autograder.zip')}"
    )


def open_course(folder: Path) -> "Course":
    from fingerflex_lib.grading.course import Course

    return Course.open(folder)


def all_records(course: "Course") -> "Records":
    from fingerflex_lib.leaderboard.exports import records_with_site

    return records_with_site(course)


def _say_where(folder: Path) -> None:
    print(f"Ranking and feedback: {folder / 'results' / 'index.html'}")
    print(f"Gradebook for Canvas: {folder / 'results' / 'gradebook.csv'}")
