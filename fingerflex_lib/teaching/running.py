"""Calling a student's function on a case, and keeping only plain results.

This file imports nothing from the library, because the grader copies it into the sandbox.
"""

import copy
import types
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

MAX_VALUES = 1_000_000


@dataclass(frozen=True)
class Result:
    """What one call did. `value` holds only arrays, numbers, text, None and lists of them."""

    value: Any = None
    error: str | None = None  # as in "ValueError: the message"
    changed_input: bool = False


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
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            value = to_plain(function(*given))
    except (Exception, SystemExit) as error:
        return Result(error=f"{type(error).__name__}: {error}"[:500])
    return Result(value, changed_input=not _same(given, arguments))


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, np.ndarray):
        return np.array_equal(first, second, equal_nan=True)
    return True


# Simple stand-ins for the functions that two of the exercises call. With them each is judged on
# its own, whichever filter and features the student chose, and whether or not those are right.
def probe_filter(raw_eeg: Any, fs: float = 1000) -> Any:
    """Subtract each channel's mean, which differs between a window and the whole recording."""
    return raw_eeg - np.mean(raw_eeg, axis=0)


def probe_features(filtered_window: Any, fs: float = 1000) -> Any:
    """Return (channels, 3): each channel's first sample, last sample and mean."""
    window = np.asarray(filtered_window, dtype=float)
    return np.column_stack([window[0], window[-1], window.mean(axis=0)])


def probe_band(window: Any, fs: float, low: float, high: float) -> Any:
    """Return one value a channel, which depends on the window and on the band."""
    return low * np.std(window, axis=0) + high + fs


PROBES: dict[str, dict[str, Any]] = {
    "get_features": {"band_magnitude": probe_band},
    "get_windowed_feats": {"filter_data": probe_filter, "get_features": probe_features},
}


def with_probes(function: Any, name: str) -> Any:
    """Return a copy of the function that sees the probes of exercise `name` as its globals."""
    if name not in PROBES or not isinstance(function, types.FunctionType):
        return function
    scope = function.__globals__ | PROBES[name]
    probed = types.FunctionType(
        function.__code__, scope, name, function.__defaults__, function.__closure__
    )
    probed.__kwdefaults__ = function.__kwdefaults__
    return probed
