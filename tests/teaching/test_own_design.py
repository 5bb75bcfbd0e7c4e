"""A design of one's own goes from its check to a hand-in, a checkpoint file and the grader."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import numpy as np
import pytest

import fingerflex_lib as ff
from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.grading.execution.packages import GraderFacts, installed_packages
from fingerflex_lib.teaching import save_models
from fingerflex_lib.teaching.own_work.checking import has_changed_since_check
from fingerflex_lib.teaching.own_work.hand_in import is_behind, load_program
from tests.helpers import edit, write_files
from tests.teaching.lesson_runs import released

DESIGN = """
import numpy as np
import fingerflex_lib as ff
from sklearn.ensemble import GradientBoostingRegressor
from sklearn.multioutput import MultiOutputRegressor

GRID, CHANNELS = ff.WindowGrid(200, 100), {1: range(62), 2: range(48), 3: range(4, 64)}

class Calm:
    def of(self, decoded): return ff.features.smooth(decoded, 1)

def power(ecog, fs):
    return ff.features.log_band_power(GRID.windows(ecog), fs, [(65, 175)])[:, :, 0]

def train_decoder(ecog, glove, fs, subject):
    assert ecog.shape[1] == {1: 62, 2: 48, 3: 64}[subject]
    channels = list(CHANNELS[subject])
    trees = MultiOutputRegressor(GradientBoostingRegressor(n_estimators=5, max_features=0.3))
    return channels, trees.fit(power(ecog[:, channels], fs), GRID.decimate(glove)), Calm()

def predict_decoder(model, ecog, fs):
    channels, trees, calm = model
    return GRID.upsample(calm.of(trees.predict(power(ecog[:, channels], fs))), len(ecog))

check(train_decoder, predict_decoder)
"""


@pytest.fixture
def data(tmp_path, monkeypatch):
    save_course_files(tmp_path / "data", ff.simulate(seed=1, seconds=130, cache=False))
    monkeypatch.setenv("FINGERFLEX_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


def grader_with(data, version):
    facts = GraderFacts(packages=installed_packages() | {"scikit-learn": version})
    (data / "grader.json").write_text(facts.model_dump_json())


@pytest.mark.slow
def test_boosted_trees_for_each_subject_reach_a_hand_in_with_no_edit(cell, cli, data):
    assert "Kept in my_work.py" in cell(f"subjects = course_data()\n{DESIGN}")
    cell("run_experiment('trees', train_decoder, predict_decoder, subjects=subjects, folds=2)")
    # The folder is as the first release left it.
    templates = released("*/train.py.txt", "*/make_predictions.py.txt")
    old = {name.removesuffix(".txt"): text for name, text in templates.items()}
    write_files(Path("output/hand_in"), old | {"model.npz": "stale"})
    assert not has_changed_since_check("predict_decoder")
    cell("CHANNELS[2] = range(40)")
    assert "has changed since its check" in cell(
        "archive = build_hand_in(checkpoint='output/checkpoint.mat')"
    )
    archive = cell["archive"]
    with zipfile.ZipFile(archive) as files:
        assert [name for name in files.namelist() if "model" in name] == ["model.joblib"]
    predicted = load_program()([one.test_ecog for one in cell["subjects"]])
    assert ff.score("output/checkpoint.mat", predicted).mean > 1 - 1e-6
    result = json.loads(cli("check", archive, "--json").out)
    assert (result["status"], result["notes"]) == ("ok", [])

    cell("def model_path(script, name): return Path(script).parent / name")
    assert "Kept" in cell("from pathlib import Path\ncheck(model_path)") and not is_behind(archive)
    edit(Path("my_work.py"), "range(4, 64)", "range(5, 64)")
    assert is_behind(archive)

    write_files(Path("output/hand_in"), {"train.py": old["train.py"] + b"# mine\n"})
    assert "does not pass it" in cell("build_hand_in()")


@pytest.mark.slow
def test_the_grader_gives_a_design_for_each_subject_the_notebooks_verdict(cell, grade_all):
    designs = {"right": DESIGN, "raised": DESIGN.replace("3: range(4, 64)", "3: range(4, 65)")}
    hand_ins = {}
    for outcome, code in designs.items():
        assert cell(code).startswith("Right" if outcome == "right" else "Error")
        made = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
        hand_ins[outcome] = {"project.ipynb": nbformat.writes(made)}
    for outcome, result in grade_all(hand_ins).items():
        marked = {one["name"]: one for one in result.exercises}["predict_decoder"]
        assert marked["outcome"] == outcome, marked["message"]


HOLDING = """
from collections import defaultdict
import numpy as np
import fingerflex_lib as ff

