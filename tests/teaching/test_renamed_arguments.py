"""A student may call an answer's arguments whatever they like."""

import ast
from pathlib import Path

from fingerflex_lib.teaching import catalogue
from tests.helpers import ROOT

RENAMED = """def band_magnitude(w, rate, lo, hi, *, power=1):
    f = np.fft.rfftfreq(len(w), 1 / rate)
    bins = np.fft.rfft(w * np.hamming(len(w))[:, None], axis=0)
    return abs(bins[(f >= lo) & (f <= hi)]).mean(0) ** power
check(band_magnitude)"""
CALLING = """def get_features(w, fs=1000):
    bands = [(5, 15), (20, 25), (75, 115), (125, 160), (160, 175)]
    return np.array([w.mean(0)] + [band_magnitude(w, fs, {}) for a, b in bands]).T
check(get_features)"""


def test_a_later_check_takes_the_keywords_that_the_notebook_does(cell):
    assert "Right" in cell(CALLING.format("high=b, low=a"))  # the stand-in has the lesson's
    cell(CALLING.format("a, b"))
    assert "Kept in" in cell(RENAMED)
    said = cell(CALLING.format("low=a, high=b"))
    assert said.startswith("Error") and "band_magnitude(w, rate, lo, hi, *, power=1)" in said
    assert "Not yet" in cell(CALLING.format("hi=a, lo=b"))
    assert "Kept in" in cell(CALLING.format("hi=b, lo=a, power=1"))
    cell("shape = from_my_work('get_features')(np.ones((100, 2))).shape")
    assert cell["shape"] == (2, 6)


def test_no_lesson_calls_an_answer_by_keyword():
    trees = (ast.parse(path.read_text("utf-8")) for path in (ROOT / "notebooks").glob("*.py"))
    calls = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)]
    of_answers = [one for one in calls if getattr(one.func, "id", "") in catalogue.ENTRIES]
    assert len(of_answers) > 50 and not [ast.unparse(one) for one in of_answers if one.keywords]


def test_a_new_name_for_an_argument_breaks_no_saved_answer(cell):
    cell(RENAMED)
    cell(CALLING.format("hi=b, lo=a"))
    again = RENAMED.replace("lo", "least")
    said = cell(again)
    assert "NOT kept" in said and "get_features calls band_magnitude with `lo=`" in said
    cell("shape = from_my_work('get_features')(np.ones((100, 2))).shape")
    assert cell["shape"] == (2, 6)
    cell(CALLING.format("a, b"))
    with Path("my_work.py").open("a") as file:
        file.write("def mine(band_magnitude): return band_magnitude(lo=1)\n")
    assert "Kept in" in cell(again)
