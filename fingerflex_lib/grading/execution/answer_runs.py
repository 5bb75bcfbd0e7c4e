"""Running a lesson in the sandbox, again without any statement that ends the run."""

import base64
import io
import pickle
import shutil
import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import cloudpickle
import numpy as np

from fingerflex_lib import teaching
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.answers import Answers, CellStatement, Moment
from fingerflex_lib.grading.execution.diagnosis import overrun
from fingerflex_lib.grading.execution.sandbox import Execution, Sandbox
from fingerflex_lib.grading.execution.stage import Workplace, workplace
from fingerflex_lib.grading.execution.tools import Described
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.judgement import GraderError
from fingerflex_lib.teaching.catalogue import ENTRIES, cached, check_of, functions_of, reference_of
from fingerflex_lib.teaching.checks.exercise import Case, Exercise
from fingerflex_lib.teaching.checks.running import MAX_VALUES, Result
from fingerflex_lib.teaching.evaluating import TIME_LIMIT_SECONDS, expected_depth
from fingerflex_lib.teaching.own_work.loading import path_of
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.tasks import task

NEEDED_SECONDS, OTHER_SECONDS = 60.0, 5.0  # for a statement that an answer needs, and for the rest
MOST_RESTARTS, LARGEST_FILE_BYTES = 8, 32 * 2**20
NO_RESULT = "It ended without a readable result."
# The results of the cases, or why there are none. An empty list means that there was no function.
Tried = list[Result] | str
Step = CellStatement | Moment
_packing = threading.Lock()


@dataclass(eq=False)
class HandedLesson:
    """A notebook or my_work.py, with its folder, and what is known of its statements so far."""

    answers: Answers
    folder: Path
    old_names: Sequence[str]
    kept: ModuleText  # my_work.py; empty, if there is none or if this is it
    failures: dict[CellStatement, str] = field(default_factory=dict)
    fatal: set[CellStatement] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.my_work = Answers([str(self.kept)]).statements


@dataclass(frozen=True)
class WayToRun:
    """Which answers to try, on which cases, and what does the work of the earlier ones."""

    from_my_work: frozenset[str] = frozenset()  # or a stand-in, if it is not there
    stand_ins: frozenset[str] = frozenset()
    cases: Mapping[str, Sequence[Case]] = field(default_factory=dict)


@dataclass(frozen=True)
class AnswerRunner:
    """The sandbox, the folder with the runner, and the data for those who need it."""

    sandbox: Sandbox
    limits: Limits
    kit: Path
    data: Path
    write_data: Callable[[], list[Described]]

    def run(self, lesson: HandedLesson, way: WayToRun) -> dict[Moment, Tried]:
        """Return what came of each answer, each time that it was tried."""
        waiting = [one for name in way.cases for one in _moments(lesson.answers, name)]
        order, done = list(waiting), dict[Moment, Tried]()
        while waiting:
            done |= self._run_once(lesson, way, waiting)
            stuck = {(one.name, one.version) for one in done if isinstance(done[one], str)}
            waiting = [m for m in waiting if m not in done and (m.name, m.version) not in stuck]
        return {one: done[one] for one in order if one in done}

    def _run_once(
        self, lesson: HandedLesson, way: WayToRun, moments: list[Moment]
    ) -> dict[Moment, Tried]:
        steps, job, stand_ins = self._job(lesson, way, moments)
        seconds = [step["seconds"] for step in job["steps"]]
        limits = self.limits.model_copy(update={"seconds": 2 * sum(seconds) + NEEDED_SECONDS})
        with workplace(self.sandbox, limits) as place:
            _copy_files(lesson.folder, place.work)
            names = {one.name for one in moments}
            given = {one: (way.cases[one], _packed_probes(one)) for one in names}, stand_ins
            (place.home / "given.pkl").write_bytes(pickle.dumps(given))
            shared = [self.kit, self.data] if job["subjects"] else [self.kit]
            run = place.run_job(job, place.work, shared, old_names=lesson.old_names)
            done = _read(lesson, way, steps, place)
            if not (place.out / "step.json").exists():
                failure = place.text(place.out / "error.json") or run.output
                raise GraderError(f"The lesson's runner did not start: {failure[-500:]}")
            at = place.step()
            last = run.slow_step if run.slow_step is not None else at[0] if at else -1
            if last not in range(len(steps)) or (steps[last] in done and run.slow_step is None):
                return dict.fromkeys(moments, NO_RESULT) | done
            why = _why_stopped(run, place, seconds[last])
        if isinstance(step := steps[last], Moment):
            return done | {step: why}
        lesson.fatal.add(step)
        lesson.failures[step] = why
        return done

    def _job(
        self, lesson: HandedLesson, way: WayToRun, moments: list[Moment]
    ) -> tuple[list[Step], dict[str, Any], dict[str, bytes]]:
        answers, names = lesson.answers, {one.name for one in moments}
        needed = {one for name in names for one in answers.needs(name)}
        code = "\n".join(one.code for one in needed)
        earlier = {one for name in names for one in answers.earlier(name)}
        replaced = {one for one in earlier if not answers.is_written(one)}
        replaced |= earlier & (way.from_my_work | way.stand_ins)
        in_my_work = lesson.my_work if replaced or "my_work" in code else []
        steps = _steps(lesson, [*in_my_work, *answers.to_run(needed)], needed, moments)
        needed.update(in_my_work)
        described = [self._described(i, one, needed, in_my_work) for i, one in enumerate(steps)]
        # No answer shares a process with its own stand-in.
        helpers = {one for one in ENTRIES if "my_work" in code and one in str(lesson.kept)}
        wanted = set(path_of(earlier | helpers, lesson.kept))
        wanted -= {one for name in names for one in functions_of(name)}
        wanted -= {name for name, one in ENTRIES.items() if one.secret}  # an error could quote it
        job = {
            "kind": "exercise",
            "steps": described,
            "n_first": len(steps) - sum(one.after is None for one in moments),
            "replaced": sorted(replaced),
            "stand_ins": sorted(way.stand_ins),
            "parameters": {name: one.parameters for name, one in ENTRIES.items()},
            "depths": {one: expected_depth(one) for one in earlier},
            "subjects": self.write_data() if "course_data(" in code else [],
        }
        return steps, job, {one: packed(one) for one in wanted}

    def _described(
        self, number: int, step: Step, needed: set[CellStatement], in_my_work: list[CellStatement]
    ) -> dict[str, Any]:
        facts: dict[str, Any]
        if isinstance(step, Moment):
            facts = {"name": step.name, "functions": functions_of(step.name)}
            seconds = task.SECONDS if ENTRIES[step.name].is_task else TIME_LIMIT_SECONDS
        else:
            facts = {"source": step.code, "is_my_work": step in in_my_work}
            seconds = NEEDED_SECONDS if step in needed or step.is_import else OTHER_SECONDS
        return facts | {"number": number, "seconds": min(seconds, self.limits.seconds)}


