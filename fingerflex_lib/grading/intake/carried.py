"""What a team has earned on Gradescope, which every run there must hand on to the next."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from fingerflex_lib.grading.course.rules import CHECKPOINTS, Rules

Try = tuple[float, Any, Any]  # a submission's time, its score, and its results if they are known


@dataclass
class Carried:
    """Gradescope shows a run only the results of the one before, and a crash leaves none."""

    scores: list[tuple[float, float]] = field(default_factory=list)  # each new best: when, and r
    least: dict[str, float] = field(default_factory=dict)  # an r that met a checkpoint's deadline
    credits: dict[str, float] = field(default_factory=dict)  # the best for each exercise
    floor: float = 0  # points that were once given, where their cause is lost

    def add_score(self, time: float, r: float) -> None:
        if not any(then <= time and best >= r for then, best in self.scores):
            self.scores.append((time, r))

    def add_least(self, item: str, r: float) -> None:
        self.least[item] = max(r, self.least.get(item, r))

    def add_credit(self, name: str, credit: float) -> None:
        self.credits[name] = max(credit, self.credits.get(name, credit))

    def settle(self) -> None:
        """On an assignment for lessons, points that look like a checkpoint's are a coincidence."""
        if self.credits and not self.scores:
            self.least.clear()


def carried_from(tries: Sequence[Try], rules: Rules) -> Carried:
    """Gather the earlier runs' results. After a crash, work back from their points alone."""
    carried, known_until = Carried(), 0.0
    for time, _, results in tries:
        with suppress(KeyError, TypeError, ValueError, AttributeError):
            _add_results(carried, results["extra_data"])
            known_until = max(known_until, time)
    for time, score, _ in tries:
        with suppress(TypeError, ValueError):
            if time > known_until:
                _add_points(carried, float(score), rules)
    carried.settle()
    return carried


def _add_results(carried: Carried, extra: dict[str, Any]) -> None:
    if "scores" not in extra:  # the first autograder kept only these
        extra = {"scores": [], "least": extra["best"], "credits": {}, "floor": 0}
    for time, r in extra["scores"]:
        carried.add_score(float(time), float(r))
    for item, r in extra["least"].items():
        carried.add_least(item, float(r))
    for name, credit in extra["credits"].items():
        carried.add_credit(name, float(credit))
    carried.floor = max(carried.floor, float(extra["floor"]))


def _add_points(carried: Carried, points: float, rules: Rules) -> None:
    """Find the thresholds that add up to these points. Of several ways, take what all share."""
    carried.floor = max(carried.floor, points)
    levels = [[None, *(step.r for step in rules.steps(item))] for item in CHECKPOINTS]
    ways = [
        way
        for way in product(*levels)
        if abs(sum(map(rules.checkpoint_points, CHECKPOINTS, way)) - points) < 0.005
    ]
    for item, reached in zip(CHECKPOINTS, zip(*ways, strict=True), strict=False):
        if None not in reached:
            carried.add_least(item, min(reached))
