"""The reports that staff have to mark, and saving a marker's form."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rubric import parse_mark
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.ledger import decisions
from fingerflex_lib.grading.ledger.counting import merged
from fingerflex_lib.grading.ledger.records import ReportMarks, Work
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.marks.points import Marker

REPLACE = "Save again to put yours in its place."


@dataclass(frozen=True)
class ReportRow:
    owner: str
    name: str
    work: Work | None
    total: float | None  # once every part is marked
    marks: ReportMarks | None
    earlier: ReportMarks | None  # those given to another upload, while this one lacks its own
    is_late: bool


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
    with_uploads = [one for one in marker.portfolios[owner].reports if one.work]
    near = marker.marks_near(work) if work else with_uploads
    parts = [marks.marks.get(part) if marks else None for part in records.rules.rubric]
    total = None if None in parts else round(sum(one or 0 for one in parts), 2)
    own = (marks.owner, marks.work) if marks else None
    others = [one for one in near if one.marks and (one.owner, one.work) != own]
    earlier = merged(others) if total is None else None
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
    others = (row for row in rows[place:] + rows[:place] if row.owner not in (after, *taken))
    return next((r for r in others if r.total is None and (r.work or not any_is_here)), None)


def save_report(change: Transaction, owner: str, form: Mapping[str, str]) -> dict[str, str]:
    """Save each mark that can be read, and the comment. Return what is wrong with the others."""
    edited, errors, read = {}, {}, _read(change, form)
    saved = _saved(change, owner, read)
    other, stored = (saved.edited.who, saved.marks) if saved else ("", {})
    for part, most in change.rules.rubric.items():
        # Someone else may have marked a part since the page was loaded.
        if (text := form.get(f"mark-{part}", "").strip()) == form.get(f"was-{part}"):
            continue
        try:
            new = parse_mark(text, title(part), most) if text else None
        except InputError as error:
            errors[part] = str(error)
            continue
        theirs = f"{stored[part]:g}" if part in stored else ""
        if theirs not in ("", form.get(f"was-{part}", theirs)) and new != stored[part]:
            errors[part] = f"{title(part)}: {other} has since given {theirs}. {REPLACE}"
        else:
            edited[part] = text
    if errors:  # a form that has gone wrong must not unmark the parts that it left out
        edited = {part: text for part, text in edited.items() if f"mark-{part}" in form}
    said, old = _lines(form.get("comment", "")), _lines(form.get("comment-was", ""))
    if said != old and saved and _lines(saved.comment) not in ("", old, said):
        errors["comment"], said = f"Comment: {other} has since written another. {REPLACE}", old
    if edited or said != old:
        decisions.mark(change, owner, edited, None if said == old else said, read)
    return errors


def _lines(text: str) -> str:
    return "\n".join(text.strip().splitlines())


def _saved(change: Transaction, owner: str, read: int | None) -> ReportMarks | None:
    marker = Marker(change.records)
    work = marker.counted(owner, "report") if read is None else change.records.work.get(read)
    return marker.marks_for(work) if work else change.records.reports.get((owner, 0))


def _read(change: Transaction, form: Mapping[str, str]) -> int | None:
    """The marks are for the report that the page showed, whatever has come since."""
    reports = {str(n): n for n, work in change.records.work.items() if work.arrival.box == "report"}
    return (reports | {"": 0}).get(form["read"]) if "read" in form else None
