"""A hash of all that a call's result can depend on: its code, what that reads, and its data."""

import copyreg
import dis
import hashlib
import importlib
import re
import sys
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType, MappingProxyType, ModuleType
from typing import Any

import numpy as np

PACKAGE = Path(__file__).parents[2]
# Code that names one of these may depend on a file, or on something else that no hash covers.
UNSEEN = re.compile(
    r"open|input|globals|eval|exec|environ|getenv|import_module|get_ipython|Path|os|sys|memmap"
    r"|(load|read|save)\w*|fromfile|genfromtxt|course_data|from_my_work|finished_work"
)
BOOKKEEPING = {"__module__", "__dict__", "__weakref__", "__slotnames__", "_abc_impl"}
BOOKKEEPING |= {"__firstlineno__", "__static_attributes__"}  # from Python 3.13


class Fingerprint:
    """Raises an error for a value that it cannot see all of. `own` lists the student's code."""

    def __init__(self, *values: object) -> None:
        self.own: list[Any] = []
        self._hash, self._seen = hashlib.sha256(), dict[int, tuple[int, object]]()
        self._add([sys.version, _versions(), *values])
        self.digest = self._hash.hexdigest()

    def _add(self, value: Any) -> None:
        if isinstance(value, FunctionType):
            value = vars(value).get("remembers", value)
        if value is None or value is ... or type(value) in (bool, int, float, complex, str, bytes):
            self._hash.update(f"{value!r},".encode())
        elif id(value) in self._seen:
            self._add(f"as {self._seen[id(value)][0]}")
        elif type(value) is np.ndarray and not value.dtype.hasobject:
            self._add([str(value.dtype), value.shape])
            self._hash.update(np.ascontiguousarray(value).data)
        else:
            if not isinstance(value, tuple | frozenset | CodeType | np.dtype):  # shared by chance
                self._seen[id(value)] = len(self._seen), value
            parts = self._parts(value)
            self._add(f"{type(value).__name__} of {len(parts)}")
            for part in parts:
                self._add(part)

    def _parts(self, value: Any) -> list[Any]:
        if type(value) in (list, tuple, set, frozenset):
            return list(value)
        if type(value) in (dict, MappingProxyType):
            return list(value.items())  # in order, since that may be the order of the columns
        if isinstance(value, CodeType):
            return _code_parts(value)
        if isinstance(value, ModuleType):
            return [_library(value.__name__)]
        if isinstance(value, FunctionType):
            return self._function_parts(value)
        if isinstance(value, type) and _is_library(value.__module__):
            return [_library(value.__module__), value.__qualname__]
        if isinstance(value, type):
            self.own.append(value)
            members = [item for item in vars(value).items() if item[0] not in BOOKKEEPING]
            return [value.__qualname__, value.__bases__, members]
        if isinstance(value, property):
            return [value.fget, value.fset]
        if isinstance(value, staticmethod | classmethod):
            return [value.__func__]
        reduce = copyreg.dispatch_table.get(type(value))
        made: Any = reduce(value) if reduce else value.__reduce_ex__(4)
        if isinstance(made, str) and hasattr(value, "__wrapped__"):  # as under lru_cache
            return [value.__wrapped__]
        if isinstance(made, str):
            return [_library(getattr(value, "__module__", None) or "builtins"), made]
        return [*made[:3], *(list(items or ()) for items in made[3:5])]

    def _function_parts(self, function: FunctionType) -> list[Any]:
        scope, code = function.__globals__, function.__code__
        given = [cell.cell_contents for cell in function.__closure__ or ()]
        if _is_library(module := scope.get("__name__", "")):
            # A wrapper is known by what it wraps, unless its library exports it under that name.
            home = sys.modules.get(function.__module__) if _is_library(function.__module__) else 0
            is_exported = getattr(home, function.__name__, None) is function
            return [_library(module), function.__qualname__, [] if is_exported else given]
        self.own.append(function)
        steps = [step for one in _nested(code) for step in dis.get_instructions(one)]
        names = {s.argval for s in steps if s.opname.endswith(("_GLOBAL", "LOAD_NAME"))}
        read = {name: scope[name] for name in sorted(names) if name in scope}
        imported = [importlib.import_module(s.argval) for s in steps if s.opname == "IMPORT_NAME"]
        defaults = function.__defaults__, function.__kwdefaults__
        return [code, defaults, given, vars(function), read, imported]


def _code_parts(code: CodeType) -> list[Any]:
    """Line numbers are left out, so that moving a function or a comment changes nothing."""
    if unseen := [name for name in code.co_names if UNSEEN.fullmatch(name)]:
        raise ValueError(f"{code.co_name} uses {unseen[0]}")
    names = code.co_name, code.co_names, code.co_varnames, code.co_freevars
    counts = code.co_argcount, code.co_kwonlyargcount, code.co_flags
    return [code.co_code, code.co_exceptiontable, code.co_consts, names, counts]


def _nested(code: CodeType) -> list[CodeType]:
    inner = (one for one in code.co_consts if isinstance(one, CodeType))
    return [code, *(deeper for one in inner for deeper in _nested(one))]


def _is_library(module: str) -> bool:
    package = module.partition(".")[0]
    if package in sys.stdlib_module_names or package == PACKAGE.name:
        return True
    return "-packages" in str(getattr(sys.modules.get(package), "__file__", ""))


def _library(module: str) -> str:
    """Name a module with its version. A file of the student's own has none to go by."""
    if not _is_library(module):
        raise ValueError(f"{module} may be edited at any time")
    return f"{module} {getattr(sys.modules.get(module.partition('.')[0]), '__version__', '')}"


@cache
def _versions() -> str:
    """The kit goes by its files, since a checkout changes without a new version number."""
    core = [importlib.import_module(name).__version__ for name in ("numpy", "scipy", "sklearn")]
    return str([core, max(path.stat().st_mtime_ns for path in PACKAGE.rglob("*.py"))])
