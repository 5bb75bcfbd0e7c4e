"""Choosing, of all that a notebook has run, the statements that an answer needs."""

import ast
import builtins
import inspect
import re
import sys
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from importlib.util import find_spec
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.catalogue import ENTRIES
from fingerflex_lib.teaching.checks.running import scope_of
from fingerflex_lib.teaching.evaluating import OutOfTime, time_limit
from fingerflex_lib.teaching.own_work.cells import statements_run
from fingerflex_lib.teaching.own_work.loading import execute, line_of
from fingerflex_lib.teaching.own_work.names import MODULE, mentions
from fingerflex_lib.teaching.own_work.statements import Statement, called
from fingerflex_lib.teaching.place import work_folder

MOST_SECONDS = 2.0  # for an answer's variables, which are made again at every import
FETCHING = {"use", "from_my_work", "finished_work"}
# What importing my_work.py must never do: touch files or recordings, draw, or need a notebook.
OUTSIDE = re.compile(
    r"open|input|get_ipython|(load|save)(mat|txt|fig|z|_\w+)?|(read|write)(_\w+)?|dump|to_csv"
    r"|fromfile|genfromtxt|(course|cursor|practice)_\w+|simulate_\w+|run_experiment|check"
    r"|plot(_\w+)?|subplots|figure|show|display|use|from_my_work|finished_work"
)
# Ways to load code from somewhere that reading the answer does not reveal.
IMPORTING = {"import_module", "__import__"}
LOADING = {*IMPORTING, "spec_from_file_location", "run_path", "run_module", "addsitedir"}


@dataclass
class Collected:
    """An answer's statements in the order in which they ran, and the names that they leave open."""

    statements: list[Statement] = field(default_factory=list)
    aliases: dict[str, str] = field(default_factory=dict)  # for what is in my_work.py already
    undefined: set[str] = field(default_factory=set)
    differing: list[str] = field(default_factory=list)  # these do not get the notebook's values


def collect(answers: Mapping[str, Any], exercises: Collection[str]) -> Collected:
    """Gather the answers' code. The `exercises` that they call are named, and never copied.

    Reading cannot tell whether `a.b(c)` changes `a`. Such lines are added only if, without them,
    a variable does not get the value that it has in the notebook.
    """
    scopes = map(scope_of, answers.values())
    scope = next((one for one in scopes if one.get("__name__") != MODULE), {})
    is_library = scope.get("__name__", "").startswith("fingerflex_lib.")
    if is_library or any(scope.get(name) is not one for name, one in answers.items()):
        raise InputError(_not_found(" and ".join(answers)))
    run, tries, errors = statements_run(scope), [], []
    for takes_calls in (False, True):
        try:
            tries.append(_Search(run, scope, set(answers), exercises, takes_calls).result())
        except InputError as error:
            errors.append(error)
        if tries and not tries[-1].differing:
            break
    if not tries:
        raise errors[0]
    return min(tries, key=lambda one: len(one.differing))


def is_data(value: object) -> bool:
    """Say whether it is as large as a recording, or a table of features."""
    return isinstance(value, np.ndarray) and value.size > 2000


def advice(name: str, value: object) -> str:
    """Say how to do without a variable that cannot be carried."""
    if is_data(value):
        return f"Use the function's own arguments in place of `{name}`."
    plain = value.tolist() if isinstance(value, np.generic) else value
    is_short = isinstance(plain, int | float | str | tuple | list) and len(repr(plain)) < 60
    example = f", such as `{name} = {plain!r}`" if is_short else ""
    return (
        f"Move `{name}` into the answer's cell, with a value of its own{example}. If it comes from "
        "a recording, work it out inside the function, from the arguments."
    )


def _not_found(name: str) -> str:
    return f"the code of `{name}` cannot be found. Define it, by that name, in the answer's cell."


