"""check, hint, use and my_progress: what a student calls in a notebook."""

import html
import inspect
import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching import running
from fingerflex_lib.teaching.exercises import BY_LESSON, EXERCISES
from fingerflex_lib.teaching.judging import Exercise, Function, Verdict, judge
from fingerflex_lib.teaching.style import BLUE, GREEN, GREY, ORANGE, RED

TIME_LIMIT_SECONDS = 5.0  # a right answer takes milliseconds; this only ends an endless loop
NOTEBOOK_SEEDS = (0, 1)  # fixed, so that a verdict never changes between runs
COLOURS = {"not attempted": GREY, "wrong": ORANGE, "raised": RED, "right": GREEN}
TITLES = {"not attempted": "Not attempted", "wrong": "Not yet", "raised": "Error", "right": "Right"}
_verdicts: dict[str, Verdict] = {}
_hints_given: Counter[str] = Counter()


@dataclass(frozen=True, repr=False)
class Message:
    """A coloured box in a notebook, and plain text anywhere else."""

    title: str
    text: str
    colour: str = BLUE

    def __repr__(self) -> str:
        return f"{self.title}\n{self.text}"

    def _repr_html_(self) -> str:
        return (
            f'<div style="border-left: 5px solid {self.colour}; padding: 0.4em 0.8em; '
            f'background: {self.colour}18"><b>{html.escape(self.title)}</b><br>'
            f"{html.escape(self.text).replace(chr(10), '<br>')}</div>"
        )


class _OutOfTime(BaseException):
    """Not an Exception, so that a student's own try/except does not swallow it."""


def evaluate(function: Function, name: str | None = None, seed: int | None = None) -> Verdict:
    """Run a function on fresh cases of its exercise, and judge the results."""
    exercise = _exercise(name or function)
    if hasattr(function, "stands_in_for"):
        return Verdict("not attempted", "This is the stand-in. Run the cell with your function.")
    seeds = NOTEBOOK_SEEDS if seed is None else [seed]
    cases = [case for one in seeds for case in exercise.cases(np.random.default_rng(one))]
    try:
        with _time_limit():
            results = running.run_answer(function, exercise.name, cases)
    except _OutOfTime:
        return Verdict(
            "raised", f"It was stopped after {TIME_LIMIT_SECONDS:g} s. Does a loop never end?"
        )
    return judge(exercise, cases, results)


def check(function: Function) -> None:
    """Try your function on fresh inputs, and say whether it is right, and if not, why."""
    name = _exercise(function).name
    verdict = _verdicts[name] = evaluate(function)
    title = f"{TITLES[verdict.outcome]}: {name}" + (
        f" ({verdict.mistake})" if verdict.mistake else ""
    )
    offer = "" if verdict.outcome == "right" else f"\nFor a hint, run hint({name})."
    _show(Message(title, verdict.message + offer, COLOURS[verdict.outcome]))


def hint(function: Function | str) -> None:
    """Show one more hint each time."""
    exercise = _exercise(function)
    shown = _hints_given[exercise.name] = min(_hints_given[exercise.name] + 1, len(exercise.hints))
    text = "\n".join(f"{i}. {line}" for i, line in enumerate(exercise.hints[:shown], start=1))
    _show(Message(f"Hint {shown} of {len(exercise.hints)} for {exercise.name}", text))


def use(function: Function) -> Function:
    """Return your function if it is right, or else a stand-in, so that the lesson can go on."""
    exercise = _exercise(function)
    if hasattr(function, "stands_in_for") or evaluate(function).outcome == "right":
        return function
    print(f"Until your {exercise.name} is right, a stand-in does its work.")

    def stand_in(*arguments: Any, **keywords: Any) -> Any:
        # The lesson may name its arguments, and those names are the student's function's.
        call = inspect.signature(function).bind(*arguments, **keywords)
        call.apply_defaults()
        return exercise.stand_in(*call.args)

    stand_in.__name__ = stand_in.stands_in_for = exercise.name  # type: ignore[attr-defined]
    return stand_in


def my_progress(lesson: int) -> None:
    """Show the latest outcome of each of a lesson's checks."""
    if lesson not in BY_LESSON:
        raise InputError(f"There is no lesson {lesson!r}. They run from 0 to {max(BY_LESSON)}.")
    outcomes = {
        exercise.name: _verdicts[exercise.name].outcome
        if exercise.name in _verdicts
        else "not attempted"
        for exercise in BY_LESSON[lesson]
    }
    solved = list(outcomes.values()).count("right")
    text = "\n".join(f"{name}: {TITLES[outcome].lower()}" for name, outcome in outcomes.items())
    title = f"Lesson {lesson:02}: {solved} of {len(outcomes)} solved"
    _show(Message(title, text, GREEN if solved == len(outcomes) else BLUE))


def _exercise(function: object) -> Exercise:
    name = function if isinstance(function, str) else getattr(function, "__name__", None)
    if name is None:
        raise InputError("Pass the function itself, with no brackets: check(count_windows).")
    if name not in EXERCISES:
        raise InputError(f"No exercise is called {name!r}. Keep the name that the lesson gave it.")
    return EXERCISES[name]


def _show(message: Message) -> None:
    from IPython.display import display

    display(message)  # type: ignore[no-untyped-call]


@contextmanager
def _time_limit() -> Iterator[None]:
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield  # no alarm here; the notebook's stop button does the job
        return

    def stop(*_: object) -> None:
        raise _OutOfTime

    previous = signal.signal(signal.SIGALRM, stop)
    signal.setitimer(signal.ITIMER_REAL, TIME_LIMIT_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
