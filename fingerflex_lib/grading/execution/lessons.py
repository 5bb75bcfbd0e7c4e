"""Grading lesson notebooks: the answers run in the sandbox, and are judged outside it."""

import json
import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, cast

import numpy as np

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.execution.answer_runs import AnswerRunner, HandedLesson, Tried, WayToRun
from fingerflex_lib.grading.execution.answers import Answers, Moment
from fingerflex_lib.grading.execution.inside.old_names import IN_SUPPORTED_VERSIONS
from fingerflex_lib.grading.intake.forms import MY_WORK
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.reading import code_cells, parse
from fingerflex_lib.teaching.catalogue import ENTRIES, check_of, functions_of, judged, judged_as
from fingerflex_lib.teaching.checks.exercise import Exercise, Verdict
from fingerflex_lib.teaching.checks.judging import NOT_ATTEMPTED, judge
from fingerflex_lib.teaching.checks.running import Result
from fingerflex_lib.teaching.messages import TITLES
from fingerflex_lib.teaching.own_work.loading import path_of
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.place import FILE_NAME
from fingerflex_lib.teaching.tasks import Task
from fingerflex_lib.teaching.tasks.bench import Bench, benches_for

Judging = Callable[[list[Result]], Verdict]


@dataclass(frozen=True)
class LessonGrader:
    """Marks exercises on cases from `seed`, and open tasks on `bench`."""

    runner: AnswerRunner
    seed: int
    bench: Bench

    def grade(self, files: Sequence[Path], folder: Path) -> list[dict[str, Any]]:
        """Return a verdict for all that each lesson asks, and for any other answer present."""
        best, asked = dict[str, Verdict](), set[str]()
        notebooks = [path for path in files if not MY_WORK.fullmatch(path.name)]
        for path in notebooks:
            pair = path.with_suffix(".ipynb")
            if pair != path and pair in notebooks and code_cells(pair) == code_cells(path):
                continue
            lesson = _notebook(path, folder)
            asked.update(own := _asked_by(lesson.answers))
            self._improve(best, lesson, own)
        for path in (path for path in files if path not in notebooks):
            answers = Answers([text := str(_read_my_work(path))])
            module = HandedLesson(answers, path.parent, _old_names(text), ModuleText(""))
            self._improve(best, module, set(), "From my_work.py: ")
        return [
            {"lesson": ENTRIES[name].lesson, "name": name, **asdict(best[name])}
            for name in judged()
            if name in asked or (name in best and best[name].outcome != "not attempted")
        ]

    def _improve(
        self, best: dict[str, Verdict], lesson: HandedLesson, asked: set[str], prefix: str = ""
    ) -> None:
        """Mark what one file has that is not right yet. Of several copies, the best counts."""
        answers = lesson.answers
        written = [name for name in judged() if all(map(answers.is_written, functions_of(name)))]
        todo = [name for name in written if name not in best or best[name].outcome != "right"]
        found = {name: _why_not(answers, name) for name in asked}
        for name, verdict in self._verdicts(lesson, todo).items():
            found[name] = replace(verdict, message=prefix + verdict.message)
        for name, verdict in found.items():
            best[name] = _best([best.get(name, verdict), verdict])

    def _verdicts(self, lesson: HandedLesson, names: list[str]) -> dict[str, Verdict]:
        """Try the answers as they are written, then the ways in which each may still be right."""
        exercises = [one for one in names if not ENTRIES[one].is_task]
        found = self._exercises(lesson, exercises, WayToRun())
        for name in names:
            if ENTRIES[name].is_task:
                found[name] = self._task(lesson, name, WayToRun())
            failed = {one for one, verdict in found.items() if verdict.outcome != "right"}
            for way in _other_ways(lesson, name, failed):
                if found[name].outcome == "right":
                    break
                if ENTRIES[name].is_task:
                    found[name] = _best([found[name], self._task(lesson, name, way)])
                else:
                    found[name] = _best([found[name], self._exercises(lesson, [name], way)[name]])
        return found

    def _exercises(
        self, lesson: HandedLesson, names: list[str], way: WayToRun
    ) -> dict[str, Verdict]:
        seeds = {name: [self.seed, zlib.crc32(name.encode())] for name in names}
        checks = {name: cast(Exercise, check_of(name)) for name in names}
        cases = {name: checks[name].cases(np.random.default_rng(seeds[name])) for name in names}
        tries = self.runner.run(lesson, replace(way, cases=cases))
        judges = {name: partial(judge, checks[name], cases[name]) for name in names}
        return {name: _judged(lesson, name, tries, judges[name]) for name in names}

    def _task(self, lesson: HandedLesson, name: str, way: WayToRun) -> Verdict:
        """A student without the class's data was checked on the practice data, so that counts."""
        task, verdicts = cast(Task, check_of(name)), list[Verdict]()
        for bench in benches_for(task, self.bench):
            rounds = bench.rounds(task)
            tries = self.runner.run(lesson, replace(way, cases={name: task.cases(rounds)}))
            judging = partial(task.judge, rounds, source=bench.source)
            verdicts.append(_judged(lesson, name, tries, judging))
            if verdicts[-1].outcome != "wrong" or verdicts[-1].mistake:
                break
        verdict = _best(verdicts)
        return replace(verdict, message=verdict.message + _about_stand_ins(lesson, name, way))


