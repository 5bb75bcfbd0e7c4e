"""The class as staff see it: who needs a look, and their extensions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fingerflex_lib.grading.course.deadlines import deadline_of, is_lesson
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.ledger.records import Decision, Records, Student
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.marks.mark import Mark, Marks
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.standings import Standing


@dataclass(frozen=True)
class ClassRow:
    student: Student
    marks: Marks
    concerns: list[str]

    @property
    def lessons(self) -> float | None:
        given = [m.points for i, m in self.marks.items() if is_lesson(i) and m.cell]
        return sum(points or 0 for points in given) if given else None

    @property
    def total(self) -> float:
        return sum(mark.points or 0 for mark in self.marks.values())


@dataclass(frozen=True)
class Extension:
    """With no decision, it is from course.toml."""

    item: str
    closes: float
    owner: str
    decision: Decision | None = None


def class_rows(marker: Marker, standings: Sequence[Standing]) -> list[ClassRow]:
    """List the gradebook's students by section and name."""
    flagged, rows = {one.id for s in standings if s.flags for one in s.people}, []
    for student in sorted(marker.rows(), key=lambda s: (s.section, name_key(s.name))):
        marks = marker.marks(student.id)
        concerns = [] if student.team else ["no team"]
        if student.id in flagged:
            concerns.append("flagged")
        rows.append(ClassRow(student, marks, concerns + list(_concerns(marker, student.id, marks))))
    return rows


def _concerns(marker: Marker, student: str, marks: Marks) -> Iterator[str]:
    troubles = {item: _trouble(marker, student, item, mark) for item, mark in marks.items()}
    for word in ("missing", "late", "held", "not graded"):
        items = (item for item, trouble in troubles.items() if trouble == word)
        names = dict.fromkeys("lessons" if is_lesson(i) else title(i).lower() for i in items)
        if names:
            yield f"{word}: {', '.join(names)}"


def _trouble(marker: Marker, student: str, item: str, mark: Mark) -> str:
    records, calendar = marker.records, marker.calendar
    if mark.held:
        return "not graded" if mark.work and mark.work.is_ungraded else "held"
    if item in marker.portfolios[student].overrides:
        return ""
    if deadline_of(item) not in marker.rules.deadlines:
        return "missing" if item in records.closed and not mark.work else ""
    if mark.work:
        return "" if calendar.is_on_time(mark.work, item, student) else "late"
    if mark.points or mark.report or records.now < calendar.closes(item, student):
        return ""
    has_registered = item == "registration" and records.students[student].registered_with
    if has_registered:
        return "late"
    return "missing" if marker.possible[item] else ""


def extensions_of(records: Records, owner: str) -> list[Extension]:
    """List those that bear on a student or a team, from the ledger and from course.toml."""
    student, calendar = records.students.get(owner), Calendar(records)
    team = student.team if student else owner
    bearing = {owner, team, *records.members_of(owner)}
    found = [
        Extension(item, records.rules.moment(until).timestamp() + 60, whose, decision)
        for (whose, item), (until, decision) in records.extensions.items()
        if whose in bearing
    ]
    for item in records.rules.deadlines:
        closes = calendar.written(item, team, *records.members_of(team or owner))
        if calendar.is_extended(item, closes):
            found.append(Extension(item, closes, team or owner))
    return found
