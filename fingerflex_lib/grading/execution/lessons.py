"""Grading lesson notebooks: each answer runs in the sandbox, and is judged outside it."""

import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.execution.answer_runs import AnswerRunner, WayToRun
from fingerflex_lib.grading.execution.answers import Answer, find_answer
from fingerflex_lib.grading.intake.forms import lesson_of
from fingerflex_lib.grading.intake.notebooks import code_cells, parse
from fingerflex_lib.grading.judgement import HandInError
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.evaluating import TIME_LIMIT_SECONDS
from fingerflex_lib.teaching.exercise import Case, Exercise, Verdict
from fingerflex_lib.teaching.exercises import BY_LESSON, EXERCISES
from fingerflex_lib.teaching.judging import NOT_ATTEMPTED, judge
from fingerflex_lib.teaching.own_work.loading import path_of
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.own_work.place import FILE_NAME
from fingerflex_lib.teaching.running import Result
from fingerflex_lib.teaching.tasks import TASKS, Task, task
from fingerflex_lib.teaching.tasks.bench import Bench, benches_for


@dataclass(frozen=True)
class LessonGrader:
    """Marks exercises on cases from `seed`, and open tasks on `bench`."""

    runner: AnswerRunner
    seed: int
    bench: Bench

    def grade(self, notebooks: Sequence[Path], folder: Path) -> list[dict[str, Any]]:
        """Return a verdict for every exercise and task of each lesson that was handed in."""
        best: dict[str, Verdict] = {}
        for path in notebooks:
            cells, work = code_cells(path), _my_work(path, folder)
            failed: set[str] = set()
            for judged in _to_mark(cells):
                verdict = self._best(judged, cells, work, failed)
                failed.update(catalogue.functions_of(judged.name) * (verdict.outcome != "right"))
                if verdict.credit >= best.get(judged.name, verdict).credit:  # of two copies
                    best[judged.name] = verdict
        return [
            {"lesson": catalogue.LESSON_OF[name], "name": name, **asdict(verdict)}
            for name, verdict in best.items()
        ]

    def _best(
        self, judged: Exercise | Task, cells: list[str], work: ModuleText, failed: set[str]
    ) -> Verdict:
        answer = find_answer(cells, judged.name, failed)
        verdicts = [] if _can_run(answer) else [_why_not(answer, judged.name)]
        for attempt in _attempts(judged.name, answer, cells, work, failed):
            verdict = self._mark(judged, attempt)
            if not attempt.answer.source:
                verdict = replace(verdict, message=f"From my_work.py: {verdict.message}")
            elif isinstance(judged, Task) and attempt.stand_ins:
                said = f"Stand-ins did the work of {', '.join(sorted(attempt.stand_ins))}."
                advice = " Hand in my_work.py too, to have your own used." * (len(work.blocks) < 2)
                verdict = replace(verdict, message=f"{verdict.message}\n{said}{advice}")
            verdicts.append(verdict)
            if verdict.outcome == "right":
                break
        return max(verdicts, key=lambda verdict: verdict.credit)

    def _mark(self, judged: Exercise | Task, attempt: WayToRun) -> Verdict:
        name = judged.name
        if isinstance(judged, Exercise):
            cases = judged.cases(np.random.default_rng([self.seed, zlib.crc32(name.encode())]))
            return self._run(
                name, attempt, cases, TIME_LIMIT_SECONDS, partial(judge, judged, cases)
            )
        # A student without the class's data was checked on the practice data, so that counts too.
        verdicts = []
        for bench in benches_for(judged, self.bench):
            rounds = bench.rounds(judged)
            judging = partial(judged.judge, rounds, source=bench.source)
            verdicts.append(self._run(name, attempt, judged.cases(rounds), task.SECONDS, judging))
            if verdicts[-1].outcome != "wrong" or verdicts[-1].mistake:
                break
        return max(verdicts, key=lambda verdict: verdict.credit)

    def _run(
        self,
        name: str,
        attempt: WayToRun,
        cases: list[Case],
        seconds: float,
        judging: Callable[[list[Result]], Verdict],
    ) -> Verdict:
        try:
            return judging(self.runner.run(name, attempt, cases, seconds))
        except HandInError as error:
            return Verdict("raised", str(error))
        except (TypeError, ValueError, KeyError, AttributeError, RecursionError):
            return Verdict("raised", "It ended without a readable result.")


def _to_mark(cells: list[str]) -> list[Exercise | Task]:
    """A copy of a lesson from before it had tasks is not marked down for lacking them."""
    lesson, code = lesson_of(cells), "\n".join(cells)
    if lesson is None:
        return []
    tasks = [one for one in TASKS.values() if one.lesson == lesson]
    checks = [rf"\bcheck\(\s*{name}\b" for one in tasks for name in one.stand_ins]
    has_tasks = re.search("|".join([r"^keep_in_drive\(", *checks]), code, re.MULTILINE)
    return [*BY_LESSON[lesson], *(tasks if has_tasks else [])]


def _can_run(answer: Answer) -> bool:
    return bool(answer.source) and not answer.is_placeholder


def _why_not(answer: Answer, name: str) -> Verdict:
    if answer.syntax_error:
        return Verdict("raised", answer.syntax_error)
    absent = Verdict("not attempted", f"The notebook has no function called {name}.")
    return NOT_ATTEMPTED if answer.source else absent


def _attempts(
    name: str, answer: Answer, cells: list[str], work: ModuleText, failed: set[str]
) -> Iterator[WayToRun]:
    """Yield the answer as it ran in the notebook, then the ways in which it may still be right."""
    if _can_run(answer):
        yield (first := _attempt(name, answer, work))
        # A fault in another exercise has been paid for there, so try with stand-ins for them.
        if (answer.own | set(path_of(answer.earlier, work))) & set(EXERCISES) - first.stand_ins:
            yield _attempt(
                name, find_answer(cells, name, {*failed, *EXERCISES}), work, {*EXERCISES}
            )
    if all(one in work for one in catalogue.functions_of(name)):
        yield _attempt(name, Answer(earlier=set(catalogue.functions_of(name))), work)


def _attempt(
    name: str, answer: Answer, work: ModuleText, replaced: set[str] | None = None
) -> WayToRun:
    code = "\n".join([answer.source, *answer.needs])
    named = set(re.findall(r"\w+", code)) if "my_work" in code else set()
    path = path_of(
        {*answer.earlier, *(one for one in named if one in work or one in EXERCISES)}, work
    )
    stand_ins = {one for one in path if one not in work or one in (replaced or ())}
    stand_ins -= set(catalogue.functions_of(name))
    return WayToRun(answer, str(work) if path or named else "", frozenset(stand_ins))


def _my_work(notebook: Path, folder: Path) -> ModuleText:
    """Read the my_work.py nearest to a notebook. Without one, stand-ins do its work."""
    found = [path for path in folder.rglob("my_work*.py") if re.match(r"my_work\W", path.name)]
    found.sort(key=lambda p: (p.parent != notebook.parent, len(p.parts), p.name != FILE_NAME))
    try:
        text = found[0].read_text(encoding="utf-8-sig") if found else ""
        parse(text)
        return ModuleText(text)
    except (SyntaxError, UnicodeDecodeError, OSError, InputError) as error:
        note(f"my_work.py cannot be read ({error}), so the notebooks are marked without it.")
        return ModuleText("")
