"""exercise, task and mistake: how a lesson's source declares its checks."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.checks.exercise import Exercise, Function, Mistake
from fingerflex_lib.teaching.checks.running import scope_of
from fingerflex_lib.teaching.tasks.task import Task

Declared = TypeVar("Declared", Exercise, Task)


def exercise(
    solution: Function,
    *,
    hints: Sequence[str] = (),
    also: Sequence[Function] = (),
    accept: Function | None = None,
    same: Function | None = None,
    otherwise: str = "",
    probes: Mapping[str, Function] | None = None,
    built_on: Sequence[str] = (),
    points: float | None = None,
    secret: bool = False,
) -> Callable[[Function], Exercise]:
    """Make an exercise of a function. This decorates `cases(rng)`, which yields its arguments.

    Parameters
    ----------
    solution : function
        An answer is right if it returns what this does. It is the stand-in too.
    hints : list of str
        Shown one at a time.
    also : list of functions
        Other right answers, whose results differ from the solution's.
    accept : function, optional
        Where there are too many of those to list, `accept(value, *case)` says which are right.
    same : function, optional
        `same(value, other, *case)` says whether two values differ only as right answers may, so
        that a mistake is known in any style.
    otherwise : str
        A reminder of the task, for when no cause is found. It should never guess at one.
    probes : dict of functions, optional
        Simple functions that take the place of those of these names while an answer is tried, so
        that it is judged on its own.
    built_on : list of str
        The earlier exercises that every answer will call.
    points : float, optional
        By default, what `course.toml` gives any exercise.
    secret : bool
        Students then get some inputs with their results, and no code. The grader draws others.
    """
    solution = inspect.unwrap(solution)
    for name, probe in (probes or {}).items():
        probe.__qualname__ = name  # an error in a call then names what the student called

    def declare(cases: Function) -> Exercise:
        terms = hints, also, accept, same, otherwise, probes or {}, built_on, points, secret
        return _declared(Exercise(solution, cases, *terms), cases)

    return declare


def task(
    *functions: Function, stand_ins: Sequence[Function], **terms: Any
) -> Callable[[Function], Task]:
    """Make a task of a function, or of a pair that trains and predicts.

    This decorates `round(material)`, which returns the `Round` for one subject.

    Parameters
    ----------
    *functions : functions
        The lesson's own, which give the names and the parameters. Students never get their code.
    stand_ins : list of functions
        One for each, to keep a lesson running.
    **terms
        The other fields of `fingerflex_lib.teaching.tasks.Task`: the hints, and what passes.
    """

    def declare(round_of: Function) -> Task:
        own = [inspect.unwrap(function) for function in functions]
        return _declared(Task(own, stand_ins, round_of, **terms), round_of)

    return declare


def mistake(
    solution: Function, advice: str, *, name: str = "", raises: str | None = None
) -> Mistake:
    """Add a known mistake to an exercise. This decorates a function that makes the mistake.

    The result's `also` decorates another way of making it. Its `sign` decorates a test of
    `(value, *case)`, for a mistake that is made in too many ways to list.

    Parameters
    ----------
    solution : function
        The exercise's own.
    advice : str
        What is wrong, and what to do.
    name : str
        By default the decorated function's, with spaces for its underscores.
    raises : str, optional
        A regular expression for an error that only this mistake causes.
    """
    declared = scope_of(solution).get(catalogue.DECLARED, {})
    if not isinstance(check := declared.get(solution.__name__), Exercise):
        raise InputError(f"Declare {solution.__name__} with @exercise before its mistakes.")
    return check.mistake(advice, name=name, raises=raises)


def _declared(check: Declared, decorated: Function) -> Declared:
    scope = decorated.__globals__
    scope.setdefault(catalogue.DECLARED, {})[check.name] = check
    if scope["__name__"] == "__main__":  # the source is being run in its author's Jupyter
        catalogue.put_in_force(check, beside=scope[catalogue.DECLARED])
    return check
