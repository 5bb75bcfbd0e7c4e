"""Running my_work.py. It is read afresh each time, so an edit always takes effect."""

import linecache
import sys
import traceback
from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.checks.exercise import Verdict
from fingerflex_lib.teaching.checks.running import swapped
from fingerflex_lib.teaching.evaluating import evaluate
from fingerflex_lib.teaching.own_work import storing
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.own_work.names import MODULE
from fingerflex_lib.teaching.place import work_file
from fingerflex_lib.teaching.syntax import compiled

PASSED = Verdict("right", "It passed, and has not been edited since.", credit=1.0)
_verdicts: dict[tuple[str, ...], Verdict] = {}
_handed_out: list[ModuleType] = []


def read() -> ModuleText:
    """Return the student's my_work.py, which is empty if there is none yet."""
    return storing.read(work_file())


def execute(text: str, path: str, given: Mapping[str, Any]) -> ModuleType:
    """Run text as a new module, which starts with the names that are `given`."""
    vars(module := ModuleType(MODULE)).update(given, __file__=path)
    linecache.cache[path] = (len(text), None, text.splitlines(keepends=True), path)
    with swapped(sys.modules, {MODULE: module}):  # a dataclass looks its module up
        exec(compiled(text, path), vars(module))
    return module


def line_of(error: BaseException, path: str) -> int:
    """Return the line of a module at which running it failed."""
    lines = (f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == path)
    return next(lines, None) or getattr(error, "lineno", None) or 1


def run(text: str, *, stand_ins: bool) -> ModuleType:
    """Run the text as my_work.py. With `stand_ins`, those do the work of what it lacks."""
    work, path = storing.parsed(text), str(work_file())
    missing = [name for name in catalogue.ENTRIES if stand_ins and name not in work]
    try:
        return execute(text, path, {name: catalogue.stand_in(name) for name in missing})
    except (Exception, SystemExit) as error:
        said = f"{type(error).__name__} on line {line_of(error, path)}: {error}"
        raise InputError(f"my_work.py raises {said}") from None


def answer_in(module: ModuleType, name: str) -> Any:
    """Return a function of the module. Its `def` may stand where it never runs."""
    if not hasattr(module, name):
        raise InputError(f"importing my_work.py does not define {name}. Put its def at the margin.")
    return getattr(module, name)


def in_use(work: ModuleText) -> ModuleType:
    """Return the module that a lesson calls. The halves of a pair come from the same one."""
    module = _loaded(str(work), work_file())
    answers = {name: one for name, one in vars(module).items() if name in catalogue.ENTRIES}
    for older in _handed_out:  # so that a function that was fetched earlier calls the newest ones
        vars(older).update(answers)
    return module


@lru_cache(maxsize=1)
def _loaded(text: str, _path: Path) -> ModuleType:
    _handed_out.append(module := run(text, stand_ins=True))
    return module


def path_of(names: Iterable[str], work: ModuleText) -> list[str]:
    """List these answers and all the others that they rely on, written or not."""
    found = list(names)
    for name in found:  # which grows as it is read
        wanted = work.calls(name) if name in work else catalogue.ENTRIES[name].built_on
        found += sorted(set(wanted) - set(found))
    return found


def verdict_on(name: str, work: ModuleText) -> Verdict:
    """Judge an answer in the file. It is run again if an edit may have changed what it does."""
    path = [one for one in path_of(catalogue.functions_of(name), work) if one in work]
    is_whole = all(one in work for one in catalogue.functions_of(name))
    if is_whole and all(map(work.is_as_it_passed, path)):
        return PASSED
    statements = work.in_order(work.support([*work.part(path), *work.own_code()]))
    key = (catalogue.judged_as(name), *(one.code for one in statements))
    if key not in _verdicts:
        _verdicts[key] = evaluate(answer_in(run(str(work), stand_ins=True), name), name)
    return _verdicts[key]
