"""The sample report's figures are measured, and stay true of the practice data."""

import re

import numpy as np
import pytest

import fingerflex_lib as ff
from fingerflex_lib.features import kubanek_features, select_channels
from fingerflex_lib.teaching import sample_report

GRID = ff.WindowGrid()
DESIGNS = {
    "the baseline": {},
    "12 channels": {"count": 12},
    "4 channels": {"count": 4},
    "12 channels, 20 windows": {"count": 12, "history": 20},
}


def decode(train, targets, test, count=None, history=3):
    kept = select_channels(train, targets, count) if count else slice(None)
    model = ff.window_model("baseline", history=history).fit(train[:, kept], targets)
    return model.predict(test[:, kept])


def measure():
    subjects, scores, predictions = ff.simulate(), {name: [] for name in DESIGNS}, []
    for one in subjects:
        x, y = kubanek_features(one.train_ecog, GRID, 1000), GRID.decimate(one.train_glove)
        end = 2 * len(x) // 3
        for name, design in DESIGNS.items():
            decoded = decode(x[:end], y[:end], x[end + 20 :], **design)
            scores[name].append(ff.mean_r(decoded, y[end + 20 :]))
        decoded = decode(x, y, kubanek_features(one.test_ecog, GRID, 1000), count=12)
        predictions.append(GRID.upsample(decoded, len(one.test_ecog)))
    return scores, ff.score(predictions, subjects), subjects


def test_its_numbers_are_what_its_designs_score():
    text, (scores, test, subjects) = sample_report(), measure()
    for name, found in scores.items():
        row = re.search(rf"^\| {name} \|(.*)", text, re.MULTILINE)[1].split("|")
        assert list(map(float, row[:4])) == pytest.approx([*found, np.mean(found)], abs=0.002)
    stated = re.search(r"r = (\S+) \(95% interval (\S+) to (\S+)\)", text).groups()
    assert list(map(float, stated)) == pytest.approx([test.mean, *test.interval], abs=0.006)
    r = np.corrcoef(subjects[2].train_glove.T)[3]
    assert f"{r[4]:.2f} with the little finger and {r[0]:.2f} with the thumb" in text
