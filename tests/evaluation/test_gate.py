"""Scores and writers take the same forms of predictions, and refuse the same ones."""

import re
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.io import loadmat
from scipy.stats import pearsonr
from sklearn.model_selection import cross_val_score

import fingerflex_lib as ff
from fingerflex_lib.datasets import FINGERS, Predictions

RNG = np.random.default_rng(0)
TRUTH = [RNG.normal(size=(197, 5)) + 100 * number for number in range(3)]
DECODED = [one + RNG.normal(size=one.shape) * [1, 2, 3, 9, 1] for one in TRUTH]
R = np.array([pearsonr(x, y).statistic for x, y in zip(DECODED, TRUTH, strict=True)])
ABC = sorted(FINGERS)


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written(predictions, labels):
    targets = getattr(predictions, "targets", FINGERS)
    entry = ff.read_entry(ff.save_submission("a.mat", predictions), targets=targets)
    return ff.score(Predictions((one, targets) for one in entry.predictions), labels).mean


DOORS = [ff.mean_r, lambda *pair: ff.score(*pair).mean, written]


@pytest.mark.parametrize("door", DOORS)
@pytest.mark.parametrize("form", [list, tuple, np.array])
def test_a_list_is_subjects(door, form):
    assert door(form(DECODED), form(TRUTH)) == pytest.approx(R[:, [0, 1, 2, 4]].mean())
    assert_allclose(ff.correlation(form(DECODED), form(TRUTH)), R)


def test_single_targets_and_plain_rows():
    thumbs = [[one[:, 0] for one in side] for side in (DECODED, TRUTH)]
    assert ff.mean_r(*thumbs) == pytest.approx(R[:, 0].mean())
    assert_allclose(ff.correlation(DECODED[0].tolist(), TRUTH[0].tolist()), R[0])
    assert ff.correlation([1, 2, 3], [6, 4, 2]) == pytest.approx(-1)


@pytest.mark.parametrize("door", [*DOORS, ff.correlation])
def test_what_is_transposed_or_of_other_subjects_is_refused(door):
    for pair in ((DECODED[0].T, TRUTH[0].T), (DECODED, [one.T for one in TRUTH])):
        with pytest.raises(ff.InputError, match=r"\(5, 197\), which is transposed"):
            door(*pair)
    with pytest.raises(ff.InputError, match="predictions for 2 subjects"):
        door(DECODED[:2], TRUTH)
    with pytest.raises(ff.InputError, match="Give a list"):
        door(np.dstack(DECODED), np.dstack(TRUTH))


@pytest.mark.parametrize("door", DOORS)
def test_five_targets_that_are_not_fingers_all_count(door):
    assert door(Predictions((one, tuple("vwxyz")) for one in DECODED), TRUTH) == pytest.approx(
        R.mean()
    )


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("door", DOORS)
@pytest.mark.parametrize("spelt", ["{}", "pred_{}", "{} finger"])
def test_a_data_frames_columns_are_matched_by_name(door, spelt):
    import pandas as pd

    ours, truth = (pd.DataFrame(side[0], columns=FINGERS) for side in (DECODED, TRUTH))
    mixed = ours[ABC].rename(columns=lambda name: spelt.format(name.title()))
    for pair in ((mixed, TRUTH[0]), ([mixed], [truth]), (ours, truth[ABC])):
        assert door(*pair) == pytest.approx(R[0, [0, 1, 2, 4]].mean())
    assert door(pd.DataFrame(DECODED[0]), truth) == pytest.approx(R[0, [0, 1, 2, 4]].mean())
    assert_allclose(ff.correlation(ours, truth[ABC]), R[0, [1, 4, 2, 3, 0]])
    with pytest.raises(ff.InputError, match=r"lacks the targets .*ring"):
        door(ours.rename(columns={"ring": "wrist"}), truth)


def test_only_the_test_segment_of_subjects_passes_a_checkpoint():
    subjects = [ff.Subject("A", train_glove=one, test_glove=one) for one in TRUTH]
    assert all(ff.score(TRUTH, subjects).checkpoints.values()) and ff.score(TRUTH, subjects).needed
    for result in (ff.score(TRUTH, TRUTH), ff.score(TRUTH, subjects, segment="train")):
        assert "checkpoint" not in repr(result) and not result.checkpoints


@pytest.mark.parametrize(
    ("shape", "width", "gap"),
    [((6000, 4, 2), 50, 20), ((6000, 8), 3, 20), ((9000, 3), 50, 1000), ((60_000, 3), 0, 1000)],
)
def test_the_default_gap_is_a_second_of_windows_or_of_samples(shape, width, gap):
    targets = ff.features.smooth(RNG.normal(size=(shape[0], 2)), width)
    train, test = next(ff.BlockedFolds().split(np.zeros(shape), targets))
    assert train[0] - test[-1] - 1 == gap