def _judged(lesson: HandedLesson, name: str, tries: dict[Moment, Tried], how: Judging) -> Verdict:
    """Take the best try. If it is broken, name a statement that may be the cause."""
    own = [_verdict(tries[one], how) for one in tries if one.name == name and tries[one]]
    verdict = _best(own) if own else _why_not(lesson.answers, name)
    if "unexpected keyword" in verdict.message and len(lesson.kept.blocks) < 2:
        advice = "If that is an earlier answer, give the grader a folder that has my_work.py too."
        verdict = replace(verdict, message=f"{verdict.message}\n{advice}")
    failed = [one for one in lesson.answers.needs(name) if one in lesson.failures]
    if not failed or (own and verdict.outcome != "raised"):
        return verdict
    line = failed[0].code.partition("\n")[0][:100]
    cause = f"It may depend on `{line}`, in code cell {failed[0].cell}."
    return replace(verdict, message=f"{verdict.message}\n{cause} {lesson.failures[failed[0]]}")


def _verdict(tried: Tried, judging: Judging) -> Verdict:
    try:
        return Verdict("raised", tried) if isinstance(tried, str) else judging(tried)
    except (TypeError, ValueError, KeyError, AttributeError, RecursionError):
        return Verdict("raised", "It ended without a readable result.")


def _best(verdicts: Sequence[Verdict]) -> Verdict:
    return max(verdicts, key=lambda one: (one.credit, one.outcome != "not attempted"))


def _other_ways(lesson: HandedLesson, name: str, failed: set[str]) -> Iterator[WayToRun]:
    """First do as `use` does. Then, since a fault is paid for once, trust no other exercise."""
    earlier, kept = lesson.answers.earlier(name), lesson.kept
    own = set(filter(lesson.answers.is_written, earlier))
    if swapped := {one for one in own if judged_as(one) in failed or kept.is_edited(one)}:
        yield WayToRun(frozenset(swapped))
    exercises = {name for name, one in ENTRIES.items() if not one.is_task}
    doubted = {one for one in path_of(earlier, kept) if one in own or one in kept} & exercises
    if doubted - {one for one in swapped if one not in kept}:
        yield WayToRun(frozenset(swapped), frozenset(doubted - {name}))


def _asked_by(answers: Answers) -> set[str]:
    """Return what the notebook checks, and all that its lesson has."""
    checked = {judged_as(name) for name in answers.checked}
    return checked | {name for name in judged() if ENTRIES[name].lesson in answers.lessons}


def _why_not(answers: Answers, name: str) -> Verdict:
    for one in functions_of(name):
        if one in answers.syntax_errors:
            return Verdict("raised", answers.syntax_errors[one])
        if any(statement.is_placeholder for statement in answers.definitions(one)):
            return NOT_ATTEMPTED
    absent = [one for one in functions_of(name) if not answers.definitions(one)] or [name]
    return Verdict("not attempted", f"The notebook has no function called {absent[0]}.")


def _about_stand_ins(lesson: HandedLesson, name: str, way: WayToRun) -> str:
    own = set(filter(lesson.answers.is_written, earlier := lesson.answers.earlier(name)))
    own -= way.from_my_work
    path = path_of(earlier - own, lesson.kept)
    if not (used := sorted({one for one in path if one not in lesson.kept} | way.stand_ins)):
        return ""
    advice = " Hand in my_work.py too, to have your own used." * (len(lesson.kept.blocks) < 2)
    return f"\nStand-ins did the work of {', '.join(used)}.{advice}"


def _notebook(path: Path, folder: Path) -> HandedLesson:
    """Read a notebook with the my_work.py nearest to it. Without one, stand-ins do its work."""
    found = [one for one in regular_files(folder) if MY_WORK.fullmatch(one.name)]
    found.sort(key=lambda p: (p.parent != path.parent, len(p.parts), p.name != FILE_NAME))
    kept = _read_my_work(found[0]) if found else ModuleText("")
    has_run = path.suffix.lower() == ".ipynb" and _known_to_have_run(json.loads(path.read_bytes()))
    old_names = _old_names(f"{kept}{has_run or ''}")
    return HandedLesson(Answers(code_cells(path)), path.parent, old_names, kept)


def _old_names(code: str) -> list[str]:
    """A student's NumPy or SciPy may have a name that the grader's has dropped."""
    return [old for old in IN_SUPPORTED_VERSIONS if old.rpartition(".")[2] in code]


def _known_to_have_run(notebook: dict[str, Any]) -> str:
    """Return the cells that passed their check, or all of a notebook from Colab, which is older."""
    is_from_colab = "'colab'" in str(notebook.get("metadata"))
    passed = re.compile(rf"{TITLES['right']}(, but [\w ]+)?: ").search
    cells = (c for c in notebook["cells"] if is_from_colab or passed(str(c.get("outputs"))))
    return "".join(str(cell.get("source")) for cell in cells)


def _read_my_work(path: Path) -> ModuleText:
    try:
        parse(text := path.read_text(encoding="utf-8-sig"))
        return ModuleText(text)
    except (SyntaxError, UnicodeDecodeError, OSError, InputError) as error:
        cause = str(error).replace("<unknown>, ", "")
        note(f"my_work.py cannot be read, so none of its answers is marked: {cause}.")
        return ModuleText("")
