"""From a function in a running notebook to code that stands alone: it, and all that it needs."""

import ast
import inspect
import linecache
import re
import sys
import textwrap
import types
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.own_work.names import MODULE, names_used
from fingerflex_lib.teaching.own_work.values import assignment_of, import_of, typed_assignment
from fingerflex_lib.teaching.syntax import syntax_tree

RETURNS_ARRAY = '''\
def returns_array(function):
    """Turn the list that an answer returns into the array that later steps expect."""

    @wraps(function)
    def converted(*arguments, **keywords):
        items = list(function(*arguments, **keywords))
        return np.array(items, dtype=None if items else int)

    return converted'''


@dataclass
class Collected:
    """Code by the name that it binds. Each helper comes after those that it needs."""

    answers: dict[str, str] = field(default_factory=dict)
    helpers: dict[str, str] = field(default_factory=dict)
    imports: dict[str, list[str]] = field(default_factory=dict)
    frozen: list[str] = field(default_factory=list)  # arrays that are kept as their numbers
    aliases: dict[str, str] = field(default_factory=dict)  # for what is in my_work.py already


def collect(
    answers: Mapping[str, Any], exercises: Collection[str], as_array: bool = False
) -> Collected:
    """Gather the answers' code. The `exercises` that they call are named, and never copied."""
    functions = {name: inspect.unwrap(function) for name, function in answers.items()}
    collector = _Collector(dict(next(iter(functions.values())).__globals__), {*exercises, *answers})
    for name, function in functions.items():
        source = collector.source_of(name, function)
        collector.follow(source)
        collector.found.answers[name] = (collector.decorator() if as_array else "") + source
    return collector.found


@dataclass
class _Collector:
    scope: dict[str, Any]
    exercises: set[str]
    found: Collected = field(default_factory=Collected)
    seen: set[str] = field(default_factory=set)

    def follow(self, source: str) -> None:
        """Gather every global that this code reads."""
        for name in sorted(names_used(source) & set(self.scope)):
            self.add(name)
            if isinstance(module := self.scope[name], types.ModuleType) and module.__name__ == name:
                self._add_submodules(name, source)

    def add(self, name: str) -> None:
        if name in self.seen:
            return
        self.seen.add(name)
        value = self.scope[name]
        if (there := self._name_in_my_work(name, value)) is not None:
            self.found.aliases[name] = there
        elif self._is_written_here(value):
            source = self.source_of(name, inspect.unwrap(value))
            self.follow(source)
            self.found.helpers[name] = source
        elif statement := import_of(name, value):
            self.found.imports[name] = [statement]
        else:
            self.found.helpers[name] = self._assignment(name, value)

    def need(self, value: Any) -> str:
        """Return a name for a module, class or function that some code of ours will use."""
        name = next((key for key, one in self.scope.items() if one is value and key[0] != "_"), "")
        if not name:
            name = "np" if value.__name__ == "numpy" else str(value.__name__)
            if not name.isidentifier():
                raise ValueError("it has no name")
            while self.scope.setdefault(name, value) is not value:
                name += "_"
        self.add(name)
        return name

    def decorator(self) -> str:
        source = RETURNS_ARRAY.replace("np.", f"{self.need(sys.modules['numpy'])}.")
        wraps = self.need(sys.modules["functools"].wraps)
        self.found.helpers["returns_array"] = source.replace("@wraps", f"@{wraps}")
        return "@returns_array\n"

    def source_of(self, name: str, value: Any) -> str:
        """Cut the definition out of its cell, comments and all."""
        members = vars(value).values() if isinstance(value, type) else [value]
        code = next((one.__code__ for one in members if hasattr(one, "__code__")), None)
        lines = linecache.getlines(code.co_filename) if code else []
        if not getattr(value, "__closure__", None):
            for node in ast.walk(syntax_tree("".join(lines))):
                if code and (first := _first_line(node, name, code.co_firstlineno)):
                    return _unindented("".join(lines[first - 1 : node.end_lineno]), node)  # type: ignore[attr-defined]
        if (first_name := value.__name__) != name and self.scope.get(first_name) is value:
            return f"{name} = {first_name}"
        raise InputError(
            f"the code of {name} cannot be found. Define it with def, by that name, at the top "
            "level of a cell that has no %% line."
        )

    def _is_written_here(self, value: object) -> bool:
        is_code = (
            isinstance(value, type) or hasattr(value, "__code__") or hasattr(value, "__wrapped__")
        )
        return is_code and getattr(value, "__module__", None) == self.scope.get("__name__")

    def _name_in_my_work(self, name: str, value: Any) -> str | None:
        if isinstance(value, types.ModuleType):
            return "" if value.__name__ == MODULE else None
        is_kept = hasattr(value, "stands_in_for") or getattr(value, "__module__", "") == MODULE
        own_name = getattr(value, "__name__", None)
        is_answer = own_name in self.exercises and self._is_written_here(value)
        return own_name if callable(value) and (is_kept or is_answer) else None

    def _add_submodules(self, name: str, source: str) -> None:
        """`import sklearn` alone does not bring sklearn.tree."""
        for part in sorted(set(re.findall(rf"\b{name}\.(\w+)", source))):
            known = self.found.imports.get(name, [])
            if f"{name}.{part}" in sys.modules and f"import {name}.{part}" not in known:
                known.append(f"import {name}.{part}")

    def _assignment(self, name: str, value: object) -> str:
        try:
            if typed := typed_assignment(name, self.scope):
                self.follow(typed)
                return typed
            self.found.frozen += [name] * hasattr(value, "shape")
            return assignment_of(name, value, self.need)
        except (ValueError, TypeError):
            raise InputError(
                f"it uses `{name}`, a variable of this notebook that cannot be written into a "
                "file. Use the function's own arguments, or make that value inside the function."
            ) from None


def _first_line(node: ast.AST, name: str, inside: int) -> int | None:
    """Return where this statement starts, if it defines `name` and holds the line `inside`."""
    if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name == name:
        first = min(one.lineno for one in [node, *node.decorator_list])
    elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == name:
        first = node.lineno
    else:
        return None
    return first if first <= inside <= (node.end_lineno or first) else None


def _unindented(source: str, node: ast.AST) -> str:
    """A definition under `if` loses its indent. If a string stands in the way, so do comments."""
    text = textwrap.dedent(source).rstrip()
    return ast.unparse(node) if text[0].isspace() else text
