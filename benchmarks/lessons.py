"""How long a learner waits: for a lesson, for a slider, for a check, and for the cursor report.

python benchmarks/lessons.py
"""

import ast
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import psutil
from speed import best_time

import fingerflex_lib as ff
from fingerflex_lib.closed_loop import analyse, save_session, simulate_session
from fingerflex_lib.teaching import cursor_lessons, hand, widgets
from fingerflex_lib.teaching.checking import evaluate
from fingerflex_lib.teaching.exercises import EXERCISES


def whole_lessons() -> None:
    """Run each solution in a new folder and kernel, with the practice data already cached."""
    ff.simulate()
    for path in sorted(Path(__file__).parents[1].glob("solutions/*.ipynb")):
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "jupyter", "execute", shutil.copy(path, folder)]
            run = partial(subprocess.run, command, check=True, capture_output=True)
            print(f"{path.stem}: {best_time(run, repeats=1):.0f} s", flush=True)


def sliders() -> None:
    s = ff.simulate()[0]
    glove = s.require("train_glove")
    actual = glove[::50]
    decoded = actual + np.random.default_rng(0).normal(size=actual.shape)
    explorers = {
        "signal": widgets.signal_browser(s),
        "notch": widgets.notch_explorer(s),
        "band": widgets.band_explorer(s, 0, 0),
        "history": widgets.history_explorer(s, decoded, actual),
        "smoothing": widgets.smoothing_explorer(s, decoded, actual),
        "gate": widgets.gate_explorer(s, decoded, actual, np.ones_like(actual), np.zeros(5)),
        "hand": hand.hand_explorer(s, glove, glove),
        "controller": cursor_lessons.controller_explorer(),
        "coupling": cursor_lessons.coupling_explorer(analyse(simulate_session(0, 20, 4))),
    }
    for name, explorer in explorers.items():
        last = {key: slider.values[-1] for key, slider in explorer.sliders.items()}
        seconds = max(best_time(partial(explorer.picture, **values), 3) for values in ({}, last))
        print(f"{name} sliders: {1000 * seconds:.0f} ms")


def checks() -> None:
    scope: dict[str, Any] = {}
    for path in sorted(Path(__file__).parents[1].glob("solutions/*.py")):
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            wanted = isinstance(
                node, ast.Import | ast.ImportFrom
            ) and "make_pred" not in ast.unparse(node)
            wanted = wanted and "my_features" not in ast.unparse(node)
            is_new = isinstance(node, ast.FunctionDef) and node.name in set(EXERCISES) - set(scope)
            if wanted or is_new or ast.unparse(node).startswith("BANDS ="):
                exec(ast.unparse(node), scope)
    answers: dict[str, Callable[..., Any]] = {name: scope[name] for name in EXERCISES}
    seconds = {name: best_time(partial(evaluate, answer), 1) for name, answer in answers.items()}
    assert {evaluate(answer).outcome for answer in answers.values()} == {"right"}
    print(f"The slowest of {len(seconds)} checks: {max(seconds.values()):.2f} s")


def cursor_report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = save_session(Path(folder, "patient.mat"), simulate_session())
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(
            [sys.executable, "-m", "fingerflex_lib", "cursor", "report", str(path), "--out", folder]
        )
        while process.poll() is None:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.02)
    print(
        f"cursor report, 64 channels and 100 trials: {time.perf_counter() - start:.0f} s, "
        f"{peak / 1e6:.0f} MB"
    )


if __name__ == "__main__":
    whole_lessons()
    sliders()
    checks()
    cursor_report()
