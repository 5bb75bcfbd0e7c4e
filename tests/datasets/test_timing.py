"""Stated rates and starts. Each glove holds its own time, so any misalignment shows."""

import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import savemat

import fingerflex_lib as ff
from tests.helpers import MAT_WRITERS, recording, write_table

FAMILIES = [("ecog", "glove"), ("train_data", "train_dg"), ("train_ecog", "train_dg")]
FAMILIES += [("data", "flex"), ("I521_Sub2_Training_ecog", "I521_Sub2_Training_dg")]
ECOG = np.random.default_rng(0).normal(size=(1000, 3))  # 2 s at 500 Hz
TIMES = np.arange(1000) / 500


def glove_at(times):
    return np.outer(times, np.ones(5))


@pytest.mark.parametrize("names", FAMILIES)
@pytest.mark.parametrize(
    "stated",
    [
        {"SamplingRate": 500},
        {"sampling_frequency_hz": "500 Hz"},
        {"Fs_kHz": 0.5},
        {"dt_ms": 2},
        {"sfreq": 500, "rate": 12},
        {"t": TIMES},
        {"hdr": {"Fs": 500}, "emg_fs": 2000},
        {"parameters": {"SamplingRate": {"Value": "500Hz", "NumericValue": 500}}},
    ],
)
def test_a_stated_rate_is_honoured(tmp_path, rng, names, stated):
    savemat(tmp_path / "a.mat", dict(zip(names, recording(rng, 1000), strict=True)) | stated)
    assert ff.load(tmp_path)[0].fs == 500


@pytest.mark.parametrize("title", ["# Sampling rate: 500 Hz", "fs,500", "day 3; srate=0.5 kHz"])
def test_a_rate_above_a_tables_header(tmp_path, title):
    write_table(
        path := tmp_path / "a_ecog.csv", dict(zip("abcdef", np.tile(ECOG, 2).T, strict=True))
    )
    path.write_text(f"{title}\n{path.read_text()}")
    assert ff.load(path)[0].fs == 500


@pytest.mark.parametrize(
    "column",
    [
        {"sample_rate": [500] * 1000},
        {"Time [us]": TIMES * 1e6},
        {"timestamp": [f"2030-03-01 10:00:{t:06.3f}" for t in TIMES]},
        {"time": [f"9:{59 + int(t)}:{t % 1 + 59 * (t < 1):06.3f}" for t in TIMES]},
    ],
)
def test_a_rate_in_a_column(tmp_path, column):
    write_table(tmp_path / "a_ecog.csv", column | {"A1": ECOG[:, 0], "A2": ECOG[:, 1]})
    (subject,) = ff.load(tmp_path)
    assert (subject.fs, subject.channel_names) == (500, ("A1", "A2"))


@pytest.mark.parametrize("names", FAMILIES)
@pytest.mark.parametrize(
    ("times", "stated", "rows"),
    [
        (np.arange(50) / 25, {}, slice(0, 1000)),
        (np.arange(66) / 33, {"glove_fs": 33}, slice(0, 1000)),
        (TIMES + 0.1, {"glove_start_ms": 100}, slice(50, 1000)),
        (TIMES - 0.1, {"ecog_t0": 7.1, "glove_t0": 7}, slice(0, 950)),
        (np.arange(50) / 25 + 0.2, {"dg_time": np.arange(50) / 25 + 0.2}, slice(100, 1000)),
    ],
)
def test_the_glove_is_brought_onto_the_ecog(tmp_path, names, times, stated, rows):
    savemat(tmp_path / "a.mat", {names[0]: ECOG, names[1]: glove_at(times), "fs": 500} | stated)
    with pytest.warns(ff.FingerflexWarning, match="brought from|aligned by time|is assumed"):
        (subject,) = ff.load(tmp_path)
    assert_array_equal(subject.train_ecog, ECOG[rows])
    assert_allclose(subject.train_glove[:, 0], np.minimum(TIMES[rows], times[-1]), atol=1e-9)


