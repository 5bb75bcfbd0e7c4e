"""Finding the few columns that matter. Choose on training data only."""

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, IntArray, as_columns, real_array, standardise
from fingerflex_lib.features.grid import WindowGrid
from fingerflex_lib.features.power import power_spectrum


def correlate(features: Array, targets: Array) -> FloatArray:
    """Find Pearson's r between every feature and every finger. A constant one counts 0.

        r = mean over time of z(feature) * z(finger),  where z gives z-scores

    Parameters
    ----------
    features : array of shape (windows, ...)
    targets : array of shape (windows, fingers)

    Returns
    -------
    array of shape (..., fingers)
        Such as (channels, features, fingers).

    Examples
    --------
    >>> features = np.array([[1, 3], [2, 2], [3, 1]])
    >>> ff.features.correlate(features, np.array([[10], [20], [30]]))
    array([[ 1.],
           [-1.]])
    """
    features, targets = np.asarray(features), np.asarray(targets)
    x, y = (standardise(one.reshape(len(one), -1))[0] for one in (features, targets))
    return np.asarray(x.T @ y / len(x)).reshape(*features.shape[1:], -1)


def correlation_map(
    ecog: Array, glove: Array, grid: WindowGrid, fs: float, highest: float = 200.0
) -> tuple[FloatArray, FloatArray]:
    """Correlate the log power at each channel and frequency with each finger.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    glove : array of shape (samples, fingers)
    grid : WindowGrid
    fs : float
        The sampling rate in Hz.
    highest : float
        The last frequency, in Hz.

    Returns
    -------
    frequencies : array of shape (bins,)
        In Hz.
    r : array of shape (channels, bins, fingers)

    Examples
    --------
    >>> ecog, glove = np.random.default_rng(0).normal(size=(2, 2000, 5))
    >>> frequencies, r = ff.features.correlation_map(ecog, glove, ff.WindowGrid(), 1000, highest=40)
    >>> frequencies, r.shape
    (array([10., 20., 30., 40.]), (5, 4, 5))
    """
    frequencies = np.arange(grid.length // 2 + 1) * fs / grid.length
    shown = (frequencies > 0) & (frequencies <= highest)
    targets, channels = grid.decimate(glove), as_columns(ecog, "The ECoG").T
    spectra = (power_spectrum(grid.windows(channel), fs)[:, shown] for channel in channels)
    return frequencies[shown], np.array([correlate(np.log(p + 1e-30), targets) for p in spectra])


def select_channels(features: Array, targets: Array, count: int) -> IntArray:
    """Rank the channels by their largest |r| with any finger: univariate feature selection.

    Parameters
    ----------
    features : array of shape (windows, channels, features)
        Training data only: choosing on rows that are then scored inflates the score.
    targets : array of shape (windows, fingers)
    count : int
        How many channels to keep.

    Returns
    -------
    int array of shape (count,)
        Channels from 0, the best first.

    Examples
    --------
    >>> features = np.random.default_rng(0).normal(size=(200, 6, 2))
    >>> ff.features.select_channels(features, targets=-features[:, 4, :1], count=1)
    array([4])
    """
    strength = np.abs(correlate(features, targets))
    strength = strength.reshape(len(strength), -1).max(axis=1)
    return np.argsort(-strength, kind="stable")[:count]


def principal_axes(table: Array, count: int) -> tuple[FloatArray, FloatArray]:
    """Find the directions of most variance: principal component analysis (PCA).

    They are the eigenvectors of X'X with the largest eigenvalues, where X is the centred table.
    Project onto them with `(table - centre) @ axes`.

    Parameters
    ----------
    table : array of shape (windows, columns)
    count : int
        How many directions to keep.

    Returns
    -------
    centre : array of shape (columns,)
    axes : array of shape (columns, count)
        Of length 1, with the most variance first. The sign of each is arbitrary.

    Examples
    --------
    >>> centre, axes = ff.features.principal_axes(np.array([[0, 0], [3, 4], [6, 8]]), count=1)
    >>> centre, np.abs(axes.T)
    (array([3., 4.]), array([[0.6, 0.8]]))
    """
    table = real_array(table, "table", ("windows", "columns"))
    centre = table.mean(axis=0, dtype=float)
    _, axes = np.linalg.eigh((table - centre).T @ (table - centre))
    return centre, axes[:, ::-1][:, :count]
