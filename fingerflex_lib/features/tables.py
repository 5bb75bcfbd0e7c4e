"""From a recording to a table of features chosen by name."""

import re
from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, as_columns
from fingerflex_lib.errors import InputError
from fingerflex_lib.features.grid import WindowGrid
from fingerflex_lib.features.power import POWER_BANDS, band_power
from fingerflex_lib.features.shape import SHAPE_FEATURES
from fingerflex_lib.features.spectral import Band, band_name

DEFAULT_FEATURES = ("mean", "line_length", "area", *map(band_name, POWER_BANDS))
WINDOWS_AT_ONCE = 64


def named_band(name: str) -> Band | None:
    """Read the band in a name such as "band_65_115". Return None for a feature of shape."""
    if match := re.fullmatch(r"band_(\d+\.?\d*)_(\d+\.?\d*)", name):
        return float(match[1]), float(match[2])
    if name not in SHAPE_FEATURES:
        raise InputError(
            f"There is no feature {name!r}. Choose from {', '.join(SHAPE_FEATURES)}, "
            "or name a band in Hz, as in band_65_115."
        )
    return None


def window_features(windows: Array, fs: float, names: Sequence[str]) -> FloatArray:
    """Measure the named features: shape (windows, channels, names).

    A band's feature is its amplitude, the root of its power, so that it scales with the voltage.
    """
    bands = {name: band for name in names if (band := named_band(name))}
    columns = {name: SHAPE_FEATURES[name](windows) for name in names if name not in bands}
    if bands:
        amplitudes = np.sqrt(band_power(windows, fs, list(bands.values())))
        columns.update(zip(bands, np.moveaxis(amplitudes, 2, 0), strict=True))
    return np.stack([columns[name] for name in names], axis=2)


def feature_table(
    ecog: Array, grid: WindowGrid, fs: float, names: Sequence[str] = DEFAULT_FEATURES
) -> FloatArray:
    """Measure features, chosen by name, in every window of a recording.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    grid : WindowGrid
    fs : float
        The sampling rate in Hz.
    names : list of str
        "mean", "line_length", "area", "energy", "crossings", or a band in Hz such as
        "band_65_115". A band's feature is its amplitude: the square root of `band_power`.

    Returns
    -------
    array of shape (windows, channels, names)

    Examples
    --------
    >>> names = ["mean", "band_65_115"]
    >>> ff.features.feature_table(np.ones((1000, 3)), ff.WindowGrid(), 1000, names).shape
    (19, 3, 2)
    """
    windows = grid.windows(as_columns(ecog, "The ECoG"))
    table = np.empty((*windows.shape[:2], len(names)))
    for first in range(0, len(windows), WINDOWS_AT_ONCE):
        rows = slice(first, first + WINDOWS_AT_ONCE)
        table[rows] = window_features(np.ascontiguousarray(windows[rows], dtype=float), fs, names)
    return table
