"""A cell, or a file, that goes wrong costs only what depends on it."""

import json

import pytest

from fingerflex_lib.grading.execution.answers import Answers
from fingerflex_lib.grading.execution.lessons import _known_to_have_run
from fingerflex_lib.grading.intake.reading import code_cells
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.teaching.catalogue import ENTRIES
from tests.helpers import ROOT, notebook

SAMPLES = "def to_samples(t, fs):\n    return round(t * fs * one)"
AVERAGE = "def common_average(ecog):\n    return ecog - ecog.mean(axis=1, keepdims=True)"
BOTH = [f"one = 1\n{SAMPLES}", AVERAGE]
RIGHT = {"to_samples": "right", "common_average": "right"}
TRAPZ = "import numpy as np\none = np.trapz([1, 1])"


def between(cell):
    return {"a.ipynb": notebook(BOTH[0], cell, BOTH[1])}


def from_colab(text):
    return json.dumps(json.loads(text) | {"metadata": {"colab": {"provenance": []}}})


ALL_RIGHT = {
    "hangs": between("while True: pass"),
    "hangs, and catches": between("while True:\n try:\n  while True: pass\n except: pass"),
    "crashes": between("import ctypes; ctypes.string_at(0)"),
    "exits": between("import os; os._exit(0)"),
    "asks": between("name = input()"),
    "memory": between("import numpy; a = numpy.ones(2**31)"),
    "prints": between("print('x' * 10**8)"),
    "out of order": {"a.ipynb": notebook(f"one = two / 2\n{SAMPLES}", AVERAGE, "two = 2")},
    "own file": {"a.ipynb": notebook("one = int(open('n').read())", SAMPLES, AVERAGE), "n": "1"},
    "the data": {"a.ipynb": notebook("one = len(course_data()) / 3", SAMPLES, AVERAGE)},
    "older colab": {"a.ipynb": from_colab(notebook(TRAPZ, SAMPLES, AVERAGE))},
    "a word": between("# truetest_data.mat, predicted_dg\nprint('make_predictions truetest_data')"),
    "bad neighbour": {"a.ipynb": notebook(*BOTH), "b.ipynb": '{"cells": [', "c.py": "def ("},
    "older copy": {
        "a.ipynb": notebook(SAMPLES, "def common_average(e): 0"),
        "b.ipynb": notebook(*BOTH),
    },
    "my work alone": {"my_work.py": "\n".join(BOTH)},
    "whole bundle": {
        "a.ipynb": notebook(*BOTH, "check(to_samples)"),
        "make_predictions.py": (TEMPLATES / "make_predictions.py.txt").read_text("utf-8"),
    },
}
HALF_RIGHT = {
    "needs a failure": ({"a.ipynb": notebook("one = 1 / 0", SAMPLES, AVERAGE)}, "`one = 1 / 0`"),
    "needs a crash": (
        {"a.ipynb": notebook("import os\none = os._exit(1)", SAMPLES, AVERAGE)},
        "It crashed Python",
    ),
    "syntax": ({"a.ipynb": notebook(SAMPLES[:-1], AVERAGE, "check(to_samples)")}, "SyntaxError"),
    "removed name": (
        {"a.ipynb": notebook("import numpy as np; one = np.int(1)", SAMPLES, AVERAGE)},
        "np.int",
    ),
}


@pytest.fixture(scope="module")
def graded(grade_under_each):
    hand_ins = ALL_RIGHT | {name: case[0] for name, case in HALF_RIGHT.items()}
    again = ("hangs", "crashes", "memory", "prints", "own file", "the data")  # the sandbox's part
    return grade_under_each(hand_ins, again, memory_mb=2000)


def marked(result):
    assert (result.form, result.status) == ("lessons", "ok"), result.message
    return {one["name"]: one for one in result.exercises if one["name"] in RIGHT}


@pytest.mark.parametrize("name", ALL_RIGHT)
def test_both_answers_keep_their_credit(graded, name):
    for answers in map(marked, graded[name]):
        assert {key: one["outcome"] for key, one in answers.items()} == RIGHT, answers


@pytest.mark.parametrize("name", HALF_RIGHT)
def test_only_the_answer_that_depends_on_it_is_lost(graded, name):
    (answers,) = map(marked, graded[name])
    assert (answers["to_samples"]["credit"], answers["common_average"]["credit"]) == (0, 1)
    assert HALF_RIGHT[name][1] in answers["to_samples"]["message"]


def test_the_file_that_was_left_out_is_named(graded):
    assert any("b.ipynb" in text for text in graded["bad neighbour"][0].notes)


@pytest.mark.parametrize(
    ("title", "has_run"), [("Right", True), ("Right, but take care", True), ("Error", False)]
)
def test_a_cell_that_passed_shows_that_its_old_names_worked(title, has_run):
    cells = [{"source": TRAPZ, "outputs": [{"text": f"{title}: log_band_power"}]}]
    assert ("trapz" in _known_to_have_run({"cells": cells})) == has_run


def test_an_answer_needs_what_was_awaited_for_it():
    answers = Answers(["import asyncio", "one = await asyncio.sleep(0, 1)", "two = 2", SAMPLES])
    assert [one.cell for one in answers.needs("to_samples")] == [1, 2, 4]


@pytest.mark.parametrize("folder", ["notebooks", "solutions"])
def test_each_notebook_is_asked_for_its_own_lesson_and_no_other(folder):
    for path in sorted(ROOT.glob(f"{folder}/??_*.ipynb")):
        own = {one.lesson for one in ENTRIES.values()} & {int(path.name[:2])}
        assert Answers(code_cells(path)).lessons == own, path.name
