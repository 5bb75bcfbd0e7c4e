"""Giving each window a view of its neighbours in time.

`shift` is the one operation. `lagged` puts shifted copies side by side, `response_matrix` is those
of the latest windows, and `taps.tapped` smooths each copy first.
"""

from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, real_array
from fingerflex_lib.errors import InputError


def shift(values: Array, rows: int | Array) -> Array:
    """Move a signal in time: y[t] = x[t - rows]. Its first and last rows fill the gap.

    Parameters
    ----------
    values : array of shape (time, ...)
    rows : int, or array of shape (copies,)
        How many rows later. A negative number moves it earlier.

    Returns
    -------
    array of the same shape, or of shape (time, copies, ...) for several shifts

    Examples
    --------
    >>> ff.features.shift(np.array([1, 2, 3]), 1)
    array([1, 1, 2])
    """
    sources = np.subtract.outer(np.arange(len(values)), rows)
    return np.take(np.asarray(values), sources, axis=0, mode="clip")


def lagged(table: Array, lags: Sequence[int]) -> Array:
    """Put shifted copies of a table side by side: lagged features, or a time-delay embedding.

    The first and last rows stand in for those beyond the ends.

    Parameters
    ----------
    table : array of shape (windows, columns)
    lags : list of int
        In windows. A positive lag looks back, and a negative one looks ahead.

    Returns
    -------
    array of shape (windows, lags * columns)
        All the columns at the first lag, then all at the second, and so on.

    Examples
    --------
    >>> ff.features.lagged(np.array([[1], [2], [3]]), lags=[1, 0, -1])
    array([[1, 1, 2],
           [1, 2, 3],
           [2, 3, 3]])
    """
    table = real_array(table, "table", ("windows", "columns"))
    return shift(table, np.asarray(lags, dtype=int)).reshape(len(table), len(lags) * table.shape[1])


def history_lags(history: int) -> range:
    """Return the lags of the `history` most recent windows, oldest first."""
    if not isinstance(history, int | np.integer) or history < 1:
        raise InputError(f"history must be a whole number of windows, 1 or more, not {history!r}.")
    return range(history - 1, -1, -1)


def response_matrix(table: Array, history: int = 3) -> FloatArray:
    """Build the response matrix R, which statistics calls the design matrix.

        R[t] = [1, x[t - history + 1], ..., x[t - 1], x[t]]

    The first window stands in for those before it.

    Parameters
    ----------
    table : array of shape (windows, columns)
    history : int
        How many windows each row holds, the present one included.

    Returns
    -------
    array of shape (windows, 1 + history * columns)

    References
    ----------
    Warland, Reinagel and Meister (1997). Decoding visual information from a population of retinal
    ganglion cells. J Neurophysiol 78, 2336-2350. doi:10.1152/jn.1997.78.5.2336

    Examples
    --------
    >>> ff.features.response_matrix(np.array([[5.0], [6.0], [7.0]]), history=2)
    array([[1., 5., 5.],
           [1., 5., 6.],
           [1., 6., 7.]])
    """
    return np.column_stack([np.ones(len(table)), lagged(table, history_lags(history))])