def test_folds_of_samples_leak_no_label_to_a_model_that_copies_its_neighbour():
    from sklearn.neighbors import KNeighborsRegressor

    clock = np.arange(40_000.0)[:, np.newaxis]
    glove = ff.features.smooth(np.random.default_rng(1).normal(size=(40_000, 50)), 150)

    def at_the_edge(model, time, truth):
        return pearsonr(model.predict(time[:1])[0], truth[0]).statistic

    def leak(folds):
        nearest = KNeighborsRegressor(1)
        return cross_val_score(nearest, clock, glove, cv=folds, scoring=at_the_edge)[1:].mean()

    assert leak(ff.BlockedFolds(gap=20)) > 0.95 and abs(leak(ff.BlockedFolds())) < 0.2


@pytest.mark.parametrize("measure", [ff.mean_r, ff.correlation, ff.score])
def test_unnamed_predictions_are_not_guessed_at_beside_fingers_in_another_order(measure):
    glove = RNG.normal(size=(200, 5))
    with pytest.raises(ff.InputError, match="Name them too"):
        measure(glove, Predictions([(glove, tuple(sorted(FINGERS)))]))


def test_subjects_are_never_paired_against_their_names(short_subjects):
    cohort = ff.Cohort.train(short_subjects[:2])
    with pytest.raises(ff.InputError, match="in the same order"):
        ff.score(cohort.predict(short_subjects[:2]), short_subjects[1::-1])
    with pytest.raises(ff.InputError, match="Train on the same subjects"):
        cohort.predict(short_subjects[1:])


def test_a_glove_in_raw_counts_scores_as_one_in_z_scores(short_subjects):
    s = short_subjects[1]
    plain, counts = (
        ff.decoder().fit(s.train_ecog, glove).score(s.train_ecog, glove)
        for glove in (s.train_glove, 100 * s.train_glove + 2000)
    )
    assert plain > 0.5 and abs(counts - plain) < 0.02


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("door", [*DOORS, ff.correlation])
@pytest.mark.parametrize("first", [0, 1])
def test_numbered_columns_out_of_order_are_refused(door, first):
    from pandas import DataFrame

    ours, truth = (DataFrame(x[0], columns=range(first, first + 5)) for x in (DECODED, TRUTH))
    for pair in ((ours.iloc[:, ::-1], truth), (ours, truth.iloc[:, ::-1])):
        with pytest.raises(ff.InputError, match="out of order"):
            door(*pair)
    assert_allclose(door(ours, truth), door(DECODED[0], TRUTH[0]))


@pytest.mark.needs("pandas")
def test_a_subject_takes_names_from_pandas_but_no_table():
    from pandas import DataFrame

    glove = DataFrame(TRUTH[0], columns=list("vwxyz"))
    made = ff.Subject("Ada", test_glove=glove.to_numpy(), target_names=glove.columns)
    assert made.targets == tuple("vwxyz")
    for table in (glove, glove["x"]):
        with pytest.raises(ff.InputError, match=r"Ada's test_glove is a pandas table.*to_csv"):
            replace(made, test_glove=table)


def test_a_subjects_glove_has_columns():
    with pytest.raises(ff.InputError, match=r"\(197,\), but \(samples, columns\)"):
        ff.Subject("Ada", test_glove=TRUTH[0][:, 0])


@pytest.mark.parametrize("door", DOORS[1:])
@pytest.mark.parametrize("order", [[0, 1, 2, 3, 4], [1, 4, 2, 3, 0]])
def test_a_subjects_hand_is_known_in_any_order_and_spelling(door, order):
    names = np.array(["Thumb", "Index", "Middle", "Ring", "Pinky"])[order]
    made = ff.Subject("Ada", test_glove=TRUTH[0][:, order], target_names=names)
    assert made.targets == tuple(np.array(FINGERS)[order])
    assert np.array_equal(replace(made, target_names=names).test_glove, TRUTH[0][:, order])
    named = Predictions([(DECODED[0], FINGERS)])
    assert door(named, [made]) == pytest.approx(R[0, [0, 1, 2, 4]].mean())
    own = ff.score([DECODED[0][:, order]], [made])
    assert own.mean == pytest.approx(R[0, [0, 1, 2, 4]].mean()) and own.checkpoints
    if order != sorted(order):
        with pytest.raises(ff.InputError, match="fit them far better"):
            ff.score(DECODED[:1], [made])


