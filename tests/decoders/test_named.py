"""What every named decoder promises."""

import re
import subprocess
import sys
from functools import cache, partial
from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.ensemble import ExtraTreesRegressor

import fingerflex_lib as ff
from benchmarks import accuracy
from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.datasets.practice import simulate_subject
from fingerflex_lib.datasets.practice.voltage import add_burst
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.decoders.convnet import _pooled
from fingerflex_lib.decoders.forest import Forest
from fingerflex_lib.decoders.registry import NETWORKS
from fingerflex_lib.decoders.ridge import Spread, relevance, with_context
from fingerflex_lib.decoders.trained_network import TrainedNetwork
from fingerflex_lib.errors import collected_notes
from tests.helpers import with_needs

EVERY = with_needs(RECIPES)
BEYOND_BASELINE = with_needs(name for name in RECIPES if name != "baseline")
needs_torch = pytest.mark.needs("torch")


def quick(name, steps=150):
    """Settings that keep the networks brief."""
    return {"members": 1, "steps": steps} if name in NETWORKS else {}


@cache
def subject():
    return simulate_subject(2, seed=2, seconds=320, cache=False)


@cache
def fitted(name):
    return ff.decoder(name, **quick(name)).fit(subject().train_ecog, subject().train_glove)


def r_of(name, ecog):
    return ff.mean_r(fitted(name).predict(ecog), subject().test_glove)


@pytest.mark.parametrize("name", BEYOND_BASELINE)
@pytest.mark.slow
@pytest.mark.first
def test_beats_the_baseline_from_raw_signal(name):
    assert r_of(name, subject().test_ecog) > r_of("baseline", subject().test_ecog) + 0.08


@pytest.mark.parametrize("name", EVERY)
@pytest.mark.slow
def test_saves_loads_and_predicts_any_length(name, tmp_path):
    loaded = ff.load_model(ff.save_model(tmp_path / "m.npz", fitted(name)))
    for length in (0, 99, 100, 151, 4321):
        ecog = subject().test_ecog[:length]
        predicted = loaded.predict(ecog)
        assert predicted.shape == (length, 5) and np.isfinite(predicted).all()
        assert_array_equal(predicted, fitted(name).predict(ecog))


@pytest.mark.parametrize("name", BEYOND_BASELINE)
@pytest.mark.slow
def test_the_gloves_scale_and_offset_do_not_change_r(name):
    ecog, glove = subject().train_ecog[:60_000, :16], subject().train_glove[:60_000]
    r = []
    for one in (glove, 50 * glove + 2000):
        model = ff.decoder(name, **quick(name, 30)).fit(ecog[:40_000], one[:40_000])
        r.append(model.score(ecog[40_000:], one[40_000:]))
    assert r[1] == pytest.approx(r[0], abs=0.01)
    if hasattr(model, "stream"):
        assert_allclose(model.stream()(ecog[:200]), model.predict(ecog[:200]), atol=0.01)


@pytest.mark.parametrize("name", EVERY)
@pytest.mark.slow
def test_no_statistic_comes_from_the_test_recording(name):
    ecog = subject().test_ecog
    whole, start = fitted(name).predict(ecog[:40_000]), fitted(name).predict(ecog[:20_000])
    assert_allclose(start[:12_000], whole[:12_000], atol=1e-4)


@pytest.mark.parametrize("name", BEYOND_BASELINE)
@pytest.mark.parametrize("failure", ["burst", "burst before the reference", "dead"])
@pytest.mark.slow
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


@pytest.mark.parametrize("name", EVERY)
@pytest.mark.slow
def test_only_the_causal_decoders_are_causal(name):
    result = ff.check_causality(fitted(name).predict, subject().test_ecog[:8000])
    assert result.causal == name.startswith("causal")


@pytest.mark.parametrize("name", with_needs(["causal", "causal_net"]))
@pytest.mark.slow
def test_chunks_of_any_size_give_the_same_output(name, rng):
    rounding = 1e-10 if name in NETWORKS else 0
    ecog = subject().test_ecog[:9000].astype(float)
    ecog[4000:5000, 3] *= 800
    stream = fitted(name).stream()
    edges = [0, 0, 1, 99, 100, *np.sort(rng.integers(100, 9000, 150)), 9000]
    pieces = [stream(ecog[start:end]) for start, end in pairwise(edges)]
    assert_allclose(np.vstack(pieces), fitted(name).predict(ecog), rtol=0, atol=rounding)


