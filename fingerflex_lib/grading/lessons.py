"""Grading lesson notebooks: each answer runs in the sandbox, and is judged outside it."""

import base64
import io
import pickle
import zlib
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.grading.answers import Answer, find_answer
from fingerflex_lib.grading.diagnosis import require_success, tidy
from fingerflex_lib.grading.forms import lesson_of
from fingerflex_lib.grading.notebooks import code_cells
from fingerflex_lib.grading.results import HandInError
from fingerflex_lib.grading.rules import Limits
from fingerflex_lib.grading.sandbox import Sandbox
from fingerflex_lib.grading.stage import workplace
from fingerflex_lib.teaching.exercises import BY_LESSON
from fingerflex_lib.teaching.judging import BORROWED, Exercise, Verdict, judge
from fingerflex_lib.teaching.running import MAX_VALUES, Result

SECONDS_AN_EXERCISE = 20.0


def grade_lessons(
    notebooks: Sequence[Path], sandbox: Sandbox, limits: Limits, tools: Path, seed: int
) -> list[dict[str, Any]]:
    """Return a verdict for every exercise of each lesson that was handed in."""
    limits = limits.model_copy(update={"seconds": min(limits.seconds, SECONDS_AN_EXERCISE)})
    verdicts: dict[str, dict[str, Any]] = {}
    for cells in map(code_cells, notebooks):
        lesson = lesson_of(cells)
        for exercise in BY_LESSON[lesson] if lesson is not None else ():
            verdict = _grade(
                exercise, find_answer(cells, exercise.name), sandbox, limits, tools, seed
            )
            if (
                verdict.credit >= verdicts.get(exercise.name, {"credit": 0})["credit"]
            ):  # of two copies
                verdicts[exercise.name] = {
                    "lesson": lesson,
                    "name": exercise.name,
                    **asdict(verdict),
                }
    return list(verdicts.values())


def _grade(
    exercise: Exercise, answer: Answer, sandbox: Sandbox, limits: Limits, tools: Path, seed: int
) -> Verdict:
    if answer.syntax_error:
        return Verdict("raised", answer.syntax_error)
    if not answer.source:
        return Verdict("not attempted", f"The notebook has no function called {exercise.name}.")
    if answer.borrows:
        return BORROWED
    cases = exercise.cases(np.random.default_rng([seed, zlib.crc32(exercise.name.encode())]))
    job = {
        "kind": "exercise",
        "name": exercise.name,
        "answer": answer.source,
        "needs": answer.needs,
    }
    with workplace(sandbox, limits) as place:
        run = place.run_job(
            job | {"cases": base64.b64encode(pickle.dumps(cases)).decode()}, place.home, [tools]
        )
        try:
            require_success(run, place)
            results = [
                Result(
                    _decode(one["value"]),
                    one["error"] and tidy(str(one["error"]), place),
                    bool(one["changed_input"]),
                )
                for one in place.report("results.json")
            ]
            if any("fingerflex_lib" in (result.error or "") for result in results):
                return BORROWED
            return judge(exercise, cases, results)
        except HandInError as error:
            reason = (
                f"It was stopped after {limits.seconds:g} s."
                if error.status == "out of time"
                else str(error)
            )
            return Verdict("raised", reason)
        except (TypeError, ValueError, KeyError, AttributeError, EOFError, RecursionError):
            return Verdict("raised", "It ended without a readable result.")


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
