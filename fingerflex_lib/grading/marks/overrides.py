"""Staff's own marks in place of the rules'. Whom a team's override reaches depends on the marks."""

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.deadlines import deadline_of, is_checkpoint
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.course.rubric import parse_mark
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.crediting import members_at, report_authors
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.marks.mark import Mark
from fingerflex_lib.grading.marks.points import Marker


def override(change: Transaction, owner: str, item: str, text: str, reason: str) -> None:
    points = parse_mark(text, title(item), points_possible(change.rules)[item])
    students = _concerned(change, owner, item, points)
    change.add(events.Overridden(owner, students, item, points, reason=reason))


def excuse(change: Transaction, owner: str, item: str, reason: str) -> None:
    students = _concerned(change, owner, item, 0)
    change.add(events.Overridden(owner, students, item, excused=True, reason=reason))


def _concerned(change: Transaction, owner: str, item: str, points: float) -> list[str]:
    """A team's mark is theirs who did its work, or were on it when that was due.

    It never takes away what one of them earned with another team.
    """
    records = change.records
    is_teams = is_checkpoint(item) or deadline_of(item) in ("hand_in", "report")
    if owner in records.students or not is_teams:
        return records.members_of(owner)
    marker = Marker(records)
    due = min(max(change.now, records.now), marker.calendar.closes(item, owner))
    _, authors = _source(marker.by_rule(owner, item))

    def did_better_elsewhere(student: str) -> bool:
        team, _ = _source(own := marker.by_rule(student, item))
        return team in records.teams and team != owner and (own.points or 0) > points

    if item == "report" and not authors:
        authors, _ = report_authors(records, owner, marker.counted(owner, item), change.now)
    members = [] if item == "report" else members_at(records, owner, due)
    everyone = dict.fromkeys([*authors, *members])
    return [student for student in everyone if not did_better_elsewhere(student)]


def _source(mark: Mark) -> tuple[str, list[str]]:
    """Return the team and the students whose work a mark comes from."""
    if mark.work:
        return mark.work.team, mark.work.students
    return (mark.report.owner, mark.report.students) if mark.report else ("", [])


def undo_override(change: Transaction, owner: str, item: str, *, excusal: bool = False) -> None:
    """Take back an override, or an excusal, so that the rules apply again."""
    records, members = change.records, {*change.records.members_of(owner)}
    made = [e for e, _ in records.overrides.values() if (e.item, e.excused) == (item, excusal)]
    if not any(event.owner == owner for event in made):
        theirs = (records.name_of(event.owner) for event in made if members & {*event.students})
        raise InputError(
            f"{records.name_of(owner)} has no {'excusal' if excusal else 'override'} of "
            f"{title(item).lower()}.{''.join(f' There is one for {name}.' for name in theirs)}"
        )
    change.add(events.Overridden(owner, [], item))
