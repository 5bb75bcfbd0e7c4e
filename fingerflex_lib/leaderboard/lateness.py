"""What the gradebook makes of a late upload, said before it is sent and after.

The marker must be `releases.visible_marker`, or the words could give away a score that is hidden.
"""

from collections import defaultdict

from fingerflex_lib.errors import counted
from fingerflex_lib.grading.course.deadlines import is_lesson
from fingerflex_lib.grading.course.items import points_possible
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.course.syllabus import QUESTIONS
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.records import DROPPED, Work
from fingerflex_lib.grading.marks.lessons import charged_to
from fingerflex_lib.grading.marks.points import Marker

UNSENT = 0  # the number of an upload that is only imagined
IGNORED = "late, and does not count, since"


def of_next_upload(
    marker: Marker, item: str, student: str, now: float, called: str = "an upload now"
) -> str:
    """Say what would become of an upload that a student sent now."""
    team = "" if is_lesson(item) else marker.records.students[student].team
    box = "lessons" if is_lesson(item) else item
    arrival = events.HandedIn(UNSENT, "", [], "", box=box, time=now)
    sharers = marker.records.members_of(team or student)
    work = Work(arrival, events.Stamp(0, now, "", "site"), team, sharers, [student], now)
    return of_upload(marker, work, item, student, called)


def of_upload(marker: Marker, work: Work, item: str, reader: str, called: str = "it") -> str:
    """Say what an upload is to each who shares it, or return "" if it is late for none of them."""
    students, whose = marker.records.students, defaultdict[str, list[str]](list)
    sharers = [one for one in work.credited if students[one].status != DROPPED]
    if work.void or all(marker.calendar.is_on_time(work, item, one) for one in sharers):
        return ""
    for one in sorted(sharers, key=lambda one: one != reader):
        name = "you" if one == reader else students[one].name
        whose[_outcome(marker, work, item, one)].append(name)
    if len(whose) == 1:
        return f"{called.capitalize()} is {next(iter(whose))}."
    return " ".join(f"For {' and '.join(who)}, {called} is {what}." for what, who in whose.items())


def cost(
    rules: Rules, item: str, seconds: float, most: float | None = None, earned: float | None = None
) -> str:
    """Say what lateness takes from an item, or from the part of it that is worth `most`."""
    most = points_possible(rules)[item] if most is None else most
    if not rules.late.covers(item):
        return f"late, so it earns none of the {most:g} points"
    late = counted(rules.late.periods(seconds), rules.late.every)
    lost = round(rules.late.penalty(most if earned is None else earned, most, seconds), 2)
    may_be_less = rules.late.floor or item.endswith(QUESTIONS)  # weak work loses less
    at_most = "up to " if may_be_less and earned is None else ""
    return f"{late} late, which costs {at_most}{lost:g} of {most:g}"


def _outcome(marker: Marker, work: Work, item: str, student: str) -> str:
    timing = marker.calendar.timing(work, item, student)
    if work.time is None and not timing.is_on_time:
        return "late"  # by Canvas's mark, which does not say by how much
    seconds = None if timing.is_on_time else work.moment - timing.closes
    if item in ("hand_in", "report"):
        return _of_one_that_counts(marker, work, item, student, seconds)
    if seconds is None:
        return "on time"
    judge = _of_answers if item.endswith(QUESTIONS) else _of_best
    return judge(marker, work, item, student, seconds)


def _of_one_that_counts(
    marker: Marker, work: Work, item: str, student: str, seconds: float | None
) -> str:
    others = [one for one in marker.portfolios[student].work if one is not work]
    winner = next(iter(marker.counted_among([*others, work], student, item)), None)
    earlier = marker.counted_among((w for w in others if w.moment <= work.moment), student, item)
    instead = f", and replaces hand-in {earlier[0].number}" if earlier and winner is work else ""
    if seconds is None:
        return f"on time{instead}"
    price = cost(marker.rules, item, seconds)
    if item == "hand_in" and marker.rules.points.hidden and marker.rules.late.covers(item):
        price += ", and the same share of the hidden score's points"
    if winner is work:
        return price + instead
    if winner is None:
        return f"{IGNORED} staff have marked another report" if item == "report" else "late"
    if marker.calendar.is_on_time(winner, item, student):
        has_run = winner.rehearsal and winner.rehearsal.status == "ok"
        unless = ", unless that is no program" if winner.is_ungraded and not has_run else ""
        return f"{IGNORED} hand-in {winner.number} was on time{unless}"
    may_win = winner.score is None or winner.moment > work.moment
    if item == "hand_in" and work.is_ungraded and may_win:
        return f"{price}, and counts only if it is the first late program that runs"
    return f"{IGNORED} hand-in {winner.number} does"


def _of_best(marker: Marker, work: Work, item: str, student: str, seconds: float) -> str:
    """For a checkpoint or a lesson's exercises, the upload that earns most counts."""
    rules, best = marker.rules, marker.by_rule(student, item)
    most, is_covered = points_possible(rules)[item], rules.late.covers(item)
    left = round(most - rules.late.penalty(most, most, seconds), 2) if is_covered else 0
    is_beaten = (best.points or 0) >= left or work.number != UNSENT
    if best.work and best.work is not work and best.points and is_beaten:
        return f"{IGNORED} hand-in {best.work.number} earns at least as much"
    if not is_covered:
        return cost(rules, item, seconds)
    if work.number == UNSENT:
        return f"{cost(rules, item, seconds)}, and counts only if it still earns most"
    parts = rules.syllabus.items[item]
    earned = sum(work.credits.get(one.name, 0) * rules.worth(one) for one in parts)
    return cost(rules, item, seconds, earned=earned)


def _of_answers(marker: Marker, work: Work, item: str, student: str, seconds: float) -> str:
    """A late answer counts only for a question that had none."""
    parts = marker.rules.syllabus.items[item]
    counts = work if work.number != UNSENT else None
    if not (fresh := [one for one in parts if marker.answering(student, one) is counts]):
        return f"{IGNORED} it has no answer to a question that lacked one"
    charged = charged_to(marker, student, parts, work) if counts else fresh
    price = cost(marker.rules, item, seconds, sum(map(marker.rules.worth, charged)))
    names = ", ".join(one.name for one in fresh)
    return price if charged == parts else f"{price}, and is read only for {names}"