@pytest.mark.parametrize("given", [TRUTH[:1], Predictions([(TRUTH[0], FINGERS)])])
def test_an_unnamed_hand_that_fits_another_order_is_scored_with_a_note(given):
    with pytest.warns(
        ff.FingerflexWarning, match="far better as little, ring, middle, index, thumb"
    ):
        found = ff.score(given, [TRUTH[0][:, ::-1]])
    r = pearsonr(TRUTH[0], TRUTH[0][:, ::-1]).statistic
    assert found.mean == pytest.approx(r[[0, 1, 2, 4]].mean())


def test_an_unnamed_hand_is_never_refused_against_labels_that_are_thumb_first():
    labels = [ff.Subject("Ada", test_glove=TRUTH[0], target_names=FINGERS)]
    with pytest.warns(ff.FingerflexWarning, match="Check the order"):
        assert ff.score([TRUTH[0][:, ::-1]], labels).mean < 0.5


@pytest.mark.parametrize("door", [*DOORS, ff.correlation])
def test_unnamed_labels_in_the_order_of_named_predictions_get_a_note(door):
    turned = TRUTH[0][:, ::-1]
    with pytest.warns(ff.FingerflexWarning, match="Check the order"):
        door(Predictions([(turned, FINGERS[::-1])]), [turned])


def test_an_unnamed_glove_beside_one_that_is_not_thumb_first_is_refused():
    stored = TRUTH[0][:, [FINGERS.index(name) for name in ABC]]
    np.savez("train.npz", train_glove=stored, fs=1000, target_names=ABC)
    np.savez("test.npz", test_glove=stored, fs=1000)
    with pytest.raises(ff.InputError, match=r"test\.npz have no names.*--targets"):
        ff.load(".")
    (subject,) = ff.load(".", targets=ABC)
    assert_allclose([subject.train_glove, subject.test_glove], [TRUTH[0]] * 2)


@pytest.mark.needs("pandas")
def test_out_of_fold_takes_dataframes():
    from pandas import DataFrame

    x = RNG.normal(size=(400, 3))
    found = ff.out_of_fold(ff.LinearModel(), DataFrame(x), DataFrame(2 * x[:, :2]))
    assert_allclose(found, 2 * x[:, :2], atol=1e-6)


@pytest.mark.needs("pandas")
def test_out_of_fold_keeps_the_targets_names():
    from pandas import DataFrame

    truth = DataFrame(TRUTH[0], columns=FINGERS)
    found = ff.out_of_fold(ff.LinearModel(), TRUTH[0], truth[ABC])
    assert [ff.mean_r(found, one) for one in (truth, truth[ABC])] == pytest.approx([1, 1])


@pytest.mark.parametrize("saved", [lambda p: p, lambda p: ff.save_submission("a.mat", p)])
def test_unnamed_predictions_in_the_order_of_the_labels_file_are_refused(saved):
    stored = TRUTH[0][:, [FINGERS.index(name) for name in ABC]]
    np.savez("labels.npz", test_glove=stored, fs=1000, target_names=ABC)
    for labels in ("labels.npz", ff.load("labels.npz")):
        with pytest.raises(ff.InputError, match="fit that order better"):
            ff.score(saved([stored]), labels)
        for right in (TRUTH[:1], Predictions([(stored, tuple(ABC))])):
            assert ff.score(saved(right), labels).mean == pytest.approx(1)
        assert ff.score(saved(Predictions([(stored, FINGERS)])), labels).mean < 0.5
    with pytest.raises(ff.InputError, match="Name them too"):
        ff.score(saved([stored]), Predictions([(stored, tuple(ABC))]))


def predictions_for(*names):
    subjects = [ff.Subject(name, test_glove=one) for name, one in zip(names, TRUTH, strict=True)]
    return Predictions(((one, FINGERS) for one in TRUTH), names), subjects


def test_numbered_subjects_are_saved_in_the_order_that_the_course_expects():
    predictions, subjects = predictions_for("Subject 1", "Subject 2", "Subject 10")
    with pytest.warns(ff.FingerflexWarning, match="Subject 1, Subject 2, Subject 10"):
        path = ff.save_submission("a.mat", predictions[::-1])
    assert_allclose(np.stack(loadmat(path)["predicted_dg"][:, 0]), TRUTH)
    assert ff.score(path, subjects).mean == pytest.approx(1)
    assert ff.save_competition_entry("b", predictions[1:2])[0].name == "sub2_eval.mat"