def _moments(answers: Answers, name: str) -> list[Moment]:
    """A task takes seconds, so the same code is tried only once."""
    moments = answers.moments(name)
    firsts = {one.version: one for one in reversed(moments)}
    return list(reversed(firsts.values())) if ENTRIES[name].is_task else moments


def _steps(
    lesson: HandedLesson,
    statements: list[CellStatement],
    needed: set[CellStatement],
    moments: list[Moment],
) -> list[Step]:
    """Put the tries among the statements. Nothing after the last try matters."""
    order = [*lesson.my_work, *lesson.answers.statements]
    kept = set(statements) - lesson.fatal
    if len(lesson.fatal) >= MOST_RESTARTS:
        kept &= {*needed, *lesson.my_work}
    steps: list[Step] = []
    for one in [*order, None]:
        steps += [one] if one and one in kept else []
        steps += [moment for moment in moments if moment.after is one]
    while isinstance(steps[-1], CellStatement):
        steps.pop()
    return steps


def _copy_files(source: Path, target: Path) -> None:
    """Each run has its own copies of the student's modules and small files."""
    target.mkdir()
    for path in regular_files(source):
        if path.stat().st_size <= LARGEST_FILE_BYTES and path.suffix != ".ipynb":
            (copy := target / path.relative_to(source)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


def _read(
    lesson: HandedLesson, way: WayToRun, steps: list[Step], place: Workplace
) -> dict[Moment, Tried]:
    done, failed = dict[Moment, Tried](), place.remarks("failed step")
    for number, step in enumerate(steps):
        if isinstance(step, CellStatement):
            lesson.failures |= {step: failed[str(number)]} if str(number) in failed else {}
        elif (report := place.report(f"try_{number}.json")) is not None:
            done[step] = _results_from(report, len(way.cases[step.name]), place) if report else []
    return done


def _why_stopped(run: Execution, place: Workplace, seconds: float) -> str:
    if run.slow_step is not None:
        return f"It was stopped after {seconds:g} s."
    if run.stopped:
        return overrun(run.stopped, run, {}, place)
    return "It crashed Python, or ended it."


@cached
def packed(name: str) -> bytes:
    """The checks are not in the sandbox, so a stand-in travels as its code, and alone."""
    return _as_code(reference_of(name))


@cached
def _packed_probes(name: str) -> bytes:
    """Return the probes that an answer is to be tried with, by name."""
    check = check_of(name)
    return _as_code(dict(check.probes) if isinstance(check, Exercise) else {})


def _as_code(value: object) -> bytes:
    with _packing:
        cloudpickle.register_pickle_by_value(teaching)
        try:
            return bytes(cloudpickle.dumps(value))
        finally:
            cloudpickle.unregister_pickle_by_value(teaching)


def _results_from(report: Any, count: int, place: Workplace) -> Tried:
    """Read what the runner wrote of `count` cases. It may be anything else."""
    try:
        return [
            Result(
                _decode(one["value"]),
                one["error"] and place.tidy(str(one["error"])),
                bool(one["changed_input"]),
                place.tidy(str(one["line"])),
                tuple(map(str, one["calls"])),
                tuple(map(str, one["borrowed"])),
            )
            for one, _ in zip(report, range(count), strict=True)
        ]
    except (TypeError, ValueError, KeyError, AttributeError, EOFError, RecursionError):
        return NO_RESULT


def _decode(value: Any) -> Any:
    if isinstance(value, list):
        return [_decode(item) for item in value]
    if isinstance(value, dict) and "npy" in value:
        stream = io.BytesIO(base64.b64decode(value["npy"]))
        np.lib.format.read_magic(stream)
        shape, _, dtype = np.lib.format.read_array_header_1_0(stream)
        if dtype.kind not in "biufc" or np.prod(shape, dtype=float) > MAX_VALUES:
            raise ValueError("not a small array of numbers")
        stream.seek(0)
        return np.load(stream, allow_pickle=False)
    if isinstance(value, dict):
        return {"shape": [int(n) for n in value["shape"]], "cells": _decode(value["cells"])}
    return value
