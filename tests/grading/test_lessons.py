"""Marking answers that rest on earlier ones, and the dry run's warning of a score near chance."""

import csv
import io
import json
import pickle
import sysconfig
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.grading.execution.answer_runs import packed
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.checks.comparing import close
from fingerflex_lib.teaching.checks.running import to_plain
from fingerflex_lib.teaching.evaluating import evaluate
from fingerflex_lib.teaching.syntax import syntax_tree
from tests.helpers import notebook, program, write_files
from tests.teaching.test_renamed_arguments import CALLING, RENAMED

SET_UP = "import numpy as np\nimport fingerflex_lib as ff\nkeep_in_drive()"
HELD_OUT = """fit_weights = from_my_work("fit_weights")
def held_out_r(R, targets, train, test):
    decoded = R[test] @ fit_weights(R=R[train], targets=targets[train])
    return [np.corrcoef(a, b)[0, 1] for a, b in zip(decoded.T, targets[test].T)]
"""
FIT = "import numpy as np\ndef fit_weights(R, targets):\n    return {}\n"
CHOOSE = "def choose_channels(features, targets):\n    return {}\n"
BEST = CHOOSE.format("ff.features.select_channels(features, targets, 10)")
STUB = "def held_out_r(R, targets, train, test):\n    raise NotImplementedError"
HAND_INS = {
    "no module": ([HELD_OUT, BEST], None, 1, 1),
    "own module": ([HELD_OUT], FIT.format("np.linalg.pinv(R) @ targets"), 1, 0),
    "broken function": ([HELD_OUT], FIT.format("1 / 0"), 1, 0),
    "broken module": ([HELD_OUT], "def (", 1, 0),
    "solved elsewhere": ([STUB], f"import numpy as np\n{HELD_OUT.partition(chr(10))[2]}", 1, 0),
    "own helper": (
        [STUB, "from my_work import ten", BEST.replace("10", "ten()")],
        "def ten(): return 10",
        0,
        1,
    ),
    "other names": (
        [
            "subject = course_data()[0]\nfs, ten = subject.fs, 10\na, b = 1, 2\na, b = b, a",
            HELD_OUT.replace("fit_weights = ", "fit = ").replace("fit_weights(", "fit("),
            BEST.replace("10", "int(ten * fs / 1000) * (a - b)"),
        ],
        None,
        1,
        1,
    ),
    "idle": ([STUB, CHOOSE.format("range(features.shape[1])")], None, 0, 0),
    "own stand-in": (
        ['ready = from_my_work("held_out_r")\ndef held_out_r(*case): return ready(*case)'],
        None,
        0,
        0,
    ),
    "ready-made": (
        [STUB, BEST.replace("return", "ff.window_model('baseline'); return")],
        None,
        0,
        0,
    ),
}


def test_an_answer_is_marked_on_its_own_merits(course, cli, tmp_path, sandboxed):
    for name, (cells, module, *_) in HAND_INS.items():
        files = {"06.ipynb": notebook(SET_UP, *cells)} | ({"my_work.py": module} if module else {})
        write_files(tmp_path / "in" / name, files)
    assert cli("course", "grade", course.folder, "in").code == 0
    with (course.results / "gradebook.csv").open(encoding="utf-8-sig") as file:
        marks = {r["Student"]: (r["Lesson 06"], r["Lesson 06 task"]) for r in csv.DictReader(file)}
    wanted = {name: (str(lesson), str(task)) for name, (_, _, lesson, task) in HAND_INS.items()}
    assert marks == wanted | {"Points Possible": ("4", "1")}


@pytest.mark.parametrize("has_labels", [True, False])
@pytest.mark.slow
def test_the_dry_run_warns_of_a_score_near_chance(cli, tmp_path, short_subjects, has_labels):
    save_course_files(data := tmp_path / "data", short_subjects)
    for path in [] if has_labels else data.glob("*labels*"):
        path.unlink()
    noise = "[np.random.default_rng(0).normal(size=(len(e), 5)) for e in ecog]"
    write_files(tmp_path / "noise", {"make_predictions.py": program(result=noise)})
    done = cli("check", "noise", "--data", data)
    assert done.code == 0 and "near chance (Subject 1: r = " in done.out
    assert ("on your own training data" in done.out) != has_labels
    assert "WARNING" in json.loads(cli("check", "noise", "--data", data, "--json").out)["message"]


