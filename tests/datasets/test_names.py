"""Columns go by their names: within a file, between segments, and from a model to new data."""

import json
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import fingerflex_lib as ff
from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.datasets.segments import course_segments
from fingerflex_lib.errors import ShapeError
from tests.helpers import MAT_WRITERS, cell, write_table

HAND = list(ff.FINGERS)


def table(path, names, rng, rows=200):
    columns = {name: rng.normal(size=rows) for name in names}
    write_table(path, columns)
    return columns


def stacked(columns, names):
    return np.column_stack([columns[name] for name in names])


@pytest.fixture
def reacher(rng):
    """Two targets, each of which is carried by one of three channels."""
    slow = np.sin(np.arange(12_000)[:, None] / [170, 290])
    ecog = np.column_stack([slow, np.zeros(12_000)]) + 0.3 * rng.normal(size=(12_000, 3))
    names = {"channel_names": ("A1", "A2", "A3"), "target_names": ("x", "grip")}
    return ff.hold_out(ff.Subject("Subject 1", train_ecog=ecog, train_glove=slow, **names))


def test_electrodes_that_sound_like_something_else_are_channels(tmp_path, rng):
    names = ["T_7", "T-8", "T'1", "Row2_4", "MS1", "S1", "N2", "STI1", "Middle temporal 3"]
    columns = table(tmp_path / "a.csv", [*names, *HAND], rng)
    (subject,) = ff.load(tmp_path / "a.csv", fs=500)
    assert subject.channel_names == tuple(names)
    assert_array_equal(subject.train_ecog, stacked(columns, names))


@pytest.mark.parametrize(
    "name", ["STI101", "Status", "TRIG2", "StimulusCode", "EKG", "EMG left", "target"]
)
def test_what_is_not_brain_is_left_out_unless_kept(tmp_path, rng, name):
    columns = table(tmp_path / "a.csv", ["A1", name, "A2", *HAND], rng)
    with pytest.warns(ff.FingerflexWarning, match=f"left out {name}"):
        (subject,) = ff.load(tmp_path / "a.csv", fs=500)
    assert_array_equal(subject.train_ecog, stacked(columns, ["A1", "A2"]))
    (subject,) = ff.load(tmp_path / "a.csv", fs=500, keep=[name], exclude=["a1"])
    assert_array_equal(subject.train_ecog, stacked(columns, [name, "A2"]))


