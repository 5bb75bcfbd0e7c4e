"""`ridge`: a linear model that looks both ways in time."""

from collections.abc import Sequence
from typing import Self

import numpy as np
from scipy.linalg import solve
from sklearn.base import BaseEstimator

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.decoders.guarded import GuardedModel
from fingerflex_lib.features import correlate, smooth, tapped
from fingerflex_lib.features.taps import Tap

NEAR: tuple[Tap, ...] = ((1, 4), (1, 2), (1, 0), (1, -2), (3, 8), (3, 3), (3, -3))
CONTEXT: tuple[Tap, ...] = (*NEAR, (3, -8), (8, 16), (8, 0), (8, -16))
COLUMNS_AT_ONCE = 512


def with_context(features: FloatArray, taps: Sequence[Tap] = CONTEXT) -> FloatArray:
    """Flatten a table and add its context. Single precision halves the thousands of columns."""
    return tapped(features.reshape(len(features), -1).astype(np.float32), taps)


def relevance(columns: FloatArray, targets: FloatArray) -> FloatArray:
    """Return each column's largest |r| with any finger.

    Changes slower than a few seconds are left out: a recording holds so few of them that they
    correlate by luck.
    """
    quick = targets - smooth(targets, 60)
    groups = np.array_split(columns, 1 + columns.shape[1] // COLUMNS_AT_ONCE, axis=1)
    return np.concatenate([np.abs(correlate(group, quick)).max(axis=1) for group in groups])


class RelevanceRidge(BaseEstimator):  # type: ignore[misc]
    """Ridge regression on the `keep` most relevant columns, the weaker ones shrunk the harder."""

    def __init__(self, keep: int = 500, penalty: float = 0.005) -> None:
        self.keep = keep
        self.penalty = penalty

    def fit(self, columns: FloatArray, targets: FloatArray) -> Self:
        """Learn from columns of shape (windows, columns)."""
        self.fit_held_out(columns, targets)
        return self

    def fit_held_out(self, columns: FloatArray, targets: FloatArray) -> FloatArray:
        """Fit, and also predict each fifth of the rows from the other four.

        A second model should learn from these: predictions of rows that were trained on look
        better than any that it will meet later.
        """
        strength = relevance(columns, targets)
        self.chosen_ = np.argsort(-strength, kind="stable")[: self.keep]
        x = columns[:, self.chosen_].astype(float)
        centre, level = x.mean(axis=0), targets.mean(axis=0)
        # One penalty on columns of different sizes is a different penalty for each.
        size = strength[self.chosen_] ** 2
        size = size / (np.linalg.norm(size) + 1e-12) / (x.std(axis=0) + 1e-6)
        x, y = (x - centre) * size, targets - level

        gram, moments = x.T @ x + self.penalty * len(x) * np.eye(len(size)), x.T @ y
        self.weights_ = size[:, np.newaxis] * solve(gram, moments, assume_a="pos")
        self.intercept_ = level - centre @ self.weights_
        held_out = [
            xs @ solve(gram - xs.T @ xs, moments - xs.T @ ys, assume_a="pos")
            for xs, ys in zip(np.array_split(x, 5), np.array_split(y, 5), strict=True)
        ]
        return np.asarray(level + np.vstack(held_out))

    def predict(self, columns: FloatArray) -> FloatArray:
        """Return one row of predictions a row of columns."""
        return np.asarray(columns[:, self.chosen_] @ self.weights_ + self.intercept_)


class RidgeModel(GuardedModel):
    """Whitened log features, about a second of context each way, and ridge regression."""

    def __init__(
        self, feature_names: Sequence[str] | None = None, keep: int = 500, penalty: float = 0.005
    ) -> None:
        self.feature_names = feature_names
        self.keep = keep
        self.penalty = penalty

    def _learn(self, features: FloatArray, targets: FloatArray) -> None:
        self.ridge_ = RelevanceRidge(self.keep, self.penalty).fit(with_context(features), targets)

    def _decode(self, features: FloatArray) -> FloatArray:
        return self.ridge_.predict(with_context(features))