class Mine:
    def step(self): pass

def inner():
    class Hidden: pass
    return Hidden()

def power(ecog, fs):
    table = ff.features.log_band_power(ff.WindowGrid().windows(ecog), fs, [(65, 175)])[:, :, 0]
    return table - table.mean(axis=0)

def train_decoder(ecog, glove, fs):
    print("training")
    return np.linalg.lstsq(power(ecog, fs), ff.WindowGrid().decimate(glove))[0], {}

def predict_decoder(model, ecog, fs):
    return ff.WindowGrid().upsample(power(ecog, fs) @ model[0], len(ecog))

check(train_decoder, predict_decoder)
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("part", "fault"),
    [
        ("[Mine(), Mine().step, power, np.log]", None),
        ("defaultdict(lambda: 0)", None),  # which plain arrays can hold
        ("lambda x: x", "it holds train_decoder.<locals>.<lambda>"),
        ("inner()", "it holds inner.<locals>.Hidden"),
        ("(x for x in [1])", "generator"),
    ],
)
def test_the_check_warns_of_just_the_models_that_a_hand_in_cannot_save(cell, data, part, fault):
    shown = cell(HOLDING.format(part))
    assert shown.count("training\n") == 3  # once a subject
    assert "Kept in my_work.py" in shown
    assert ("Right, but take care" in shown) == bool(fault)
    assert not fault or (fault in shown and "In place of a lambda" in shown)
    assert ("The model cannot be saved" in cell("archive = build_hand_in()")) == bool(fault)
    assert (cell["archive"] is None) == bool(fault)


OWN_CLASS = "from sklearn.linear_model import Ridge\nclass Mine(Ridge): pass\n"
PROGRAM = """
import joblib, numpy as np, my_work
def make_predictions(test_ecog):
    joblib.load("model.joblib")
    return [ecog[:, :5] for ecog in test_ecog]
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("model", "compress", "is_told"),
    [("Ridge()", 0, True), ("Ridge()", 3, True), ("Mine()", 3, True), ("[0.5]", 3, False)],
)
def test_the_rehearsal_names_the_graders_version(cli, data, model, compress, is_told):
    folder = write_files(Path("mine"), {"my_work.py": OWN_CLASS, "make_predictions.py": PROGRAM})
    code = f"from my_work import *\nimport joblib\njoblib.dump({model}, 'model.joblib', {compress})"
    subprocess.run([sys.executable, "-B", "-c", code], cwd=folder, check=True)
    grader_with(data, "0.9")
    assert ("%pip install scikit-learn==0.9" in cli("check", folder).out) == is_told


def test_plain_arrays_are_kept_only_where_they_predict_the_same(short_subjects):
    from sklearn.linear_model import Ridge

    one = short_subjects[:1]
    models = [Ridge().fit(one[0].train_ecog[:999, :3], one[0].train_glove[:999])]
    for predict, name in [
        (lambda model, ecog, fs: model.predict(ecog[:, :3]), "model.npz"),
        (lambda model, ecog, fs: model.predict(ecog[:, :3]) * model.alpha, "model.joblib"),
        (lambda model, ecog, fs: model.predict(ecog[:, :3]), "model.npz"),
    ]:
        save_models(".", models, predict, one)
        assert [path.name for path in Path().glob("model.*")] == [name]
    with pytest.raises(ff.InputError, match="In place of a lambda"):
        save_models(".", [lambda x: x], lambda model, ecog, fs: np.ones((9, 5)), one)
