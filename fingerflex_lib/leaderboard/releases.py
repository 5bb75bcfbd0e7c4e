"""What a student may see at a given moment of their own marks, and of the verdicts on uploads."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from fingerflex_lib.grading.course.deadlines import is_checkpoint
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED, Judgement
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.decisions import rivals_of
from fingerflex_lib.grading.ledger.records import DROPPED, Records, Work
from fingerflex_lib.grading.ledger.timing import why_hidden_set_is_shut
from fingerflex_lib.grading.marks.mark import Mark
from fingerflex_lib.grading.marks.points import Marker, listed_parts
from fingerflex_lib.grading.marks.standings import reported
from fingerflex_lib.leaderboard import lateness
from fingerflex_lib.leaderboard.board import waiting_scores
from fingerflex_lib.leaderboard.rehearsing import UNKNOWN

RUNS, FAILS, WAITING = "runs", "fails", "waiting"
OUR_TROUBLE = "The site could not try it. That says nothing about your work, which is stored."
NO_SANDBOX = "This site cannot run uploads, so it is not known whether this one works."
SHUT = "Its error could quote the hidden recording, so it is shown with the marks."


@dataclass
class Shown:
    """One item on a student's page. Until it is released, it has no mark."""

    item: str
    possible: float
    mark: Mark | None = None
    why: str = ""
    comments: list[str] = field(default_factory=list)
    notes: Sequence[str] = ()
    exercises: list[dict[str, Any]] = field(default_factory=list)
    program: Judgement | None = None
    is_shut: bool = False  # there is feedback on the hidden set, but it must wait


def shows_hidden_labels(records: Records, now: float) -> bool:
    """Say whether the feedback on programs is open."""
    return "hand_in" in records.released and not why_hidden_set_is_shut(records, now)


def visible_marker(records: Records, now: float) -> Marker:
    """Mark by the gradebook's rules, but without scores and lessons that are still to show."""
    lessons = (work for work in records.work.values() if work.arrival.box == "lessons")
    waiting = {*waiting_scores(records, now), *(w.number for w in lessons if w.is_ungraded)}
    visible = {n: work for n, work in records.work.items() if n not in waiting or work.void}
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
    is_full = mark.points == marker.possible[item]
    if not is_checkpoint(item) or is_full or item in marker.portfolios[student].overrides:
        return None
    for number, moment in waiting_scores(records, now).items():
        work = records.work[number]
        if student in work.students and not work.void:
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
            until_graded = "counts so far" if is_late else "the latest"
            word = until_graded if work.is_ungraded else "counts"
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
        shown.notes = mark.work.judgement.notes if is_checkpoint(shown.item) else ()
    work = marker.counted(student, "hand_in") if shown.item == "hand_in" else None
    if work and work.judgement:
        shown.is_shut = bool(why_hidden_set_is_shut(records, now))
        if not shown.is_shut:
            shown.program = reported(work, records, marker.calendar, student)


@dataclass(frozen=True)
class Outlook:
    """`word` is RUNS, FAILS, WAITING or UNKNOWN."""

    word: str
    message: str = ""
    notes: Sequence[str] = ()


def on_program(work: Work, records: Records, now: float, rehearses: bool = True) -> Outlook:
    """Grading outranks the rehearsal. Neither gives a score here."""
    graded, tried = work.judgement, work.rehearsal
    has_failed = tried and tried.status not in ("ok", "grader error", UNKNOWN)
    if graded and graded.status == "ok" and graded.form in PROGRAMS:
        return Outlook(RUNS)
    if graded and graded.status != "grader error" and not (has_failed and graded.status != "ok"):
        is_open = shows_hidden_labels(records, now)
        # What was never run has seen nothing.
        said = graded.message if is_open or graded.isolation == "not run" else SHUT
        word = UNKNOWN if graded.status in RETRIED else FAILS
        return Outlook(word, f"In grading: {graded.status}. {said or 'It is not a program.'}")
    if tried is None:
        if not rehearses:
            return Outlook(UNKNOWN, NO_SANDBOX)
        return Outlook(UNKNOWN if work.void else WAITING)
    if tried.status == "grader error":
        return Outlook(UNKNOWN, OUR_TROUBLE)
    word = FAILS if has_failed else RUNS if tried.status == "ok" else UNKNOWN
    return Outlook(word, tried.message, tried.notes)


def earlier_that_ran(counting: Counting, student: str, now: float) -> Work | None:
    """Return the program that a student may go back to: one after which all have failed."""
    records, last = counting.records, counting.counted(student, "hand_in")
    if last is None or "hand_in" in records.closed:
        return None
    for work in reversed(counting.portfolios[student].work):
        if work.arrival.box == "hand_in" and on_program(work, records, now).word == RUNS:
            later = rivals_of(records, work)
            have_failed = all(on_program(one, records, now).word == FAILS for one in later)
            is_on_time = counting.calendar.is_on_time(work, "hand_in", student)
            return work if last in later and have_failed and is_on_time else None
    return None


def on_lessons(work: Work, marker: Marker) -> list[str]:
    """Say how much of each lesson an upload has, and what lateness or the rules make of that."""
    rules, said = marker.rules, []
    possible, whole = points_possible(rules), {n for n, one in work.credits.items() if one >= 1}
    for item in filter(None, dict.fromkeys(map(rules.syllabus.item_of, work.parts))):
        parts = rules.syllabus.items[item]
        done = [one for one in parts if one.name in whole or work.written.get(one.name)]
        verb = "answered" if parts[0].is_question else "solved"
        late = "It earns nothing in this class."
        if possible.get(item):
            late = lateness.of_upload(marker, work, item, work.holder)
        said.append(f"{title(item)}: {len(done)} of {len(parts)} {verb}. {late}".strip())
    return said
