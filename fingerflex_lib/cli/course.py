"""The instructor's commands, and the student's dry run."""

import textwrap
from contextlib import nullcontext
from dataclasses import asdict
from datetime import datetime
from enum import StrEnum
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from fingerflex_lib.cli import options, site
from fingerflex_lib.cli.options import Data, Folder, Json, LoadOptions, open_course
from fingerflex_lib.datasets import load
from fingerflex_lib.errors import collected_notes


@cache
def _ledger_commands() -> Any:
    from fingerflex_lib.cli import decisions, marks

    more = typer.Typer(rich_markup_mode=None)
    reading = (marks.export, marks.status, marks.why, marks.log)
    deciding = (*decisions.ON_WORK, *decisions.ON_MARKS, *decisions.ON_PEOPLE)
    for command in (*reading, *deciding, site.serve, site.backup):
        more.command()(command)
    return typer.main.get_group(more).commands


class CourseGroup(TyperGroup):
    """Adds the ledger's commands only when asked. Importing them doubles a command's start-up."""

    @property
    def commands(self) -> Any:
        return self._own | _ledger_commands()

    @commands.setter
    def commands(self, own: Any) -> None:
        self._own = own


app = typer.Typer(cls=CourseGroup, help="Run a class.", no_args_is_help=True, rich_markup_mode=None)


class Isolation(StrEnum):
    bubblewrap = "bubblewrap"
    landlock = "landlock"
    none = "none"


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
    from fingerflex_lib.grading.bundles.dry_run import dry_run
    from fingerflex_lib.grading.reports.summary import describe

    result = dry_run(hand_in, data, timeout, causality=causality, isolation=isolation)
    options.show(describe(result), asdict(result), json)
    raise typer.Exit(0 if result.status == "ok" else 1)


@app.command()
@options.reads_recordings
def init(
    reading: LoadOptions,
    folder: Folder,
    data: Annotated[
        Path | None, typer.Option(help="Recordings to use in place of a private cohort.")
    ] = None,
    start: Annotated[
        datetime | None, typer.Option(formats=["%Y-%m-%d"], help="Day 0. Default: today.")
    ] = None,
    seconds: Annotated[int, typer.Option(help="The private cohort's length.")] = 600,
    like: Annotated[
        Path | None, typer.Option(help="An earlier course, whose rules this one starts with.")
    ] = None,
    networks: Annotated[
        bool, typer.Option("--networks", help="Also train the kit's networks, for the flags.")
    ] = False,
) -> None:
    """Make a course: its rules, and its training, leaderboard and hidden data."""
    from fingerflex_lib.grading.course import create_course
    from fingerflex_lib.grading.course.items import about_steps

    earlier, day = open_course(like) if like else None, start.date() if start else None
    subjects = reading.subjects(data) if data or reading != LoadOptions() else None
    course = create_course(
        folder, subjects, start=day, seconds=seconds, like=earlier, networks=networks
    )
    rules, scores = course.rules(), course.facts["scores"]
    print(f"Made a course in {folder}, on {course.facts['source']}.\n")
    print(f"{'':<12}{'leaderboard':>11}{'hidden':>8}")
    for name, own in scores.items():
        print(f"{name:<12}{own['test']:>11.3f}{own['hidden']:>8.3f}")
    print(f"\n{textwrap.fill(course.facts['about_thresholds'], 90)}")
    needed = -1.0
    for item in rules.checkpoints:
        print(about_steps(rules, item))
        if any(step.r <= needed for step in rules.steps(item)):
            print(f"That is no more than the checkpoint before needs. Raise {item} in course.toml.")
        name = "baseline" if item == rules.checkpoints[0] else "reference"
        needed = max((step.r for step in rules.steps(item)), default=0)
        if name in scores and scores[name]["test"] < needed + 0.01:
            print(f"The {name} does not beat {needed} by 0.01. Lower {item} in course.toml.")
    if not networks and find_spec("torch"):
        print("Without --networks, bare predictions from the three networks are not flagged.")
    _say_if_too_short(course.private)
    if subjects and not subjects[0].simulated:
        print("If these recordings are public, students can look up every label.")
    print(f"\nNext: edit {folder / 'course.toml'}, then run: fingerflex course release {folder}")


def _say_if_too_short(private: Path) -> None:
    from fingerflex_lib.grading.course.folder import TRAINING_FILE
    from fingerflex_lib.teaching.lesson_data import MIN_TRAINING_SECONDS

    gloves = load(private / TRAINING_FILE, parts=["train_glove"])
    if min(len(one.require("train_glove")) / one.fs for one in gloves) < MIN_TRAINING_SECONDS:
        print(
            f"The lessons will refuse this data: they need {MIN_TRAINING_SECONDS} s of training "
            f"data, from a recording of {2 * MIN_TRAINING_SECONDS} s. Make a class's course again."
        )


