"""The class as staff see it: who needs a look, their extensions, and the reports to mark."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from fingerflex_lib.grading.course.deadlines import deadline_of, is_lesson
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.ledger.counting import merged
from fingerflex_lib.grading.ledger.records import Decision, Records, ReportMarks, Student, Work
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


@dataclass(frozen=True)
class ReportRow:
    owner: str
    name: str
    work: Work | None
    total: float | None  # once every part is marked
    marks: ReportMarks | None
    earlier: ReportMarks | None  # those given to another upload, while this one lacks its own
    is_late: bool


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


def report_rows(marker: Marker) -> list[ReportRow]:
    """List each team, and each other report that counts for somebody, by name."""
    records, students = marker.records, marker.rows()
    teams = [report_row(marker, team.id) for team in records.live_teams()]
    rows = [row for row in teams if row.work or row.marks or records.members_of(row.owner)]
    for row in (report_row(marker, student.id) for student in students):
        is_new = row.work and all(row.work is not other.work for other in rows)
        if is_new or (not row.work and (row.owner, 0) in records.reports):
            rows.append(row)
    return sorted(rows, key=lambda row: (name_key(row.name), row.owner))


def report_row(marker: Marker, owner: str) -> ReportRow:
    """Describe the report that counts for a team or a student."""
    records, work = marker.records, marker.counted(owner, "report")
    marks = marker.marks_for(work) if work else records.reports.get((owner, 0))
    near = (
        marker.marks_near(work) if work else [m for m in marker.portfolios[owner].reports if m.work]
    )
    parts = [marks.marks.get(part) if marks else None for part in records.rules.rubric]
    total = None if None in parts else round(sum(one or 0 for one in parts), 2)
    others = [
        one for one in near if not marks or (one.owner, one.work) != (marks.owner, marks.work)
    ]
    earlier = merged([one for one in others if one.marks]) if total is None else None
    name, student = records.name_of(owner), records.students.get(owner)
    if student and work and work.team:
        name = f"{records.name_of(work.team)}, for {name}"
    is_late = bool(work and not marker.calendar.is_on_time(work, "report", owner))
    return ReportRow(owner, name, work, total, marks, earlier, is_late)


def next_unmarked(
    rows: list[ReportRow], after: str = "", taken: Collection[str] = ()
) -> ReportRow | None:
    """Go round the list once. If no report is in the ledger, staff are reading them elsewhere."""
    place = next((index + 1 for index, row in enumerate(rows) if row.owner == after), 0)
    any_is_here = any(row.work for row in rows)
    waiting = (
        row for row in rows[place:] + rows[:place] if row.total is None and row.owner not in taken
    )
    return next((r for r in waiting if r.owner != after and (r.work or not any_is_here)), None)
