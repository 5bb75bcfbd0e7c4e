"""Making a table of features fit to learn from: tame, on one scale, and without shared noise."""

from collections.abc import Sequence
from typing import Self

import numpy as np
from sklearn.base import BaseEstimator

from fingerflex_lib.arrays import BoolArray, FloatArray
from fingerflex_lib.errors import note
from fingerflex_lib.features import find_failures, usual_sizes

CLIP_SDS = 4.0
SHRINKAGE = 0.03  # keeps whitening from blowing up a direction that holds almost nothing


class Whitener(BaseEstimator):  # type: ignore[misc]
    """Log, z-score, clip at 4 SD, then decorrelate the channels of each feature.

    Much of a feature's rise and fall is shared by the whole grid, and says nothing about which
    finger moves. Whitening leaves each channel with what is its own. Every statistic comes from
    the training table, and each window is then transformed without a look at any other.
    """

    def __init__(self, feature_names: Sequence[str] | None = None) -> None:
        self.feature_names = feature_names

    def fit(self, features: FloatArray) -> Self:
        """Measure a training table of shape (windows, channels, features)."""
        self.usual_ = usual_sizes(features)
        names = [""] * features.shape[2] if self.feature_names is None else self.feature_names
        self.logged_ = (features.min(axis=(0, 1)) >= 0) & [name != "mean" for name in names]
        # Without a floor, a value that happens to be near zero has a huge negative log.
        sizes = np.abs(features)
        self.floor_ = 2 * np.median(sizes, axis=0) + 1e-3 * sizes.mean(axis=0) + 1e-300

        # A failure during training must not set the scale for the rest of the recording.
        failed = find_failures(features, self.usual_)
        logs = self._log(features)
        logs = np.where(failed[..., np.newaxis], np.median(logs, axis=0), logs)
        self.centre_ = logs.mean(axis=0)
        self.scale_ = np.where(np.ptp(logs, axis=0) > 0, logs.std(axis=0), np.inf)

        scores = self._scores(logs)
        variances, axes = np.linalg.eigh(scores.mT @ scores / len(features))
        variances = variances[:, np.newaxis] + SHRINKAGE
        self.precision_ = axes / variances @ axes.mT
        unmixing = axes / np.sqrt(variances) @ axes.mT
        self.unmixing_ = unmixing / (scores @ unmixing).std(axis=1, keepdims=True).clip(1e-3)
        return self

    def transform(self, features: FloatArray) -> FloatArray:
        """Return a table of the same shape, with each column's SD near 1."""
        failed = find_failures(features, self.usual_)
        if len(features) >= 100 and failed.mean() > 0.5:
            note(
                "Most of this recording is far larger or smaller than the training data, and is "
                "treated as failed electrodes. Check that both are in the same units."
            )
        scores = self._scores(self._log(features))
        for lost in map(np.array, set(map(tuple, failed[failed.any(axis=1)]))):
            rows = (failed == lost).all(axis=1)
            scores[:, rows] = self._filled_in(scores[:, rows], lost)
        return np.ascontiguousarray((scores @ self.unmixing_).transpose(1, 2, 0))

    def _log(self, features: FloatArray) -> FloatArray:
        return np.where(self.logged_, np.log(np.abs(features) + self.floor_), features)

    def _scores(self, logs: FloatArray) -> FloatArray:
        """Clipped z-scores, as one matrix (windows, channels) for each feature."""
        scores = ((logs - self.centre_) / self.scale_).clip(-CLIP_SDS, CLIP_SDS)
        return np.ascontiguousarray(scores.transpose(2, 0, 1))

    def _filled_in(self, scores: FloatArray, lost: BoolArray) -> FloatArray:
        """Give failed channels the values that the others lead us to expect.

        Zeros would not do: whitening would subtract shared noise that is not there.
        """
        scores = np.where(lost, 0, scores)
        precision = self.precision_[:, :, lost]
        scores[:, :, lost] = -scores @ precision @ np.linalg.inv(precision[:, lost])
        return scores
