"""Finding the few columns that matter. Choose on training data only."""

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, IntArray
from fingerflex_lib.features.grid import WindowGrid
from fingerflex_lib.features.power import power_spectrum


def correlate(features: Array, targets: Array) -> FloatArray:
    """Return r for every feature and finger: shape (*features.shape[1:], fingers); 0 if flat."""
    x = features.reshape(len(features), -1)
    x, y = x - x.mean(axis=0, dtype=float), targets - targets.mean(axis=0, dtype=float)
    sizes = np.outer(np.sqrt(np.einsum("ij,ij->j", x, x)), np.linalg.norm(y, axis=0))
    varies = np.outer(np.ptp(x, axis=0) > 0, np.ptp(y, axis=0) > 0)
    r = np.divide(x.T @ y, sizes, out=np.zeros_like(sizes), where=varies)
    return np.asarray(r.reshape(*features.shape[1:], -1))


def correlation_map(
    ecog: Array, glove: Array, grid: WindowGrid, fs: float, highest: float = 200.0
) -> tuple[FloatArray, FloatArray]:
    """Correlate log power at each channel and frequency with each finger.

    Returns
    -------
    frequencies : array of shape (bins,), in Hz
    r : array of shape (channels, bins, fingers)
    """
    frequencies = np.arange(grid.length // 2 + 1) * fs / grid.length
    shown = (frequencies > 0) & (frequencies <= highest)
    targets = grid.decimate(glove)
    spectra = (power_spectrum(grid.windows(channel), fs)[:, shown] for channel in ecog.T)
    return frequencies[shown], np.array([correlate(np.log(p + 1e-30), targets) for p in spectra])


def select_channels(features: Array, targets: Array, count: int) -> IntArray:
    """Return the `count` channels (from 0) with the strongest r of either sign, best first."""
    strength = np.abs(correlate(features, targets)).max(axis=(1, 2))
    return np.argsort(-strength, kind="stable")[:count]


def principal_axes(table: Array, count: int) -> tuple[FloatArray, FloatArray]:
    """Find the `count` directions of most variance (PCA).

    Returns the centre and the axes (columns, count). Project with `(table - centre) @ axes`.
    """
    centre = table.mean(axis=0, dtype=float)
    _, axes = np.linalg.eigh((table - centre).T @ (table - centre))
    return centre, axes[:, ::-1][:, :count]
