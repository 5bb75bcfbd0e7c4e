"""Running one answer in the sandbox, and reading back the plain results."""

import base64
import io
import pickle
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import cloudpickle
import numpy as np

from fingerflex_lib import teaching
from fingerflex_lib.grading.course.rules import Limits
from fingerflex_lib.grading.execution.answers import Answer
from fingerflex_lib.grading.execution.diagnosis import require_success, tidy
from fingerflex_lib.grading.execution.sandbox import Sandbox
from fingerflex_lib.grading.execution.stage import Workplace, workplace
from fingerflex_lib.grading.judgement import HandInError
from fingerflex_lib.teaching.catalogue import reference_of
from fingerflex_lib.teaching.exercise import Case
from fingerflex_lib.teaching.parameters import PARAMETERS
from fingerflex_lib.teaching.running import MAX_VALUES, Result

_packing = threading.Lock()


@dataclass(frozen=True)
class WayToRun:
    """One way to run an answer. With no source, it is the one in `my_work`."""

    answer: Answer
    my_work: str = ""
    stand_ins: frozenset[str] = frozenset()  # these take the place of any in `my_work`


@dataclass(frozen=True)
class AnswerRunner:
    """The sandbox, and the folders with the runner: one with the library, and one without."""

    sandbox: Sandbox
    limits: Limits
    kit: Path
    bare: Path

    def run(
        self, name: str, attempt: WayToRun, cases: Sequence[Case], seconds: float
    ) -> list[Result]:
        """Return a result for each case, or raise HandInError."""
        answer, seconds = attempt.answer, min(self.limits.seconds, seconds)
        code = "".join([answer.source, *answer.needs, attempt.my_work])
        tools = self.kit if attempt.stand_ins or "fingerflex_lib" in code else self.bare
        job = {
            "kind": "exercise",
            "name": name,
            "answer": answer.source,
            "needs": answer.needs,
            "earlier": sorted(answer.earlier),
            "my_work": attempt.my_work,
        }
        stand_ins = {one: (PARAMETERS[one], _packed(one)) for one in attempt.stand_ins}
        with workplace(self.sandbox, self.limits.model_copy(update={"seconds": seconds})) as place:
            (given := place.home / "given.pkl").write_bytes(pickle.dumps((cases, stand_ins)))
            run = place.run_job(job | {"given": str(given)}, place.home, [tools])
            if run.stopped == "out of time":
                raise HandInError(run.stopped, f"It was stopped after {seconds:g} s.")
            require_success(run, place)
            return _read_results(place, len(cases))


class _Packer(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, value: Any) -> Any:
        """A cached function would go by its name, which means nothing in the sandbox."""
        if hasattr(value, "cache_info") and value.__module__.startswith(teaching.__name__):
            return cache, (value.__wrapped__,)
        return super().reducer_override(value)


@cache
def _packed(name: str) -> bytes:
    """The judges are not in the sandbox, so a stand-in travels as its code, and alone."""
    with _packing:
        cloudpickle.register_pickle_by_value(teaching)
        try:
            _Packer(buffer := io.BytesIO()).dump(reference_of(name))
            return buffer.getvalue()
        finally:
            cloudpickle.unregister_pickle_by_value(teaching)


def _read_results(place: Workplace, count: int) -> list[Result]:
    try:
        return [
            Result(
                _decode(one["value"]),
                one["error"] and tidy(str(one["error"]), place),
                bool(one["changed_input"]),
                tidy(str(one["line"]), place),
                tuple(map(str, one["calls"])),
                tuple(map(str, one["borrowed"])),
            )
            for one, _ in zip(place.report("results.json"), range(count), strict=True)
        ]
    except (TypeError, ValueError, KeyError, AttributeError, EOFError, RecursionError):
        raise HandInError("no output", "It ended without a readable result.") from None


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
