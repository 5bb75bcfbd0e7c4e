"""check, hint, use and my_progress: what a student calls in a notebook."""

import inspect
import linecache
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from itertools import chain
from typing import Any

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.checks.exercise import Function
from fingerflex_lib.teaching.checks.running import scope_of, swapped
from fingerflex_lib.teaching.evaluating import companions, evaluate, is_placeholder
from fingerflex_lib.teaching.figures.style import BLUE, GREEN, ORANGE, RED
from fingerflex_lib.teaching.messages import COLOURS, TITLES, show, warn
from fingerflex_lib.teaching.own_work import loading, storing
from fingerflex_lib.teaching.own_work.collecting import collect
from fingerflex_lib.teaching.own_work.keeping import Attempt, attempt
from fingerflex_lib.teaching.own_work.loading import code_of, from_my_work, older_in_use
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.own_work.names import MODULE
from fingerflex_lib.teaching.place import work_file


@dataclass(frozen=True)
class _Checked:
    functions: list[Function]
    code: list[str]
    result: Attempt


_checked: dict[str, _Checked] = {}  # since the kernel started
_hints_given: Counter[str] = Counter()


def check(function: Function, *partner: Function, replace: bool = False) -> None:
    """Try your function, and say whether it is right, and if not, why.

    A right one is kept in my_work.py. If you have edited it there by hand, yours stays, unless you
    pass `replace=True`. A pair is checked together: `check(train, predict)`.
    """
    if _is_undeclared(function):
        advice = "The author's cell that declares it must run first."
        show(f"{function.__name__} has no check yet", advice)
        return
    name = catalogue.name_of(function)
    together = catalogue.functions_of(name)
    if stranger := [one for one in map(catalogue.name_of, partner) if one not in together]:
        raise InputError(f"{name} and {stranger[0]} are not a pair. Check each on its own.")
    with _as_typed(name) as typed:
        function = typed.get(name, function) if _is_fetched(function) else function
        given = companions(function, name) | {
            p.__name__: p for p in partner if p.__name__ not in typed
        }
        answers = {one: given[one] for one in together if one in given}
        result = _judge(answers, name, replace)
    for one in typed if result.is_kept else ():
        scope_of(typed[one])[one] = from_my_work(one)
    verdict, lines, work = result.verdict, [result.remark], _kept()
    title, colour = TITLES[verdict.outcome], COLOURS[verdict.outcome]
    if verdict.outcome != "right":
        lines.append(f"For a hint, run hint({name}).")
    elif not result.is_kept:
        title, colour = "Right, but NOT kept", ORANGE
    elif verdict.mistake:
        title, colour = "Right, but take care", ORANGE
    if not result.is_kept and name in work and not any(map(work.is_edited, together)):
        lines.append("my_work.py has an earlier version that passed, and that one stays in use.")
    lines += _about_others(function, result)
    title += f": {' and '.join(together)}" + (f" ({verdict.mistake})" if verdict.mistake else "")
    show(title, verdict.message, *lines, colour=colour)


def hint(function: Function | str) -> None:
    """Show one more hint each time."""
    name = catalogue.name_of(function)
    judged = catalogue.check_of(name)
    shown = _hints_given[judged.name] = min(_hints_given[judged.name] + 1, len(judged.hints))
    lines = (f"{number}. {line}" for number, line in enumerate(judged.hints[:shown], start=1))
    show(f"Hint {shown} of {len(judged.hints)} for {name}", *lines)


def use(function: Function) -> Function:
    """Return the copy of your function in my_work.py, which is the one that a submission runs.

    If yours is right, it is kept there first. If my_work.py has none, a stand-in is returned, so
    that the lesson can go on in any case.
    """
    name = catalogue.name_of(function)
    with _as_typed(name) as typed:
        function = typed.get(name, function) if _is_fetched(function) else function
        if _is_fetched(function):
            return from_my_work(name)  # type: ignore[no-any-return]
        result = _latest(companions(function, name), name)
    work, is_right = _kept(), result.verdict.outcome == "right"
    if any(map(work.is_edited, catalogue.functions_of(name))):
        print(f"You edited {name} in my_work.py, so that version does its work.")
    elif name not in work:
        state = "kept in my_work.py" if is_right else "right"
        is_secret = catalogue.ENTRIES[name].secret
        then = "cells that call it stop" if is_secret else "a stand-in does its work"
        print(f"Until your {name} is {state}, {then}.")
        print(f"{result.remark}\n" if is_right else "", end="")
        return catalogue.stand_in(name)
    elif not result.is_kept:
        state = "could not be kept" if is_right else "is not right yet"
        print(f"This {name} {state}, so the one in my_work.py does its work.")
    return from_my_work(name)  # type: ignore[no-any-return]


