"""What one hand-in is worth, to one student, for an item that has a deadline."""

import math
from dataclasses import dataclass

from fingerflex_lib.errors import counted
from fingerflex_lib.evaluation.checkpoints import written
from fingerflex_lib.grading.course.deadlines import HIDDEN, deadline_of, is_checkpoint
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED
from fingerflex_lib.grading.ledger.records import Work
from fingerflex_lib.grading.ledger.timing import Calendar, Punctuality, Timing
from fingerflex_lib.grading.marks.mark import decided


@dataclass(frozen=True)
class Offer:
    """`earned` is what the work is worth if on time, and `points` what is left of that."""

    work: Work
    item: str
    timing: Timing
    earned: float
    points: float
    is_unsettled: bool = False  # it may be worth more, once staff have said or done something

    @property
    def merit(self) -> tuple[float, ...]:
        """For a checkpoint, the most points are best. Among equals, it is what says most.

        Late work displaces no equal, as its sender is told.
        """
        score, time, is_on_time = self.work.score or 0, self.work.time or 0, self.timing.is_on_time
        priority = -time if self.points and not is_on_time else 0
        return self.points, self.is_unsettled, is_on_time, priority, score, time


def earned_by(work: Work, item: str, rules: Rules) -> float:
    if is_checkpoint(item) or (item == HIDDEN and work.form in PROGRAMS):
        return rules.checkpoint_points(item, work.score)
    counts = work.score is not None or not rules.points.hand_in_must_run
    return rules.points.hand_in if work.form in PROGRAMS and counts else 0


def offer_of(
    calendar: Calendar, work: Work, item: str, owner: str, earned: float, most: float
) -> Offer:
    """Apply the owner's deadline and the late policy."""
    rules, timing = calendar.rules, calendar.timing(work, item, owner)
    if timing.is_on_time:
        is_our_fault = bool(work.judgement and work.judgement.status in RETRIED)
        return Offer(work, item, timing, earned, earned, is_our_fault and not earned)
    if work.time is None or not rules.late.covers(item):
        needs_time = timing.punctuality is Punctuality.MARKED_LATE and rules.late.covers(item)
        return Offer(work, item, timing, earned, 0, needs_time and earned > 0)
    penalty = rules.late.penalty(earned, most, work.time - timing.closes)
    return Offer(work, item, timing, earned, round(earned - penalty, 2))


def explained(offer: Offer, calendar: Calendar) -> str:
    """Give the hand-in, its score, the threshold, the deadline and the penalty."""
    merit = _merit(offer, calendar.rules)
    return f"Hand-in {offer.work.number} {merit} {punctuality(offer, calendar)}"


def _merit(offer: Offer, rules: Rules) -> str:
    status = offer.work.judgement.status if offer.work.judgement else ""
    if is_checkpoint(offer.item) or offer.item == HIDDEN:
        if offer.work.score is None:
            return f"could not be scored ({status})."
        r = written(offer.work.score, [step.r for step in rules.steps(offer.item)])
        steps = ", and ".join(f"{s.r:g} earns {s.points:g}" for s in rules.steps(offer.item))
        return f"scored r = {r}, where {steps}."
    if offer.work.form not in PROGRAMS:
        return "is not a program."
    if offer.work.score is not None:
        return "is a program that ran."
    needs = "" if offer.earned else ", and it must run to earn the points"
    return f"is a program that failed ({status}){needs}."


def punctuality(offer: Offer, calendar: Calendar) -> str:
    work, timing, rules = offer.work, offer.timing, calendar.rules
    if timing.closes == math.inf:
        return ""
    extended = "extended " if calendar.is_extended(offer.item, timing.closes) else ""
    deadline = f"the {extended}deadline of {rules.local(timing.closes - 60)}"
    if decision := work.accepted.get(deadline_of(offer.item)):
        return f"It was accepted as on time {decided(decision, rules)}"
    if work.time is None:
        return {
            Punctuality.ON_TIME: f"It has no time, and is taken to have met {deadline}.",
            Punctuality.MARKED_LATE: f"Canvas marks it late for {deadline}, and gives no time.",
            Punctuality.UNKNOWN: f"It has no time, and was first seen after {deadline}.",
        }[timing.punctuality]
    if timing.is_on_time:
        return f"It came on {rules.local(work.time)}, by {deadline}."
    came = f"It came on {rules.local(work.time)}, after {deadline}"
    if not rules.late.covers(offer.item):
        return f"{came}, and late work earns nothing."
    periods, lost = rules.late.periods(work.time - timing.closes), offer.earned - offer.points
    return f"{came}: {counted(periods, rules.late.every)} late, which costs {lost:g}."
