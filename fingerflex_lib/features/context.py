"""Giving each window a view of its neighbours in time."""

from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.errors import InputError


def lagged(table: Array, lags: Sequence[int]) -> Array:
    """Put shifted copies of a table side by side. A positive lag looks back; a negative, ahead.

    The first and last rows stand in for those beyond the ends.

    Parameters
    ----------
    table : array of shape (windows, columns)

    Returns
    -------
    array of shape (windows, lags * columns)

    Examples
    --------
    >>> lagged(np.array([[1], [2], [3]]), lags=[1, 0, -1])
    array([[1, 1, 2],
           [1, 2, 3],
           [2, 3, 3]])
    """
    rows = np.arange(len(table))[:, np.newaxis] - np.asarray(lags, dtype=int)
    copies = table[rows.clip(0, len(table) - 1)]
    return np.asarray(copies.reshape(len(table), len(lags) * table.shape[1]))


def history_lags(history: int) -> range:
    """Return the lags of the `history` most recent windows, oldest first."""
    if not isinstance(history, int | np.integer) or history < 1:
        raise InputError(f"history must be a whole number of windows, 1 or more, not {history!r}.")
    return range(history - 1, -1, -1)


def response_matrix(table: Array, history: int = 3) -> FloatArray:
    """Build the matrix R of Warland et al. (1997): ones, then the latest windows, oldest first.

    >>> response_matrix(np.array([[5.0], [6.0], [7.0]]), history=2)
    array([[1., 5., 5.],
           [1., 5., 6.],
           [1., 6., 7.]])
    """
    return np.column_stack([np.ones(len(table)), lagged(table, history_lags(history))])