def has_changed_since_check(name: str) -> bool:
    """Say whether this notebook's function, or anything that it uses, is not as it was checked."""
    if not (last := _checked.get(catalogue.judged_as(name))):
        return False
    with _as_typed(name):
        scope = scope_of(last.functions[-1])
        answers = {one: scope[one] for one in catalogue.functions_of(name) if one in scope}
        return name in answers and last.code != _code_needed(answers, name)


def _is_undeclared(function: Function) -> bool:
    """In a lesson's source, a new exercise is checked in the cell before that which declares it."""
    code = getattr(function, "__code__", None)
    if code is None or function.__name__ in catalogue.ENTRIES:
        return False
    return "# BEGIN SOLUTION" in "".join(linecache.getlines(code.co_filename))


@contextmanager
def _as_typed(name: str) -> Iterator[dict[str, Function]]:
    """After `f = use(f)`, the name holds a copy. Lend it the cell's own function."""
    last = _checked.get(catalogue.judged_as(name))
    own = {one.__name__: one for one in (last.functions if last else ()) if not _is_fetched(one)}
    typed = {key: one for key, one in own.items() if _is_fetched(scope_of(one).get(key))}
    with ExitStack() as stack:
        for key, one in typed.items():
            stack.enter_context(swapped(scope_of(one), {key: one}))
        yield typed


def _latest(answers: dict[str, Function], name: str) -> Attempt:
    """What was kept stays as it is until the next check, even if a later cell reuses a name."""
    last = _checked.get(catalogue.judged_as(name))
    if last and last.functions == list(answers.values()):
        has_changed = last.code != _code_needed(answers, name)
        if last.result.is_kept and name in _kept():
            if has_changed:
                print(f"Something that {name} uses has changed. To keep that, check it again.")
            return last.result
        if catalogue.ENTRIES[name].is_task and not (has_changed or last.result.is_kept):
            return last.result  # since a task takes seconds
    result = _judge(answers, name, replace=False)
    if result.is_kept:
        print(f"{name} is right. {result.remark}")
    return result


def _judge(answers: dict[str, Function], name: str, replace: bool) -> Attempt:
    judged, functions = catalogue.judged_as(name), list(answers.values())
    unwritten = [one for one in functions if is_placeholder(one) or hasattr(one, "stands_in_for")]
    if unwritten or len(answers) < len(catalogue.functions_of(name)):
        result = Attempt(evaluate([*unwritten, answers[name]][0]))
    elif all(map(_is_fetched, functions)) and name in (work := _kept()):
        saved = loading.answer_in(loading.run(str(work), stand_ins=True), name)
        result = Attempt(evaluate(saved, name), True, "This is the version in my_work.py.")
        storing.note_passed_over(work_file(), judged, None)
    else:
        result, work = attempt(answers, _exercises(name), replace), _kept()
        stays = not result.is_kept and name in work and not work.is_edited(name)
        storing.note_passed_over(work_file(), judged, code_of(name, work) if stays else None)
    _checked[judged] = _Checked(functions, _code_needed(answers, name), result)
    return result


def _exercises(name: str) -> list[str]:
    """A function of an exercise's name is that exercise only if this notebook treats it so."""
    entry = catalogue.ENTRIES[catalogue.judged_as(name)]
    known = (catalogue.functions_of(one) for one in [*_checked, *entry.built_on])
    return [*chain.from_iterable(known), *entry.probes]


def _code_needed(answers: dict[str, Function], name: str) -> list[str]:
    with suppress(InputError):
        return sorted(one.code for one in collect(answers, _exercises(name)).statements)
    return []