def test_a_jittery_late_glove_gives_the_same_rows_whichever_part_is_read(tmp_path, rng):
    times = 0.3 + np.r_[0, np.cumsum(rng.uniform(0.02, 0.06, 60))]
    write_table(tmp_path / "test_ecog.csv", {"time": TIMES, "A1": ECOG[:, 0]})
    write_table(tmp_path / "test_glove.csv", {"time_ms": times * 1000, "x": times})
    with pytest.warns(ff.FingerflexWarning):
        (ecog,), (glove,) = (ff.load(tmp_path, parts=[p]) for p in ("test_ecog", "test_glove"))
    assert_array_equal(ecog.test_ecog, ECOG[150:, :1])
    assert_allclose(glove.test_glove[:, 0], TIMES[150:])
    assert (ecog.test_glove, glove.fs) == (None, 500)


@pytest.mark.parametrize("version", MAT_WRITERS)
def test_each_signal_may_be_a_struct_with_its_own_rate(tmp_path, version):
    slow = {"data": glove_at(np.arange(40) / 20), "fs": 20.0}
    MAT_WRITERS[version](tmp_path / "a.mat", {"ecog": {"data": ECOG, "fs": 500.0}, "glove": slow})
    with pytest.warns(ff.FingerflexWarning, match="from 20 Hz to 500 Hz"):
        assert_allclose(ff.load(tmp_path)[0].train_glove[:900, 0], TIMES[:900])


@pytest.mark.parametrize(
    ("rows", "stated", "message"),
    [
        (1000, {"glove_start": 60}, "hardly overlap"),
        (1000, {"srate": 1000}, "rates disagree"),
        (1000, {"time": TIMES * 2}, "rates disagree"),
        (1000, {"glove_fs": 400}, "rates disagree"),
        (20, {"glove_fs": 25}, "must cover the same time"),
        (1000, {"glove_time": TIMES[:9]}, "one time for each"),
        (990, {}, "must cover the same time"),
    ],
)
def test_contradictions_are_refused(tmp_path, rows, stated, message):
    np.savez(tmp_path / "a.npz", ecog=ECOG, glove=glove_at(TIMES[:rows]), fs=500, **stated)
    with pytest.raises(ff.InputError, match=message):
        ff.load(tmp_path)


def two_files(folder, ecog, glove):
    savemat(folder / "ecog.mat", {"ecog": ECOG, "fs": 500} | ecog)
    savemat(folder / "glove.mat", {"glove": glove_at(TIMES + 0.5), "fs": 500} | glove)
    return folder


def test_starts_that_are_written_as_dates_align_two_files(tmp_path):
    starts = "2024-03-01T23:59:59.75+00:00", "2024-03-01 19:00:00.25-05:00"
    with pytest.warns(ff.FingerflexWarning, match=r"starts \+0.5 s"):
        (s,) = ff.load(two_files(tmp_path, *({"start_time": one} for one in starts)))
    assert_array_equal(s.train_ecog, ECOG[250:])
    assert_allclose(s.train_glove[:, 0], TIMES[250:])


@pytest.mark.parametrize(
    ("ecog", "glove"),
    [
        ({"start_time": 739312.5}, {"start_time": 739312.5 + 0.5 / 86400}),
        ({"start_time": "10:00:00"}, {"start_time": "10:00:00.5"}),
        ({}, {"glove_onset": 0.5}),
        ({}, {"glove_start_sample": 250}),
    ],
)
def test_a_start_that_is_unclear_is_refused(tmp_path, ecog, glove):
    with pytest.raises(ff.InputError, match="--glove-start"):
        ff.load(two_files(tmp_path, ecog, glove))


def tables_timed_by(folder, heading):
    for name, columns, values, times in (
        ("ecog", "G1,G2,G3", ECOG, TIMES),
        ("glove", ",".join(ff.FINGERS), glove_at(TIMES + 0.5), TIMES + 0.5),
    ):
        table, header = np.column_stack([times, values]), f"{heading},{columns}"
        np.savetxt(folder / f"{name}.csv", table, "%.6f", ",", header=header, comments="")
    return folder


def test_an_index_of_seconds_that_pandas_left_unnamed_is_the_time(tmp_path):
    with pytest.warns(ff.FingerflexWarning, match=r"starts \+0.5 s"):
        (s,) = ff.load(tables_timed_by(tmp_path, ""))
    assert s.fs == 500
    assert_allclose(s.train_glove[:, 0], TIMES[250:])


