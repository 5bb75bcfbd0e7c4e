"""The judge of an exercise. It sees only plain results, never a student's code.

A false cause is worse than none, so one is named only if the evidence is whole.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fingerflex_lib.teaching.checks import slips
from fingerflex_lib.teaching.checks.comparing import holds, tidied
from fingerflex_lib.teaching.checks.exercise import Case, Exercise, Function, Mistake, Verdict
from fingerflex_lib.teaching.checks.running import Result, run_case
from fingerflex_lib.teaching.checks.showing import error_of, show_failure

NOT_ATTEMPTED = Verdict("not attempted", "Replace the line that raises NotImplementedError.")
BORROWED = Verdict(
    "wrong",
    "Your function calls the course's library. Write this one yourself, with NumPy and SciPy.",
    "the library's version",
)


@dataclass(frozen=True)
class TriedCase:
    """One case, and what the answer made of it."""

    case: Case
    result: Result
    passed: bool
    untidied: Any = None  # the value while a tuple or list of arrays could still be told from one


def is_stub(results: Sequence[Result]) -> bool:
    """Say whether the lesson's placeholder is still there."""
    return any((result.error or "").startswith("NotImplementedError") for result in results)


def judge(exercise: Exercise, cases: Sequence[Case], results: Sequence[Result]) -> Verdict:
    """Give one verdict on the results of all the cases."""
    if is_stub(results):
        return NOT_ATTEMPTED
    if any(result.borrowed for result in results):
        return BORROWED
    tidy = [replace(result, value=tidied(result.value)) for result in results]
    trials = [
        TriedCase(case, result, exercise.is_right(result, case), raw.value)
        for case, result, raw in zip(cases, tidy, results, strict=True)
    ]
    failures = [trial for trial in trials if not trial.passed]
    if not failures:
        for flaw in exercise.cautions:
            if any(_has_sign(exercise, flaw, trial) for trial in trials):
                return Verdict("right", flaw.advice, flaw.label, credit=1.0)
        said = f"All {len(cases)} cases agree." if len(cases) > 1 else "The one case agrees."
        return Verdict("right", said, credit=1.0)
    credit = 1 - len(failures) / len(cases)
    if mistake := find_cause(exercise, trials):
        if raised := [trial.result for trial in failures if trial.result.error]:
            said = f"It raised {error_of(raised[0])}\n{mistake.advice}"
            return Verdict("raised", said, mistake.label, credit)
        return Verdict("wrong", mistake.advice, mistake.label, credit)
    shown = failures[0]
    message = show_failure(exercise, shown.case, shown.result)
    if exercise.secret:  # or its results could be collected, one upload at a time
        error = f" It raised {error_of(shown.result)}" if shown.result.error else ""
        message = f"The cases are secret. It fails {len(failures)} of {len(cases)}.{error}"
    return Verdict("raised" if shown.result.error else "wrong", message, credit=credit)


def find_cause(exercise: Exercise, trials: Sequence[TriedCase]) -> Mistake | None:
    """Return the one mistake that accounts for all the results, or None."""
    # An answer that is wrong anyway may overflow as well, which would hide its main fault.
    floats = [trial for trial in trials if getattr(trial.case[0], "dtype", None) != np.int16]
    failures = [one for one in floats if not one.passed] or [t for t in trials if not t.passed]
    if all(_is_nothing(one.result) for one in failures):
        # A search that sometimes finds nothing has a fault of its own, which may be known.
        is_search = any(trial.passed for trial in trials)
        return (is_search and _only(exercise, exercise.mistakes, trials)) or slips.NO_RETURN
    if all(holds(_only_changes_input, exercise, one) for one in failures):
        return slips.CHANGED_INPUT
    if all(holds(_is_wrapped, exercise, one) for one in failures):
        return slips.WHERE_TUPLE
    if floats and all(trial.passed for trial in floats):
        return _only(exercise, exercise.mistakes, trials) or slips.INTEGER_ARITHMETIC
    judged = floats or trials
    general = slips.slips_of(exercise, [trial.case for trial in judged])
    return _only(exercise, exercise.mistakes, judged) or _only(exercise, general, judged)


def _only(
    exercise: Exercise, mistakes: Sequence[Mistake], trials: Sequence[TriedCase]
) -> Mistake | None:
    """A mistake that reproduces the results beats one with only signs. A tie names nothing."""
    fitting = {one: found for one in mistakes if (found := _evidence(exercise, one, trials))}
    best = [one for one, found in fitting.items() if found == max(fitting.values())]
    return best[0] if len(best) == 1 else None


def _evidence(exercise: Exercise, mistake: Mistake, trials: Sequence[TriedCase]) -> int:
    """Return 2 if the mistake reproduces the results, 1 if its signs are in each failure, or 0."""
    ways = map(exercise.with_probes, mistake.ways)
    if any(_reproduces(exercise, mistake, way, trials) for way in ways):
        return 2
    return int(all(trial.passed or _has_sign(exercise, mistake, trial) for trial in trials))


def _reproduces(
    exercise: Exercise, mistake: Mistake, way: Function, trials: Sequence[TriedCase]
) -> bool:
    matched, same_errors = False, []
    for trial in sorted(trials, key=lambda trial: trial.passed):  # a failure rules most out at once
        ours, theirs = run_case(way, trial.case), trial.result
        value = tidied(ours.value)
        if trial.passed:
            if not exercise.accepts(value, trial.case):
                return False
        elif ours.error and theirs.error:
            same_errors.append(ours.error == theirs.error)
        elif _is_nothing(ours) and _is_nothing(theirs):
            matched = True
        elif exercise.alike(theirs.value, value, trial.case):
            # Where the slip does no harm, theirs failed for its type or for changing the input.
            matched = matched or not exercise.accepts(value, trial.case)
        elif not _has_sign(exercise, mistake, trial):
            return False
    # The same slip raises other words in other code, and other slips can share one error by chance.
    return matched or (any(same_errors) and 2 * sum(same_errors) >= len(same_errors))


def _is_nothing(result: Result) -> bool:
    return result.value is None and not result.error


def _only_changes_input(exercise: Exercise, trial: TriedCase) -> bool:
    return trial.result.changed_input and exercise.accepts(trial.result.value, trial.case)


def _is_wrapped(exercise: Exercise, trial: TriedCase) -> bool:
    is_one = isinstance(raw := trial.untidied, list) and len(raw) == 1
    return is_one and raw[0].ndim == 1 and exercise.accepts(raw[0], trial.case)


def _has_sign(exercise: Exercise, mistake: Mistake, trial: TriedCase) -> bool:
    result = trial.result
    if result.error:
        return bool(mistake.raises and re.search(mistake.raises, f"{result.error}\n{result.line}"))
    if mistake.when is None or result.value is None:
        return False
    return holds(exercise.with_probes(mistake.when), result.value, *trial.case)
