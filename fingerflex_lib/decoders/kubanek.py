"""The course's baseline, after Kubanek et al. (2009)."""

from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.decoders.base import Decoder, WindowModel
from fingerflex_lib.decoders.least_squares import lagged_gram, solve_normal_equations
from fingerflex_lib.errors import note
from fingerflex_lib.features import KUBANEK_BANDS, WindowGrid, kubanek_features, lagged
from fingerflex_lib.features.context import history_lags
from fingerflex_lib.features.spectral import Band


class LinearModel(WindowModel):
    """Least squares on the most recent windows: the optimal linear decoder.

    Parameters
    ----------
    feature_names : names of the table's last axis, optional
        Where there are bands, only `mean` and the `band_...` features are used, as in the
        baseline. Otherwise all are.
    history : int
        How many windows each prediction sees, the present one included.

    Attributes
    ----------
    weights_ : array of shape (history, channels, features used, fingers)
        Oldest window first, per standard deviation of each feature.
    """

    def __init__(self, feature_names: Sequence[str] | None = None, history: int = 3) -> None:
        self.feature_names = feature_names
        self.history = history

    def _fit(self, features: FloatArray, targets: FloatArray) -> None:
        lags = history_lags(self.history)
        table = self._table(features)
        # Standardising changes no prediction, but keeps R'R well scaled.
        self.centre_ = table.mean(axis=0)
        table = table - self.centre_
        spread = np.sqrt(np.einsum("ij,ij->j", table, table) / len(table))
        self.scale_ = np.where(spread > 1e-9 * np.abs(self.centre_), spread, np.inf)  # flat: unused
        table /= self.scale_

        # R's column of ones is the same as centring the other columns and the targets.
        padded_targets = np.column_stack([targets - targets.mean(axis=0), np.ones(len(table))])
        sums = np.concatenate([_shifted_product(table, padded_targets, lag) for lag in lags])
        moments, means = sums[:, :-1], sums[:, -1] / len(table)
        gram = lagged_gram(table, self.history) - len(table) * np.outer(means, means)
        weights = solve_normal_equations(gram, moments)
        self.intercept_ = targets.mean(axis=0) - means @ weights
        self.weights_ = weights.reshape(self.history, features.shape[1], -1, targets.shape[1])

    def _predict(self, features: FloatArray) -> FloatArray:
        table = (self._table(features) - self.centre_) / self.scale_
        weights = self.weights_.reshape(self.history, table.shape[1], -1)
        lags = history_lags(self.history)
        terms = [lagged(table @ one, [lag]) for lag, one in zip(lags, weights, strict=True)]
        return np.asarray(self.intercept_ + sum(terms))

    def _table(self, features: FloatArray) -> FloatArray:
        names = [] if self.feature_names is None else list(self.feature_names)
        if any(name.startswith("band_") for name in names):
            features = features[:, :, [n == "mean" or n.startswith("band_") for n in names]]
        return features.reshape(len(features), -1)


def _shifted_product(table: FloatArray, other: FloatArray, lag: int) -> FloatArray:
    """Return lagged(table, [lag]).T @ other, without copying the table."""
    repeated_first_row = np.outer(table[0], other[:lag].sum(axis=0))
    return np.asarray(table[: max(len(table) - lag, 0)].T @ other[lag:] + repeated_first_row)


class KubanekDecoder(Decoder):
    """The baseline: windows, six features, a decimated glove, least squares and a spline.

    Parameters
    ----------
    fs : float
        The sampling rate in Hz.
    window, step : float
        Each window's length, and the time from one to the next, in seconds.
    bands : pairs of (low, high) in Hz
        Any that lie above half the sampling rate are left out, with a warning.
    history : int
        How many windows each prediction sees.

    Examples
    --------
    >>> rng = np.random.default_rng(0)
    >>> ecog, glove = rng.normal(size=(5000, 2)), rng.normal(size=(5000, 5))
    >>> KubanekDecoder().fit(ecog, glove).predict(ecog[:1234]).shape
    (1234, 5)
    """

    def __init__(
        self,
        fs: float = 1000.0,
        window: float = 0.1,
        step: float = 0.05,
        bands: Sequence[Band] = KUBANEK_BANDS,
        history: int = 3,
    ) -> None:
        self.fs = fs
        self.window = window
        self.step = step
        self.bands = bands
        self.history = history

    @property
    def grid(self) -> WindowGrid:
        """Step 1: the windows."""
        return WindowGrid.from_seconds(self.window, self.step, self.fs)

    def _fit(self, ecog: Array, glove: Array) -> None:
        bands = [(low, high) for low, high in self.bands if low <= self.fs / 2]
        if len(bands) < len(self.bands):
            note(f"At {self.fs:g} Hz, the bands above {self.fs / 2:g} Hz are left out.")
        features = kubanek_features(ecog, self.grid, self.fs, bands)  # step 2
        targets = self.grid.decimate(glove)  # step 3
        self.model_ = LinearModel(history=self.history).fit(features, targets)  # step 4
        self.bands_ = bands

    def _predict(self, ecog: Array) -> FloatArray:
        features = kubanek_features(ecog, self.grid, self.fs, self.bands_)
        return self.grid.upsample(self.model_.predict(features), len(ecog))  # step 5
