"""What `fingerflex_lib.teaching` is to a lesson in the sandbox: its tools, without its judges."""

import importlib
import pickle
import sys
from collections.abc import Callable
from functools import cache, partial
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING or __name__.startswith("fingerflex_lib."):
    from fingerflex_lib.teaching.checks import running
else:
    from . import running  # the grader puts a copy here

__all__ = ["LessonTools", "running"]

TEACHING = "fingerflex_lib.teaching"
# In a notebook these tools are the library's, so an answer that calls one is seen to call it.
globals()["__name__"] = TEACHING
PARTS = Path(__file__).with_name("teaching")  # copies of the few modules that judge nothing
Function = Callable[..., Any]


class LessonTools:
    """`use` and `from_my_work` as the notebook has them, but told by the grader what to return."""

    def __init__(self, job: dict[str, Any], packed: dict[str, bytes]) -> None:
        self.job, self.packed = job, packed
        self.my_work = sys.modules["my_work"] = ModuleType("my_work")
        self.stand_ins = {
            name: running.stand_in_for(name, parameters, partial(self._stand_in, name))
            for name, parameters in job["parameters"].items()
        }
        vars(self.my_work).update(self.stand_ins, __file__=str(Path("my_work.py").absolute()))
        self._unpacked = cache(pickle.loads)  # they were written by the grader

    def by_name(self) -> dict[str, Any]:
        idle = ("check", "hint", "keep_in_drive", "my_progress", "finished_work")
        own = (self.use, self.from_my_work, self.course_data, self.cursor_data)
        return dict.fromkeys(idle, _do_nothing) | {tool.__name__: tool for tool in own}

    def offer_as_teaching(self) -> None:
        sys.meta_path.insert(0, _Teaching(self.by_name()))

    def use(self, function: Function) -> Function:
        depth = self.job["depths"].get(getattr(function, "__name__", None))
        if depth is None or hasattr(function, "stands_in_for"):
            return function
        conformed = running.with_arrays(function, depth)
        vars(conformed)["as_written"] = function
        return conformed

    def from_my_work(self, *names: Any) -> Any:
        found = [self.use(getattr(self.my_work, getattr(one, "__name__", one))) for one in names]
        return found[0] if len(found) == 1 else tuple(found)

    def course_data(self) -> list[Any]:
        subject = importlib.import_module("fingerflex_lib").Subject
        if not self.job["subjects"]:
            raise RuntimeError("no answer needs the data, so the grader has not loaded it")
        return [
            subject(**facts, **{part: np.load(file, "c") for part, file in files.items()})
            for facts, files in self.job["subjects"]
        ]

    def cursor_data(self) -> Any:
        simulate = importlib.import_module("fingerflex_lib.closed_loop").simulate_session
        return simulate(n_trials=80, side=6)

    def _stand_in(self, name: str, *arguments: Any) -> Any:
        if name not in self.packed:
            raise NameError(f"name {name!r} is not defined")
        return self._unpacked(self.packed[name])(*arguments)


def _do_nothing(*_: object, **__: object) -> None:
    pass


class _Teaching(Loader):
    """Finds the package and its modules. Whatever in them only draws or prints does nothing."""

    def __init__(self, tools: dict[str, Any]) -> None:
        self.tools = tools

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if not f"{name}.".startswith(f"{TEACHING}."):
            return None
        # Only the last name counts here, so a part is found with its room or without.
        real = PathFinder.find_spec(name, [str(PARTS)])
        return real or ModuleSpec(name, self, is_package=True)

    def exec_module(self, module: ModuleType) -> None:
        def find(name: str) -> Any:
            if name.startswith("__") or (PARTS / f"{name}.py").exists():
                raise AttributeError(name)
            return _do_nothing

        vars(module).update(self.tools, __getattr__=find)