def test_a_gloves_clock_under_an_unknown_name_is_not_dropped(tmp_path):
    with pytest.raises(ff.InputError, match=r"Zeit in .* rises like a clock"):
        ff.load(tables_timed_by(tmp_path, "Zeit"), fs=500)


def test_a_stretch_that_eeglab_cut_out_is_not_aligned_over(tmp_path):
    kinds = [("type", object), ("latency", object)]
    events = np.array([(7.0, 100.0), ("boundary", 500.5)], kinds)
    eeg = {"data": ECOG, "srate": 500, "labels": ["G1", "G2", "G3"], "event": events}
    savemat(tmp_path / "ecog.mat", {"EEG": eeg | {"times": 1000 * TIMES}})
    savemat(tmp_path / "glove.mat", {"glove": glove_at(TIMES), "time": TIMES})
    noted = pytest.warns(ff.FingerflexWarning, match="was paused at 1 s")
    with noted, pytest.raises(ff.InputError, match="pause at 1 s"):
        ff.load(tmp_path)


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("start", [0, -1000, 86_399_000])
def test_an_index_of_durations_gives_the_rate(tmp_path, start):
    import pandas as pd

    index = pd.to_timedelta(start + 2 * np.arange(len(ECOG)), unit="ms")
    pd.DataFrame(ECOG, index, ["G1", "G2", "G3"]).to_csv(tmp_path / "ecog.csv")
    (s,) = ff.load(tmp_path)
    assert s.fs == 500
    assert_allclose(s.train_ecog, ECOG)


def test_two_of_fieldtrips_structs_keep_their_own_times_and_units(tmp_path):
    ecog = {"trial": ECOG / [1, 1000, 1], "time": TIMES, "label": ["G1", "G2", "G3"]}
    glove = {"trial": glove_at(TIMES + 0.5), "time": TIMES + 0.5, "label": list(ff.FINGERS)}
    units = {"hdr": {"chanunit": ["uV", "mV", "uV"]}}
    savemat(tmp_path / "a.mat", {"ecog": ecog | units, "glove": glove})
    with pytest.warns(ff.FingerflexWarning):
        (s,) = ff.load(tmp_path)
    assert_allclose(s.train_ecog, ECOG[250:])
    assert_allclose(s.train_glove[:, 0], TIMES[250:])


@pytest.mark.parametrize("start", [-0.5, 0.2])
def test_a_glove_with_the_ecogs_rows_and_a_start_of_its_own_needs_it_confirmed(tmp_path, start):
    np.savez(tmp_path / "ecog.npz", ecog=ECOG, fs=500)
    np.savez(tmp_path / "glove.npz", glove=glove_at(TIMES + start), time=TIMES + start)
    with pytest.raises(ff.InputError, match="share no clock"):
        ff.load(tmp_path)
    with pytest.warns(ff.FingerflexWarning, match="aligned by time"):
        (subject,) = ff.load(tmp_path, glove_start=start)
    rows = np.rint(subject.train_glove[:, 0] * 500).astype(int)
    assert_array_equal(subject.train_ecog, ECOG[rows])


@pytest.mark.parametrize("home", ["ecog", "glove"])
@pytest.mark.parametrize("start", [-0.04, 0.5])
@pytest.mark.parametrize("has_times", [False, True])
def test_a_stored_glove_start_counts_in_either_file(tmp_path, home, start, has_times):
    def load(**stated):
        files = {"ecog": {"ecog": ECOG, "fs": 500}, "glove": {"glove": glove_at(TIMES + start)}}
        files["glove"] |= {"ts": TIMES} if has_times else {}
        for name, variables in files.items():
            np.savez(tmp_path / f"{name}.npz", **variables, **(stated if name == home else {}))
        return ff.load(tmp_path)[0]

    with pytest.warns(ff.FingerflexWarning, match="aligned by time"):
        subject = load(glove_start=start)
    rows = np.rint(subject.train_glove[:, 0] * 500).astype(int)
    assert_array_equal(subject.train_ecog, ECOG[rows])
    with pytest.raises(ff.InputError, match="glove_delay in"):
        load(glove_delay=start)


