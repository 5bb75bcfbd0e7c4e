"""However an answer is written, the notebook, the saved copy and the grader compute the same."""

import builtins
import keyword
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from fingerflex_lib.teaching.own_work import collecting
from tests.helpers import notebook
from tests.teaching.conftest import SET_UP

WORK = Path("my_work.py")
# It is right only if the style's expression is 1.
ANSWER = "def count_windows(n, a, b):\n    return 0 if n < a else (n - a) // b + ({})"
DATACLASS = "from dataclasses import dataclass\n@dataclass\nclass Unit:\n    size: 'int' = 0"
# Each is some cells, and then an expression.
STYLES = {
    "constant": ["ONE = 1", "ONE"],
    "added to": ["ONE = -1", "ONE += 1", "ONE += 1", "ONE"],
    "underscores": ["__one = 1", "__one"],
    "semicolon": ["ONE = 1; other = 2", "ONE"],
    "unpacked": ["ONE, two = 1, 2", "ONE"],
    "annotated": ["ONE: int = 1", "ONE"],
    "appended": ["more = []", "more.append(1)", "print(more, course_data)", "sum(more)"],
    "looked at": ["P = {'a': 1}", "P.get(len(open('seen', 'w').name))", "P['a']"],
    "dictionary": ["cfg = {}\ncfg['é'] = (1, 2.5, np.inf)", "cfg['é'][0]"],
    "filled in place": ["W = np.zeros((2, 2))", "np.fill_diagonal(W, 1)", "int(W[1, 1])"],
    "loop": ["total = 0\nfor k in range(2):\n    total += k", "total"],
    "comprehension": ["k = 5\nks = [k for k in range(2)]", "ks[1] * k // 5"],
    "perhaps": ["ONE = 1", "if ONE > 5:\n    ONE = 7", "ONE"],
    "redefined": [
        "def one(): return 0",
        "def one(): return 2 * half()",
        "half = lambda: 0.5",
        "int(one())",
    ],
    "second name": ["def unit(): return 1\none = unit", "def unit(): return 0", "one()"],
    "default": ["w = 1\ndef one(w=w): return w", "for w in (5, 9): pass", "one()"],
    "default, changed": ["P = [0]\ndef one(p=P): return p[0]", "P[0] = 1", "P = [7]", "one()"],
    "closure": ["def make(k): return lambda: k\none = make(1)", "one()"],
    "partial": ["from functools import partial\none = partial(pow, 5)", "one(0)"],
    "recursive": ["def one(n=3): return one(n - 1) if n else 1", "one()"],
    "cached": ["import functools\n@functools.cache\ndef one(): return 1", "one()"],
    "own cache": ["SEEN = {}\ndef one(k): return SEEN.setdefault(k, 1)", "one(9)", "one(n)"],
    "decorator": ["def plus(f): return lambda: f() + 1\n@plus\ndef one(): return 0", "one()"],
    "registered": ["ALL = []\ndef add(f): ALL.append(f)", "@add\ndef one(): return 1", "ALL[0]()"],
    "global": ["def start():\n    global ONE\n    ONE = 1", "start()", "ONE"],
    "class attribute": ["class Smoother:\n    n = 5", "Smoother.n = 1", "Smoother().n"],
    "class's own name": ["n = 1\nclass A:\n    n = n\n    m = n", "n = 4", "A.m"],
    "static": ["class A:\n    @staticmethod\n    def one(): return 1", "A.one()"],
    "subclass": ["class A:\n    one = 1", "class B(A): pass", "class A: pass", "B.one"],
    "dataclass": [DATACLASS, "unit = Unit()", "unit.size = 1", "unit.size"],
    "enum": ["import enum\nclass N(enum.Enum):\n    ONE = 1", "N.ONE.value"],
    "future": ["from __future__ import annotations", "def one(x: Absent = 1): return x", "one()"],
    "rng": ["rng = np.random.default_rng(0)", "x = rng.normal()", "int(rng.integers(1, 2))"],
    "f-string": ["ONE = 1\ndef text(): return f'é{ONE}'", "int(text()[1])"],
    "under if": ["if True:\n    def one():\n        return 1", "one()"],
    "in try": ["try:\n    from math import floor\nexcept ImportError as e: pass", "floor(1.5)"],
    "builtin's name": ["from numpy import max, sign", "int(sign(max([2, 3])))"],
    "star": ["from math import *", "floor(1.5)"],
    "submodule": ["import xml.dom.minidom", "xml.dom.Node.ELEMENT_NODE"],
    "imported as": ["from scipy.special import gamma as g", "int(g(2))"],
    "model": ["from sklearn.svm import SVR\nM = SVR()", "M.set_params(C=1.5)", "int(M.C * 2) - 2"],
    "a later exercise's name": ["def blend(): return 1", "blend()"],
    "timed": ["%%time\nONE = 1", "ONE"],
    "among magics": ["%pwd\nONE = 1\n%pwd", "ONE"],
    "failed half-way": ["A = B = 0", "A = 1\n1 / 0\nB = 5", "A + B"],
    "failed itself": ["ONE = 1", "ONE = absent", "this is not Python", "ONE"],
}


