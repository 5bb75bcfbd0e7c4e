"""Context at several time scales: sharp copies of near windows, blurred copies of far ones."""

from collections.abc import Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.features.context import lagged
from fingerflex_lib.features.smoothing import smooth, smooth_past

Tap = tuple[float, int]  # a smoothing width and a lag, in windows; a positive lag looks back


def tapped(table: Array, taps: Sequence[Tap]) -> FloatArray:
    """Put one smoothed, shifted copy of a table (windows, columns) for each tap side by side."""
    smoothed = {width: smooth(table, width) for width in {width for width, _ in taps}}
    return np.hstack([lagged(smoothed[width], [lag]) for width, lag in taps])


class PastTaps:
    """Like `tapped`, with no view of the future. Call it on one chunk of rows after another."""

    def __init__(self, taps: Sequence[Tap]) -> None:
        self.taps = taps
        self.depth = 1 + max(lag for _, lag in taps)
        self.recent: dict[float, FloatArray] = {}  # each smoothed copy's latest rows

    def __call__(self, table: Array) -> FloatArray:
        smoothed = {}
        for width in {width for width, _ in self.taps}:
            recent = self.recent.get(width, np.zeros((self.depth, table.shape[1])))
            smoothed[width] = np.vstack([recent, smooth_past(table, width, recent[-1])])
            self.recent[width] = smoothed[width][-self.depth :].copy()
        return np.hstack([smoothed[w][self.depth - lag :][: len(table)] for w, lag in self.taps])
