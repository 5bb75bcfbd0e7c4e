"""A task has many right answers. It is judged by a score on held-out data, beside a yardstick."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.teaching.checks.comparing import tidied
from fingerflex_lib.teaching.checks.exercise import Case, Function, Mistake, Verdict
from fingerflex_lib.teaching.checks.judging import NOT_ATTEMPTED, is_stub
from fingerflex_lib.teaching.checks.running import Result
from fingerflex_lib.teaching.checks.showing import describe, error_of
from fingerflex_lib.teaching.tasks.material import Material

SECONDS = 300.0  # for all of a task's rounds
SMALLEST_GAIN = 0.025  # of the yardstick over doing nothing; less than this could be luck
WEAKEST_YARDSTICK = 0.15  # below this, the recording holds next to nothing about the fingers
CUTS = 7  # a look ahead shows only where something is about to happen, so several are made
OPEN_TO_TASKS = ("features", "evaluation", "datasets", "arrays", "errors", "progress")


class UnfitError(Exception):
    """A result that cannot be scored, or that breaks the task's rules."""

    def __init__(self, name: str | None, message: str) -> None:
        super().__init__(message)
        self.name = name


@dataclass(frozen=True)
class Round:
    """What the answer is given, and how its result is scored. The labels stay inside `score`."""

    case: Case
    score: Callable[[Any], float]
    plain: float  # the score for doing nothing
    yardstick: float


@dataclass(frozen=True)
class Task:
    """To pass, cover `share` of the way from the plain score to the yardstick's, plus `margin`."""

    functions: Sequence[Function]  # one, or a pair that trains and predicts
    stand_ins: Sequence[Function]
    round: Callable[[Material], Round]
    hints: Sequence[str]
    yardstick: str  # these two are the words for a round's two scores
    plain: str = ""
    share: float = 1.0
    margin: float = 0.0
    built_on: Sequence[str] = ()
    must_call: bool = False  # all that it is built on
    must_be_causal: bool = False
    is_open: bool = True  # judged on the lessons' data; otherwise on a made-up recording
    measure: str = "Held-out r"  # the words for the answer's own score
    points: float | None = None
    wrong_calls: Sequence[Mistake] = ()  # `raises` matches a call's numbers, as in "f(1000, 0.1)"

    @property
    def name(self) -> str:
        return self.functions[-1].__name__

    def cases(self, rounds: Sequence[Round]) -> list[Case]:
        """List what the answer is to be run on. A causal one also gets the first case cut short."""
        first = rounds[0].case[0]
        ends = [len(first) * cut // CUTS for cut in range(1, CUTS)] if self.must_be_causal else []
        return [*(one.case for one in rounds), *((first[:end],) for end in ends)]

    def is_fair(self, rounds: Sequence[Round]) -> bool:
        """Say whether this data can tell a good answer from none."""
        plain, yardstick = np.mean([(one.plain, one.yardstick) for one in rounds], axis=0)
        return bool(yardstick >= max(plain + SMALLEST_GAIN, WEAKEST_YARDSTICK))

    def judge(self, rounds: Sequence[Round], results: Sequence[Result], source: str) -> Verdict:
        """Score the results of `cases`, and compare their mean with what is needed."""
        if is_stub(results):
            return NOT_ATTEMPTED
        verdict = self._score(rounds, results, source)
        for known in self.wrong_calls if verdict.outcome != "right" else ():
            if any(re.match(str(known.raises), call) for call in results[0].calls):
                return Verdict(verdict.outcome, known.advice, known.label)
        return verdict

    def _score(self, rounds: Sequence[Round], results: Sequence[Result], source: str) -> Verdict:
        if raised := [result for result in results if result.error]:
            return Verdict("raised", f"On {source}, it raised {error_of(raised[0])}")
        try:
            self._require_rules(results)
            scores = [one.score(tidied(r.value)) for one, r in zip(rounds, results, strict=False)]
            for case, result in list(zip(self.cases(rounds), results, strict=True))[len(rounds) :]:
                _require_same_start(tidied(results[0].value)[: len(case[0])], tidied(result.value))
        except UnfitError as error:
            return Verdict("wrong", str(error), error.name)
        return self._compare(float(np.mean(scores)), rounds, source)

    def _require_rules(self, results: Sequence[Result]) -> None:
        modules = {module.partition(".")[0] for result in results for module in result.borrowed}
        if modules - set(OPEN_TO_TASKS):
            raise UnfitError(
                "the library's version",
                "It calls one of the library's decoders, or a tool of the lessons. Use your own "
                "functions, NumPy, SciPy, scikit-learn and ff.features.",
            )
        if any(result.changed_input for result in results):
            raise UnfitError(
                "the input is changed", "It changes an array that it was given. Work on a copy."
            )
        unused = [name for name in self.built_on if name not in results[0].calls]
        if self.must_call and unused:
            raise UnfitError(
                "a step is not your own function",
                f"It never calls {', '.join(unused)}. Build it from the functions that you wrote.",
            )

    def _compare(self, score: float, rounds: Sequence[Round], source: str) -> Verdict:
        plain, yardstick = np.mean([(one.plain, one.yardstick) for one in rounds], axis=0)
        needed = plain + self.share * (yardstick - plain) + self.margin
        # Compare what is shown, so that no message says that 0.410 falls short of 0.410.
        passed = round(score, 3) >= round(needed, 3)
        lines = [f"{self.measure} on {source}: yours is {score:.3f}, and {needed:.3f} is needed."]
        lines += [f"{self.plain}: {plain:.3f}"] if self.plain else []
        lines += [f"The yardstick, {self.yardstick}: {yardstick:.3f}"]
        return Verdict("right" if passed else "wrong", "\n".join(lines), credit=float(passed))


def numbers(value: Any, shape: tuple[int, ...], meaning: str) -> FloatArray:
    """Return the value as finite floats of this shape, or say how it differs."""
    if value is None:
        raise UnfitError("nothing is returned", "The result is None. End with a return statement.")
    if not isinstance(value, np.ndarray) or value.shape != shape or value.dtype.kind == "c":
        raise UnfitError(
            None, f"Came: {describe(value)}\nWanted: real numbers of shape {shape}, {meaning}."
        )
    if not np.isfinite(value).all():
        place = np.argwhere(~np.isfinite(value))[0].tolist()
        raise UnfitError(None, f"The result holds NaN or infinity, first at {place}.")
    return value.astype(float)


def _require_same_start(start: Array, alone: Any) -> None:
    if not np.allclose(numbers(alone, start.shape, "as was given"), start, atol=1e-6):
        raise UnfitError(
            "it uses the future",
            "With the end of the recording cut off, its output for the earlier rows changes. "
            "Each row may depend only on that row and those before it.",
        )