def play(cell, style):
    *cells, expression = style
    for source in cells:
        cell.shell.run_cell(source, store_history=True)  # some fail on purpose
    return cell(f"{ANSWER.format(expression)}\ncheck(count_windows)")


def with_every_name_taken(style):
    """A file in which another lesson has given each of the style's names to something else."""
    words = {word for text in style for word in re.findall(r"[^\W\d]\w*", text)}
    names = sorted(words - {*dir(builtins), *keyword.kwlist, "blend"})
    return "".join(f"{name} = 'taken'\n" for name in names if not name.endswith("__")), names


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
def test_the_saved_copy_computes_what_the_notebook_does(cell, style):
    text, taken = with_every_name_taken(style)
    WORK.write_text(text, "utf-8")
    cell("unrelated = 7")
    assert "Kept in my_work.py" in play(cell, style)
    cell('used, work = use(count_windows), finished_work("count_windows")')
    alone = runpy.run_path(str(WORK))
    saved = cell["used"], cell["work"].count_windows, alone["count_windows"]
    assert [one(300_000, 100, 50) for one in (cell["count_windows"], *saved)] == [5999] * 4
    assert not {"unrelated", "blend", "max", "check"} & set(alone)
    assert {alone[name] for name in set(taken) - {"annotations"} if name in alone} <= {"taken"}
    before = WORK.read_text("utf-8")
    assert "Kept in" in cell("check(count_windows)") and WORK.read_text("utf-8") == before


@pytest.mark.slow
def test_the_grader_agrees_from_the_notebook_and_from_the_file(cell, grade_all, sandboxed):
    hand_ins = {}
    for name in STYLES:
        *cells, expression = STYLES[name]
        cell.restart()
        WORK.write_text(with_every_name_taken(STYLES[name])[0], "utf-8")
        play(cell, STYLES[name])
        answer = f"{ANSWER.format(expression)}\ncheck(count_windows)"
        hand_ins[f"file {name}"] = {"my_work.py": WORK.read_text("utf-8")}
        hand_ins[f"notebook {name}"] = {"03.ipynb": notebook(SET_UP, *cells, answer)}
    credited = {
        name: [one["name"] for one in result.exercises if one["credit"]]
        for name, result in grade_all(hand_ins).items()
    }
    assert [name for name in credited if credited[name] != ["count_windows"]] == []


def test_it_is_saved_as_it_was_typed(cell):
    typed = "# Why one?\nONE = ( 1 )  # because\n"
    answer = f"# Counts.\n{ANSWER.format('ONE')}\n    # The end.\n"
    cell(f"{typed}print(ONE)\n\n{answer}\ncheck(count_windows)\nONE = 2")
    assert typed in WORK.read_text() and answer in WORK.read_text()
    assert "print" not in WORK.read_text() and "ONE = 2" not in WORK.read_text()


@pytest.mark.parametrize(
    ("style", "said"),
    [
        (["np.save('a.npy', [1])\nx = np.load('a.npy')", "ONE = int(x[0])", "ONE"], "`ONE = 1`"),
        (["def get(): return open('n', 'w').write('1')\nONE = get()", "ONE"], "a file"),
        (["np.save('a.npy', [1])", "def one(w=np.load('a.npy')): return w[0]", "one()"], "a file"),
        (["class A:\n    def __init__(a): open('n', 'w').close()", "x = A()", "bool(x)"], "a file"),
        (["def one(f=from_my_work('to_samples')): return f(1, 1)", "one()"], "needs the notebook"),
        (["ONE = from_my_work('to_samples')(1, 1)", "ONE"], "needs the notebook"),
        (["fs = !echo 1", "int(fs[0])"], "Move `fs`"),
        (["import time\nslow = time.sleep(0.3) or 1", "slow"], "takes over 0.2 s"),
        (["P = [0]\nQ = P", "Q[0] = 1", "P[0]"], "the lines that made `P`"),
        (["globals()['ONE'] = 1", "ONE"], "the code of `ONE`"),
        (["import asyncio\nONE = await asyncio.sleep(0, 1)", "ONE"], "away from the notebook"),
    ],
)
def test_what_cannot_be_carried_is_named(cell, monkeypatch, style, said):
    monkeypatch.setattr(collecting, "MOST_SECONDS", 0.2)
    shown = play(cell, style)
    assert "Right, but NOT kept" in shown and said in shown and not WORK.exists()
    assert "right, but not kept" in cell("my_progress(3)")
    assert said in cell("f = use(count_windows)") and hasattr(cell["f"], "stands_in_for")

    play(cell, ["1"])
    assert "earlier version" in play(cell, style)
    cell.restart()
    assert "An earlier version is in use" in cell('finished_work("count_windows")')