@pytest.mark.parametrize(
    ("odd", "why"), [(np.arange(600) // 70 % 3, "trigger"), (range(600), "clock")]
)
def test_a_trigger_or_clock_is_known_by_its_values(tmp_path, rng, odd, why):
    ecog = np.column_stack([rng.normal(size=600), odd, rng.normal(size=600), np.zeros(600)])
    signals = {"ecog": ecog, "glove": rng.normal(size=(600, 5)), "fs": 500}
    np.savez(tmp_path / "a.npz", **signals, ch_names=["A1", "DC3", "A2", "flat"])
    with pytest.warns(ff.FingerflexWarning, match=f"left out DC3 .*{why}"):
        assert ff.load(tmp_path / "a.npz")[0].channel_names == ("A1", "A2", "flat")
    np.savez(tmp_path / "a.npz", **signals)
    with pytest.raises(ff.InputError, match=f"{why}.*--exclude 2"):
        ff.load(tmp_path / "a.npz")
    assert ff.load(tmp_path / "a.npz", keep=[2])[0].n_channels == 4
    assert_array_equal(ff.load(tmp_path / "a.npz", exclude=[2])[0].train_ecog, ecog[:, [0, 2, 3]])


def test_segments_are_matched_by_name(tmp_path, rng):
    table(tmp_path / "train.csv", ["A1", "A2", "A3", "x", "y"], rng)
    test = table(tmp_path / "test.csv", ["y", "a3", "A9", "A1 (uV)", "x", "A2"], rng)
    for parts in (None, ["test_ecog", "test_glove"]):
        with pytest.warns(ff.FingerflexWarning, match=r"A9 \(not in every segment"):
            (subject,) = ff.load(tmp_path, fs=500, targets=["x", "y"], parts=parts)
        assert_array_equal(subject.test_ecog, stacked(test, ["A1 (uV)", "A2", "a3"]))
        assert_array_equal(subject.test_glove, stacked(test, ["x", "y"]))
    table(tmp_path / "test.csv", ["A1", "A2", "B3"], rng)
    with pytest.raises(ff.InputError, match=r"test.csv lacks the channels A3"):
        ff.load(tmp_path, fs=500, targets=["x", "y"])


@pytest.mark.parametrize("version", MAT_WRITERS)
def test_matrices_are_matched_by_name_too(tmp_path, rng, version):
    ecog, glove = rng.normal(size=(90, 3)), rng.normal(size=(90, 5))
    variables = {"train_data": ecog, "train_dg": glove[:, ::-1], "test_data": ecog[:, ::-1]}
    names = {"train_channels": ["a", "b", "c"], "test_channels": ["c", "b", "a"]}
    names["finger_names"] = HAND[::-1]
    MAT_WRITERS[version](tmp_path / "a.mat", variables | {k: cell(v) for k, v in names.items()})
    assert_array_equal(ff.load(tmp_path, parts=["test_ecog"])[0].test_ecog, ecog)
    assert_array_equal(ff.load(tmp_path)[0].train_glove, glove)


@pytest.mark.parametrize(
    ("names", "targets"),
    [
        (["Index", "thumb"], ("thumb", "index")),
        ([f"finger_{n}" for n in range(1, 6)], ff.FINGERS),
        (["thumb_mcp", "thumb_ip"], ("thumb_mcp", "thumb_ip")),
    ],
)
def test_targets_that_name_themselves(tmp_path, rng, names, targets):
    table(tmp_path / "a.csv", ["A1", *names], rng)
    (subject,) = ff.load(tmp_path, fs=500)
    assert (subject.channel_names, subject.targets) == (("A1",), targets)


def test_a_gloves_other_columns_are_not_channels(tmp_path, rng):
    table(tmp_path / "train_ecog.csv", ["A1", "A2"], rng)
    table(tmp_path / "train_glove.csv", ["wrist", *HAND], rng)
    with pytest.warns(ff.FingerflexWarning, match="left out wrist"):
        assert ff.load(tmp_path, fs=500)[0].targets == ff.FINGERS
    with pytest.warns(ff.FingerflexWarning, match="left out index"):
        assert ff.load(tmp_path, fs=500, targets=["wrist", "thumb"])[0].train_glove.shape[1] == 2


@pytest.mark.parametrize("options", [{"targets": ["x", "z"]}, {"targets": "z"}, {"exclude": ["z"]}])
def test_a_misspelt_name_is_refused(tmp_path, rng, options):
    table(tmp_path / "train.csv", ["A1", "x", "y"], rng)
    with pytest.raises(ff.InputError, match=r" z\. .*A1, x, y"):
        ff.load(tmp_path / "train.csv", fs=500, **options)


def test_names_survive_cutting_and_saving(tmp_path, reacher):
    unnamed = replace(reacher, channel_names=None)
    for subjects in ([reacher], [reacher, unnamed], [reacher] * 3):
        save_course_files(folder := tmp_path / str(len(subjects)), subjects)
        found = [(s.channel_names, s.targets) for s in ff.load(folder)]
        assert found == [(s.channel_names, ("x", "grip")) for s in subjects]
    cut = ff.course_split(replace(reacher, fs=11_000 / 600))
    assert (cut.channel_names, cut.targets) == (("A1", "A2", "A3"), ("x", "grip"))


def test_a_saved_model_finds_its_channels_and_targets(tmp_path, reacher):
    cohort = ff.Cohort.load(ff.Cohort.train([reacher]).save(tmp_path / "model.npz"))
    shuffled = ff.Subject(
        reacher.name,
        test_ecog=reacher.test_ecog[:, [2, 0, 1]],
        test_glove=reacher.test_glove[:, ::-1],
        channel_names=("A3", "A1", "A2"),
        target_names=("grip", "x"),
    )
    assert_array_equal(cohort.predict([shuffled])[0], cohort.predict([reacher])[0][:, ::-1])
    assert ff.score(cohort.predict([shuffled]), [shuffled]).mean > 0.9
    with pytest.raises(ff.InputError, match="lacks the model's channels A3"):
        cohort.predict([replace(shuffled, channel_names=("B3", "A1", "A2"))])
    with pytest.warns(ff.FingerflexWarning, match="matched by position"):
        cohort.predict([replace(shuffled, channel_names=None)])


def test_only_a_hand_has_an_unscored_column(rng):
    glove = rng.normal(size=(99, 5))
    predicted = glove * [1, 1, 1, -1, 1]
    arm = ff.Subject("a", test_glove=glove, target_names=tuple("xyzuv"))
    result = ff.score([predicted], [arm])
    assert (result.mean, result.checkpoints) == (pytest.approx(0.6), {})
    assert ff.score([predicted], [replace(arm, target_names=None)]).mean == pytest.approx(1)
    assert ff.score([predicted[:, 2:4]], [glove[:, 2:4]]).mean == pytest.approx(0)


def test_an_entry_is_matched_by_name_and_a_class_demands_five_fingers(tmp_path, reacher, rng):
    path = tmp_path / "entry.mat"
    ff.save_submission(path, [reacher.test_glove[:, ::-1]], targets=["grip", "x"])
    assert_allclose(ff.score(path, reacher).r, [[1, 1]])
    ff.save_submission(path, [rng.normal(size=(99, 5))], targets=list("xyzuv"))
    with pytest.raises(ShapeError, match="lacks the targets thumb"):
        ff.read_entry(path)
    with pytest.raises(ff.InputError, match="five fingers"):
        course_segments(reacher)


def test_the_commands_take_named_targets(cli, tmp_path, reacher):
    (tmp_path / "lab").mkdir()
    for segment, order in (("train", 1), ("test", -1)):
        values = np.hstack([reacher.parts[f"{segment}_{kind}"] for kind in ("ecog", "glove")])
        columns = dict(zip(["A1", "A2", "A3", "x", "grip"], values.T, strict=True))
        columns |= {"time": np.arange(len(values)) / 1000, "TTL": np.zeros(len(values))}
        write_table(tmp_path / f"lab/{segment}.csv", dict([*columns.items()][::order]))
    named = ("--targets", "x,grip")
    (info,) = json.loads(cli("data", "info", "lab", *named, "--json").out)["subjects"]
    assert (info["channel_names"], info["targets"]) == (["A1", "A2", "A3"], ["x", "grip"])
    assert set(info["left_out"]) == {"time", "TTL"}
    assert "TTL (a trigger" in cli("data", "info", "lab", *named).out
    demo = json.loads(cli("demo", "--data", "lab", *named, "--json").out)
    assert demo["targets"] == ["x", "grip"] and demo["mean"] > 0.9
    assert cli("train", "--data", "lab/train.csv", *named).code == 0
    assert cli("predict", "--data", "lab/test.csv", "--out", "p.mat").code == 0
    scored = cli("score", "p.mat", "--labels", "lab", "--targets", "grip,x", "--json")
    assert_allclose(json.loads(scored.out)["r"][0], demo["r"][0][::-1])


def test_predictions_carry_their_names(tmp_path, reacher):
    unlabelled = replace(reacher, train_glove=None, test_glove=None, target_names=None)
    predictions = ff.Cohort.train([reacher]).predict([unlabelled])
    turned = reacher.test_glove[:, ::-1]
    labels = ff.Subject(reacher.name, test_glove=turned, target_names=("grip", "x"))
    entries = [
        predictions,
        predictions[:1],
        ff.save_submission(tmp_path / "a.mat", predictions),
        ff.save_submission(tmp_path / "b.mat", predictions, targets=["grip", "x"]),
        *ff.save_competition_entry(tmp_path, predictions, targets=["grip", "x"]),
    ]
    assert all(ff.score(entry, labels).mean > 0.9 for entry in entries)
    assert ff.score(predictions, [reacher.test_glove]).targets == ("x", "grip")
    with pytest.raises(ShapeError, match="lacks the targets thumb"):
        ff.save_submission(tmp_path / "c.mat", predictions, targets=ff.FINGERS)
