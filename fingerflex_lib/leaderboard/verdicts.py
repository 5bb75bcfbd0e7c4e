"""What students are told about an upload: whether it runs, and how much of a lesson it has."""

from collections.abc import Sequence
from dataclasses import dataclass

from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.decisions import rivals_of
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.grading.ledger.timing import why_hidden_set_is_shut
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.leaderboard import lateness
from fingerflex_lib.leaderboard.rehearsing import UNKNOWN

RUNS, FAILS, WAITING = "runs", "fails", "waiting"
OUR_TROUBLE = "The site could not try it. That says nothing about your work, which is stored."
NO_SANDBOX = "This site cannot run uploads, so it is not known whether this one works."
SHUT = "Its error could quote the hidden recording, so it is shown with the marks."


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
        is_open = "hand_in" in records.released and not why_hidden_set_is_shut(records, now)
        # What was never run has seen nothing.
        said = graded.message if is_open or graded.isolation == "not run" else SHUT
        word = UNKNOWN if graded.status in RETRIED else FAILS
        return Outlook(word, f"In grading: {graded.status}. {said or 'It is not a program.'}")
    if tried is None:
        return (
            Outlook(WAITING)
            if rehearses and not work.void
            else Outlook(UNKNOWN, NO_SANDBOX * (not rehearses))
        )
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