def saved(folder, ecog, glove):
    np.savez(folder / "ecog.npz", ecog=ECOG, fs=500, **ecog)
    np.savez(folder / "glove.npz", **{"glove": glove_at(TIMES)} | glove)
    return folder


@pytest.mark.filterwarnings("ignore:.*aligned by time")
@pytest.mark.parametrize("first", [0, 0.002, 2, 100])
def test_a_stored_glove_start_is_on_the_clock_that_both_signals_share(tmp_path, first):
    stated = {"time": TIMES + first, "glove_start": first + 0.5}
    np.savez(tmp_path / "one.npz", ecog=ECOG, glove=glove_at(TIMES), **stated)
    (two := tmp_path / "two").mkdir()
    for path in (tmp_path / "one.npz", saved(two, stated, {"time": TIMES + first})):
        assert_array_equal(ff.load(path)[0].train_ecog, ECOG[250:])


@pytest.mark.parametrize(
    ("ecog", "glove", "said"),
    [
        ({"glove_start": 0.5}, {"glove_start": 0.8}, "several starts"),
        ({"time": TIMES, "glove_start": 0.5}, {"time": TIMES + 0.8}, "several starts"),
        ({"glove_time": TIMES + 0.5}, {}, "has glove_time, but that signal is in"),
        ({}, {"ecog_start": 0.5, "glove_start": 1}, "has ecog_start, but that signal is in"),
        ({"time": TIMES + 1, "glove_start": -0.04}, {"time": TIMES + 1}, "clock, .* or a shift"),
        ({"glove_fs": 400}, {}, "rates disagree"),
    ],
)
def test_what_one_file_says_of_the_others_timing_is_never_passed_over(tmp_path, ecog, glove, said):
    with pytest.raises(ff.InputError, match=said):
        ff.load(saved(tmp_path, ecog, glove))


def test_the_gloves_rate_may_be_in_the_ecogs_file(tmp_path):
    with pytest.warns(ff.FingerflexWarning, match="from 24 Hz"):
        (s,) = ff.load(saved(tmp_path, {"glove_fs": 24}, {"glove": glove_at(np.arange(48) / 24)}))
    assert_allclose(s.train_glove[:970, 0], TIMES[:970])


def test_a_table_has_one_clock(tmp_path):
    def load(shift):
        rows = np.column_stack([TIMES, TIMES + shift, ECOG, np.sin(9 * glove_at(TIMES))])
        header = ",".join(["time", "glove_time", "G1", "G2", "G3", *ff.FINGERS])
        np.savetxt(tmp_path / "a.csv", rows, delimiter=",", header=header, comments="")
        return ff.load(tmp_path / "a.csv")

    assert load(0)[0].fs == 500
    with pytest.raises(ff.InputError, match="two clocks, time, glove_time"):
        load(0.5)


def test_an_unclear_shift_matters_only_where_there_is_a_glove(tmp_path):
    folder = saved(tmp_path, {"target_onset": 1.5}, {})
    assert_array_equal(ff.load(folder / "ecog.npz")[0].train_ecog, ECOG)
    with pytest.raises(ff.InputError, match=r"target_onset in .* does not say how far"):
        ff.load(folder)


@pytest.mark.parametrize(
    "stated", [{"glove_start": 0.5}, {"delay_ms": 37}, {"glove_time": TIMES + 1}, {"ecog_t0": 2}]
)
def test_timing_in_a_file_with_no_signal_is_not_passed_over(tmp_path, stated):
    savemat(saved(tmp_path, {}, {}) / "sync.mat", stated)
    with pytest.raises(ff.InputError, match=rf"{next(iter(stated))} in .*sync.mat .* glove_start"):
        ff.load(tmp_path)
    assert_array_equal(ff.load(tmp_path, glove_start=0)[0].train_ecog, ECOG)


def test_a_file_of_events_says_nothing_of_the_glove(tmp_path):
    events = {"finger_onset": [0.2, 0.9], "start": 3, "times": [1, 2], "glove_start": 0, "bads": []}
    events |= {"lag": 3, "bad": [0, 1]}
    savemat(saved(tmp_path, {}, {}) / "events.mat", events)
    assert_array_equal(ff.load(tmp_path)[0].train_ecog, ECOG)