@dataclass
class _Search:
    run: list[Statement]
    scope: dict[str, Any]
    answers: set[str]
    exercises: Collection[str]
    takes_calls: bool
    found: Collected = field(default_factory=Collected)
    chosen: dict[int, str] = field(default_factory=dict)  # and the variable that each is needed for
    seen: set[tuple[str, int, int]] = field(default_factory=set)

    def result(self) -> Collected:
        end = len(self.run)
        self.defined = {name: one for one in self.run if _is_def(one) for name in one.binds}
        future = {"annotations"} if "annotations" in self.scope else set()
        for name in sorted(self.answers | future):
            self._follow(name, end, end, "")
        order = sorted(self.chosen, key=lambda index: (_is_not_future(self.run[index]), index))
        self.found.statements = [self.run[index] for index in order]
        copy = self._trial(order)
        last = sorted({name for name, at, _ in self.seen if at == end} & set(self.scope))
        self.found.differing = [n for n in last if not _same(self.scope[n], copy.get(n), set())]
        again = self._trial(order) if self.found.differing else copy
        for name in self.found.differing:
            if not _same(copy.get(name), again.get(name), set()):
                cure = (
                    "If it is random, make it from np.random.default_rng(0), in the answer's cell."
                )
                raise InputError(
                    f"`{name}` gets another value each time that its lines run. {cure}"
                )
        self._add_submodules()
        return self.found

    def _follow(self, name: str, at: int, used_at: int, variable: str) -> None:
        """Find what made the value that `name` had at one statement, as it stood at a later one."""
        if (name, at, used_at) in self.seen or self._is_given(name, at):
            return
        self.seen.add((name, at, used_at))
        for index in self._makers(name, at, used_at):
            statement = self.run[index]
            blamed = variable or ("" if _is_def(statement) else name)
            self.chosen.setdefault(index, blamed or name)
            if self._reaches_outside(statement):
                raise self._refusal(index, "which needs the notebook, a file or a recording")
            if own := next(_own_imports(statement), None):
                raise InputError(
                    f"it imports {own}, which is no part of a hand-in. Copy what it needs from "
                    "there into the answer's cell."
                )
            for other in sorted(statement.reads_now):
                self._follow(other, index, used_at, blamed)
                self._follow(other, index, index, blamed)
            for other in sorted(statement.reads_later):
                self._follow(other, used_at, used_at, blamed)

    def _is_given(self, name: str, at: int) -> bool:
        """Say whether the name stands for something in my_work.py, which is not to be copied."""
        if name in self.answers:
            return False
        maker = next((one for one in reversed(self.run[:at]) if name in one.binds), Statement(""))
        value, origin = self.scope.get(name), maker.origins.get(name, "")
        if origin.partition(".")[0] == MODULE:
            self.found.aliases[name] = origin.partition(".")[2]
        elif _fetches(maker, name):
            own = getattr(value, "__name__", name)
            self.found.aliases[name] = "" if isinstance(value, ModuleType) else own
        elif name in self.exercises or (name in ENTRIES and not maker.code):
            self.found.aliases[name] = name
        return name in self.found.aliases

    def _makers(self, name: str, at: int, used_at: int) -> list[int]:
        """The statement that last set the name before `at`, and those that changed its value."""
        if at == len(self.run) and name not in self.scope:
            self.found.undefined |= {name} - set(vars(builtins))
            return []
        binders = [i for i, one in enumerate(self.run) if name in one.binds]
        binders = [index for index in binders if not _fetches(self.run[index], name)]
        found = [index for index in binders if index < at]
        start = next((index for index in reversed(found) if self._settles(index, name)), 0)
        stop = min([used_at, *(index for index in binders if index >= at)])
        found = [index for index in found if index >= start]
        if not (found and self.run[found[-1]].origins):  # a module's settings are the notebook's
            found += [i for i in range(start, stop) if self._changes(self.run[i], name)]
        if not found and at == len(self.run):
            raise InputError(_not_found(name))
        return found

    def _settles(self, index: int, name: str) -> bool:
        """An `if` may leave a name as it was, and `import a.b` adds to `import a.c`."""
        statement = self.run[index]
        if statement.origins.get(name) == name:
            return not any(name in one.origins for one in self.run[:index])
        return not (self.takes_calls and isinstance(statement.nodes[0], ast.If | ast.Try | ast.For))

    def _changes(self, statement: Statement, name: str) -> bool:
        if name in statement.changes or not self.takes_calls:
            return name in statement.changes
        through = (self.defined[one] for one in statement.reads_now & set(self.defined))
        is_touched = name in statement.may_change and not inspect.isfunction(self.scope.get(name))
        is_touched = is_touched or any(name in one.may_change_later for one in through)
        return is_touched and not self._reaches_outside(statement)

    def _reaches_outside(self, statement: Statement) -> bool:
        words = list(statement.calls)
        for word in words:  # which grows as it is read
            if word in self.defined:
                words += _called_by(self.defined[word].nodes[0]) - set(words)
        return any(OUTSIDE.fullmatch(word) for word in words if word not in self.defined)

    def _trial(self, order: list[int]) -> dict[str, Any]:
        text = "".join(self.run[index].code for index in order)
        given = {name: self.scope[name] for name in self.found.aliases if name in self.scope}
        started = time.monotonic()
        try:
            with time_limit(MOST_SECONDS):
                module = execute(text, "<answer>", given)
            if time.monotonic() - started > MOST_SECONDS:  # Windows has no alarm
                raise OutOfTime
            return vars(module)
        except (Exception, SystemExit, OutOfTime) as error:
            by_line = [index for index in order for _ in range(self.run[index].code.count("\n"))]
            why = f"which raises {type(error).__name__} away from the notebook: {error}"
            if isinstance(error, OutOfTime):
                why = f"which takes over {MOST_SECONDS:g} s, and would at every import"
            raise self._refusal(by_line[line_of(error, "<answer>") - 1], why) from None

    def _refusal(self, index: int, why: str) -> InputError:
        name, line = self.chosen[index], ast.unparse(self.run[index].nodes[0]).partition("\n")[0]
        cure = advice(name, self.scope.get(name))
        if name in self.answers:
            cure = "Define the answer at the top level of its cell, with all that it needs."
        return InputError(f"`{name}` comes from `{line[:80]}`, {why}. {cure}")

    def _add_submodules(self) -> None:
        """After `import xml`, xml.dom works here only because other code has imported it."""
        text = "".join(one.code for one in self.found.statements)
        plain = {n for one in self.found.statements for n, to in one.origins.items() if n == to}
        for package, part in sorted(set(re.findall(r"(\w+)\.(\w+)", text))):
            if package in plain and f"{package}.{part}" in sys.modules:
                self.found.statements.insert(0, Statement(f"import {package}.{part}\n"))


