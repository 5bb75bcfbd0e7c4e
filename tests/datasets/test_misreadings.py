"""Files that could be misread without a word: each is read rightly, or refused with the remedy."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import savemat

import fingerflex_lib as ff
from fingerflex_lib.errors import collected_notes
from tests.helpers import write_table

ROWS = 400
GRID = tuple(f"G{number}" for number in range(1, 9))
ECOG = np.random.default_rng(0).normal(size=(ROWS, 8))
HAND = np.sin(np.arange(ROWS)[:, None] / [31, 43, 59, 71, 97])
ELECTRODES = dict(zip(GRID, ECOG.T, strict=True))
FINGERS = dict(zip(ff.FINGERS, HAND.T, strict=True))
TIME = {"time": np.arange(ROWS) / 500}


def loaded(path, **options):
    with collected_notes() as notes:
        (subject,) = ff.load(path, **options)
    return subject, "\n".join(notes)


@pytest.fixture
def csv(tmp_path):
    def read(columns, **options):
        write_table(tmp_path / "a.csv", columns)
        return loaded(tmp_path / "a.csv", **options)

    return read


@pytest.fixture(params=["npz", "mat"])
def arrays(tmp_path, request):
    def read(variables, **options):
        path, variables = tmp_path / f"a.{request.param}", {"ecog": ECOG, "glove": HAND} | variables
        np.savez(path, **variables) if request.param == "npz" else savemat(path, variables)
        return loaded(path, fs=500, **options)

    return read


def test_a_named_copy_of_a_target_is_left_out_of_every_segment(arrays):
    ecog = np.column_stack([ECOG[:, :7], 9 - 300 * HAND[:, 1]])
    variables = {"ecog": ecog, "test_ecog": ecog[::-1], "ch_names": GRID}
    subject, notes = arrays(variables)
    assert subject.channel_names == GRID[:7] and "G8 (a copy of the target index)" in notes
    assert_array_equal(subject.test_ecog, ECOG[::-1, :7])
    subject, notes = arrays(variables, keep=["G8"])
    assert (subject.channel_names, notes) == (GRID, "")


def test_an_unnamed_or_rough_copy_is_refused_until_the_user_decides(arrays, csv):
    variables = {"ecog": np.column_stack([ECOG, HAND[:, 0]])}
    with pytest.raises(ff.InputError, match=r"target thumb.*--exclude 9"):
        arrays(variables, exclude=[2])
    assert_array_equal(arrays(variables, exclude=[9])[0].train_ecog, ECOG)
    assert arrays(variables, keep=[9])[0].n_channels == 9
    columns = TIME | ELECTRODES | FINGERS | {"G2": HAND[:, 0] + 0.15 * ECOG[:, 1]}
    with pytest.raises(ff.InputError, match=r"nearly a copy.*--exclude G2"):
        csv(columns)
    assert csv(columns, keep=["G2"])[0].channel_names == GRID


def test_a_course_opens_with_the_channels_that_it_was_made_with(tmp_path):
    ecog = np.column_stack([ECOG, HAND[:, 0]])
    ff.datasets.save_course_files(tmp_path, [ff.Subject("a", train_ecog=ecog, train_glove=HAND)])
    subject, notes = loaded(tmp_path)
    assert subject.n_channels == 9 and "a copy of the target thumb" in notes


def test_real_recordings_have_no_copy(real):
    assert "copy" not in loaded(real / "two_channels")[1]


@pytest.mark.parametrize("counter", [{}, {"index": range(ROWS)}])
def test_short_names_of_fingers(csv, counter):
    hand = dict(zip(["thumb", "idx", "mid", "ring", "pinky"], HAND.T, strict=True))
    subject, _ = csv(counter | TIME | ELECTRODES | hand)
    assert (subject.channel_names, subject.targets) == (GRID, ff.FINGERS)
    assert_array_equal(subject.train_glove, HAND)


@pytest.mark.parametrize("name", ["index", "idx"])
@pytest.mark.parametrize("count", [range(ROWS), range(7, 7 + 5 * ROWS, 5)])
def test_a_row_number_is_no_finger(csv, arrays, name, count):
    others = {finger: FINGERS[finger] for finger in ("thumb", "middle", "ring", "little")}
    columns = {name: count} | TIME | ELECTRODES | others
    matrix = {"ecog": np.column_stack([*columns.values()]), "ch_names": list(columns)}
    assert csv(columns)[0].targets == tuple(others)
    assert name in arrays(matrix)[0].left_out


def test_a_row_number_that_does_not_count_is_noted(csv):
    assert "idx (named like a row" in csv(TIME | ELECTRODES | FINGERS | {"idx": ECOG[::-1, 0]})[1]


@pytest.mark.parametrize("bad", [["G2", "g8"], [2, 8], np.isin(range(8), [1, 7])])
def test_bad_channels_are_honoured(arrays, bad):
    subject, notes = arrays({"ch_names": GRID, "bad_channels": bad})
    assert "G2 (marked bad), G8 (marked bad)" in notes
    assert_array_equal(subject.train_ecog, ECOG[:, [0, 2, 3, 4, 5, 6]])


@pytest.mark.parametrize(
    ("variables", "said", "decision", "channels"),
    [
        ({"ch_names": GRID, "bad_channels": [3]}, "from 0 or from 1", {"exclude": ["G3"]}, 7),
        ({"bad_channels": [3]}, "from 0 or from 1", {"keep": [3]}, 8),
        ({"bad_channels": [0, 3]}, "--exclude 1,4", {"exclude": [1], "keep": [4]}, 7),
        ({"bads": ["G1"]}, "by number", {"exclude": [1]}, 7),
    ],
)
def test_an_unclear_list_of_bad_channels_is_refused(arrays, variables, said, decision, channels):
    with pytest.raises(ff.InputError, match=said):
        arrays(variables)
    assert arrays(variables, **decision)[0].n_channels == channels


@pytest.mark.parametrize("name", ["glove_delay", "glove_offset", "glove_lag_ms", "delay"])
def test_a_delay_is_refused_until_its_direction_is_given(arrays, name):
    with pytest.raises(ff.InputError, match=f"{name} .*--glove-start"):
        arrays({name: 0.02})
    for subject, _ in (
        arrays({name: 0.02}, glove_start=-0.02),
        arrays({name: 0.02, "glove_start": -0.02}),
    ):
        assert_array_equal(subject.train_glove, HAND[10:])
        assert_array_equal(subject.train_ecog, ECOG[:-10])


def test_what_changes_nothing_is_let_through(arrays):
    harmless = {"bad_channels": [], "glove_lag": 0, "offset": 3, "latency": [5, 90, 200]}
    assert arrays(harmless)[1] == ""
    assert "lists H1" in arrays({"ch_names": GRID, "bads": ["H1"]})[1]


def test_a_clock_among_unnamed_targets_is_refused(arrays):
    with pytest.raises(ff.InputError, match="rises like a clock"):
        arrays({"glove": np.column_stack([TIME["time"], HAND])})


@pytest.mark.parametrize("name", ["force", "x_vel", "wrist", "AINP1", "packet", "y"])
def test_another_signal_among_electrodes_is_left_out(csv, name):
    columns = TIME | ELECTRODES | {"x": HAND[:, 0], name: HAND[:, 3]}
    subject, notes = csv(columns, targets=["x"])
    assert subject.channel_names == GRID and f"left out {name} " in notes
    subject, notes = csv(columns, targets=["x"], keep=[name])
    assert (subject.channel_names, notes) == ((*GRID, name), "")


@pytest.mark.parametrize("name", ["DC01", "lever", "Cz", "EEG FCz-Ref", "ACC1", "X1", "POS2"])
def test_a_name_unlike_the_rest_must_be_confirmed(csv, name):
    columns, keep = TIME | ELECTRODES | {name: ECOG[::-1, 0]} | FINGERS, []
    if name in ("DC01", "lever"):
        with pytest.raises(ff.InputError, match=f"--exclude {name}"):
            csv(columns)
        keep = [name]
    subject, notes = csv(columns, keep=keep)
    assert (subject.channel_names, notes) == ((*GRID, name), "")


@pytest.mark.parametrize("gap", ["", "NaN"])
@pytest.mark.parametrize("first", [0, 9])
def test_a_slow_glove_in_the_same_table(csv, gap, first):
    rows = np.arange(ROWS)
    slow = {
        name: [value if row % 20 == first else gap for row, value in enumerate(values)]
        for name, values in FINGERS.items()
    }
    subject, notes = csv(TIME | {"G1": ECOG[:, 0], "G2": ECOG[:, 1]} | slow)
    assert "every 20 rows" in notes
    assert_array_equal(subject.train_ecog, ECOG[:, :2])
    assert_allclose(subject.train_glove[:, 4], np.interp(rows, rows[first::20], HAND[first::20, 4]))


@pytest.mark.parametrize(("name", "column"), [("G3", 4), ("middle", 12)])
def test_a_gap_is_placed_by_the_files_own_column(csv, name, column):
    columns = TIME | ELECTRODES | FINGERS
    columns[name] = np.where(np.arange(ROWS) == 6, np.nan, columns[name])
    with pytest.raises(ff.InputError, match=f"row 7, column {column}, '{name}'"):
        csv(columns)


def test_a_recording_with_no_glove_has_the_targets_that_were_named(tmp_path):
    write_table(tmp_path / "test.csv", TIME | ELECTRODES)
    assert ff.load(tmp_path / "test.csv", targets=["x", "y"])[0].targets == ("x", "y")


def test_predict_reads_new_data_as_the_model_needs(cli, tmp_path, rng):
    reach = np.sin(np.arange(3000)[:, None] / [170, 290])
    ecog = dict(zip(["G1", "EMG"], (reach + 0.4 * rng.normal(size=reach.shape)).T, strict=True))
    x, y = ({name: values} for name, values in zip("xy", reach.T, strict=True))
    write_table(tmp_path / "day1.csv", ecog | x | y)
    trained = cli("train", "--data", "day1.csv", "--targets", "x,y", "--keep", "EMG", "--fs", 500)
    assert trained.code == 0
    for columns in (ecog, y | ecog, y | x | ecog):
        write_table(tmp_path / "day2.csv", columns)
        done = cli("predict", "--data", "day2.csv", "--out", "p.mat")
        assert "whole recording" in done.out and "The targets are x, y." in done.out
        assert done.err.count("500 Hz is assumed") == 1 and "it is used for day2." in done.err
        scored = cli("score", "p.mat", "--labels", "day1.csv", "--targets", "y,x", "--json")
        assert json.loads(scored.out)["mean"] > 0.8


COUNTS = np.round(1500 + 400 * HAND)


@pytest.mark.parametrize("gone", [slice(350, None), slice(50)])
@pytest.mark.parametrize("zero", [0, 0.08])
@pytest.mark.parametrize("ring", [COUNTS[:, 3], 0, 4095], ids=["sound", "unplugged", "stuck"])
def test_a_gloves_padding_is_left_out_with_its_ecog(arrays, gone, zero, ring):
    (counts := COUNTS.copy())[:, 3] = ring
    (padded := counts.copy())[gone] = zero
    subject, notes = arrays({"glove": padded})
    assert_array_equal(subject.train_glove, np.delete(counts, gone, axis=0))
    assert_array_equal(subject.train_ecog, np.delete(ECOG, gone, axis=0))
    assert "padded with zeros in 50 rows" in notes


@pytest.mark.parametrize("sensors", [slice(None), 1])
def test_a_sensor_that_drops_out_is_refused(arrays, sensors):
    (counts := COUNTS.copy())[100:150, sensors] = 0
    with pytest.raises(ff.InputError, match="drops to 0 in 50 rows, from row 101"):
        arrays({"glove": counts})


@pytest.mark.parametrize("between", [0, np.nan])
@pytest.mark.parametrize("targets", [2, 5])
def test_the_rows_between_a_slow_gloves_samples_are_filled(arrays, between, targets):
    sparse = np.full((ROWS, targets), float(between))
    sparse[:380:4], sparse[380::4] = COUNTS[:380:4, :targets], 0
    subject, _ = arrays({"glove": sparse})
    assert len(subject.train_ecog) in (377, 378) and subject.train_glove.min() > 900
    assert_array_equal(subject.train_ecog[:377], ECOG[:377])
    assert_allclose(subject.train_glove[:377], COUNTS[:377, :targets], atol=2)


def test_padding_is_found_under_the_courses_names_too(tmp_path):
    padded = np.vstack([COUNTS[:350], np.zeros((50, 5))])
    savemat(tmp_path / "mine.mat", {"train_ecog": ECOG, "train_dg": padded, "fs": 500})
    assert_array_equal(loaded(tmp_path / "mine.mat")[0].train_glove, COUNTS[:350])


def test_a_slow_glove_is_not_interpolated_towards_its_padding(arrays):
    slow = np.vstack([COUNTS[:300:10], np.zeros((10, 5))])
    subject, _ = arrays({"glove": slow, "glove_fs": 50})
    assert len(subject.train_ecog) == 291 and subject.train_glove.min() > 1000


def test_padding_is_found_in_a_glove_that_was_interpolated_towards_it(arrays):
    ramp = np.clip((350 - np.arange(ROWS)[:, None]) / 4, 0, 1)
    subject, _ = arrays({"glove": ramp * COUNTS})
    assert_array_equal(subject.train_glove, COUNTS[:347])


def test_the_advice_for_a_true_zero_works_and_uneven_samples_are_called_zeros(arrays):
    (taps := np.zeros((ROWS, 5)))[[*range(0, 100, 4), 399]] = COUNTS[:26]
    with pytest.raises(ff.InputError, match=r"drops to 0 .* add the largest value"):
        arrays({"glove": taps})
    assert_array_equal(arrays({"glove": taps + taps.max()})[0].train_glove, taps + taps.max())


@pytest.mark.parametrize("patient", ["sub1", "sub2", "sub3"])
def test_a_real_glove_may_reach_0_in_flexion_and_its_padding_is_still_found(
    real, tmp_path, patient
):
    glove = np.load(real / "glove_25hz.npz")[patient].astype(float)
    opening = (glove.max(axis=0) - glove) / np.ptp(glove, axis=0)
    ecog = np.random.default_rng(0).normal(size=(len(glove), 3))
    (counts := np.round(2500 - 1500 * opening))[-50:] = 0
    for given, kept in ((90 * opening, len(glove)), (counts, len(glove) - 50)):
        np.savez(tmp_path / "a.npz", ecog=ecog, glove=given, fs=500)
        assert_array_equal(loaded(tmp_path / "a.npz")[0].train_glove, given[:kept])


@pytest.mark.parametrize("names", [ff.FINGERS, ["s1", "s2", "s3", "s4", "s5"]])
def test_padding_is_found_in_low_counts_and_beside_a_dead_sensor(tmp_path, names):
    counts = np.round(800 + 750 * HAND) * [1, 1, 1, 0, 1]
    padded = np.vstack([counts[:350], np.zeros((50, 5))])
    np.savez(tmp_path / "a.npz", ecog=ECOG, glove=padded, fs=500, target_names=names)
    assert_array_equal(loaded(tmp_path / "a.npz")[0].train_glove, counts[:350])


def test_padded_labels_on_their_own_are_refused(tmp_path):
    np.savez(tmp_path / "a.npz", test_glove=np.vstack([COUNTS, np.zeros((9, 5))]), fs=500)
    with pytest.raises(ff.InputError, match="padded with zeros in 9 rows"):
        ff.load(tmp_path / "a.npz")


@pytest.mark.parametrize(
    "glove",
    [
        HAND.clip(0) * (HAND[:, :1] > 0),
        np.where(np.arange(ROWS)[:, None] % 50 // 10 == np.arange(5), 3 + HAND, 0),
        1.0 * (HAND[:, 4:] > 0.5),
        np.where(np.arange(ROWS)[:, None] % 100 < 50, 20 + HAND[:, :1], 0),
        np.where(np.arange(ROWS)[:, None] > 50, 20 + HAND[:, :1], 0),
        np.c_[COUNTS[:, 0], np.where(np.arange(ROWS) > 50, 20 + HAND[:, 0], 0)],
        np.where(np.arange(ROWS)[:, None] % 10 == 0, COUNTS[:, :1], 0),
        np.minimum(abs(np.arange(ROWS)[:, None] - 200) / 2, 1) * COUNTS,
    ],
    ids=[
        *("a hand that rests at 0", "a gated hand", "a state", "a force above a threshold"),
        *("one grip", "a grip beside a position", "taps", "a touch of 0"),
    ],
)
def test_a_true_zero_is_no_padding(arrays, glove):
    subject, notes = arrays({"glove": glove})
    assert_array_equal(subject.train_glove, glove)
    assert notes == ""