@pytest.mark.parametrize("name", ["sub1_bad_channels.txt", "notes.mat", "bads.npy", "glove.npz"])
def test_bad_channels_in_a_file_of_their_own_are_not_passed_over(tmp_path, name):
    path = saved(tmp_path, {"channel_names": ["G1", "G2", "G3"]}, {}) / name
    {
        ".txt": lambda: path.write_text("G2\n"),
        ".mat": lambda: savemat(path, {"bads": ["G2"]}),
        ".npy": lambda: np.save(path, [1]),
        ".npz": lambda: np.savez(path, glove=glove_at(TIMES), bads=["G2"]),
    }[path.suffix]()
    with pytest.raises(ff.InputError, match=f"{name} would not be applied"):
        ff.load(tmp_path)
    assert ff.load(tmp_path, exclude=["G2"])[0].channel_names == ("G1", "G3")


def tables(folder, above_ecog="", above_glove="", first=(0, 0)):
    """Two tables of two seconds. The glove shows a slow wave in its own time."""
    folder.mkdir(exist_ok=True)
    ecog = {"time": TIMES + first[0]} | dict(zip(["G1", "G2", "G3"], ECOG.T, strict=True))
    glove = {"time": TIMES + first[1]} | dict.fromkeys(ff.FINGERS, np.sin(9 * TIMES))
    for name, above, columns in (("ecog", above_ecog, ecog), ("glove", above_glove, glove)):
        write_table(path := folder / f"{name}.csv", columns)
        path.write_text(above + path.read_text())
    return folder


@pytest.mark.parametrize(
    ("name", "text", "settled"),
    [
        ("sync.json", '{"glove_start": 0.5}', {"glove_start": 0}),
        ("sync.csv", "delay_ms\n37\n", {"glove_start": 0}),
        ("glove.json", '{"SamplingFrequency": 500, "StartTime": 2}', {"glove_start": 0}),
        ("session.yaml", "site: A\nglove_start: 2\n", {"glove_start": 0}),
        ("sync.txt", "the glove began 2 s later", {"glove_start": 0}),
        ("notes.txt", "site = A\nglove_start = 2\n", {"glove_start": 0}),
        ("channels.csv", "name,bad\nG1,0\nG3,1\n", {"keep": ["G3"]}),
        ("bad_channels.json", '["G3"]', {"keep": ["G3"]}),
        ("meta.json", '{"site": "A", "bads": ["G3"]}', {"keep": ["G3"]}),
        ("ecog_channels.tsv", "name\tstatus\nG1\tgood\nG3\tbad\n", {"keep": ["G3"]}),
    ],
)
def test_what_a_text_beside_the_signals_states_is_not_passed_over(tmp_path, name, text, settled):
    (tables(tmp_path / "lab") / name).write_text(text)
    for path in (tmp_path / "lab", shutil.make_archive(tmp_path / "z", "zip", tmp_path / "lab")):
        with pytest.raises(ff.InputError, match=f"{name} would not be applied"):
            ff.load(path)
        assert_allclose(ff.load(path, **settled)[0].train_ecog, ECOG, atol=1e-5)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("events.csv", "finger_start,glove_onset,delay,remark\n1,1,1,bad\n"),
        ("config.json", '{"StartTime": 3, "model": {"lag": 3}, "delay": 1.5, "glove_start": 0}'),
        ("results.json", '{"bads": [], "bad_channels": 0, "trials": {"good": 30, "bad": 2}}'),
        ("channels.json", '{"status": {"Levels": {"good": "usable", "bad": "noisy"}}}'),
        ("channels.csv", "name,bad\nG1,False\nG2,False\n"),
        ("channels.tsv", "name\tstatus\nG1\tgood\n"),
        ("session.yaml", "bad_channels: []\nglove_start: null\n"),
        ("notes.txt", "Bad channels: none noted\n"),
        ("glove.json", '{"gain": 2, "offset": 512}'),
        ("sync.json", '{"offset": 0}'),
        ("bad_channels.csv", "# looked at on day 2\nname,reason\n"),
        ("bad_channels.txt", ""),
        ("bad_channels.json", "[]"),
        ("broken.json", '{"glove_start'),
    ],
)
def test_a_text_that_states_nothing_of_the_signals_does_no_harm(tmp_path, name, text):
    (tables(tmp_path) / name).write_text(text)
    assert ff.load(tmp_path)[0].train_ecog.shape == ECOG.shape


