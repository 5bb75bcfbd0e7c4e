"""Taking edits to the roster, the rubric file and course.toml into the ledger.

Only what has changed since the last reading is taken, so a file never undoes a later decision.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.rubric import RubricRow, read_rubric
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.course.sheets import find_sheet
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.counting import Counting, match_marks
from fingerflex_lib.grading.ledger.crediting import identify_guests, match_waiting, report_authors
from fingerflex_lib.grading.ledger.directory import Directory, only
from fingerflex_lib.grading.ledger.records import GUEST, FiledRow, Records, Work
from fingerflex_lib.grading.ledger.roster_edits import take_roster
from fingerflex_lib.grading.ledger.store import Transaction


def take_inputs(course: Course, change: Transaction) -> None:
    """Append whatever the course's files say that is new."""
    _take_rules(change)
    take_roster(course, change)
    identify_guests(change)
    match_waiting(change)
    match_marks(change)
    take_rubric(course, change)


def _take_rules(change: Transaction) -> None:
    now, seen = dict(_flattened(change.rules.model_dump(mode="json"))), change.records.rules_seen
    if edits := {key: now.get(key) for key in now | seen if now.get(key) != seen.get(key)}:
        change.add(events.RulesChanged(edits), route="course.toml")


def _flattened(values: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in values.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def take_rubric(course: Course, change: Transaction) -> None:
    records, path = change.records, find_sheet(course.folder, "rubric")
    if path is None:
        return
    directory, counting, rows = Directory(records), Counting(records), dict[str, RubricRow]()
    for row in read_rubric(path, change.rules.rubric):
        owner = _row_owner(row, directory, counting)
        if owner in rows:
            raise InputError(
                f"{path}, lines {rows[owner].line} and {row.line} are both for "
                f"{records.name_of(owner)}. Delete one row."
            )
        if owner:
            rows[owner] = row
        elif row.marks or row.comment:
            note(f"{path.name} has marks for {row.team!r}, but no such team. Check its spelling.")
    # A row that has gone takes nothing away: it may be that someone saved only their own teams.
    _require_no_renamed_row(records, rows, path)
    for owner, row in rows.items():
        _mark(change, owner, counting.counted(owner, "report"), row, path)


def _row_owner(row: RubricRow, directory: Directory, counting: Counting) -> str:
    """A row under a student's name is for their team, and stays that team's if they move."""
    records, owner = directory.records, only(directory.owners(row.team))
    if owner in records.teams:
        return owner
    if owner and counting.marked_as(owner) == owner and counting.counted(owner, "report"):
        return owner
    for earlier, filed in records.filed.items():
        student = records.students.get(earlier)
        is_gone = student and student.status == GUEST and records.has_class_list
        if name_key(filed.name) == name_key(row.team) and not is_gone:
            return earlier
    return owner and counting.marked_as(owner)


def _require_no_renamed_row(records: Records, rows: dict[str, RubricRow], path: Path) -> None:
    """Writing another name on a row would leave both teams with its marks."""
    gone = [filed for owner, filed in records.filed.items() if owner not in rows]
    for row in (row for owner, row in rows.items() if row.marks and owner not in records.filed):
        for filed in gone:
            is_same = (filed.marks, filed.comment) == (row.marks, row.comment)
            if is_same and name_key(filed.name) != name_key(row.team):
                raise InputError(
                    f"{path}, line {row.line}: {row.team} has the marks of {filed.name}, whose row "
                    "has gone. Put that row back: with its marks if they stand, or else empty."
                )


def _mark(change: Transaction, owner: str, work: Work | None, row: RubricRow, path: Path) -> None:
    old, rubric = change.records.filed.get(owner, FiledRow()), change.rules.rubric
    marks = {p: row.marks.get(p) for p in rubric if row.marks.get(p) != old.marks.get(p)}
    for part in marks.keys() & row.marks.keys():
        if row.marks[part] > rubric[part]:
            raise InputError(
                f"{path}, line {row.line}: {part} must be a number from 0 to {rubric[part]:g}, "
                f"but is {row.marks[part]:g}."
            )
    comment = None if row.comment == old.comment else row.comment
    if marks or comment is not None or (old.marks and old.name != row.team):
        authors, moment = report_authors(change.records, owner, work, change.now)
        read = work.number if work else 0
        marked = events.Marked(owner, authors, marks, comment, moment, row.team, read)
        change.add(marked, route=path.name)
