"""An exercise is cases and a judge. The judge sees only plain results, never a student's code."""

import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal

import numpy as np

from fingerflex_lib.teaching.running import Result, to_plain

Case = tuple[Any, ...]
Function = Callable[..., Any]
Outcome = Literal["not attempted", "wrong", "raised", "right"]


@dataclass(frozen=True)
class Mistake:
    """A known wrong answer, recognised in one of three ways.

    `like(*case)` makes the same mistake; `when(value, *case)` is true of it; or the error that it
    raises matches the pattern `raises`.
    """

    name: str
    advice: str
    like: Function | None = None
    when: Function | None = None
    raises: str | None = None


@dataclass(frozen=True)
class Exercise:
    """One function for a student to write.

    A value is right if it equals what `stand_in` or one of `also` returns, or, where there are
    many right answers, if `accept(value, *case)` is true.
    """

    name: str
    cases: Callable[[np.random.Generator], list[Case]]
    stand_in: Function
    hints: tuple[str, ...]
    mistakes: tuple[Mistake, ...] = ()
    also: tuple[Function, ...] = ()
    accept: Function | None = None
    otherwise: str = ""  # what to say of a wrong answer that no mistake explains


@dataclass(frozen=True)
class Verdict:
    """The outcome, the reason, the mistake's name if it is known, and the share of cases passed."""

    outcome: Outcome
    message: str
    mistake: str | None = None
    credit: float = 0.0


REMOVED_FUNCTION = Mistake(
    "a function that no longer exists",
    "np.trapz and scipy.integrate.simps are gone from current releases; they are now np.trapezoid "
    "and simpson. But think twice about integrating: over a single Fourier bin, the integral is 0.",
    raises=r"\b(trapz|simps)\b",
)
INTEGER_ARITHMETIC = Mistake(
    "integer arithmetic",
    "It is right for floats and wrong for int16, which is how ECoG is stored. Squares and "
    "differences overflow 16 bits, and floats written into an integer array lose their fractions. "
    "Convert first, with .astype(float).",
)
FLOAT_FOR_WHOLE = Mistake(
    "a float, not a whole number",
    "Counts, labels and indices must be ints, or they cannot be used to index later. np.zeros and "
    "np.floor give floats: convert with int() or .astype(int).",
)
LOST_FRACTIONS = Mistake(
    "fractions are lost",
    "The input may be floats too, and converting those to integers cuts off their fractions. "
    "Convert to float instead.",
)
BORROWED = Verdict(
    "wrong",
    "Your function calls the course's library. Write this one yourself, with NumPy and SciPy.",
    "the library's version",
)


def close(found: Any, wanted: Any, tolerance: float = 1e-5) -> bool:
    """Compare numbers, arrays or nested lists of them, allowing for rounding."""
    if isinstance(wanted, list | tuple):
        is_sequence = isinstance(found, list) or np.ndim(found) > 0
        same_length = is_sequence and len(found) == len(wanted)
        return same_length and all(
            close(f, w, tolerance) for f, w in zip(found, wanted, strict=True)
        )
    try:
        found, wanted = np.asarray(found, dtype=complex), np.asarray(wanted, dtype=complex)
    except (TypeError, ValueError):
        return False
    scale = np.abs(wanted[np.isfinite(wanted)]).max(initial=0)
    return found.shape == wanted.shape and np.allclose(
        found, wanted, tolerance, 1e-7 * scale + 1e-12, True
    )


def judge(exercise: Exercise, cases: Sequence[Case], results: Sequence[Result]) -> Verdict:
    """Give one verdict on the results of all the cases."""
    if any((result.error or "").startswith("NotImplementedError") for result in results):
        return Verdict("not attempted", "Replace the line that raises NotImplementedError.")
    pairs = list(zip(cases, map(_tidied, results), strict=True))
    failures = [(case, result) for case, result in pairs if not _is_right(exercise, case, result)]
    if not failures:
        return Verdict("right", f"All {len(cases)} cases agree.", credit=1.0)
    credit = 1 - len(failures) / len(cases)
    if mistake := _number_type_mistake(exercise, failures, some_pass=credit > 0):
        return Verdict("wrong", mistake.advice, mistake.name, credit)
    for mistake in (*exercise.mistakes, REMOVED_FUNCTION):
        for case, result in failures:
            if _shows(mistake, case, result):
                said = f"{result.error.rstrip('.')}. " if result.error else ""
                outcome: Outcome = "raised" if result.error else "wrong"
                return Verdict(outcome, said + mistake.advice, mistake.name, credit)
    case, result = failures[0]
    call = f"{exercise.name}({', '.join(map(describe, case))})"
    if result.error:
        return Verdict("raised", f"{call} raised {result.error}", credit=credit)
    return Verdict("wrong", f"{call} {_difference(exercise, case, result)}", credit=credit)


