"""The window grid: the one place that knows when each window is."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fingerflex_lib.arrays import Array, FloatArray, IntArray, require_time_first
from fingerflex_lib.errors import InputError
from fingerflex_lib.features.resampling import Upsampling, upsample


@dataclass(frozen=True)
class WindowGrid:
    """Sliding windows of `length` samples, one every `step` samples, starting at sample 0.

    Parameters
    ----------
    length, step : int
        In samples. Neighbouring windows overlap by `length - step`.
    anchor : "centre" or "end"
        The moment that a window stands for. The baseline uses the centre: with 100 ms windows
        every 50 ms, the oldest of three then starts 150 ms before the glove sample. A causal
        decoder uses the end, since it cannot speak before its window is complete.

    Examples
    --------
    >>> grid = ff.WindowGrid(length=100, step=50)
    >>> grid.count(300_000), grid.count(147_500)
    (5999, 2949)
    >>> grid.times(250)
    array([ 50, 100, 150, 200])
    >>> grid.windows(np.zeros((250, 62))).shape, grid.decimate(np.zeros((250, 5))).shape
    ((4, 62, 100), (4, 5))
    >>> grid.upsample(np.zeros((4, 5)), n_samples=250).shape
    (250, 5)
    """

    length: int = 100
    step: int = 50
    anchor: Literal["centre", "end"] = "centre"

    def __post_init__(self) -> None:
        for name, value in (("length", self.length), ("step", self.step)):
            if not isinstance(value, int | np.integer) or value < 1:
                raise InputError(f"The window {name} must be 1 or more whole samples, not {value}.")
        if self.anchor not in ("centre", "end"):
            raise InputError(f"anchor must be 'centre' or 'end', but is {self.anchor!r}.")

    @classmethod
    def from_seconds(
        cls, window: float, step: float, fs: float, anchor: Literal["centre", "end"] = "centre"
    ) -> "WindowGrid":
        """Make a grid from `window` and `step` in seconds, at `fs` Hz.

        They are rounded to whole samples once, here. Counting in seconds can lose a window.
        """
        if not (0 < window <= 10 and 0 < step <= 10 and 0 < fs < np.inf):
            raise InputError(
                f"window and step must be in seconds (above 0, up to 10) and fs in Hz, but they "
                f"are {window}, {step} and {fs}. For 100 ms, write 0.1."
            )
        return cls(round(window * fs), round(step * fs), anchor)

    def count(self, n_samples: int) -> int:
        """Count the whole windows that fit: (n_samples - length) // step + 1."""
        return max(0, (n_samples - self.length) // self.step + 1)

    def starts(self, n_samples: int) -> IntArray:
        """Return each window's first sample, counting from 0: shape (windows,)."""
        return np.arange(self.count(n_samples)) * self.step

    def times(self, n_samples: int) -> IntArray:
        """Return the sample that each window stands for, counting from 0: shape (windows,)."""
        offset = self.length // 2 if self.anchor == "centre" else self.length - 1
        return self.starts(n_samples) + offset

    def windows(self, signal: Array) -> Array:
        """Cut (samples, channels) into a read-only view (windows, channels, length)."""
        require_time_first(signal, "The recording", may_be_brief=True)
        if len(signal) < self.length:
            return np.empty((0, *signal.shape[1:], self.length), dtype=signal.dtype)
        return sliding_window_view(signal, self.length, axis=0)[:: self.step]

    def span(self, first: int, count: int) -> slice:
        """Find the samples that `count` windows cover, starting with window `first` (from 0)."""
        return slice(first * self.step, (first + count - 1) * self.step + self.length)

    def newly_finished(self, n_before: int, n_new: int) -> IntArray:
        """Count, at each sample of a new chunk, the windows that have ended within that chunk.

        The chunk has `n_new` samples, and comes after `n_before`. The result has shape (n_new,).
        """
        totals = np.arange(n_before + 1, n_before + n_new + 1)
        return np.maximum(0, (totals - self.length) // self.step + 1) - self.count(n_before)

    def decimate(self, glove: Array) -> FloatArray:
        """Downsample (samples, fingers) to (windows, fingers), by keeping the samples at `times`.

        No low-pass filter comes first, because fingers move far more slowly than the windows do.
        """
        require_time_first(glove, "The glove")
        return np.asarray(glove)[self.times(len(glove))].astype(float)

    def average(self, glove: Array) -> FloatArray:
        """Average the glove over each window: from (samples, fingers) to (windows, fingers)."""
        return np.asarray(self.windows(glove).mean(axis=-1, dtype=float))

    def upsample(
        self,
        predictions: Array,
        n_samples: int,
        method: Upsampling = "spline",
        edges: Literal["zero", "nearest"] = "zero",
    ) -> FloatArray:
        """Bring one prediction a window back to one a sample (interpolation).

        Parameters
        ----------
        predictions : array of shape (windows, fingers)
        n_samples : int
            The length of the recording.
        method : "spline", "linear" or "hold"
            A cubic spline, straight lines, or each value kept until the next arrives (a
            zero-order hold). Only "hold" never looks ahead.
        edges : "zero" or "nearest"
            What goes before the first window's moment and after the last's.

        Returns
        -------
        array of shape (n_samples, fingers)
        """
        if len(predictions) != self.count(n_samples):
            raise InputError(
                f"{n_samples:,} samples hold {self.count(n_samples):,} windows, but there are "
                f"{len(predictions):,} predictions. One a window is needed."
            )
        return upsample(self.times(n_samples), predictions, n_samples, method, edges)
