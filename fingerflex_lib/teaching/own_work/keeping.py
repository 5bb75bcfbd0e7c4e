"""Judging an answer as it would stand in my_work.py, and keeping it there if it passes."""

import ast
import dis
import inspect
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from types import ModuleType

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.checks.exercise import Function, Verdict
from fingerflex_lib.teaching.checks.running import scope_of
from fingerflex_lib.teaching.evaluating import array_depth, evaluate
from fingerflex_lib.teaching.own_work import loading, storing
from fingerflex_lib.teaching.own_work.collecting import Collected, advice, collect, is_data
from fingerflex_lib.teaching.own_work.merging import meaning
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.own_work.statements import Statement, called
from fingerflex_lib.teaching.place import is_temporary, work_file

RETURNS_ARRAY = '''\
def returns_array(function):
    """Turn the list that an answer returns into the array that later steps expect."""
    import functools
    import numpy as np

    @functools.wraps(function)
    def converted(*arguments, **keywords):
        items = list(function(*arguments, **keywords))
        return np.array(items, dtype=None if items else int)

    return converted
'''


@dataclass(frozen=True)
class Attempt:
    """A verdict, and what became of the answer."""

    verdict: Verdict
    is_kept: bool = False
    remark: str = ""
    calls: Collection[str] = ()  # the other answers that it takes from my_work.py


def attempt(answers: Mapping[str, Function], exercises: Collection[str], replace: bool) -> Attempt:
    """Judge one answer or a pair. Only if no copy can be made is the notebook's own judged."""
    *_, name = answers
    try:
        collected = collect(answers, exercises)
        while not (result := _attempt(answers, collected, replace)):
            pass  # another notebook, or an editor, saved while it was being judged
        return result
    except InputError as error:
        verdict = _blaming_data(evaluate(answers[name], name), answers)
        if verdict.mistake and verdict.outcome != "right":  # its own advice may mend both
            return Attempt(verdict)
        start = "It is NOT kept" if verdict.outcome == "right" else "Nor could it be kept"
        return Attempt(verdict, remark=f"{start} in my_work.py: {error}")


def _attempt(answers: Mapping[str, Function], found: Collected, replace: bool) -> Attempt | None:
    *_, name = names = list(answers)
    old = loading.read()
    if strangers := sorted(one for one in found.undefined if one in old):
        raise InputError(f"`{strangers[0]}` is not defined in this notebook.")
    new, renamed = old.put(found.statements, names, found.aliases, passed=True)
    module = _run(old, new)
    copies = [loading.answer_in(module, one) for one in names]
    verdict = evaluate(copies[-1], name)
    if found.differing and verdict != evaluate(answers[name], name):
        raise InputError(_differs(found.differing, answers))
    calls = set(found.aliases.values())
    if verdict.outcome != "right":
        return Attempt(_blaming_data(verdict, answers), calls=calls)
    if not replace and (broken := _keyword_lost(new, dict(zip(names, copies, strict=True)))):
        return Attempt(verdict, False, broken, calls)
    helpers = sorted((one, now) for one, now in renamed.items() if now in new.helpers(name))
    if array_depth(copies[-1], name) == 0:
        converting = [Statement(RETURNS_ARRAY), Statement(f"{name} = returns_array({name})\n")]
        new, _ = old.put([*found.statements, *converting], names, found.aliases, passed=True)
    edited = [one for one in names if old.is_edited(one)]
    if edited and not replace:
        if all(one in old and meaning(old, one) == meaning(new, one) for one in names):
            return Attempt(verdict, True, "It is in my_work.py.", calls)
        remark = (
            f"In my_work.py, {edited[0]} or a helper of it was edited by hand, so that version "
            f"stays in use. To use this one instead, run check({', '.join(names)}, replace=True)."
        )
        return Attempt(verdict, False, remark, calls)
    if not storing.save(work_file(), old, new, names):
        return None
    listed = [one if one == now else f"{one} (there called {now})" for one, now in helpers]
    remark = f"Kept in my_work.py, with {', '.join(listed)}." if listed else "Kept in my_work.py."
    if edited:
        remark += f" The version that you edited is in {storing.keep_copy(work_file(), str(old))}."
    if differing := ", ".join(one for one in found.differing if one not in names):
        remark += f" There, {differing} is as its lines make it, and not as it now is here."
    if is_temporary():
        remark += " Colab will wipe it: run keep_in_drive(), from fingerflex_lib.teaching."
    return Attempt(verdict, True, remark, calls)


def _keyword_lost(work: ModuleText, answers: Mapping[str, Function]) -> str:
    """Other answers may call this one by a name for an argument that it no longer has."""
    for block in work.blocks:
        used = block.reads & set(answers)  # and not a local function of the same name
        calls = (one for top in block.nodes for one in ast.walk(top) if isinstance(one, ast.Call))
        for call in (one for one in calls if getattr(one.func, "id", "") in used):
            signature = inspect.signature(answers[called(call)])
            for keyword in filter(None, (one.arg for one in call.keywords)):
                try:
                    signature.bind_partial(**{keyword: None})
                except TypeError:
                    return (
                        f"In my_work.py, {', '.join(sorted(block.binds)) or 'a line'} calls "
                        f"{called(call)} with `{keyword}=`, which this version does not take. Give "
                        "the argument that name, or first pass it by position there."
                    )
    return ""


def _blaming_data(verdict: Verdict, answers: Mapping[str, Function]) -> Verdict:
    """An answer that reads the notebook's recording fails in ways that mimic other mistakes."""
    for one in map(inspect.unwrap, answers.values() if verdict.outcome != "right" else ()):
        steps = dis.get_instructions(one) if inspect.isfunction(one) else ()
        for name in (step.argval for step in steps if step.opname == "LOAD_GLOBAL"):
            if is_data(one.__globals__.get(name)) and not name.isupper():
                said = (
                    f"It reads `{name}`, a variable of this notebook, which is not what the check "
                    f"gave it. Work from the arguments of {one.__name__}{inspect.signature(one)}."
                )
                return Verdict(verdict.outcome, said, "a variable of the notebook", verdict.credit)
    return verdict


def _run(old: ModuleText, new: ModuleText) -> ModuleType:
    try:
        return loading.run(str(new), stand_ins=True)
    except InputError:
        loading.run(str(old), stand_ins=True)  # if that fails too, its lines are those on disk
        raise


def _differs(names: list[str], answers: Mapping[str, Function]) -> str:
    name = next((one for one in names if one not in answers), names[0])
    cure = advice(name, scope_of(next(iter(answers.values()))).get(name))
    if name in answers:
        cure = "Run the cell that defines it again."
    return f"the lines that made `{name}` do not give the value that it has now. {cure}"