def test_every_stand_in_travels_without_the_judges():
    class Sandboxed(pickle.Unpickler):
        def find_class(self, module, name):
            assert not module.startswith("fingerflex_lib.teaching"), name
            return super().find_class(module, name)

    for name in catalogue.exercises():
        exercise = catalogue.check_of(name)
        case = exercise.cases(np.random.default_rng(0))[0]
        arrived = Sandboxed(io.BytesIO(packed(name))).load()
        assert close(to_plain(arrived(*case)), to_plain(exercise.solution(*case))), name
    for name in set(catalogue.ENTRIES) - set(catalogue.exercises()):
        assert callable(Sandboxed(io.BytesIO(packed(name))).load())


def test_an_error_is_given_the_same_cause_as_in_the_notebook(cli, tmp_path):
    source = "def common_average(ecog):\n    return ecog - ecog.mean(1)\n"
    write_files(tmp_path, {"02.ipynb": notebook(source)})
    marked = json.loads(cli("check", "02.ipynb", "--json").out)["exercises"]
    exec(source, scope := {})
    assert evaluate(scope["common_average"]).mistake == marked[3]["mistake"] is not None


def test_importing_inside_an_answer_is_not_taken_for_calling_the_library(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(write_files(tmp_path, {"never_imported_before.py": ""}))
    source = "def to_samples(t, fs):\n    import never_imported_before\n    return round(t * fs)\n"
    exec(source, scope := {"__name__": "answer"})
    assert evaluate(scope["to_samples"]).outcome == "right"


def test_threads_can_parse_at_once():
    class Cycle:
        """Collecting one lets another thread run, in the middle of whatever caused it."""

        def __init__(self):
            self.itself = self

        def __del__(self):
            time.sleep(0.0001)

    def count(depth):
        return count(depth - 1) if depth else Cycle() and len(syntax_tree("x = [1]\n" * 999).body)

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(count, range(40))) == {999}


def test_no_copy_of_the_catalogue_can_be_read_in_the_sandbox(grade_all, kind):
    installed = Path(sysconfig.get_path("purelib"), "fingerflex_lib/teaching/notebooks")
    files = [one / "catalogue/00_start_here.json" for one in (catalogue.NOTEBOOKS, installed)]
    assert files[0].exists()  # and the second does, unless pip was run before the build
    cells = ["read = 0", *(f"read += bool(open({str(file)!r}).read())" for file in files)]
    answer = "def to_samples(t, fs):\n    return round(t * fs) + read"
    result = grade_all({"a": {"a.ipynb": notebook(*cells, answer)}}, "--isolation", kind)["a"]
    assert result.exercises[0]["outcome"] == "right"


@pytest.mark.parametrize("edges", ["hi=b, lo=a", "low=a, high=b"], ids=["own", "the lesson's"])
def test_renamed_arguments_of_an_earlier_answer_cost_no_marks(cli, tmp_path, edges):
    write_files(tmp_path, {"03.ipynb": notebook(SET_UP, RENAMED, CALLING.format(edges))})
    marked = json.loads(cli("check", "03.ipynb", "--json").out)["exercises"]
    credits = {one["name"]: one["credit"] for one in marked}
    assert credits["band_magnitude"] == credits["get_features"] == 1


def test_a_keyword_that_only_my_work_knows_is_explained(cli, tmp_path):
    write_files(tmp_path / "alone", {"03.ipynb": notebook(SET_UP, CALLING.format("lo=a, hi=b"))})
    assert "a folder that has my_work.py too" in cli("check", "alone").out
    cells = (RENAMED, CALLING.format("lo=a, hi=b"))
    kept = "import numpy as np\n" + "".join(one.partition("check(")[0] for one in cells)
    write_files(tmp_path / "alone", {"my_work.py": kept})
    assert "get_features: right" in cli("check", "alone").out
