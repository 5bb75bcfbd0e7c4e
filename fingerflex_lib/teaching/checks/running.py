"""Calling a student's function on a case, and keeping only plain results.

This file imports nothing from the library, because the grader copies it into the sandbox.
"""

import copy
import functools
import inspect
import sys
import traceback
import types
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

MAX_VALUES, MOST_CALLS = 2_000_000, 100
LIBRARY = "fingerflex_lib."


@dataclass(frozen=True)
class Result:
    """What one call did. `value` holds only arrays, numbers, text, None and lists of them."""

    value: Any = None
    error: str | None = None  # as in "ValueError: the message"
    changed_input: bool = False
    line: str = ""  # the student's line that raised the error
    calls: tuple[str, ...] = ()  # the student's functions and stand-ins that ran: "f", and "f(0.1)"
    borrowed: tuple[str, ...] = ()  # the library's modules that it called


def to_plain(value: Any, depth: int = 0) -> Any:
    """Reduce a value to arrays, numbers, text and lists. An array of objects becomes a dict."""
    if value is None or isinstance(value, str):
        return value
    if depth > 4:
        raise TypeError("the result is nested too deeply")
    if hasattr(value, "__fspath__"):
        return str(value)
    if isinstance(value, list | tuple | range | types.GeneratorType | zip | map):
        items = [item for item, _ in zip(value, range(MAX_VALUES), strict=False)]
        return [to_plain(item, depth + 1) for item in items]
    array = np.asarray(value)
    if array.size > MAX_VALUES:
        raise TypeError(f"the result has shape {array.shape}, which is far too large")
    if array.dtype.kind in "biufc":
        return array
    if isinstance(value, np.ndarray) and array.dtype == object:
        return {"shape": list(array.shape), "cells": to_plain(list(array.flat), depth + 1)}
    raise TypeError(f"the result is a {type(value).__name__}, not an array, number or list")


