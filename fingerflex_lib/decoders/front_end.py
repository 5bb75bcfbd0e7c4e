"""From raw ECoG to a table of features, using nothing but the past."""

from collections.abc import Sequence
from typing import Self

import numpy as np
from scipy.signal import sosfilt
from sklearn.base import BaseEstimator

from fingerflex_lib.arrays import Array, FloatArray, require_finite
from fingerflex_lib.features import (
    DEFAULT_FEATURES,
    WindowGrid,
    detect_mains,
    find_bad_channels,
)
from fingerflex_lib.features.cleaning import notch_sections
from fingerflex_lib.features.quality import FAILED_ABOVE, FAILED_BELOW
from fingerflex_lib.features.tables import named_band, window_features

WINDOW_SECONDS, STEP_SECONDS = 0.1, 0.05
MIN_CHANNELS_TO_REFERENCE = 12  # the mean of fewer holds too much of each channel's own signal
SAMPLES_AT_ONCE = 1600


class FrontEnd(BaseEstimator):  # type: ignore[misc]
    """A mains notch, a mean reference that leaves out bad electrodes, and the named features."""

    def __init__(self, fs: float = 1000.0, features: Sequence[str] = DEFAULT_FEATURES) -> None:
        self.fs = fs
        self.features = features

    @property
    def grid(self) -> WindowGrid:
        """100 ms windows every 50 ms, each standing for its last sample."""
        return WindowGrid.from_seconds(WINDOW_SECONDS, STEP_SECONDS, self.fs, anchor="end")

    def fit(self, ecog: Array) -> Self:
        """Find the mains frequency, the bad channels, and how large each channel usually is."""
        require_finite(ecog, "The ECoG")
        self.names_ = [n for n in self.features if (named_band(n) or (0, 0))[0] < self.fs / 2]
        self.mains_ = detect_mains(ecog, self.fs)
        self.bad_channels_ = find_bad_channels(ecog)
        windows = self.grid.windows(ecog)
        sample = windows[:: 1 + len(windows) // 500].astype(float)
        self.usual_range_ = np.quantile(np.ptp(sample, axis=2), 0.9, axis=0)
        return self

    def transform(self, ecog: Array) -> FloatArray:
        """Return the table (windows, channels, features) of a whole recording."""
        require_finite(ecog, "The ECoG")
        stream = self.stream()
        chunks = np.array_split(ecog, 1 + len(ecog) // SAMPLES_AT_ONCE)
        return np.concatenate([stream(chunk) for chunk in chunks])

    def stream(self) -> "FeatureStream":
        """Return a function from the next chunk of ECoG to the windows that it completes."""
        return FeatureStream(self)

    def referenced(self, windows: FloatArray) -> FloatArray:
        """Subtract, in each window, the mean of the channels that are sound in that window."""
        if windows.shape[1] - len(self.bad_channels_) < MIN_CHANNELS_TO_REFERENCE:
            return windows
        size = np.ptp(windows, axis=2) / np.where(self.usual_range_ > 0, self.usual_range_, np.inf)
        # What disturbs every channel at once is the very thing that the reference is for.
        everyone = np.median(size, axis=1, keepdims=True).clip(1)
        sound = (size < FAILED_ABOVE / 2 * everyone) & (size > FAILED_BELOW)
        sound[:, self.bad_channels_] = False
        shares = sound / sound.sum(axis=1, keepdims=True).clip(1)
        return np.asarray(windows - sound[..., np.newaxis] * (shares[:, np.newaxis] @ windows))


class FeatureStream:
    """Remembers the filter's state and the samples of unfinished windows between chunks."""

    def __init__(self, front_end: FrontEnd) -> None:
        n_channels = len(front_end.usual_range_)
        self.front_end, self.grid = front_end, front_end.grid
        self.sections = notch_sections(front_end.fs, front_end.mains_)
        self.state = np.zeros((len(self.sections), n_channels, 2))
        self.waiting = np.empty((n_channels, 0))  # time runs along the rows here, for speed
        self.offset: FloatArray | None = None

    def __call__(self, chunk: Array) -> FloatArray:
        require_finite(chunk, "The ECoG")
        if len(chunk):
            self.waiting = np.hstack(
                [self.waiting, self._notched(chunk.T.astype(float, order="C"))]
            )
        windows = np.ascontiguousarray(self.grid.windows(self.waiting.T))
        self.waiting = self.waiting[:, self.grid.span(len(windows), 1).start :]
        referenced = self.front_end.referenced(windows)
        return window_features(referenced, self.front_end.fs, self.front_end.names_)

    def _notched(self, channels: FloatArray) -> FloatArray:
        # The filter starts from rest, so a jump from 0 to the first sample would make it ring.
        if self.offset is None:
            self.offset = channels[:, :1].copy()
        filtered, self.state = sosfilt(self.sections, channels - self.offset, zi=self.state)
        return np.asarray(filtered + self.offset)
