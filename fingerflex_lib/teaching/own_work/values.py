"""Writing a notebook's imports and constants back as code."""

import dataclasses
import math
import sys
import textwrap
import types
from collections.abc import Callable
from typing import Any

import numpy as np

MOST_NUMBERS = 2000  # a filter's coefficients fit; a recording does not


def import_of(name: str, value: object) -> str | None:
    """Return the statement that imports `value` as `name`, if an installed module offers it."""
    if isinstance(value, types.ModuleType):
        parent, _, last = value.__name__.rpartition(".")
        if parent and last == name:
            return f"from {parent} import {name}"
        return f"import {value.__name__}" + (f" as {name}" if name != value.__name__ else "")
    parts = str(getattr(value, "__module__", "")).split(".")
    # The shortest path is the public one: scipy.signal, and not scipy.signal._spectral_py.
    homes = [".".join(parts[: end + 1]) for end in range(len(parts))] + ["numpy", "scipy.special"]
    for home in (home for home in homes if home in sys.modules and home != "__main__"):
        for original in (name, getattr(value, "__name__", name)):
            if vars(sys.modules[home]).get(original, dataclasses.MISSING) is value:
                return f"from {home} import {original}" + f" as {name}" * (original != name)
    return None


def assignment_of(name: str, value: object, need: Callable[[object], str]) -> str:
    """Return `name = ...`. `need(module or class)` gives the name to call that by.

    Raises ValueError for what is too large, or has no faithful written form.
    """
    expression = _expression(value, need)
    if len(name) + len(expression) <= 97 or "'" in expression or '"' in expression:
        return f"{name} = {expression}"
    lines = textwrap.wrap(expression, 96, break_long_words=False, break_on_hyphens=False)
    return "\n    ".join([f"{name} = (", *lines]) + "\n)"


def _expression(value: Any, need: Callable[[object], str]) -> str:
    def inner(item: Any) -> str:
        return _expression(item, need)

    if isinstance(value, np.generic):
        return inner(value.item())
    if isinstance(value, float) and not math.isfinite(value):
        return f"float({str(value)!r})"
    if value is None or isinstance(value, int | float | complex | str | bytes | range | slice):
        return repr(value)
    if isinstance(value, np.ndarray) and value.size <= MOST_NUMBERS and value.dtype.kind in "biufc":
        usual = np.array(value.tolist()).dtype == value.dtype
        dtype = "" if usual else f", dtype={need(np)}.{value.dtype}"
        return f"{need(np)}.array({inner(value.tolist())}{dtype})"
    if type(value) in (list, tuple, set, dict) and len(value) <= MOST_NUMBERS:
        return _container(value, inner)
    if isinstance(value, type | types.FunctionType | types.BuiltinFunctionType | np.ufunc):
        return need(value)
    settings = ", ".join(f"{key}={inner(item)}" for key, item in _settings(value).items())
    return f"{need(type(value))}({settings})"


def _container(value: Any, inner: Callable[[Any], str]) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inner(k)}: {inner(v)}" for k, v in value.items()) + "}"
    items = ", ".join(map(inner, value))
    if isinstance(value, tuple):
        return f"({items}{',' * (len(value) == 1)})"
    return f"[{items}]" if isinstance(value, list) else f"set([{items}])"


def _settings(value: Any) -> dict[str, Any]:
    """What a window grid, or one of scikit-learn's models, was made with."""
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if hasattr(value, "get_params"):
        usual = type(value)().get_params(deep=False)
        return {k: v for k, v in value.get_params(deep=False).items() if repr(v) != repr(usual[k])}
    raise ValueError("it has no written form")
