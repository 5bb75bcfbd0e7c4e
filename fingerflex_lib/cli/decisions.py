"""The commands by which staff decide things. Each says which marks it changed."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from fingerflex_lib.cli.marks import WHO_HELP, about_publication, say
from fingerflex_lib.cli.options import Folder, open_course
from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.course.dates import read_time
from fingerflex_lib.grading.course.items import item_called, points_possible
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.events import START
from fingerflex_lib.grading.ledger.opening import changing, current_records, open_ledger
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.ledger.timing import deadlines_of
from fingerflex_lib.grading.marks import overrides
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.ranking import standings_in
from fingerflex_lib.grading.reports.answers import take_sheet, write_sheet
from fingerflex_lib.grading.reports.changes import Effect, change_lines
from fingerflex_lib.leaderboard.consequences import Situation, consequences

Who = Annotated[str, typer.Argument(help=WHO_HELP)]
OneStudent = Annotated[str, typer.Argument(help="A name, an address or a Canvas ID.")]
Item = Annotated[str, typer.Argument(help="Such as checkpoint_1, hand_in, report or lesson_03.")]
Number = Annotated[int, typer.Argument(help="The hand-in's, from `course status` or `course why`.")]
Reason = Annotated[str, typer.Option(help="Why. It goes in the ledger, and may show in feedback.")]
Undo = Annotated[bool, typer.Option("--undo", help="Take the decision back.")]
Since = Annotated[
    str | None,
    typer.Option(help='A time, or "start". Work handed in since then follows the student.'),
]


@contextmanager
def deciding(folder: Path) -> Iterator[Transaction]:
    """Make one change to the ledger, and print its effect on the marks and the ranking."""
    ledger = open_ledger(open_course(folder))
    with collected_notes(), changing(ledger) as change:
        effect, before = Effect(change), Situation.of(change.records, change.now)
        yield change
        changes = effect.on_marks()
        others = consequences(before, Situation.of(change.records, change.now), change.records)
    say([*effect.in_log(), *change_lines(changes, change.records), *others])
    if published := ledger.setting("published"):
        say(about_publication(published, standings_in(ledger, change.records)))
    print("`course export` writes the new gradebook." if changes else "No mark changes.")


def _owner(change: Transaction, who: str) -> str:
    return Directory(change.records).owner(who)


def _item(change: Transaction, text: str) -> str:
    return item_called(text, points_possible(change.rules))


def _time(change: Transaction, text: str) -> datetime:
    try:
        return read_time(text, change.rules)
    except ValueError as error:
        raise InputError(f"{error}.") from None


def _since(change: Transaction, text: str | None) -> float | None:
    if text is None:
        return None
    return START if text.strip().lower() == "start" else _time(change, text).timestamp()


def _require(undo: bool, **needed: object) -> None:
    for name, value in needed.items():
        if not (undo or str(value or "").strip()):
            raise typer.BadParameter(f"Give {'--reason' if name == 'reason' else name}, or --undo.")


def override(
    folder: Folder,
    who: Who,
    item: Item,
    points: Annotated[str | None, typer.Argument()] = None,
    reason: Reason = "",
    undo: Undo = False,
) -> None:
    """Set a mark by hand, whatever the work."""
    _require(undo, POINTS=points, reason=reason)
    with deciding(folder) as change:
        owner, item = _owner(change, who), _item(change, item)
        if undo:
            overrides.undo_override(change, owner, item)
        else:
            overrides.override(change, owner, item, points or "", reason)


def excuse(folder: Folder, who: Who, item: Item, reason: Reason = "", undo: Undo = False) -> None:
    """Leave an item out of a student's or a team's total. Canvas gets EX."""
    _require(undo, reason=reason)
    with deciding(folder) as change:
        if undo:
            overrides.undo_override(change, _owner(change, who), _item(change, item), excusal=True)
        else:
            overrides.excuse(change, _owner(change, who), _item(change, item), reason)


def extend(
    folder: Folder,
    who: Who,
    item: Annotated[str, typer.Argument(help="A deadline in course.toml.")],
    until: Annotated[str | None, typer.Argument(help='As "2027-04-20 17:00" or "day 26".')] = None,
    reason: Reason = "",
    undo: Undo = False,
) -> None:
    """Give a student or a team a later deadline."""
    _require(undo, UNTIL=until, reason=reason)
    with deciding(folder) as change:
        moment = None if undo or not until else _time(change, until)
        item = item_called(item, change.rules.deadlines)
        decisions.extend(change, _owner(change, who), item, moment, reason)


def mark(
    folder: Folder,
    who: Who,
    part: Annotated[str, typer.Argument(help="A part of the rubric.")],
    points: str,
) -> None:
    """Mark one part of a report. For a whole class, fill in rubric.csv."""
    with deciding(folder) as change:
        marks = {item_called(part, change.rules.rubric): points.strip()}
        decisions.mark(change, _owner(change, who), marks)


def answers(
    folder: Folder = Path(),
    sheet: Annotated[
        Path | None, typer.Option("--from", help="A marked copy of the sheet, to take in.")
    ] = None,
) -> None:
    """Write the class's written answers as a sheet, or take in the marks from one."""
    if sheet:
        with deciding(folder) as change:
            count = take_sheet(change, sheet)
        print(f"Answers whose mark or comment changed: {count}.")
        return
    marker = Marker(current_records(course := open_course(folder)))
    for part, found in marker.written_answers():
        most, marked = marker.rules.worth(part), sum(one.is_marked for one in found)
        question = f"Lesson {part.lesson:02}  {part.name}, worth {most:g}"
        print(f"{question}: {marked} of {len(found)} marked")
    path = write_sheet(course, marker)
    print(f"Fill in points and comment in {path}, and then: course answers DIR --from FILE")


