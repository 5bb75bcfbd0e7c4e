"""What a student may see of their own marks at a given moment."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any

from fingerflex_lib.grading.course.deadlines import is_checkpoint
from fingerflex_lib.grading.judgement import PROGRAMS, Judgement
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.records import DROPPED, Records
from fingerflex_lib.grading.ledger.timing import why_hidden_set_is_shut
from fingerflex_lib.grading.marks.mark import Mark
from fingerflex_lib.grading.marks.points import Marker, listed_parts
from fingerflex_lib.grading.marks.standings import reported
from fingerflex_lib.leaderboard.schedule import waiting_scores


@dataclass
class Shown:
    """One item on a student's page. Until it is released, it has no mark."""

    item: str
    possible: float
    mark: Mark | None = None
    why: str = ""
    comments: list[str] = field(default_factory=list)
    exercises: list[dict[str, Any]] = field(default_factory=list)
    program: Judgement | None = None
    is_shut: bool = False  # there is feedback on the hidden set, but it must wait


def visible_marker(records: Records, now: float) -> Marker:
    """Mark by the gradebook's rules, but without scores and lessons that are still to show."""
    lessons = (work for work in records.work.values() if work.arrival.box == "lessons")
    waiting = {*waiting_scores(records, now), *(w.number for w in lessons if w.is_ungraded)}
    visible = {number: work for number, work in records.work.items() if number not in waiting}
    return Marker(replace(records.at(now), work=visible))


def shown_to(student: str, records: Records, now: float) -> list[Shown]:
    """List every item that counts, with the marks and feedback of those that are released."""
    marker, found = visible_marker(records, now), []
    for item, mark in marker.marks(student).items():
        found.append(shown := Shown(item, marker.possible[item]))
        if item in records.released:
            mark = _pending(mark, item, student, marker, records, now) or mark
            shown.mark, shown.why = mark, mark.why
            _add_feedback(shown, mark, student, marker, now)
    return found


def _pending(
    mark: Mark, item: str, student: str, marker: Marker, records: Records, now: float
) -> Mark | None:
    """A checkpoint has no mark to show while a score that could raise it is still hidden."""
    is_settled = (
        item in marker.portfolios[student].overrides or mark.points == marker.possible[item]
    )
    for number, moment in waiting_scores(records, now).items() if is_checkpoint(item) else ():
        work = records.work[number]
        if not is_settled and student in work.students and not work.void:
            appears = f"The score of hand-in {number} appears on {records.rules.local(moment)}."
            return Mark(mark.points or None, f"{mark.why} {appears}" if mark.work else appears)
    return None


def checkpoint_marks(student: str, marker: Marker) -> dict[str, Mark]:
    """Students see their points as they earn them, and staff's decisions once released."""
    records, marks = marker.records, marker.marks(student)
    return {
        i: marks[i] if i in records.released else marker.by_rule(student, i)
        for i in records.rules.checkpoints
    }


def labels_of(counting: Counting, team: str) -> dict[int, str]:
    """Label the programs and reports that count, in the same words for every member."""
    records, labels = counting.records, {}
    members = [one for one in records.members_of(team) if records.students[one].status != DROPPED]
    for item in ("hand_in", "report"):
        whose = defaultdict[int, list[str]](list)
        for owner in (*members, team):
            work = counting.counted(owner, item)
            is_on_time = work and counting.calendar.is_on_time(work, item, owner)
            # Late work can earn points under a policy, but is never ranked.
            if work and (is_on_time or (owner != team and records.rules.late.covers(item))):
                whose[work.number].append(owner)
        for number, owners in whose.items():
            work, names = records.work[number], [records.name_of(o) for o in owners if o != team]
            names += ["the ranking"] * (team in owners and item == "hand_in")
            is_everyones = len(whose) == 1 and {*members} & {*work.students} <= {*owners}
            part = "" if is_everyones else f" for {' and '.join(names)}"
            is_late = not counting.calendar.is_on_time(work, item, owners[0])
            word = (
                "counts" if not work.is_ungraded else "counts so far" if is_late else "the latest"
            )
            if names and (item == "report" or work.is_ungraded or work.form in PROGRAMS):
                labels[number] = word + part
    return labels


def _add_feedback(shown: Shown, mark: Mark, student: str, marker: Marker, now: float) -> None:
    records = marker.records
    if shown.item == "report" and mark.cell:
        shown.comments = marker.comments(student)
    if mark.report:  # whose parts get a table
        shown.why = mark.why.removeprefix(listed_parts(mark.report, marker.rules.rubric)).strip()
    if mark.work and mark.work.judgement:
        tried, item_of = mark.work.judgement.exercises, marker.rules.syllabus.item_of
        shown.exercises = [one for one in tried if item_of(one["name"]) == shown.item]
    work = marker.counted(student, "hand_in") if shown.item == "hand_in" else None
    if work and work.judgement:
        shown.is_shut = bool(why_hidden_set_is_shut(records, now))
        if not shown.is_shut:
            shown.program = reported(work, records, marker.calendar, student)
