"""Features of each window's shape in time, taken in floats: squares overflow 16-bit integers."""

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray


def mean(windows: Array) -> FloatArray:
    """Average the voltage. Over motor cortex this follows movement: the local motor potential.

    >>> mean(np.array([[[0, 2, 1]]]))
    array([[1.]])
    """
    return np.asarray(np.asarray(windows).mean(axis=-1, dtype=float))


def line_length(windows: Array) -> FloatArray:
    """Add up the distance from sample to sample, which fast activity lengthens most.

        sum over t of |x[t] - x[t - 1]|

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)

    Returns
    -------
    array of shape (windows, channels), in the signal's units

    References
    ----------
    Esteller et al. (2001). Line length: an efficient feature for seizure onset detection.
    Proc. IEEE EMBS 23, 1707-1710.

    Examples
    --------
    >>> ff.features.line_length(np.array([[[0, 2, 1]]]))
    array([[3.]])
    """
    steps = np.diff(np.asarray(windows, dtype=float))
    return np.asarray(np.abs(steps, out=steps).sum(axis=-1))  # in place, which halves the time


def area(windows: Array) -> FloatArray:
    """Add up the absolute voltage: the sum over t of |x[t]|.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)

    Returns
    -------
    array of shape (windows, channels), in the signal's units

    Examples
    --------
    >>> ff.features.area(np.array([[[-3, 2, 1]]]))
    array([[6.]])
    """
    return np.asarray(np.abs(np.asarray(windows), dtype=float).sum(axis=-1))


def energy(windows: Array) -> FloatArray:
    """Add up the squared voltage: the sum over t of x[t]^2.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)

    Returns
    -------
    array of shape (windows, channels), in the signal's units squared

    Examples
    --------
    >>> ff.features.energy(np.array([[[300, -400]]], dtype=np.int16))
    array([[250000.]])
    """
    return np.asarray(np.square(np.asarray(windows), dtype=float).sum(axis=-1))


def crossings(windows: Array) -> FloatArray:
    """Count how often the signal rises through its own mean (zero crossings): a rough frequency.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)

    Returns
    -------
    array of shape (windows, channels)

    Examples
    --------
    >>> ff.features.crossings(np.array([[[5, 7, 5, 7, 5]]]))
    array([[2.]])
    """
    above = np.asarray(windows) > mean(windows)[..., np.newaxis]
    return np.asarray((above[..., 1:] & ~above[..., :-1]).sum(axis=-1), dtype=float)


SHAPE_FEATURES = {f.__name__: f for f in (mean, line_length, area, energy, crossings)}
