"""Finding electrodes that record something other than brain."""

import numpy as np

from fingerflex_lib.arrays import Array, BoolArray, FloatArray, IntArray

FAILED_ABOVE, FAILED_BELOW = 10.0, 1e-4  # times a feature's usual size


def find_bad_channels(ecog: Array, factor: float = 3.0) -> IntArray:
    """List the channels (from 0) that are `factor` times as large or as rough as the typical one.

    So are those that are nearly flat. The typical channel is the median, which the bad ones
    cannot drag towards themselves.

    >>> ecog = np.random.default_rng(0).normal(size=(500, 5)) * [1, 1, 9, 1, 0]
    >>> find_bad_channels(ecog)
    array([2, 4])
    """
    channels = (channel.astype(float) for channel in ecog.T)
    sizes = np.array([(channel.std(), np.abs(np.diff(channel)).mean()) for channel in channels])
    typical = np.median(sizes, axis=0)
    return np.flatnonzero(((sizes > factor * typical) | (sizes <= typical / factor**3)).any(axis=1))


def usual_sizes(features: Array) -> FloatArray:
    """Return the size that each channel's features stay under nine times in ten, in training."""
    return np.asarray(np.quantile(np.abs(features), 0.9, axis=0))


def find_failures(features: Array, usual: FloatArray) -> BoolArray:
    """Mark where an electrode that was sound in training bursts or goes dead.

    Movement raises one or two features a few times over. A failure moves many, and much further.
    Each window is judged on its own, so this also works in real time.

    Parameters
    ----------
    features : array of shape (windows, channels, features), not logged
    usual : array of shape (channels, features), from `usual_sizes` on the training data

    Returns
    -------
    array of shape (windows, channels)
    """
    sizes = np.abs(features)
    wild = (sizes > FAILED_ABOVE * usual) | (sizes < FAILED_BELOW * usual)
    return np.asarray(3 * (wild & (usual > 0)).sum(axis=2) >= features.shape[2])