@pytest.mark.filterwarnings("ignore:Subjects are written by their numbers")
@pytest.mark.parametrize("numbers", [(2, 1, 3), (7, 2, 10), (1, 3), (3,), (1,)])
@pytest.mark.parametrize("is_in_name", [True, False])
def test_a_subject_keeps_its_number_in_every_file(numbers, is_in_name):
    ecogs = {n: np.random.default_rng(n).normal(size=(3000, 5)) for n in numbers}
    subjects = [
        ff.Subject(f"sub{n}" if is_in_name else "xyz" * n, number=None if is_in_name else n)
        for n in numbers
    ]
    for place, ecog in enumerate(ecogs.values()):
        glove = ff.features.smooth(ecog, 100)
        parts = {"train_ecog": ecog, "train_glove": glove, "test_ecog": ecog, "test_glove": glove}
        subjects[place] = replace(subjects[place], **parts)
    predictions = ff.Cohort.train(subjects).predict(subjects)
    right = ff.score(predictions, subjects).mean
    ff.datasets.save_course_files("course", subjects)
    loaded = ff.load("course")
    assert [one.number for one in loaded] == sorted(numbers) and right > 0.5
    assert all(np.array_equal(one.test_ecog, ecogs[one.number]) for one in loaded)
    ff.save_competition_entry("entry", predictions)
    for entry in ("entry", ff.save_submission("a.mat", predictions)):
        assert ff.score(entry, "course").mean == pytest.approx(right)
    for entry, labels in (("entry", subjects), ("a.mat", subjects), (predictions, "course")):
        if list(numbers) == sorted(numbers):
            assert ff.score(entry, labels).mean == pytest.approx(right)
        else:
            with pytest.raises(ff.InputError, match="but the labels are for"):
                ff.score(entry, labels)


def test_another_subjects_labels_are_refused_or_named():
    def scored(ours, theirs):
        labels = [ff.Subject(theirs, test_glove=TRUTH[0])]
        return ff.score(Predictions([(TRUTH[0], FINGERS)], [ours]), labels).mean

    with pytest.raises(ff.InputError, match="for Subject 7, but the labels are for sub10"):
        scored("Subject 7", "sub10")
    for pair in (("Subject 7", "Subject 1"), ("Ada", "Bob"), ("Subject 7", "Bob")):
        with pytest.warns(ff.FingerflexWarning, match="paired in that order"):
            assert scored(*pair) == pytest.approx(1)


def test_a_saved_file_remembers_which_subject_is_which():
    predictions, subjects = predictions_for("ann", "bob", "Zoë")
    path = ff.save_submission("a.mat", predictions[::-1])
    for given in (path, ff.read_entry(path).predictions, predictions[::-1]):
        assert ff.score(given, subjects[::-1]).mean == pytest.approx(1)
        with pytest.raises(ff.InputError, match="are for Zoë, bob, ann"):
            ff.score(given, subjects)


@pytest.mark.parametrize("door", DOORS)
def test_a_dict_is_refused_as_one(door):
    with pytest.raises(ff.InputError, match=r"in a dict\. Give a list"):
        door({"ann": TRUTH[0]}, TRUTH[:1])


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("model", [ff.KubanekDecoder, ff.LinearModel])
def test_fingers_in_another_order_are_refused_with_the_right_one(model):
    from pandas import DataFrame

    ecog, names = RNG.normal(size=(2000, 2)), [*FINGERS[:4], "Pinky"]
    glove = DataFrame(RNG.normal(size=(2000, 5)), columns=names)
    with pytest.raises(ff.InputError, match=re.escape(f"Pass its columns {names}")):
        model().fit(ecog, glove[sorted(names)])
    assert model().fit(ecog, glove[names]).predict(ecog).shape == (2000, 5)


def test_a_cohort_goes_by_the_names_that_a_saved_decoder_remembers(short_subjects):
    s = short_subjects[1]
    turned = ff.decoder().fit(s.train_ecog[:, ::-1], s.train_glove[:, ::-1])
    wanted = ff.mean_r(turned.predict(s.test_ecog[:, ::-1])[:, ::-1], s.test_glove)
    channels = tuple(f"G{number}" for number in range(s.n_channels))
    turned.feature_names_in_ = np.array(channels[::-1])
    turned.target_names_in_ = np.array(["Pinky", *FINGERS[3::-1]])
    named = replace(s, channel_names=channels)
    cohort = ff.Cohort.load(ff.save_model("model.npz", turned))
    assert ff.score(cohort.predict([named]), [named]).mean == pytest.approx(wanted)


@pytest.mark.parametrize("door", DOORS[:2])
def test_an_entry_that_was_read_is_taken_as_its_file_is(door):
    entry = ff.read_entry(ff.save_submission("a.mat", DECODED))
    assert door(entry, TRUTH) == pytest.approx(R[:, [0, 1, 2, 4]].mean())