def describe(value: Any) -> str:
    """Say briefly what a value is, without its contents unless it is a single number."""
    if isinstance(value, list | tuple):
        inner = ", ".join(map(describe, value[:4])) + (", ..." if len(value) > 4 else "")
        return f"[{inner}]"
    if isinstance(value, dict):
        return f"a cell array of shape {tuple(value['shape'])}"
    if np.ndim(value):
        kind = "int16 array" if value.dtype == np.int16 else "array"
        return f"{kind} of shape {value.shape}"
    return repr(value)[:80] if value is None or isinstance(value, str) else f"{value + 0:.7g}"


def _number_type_mistake(
    exercise: Exercise, failures: list[tuple[Case, Result]], some_pass: bool
) -> Mistake | None:
    """Recognise the slips between integers and floats, which any exercise can suffer."""
    if some_pass and all(getattr(case[0], "dtype", None) == np.int16 for case, _ in failures):
        return INTEGER_ARITHMETIC
    case, result = failures[0]
    wanted = exercise.stand_in(*case)
    if _is_float_for_whole(result.value, wanted) and _holds(
        lambda: np.abs(result.value - wanted).max() <= 0.5
    ):
        return FLOAT_FOR_WHOLE
    same_shape = _shape(result.value) == _shape(to_plain(wanted))
    return (
        LOST_FRACTIONS
        if some_pass and same_shape and _is_float_for_whole(wanted, result.value)
        else None
    )


def _is_float_for_whole(value: Any, wanted: Any) -> bool:
    return _holds(
        lambda: (
            np.size(value)
            and np.asarray(value).dtype.kind == "f"
            and np.asarray(wanted).dtype.kind in "iu"
        )
    )


def _tidied(result: Result) -> Result:
    """A list of rows is as good as an array."""
    is_table = isinstance(result.value, list) and _holds(
        lambda: np.array(result.value).dtype.kind in "biuf"
    )
    return replace(result, value=np.array(result.value)) if is_table else result


def _holds(test: Callable[[], object]) -> bool:
    """A test of a wrong answer may itself fail on a value of an unexpected shape."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return bool(test())
    except (ValueError, TypeError, IndexError, KeyError, AttributeError, ArithmeticError):
        return False


def _matches(value: Any, function: Function, case: Case) -> bool:
    return _holds(lambda: close(value, function(*case)))


def _is_right(exercise: Exercise, case: Case, result: Result) -> bool:
    if result.error or result.changed_input or result.value is None:
        return False
    if _is_float_for_whole(result.value, exercise.stand_in(*case)):
        return False
    if exercise.accept:
        return _holds(partial(exercise.accept, result.value, *case))
    return any(_matches(result.value, one, case) for one in (exercise.stand_in, *exercise.also))


def _shows(mistake: Mistake, case: Case, result: Result) -> bool:
    if result.error:
        return bool(mistake.raises and re.search(mistake.raises, result.error))
    if result.value is None:
        return False
    if mistake.when and _holds(partial(mistake.when, result.value, *case)):
        return True
    return mistake.like is not None and _matches(result.value, mistake.like, case)


def _shape(value: Any) -> object:
    try:
        return tuple(value["shape"]) if isinstance(value, dict) else np.shape(value)
    except ValueError:  # a list of arrays that differ in shape
        return [_shape(item) for item in value]


def _difference(exercise: Exercise, case: Case, result: Result) -> str:
    value, wanted = result.value, to_plain(exercise.stand_in(*case))
    if value is None:
        return "returned nothing. End the function with a return statement."
    if result.changed_input:
        return (
            "changed the array that it was given. Work on a copy: others still need the original."
        )
    if _shape(value) != _shape(wanted) and isinstance(_shape(wanted), list):
        problem = "returned parts that are too many, too few or of the wrong length."
    elif _shape(value) != _shape(wanted):
        problem = f"returned shape {_shape(value)}, but {_shape(wanted)} is needed."
    elif _holds(lambda: not np.isfinite(value).all()):
        problem = "returned NaN or infinity. Look for a division by 0, or the log of 0."
    elif _shape(value) == ():
        problem = f"returned {describe(value)}, which is not right."
    else:
        problem = "returned the right shape, but not the right values."
    return f"{problem} {exercise.otherwise}".strip()