@pytest.mark.parametrize("causal", [False, True])
@pytest.mark.parametrize("n_windows", [1, 7, 150])
@needs_torch
def test_numpy_gives_what_pytorch_gives(causal, n_windows, rng):
    import torch

    from fingerflex_lib.decoders.network import Network

    network = Network(rng.random(4), n_features=6, n_fingers=5, causal=causal).double().eval()
    network.own_mix.data.normal_()
    weights = {name: tensor.numpy() for name, tensor in network.state_dict().items()}
    features = rng.normal(size=(n_windows, 4, 6))
    expected = network(torch.tensor(features[np.newaxis]))[0].detach()
    assert_allclose(TrainedNetwork(weights, causal)(features), expected, atol=1e-12)


@needs_torch
def test_a_saved_network_streams_where_pytorch_cannot_be_imported(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # where the torch.py below hides the real one
    ecog = subject().test_ecog[:2000]
    ff.save_model("m.npz", fitted("causal_net"))
    np.save("ecog.npy", ecog)
    (tmp_path / "torch.py").write_text("raise ImportError")
    code = (
        "import numpy as np, fingerflex_lib as ff;"
        "step = ff.load_model('m.npz').stream();"
        "np.save('live.npy', np.vstack([step(c) for c in np.split(np.load('ecog.npy'), 40)]))"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
    assert_allclose(np.load("live.npy"), fitted("causal_net").predict(ecog), atol=1e-10)


@pytest.mark.parametrize("name", with_needs(["reference", "causal", *NETWORKS]))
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
@pytest.mark.slow
def test_awkward_recordings(name, fs, channels, rng):
    ecog, glove = rng.normal(size=(3 * fs, channels)), rng.normal(size=(3 * fs, 5))
    ecog[:, -1], glove[:, 3] = 7, 2
    predicted = ff.decoder(name, fs=fs, **quick(name, 3)).fit(ecog, glove).predict(ecog)
    assert np.isfinite(predicted).all()
    assert_allclose(predicted[fs:, 3], 2)


def test_after_a_short_calibration_a_finger_that_never_moved_follows_the_hand(rng):
    def likeness(n_windows, unit=1):
        targets = rng.normal(0, 0.05, (n_windows, 5))
        targets[np.arange(n_windows) % 80 < 20, 0] += 3 * unit
        return np.corrcoef(_pooled(targets)[:, 1], targets[:, 0])[0, 1]

    assert likeness(600) > 0.8
    assert abs(likeness(2400)) < 0.15 and abs(likeness(600, unit=1000)) < 0.15


@pytest.mark.slow
@pytest.mark.parametrize("gain", [1e-6, 1e-3, 10, 1e3, 0.0298e-6, 0.5, 1.6, 33])
@pytest.mark.parametrize("name", ["baseline", "reference"])
def test_another_unit_or_gain_is_rescaled(name, gain):
    ecog = subject().test_ecog[:30_000].astype(float)
    wanted = fitted(name).predict(ecog)
    with collected_notes() as notes:
        found = fitted(name).predict(ecog * gain)
    is_harmless = name == "baseline" and 0.2 < gain < 5  # a linear model's r stays the same
    assert any("was divided by" in text for text in notes) != is_harmless
    if np.log10(gain) % 1 == 0:
        assert_allclose(found, wanted, atol=1e-3)
    assert ff.mean_r(found[200:-200], wanted[200:-200]) > 0.99


@pytest.mark.slow
@pytest.mark.parametrize("gain", [1e-3, 10, 2])
def test_what_cannot_wait_for_the_whole_recording_refuses_another_gain(gain):
    decoder, ecog = fitted("causal"), subject().test_ecog[:12_000] * float(gain)
    with pytest.raises(ff.InputError, match="Divide the ECoG by") as refusal:
        decoder.predict(ecog)
    assert refusal.value.gain == pytest.approx(gain, rel=0.1)
    with pytest.raises(ff.InputError, match="Divide the ECoG by"):
        decoder.model_.predict(decoder.front_end_.transform(ecog))
    step, answered = decoder.stream(), 0
    with pytest.raises(ff.InputError, match="Divide the ECoG by"):
        for chunk in np.split(ecog, 240):
            answered += len(step(chunk))
    assert answered == {1e-3: 50, 10: 1000, 2: 10_000}[gain]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["baseline", "reference", "causal"])
def test_a_burst_on_every_channel_or_a_dead_half_is_no_other_gain(name):
    burst, dead = (subject().test_ecog[:30_000].astype(float) for _ in range(2))
    burst[10_000:22_000] *= 50
    dead[:, ::2] = 0
    with collected_notes() as notes:
        assert all(np.isfinite(fitted(name).predict(one)).all() for one in (burst, dead))
    assert not any("divided" in text for text in notes)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "gain"), [("baseline", 10), ("reference", 2), ("reference", 1e-3), ("causal", 0.5)]
)
@pytest.mark.parametrize("share", [0.2, 0.85])
def test_a_gain_that_changes_on_the_way_is_refused_with_its_place(name, gain, share):
    ecog = subject().test_ecog.astype(float)
    ecog[round(share * len(ecog)) :] *= gain
    with pytest.raises(ff.InputError, match="gain or unit changes") as refusal:
        fitted(name).predict(ecog)
    ratio, place = re.search(r"about (\S+) times.* (\S+)% of", str(refusal.value)).groups()
    assert float(ratio) == pytest.approx(gain, rel=0.2)
    assert float(place) / 100 == pytest.approx(share, abs=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["baseline", "reference", "causal"])
