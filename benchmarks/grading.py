"""Time the grader on full-size simulated data.

python benchmarks/grading.py [--hand-ins 100] [--otter PATH_TO_THE_OTTER_COMMAND]
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np

import fingerflex_lib as ff
from fingerflex_lib.grading.course import create_course
from fingerflex_lib.grading.pages import TEMPLATES

ANSWER = "def count_windows(n, length, step):\n    return max(0, (n - length) // step + 1)"
OTTER_TEST = """\
from otter.test_files import test_case
OK_FORMAT, name = False, "q1"

@test_case(points=1)
def test_counts(count_windows):
    assert [count_windows(n, 100, 50) for n in (300_000, 147_500, 20)] == [5999, 2949, 0]
"""
NOTEBOOKS = 10


def timed(command: Sequence[object], **options: object) -> tuple[float, str]:
    start = time.perf_counter()
    printed = subprocess.check_output(list(map(str, command)), text=True, **options)  # type: ignore[call-overload]
    return time.perf_counter() - start, printed


def grade(course: Path, hand_ins: Path, jobs: int) -> tuple[float, list[dict[str, float]]]:
    shutil.rmtree(course / "results", ignore_errors=True)
    command = [sys.executable, "-m", "fingerflex_lib", "course", "grade", course, hand_ins]
    seconds, printed = timed([*command, "--json", "--jobs", jobs])
    results = json.loads(printed)["results"]
    assert {result["status"] for result in results} == {"ok"}
    return seconds, results


def programs(root: Path, count: int) -> None:
    model = ff.Cohort.train(ff.simulate()).save(root / "model.npz")
    baseline = (TEMPLATES / "make_predictions.py.txt").read_text()
    trivial = "def make_predictions(ecog):\n    return [e[:, :5] * 1.0 for e in ecog]"
    for kind, source, copies in (("baseline", baseline, count), ("trivial", trivial, 20)):
        for number in range(copies):
            (folder := root / kind / f"team {number}").mkdir(parents=True)
            (folder / "make_predictions.py").write_text(source)
            shutil.copy(model, folder)
    seconds, results = grade(root / "course", root / "baseline", jobs=2)
    own = np.mean([result["seconds"] for result in results])
    print(
        f"{count} baseline hand-ins, two at a time: {seconds:.0f} s; each program ran {own:.1f} s"
    )
    seconds, _ = grade(root / "course", root / "trivial", jobs=1)
    print(f"Overhead, as the whole time for a program that does nothing: {seconds / 20:.2f} s each")


def notebooks(root: Path, otter: str | None) -> None:
    cell: dict[str, object] = {
        "cell_type": "code",
        "source": ANSWER,
        "metadata": {},
        "outputs": [],
        "execution_count": None,
    }
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {
        "cells": [cell],
        "metadata": {"kernelspec": kernel},
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    (folder := root / "notebooks").mkdir()
    for number in range(NOTEBOOKS):
        (folder / f"{number}.ipynb").write_text(json.dumps(notebook))
    ours = grade(root / "course", folder, jobs=1)[0] / NOTEBOOKS
    print(f"A notebook with one exercise, {NOTEBOOKS} in turn: {ours:.2f} s each, sandboxed")
    if otter:
        (root / "tests").mkdir()
        (root / "tests/q1.py").write_text(OTTER_TEST)
        path = f"{Path(otter).parent}{os.pathsep}{os.environ['PATH']}"
        runs = [
            timed([otter, "check", file], cwd=root, env=os.environ | {"PATH": path})
            for file in folder.iterdir()
        ]
        assert all("All tests passed" in printed for _, printed in runs)
        theirs = np.mean([seconds for seconds, _ in runs])
        print(f"otter check, with no sandbox: {theirs:.2f} s each, {theirs / ours:.1f} times ours")


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the grader.")
    parser.add_argument("--hand-ins", type=int, default=100)
    parser.add_argument("--otter", default=shutil.which("otter"))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        create_course(Path(scratch, "course"), ff.simulate())
        programs(Path(scratch), options.hand_ins)
        notebooks(Path(scratch), options.otter)


if __name__ == "__main__":
    main()