def _own_imports(statement: Statement) -> Iterator[str]:
    """Name the code that it loads, in its functions too, and that a grader would not have."""
    for node in (inner for top in statement.nodes for inner in ast.walk(top)):
        names = []
        if isinstance(node, ast.Import | ast.ImportFrom):
            names = [getattr(node, "module", None) or alias.name for alias in node.names]
        elif isinstance(node, ast.Call) and called(node) in LOADING:
            if called(node) in IMPORTING and node.args and isinstance(node.args[0], ast.Constant):
                names = [str(node.args[0].value)]
            else:
                yield f"a file through `{called(node)}`"
        elif isinstance(node, ast.Attribute) and ast.unparse(node) == "sys.path":
            yield "a file through `sys.path`"
        yield from (f"{one.replace('.', '/')}.py" for one in names if _is_own(one.split(".")[0]))


def _is_own(package: str) -> bool:
    """Say whether it is found anywhere but in Python, the kit and what is installed."""
    if package in (MODULE, "fingerflex_lib"):
        return False
    places = []
    with suppress(ValueError):  # a module that was made in memory has no place
        if package not in sys.stdlib_module_names and (spec := find_spec(package)):
            places = list(spec.submodule_search_locations or [spec.origin or ""])
    is_installed = not places or any(re.search("(site|dist)-packages", one) for one in places)
    return not is_installed or (work_folder() / f"{package}.py").is_file()


def _is_def(statement: Statement) -> bool:
    return isinstance(statement.nodes[0], ast.FunctionDef | ast.ClassDef)


def _called_by(definition: ast.stmt) -> set[str]:
    """A call runs all of a function, and of a class only what makes an instance."""
    parts = [definition]
    if isinstance(definition, ast.ClassDef):
        parts = [one for one in definition.body if getattr(one, "name", "").endswith("init__")]
    return {called(one) for part in parts for one in ast.walk(part) if isinstance(one, ast.Call)}


def _fetches(statement: Statement, name: str) -> bool:
    """Say whether it sets the name only from my_work.py, as in `f = use(f); print(f(1))`."""
    times_set = sum(one[:3] == (name, True, False) for one in mentions(statement.code))
    parts = [one for one in statement.assignments if name in one.binds]
    parts = parts if len(parts) == times_set > 0 else [statement]
    return all(one.calls and one.calls <= FETCHING and not _is_def(one) for one in parts)


def _is_not_future(statement: Statement) -> bool:
    return not statement.code.startswith("from __future__")


def _same(first: Any, second: Any, seen: set[tuple[int, int]]) -> bool:
    """Compare a value with its copy. What cannot be looked into, such as an `rng`, passes."""
    if first is second or (id(first), id(second)) in seen:
        return True
    if type(first).__name__ != type(second).__name__:
        return False
    if isinstance(first, np.ndarray | np.generic) and first.dtype != object:
        return bool(first.shape == second.shape and first.tobytes() == second.tobytes())
    if isinstance(first, int | float | complex | str | bytes | range | slice | set | frozenset):
        return bool(first == second) or repr(first) == repr(second)
    ours, theirs, inside = _parts(first), _parts(second), seen | {(id(first), id(second))}
    if len(seen) > 5:
        return True
    return len(ours) == len(theirs) and all(map(_same, ours, theirs, [inside] * len(ours)))


def _parts(value: Any) -> list[Any]:
    if isinstance(value, dict):
        return [*value, *value.values()]
    if isinstance(value, list | tuple):
        return list(value)
    if isinstance(value, FunctionType):
        return [value.__code__, value.__defaults__, value.__kwdefaults__]
    if isinstance(value, CodeType):
        return [value.co_names, value.co_consts]
    fields = getattr(value, "__dict__", {})
    return [type(value), *(fields[key] for key in sorted(fields) if not key.startswith("__"))]
