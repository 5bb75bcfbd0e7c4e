"""Running my_work.py, and taking functions out of it. Only a lesson gets stand-ins with those.

It is read afresh each time, so an edit always takes effect.
"""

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
from fingerflex_lib.teaching.checks.judging import BORROWED
from fingerflex_lib.teaching.checks.running import swapped, with_arrays
from fingerflex_lib.teaching.evaluating import array_depth, evaluate
from fingerflex_lib.teaching.figures.style import GREY, RED
from fingerflex_lib.teaching.messages import show, warn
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


def from_my_work(*names: str) -> Any:
    """Return your functions of these names from my_work.py, or the one function for one name.

    A stand-in does the work of any exercise that you have not solved, so that the lesson can go on.
    """
    try:
        module = in_use(work := read())
    except InputError as error:
        if any(isinstance(name, str) and name not in catalogue.ENTRIES for name in names):
            raise
        after = "Until then, stand-ins do its work."
        show("my_work.py cannot be used", str(error), after, colour=RED)
        module = run(str(work := ModuleText("")), stand_ins=True)
    path = _path(names := _known(names, work), work)
    if missing := [name for name in path if name not in work]:
        title = "Stand-ins do the work of what you have not solved yet"
        show(title, *catalogue.with_lessons(missing), colour=GREY)
    passing = set(path) - set(_warn_of_faults(path, work))
    functions = []
    for name in names:
        function = answer_in(module, name) if name in work else catalogue.stand_in(name)
        # A right answer may give lists, where later cells expect arrays.
        depth = array_depth(function, name) if name in passing - {*missing} else None
        functions.append(function if depth is None else with_arrays(function, depth))
    return functions[0] if len(functions) == 1 else tuple(functions)


def finished_work(*names: str) -> ModuleType | None:
    """Return my_work.py as a module with no stand-ins, if these functions need none.

    Otherwise list what is missing, and return None. A submission is made from this alone.
    """
    try:
        work = read()
        path = _path(_known(names, work), work)
        missing = [name for name in path if name not in work or _is_not_own(name, work)]
        module = None if missing else run(str(work), stand_ins=False)
    except InputError as error:
        show("Nothing is written", str(error), colour=RED)
        return None
    if module is not None:
        _warn_of_faults(path, work)
        return module
    lines = catalogue.with_lessons(missing)
    if borrowed := [name for name in missing if name in work]:
        lines.append(f"In my_work.py, {', '.join(borrowed)} is a placeholder or calls the library.")
    if not work_file().exists():
        lines.append(
            "There is no my_work.py here. Copy it from elsewhere, or from history/my_work."
        )
    why = "A submission comes from your own code alone. Solve these, and run this cell again:"
    warn("Nothing is written yet", why, *lines)
    return None


def code_of(name: str, work: ModuleText) -> str:
    """Return the text of an answer, or of its pair, with its helpers."""
    return "".join(one.code for one in work.part(catalogue.functions_of(name)))


def older_in_use(names: Iterable[str], work: ModuleText) -> list[str]:
    """List the answers of which a later version was checked, in any kernel, and not kept."""
    stayed = storing.passed_over(work_file())
    judged = dict.fromkeys(map(catalogue.judged_as, names))
    return [name for name in judged if stayed.get(name) == code_of(name, work)]


def _known(names: Iterable[str], work: ModuleText) -> tuple[str, ...]:
    return tuple(n if isinstance(n, str) and n in work else catalogue.name_of(n) for n in names)


def _path(names: Iterable[str], work: ModuleText) -> list[str]:
    """List the answers that these need. A function of the student's own is not an answer."""
    return [name for name in path_of(names, work) if name in catalogue.ENTRIES]


def _is_not_own(name: str, work: ModuleText) -> bool:
    verdict = verdict_on(name, work)
    return verdict.outcome == "not attempted" or verdict.mistake == BORROWED.mistake


def _warn_of_faults(path: list[str], work: ModuleText) -> list[str]:
    """Return those that fail. They run as they are: an edit may be meant as an improvement."""
    if older := older_in_use(path, work):
        said = f"Your last check of {', '.join(older)} was not kept, so the one before it runs."
        warn("An earlier version is in use", said)
    verdicts = {name: verdict_on(name, work) for name in path if name in work}
    failing = {name: one for name, one in verdicts.items() if one.outcome != "right"}
    for name, verdict in {catalogue.judged_as(name): one for name, one in failing.items()}.items():
        functions = catalogue.functions_of(name)
        what = "" if any(map(work.is_edited, functions)) else "code that is used by "
        title = f"You edited {what}{' or '.join(functions)} in my_work.py"
        said = "It is used as it is, but it no longer passes its check:"
        warn(title, said, verdict.message)
    return list(failing)
