"""Writing a notebook's imports and constants back as code."""

import ast
import dataclasses
import math
import sys
import textwrap
import types
from collections.abc import Callable
from typing import Any

import numpy as np

from fingerflex_lib.teaching.own_work.names import names_used
from fingerflex_lib.teaching.syntax import syntax_tree

HARMLESS = {"dict", "float", "int", "list", "range", "round", "slice", "tuple"}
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


def typed_assignment(name: str, scope: dict[str, Any]) -> str | None:
    """Return the statement that set a constant, as typed, if it still gives the same value."""
    for cell in reversed(scope.get("In", [])):  # IPython's list of the cells that were run
        try:
            statements = syntax_tree(cell).body
        except SyntaxError:
            continue
        for node in reversed(statements):
            if isinstance(node, ast.Assign) and [*map(ast.unparse, node.targets)] == [name]:
                typed = "\n".join(cell.split("\n")[node.lineno - 1 : node.end_lineno])
                rows = range(node.lineno, (node.end_lineno or 0) + 1)
                is_alone = (
                    sum(one.lineno in rows or one.end_lineno in rows for one in statements) == 1
                )
                return typed if is_alone and _gives(node.value, scope[name], scope) else None
    return None


def _gives(expression: ast.expr, value: object, scope: dict[str, Any]) -> bool:
    """Only plain arithmetic is run again. A call with text in it might read a file."""
    source, nodes = ast.unparse(expression), list(ast.walk(expression))
    has_text = any(isinstance(n, ast.Constant) and isinstance(n.value, str) for n in nodes)
    names = names_used(source) - HARMLESS
    if has_text and any(isinstance(node, ast.Call) for node in nodes):
        return False
    if not all(isinstance(scope.get(name), types.ModuleType) for name in names):
        return False
    written = _expression(value, repr)  # first, since this refuses what is large
    try:
        return _expression(eval(source, dict(scope)), repr) == written
    except Exception:  # the cell may have failed when it was run, too
        return False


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