@app.command()
def lessons(folder: Folder = Path()) -> None:
    """Copy the lessons' sources into the course, for you to edit, add to or delete."""
    from fingerflex_lib.grading.bundles.lessons import copy_sources

    count, target = copy_sources(open_course(folder)), folder / "lessons"
    print(f"Copied {count} lessons to {target}. `course release` now builds from there.")


@app.command()
def release(
    folder: Folder = Path(),
    out: Out = None,
    install_source: Annotated[
        str | None, typer.Option(help="Where Colab finds the bundle's wheel.")
    ] = None,
) -> None:
    """Build the students' bundle, and an update for those who have an earlier one."""
    from fingerflex_lib.cli import marks
    from fingerflex_lib.grading.bundles.release import UPDATE_NAME, write_release
    from fingerflex_lib.grading.course import Course
    from fingerflex_lib.grading.course.syllabus import syllabus_in

    course, path = Course.open(folder, check_rules=False), out or folder / "students.zip"
    if path.name == UPDATE_NAME:
        raise typer.BadParameter(f"{UPDATE_NAME} is written beside --out. Choose another name.")
    earlier, is_update = syllabus_in(course.catalogue), path.exists()
    write_release(course, path, install_source)
    bundles = {"your students": path, "those who have started": path.with_name(UPDATE_NAME)}
    for words, file in bundles.items():
        print(f"Give this to {words}: {file} ({file.stat().st_size / 1e6:.0f} MB)")
    _say_if_too_short(course.private)
    if is_update or course.catalogue:
        marks.note_release(open_course(folder), earlier, is_update)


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
        int | None, typer.Option(min=1, help="Count predictions for this one only.")
    ] = None,
    reports: Annotated[
        bool, typer.Option("--reports", help="These are reports: record them, and run nothing.")
    ] = False,
    causality: Causality = False,
    isolation: IsolationOption = None,
    again: Annotated[bool, typer.Option("--again", help="Ignore stored results.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="In place of HANDINS: all that the ledger keeps.")
    ] = False,
    json: Json = False,
) -> None:
    """Grade each folder, zip or file in HANDINS, and write the gradebook."""
    from fingerflex_lib.cli import marks
    from fingerflex_lib.grading.course.items import item_called
    from fingerflex_lib.grading.execution.batch import grade_batch, kept_hand_ins
    from fingerflex_lib.grading.execution.workers import Settings
    from fingerflex_lib.grading.intake.finding import hand_ins_in
    from fingerflex_lib.grading.ledger.opening import current_records
    from fingerflex_lib.grading.reports.feedback import write_results

    if (hand_ins and everything) or (reports and (checkpoint or not hand_ins)):
        raise typer.BadParameter("--all goes without HANDINS, and --reports with HANDINS alone.")
    course = open_course(folder)
    before = current_records(course)  # a slip in the roster should show before the wait
    rules = before.rules
    limits = rules.limits.model_copy(update={"seconds": timeout} if timeout else {})
    isolations = (str(isolation),) if isolation else ("bubblewrap", "landlock")
    hidden = (hand_ins.resolve(),) if hand_ins else ()
    settings = Settings(
        course.folder, limits, isolations, hidden, causality, matlab=rules.programs.matlab
    )
    item = item_called(f"checkpoint_{checkpoint}", rules.checkpoints) if checkpoint else None
    with (
        hand_ins_in(hand_ins, rules, course.private)
        if hand_ins
        else nullcontext(kept_hand_ins(course, everything, settings))
    ) as found:
        results = grade_batch(
            found,
            settings,
            jobs=jobs,
            scheduler=scheduler,
            checkpoint=item,
            again=again,
            reports=reports,
        )
    with collected_notes():  # they were given above
        records = current_records(course)
    standings = write_results(course, records)
    flags = {one.team: one.flags for one in standings if one.flags}
    attention = marks.attention_in(course, records, standings)
    if json:
        graded = {"results": list(map(asdict, results)), "flags": flags}
        options.print_json(graded | {"waiting": marks.waiting_in(records), "attention": attention})
    else:
        marks.say_results(results, len(flags), records)
        marks.say_changes(before, records)
        marks.say_what_next(folder, records, attention)


@app.command()
def gradescope(folder: Folder = Path(), out: Out = None) -> None:
    """Build an autograder for Gradescope."""
    from fingerflex_lib.grading.bundles.gradescope import settings_to_choose, write_autograder

    path = write_autograder(course := open_course(folder), out or folder / "autograder.zip")
    print(f"Upload this to Gradescope: {path}\n{settings_to_choose(course.rules())}")