def run_case(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Result:
    """Call `function` on a copy of the arguments."""
    given = copy.deepcopy(arguments)
    try:
        with warnings.catch_warnings(action="ignore"):
            value = to_plain(function(*given))
    except (Exception, SystemExit) as error:
        said = f"{type(error).__name__}: {error}"[:500].strip()
        return Result(error=said, line=_line_of(error), borrowed=_withheld(error))
    return Result(value, changed_input=not _same(given, arguments))


def run_answer(
    function: Any,
    together: Sequence[str],
    cases: Sequence[tuple[Any, ...]],
    probes: Mapping[str, Any],
    models: list[Any] | None = None,
) -> list[Result]:
    """Run an answer on each case. The notebook and the grader both do.

    `together` is its name, after that of the function that trains for it, if it is one of a pair.
    What that one trains is added to `models`, if they are asked for.
    """
    scope, results = scope_of(function), []
    tried = _with_trainer(function, together[0], scope, models) if len(together) > 1 else function
    with swapped(scope, {n: _as_probe(one, scope.get(n)) for n, one in probes.items()}):
        for case in cases:
            with _steady_randomness(), _watched(together) as (calls, borrowed):
                result = run_case(tried, case)
            results.append(replace(result, calls=(*calls,), borrowed=(*borrowed, *result.borrowed)))
    return results


def scope_of(function: Callable[..., Any]) -> dict[str, Any]:
    """Return the globals among which a function was defined, whatever has wrapped it since."""
    return getattr(inspect.unwrap(function), "__globals__", {})


def stand_in_for(name: str, parameters: str, work: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap `work` as the exercise `name`, so that it takes the lesson's names for its arguments."""
    signature = inspect.signature(eval(f"lambda {parameters}: None"))  # from the catalogue

    def stand_in(*arguments: Any, **keywords: Any) -> Any:
        return work(*_in_order(stand_in, arguments, keywords))

    vars(stand_in).update(stands_in_for=name, __signature__=signature)
    stand_in.__name__ = stand_in.__qualname__ = name
    return stand_in


def with_arrays(function: Callable[..., Any], depth: int) -> Callable[..., Any]:
    """Wrap a function so that whatever it returns `depth` lists deep is an array."""

    def convert(value: Any, depth: int) -> Any:
        if depth:
            parts = [convert(part, depth - 1) for part in value]
            return tuple(parts) if isinstance(value, tuple) else parts
        if isinstance(value, np.ndarray):
            return value
        items = list(value)
        return np.array(items, dtype=None if items else int)  # no indices are still indices

    @functools.wraps(function)
    def converted(*arguments: Any, **keywords: Any) -> Any:
        return convert(function(*arguments, **keywords), depth)

    return converted


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, np.ndarray):
        return np.array_equal(first, second, equal_nan=True)
    return bool(first == second) if isinstance(second, int) else True


def _is_students(frame: types.FrameType) -> bool:
    module = str(frame.f_globals.get("__name__", "__main__"))
    return module in ("__main__", "answer", "my_work")


def _withheld(error: BaseException) -> tuple[str, ...]:
    """The grader's sandbox lacks parts of the library. To ask for one is to call the library."""
    module = f"{error.name}." if isinstance(error, ModuleNotFoundError) else ""
    return (module.removeprefix(LIBRARY),) if module.startswith(LIBRARY) else ()


def _line_of(error: BaseException) -> str:
    ours = [place for place in traceback.walk_tb(error.__traceback__) if _is_students(place[0])]
    lines = traceback.StackSummary.extract(iter(ours[-1:]))
    return (lines[0].line or "")[:200] if lines else ""


def for_subject(train: Callable[..., Any], number: int) -> dict[str, int]:
    """Return the keyword that tells a training function whose data it has, if it asks."""
    return {"subject": number} if "subject" in inspect.signature(train).parameters else {}


def _with_trainer(function: Any, trainer: str, scope: dict[str, Any], models: Any) -> Any:
    def train_and_predict(train: Any, targets: Any, test: Any, *facts: Any) -> Any:
        if trainer not in scope:
            raise NameError(f"name {trainer!r} is not defined")
        fs, (number, *_) = facts[:1], facts[1:] or [1]  # a case may end with fs, and the subject
        model = scope[trainer](train, targets, *fs, **for_subject(scope[trainer], number))
        if model is None:
            raise TypeError(f"{trainer} returned nothing. End it with a return statement")
        if models is not None:
            models.append(model)
        return function(model, test, *fs)

    return train_and_predict


def _as_probe(work: Callable[..., Any], own: Any) -> Callable[..., Any]:
    """A probe is the course's code, but to call it is not to borrow. This frame tells of that.

    It takes the keywords of the student's `own` function, which may not be the lesson's.
    """

    def probe(*arguments: Any, **keywords: Any) -> Any:
        if not keywords or not _names_its_arguments(own):
            return work(*arguments, **keywords)
        return work(*_in_order(own, arguments, keywords)[: len(inspect.signature(work).parameters)])

    return probe


def _names_its_arguments(function: Any) -> bool:
    parameters = inspect.signature(function).parameters.values() if callable(function) else ()
    return bool(parameters) and all(one.kind is not one.VAR_POSITIONAL for one in parameters)


def _in_order(function: Any, arguments: Any, keywords: Any) -> list[Any]:
    """Return a value for each of the function's parameters, as this call would give them."""
    signature = inspect.signature(function)
    try:
        call = signature.bind(*arguments, **keywords)
    except TypeError as error:
        raise TypeError(f"{getattr(function, '__name__', '')}{signature}: {error}") from None
    call.apply_defaults()
    return list(call.arguments.values())


@contextmanager
def swapped(scope: dict[str, Any], others: dict[str, Any]) -> Iterator[None]:
    """Give names other values for a while, in the scope itself, so that helpers meet them too."""
    before = {name: scope[name] for name in others if name in scope}
    scope.update(others)
    try:
        yield
    finally:
        for name in others:
            scope.pop(name, None)
        scope.update(before)


@contextmanager
def _steady_randomness() -> Iterator[None]:
    """A forest with no random_state draws from this generator. Its verdict must not be luck."""
    state = np.random.get_state()  # noqa: NPY002
    np.random.seed(0)  # noqa: NPY002
    try:
        yield
    finally:
        np.random.set_state(state)  # noqa: NPY002


def _is_ours(frame: types.FrameType, *names: str) -> bool:
    return frame.f_code.co_name in names and frame.f_globals is globals()


def _is_small_number(value: object) -> bool:
    return isinstance(value, int | float) and abs(value) < 1e15


def _is_excused(frame: types.FrameType | None) -> bool:
    """What a stand-in or a probe calls, or an import runs, was not called by the student."""
    while frame and frame.f_code is not run_case.__code__:
        is_import = frame.f_code.co_name in ("<module>", "_find_and_load", "_handle_fromlist")
        if _is_ours(frame, "stand_in", "probe") or is_import:
            return True
        frame = frame.f_back
    return False


@contextmanager
def _watched(own: Sequence[str]) -> Iterator[tuple[dict[str, None], dict[str, None]]]:
    """Collect which of the student's functions get called, and which of the library's modules."""
    calls: dict[str, None] = {}
    borrowed: dict[str, None] = {}

    def record(name: str, arguments: Sequence[Any]) -> None:
        calls[name] = None
        if len(calls) < MOST_CALLS:  # its plain numbers show a mix-up of units
            numbers = (str(one) for one in arguments if _is_small_number(one))
            calls[f"{name}({', '.join(numbers)})"] = None

    def watch(frame: types.FrameType, event: str, _: object) -> None:
        if event != "call":
            return
        module = str(frame.f_globals.get("__name__"))
        if _is_ours(frame, "stand_in"):
            given = frame.f_locals
            called = given["stand_in"].stands_in_for
            record(called, [*given["arguments"], *given["keywords"].values()])
            if called in own:  # the very work that was asked for
                borrowed["teaching"] = None
        elif _is_students(frame):
            names = frame.f_code.co_varnames[: frame.f_code.co_argcount]
            record(frame.f_code.co_name, [frame.f_locals.get(name) for name in names])
        elif module.startswith(LIBRARY) and module != __name__ and not _is_excused(frame):
            borrowed[module.removeprefix(LIBRARY)] = None

    previous = sys.getprofile()
    sys.setprofile(watch)
    try:
        yield calls, borrowed
    finally:
        sys.setprofile(previous)
