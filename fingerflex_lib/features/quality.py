"""Finding electrodes that record something other than brain."""

import numpy as np

from fingerflex_lib.arrays import Array, BoolArray, FloatArray, IntArray, as_columns

FAILED_ABOVE, FAILED_BELOW = 10.0, 1e-4  # times a feature's usual size


def find_bad_channels(ecog: Array, factor: float = 3.0) -> IntArray:
    """List the channels that are far larger or rougher than the typical one, or nearly flat.

    Size is the SD, and roughness the mean absolute step. The typical channel is the median, which
    the bad ones cannot drag towards themselves.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    factor : float
        A channel is bad above `factor` times the typical one, or below 1 / factor^3 of it.

    Returns
    -------
    int array of shape (bad channels,), counting from 0

    Examples
    --------
    >>> ecog = np.random.default_rng(0).normal(size=(500, 5)) * [1, 1, 9, 1, 0]
    >>> ff.features.find_bad_channels(ecog)
    array([2, 4])
    """
    channels = (channel.astype(float) for channel in as_columns(ecog, "The ECoG").T)
    sizes = np.array([(channel.std(), np.abs(np.diff(channel)).mean()) for channel in channels])
    typical = np.median(sizes, axis=0)
    return np.flatnonzero(((sizes > factor * typical) | (sizes <= typical / factor**3)).any(axis=1))


def usual_sizes(features: Array) -> FloatArray:
    """Find the size that each feature stays under nine times in ten: the 90th percentile of |x|.

    Parameters
    ----------
    features : array of shape (windows, channels, features)
        From the training data, and not logged.

    Returns
    -------
    array of shape (channels, features), in the features' units

    Examples
    --------
    >>> ff.features.usual_sizes(np.arange(101).reshape(101, 1, 1))
    array([[90.]])
    """
    return np.asarray(np.quantile(np.abs(features), 0.9, axis=0))


def find_failures(features: Array, usual: FloatArray) -> BoolArray:
    """Mark where an electrode that was sound in training bursts or goes dead.

    Movement raises one or two features a few times over. A failure moves many, and much further:
    a third of them or more, to over 10 times their usual size or under 1/10,000 of it. Each
    window is judged on its own, so this also works in real time.

    Parameters
    ----------
    features : array of shape (windows, channels, features)
        Not logged.
    usual : array of shape (channels, features)
        From `usual_sizes` on the training data.

    Returns
    -------
    bool array of shape (windows, channels)

    Examples
    --------
    >>> features = np.array([[[2.0], [500.0], [0.0]]])
    >>> ff.features.find_failures(features, usual=np.ones((3, 1)))
    array([[False,  True,  True]])
    """
    sizes = np.abs(features)
    wild = (sizes > FAILED_ABOVE * usual) | (sizes < FAILED_BELOW * usual)
    return np.asarray(3 * (wild & (usual > 0)).sum(axis=2) >= features.shape[2])