def test_an_electrode_that_bursts_until_the_end_is_no_change_of_gain(name):
    ecog = subject().test_ecog[:40_000].astype(np.int32)
    add_burst(np.random.default_rng(0), ecog, 5, 25_000, 40_000)
    for one in (ecog, ff.features.rereference(ecog)):
        with collected_notes():
            assert np.isfinite(fitted(name).predict(one)).all()


@pytest.mark.parametrize("channels", [8, 64])
@pytest.mark.parametrize("name", ["baseline", "ridge"])
def test_a_real_grid_is_refused_only_if_its_gain_changes(real, name, channels):
    ecog = np.load(real / "macaque_64_channels.npz")["ecog"][:, :channels].astype(float)
    decoder = ff.decoder(name).fit(ecog, subject().train_glove[: len(ecog)])
    for end in range(20_100, 40_001, 3000):
        with collected_notes():
            assert len(decoder.predict(ecog[:end])) == end
    for gain in (20, 1e-3, 1e3):
        with pytest.raises(ff.InputError, match=r"gain or unit changes, (49|50)\."):
            decoder.predict(np.vstack([ecog[:20_000], gain * ecog[20_000:]]))


@pytest.mark.parametrize("unit", [1e-6, 1e-3, 1e3])
def test_the_baseline_notices_another_unit_after_training_on_an_unsteady_grid(real, tmp_path, unit):
    ecog = np.load(real / "macaque_64_channels.npz")["ecog"][:, :16].astype(float)
    decoder = ff.decoder("baseline").fit(ecog[:20_000], subject().train_glove[:20_000])
    decoder = ff.load_model(ff.save_model(tmp_path / "model.npz", decoder))
    with collected_notes() as notes:
        right, found = (decoder.predict(ecog[20_000:] * size) for size in (1, unit))
    assert len(notes) == 1
    assert_allclose(found, right, atol=1e-3 * right.std())


def test_a_level_that_follows_a_task_is_no_change_of_gain(rng):
    task = np.arange(1800) // 300 % 2
    counts = rng.poisson(rng.uniform(1, 4, (32, 1)) * (1 + task[:, None, None]))
    model = ff.window_model("ridge").fit(counts, task)
    assert ff.mean_r(model.predict(counts), task) > 0.5
    with pytest.raises(ff.InputError, match="gain or unit changes"):
        model.predict(counts * 1000 ** task[:, None, None])


