"""What a team has earned on Gradescope, which every run there must hand on to the next."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from fingerflex_lib.grading.course.deadlines import is_checkpoint
from fingerflex_lib.grading.course.rules import Rules

Try = tuple[float, Any, Any]  # a submission's time, its score, and its results if they are known
Scored = tuple[float, float]  # when, and r


@dataclass
class Carried:
    """Gradescope shows a run only the results of the one before, and a crash leaves none."""

    scores: list[Scored] = field(default_factory=list)  # each new best
    inferred: list[Scored] = field(default_factory=list)  # the least r that explains some points
    least: dict[str, float] = field(default_factory=dict)  # by deadline, from the first autograder
    credits: dict[str, float] = field(default_factory=dict)  # the best for each exercise
    floor: float = 0  # points that were once given, where their cause is lost

    @property
    def known(self) -> list[Scored]:
        """On an assignment for lessons, points that look like a checkpoint's are a coincidence."""
        is_for_lessons = self.credits and not self.scores
        return self.scores + ([] if is_for_lessons else self.inferred)

    def add_score(self, time: float, r: float) -> None:
        if not any(then <= time and best >= r for then, best in self.scores):
            self.scores.append((time, r))

    def add_credit(self, name: str, credit: float) -> None:
        self.credits[name] = max(credit, self.credits.get(name, credit))

    def offers(self, item: str, closes: float, rules: Rules) -> list[tuple[float, float, float]]:
        """List the points, the r and the penalty of each score that counts for a deadline."""
        found = []
        for time, r in self.known + [(0.0, r) for key, r in self.least.items() if key == item]:
            earned = rules.checkpoint_points(item, r) if is_checkpoint(item) else 0
            if time < closes:
                found.append((earned, r, 0.0))
            elif rules.late.covers(item):
                lost = rules.late.penalty(earned, rules.checkpoint_points(item, 1.0), time - closes)
                found.append((round(earned - lost, 2), r, lost))
        return found

    def total(self, closes: Mapping[str, float], rules: Rules) -> float:
        """Add up the checkpoints."""
        offers = (self.offers(item, closes[item], rules) for item in rules.checkpoints)
        return round(sum(max(own)[0] for own in offers if own), 2)


def carried_from(
    tries: Sequence[Try], rules: Rules, closes: Mapping[str, float] | None = None
) -> Carried:
    """Gather the earlier runs' results. After a crash, work back from their points alone."""
    carried, known_until = Carried(), 0.0
    for time, _, results in tries:
        with suppress(KeyError, TypeError, ValueError, AttributeError):
            _add_results(carried, results["extra_data"])
            known_until = max(known_until, time)
    closes = closes or {item: rules.closes(item) for item in rules.checkpoints}
    for time, score, _ in sorted(tries, key=lambda one: one[0]):
        with suppress(TypeError, ValueError):
            if time > known_until:
                _infer(carried, time, float(score), closes, rules)
    return carried


def _add_results(carried: Carried, extra: dict[str, Any]) -> None:
    least = extra["least"] if "scores" in extra else extra["best"]
    for item, r in least.items():
        carried.least[item] = max(float(r), carried.least.get(item, -1))
    for time, r in extra.get("scores", ()):
        carried.add_score(float(time), float(r))
    inferred = {(float(time), float(r)) for time, r in extra.get("inferred", ())}
    carried.inferred = sorted(inferred | {*carried.inferred})
    for name, credit in extra.get("credits", {}).items():
        carried.add_credit(name, float(credit))
    carried.floor = max(carried.floor, float(extra.get("floor", 0)))


def _infer(
    carried: Carried, time: float, points: float, closes: Mapping[str, float], rules: Rules
) -> None:
    """Find the lowest threshold that a run at that time must have reached, to get those points."""
    carried.floor = max(carried.floor, points)
    if points > carried.total(closes, rules):
        for r in sorted(rules.thresholds().values()):
            tried = replace(carried, inferred=[*carried.inferred, (time, r)])
            if math.isclose(tried.total(closes, rules), points):
                carried.inferred = tried.inferred
                return
