"""What every named decoder promises."""

from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.ensemble import ExtraTreesRegressor

import fingerflex_lib as ff
from benchmarks import accuracy
from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.datasets.practice import simulate_subject
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.decoders.forest import Forest

BEYOND_BASELINE = [name for name in RECIPES if name != "baseline"]


def quick(name, steps=150):
    """Settings that keep the networks brief."""
    if name not in ("convnet", "best"):
        return {}
    pytest.importorskip("torch", reason="needs the deep extra")
    return {"members": 1, "steps": steps}


@cache
def subject():
    return simulate_subject(2, seed=2, seconds=320, cache=False)


@cache
def fitted(name):
    return ff.decoder(name, **quick(name)).fit(subject().train_ecog, subject().train_glove)


def r_of(name, ecog):
    return ff.mean_r(fitted(name).predict(ecog), subject().test_glove)


@pytest.mark.parametrize("name", BEYOND_BASELINE)
def test_beats_the_baseline_from_raw_signal(name):
    assert r_of(name, subject().test_ecog) > r_of("baseline", subject().test_ecog) + 0.08


@pytest.mark.parametrize("name", RECIPES)
def test_saves_loads_and_predicts_any_length(name, tmp_path):
    loaded = ff.load_model(ff.save_model(tmp_path / "m.npz", fitted(name)))
    for length in (0, 99, 100, 151, 4321):
        ecog = subject().test_ecog[:length]
        predicted = loaded.predict(ecog)
        assert predicted.shape == (length, 5) and np.isfinite(predicted).all()
        assert_array_equal(predicted, fitted(name).predict(ecog))


@pytest.mark.parametrize("name", RECIPES)
def test_no_statistic_comes_from_the_test_recording(name):
    ecog = subject().test_ecog
    whole, start = fitted(name).predict(ecog[:40_000]), fitted(name).predict(ecog[:20_000])
    assert_allclose(start[:12_000], whole[:12_000], atol=1e-4)


@pytest.mark.parametrize("name", BEYOND_BASELINE)
@pytest.mark.parametrize("failure", ["burst", "burst before the reference", "dead"])
def test_a_failing_electrode_costs_little(name, failure, rng):
    ecog = subject().test_ecog.astype(float)
    channel = subject().truth.finger_maps.max(axis=1).argmax()
    burst = rng.normal(0, 800 * ecog[:, channel].std(), 20_000)
    ecog[30_000:50_000, channel] = 0 if failure == "dead" else burst
    if failure == "burst before the reference":
        ecog = ff.features.rereference(ecog)
    assert r_of(name, ecog) > r_of(name, subject().test_ecog) - 0.05
    if failure == "burst":
        assert r_of("baseline", ecog) < 0.1  # so the damage is real


@pytest.mark.parametrize("name", RECIPES)
def test_only_the_causal_decoder_is_causal(name):
    result = ff.check_causality(fitted(name).predict, subject().test_ecog[:8000])
    assert result.causal == (name == "causal")


def test_chunks_of_any_size_give_the_same_output(rng):
    ecog = subject().test_ecog[:9000].astype(float)
    ecog[4000:5000, 3] *= 800
    stream = fitted("causal").stream()
    edges = [0, 0, 1, 99, 100, *np.sort(rng.integers(100, 9000, 150)), 9000]
    pieces = [stream(ecog[start:end]) for start, end in pairwise(edges)]
    assert_array_equal(np.vstack(pieces), fitted("causal").predict(ecog))


@pytest.mark.parametrize("name", ["reference", "causal", "convnet", "best"])
def test_the_seed_decides(name, rng):
    x, y = rng.random((200, 3, 2)), rng.random((200, 5))
    first, again, other = (
        ff.window_model(name, seed=seed, **quick(name, 3)).fit(x, y).predict(x)
        for seed in (1, 1, 2)
    )
    assert_array_equal(first, again)
    assert not np.array_equal(first, other)


@pytest.mark.parametrize("name", BEYOND_BASELINE)
@pytest.mark.parametrize(("fs", "channels"), [(250, 1), (1200, 14)])
def test_awkward_recordings(name, fs, channels, rng):
    ecog, glove = rng.normal(size=(3 * fs, channels)), rng.normal(size=(3 * fs, 5))
    ecog[:, -1], glove[:, 3] = 7, 2
    predicted = ff.decoder(name, fs=fs, **quick(name, 3)).fit(ecog, glove).predict(ecog)
    assert np.isfinite(predicted).all()
    assert_allclose(predicted[fs:, 3], 2)


def test_other_units_at_test_time_are_noticed():
    with pytest.warns(ff.FingerflexWarning, match="same units"):
        fitted("ridge").predict(subject().test_ecog[:9000] * 1e-6)


def test_without_torch_the_message_says_what_to_do(monkeypatch, rng):
    monkeypatch.setattr("fingerflex_lib.decoders.convnet.find_spec", lambda _: None)
    with pytest.raises(ff.InputError, match="pip install torch"):
        ff.window_model("best").fit(rng.random((50, 2, 2)), rng.random((50, 5)))


def test_the_forest_equals_scikit_learns(rng):
    x, y, other = rng.normal(size=(300, 9)), rng.normal(size=(300, 5)), rng.normal(size=(50, 9))
    trees = ExtraTreesRegressor(20, max_features=0.3, min_samples_leaf=3, random_state=4).fit(x, y)
    assert_allclose(Forest(20, seed=4).fit(x, y).predict(other), trees.predict(other), atol=1e-6)


def held_out_r(model, table):
    model.fit(table.features[:2980], table.targets[:2980])
    return model.score(table.features[3000:], table.targets[3000:])


@pytest.mark.parametrize(
    ("name", "floor"), [("ridge", 0.4), ("reference", 0.55), ("causal", 0.5), ("convnet", 0.55)]
)
def test_real_patients_are_decoded_and_shuffled_labels_are_not(real, name, floor):
    tables = accuracy.read_tables(real / "tables")
    model = ff.window_model(name, tables[0].names, **quick(name))
    assert np.mean([held_out_r(model, table) for table in tables]) > floor
    assert abs(np.mean([held_out_r(model, accuracy.mislabelled(table)) for table in tables])) < 0.1


@pytest.mark.parametrize(("by", "gain"), [("hand", 0.01), ("finger", 0.04)])
def test_gating_helps_on_a_real_patient(real, tmp_path, by, gain):
    table = accuracy.read_tables(real / "tables")[0]
    ridge = ff.window_model("ridge", table.names)
    gated = ff.GatedModel(ridge, by)
    before, after = (
        ff.mean_r(ff.out_of_fold(model, table.features, table.targets), table.targets)
        for model in (ridge, gated)
    )
    assert after > before + gain
    gated.fit(table.features, table.targets)
    loaded = ff.load_model(ff.save_model(tmp_path / "m.npz", gated))
    assert_array_equal(loaded.predict(table.features), gated.predict(table.features))


def test_the_benchmark_compares_only_the_real_split_with_papers(tmp_path, short_subjects, capsys):
    save_course_files(tmp_path, short_subjects)
    accuracy.main(["--competition", str(tmp_path), "--decoders", "baseline"])
    printed = capsys.readouterr().out
    assert "simulated data" in printed and "Liang" not in printed
