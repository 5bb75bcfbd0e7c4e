"""Smoothing along time. Widths are in rows: 20 a second on the usual grid."""

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.errors import InputError


def smooth(values: Array, width: float) -> FloatArray:
    """Average over time with a Gaussian kernel. Looking both ways, it has no lag but is not causal.

        y[t] = sum over k of w[k] * x[t - k],  with w[k] proportional to exp(-k^2 / (2 * width^2))

    Parameters
    ----------
    values : array of shape (rows, ...)
    width : float
        The kernel's SD in rows, of which the usual grid has 20 a second. 0 changes nothing.

    Returns
    -------
    float array of the same shape

    Examples
    --------
    >>> ff.features.smooth(np.array([0.0, 0.0, 1.0, 0.0, 0.0]), width=1).round(2)
    array([0.05, 0.24, 0.4 , 0.24, 0.05])
    """
    values = _floats(values, width)
    if width < 0.1 or not len(values):
        return values
    smoothed = scipy.ndimage.gaussian_filter1d(values, width, axis=0, mode="nearest", truncate=3)
    return np.asarray(smoothed)


def smooth_past(values: Array, width: float, previous: Array | None = None) -> FloatArray:
    """Average over the past alone: an exponential moving average, which is causal and so lags.

        y[t] = a * y[t - 1] + (1 - a) * x[t],  with a = exp(-1 / width)

    Parameters
    ----------
    values : array of shape (rows, ...)
    width : float
        The time constant in rows, which is also about the lag. 0 changes nothing.
    previous : array of the shape of one row, optional
        To go on from an earlier call, that call's last row. Otherwise the average starts at 0.

    Returns
    -------
    float array of the same shape

    Examples
    --------
    >>> ff.features.smooth_past(np.array([1.0, 0.0, 0.0]), width=1 / np.log(2))
    array([0.5  , 0.25 , 0.125])
    """
    values = _floats(values, width)
    if width == 0 or not len(values):
        return values
    kept = np.exp(-1 / width)
    start = np.zeros(values.shape[1:]) if previous is None else previous
    return np.asarray(
        scipy.signal.lfilter([1 - kept], [1, -kept], values, 0, kept * start[np.newaxis])[0]
    )


def _floats(values: Array, width: float) -> FloatArray:
    if not width >= 0:
        raise InputError(f"A smoothing width must be 0 or more rows, but is {width}.")
    values = np.asarray(values)
    return values if values.dtype.kind == "f" else values.astype(float)