def comment(folder: Folder, who: Who, text: str) -> None:
    """Comment on a team's report, in its feedback. An empty text removes the comment."""
    with deciding(folder) as change:
        decisions.mark(change, _owner(change, who), {}, text.strip())


def close(
    folder: Folder,
    items: Annotated[list[str], typer.Argument(help='Items, or "lessons" for those in use.')],
    undo: Undo = False,
) -> None:
    """Close items, so that missing work is 0 and not blank. Work that comes later still counts."""
    with deciding(folder) as change:
        lessons = Marker(change.records).lesson_items
        for text in items:
            for item in lessons if text == "lessons" else [_item(change, text)]:
                change.add(events.Closed(item, not undo))
    if not undo and "report" in map(str.lower, items):
        print("A report that has no marks is now 0, unless it is on the site or in the ledger.")
    if not undo and (count := len(change.records.waiting_work())):
        print(f"Hand-ins that match nobody: {count}. A 0 may be theirs: see `course status`.")


def assign(
    folder: Folder,
    number: Number,
    who: Annotated[list[str], typer.Argument(help=WHO_HELP)],
    reason: Reason = "",
) -> None:
    """Give a hand-in to a team, or to a student and their team, or to several."""
    with deciding(folder) as change:
        work = decisions.work_numbered(change.records, number)
        decisions.assign(change, work, [_owner(change, one) for one in who], reason)


def void(folder: Folder, number: Number, reason: Reason = "", undo: Undo = False) -> None:
    """Leave a hand-in out, as if it had never come."""
    _require(undo, reason=reason)
    with deciding(folder) as change:
        work = decisions.work_numbered(change.records, number)
        change.add(events.Voided(number, not undo, reason=reason))
    for other in () if undo else change.records.work.values():
        is_copy = other.arrival.digest == work.arrival.digest and not other.void
        if is_copy and {*other.students} & {*work.students}:
            print(f"Hand-in {other.number} has the same files, and still counts.")


def accept(
    folder: Folder,
    number: Number,
    items: Annotated[list[str] | None, typer.Argument(help="What it is on time for.")] = None,
    time: Annotated[str | None, typer.Option(help="When it really came.")] = None,
    reason: Reason = "",
    undo: Undo = False,
) -> None:
    """Say that a hand-in was on time for some items, or say when it came."""
    _require(undo, **{"an item or --time": items or time}, reason=reason)
    with deciding(folder) as change:
        work = decisions.work_numbered(change.records, number)
        choices = change.rules.checkpoints if work.form == "predictions" else ["hand_in", "report"]
        if work.form == "lessons":
            choices = deadlines_of(work, change.rules)
        chosen = [*work.accepted, *(item_called(one, choices) for one in items or ())]
        moment = _time(change, time).timestamp() if time else work.time
        decisions.accept(change, work, [] if undo else chosen, None if undo else moment, reason)


def clear(folder: Folder, number: Number, reason: Reason = "", undo: Undo = False) -> None:
    """Say that you have looked at a hand-in. Its flags go, and its held points are given."""
    _require(undo, reason=reason)
    with deciding(folder) as change:
        decisions.work_numbered(change.records, number)
        change.add(events.Cleared(number, not undo, reason=reason))


def team(
    folder: Folder,
    name: Annotated[str, typer.Argument(help="The new team's name.")],
    students: Annotated[list[str], typer.Argument(help="One student or more.")],
    since: Since = None,
    reason: Reason = "",
) -> None:
    """Make a team, of any size."""
    with deciding(folder) as change:
        members = list(map(Directory(change.records).student, students))
        decisions.form_team(change, name, members, _since(change, since), reason)


def move(
    folder: Folder,
    student: OneStudent,
    team: Annotated[str, typer.Argument(help='The team to join, or "" for none.')],
    since: Since = None,
    reason: Reason = "",
) -> None:
    """Move a student. Work that is already in stays with those who handed it in."""
    with deciding(folder) as change:
        directory = Directory(change.records)
        owners = directory.student(student), team and directory.team(team)
        decisions.move(change, *owners, _since(change, since), reason)


def drop(
    folder: Folder,
    student: OneStudent = "",
    unlisted: Annotated[
        bool, typer.Option("--unlisted", help="In place of STUDENT: all whose rows have gone.")
    ] = False,
    reason: Reason = "",
    undo: Undo = False,
) -> None:
    """Take a student out of the gradebook and the site, whatever the roster says."""
    if bool(student) == unlisted or (unlisted and undo):
        raise typer.BadParameter("Give STUDENT, or --unlisted. To undo that, put the rows back.")
    _require(undo or unlisted, reason=reason)
    with deciding(folder) as change:
        gone = [one.id for one in change.records.students.values() if one.is_unlisted]
        for one in gone if unlisted else [Directory(change.records).student(student)]:
            decisions.drop(change, one, reason, undo=undo)


def rename(folder: Folder, team: str, name: str) -> None:
    """Rename a team. Its old name keeps working in files and downloads."""
    with deciding(folder) as change:
        decisions.rename(change, Directory(change.records).team(team), name)


ON_WORK = assign, accept, void, clear
ON_MARKS = override, excuse, extend, mark, comment, answers, close
ON_PEOPLE = team, move, drop, rename
