"""How cortical areas interact."""

import numpy as np
from scipy import signal, stats

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.teaching.exercises.common import Rng, between
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake


def _modulated(rng: Rng, hertz: int, fs: int, low: int, high: int) -> Case:
    time = np.arange(3 * fs) / fs
    size = 2 + np.sin(2 * np.pi * rng.uniform(1, 3) * time)
    return size * np.sin(2 * np.pi * hertz * time) + 9 * np.sin(2 * np.pi * 8 * time), fs, low, high


def _envelope(voltage: Array, fs: float, low: float, high: float) -> Array:
    return np.asarray(np.abs(signal.hilbert(features.bandpass(voltage, fs, low, high))))


def _near(value: Array, wanted: Array) -> bool:
    """Filters differ a little, and most of all at the ends."""
    middle = slice(len(wanted) // 4, -len(wanted) // 4)
    return value.shape == wanted.shape and bool(
        np.abs(value - wanted)[middle].max() < 0.15 * np.abs(wanted[middle]).max()
    )


def _pair(rng: Rng, lag: int) -> Case:
    first = features.smooth(rng.normal(size=200), 2) + 3
    return first, features.shift(first, lag) + rng.normal(0, 0.1, 200), between(rng, 40, 90), 50, 10


def _lagged(first: Array, second: Array, start: int, length: int, max_lag: int) -> Array:
    shifted = features.lagged(second[:, np.newaxis], range(max_lag, -max_lag - 1, -1))
    rows = slice(start, start + length)
    return features.correlate(shifted[rows], first[rows, np.newaxis])[:, 0]


def _phases(rng: Rng, spread: float) -> Case:
    slow, fast = rng.uniform(-np.pi, np.pi, (2, 40, 6))
    return slow, fast, np.angle(np.exp(1j * (slow + fast + 1 + rng.normal(0, spread, slow.shape))))


def _locking(slow: Array, fast: Array, summed: Array) -> Array:
    return np.asarray(1 - stats.circvar(slow + fast - summed, axis=0))


def _search(rng: Rng, count: int) -> Case:
    """One clear finding, one value that ties with a surrogate's maximum, and six ordinary ones."""
    surrogates = rng.normal(size=(count, 8))
    return np.array([9.0, surrogates[0].max(), *rng.normal(1.5, 0.7, 6)]), surrogates


def _p(observed: Array, surrogates: Array) -> Array:
    maxima = np.sort(surrogates.max(axis=1))
    return np.asarray(1 - np.searchsorted(maxima, observed) / (len(maxima) + 1))


EXERCISES = (
    Exercise(
        "band_envelope",
        lambda rng: [_modulated(rng, 105, 1000, 70, 150), _modulated(rng, 45, 1200, 30, 65)],
        _envelope,
        accept=lambda value, *case: _near(value, _envelope(*case)),
        hints=(
            "signal.butter(4, (low, high), 'bandpass', fs=fs, output='sos'), "
            "then signal.sosfiltfilt.",
            "signal.hilbert returns the analytic signal. Its absolute value is the envelope.",
        ),
        mistakes=(
            Mistake(
                "no band-pass",
                "This is the envelope of the slow waves. Filter first.",
                when=lambda value, x, *_: _near(value, np.abs(signal.hilbert(x))),
            ),
            Mistake(
                "rectified, not an envelope",
                "np.abs of the filtered signal still falls to 0 twice a cycle. "
                "Take it of the analytic signal.",
                when=lambda value, *case: _near(value, np.abs(features.bandpass(*case))),
            ),
        ),
    ),
    Exercise(
        "lagged_correlation",
        lambda rng: [_pair(rng, 4), _pair(rng, -7)],
        _lagged,
        hints=(
            "The window of `first` stays put.",
            "For each lag, the window of `second` begins at start + lag.",
        ),
        mistakes=(
            Mistake(
                "the sign is reversed",
                "A positive lag takes `second` from later, so it peaks when `second` follows.",
                like=lambda *case: _lagged(*case)[::-1],
            ),
        ),
    ),
    Exercise(
        "biphase_locking",
        lambda rng: [_phases(rng, 0.5), _phases(rng, 9)],
        _locking,
        hints=(
            "np.exp(1j * angle) is an arrow of length 1.",
            "Average the arrows over trials, and then take np.abs.",
        ),
        mistakes=(
            Mistake(
                "length before averaging",
                "Every arrow has length 1. Average them first.",
                when=lambda value, *_: np.allclose(value, 1),
            ),
            Mistake(
                "averaging over time",
                "The mean runs over trials, axis 0, and leaves one value for each moment.",
                like=lambda slow, fast, summed: _locking(slow.T, fast.T, summed.T),
            ),
        ),
    ),
    Exercise(
        "corrected_p_values",
        lambda rng: [_search(rng, 99), _search(rng, 19)],
        _p,
        hints=(
            "surrogates.max(axis=1) gives one maximum a surrogate.",
            "For each channel, count the maxima that are at least its value. "
            "Add 1 above and below.",
        ),
        mistakes=(
            Mistake(
                "a p-value of 0",
                "A hundred surrogates cannot show that something is impossible. Count the real "
                "data as one more draw.",
                when=lambda value, *_: value.min() == 0,
            ),
            Mistake(
                "each channel judged alone",
                "Among sixty channels, three would then pass by luck. "
                "Compare with each surrogate's "
                "maximum over the channels.",
                like=lambda observed, surrogates: (
                    (1 + (surrogates >= observed).sum(axis=0)) / (len(surrogates) + 1)
                ),
            ),
        ),
    ),
)