def test_a_wrong_answer_that_reads_the_notebooks_recording_names_it(cell):
    cell("np.save('a.npy', np.ones(9))\necog = np.load('a.npy')")
    shown = play(cell, ["len(ecog)"])
    assert "Not yet" in shown and "`ecog`" in shown


def test_a_name_that_the_notebook_lacks_is_not_taken_from_another_lesson(cell):
    WORK.write_text("ONE = 1\n")
    assert "name 'ONE' is not defined" in play(cell, ["ONE"])


def test_a_plain_script_is_saved_from_its_file():
    body = f"ONE = 0\nONE += 1\n{ANSWER.format('ONE')}\ncheck(count_windows)\nONE = 5\n"
    indented = "".join(f"    {line}\n" for line in body.splitlines())
    Path("mine.py").write_text(f"{SET_UP}\nif __name__ == '__main__':\n{indented}")
    assert b"Kept in" in subprocess.check_output([sys.executable, "mine.py"])
    assert runpy.run_path(str(WORK))["count_windows"](200, 100, 50) == 3


def test_a_check_after_use_judges_the_cell_with_its_helpers_as_they_now_are(cell):
    cell("ONE = 2")
    for value, said, in_use in (
        (2, "Not yet", 1),
        (1, "Right", 1),
        (3, "Not yet", 1),
        (1.0, "", 1),
    ):
        cell(ANSWER.format("int(ONE)") if value == 2 else f"ONE = {value}")
        assert said in cell("check(count_windows)\ncount_windows = use(count_windows)")
        assert cell["count_windows"](10, 10, 5) == in_use
    assert "ONE = 1.0" in WORK.read_text()
    assert "check it again" in cell("ONE = 4\ncount_windows = use(count_windows)")


@pytest.mark.parametrize(
    ("before", "expression", "cause"),
    [
        ("from own_helpers import one", "one", "imports own_helpers.py"),
        ("import random\nrandom.seed(1)\nR = random.random()", "int(R < 2)", "another value"),
    ],
)
def test_what_would_differ_in_a_hand_in_is_not_kept(cell, monkeypatch, before, expression, cause):
    Path("own_helpers.py").write_text("one = 1")
    monkeypatch.syspath_prepend(Path.cwd())
    said = cell(f"{before}\n{ANSWER.format(expression)}\ncheck(count_windows)")
    assert "NOT kept" in said and cause in said and not WORK.exists()


@pytest.mark.parametrize(
    "fetch", ["{0} = use({0}); print({0}(9, 3, 3))", "if True:\n    {0} = use({0})\n    abs(1)"]
)
def test_a_line_that_fetches_may_do_more_and_a_mended_helper_is_still_kept(cell, fetch):
    cell(f"def one(): return 1\n{ANSWER.format('one()')}")
    for value, said in (("1", "Kept in"), ("7", "Not yet"), ("3 - 2", "Kept in")):
        assert said in cell(f"def one(): return {value}\ncheck(count_windows)")
        cell(fetch.format("count_windows"))
    assert "return 3 - 2" in WORK.read_text()


@pytest.mark.parametrize(
    ("before", "expression", "cause"),
    [
        ("from own_folder.part import one", "one", "own_folder/part.py"),
        ("import sys\nsys.path.append('own_folder')\nimport part", "part.one", "part.py"),
        ("own = importlib.import_module('own_folder.part')", "own.one", "own_folder/part.py"),
        ("", "__import__('own_folder.part').part.one", "own_folder/part.py"),
        ("NAME = 'own_folder.part'", "importlib.import_module(NAME).one", "`import_module`"),
        ("import runpy", "runpy.run_path('own_folder/part.py')['one']", "`run_path`"),
        ("import scipy.special", "importlib.import_module('math').ceil(scipy.special.erf(1))", ""),
    ],
)
def test_code_of_ones_own_is_not_kept_however_it_is_loaded(
    cell, monkeypatch, before, expression, cause
):
    Path("own_folder").mkdir()
    Path("own_folder/part.py").write_text("one = 1")
    monkeypatch.syspath_prepend(Path.cwd())
    said = cell(f"import importlib\n{before}\n{ANSWER.format(expression)}\ncheck(count_windows)")
    for name in ("own_folder", "own_folder.part", "part"):
        sys.modules.pop(name, None)
    assert cause in said and ("Right, but NOT kept" in said) == bool(cause) != WORK.exists()