def test_an_entry_of_other_subjects_is_refused(short_subjects):
    (path,) = ff.save_competition_entry("eval", [short_subjects[0].test_glove], [2])
    with pytest.raises(ff.InputError, match=r"for subjects \[2\]"):
        ff.score(ff.read_entry(path), short_subjects[:1])


def test_a_held_out_stretch_passes_no_checkpoint(short_subjects):
    whole = short_subjects[0]
    assert all(ff.score([whole.test_glove], [whole]).checkpoints.values())
    score = ff.score([(part := ff.hold_out(whole)).test_glove], [part])
    assert score.checkpoints == {} and "checkpoint" not in str(score)


def test_unnamed_predictions_of_other_targets_in_another_order_are_refused(tmp_path):
    truth, decoded, names = TRUTH[0][:, :3], DECODED[0][:, :3], ("x", "y", "z")
    labels = [ff.Subject("Ada", test_glove=truth, target_names=names)]
    with pytest.raises(ff.InputError, match=r"fit them far better as y, z,? (and )?x"):
        ff.score([decoded[:, [1, 2, 0]]], labels)
    path = ff.save_submission(tmp_path / "a.mat", [decoded[:, [1, 2, 0]]], targets=["y", "z", "x"])
    for right in ([decoded], path):
        assert_allclose(ff.score(right, labels).r[0], R[0, :3], atol=1e-6)
    assert abs(ff.score([TRUTH[1][:, :3]], labels).mean) < 0.2  # no order fits, so it is scored


def people(*identities):
    """Each has a glove that follows another of the same five channels."""
    ecog = np.random.default_rng(0).normal(size=(3000, 5))
    for place, (name, number) in enumerate(identities):
        glove = ff.features.smooth(ecog[:, [place]], 100)
        parts = {"train_ecog": ecog, "train_glove": glove, "test_ecog": ecog, "test_glove": glove}
        yield ff.Subject(name, number=number, **parts)


def own_predictions(cohort, subjects):
    return [one.predict(s.test_ecog) for one, s in zip(cohort.decoders, subjects, strict=True)]


def test_namesakes_keep_their_own_decoders():
    subjects = list(people(("rec", None), ("rec", None)))
    cohort = ff.Cohort.train(subjects)
    with pytest.warns(ff.FingerflexWarning, match="in that order"):
        assert_allclose(cohort.predict(subjects), own_predictions(cohort, subjects))
    with pytest.raises(ff.InputError, match="The model is for rec, rec"):
        cohort.predict(subjects[1:])


@pytest.mark.parametrize(
    ("trained", "later"),
    [
        ([("rec", 7), ("rec", 2)], [("rec", 7), ("rec", 2)]),
        ([("Ada", 7), ("Bob", 2)], [("Subject 7", 7), ("Subject 2", 2)]),
        ([("Ada", 7), ("Bob", 2)], [("Ada", None), ("Bob", None)]),
        ([("Ada", None), ("Bob", None)], [("Ada", 7), ("Bob", 2)]),
        ([("sub-07", None), ("sub-02", None)], [("Subject 7", 7), ("Subject 2", 2)]),
        ([("sub1_a", None), ("sub1_b", None)], [("sub1_a", None), ("sub1_b", None)]),
        ([(7, None), (2, None)], [(7, None), (2, None)]),
    ],
)
def test_a_cohort_and_a_score_know_a_subject_by_name_or_number(trained, later):
    first, again = list(people(*trained)), list(people(*later))
    cohort = ff.Cohort.load(ff.Cohort.train(first).save("model.npz"))
    assert_allclose(cohort.predict(again[::-1]), own_predictions(cohort, again)[::-1])
    with pytest.raises(ff.InputError, match="Give the same subjects"):
        ff.score(cohort.predict(first), again[::-1])


def test_a_recording_gets_its_owners_decoder_or_none(tmp_path):
    subjects = list(people(("Subject 1", 1), ("Subject 2", 2)))
    cohort = ff.Cohort.train(subjects)
    for folder in ("sub1", "sub2", "bob"):
        (tmp_path / folder).mkdir()
        np.savez(f"{folder}/test.npz", ecog=subjects[0].test_ecog, fs=1000)
    for folder, right in zip(("sub1", "sub2"), own_predictions(cohort, subjects), strict=True):
        assert_allclose(cohort.predict(ff.load(folder))[0], right)
    with pytest.raises(ff.InputError, match="does not say whose it is"):
        cohort.predict(ff.load("bob"))
    assert len(ff.Cohort.train(subjects[:1]).predict(ff.load("bob"))) == 1
