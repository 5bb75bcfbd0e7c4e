"""The course's baseline, after Kubanek et al. (2009)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, standardise
from fingerflex_lib.decoders.base import Decoder, WindowModel
from fingerflex_lib.decoders.gain import (
    ROUGH_RATIO,
    median_sizes,
    require_same_gain,
    require_same_unit,
)
from fingerflex_lib.decoders.least_squares import (
    lagged_gram,
    one_blas_thread,
    solve_normal_equations,
)
from fingerflex_lib.errors import note
from fingerflex_lib.features import KUBANEK_BANDS, WindowGrid, kubanek_features, shift
from fingerflex_lib.features.context import history_lags
from fingerflex_lib.features.spectral import Band


@dataclass(eq=False, repr=False)
class LinearModel(WindowModel):
    """Least squares on the latest windows: the optimal linear decoder, or Wiener filter.

    1. Put each window beside the `history - 1` before it, and a column of ones: the design
       matrix R.
    2. Find the weights f that minimise |Y - R f|^2, from the normal equations R'R f = R'Y.
    3. Predict R f.

    Columns that are flat, or that others add up to, get no weight.

    Parameters
    ----------
    feature_names : list of str, optional
        The name of each feature on the table's last axis. Where there are bands, only "mean" and
        the "band_..." features are used, as in the baseline. Otherwise all are.
    history : int
        How many windows each prediction sees, the present one included.

    Attributes
    ----------
    weights_ : array of shape (history, channels, features used, fingers)
        Oldest window first, in the targets' units per SD of each feature.
    intercept_ : array of shape (fingers,)
    centre_, scale_ : arrays of shape (channels * features used,)
        Each column's mean and SD in training.
    medians_ : array of that shape
        Each column's median, by which another unit is noticed.

    References
    ----------
    Warland, Reinagel and Meister (1997). Decoding visual information from a population of retinal
    ganglion cells. J Neurophysiol 78, 2336-2350. doi:10.1152/jn.1997.78.5.2336

    Examples
    --------
    >>> features = np.random.default_rng(0).normal(size=(600, 4, 2))
    >>> targets = features[:, 2, :1]
    >>> model = ff.LinearModel(history=2).fit(features, targets)
    >>> model.weights_[:, 2, 0, 0].round() + 0  # the present window of that feature, and no other
    array([0., 1.])
    """

    feature_names: Sequence[str] | None = None
    history: int = 3
    medians_ = np.array(np.nan)  # unknown, in a model that was saved without them

    def _fit(self, features: FloatArray, targets: FloatArray) -> None:
        lags, table = history_lags(self.history), self._table(features)
        self.medians_ = median_sizes(table)
        # Standardising changes no prediction, but keeps R'R well scaled.
        table, self.centre_, self.scale_ = standardise(table)

        # R's column of ones is the same as centring the other columns and the targets.
        padded_targets = np.column_stack([targets - targets.mean(axis=0), np.ones(len(table))])
        with one_blas_thread():
            sums = np.concatenate([_shifted_product(table, padded_targets, lag) for lag in lags])
            moments, means = sums[:, :-1], sums[:, -1] / len(table)
            gram = lagged_gram(table, self.history)
            gram -= np.outer(len(table) * means, means)
            weights = solve_normal_equations(gram, moments)
        self.intercept_ = targets.mean(axis=0) - means @ weights
        self.weights_ = weights.reshape(self.history, features.shape[1], -1, targets.shape[1])

    def _predict(self, features: FloatArray) -> FloatArray:
        table = self._table(features)
        # The gain does not change a linear model's r, but does change the size of its answers.
        sizes = np.where(self.centre_ > self.scale_, self.centre_, np.nan)
        shape = features.shape[1], -1
        require_same_gain(
            table.reshape(len(table), *shape), sizes.reshape(shape), np.mean, ROUGH_RATIO
        )
        require_same_unit(table, self.medians_)
        table = (table - self.centre_) / self.scale_
        weights = self.weights_.reshape(self.history, table.shape[1], -1)
        lags = history_lags(self.history)
        with one_blas_thread():
            terms = [shift(table @ one, lag) for lag, one in zip(lags, weights, strict=True)]
        return np.asarray(self.intercept_ + sum(terms))

    def _table(self, features: FloatArray) -> FloatArray:
        names = [] if self.feature_names is None else list(self.feature_names)
        if any(name.startswith("band_") for name in names):
            features = features[:, :, [n == "mean" or n.startswith("band_") for n in names]]
        return features.reshape(len(features), -1)


def _shifted_product(table: FloatArray, other: FloatArray, lag: int) -> FloatArray:
    """Return shift(table, lag).T @ other, without copying the table."""
    repeated_first_row = np.outer(table[0], other[:lag].sum(axis=0))
    return np.asarray(table[: max(len(table) - lag, 0)].T @ other[lag:] + repeated_first_row)


@dataclass(eq=False, repr=False)
class KubanekDecoder(Decoder):
    """`baseline`: the course's adaptation of Kubanek et al. (2009).

    1. Cut the ECoG into overlapping windows.
    2. Measure each channel's mean voltage, and its spectral magnitude in each band.
    3. Keep the glove sample at each window's centre.
    4. Fit least squares, R'R f = R'Y, on the latest `history` windows (a Wiener filter).
    5. Join the predictions with a cubic spline, and pad both ends with zeros, or with the nearest
       to zero that is predicted.

    Parameters
    ----------
    fs : float
        The sampling rate in Hz.
    window, step : float
        Each window's length, and the time from one to the next, in seconds.
    bands : list of (low, high)
        In Hz. Any that lie above half the sampling rate are left out, with a warning.
    history : int
        How many windows each prediction sees.

    Attributes
    ----------
    model_ : LinearModel
        Its `weights_` show which channels and bands were used.
    bands_ : list of (low, high)
        The bands that were kept, in Hz.

    References
    ----------
    Kubanek et al. (2009). Decoding flexion of individual fingers using electrocorticographic
    signals in humans. J Neural Eng 6, 066001. doi:10.1088/1741-2560/6/6/066001

    Examples
    --------
    >>> ecog = np.random.default_rng(0).normal(size=(8000, 3))
    >>> glove = ff.features.smooth(np.abs(ecog[:, :2]), 50)
    >>> ff.KubanekDecoder(history=5).fit(ecog, glove).predict(ecog[:1234]).shape
    (1234, 2)
    """

    fs: float = 1000.0
    window: float = 0.1
    step: float = 0.05
    bands: Sequence[Band] = KUBANEK_BANDS
    history: int = 3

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
        predicted = self.model_.predict(features)
        # Far from a glove in raw counts, a few zeros would outweigh all of the movement.
        edge = np.clip(0, predicted.min(axis=0), predicted.max(axis=0)) if len(predicted) else 0
        return edge + self.grid.upsample(predicted - edge, len(ecog))  # step 5