def _about_others(function: Function, result: Attempt) -> list[str]:
    """An answer calls the saved copies of other answers, which may not be those on the screen."""
    scope, lines = scope_of(function), []
    for name in sorted(set(result.calls) & set(catalogue.ENTRIES) & set(scope)):
        last = _checked.get(catalogue.judged_as(name))
        is_saved = last and last.result.is_kept and scope[name] in last.functions
        if not is_saved and not _is_fetched(scope[name]):
            other = "the one in my_work.py" if name in _kept() else "a stand-in"
            lines.append(f"This notebook's {name} is not kept, so {other} did its work.")
    return lines


def _is_fetched(function: Any) -> bool:
    module = getattr(inspect.unwrap(function), "__module__", "")
    return module == MODULE or hasattr(function, "stands_in_for")


def _kept() -> ModuleText:
    with suppress(InputError):  # `check` says what is wrong with it
        loading.in_use(work := loading.read())
        return work
    return ModuleText("")


@dataclass(frozen=True)
class ExerciseState:
    """Whether one exercise or task is solved, and the words for its state."""

    name: str
    solved: bool
    words: str
    fault: str = ""

    @property
    def label(self) -> str:
        return " and ".join(catalogue.functions_of(self.name))


def my_progress(lesson: int | None = None) -> None:
    """Show what you have solved in one lesson, or with no number, in the whole course."""
    if isinstance(lesson, int):
        catalogue.number_the_new(lesson)
    numbers = sorted({*catalogue.LESSONS, *(one.lesson for one in catalogue.ENTRIES.values())})
    if lesson is not None and lesson not in numbers:
        raise InputError(f"There is no lesson {lesson!r}. They run from 0 to {numbers[-1]}.")
    try:
        work = loading.read()
        loading.in_use(work)
        course = [_standing(name, work) for name in catalogue.judged()]
    except InputError as error:
        advice = "No answer in it can be used or handed in until you mend that."
        show("my_work.py does not run", str(error), advice, colour=RED)
        return
    lessons = {n: [s for s in course if s.name in catalogue.judged(n)] for n in numbers}
    if lesson is None:
        shown, title = course, f"The course: {_count(course)}"
        lines = [f"Lesson {n:02}: {_count(group)}{_to_do(group)}" for n, group in lessons.items()]
    else:
        shown, title = lessons[lesson], f"Lesson {lesson:02}: {_count(lessons[lesson])}"
        lines = [f"{one.label}: {one.words}" for one in shown]
        lines.append(f"The course: {_count(course)}. my_progress() lists every lesson.")
    causes = [f"{one.label}: {one.fault}" for one in course if one.fault]
    if causes:
        warn("In my_work.py, these no longer pass", *causes)
    show(title, *lines, colour=GREEN if all(one.solved for one in shown) else BLUE)


def _standing(name: str, work: ModuleText) -> ExerciseState:
    latest = _checked.get(name)
    now = TITLES[latest.result.verdict.outcome if latest else "not attempted"].lower()
    if name not in work:
        return ExerciseState(name, False, "right, but not kept" if now == "right" else now)
    if (kept := loading.verdict_on(name, work)).outcome != "right":
        return ExerciseState(name, False, "in my_work.py, where it does not pass", kept.message)
    words = "right" if now == "right" or not latest else f"right in my_work.py; here, {now}"
    if older_in_use([name], work):
        words += ", but your last check was not kept, so the earlier version is in use"
    if missing := [one for one in loading.path_of([name], work) if one not in work]:
        words += f". It calls {', '.join(missing)}, which my_work.py lacks"
    return ExerciseState(name, True, words)


def _count(group: list[ExerciseState]) -> str:
    if not group:
        return "no exercises"
    exercises = [one.solved for one in group if not catalogue.ENTRIES[one.name].is_task]
    tasks = [one.solved for one in group if catalogue.ENTRIES[one.name].is_task]
    noun = "task" if len(tasks) == 1 else "tasks"
    more = f", and {sum(tasks)} of {len(tasks)} {noun}" if tasks else ""
    return f"{sum(exercises)} of {len(exercises)} solved{more}"


def _to_do(group: list[ExerciseState]) -> str:
    left = [one.label for one in group if not one.solved]
    return f". Left: {', '.join(left)}" if 0 < len(left) < len(group) else ""
