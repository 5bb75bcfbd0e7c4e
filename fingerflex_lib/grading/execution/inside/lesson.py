"""Running a lesson one statement at a time, and trying its answers where the student checked them.

The grader times each step. It ends the whole process if one overruns, since nothing gentler stops
every loop, and starts again without that step.
"""

import base64
import io
import json
import linecache
import os
import pickle
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from .lesson_tools import LessonTools, running
from .remarks import remark
from .shell import start_shell

Step = dict[str, Any]


class _LessonRun:
    def __init__(self, job: dict[str, Any], out: Path) -> None:
        self.job, self.out, self.shell = job, out, start_shell()
        self.cases, packed = pickle.loads(out.with_name("given.pkl").read_bytes())  # the grader's
        self.tools = LessonTools(job, packed)
        self.tools.offer_as_teaching()
        self.scope = self.shell.user_ns
        self.scope.update(self.tools.by_name(), fs=1000.0)  # for those who tidied the set-up away
        self.early: list[Step] = []

    def take(self, step: Step) -> None:
        (self.out / "step.json").write_text(json.dumps([step["number"], step["seconds"]]))
        self._replace()
        if "name" in step:
            self._try(step)
        elif error := self._run(step):
            remark("failed step", str(step["number"]), f"{type(error).__name__}: {error}"[:300])
            self.early += [step] * isinstance(error, NameError)

    def _run(self, step: Step) -> BaseException | None:
        label, source = f"statement {step['number']}", step["source"]
        if not step["is_my_work"]:
            return self.shell.run(source, label)
        linecache.cache[label] = (len(source), None, source.splitlines(True), label)  # to quote it
        try:
            exec(compile(source, label, "exec"), vars(self.tools.my_work))
        except (Exception, SystemExit) as error:
            return error
        return None

    def _replace(self) -> None:
        """Do what `use` does in a notebook for an earlier answer that is not right."""
        for name in self.job["stand_ins"]:
            setattr(self.tools.my_work, name, self.tools.stand_ins[name])
        for name in self.job["replaced"]:
            self.scope[name] = self.tools.from_my_work(name)

    def _try(self, step: Step) -> None:
        functions = [self.scope.get(name) for name in step["functions"]]
        results = []
        if all(callable(one) and not hasattr(one, "stands_in_for") for one in functions):
            function = self.scope[name := step["name"]]
            function = getattr(function, "as_written", function)
            cases, probes = self.cases[name][0], pickle.loads(self.cases[name][1])
            # An earlier answer may be faulty, so the lesson's keywords come before that one's.
            with running.swapped(running.scope_of(function), dict.fromkeys(probes)):
                tried = running.run_answer(function, step["functions"], cases, probes)
            if probes and any("keyword" in (one.error or "") for one in tried):
                tried = running.run_answer(function, step["functions"], cases, probes)
            results = list(map(asdict, tried))
        text = json.dumps(results, default=encode_array)
        (self.out / f"try_{step['number']}.json").write_text(text)


def run_lesson(job: dict[str, Any], out: Path) -> None:
    """Take the steps in order. The last ones see the notebook as it is at its end."""
    for stream in (sys.stdout, sys.stderr):  # printing costs no marks in a notebook
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    lesson = _LessonRun(job, out)
    for step in job["steps"][: job["n_first"]]:
        lesson.take(step)
    # Students run cells out of order, so a line may need a name from further down.
    for step in lesson.early + job["steps"][job["n_first"] :]:
        lesson.take(step)
    (out / "step.json").write_text(json.dumps("end"))


def encode_array(array: Any) -> dict[str, str]:
    np.save(buffer := io.BytesIO(), array, allow_pickle=False)
    return {"npy": base64.b64encode(buffer.getvalue()).decode()}
