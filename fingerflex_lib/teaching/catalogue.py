"""Every function that a student writes, by name: its lesson, its check and its stand-in.

The build writes one file a lesson, in notebooks/catalogue. It lists the lesson's functions, and
holds the code that declares their checks, which is run only when one of them is needed.
"""

import inspect
import json
import os
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.checks.exercise import Exercise, Function
from fingerflex_lib.teaching.checks.running import stand_in_for
from fingerflex_lib.teaching.tasks.task import Task

FORMAT, FOLDER_NAME = 2, "catalogue"
VARIABLE = "FINGERFLEX_CATALOGUE"  # by which the build gives its kernels a course's own checks
HERE = Path(__file__).resolve().parent
# The students' notebooks: inside an installed package, or else in the checkout.
NOTEBOOKS = HERE / "notebooks" if (HERE / "notebooks").is_dir() else HERE.parents[1] / "notebooks"
SOURCES = NOTEBOOKS.with_name("solutions")  # which a class's wheel lacks
DECLARED = "__declared__"  # where a lesson's namespace keeps its checks, by name

Check = Exercise | Task
Record = dict[str, Any]  # one lesson's file
Records = dict[str, Record]  # by the lesson's name
Value = TypeVar("Value")
NEW = 99  # the lesson of what an author has just declared, until `my_progress` names it


@dataclass(frozen=True)
class CatalogueEntry:
    """What is known of a function without running its lesson's code."""

    name: str
    lesson: int
    parameters: str
    is_task: bool
    together: Sequence[str]  # those that are judged as one, under the name of the last
    built_on: Sequence[str]  # what an answer will call, to say what lies ahead before it is written
    probes: Sequence[str]
    points: float | None = None
    secret: bool = False


def entries_of(check: Check, lesson: int) -> list[CatalogueEntry]:
    """Describe each function of an exercise or a task."""
    is_task = isinstance(check, Task)
    functions = check.functions if isinstance(check, Task) else [check.solution]
    together = [function.__name__ for function in functions]
    probes = [] if isinstance(check, Task) else list(check.probes)
    entries = []
    for name, function in zip(together, functions, strict=True):
        parameters = inspect.signature(function).parameters.values()
        listed = ", ".join(str(one.replace(annotation=one.empty)) for one in parameters)
        built_on = list(check.built_on) if name == check.name else []
        facts = together, built_on, probes, check.points, getattr(check, "secret", False)
        entries.append(CatalogueEntry(name, lesson, listed, is_task, *facts))
    return entries


def read_record(path: Path) -> Record:
    """Read one lesson's file."""
    try:
        record: Record = json.loads(path.read_bytes())
    except ValueError:
        raise InputError(f"{path} is damaged. Delete it, and build or install again.") from None
    if record["format"] > FORMAT:
        raise InputError(f"{path} was built by a newer Fingerflex. Upgrade Fingerflex.")
    return record


def read_all(file: Path | None = None) -> Records:
    """Read the one file in which a course keeps its own catalogue, or with none, the kit's."""
    if file:
        return dict(read_record(file)["lessons"])
    return {one.stem: read_record(one) for one in sorted(NOTEBOOKS.glob(f"{FOLDER_NAME}/*.json"))}


def as_files(records: Records) -> dict[str, bytes]:
    """Return each lesson's file, by its name in the folder of notebooks."""
    texts = {name: json.dumps(record, indent=1) + "\n" for name, record in records.items()}
    return {f"{FOLDER_NAME}/{name}.json": text.encode() for name, text in texts.items()}


def for_students(record: Record) -> Record:
    """Leave out the model answers, and the code of any secret exercise."""
    kept = ("format", "lesson", "functions", "heavy", "published", "earlier", "code")
    return {key: record[key] for key in kept} | dict(record.get("public", {}))


RECORDS: dict[int, Record] = {}
LESSONS: list[int] = []
# In the course's order. Within a lesson, the exercises come before the tasks.
ENTRIES: dict[str, CatalogueEntry] = {}
_checks: dict[str, Check] = {}
_forgetters: list[Callable[[], None]] = [RECORDS.clear, ENTRIES.clear, _checks.clear]
_loading = threading.RLock()  # the grader's threads share the checks


def switch_to(file: Path | None) -> None:
    """Put a course's own catalogue in force, or with None, the kit's."""
    records = {record["lesson"]: record for record in read_all(file).values()}
    with _loading:
        if records != RECORDS:
            for forget in _forgetters:
                forget()
            RECORDS.update(records)
            LESSONS[:] = sorted(records)
            functions = (one for number in LESSONS for one in records[number]["functions"])
            ENTRIES.update({one["name"]: CatalogueEntry(**one) for one in functions})


