import numpy as np
import pytest
from sklearn.decomposition import PCA
from sklearn.ensemble import ExtraTreesRegressor, RandomForestClassifier, RandomForestRegressor
from sklearn.linear_model import Lasso, LinearRegression, LogisticRegression, Ridge, RidgeCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.tree import DecisionTreeClassifier, DecisionTreeRegressor

import fingerflex_lib as ff
from tests.helpers import ROOT

TARGETS = {
    "five": lambda x: x[:, :5] ** 2,
    "one": lambda x: x[:, 0] * x[:, 1],
    "two classes": lambda x: 7 * (x[:, 0] > 3),
    "classes": lambda x: 1 + x[:, :4].argmax(axis=1),
}
REGRESSORS = [
    LinearRegression(fit_intercept=False),
    Ridge(),
    RidgeCV(),
    Lasso(0.1),
    DecisionTreeRegressor(),
    ExtraTreesRegressor(5),
    RandomForestRegressor(5),
    make_pipeline(StandardScaler(), PCA(3, whiten=True), Ridge()),
]
CLASSIFIERS = [
    LogisticRegression(),
    DecisionTreeClassifier(max_depth=2),
    RandomForestClassifier(5),
    make_pipeline(StandardScaler(), LogisticRegression()),
]


@pytest.mark.parametrize(
    ("model", "targets"),
    [(model, kind) for model in REGRESSORS for kind in ("five", "one")]
    + [(model, kind) for model in CLASSIFIERS for kind in ("two classes", "classes")],
)
def test_a_saved_model_predicts_as_scikit_learns_does(model, targets, rng, tmp_path):
    x, new = rng.normal(3, 2, (2, 200, 6))
    model.fit(x, TARGETS[targets](x))
    loaded = ff.load_plain(ff.save_plain(tmp_path / "m.npz", [{"part": model}]))[0]["part"]
    np.testing.assert_allclose(loaded.predict(new), model.predict(new), 1e-6, 1e-6)
    if "classes" in targets:
        np.testing.assert_allclose(loaded.predict_proba(new), model.predict_proba(new), atol=1e-6)
        assert loaded.classes_.tolist() == model.classes_.tolist()
    with np.load(tmp_path / "m.npz", allow_pickle=False) as file:
        assert all(file[name].dtype != object for name in file)


def test_ordinary_values_come_back_as_they_were(tmp_path):
    model = {0: (1, "a", None), "dict": [slice(2, 5), ff.WindowGrid(80, 20)], (1, 2): {"x": 2.5}}
    assert ff.load_plain(ff.save_plain(tmp_path / "m.npz", model)) == model
    with pytest.raises(ff.InputError, match="load_plain"):
        ff.load_model(tmp_path / "m.npz")


@pytest.mark.parametrize("part", [SVC().fit([[0], [1]], [0, 1]), Ridge(), print])
def test_what_cannot_be_saved_is_named_and_nothing_is_written(part, tmp_path):
    with pytest.raises(
        ff.InputError, match=rf"model\[0\]\['gate'\] is an? .*{type(part).__name__}"
    ):
        ff.save_plain(tmp_path / "m.npz", [{"gate": part}])
    assert not list(tmp_path.iterdir())


def test_the_stored_sample_still_opens():
    model = ff.load_plain(ROOT / "tests/stored/own_work_1/plain.npz")
    x = np.array([[0.0], [3.0]])
    assert model["tree"].predict(x).tolist() == [1, 7]
    assert model["line"].predict(x) == pytest.approx([1, 7])
    assert model["gate"].predict(x).tolist() == [0, 1]
    with pytest.raises(ff.InputError, match="load_model"):
        ff.load_plain(ROOT / "tests/stored/version_1/baseline.npz")