@pytest.mark.slow
def test_the_ratio_is_right_when_the_gain_changes_near_the_end():
    (ecog := subject().test_ecog.astype(float))[-5200:] *= 10
    with pytest.raises(ff.InputError, match=r"about (9\.\d*|10\.?\d*) times"):
        fitted("reference").predict(ecog)


@pytest.mark.slow
def test_the_causality_test_is_no_change_of_gain():
    assert ff.check_causality(fitted("causal").predict, subject().test_ecog[:40_000]).causal


def test_context_made_in_parts_is_the_whole_of_it(monkeypatch, rng):
    monkeypatch.setattr("fingerflex_lib.decoders.ridge.VALUES_AT_ONCE", 700)
    features, targets = rng.normal(size=(300, 5, 3)), rng.normal(size=(300, 2))
    whole, chosen = with_context(features), rng.permutation(15 * 11)[:40]
    assert_array_equal(Spread(features).columns(chosen), whole[:, chosen])
    assert_allclose(Spread(features).relevance(targets), relevance(whole, targets))


def test_without_torch_the_message_says_what_to_do(monkeypatch, rng):
    monkeypatch.setattr("fingerflex_lib.decoders.convnet.find_spec", lambda _: None)
    with pytest.raises(ff.InputError, match="pip install torch"):
        ff.window_model("best").fit(rng.random((50, 2, 2)), rng.random((50, 5)))


@pytest.mark.parametrize("name", NETWORKS)
@pytest.mark.parametrize("setting", ["members", "steps"])
def test_a_network_that_would_learn_nothing_is_refused(name, setting, rng):
    with pytest.raises(ff.InputError, match=f"{setting} must be 1 or more"):
        ff.window_model(name, **{setting: 0}).fit(rng.random((50, 2, 2)), rng.random((50, 5)))


def test_the_forest_equals_scikit_learns(rng):
    x, y, other = rng.normal(size=(300, 9)), rng.normal(size=(300, 5)), rng.normal(size=(50, 9))
    trees = ExtraTreesRegressor(20, max_features=0.3, min_samples_leaf=3, random_state=4).fit(x, y)
    assert_allclose(Forest(20, seed=4).fit(x, y).predict(other), trees.predict(other), atol=1e-6)


def held_out_r(model, table):
    model.fit(table.features[:2980], table.targets[:2980])
    return model.score(table.features[3000:], table.targets[3000:])


FLOORS = {"ridge": 0.4, "reference": 0.55, "causal": 0.5, "convnet": 0.55, "causal_net": 0.5}


@pytest.mark.parametrize("name", with_needs(FLOORS))
def test_real_patients_are_decoded_and_shuffled_labels_are_not(real, name):
    tables = accuracy.read_tables(real / "tables")
    model = ff.window_model(name, tables[0].names, **quick(name))
    assert np.mean([held_out_r(model, table) for table in tables]) > FLOORS[name]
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


@pytest.mark.slow
def test_the_benchmark_compares_only_the_real_split_with_papers(tmp_path, short_subjects, capfd):
    save_course_files(tmp_path, short_subjects)
    with pytest.raises(SystemExit, match="0"):
        accuracy.main(["--competition", str(tmp_path), "--decoders", "baseline"])
    printed = capfd.readouterr().out
    assert "simulated data" in printed and "Liang" not in printed


def test_the_sweeps_measure_what_they_say(rng):
    # The finger shows in the features only 100 ms after it moves.
    baseline, targets = partial(accuracy.unfitted, "baseline"), rng.normal(size=(2400, 5))
    features = ff.features.shift(targets, 2)[:, :, np.newaxis]
    table = accuracy.Table(features, targets, ["x"])
    assert accuracy.with_delay(baseline, table, 0) < 0.1
    assert accuracy.with_delay(baseline, table, 100) > 0.99
    # Now it shows at once, but not in the first 65 s.
    features = np.vstack([rng.normal(size=(1300, 5)), targets[1300:]])[:, :, np.newaxis]
    table = accuracy.Table(features, targets, ["x"])
    assert accuracy.with_less_training(baseline, table, 30) < 0.1
    assert accuracy.with_less_training(baseline, table, 150) > 0.25
