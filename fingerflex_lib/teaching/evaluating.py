"""Running a student's function in their own kernel, and judging it."""

import dis
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from fingerflex_lib.teaching import catalogue, lesson_data
from fingerflex_lib.teaching.checks.exercise import Case, Exercise, Function, Verdict
from fingerflex_lib.teaching.checks.judging import NOT_ATTEMPTED, judge
from fingerflex_lib.teaching.checks.running import run_answer, scope_of
from fingerflex_lib.teaching.saving import DECODER, why_unsavable
from fingerflex_lib.teaching.tasks import Task, task
from fingerflex_lib.teaching.tasks.bench import benches_for

TIME_LIMIT_SECONDS = 20.0  # a right answer takes milliseconds; this only ends an endless loop
NOTEBOOK_SEEDS = (0, 1)  # fixed, so that a verdict never changes between runs
STAND_IN = Verdict("not attempted", "This is the stand-in. Run the cell with your function.")


class OutOfTime(BaseException):
    """Not an Exception, so that a student's own try/except does not swallow it."""


def evaluate(function: Function, name: str | None = None, seed: int | None = None) -> Verdict:
    """Run a function on its exercise's cases, and judge the results. A seed gives other cases."""
    name = catalogue.name_of(name or function)
    judged, together = catalogue.check_of(name), companions(function, name)
    if any(hasattr(one, "stands_in_for") for one in together.values()):
        return STAND_IN
    if absent := [one for one in catalogue.functions_of(name) if one not in together]:
        return Verdict("not attempted", f"It is checked with {absent[0]}. Define that too.")
    if any(map(is_placeholder, together.values())):  # so no data need be prepared for it
        return NOT_ATTEMPTED
    try:
        if isinstance(judged, Task):
            return _evaluate_task(together[judged.name], judged)
        cases = cases_of(judged, seed)
        with time_limit(TIME_LIMIT_SECONDS):
            results = run_answer(function, [name], cases, judged.probes)
    except OutOfTime as stop:
        return Verdict("raised", f"It was stopped after {stop} s. Does a loop never end?")
    return judge(judged, cases, results)


def cases_of(exercise: Exercise, seed: int | None = None) -> list[Case]:
    """Return the cases of one seed, or with none, those that a notebook uses."""
    seeds = NOTEBOOK_SEEDS if seed is None else [seed]
    return [case for one in seeds for case in exercise.cases(np.random.default_rng(one))]


def companions(function: Function, name: str) -> dict[str, Function]:
    """Return the function by name, with the other half of its pair if it has one."""
    scope = scope_of(function) | {name: function}
    return {one: scope[one] for one in catalogue.functions_of(name) if one in scope}


def is_placeholder(function: Function) -> bool:
    """Say whether it can only raise NotImplementedError. That line may be left below an answer."""
    code = getattr(function, "__code__", None)
    if code is None or code.co_names != ("NotImplementedError",):
        return False
    return not any(step.opname.startswith(("RETURN", "YIELD")) for step in dis.Bytecode(code))


def _evaluate_task(function: Function, judged: Task) -> Verdict:
    own = lesson_data.current_bench()
    bench = next(benches_for(judged, own))
    rounds = bench.rounds(judged)
    if judged.is_open and bench is not own:
        print("Your data cannot tell a good answer from none here, so practice data is used.")
    together, models = catalogue.functions_of(judged.name), list[Any]()
    with time_limit(task.SECONDS):
        results = run_answer(function, together, judged.cases(rounds), {}, models)
    verdict = judged.judge(rounds, results, bench.source)
    # It costs no marks, since a checkpoint's predictions need no saved model.
    if verdict.outcome == "right" and judged.name in DECODER and (why := why_unsavable(models)):
        return Verdict("right", f"{verdict.message}\n{why}", "it cannot be saved", verdict.credit)
    return verdict


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise OutOfTime in code that runs for longer, where the system has an alarm."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield  # no alarm here; the notebook's stop button does the job
        return

    def stop(*_: object) -> None:
        raise OutOfTime(f"{seconds:g}")

    previous = signal.signal(signal.SIGALRM, stop)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


def array_depth(function: Function, name: str) -> int | None:
    """Return how many lists deep the answer's arrays lie, or None if it needs no converting."""
    if (depth := expected_depth(name)) != 0:
        return depth
    exercise = catalogue.check_of(name)
    assert isinstance(exercise, Exercise)  # a task has no depth
    results = run_answer(function, [name], cases_of(exercise, seed=0), exercise.probes)
    return 0 if any(isinstance(result.value, list) for result in results) else None


@catalogue.cached
def expected_depth(name: str) -> int | None:
    """Return how many lists deep the lesson expects arrays, or None if it expects none."""
    if not isinstance(exercise := catalogue.check_of(name), Exercise):
        return None
    return _depth(exercise.solution(*cases_of(exercise, seed=0)[0]))


def _depth(value: Any) -> int | None:
    if isinstance(value, np.ndarray):
        return 0 if value.ndim and not value.dtype.hasobject else None
    if isinstance(value, list | tuple) and len(value):
        inner = _depth(value[-1])
        return None if inner is None else inner + 1
    return None
