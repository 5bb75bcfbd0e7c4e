"""Context at several time scales: sharp copies of near windows, blurred copies of far ones."""

from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.features.context import shift
from fingerflex_lib.features.smoothing import smooth, smooth_past

Tap = tuple[float, int]  # a smoothing width and a lag, in windows; a positive lag looks back
WINDOWS_A_SECOND = 20


def taps_at(*, width: float, lags: Sequence[float]) -> tuple[Tap, ...]:
    """Turn seconds into taps: a copy smoothed over `width`, read at each of `lags` ago.

    >>> taps_at(width=0.15, lags=[0.4, -0.15])
    ((3.0, 8), (3.0, -3))
    """
    return tuple((width * WINDOWS_A_SECOND, round(lag * WINDOWS_A_SECOND)) for lag in lags)


def tapped(table: Array, taps: Sequence[Tap]) -> FloatArray:
    """Put smoothed, shifted copies of a table side by side: context at several time scales.

    One blurred copy sums up a long stretch in a few columns, where `lagged` would need many.

    Parameters
    ----------
    table : array of shape (windows, columns)
    taps : list of (width, lag)
        Both in windows. Each copy is `shift(smooth(table, width), lag)`, so a positive lag looks
        back.

    Returns
    -------
    array of shape (windows, taps * columns)

    Examples
    --------
    >>> ff.features.tapped(np.array([[0.0], [0.0], [1.0], [0.0]]), [(0, 1), (0.5, 0)]).round(1)
    array([[0. , 0. ],
           [0. , 0.1],
           [0. , 0.8],
           [1. , 0.1]])
    """
    smoothed = {width: smooth(table, width) for width in {width for width, _ in taps}}
    return np.column_stack([shift(smoothed[width], lag) for width, lag in taps])


class PastTaps:
    """Like `tapped`, with no view of the future. Call it on one chunk of rows after another."""

    def __init__(self, taps: Sequence[Tap]) -> None:
        self.taps = taps
        self.depth = 1 + max(lag for _, lag in taps)
        self.recent: dict[float, FloatArray] = {}  # each smoothed copy's latest rows

    def __call__(self, table: Array) -> FloatArray:
        table, smoothed = table.reshape(len(table), np.prod(table.shape[1:])), {}
        for width in {width for width, _ in self.taps}:
            recent = self.recent.get(width, np.zeros((self.depth, table.shape[1])))
            smoothed[width] = np.vstack([recent, smooth_past(table, width, recent[-1])])
            self.recent[width] = smoothed[width][-self.depth :].copy()
        return np.hstack([smoothed[w][self.depth - lag :][: len(table)] for w, lag in self.taps])
