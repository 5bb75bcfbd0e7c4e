import json

import numpy as np
import pytest
from matplotlib.image import imread

import fingerflex_lib as ff
from fingerflex_lib.datasets import save_course_files


@pytest.fixture(scope="module")
def files(tmp_path_factory, short_subjects):
    folder = tmp_path_factory.mktemp("course files")
    save_course_files(folder, short_subjects)
    return folder


def test_the_demo_with_no_arguments(cli, tmp_path):
    done = cli("demo")
    assert done.code == 0 and "passed   checkpoint 1" in done.out
    result = ff.score(tmp_path / "output/predicted_dg.mat", ff.simulate())
    assert f"simulated data: r = {result.mean:.4f}" in done.out
    assert imread(tmp_path / "output/decoded.png").std() > 0.05


def test_the_demo_on_a_real_recording(cli, real):
    report = json.loads(cli("demo", "--data", real / "two_channels", "--json").out)
    assert report["source"] == "real data" and abs(report["mean"]) < 0.1
    assert ff.read_entry(report["submission"]).predictions[0].shape == (100_000, 5)


def test_the_demo_without_test_labels_says_what_it_scored(cli, tmp_path, short_subjects):
    s = short_subjects[1]
    signals = {"train_ecog": s.train_ecog, "train_glove": s.train_glove, "test_ecog": s.test_ecog}
    np.savez(tmp_path / "$x^$.npz", fs=512, **signals)
    assert "last third of the training data" in cli("demo", "--data", "$x^$.npz").out
    assert len(ff.read_entry("output/predicted_dg.mat").predictions[0]) == len(s.test_ecog)


@pytest.mark.parametrize(("form", "out"), [("course", "a.mat"), ("competition", "entry")])
@pytest.mark.slow
def test_train_predict_score_equals_the_demo(cli, files, form, out):
    assert cli("train", "--data", files, "--out", "m.npz").code == 0
    assert cli("predict", "m.npz", "--data", files, "--out", out, "--format", form).code == 0
    scored = json.loads(cli("score", out, "--labels", files, "--json").out)
    assert scored["r"] == json.loads(cli("demo", "--data", files, "--json").out)["r"]
    assert scored["source"] == "simulated data"


def test_the_hidden_segment_is_used_when_it_is_all_there_is(cli, files):
    cli("train", "--data", files)
    assert "hidden" in cli("predict", "--data", files / "truetest_data.mat").out
    labels = files / "truetest_labels.mat"
    assert cli("score", "output/predicted_dg.mat", "--labels", labels).code == 0


def test_simulate_then_info(cli):
    assert cli("data", "simulate", "here", "--seed", 5, "--seconds", 40).code == 0
    report = json.loads(cli("data", "info", "here", "--json").out)
    assert [s["channels"] for s in report["subjects"]] == [62, 48, 64]
    assert "simulated data" in cli("data", "info", "here").out


def test_bad_input_is_one_paragraph(cli, files):
    for arguments, cause in [
        (["demo", "--data", "nowhere"], "nowhere does not exist"),
        (["demo", "--decoder", "magic"], "no decoder 'magic'"),
        (["demo", "--data", files / "leaderboard_data.mat"], "no train_ecog"),
        (["data", "info", "."], "holds no recording"),
        (["predict", files / "leaderboard_data.mat"], "not a Fingerflex model"),
        (["train", "--out", files / "raw_training_data.mat"], "holds a recording"),
        (["score", "a.mat", "--labels", files / "raw_training_data.mat"], "no test_glove"),
    ]:
        done = cli(*arguments)
        assert (done.code, done.err.count("\n")) == (1, 1) and cause in done.err


def test_bad_usage(cli):
    assert cli("score").code == cli("demo", "--nonsense").code == 2


def test_a_course_says_which_recording_each_of_its_subjects_is(cli, short_subjects):
    ff.datasets.save_course_files("lab", short_subjects[1:])
    done = cli("course", "init", "a", "--data", "lab")
    assert "Subject 2 becomes Subject 1, Subject 3 becomes Subject 2" in done.err
    assert [(one.number, one.n_channels) for one in ff.load("a/private")] == [(1, 48), (2, 64)]


def test_a_course_takes_the_options_that_say_how_to_read_its_recordings(cli, files, short_subjects):
    assert "--data" in cli("course", "init", "a", "--exclude", "1").err
    assert cli("course", "init", "a", "--data", files, "--exclude", "1,2").code == 0
    assert np.array_equal(ff.load("a/private")[0].train_ecog, short_subjects[0].train_ecog[:, 2:])
