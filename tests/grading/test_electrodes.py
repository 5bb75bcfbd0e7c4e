"""A collapsed score is put down to the failing electrode only when that is the cause."""

from dataclasses import replace

import numpy as np
import pytest

import fingerflex_lib as ff
from fingerflex_lib.errors import collected_notes
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.electrodes import calm_samples, note_failing_electrodes
from fingerflex_lib.grading.execution.grader import Grader
from fingerflex_lib.grading.execution.sandbox import Sandbox, choose_isolation
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.pages import TEMPLATES
from tests.helpers import write_files


@pytest.fixture
def subject(rng):
    ecog, glove = rng.normal(size=(60_000, 4)), rng.normal(size=(60_000, 5))
    ecog[30_000:35_000, 2] *= 250
    ecog[:, 0] = 0  # a dead channel is no burst
    return ff.Subject("Subject 3", 1000, True, test_ecog=ecog, test_glove=glove)


def said_of(subject, predicted, scores):
    with collected_notes() as notes:
        note_failing_electrodes([predicted], [subject], scores)
    return "".join(notes)


def test_the_burst_and_two_seconds_round_it_are_left_out(subject):
    assert np.flatnonzero(~calm_samples(subject.test_ecog, 1000))[[0, -1]].tolist() == [
        28_000,
        36_999,
    ]


def test_the_cause_is_named_only_on_evidence(subject, rng):
    followed = subject.test_glove.copy()
    followed[30_000:35_000] = subject.test_ecog[30_000:35_000, [2]]
    assert "because one of its" in (said := said_of(subject, followed, [0.01]))
    assert "other 85% of the recording it scores 1.00. Lesson 11" in said
    noise = rng.normal(size=followed.shape)
    assert said_of(subject, noise, [0.0, 0.5]) == said_of(subject, followed, [0.5]) == ""
    assert said_of(replace(subject, test_ecog=noise), followed, [0.01, 0.5]) == ""


def test_a_lucky_stretch_of_a_short_recording_is_no_evidence(subject, rng):
    """Slow signals of 20 s correlate by 0.1 or more quite often, though they are unrelated."""

    def slow():
        return np.repeat(rng.normal(size=(10, 5)), 2000, axis=0)

    short = replace(subject, test_ecog=subject.test_ecog[20_000:40_000], test_glove=slow())
    assert not any(said_of(short, slow(), [0.0, 0.5]) for _ in range(50))


def test_the_baseline_is_told_of_subject_3(tmp_path, sandboxed):
    # The tests' own course is too short to tell a working decoder from chance.
    longer = ff.simulate(seed=1, seconds=400, cache=False)
    files = {"make_predictions.py": (TEMPLATES / "make_predictions.py.txt").read_text("utf-8")}
    ff.Cohort.train(longer).save(write_files(tmp_path / "a", files) / "model.npz")
    hidden = [replace(s, test_ecog=s.hidden_ecog, test_glove=s.hidden_glove) for s in longer]
    with Grader(Sandbox(choose_isolation()), Limits(), lambda: hidden, list) as grader:
        (said,) = grader.grade(HandIn.at(tmp_path / "a")).result.notes
    assert said.startswith("Subject 3 scores only") and "Lesson 11" in said