def cached(function: Callable[..., Value]) -> Callable[..., Value]:
    """Remember a function's results for as long as this catalogue is in force."""
    remembering = cache(function)
    _forgetters.append(remembering.cache_clear)
    return remembering


switch_to(Path(os.environ[VARIABLE]) if os.environ.get(VARIABLE) else None)


def exercises(lesson: int | None = None) -> list[str]:
    """List the exercises of one lesson, or of them all."""
    return [name for name in judged(lesson) if not ENTRIES[name].is_task]


def tasks(lesson: int | None = None) -> list[str]:
    """List the tasks of one lesson, or of them all. A pair goes by its second function's name."""
    return [name for name in judged(lesson) if ENTRIES[name].is_task]


def judged(lesson: int | None = None) -> list[str]:
    """List the exercises and the tasks."""
    entries = (one for one in ENTRIES.values() if lesson in (None, one.lesson))
    return [one.name for one in entries if one.name == one.together[-1]]


def name_of(function: object) -> str:
    """Return the name of a function that the course asks for. It may be given by that name."""
    name = function if isinstance(function, str) else getattr(function, "__name__", None)
    if name is None:
        raise InputError("Pass the function itself, with no brackets after its name.")
    if name not in ENTRIES and (near := get_close_matches(name, ENTRIES, 1, 0.85)):
        raise InputError(f"No exercise is called {name!r}. Did you mean {near[0]!r}?")
    if name not in ENTRIES:
        raise InputError(
            f"No exercise is called {name!r}. Keep the name that the lesson gave it, after `def`: "
            "a lambda, or a second name for a function, cannot be kept in my_work.py."
        )
    return str(name)


def functions_of(name: str) -> list[str]:
    """List the functions that are judged together with this one, in the lesson's order."""
    return list(ENTRIES[name].together)


def judged_as(name: str) -> str:
    """Return the name of the exercise or task that this function belongs to."""
    return ENTRIES[name].together[-1]


def check_of(name: str) -> Check:
    """Return the exercise or task that this function is judged by."""
    with _loading:
        if judged_as(name) not in _checks:
            record = RECORDS[ENTRIES[name].lesson]
            earlier = {one: reference_of(one) for one in record["earlier"]}
            for one, check in run_declarations(record, earlier).items():
                _checks.setdefault(one, check)
        return _checks[judged_as(name)]


def run_declarations(record: Record, earlier: Mapping[str, Function]) -> dict[str, Check]:
    """Run a lesson's code, given the `earlier` lessons' functions that it calls."""
    # A name within the library, so that an answer that calls this code is seen to borrow it.
    label, text = f"{__name__}.lesson_{record['lesson']:02}", "\n".join(record["code"])
    checks: dict[str, Check] = {}
    exec(compile(text, label, "exec"), {"__name__": label, DECLARED: checks, **earlier})
    return checks


def put_in_force(check: Check, beside: Iterable[str]) -> None:
    """Use a check that an author has just declared in Jupyter, in place of what was built.

    It is of the same lesson as those declared `beside` it. If all are new, so is the lesson.
    """
    known = (ENTRIES[name].lesson for name in (check.name, *beside) if name in ENTRIES)
    ENTRIES.update({one.name: one for one in entries_of(check, next(known, NEW))})
    _checks[check.name] = check


def number_the_new(lesson: int) -> None:
    """Say which lesson the author's new checks belong to."""
    ENTRIES.update(
        {n: replace(one, lesson=lesson) for n, one in ENTRIES.items() if one.lesson == NEW}
    )


def reference_of(name: str) -> Function:
    """Return what does this function's work until the student's own is right."""
    return reference_in(check_of(name), name)


def reference_in(check: Check, name: str) -> Function:
    """An exercise's solution stands in for it. A task's does not, since it would earn the marks."""
    if isinstance(check, Exercise):
        return check.solution
    return check.stand_ins[[function.__name__ for function in check.functions].index(name)]


def stand_in(name: str) -> Function:
    """Return the stand-in, which takes the same arguments as the student's function."""
    return stand_in_for(name, ENTRIES[name].parameters, lambda *case: reference_of(name)(*case))


def with_lessons(names: list[str]) -> list[str]:
    """Return one line for each lesson that these names belong to."""
    by_lesson: dict[int, list[str]] = {}
    for one in (one for one in ENTRIES.values() if one.name in names):
        by_lesson.setdefault(one.lesson, []).append(one.name)
    return [f"lesson {lesson:02}: {', '.join(group)}" for lesson, group in by_lesson.items()]