def test_one_argument_does_not_stand_for_two_subjects_files(tmp_path):
    for number in (1, 2):
        savemat(tables(tmp_path / f"sub{number}") / "sync.mat", {"glove_start": number / 10})
    with pytest.raises(ff.InputError, match=r"sub1.*sub2.* load one subject at a time"):
        ff.load(tmp_path, glove_start=0.1)
    with pytest.warns(ff.FingerflexWarning, match=r"starts \+0.2 s"):
        assert ff.load(tmp_path / "sub2", glove_start=0.2)[0].number == 2


@pytest.mark.parametrize("home", [0, 1], ids=["ecog", "glove"])
@pytest.mark.parametrize("name", ["sync_offset", "delay", "glove_start_idx"])
def test_an_unclear_shift_is_refused_in_either_file(tmp_path, home, name):
    with pytest.raises(ff.InputError, match=f"{name} in .* does not say how far"):
        ff.load(saved(tmp_path, *[{name: 2} if place == home else {} for place in (0, 1)]))


def test_dates_above_two_tables_align_them(tmp_path):
    above = "# Start time: 2030-03-01T10:00:00\n", "start_time,2030-03-01 10:00:00.5\n"
    with pytest.warns(ff.FingerflexWarning, match=r"starts \+0.5 s"):
        assert_allclose(ff.load(tables(tmp_path, *above))[0].train_ecog, ECOG[250:], atol=1e-5)
    for first in ((100, 100.5), (0, 0.5)):  # or the half second would count twice
        with pytest.raises(ff.InputError, match="several starts"):
            ff.load(tables(tmp_path, *above, first=first))


@pytest.mark.parametrize(
    "line", ["Recorded: 10:00:0{}\n", "Start Time (UTC),01-Mar-2030 10:00:0{}\n"]
)
def test_starts_that_cannot_be_read_must_at_least_agree(tmp_path, line):
    assert len(ff.load(tables(tmp_path, line.format(0), line.format(0.0)))[0].train_ecog) == 1000
    with pytest.raises(ff.InputError, match="give different starts"):
        ff.load(tables(tmp_path, line.format(0), line.format(1)))


@pytest.mark.filterwarnings("ignore:.*(aligned by time|left out)")
def test_a_glove_start_may_be_a_column(tmp_path):
    glove = dict.fromkeys(ff.FINGERS, np.sin(9 * TIMES)) | {"glove_start": np.full(1000, 0.5)}
    write_table(tables(tmp_path) / "glove.csv", {"time": TIMES} | glove)
    assert_allclose(ff.load(tmp_path)[0].train_ecog, ECOG[250:], atol=1e-5)


def test_bad_channels_above_a_table(tmp_path):
    with pytest.warns(ff.FingerflexWarning, match="left out G1 .*G3"):
        assert ff.load(tables(tmp_path, "# bad_channels: G1, G3\n"))[0].channel_names == ("G2",)
    assert len(ff.load(tables(tmp_path, "Bad channels: none\n"))[0].channel_names) == 3
    with pytest.raises(ff.InputError, match="may count from 0 or from 1"):
        ff.load(tables(tmp_path, "bads = [2]\n"))


def test_labels_with_a_start_of_their_own_are_not_scored_without_their_ecog(tmp_path):
    path = tmp_path / "test_glove.npz"
    np.savez(path, glove=(glove := np.sin(9 * glove_at(TIMES))), fs=500, glove_start=0.5)
    with pytest.raises(ff.InputError, match=r"glove_start of 0\.5 s, which needs its ECoG"):
        ff.score([glove], path)


def test_labels_alone_may_list_bad_channels(tmp_path):
    glove = np.sin(9 * glove_at(TIMES))
    np.savez(path := tmp_path / "test_glove.npz", glove=glove, fs=500, bads=["G2"])
    assert ff.score([glove], path).mean == pytest.approx(1)
