"""Cleaning."""

from typing import Any

import numpy as np
from scipy import signal

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.evaluation import correlation
from fingerflex_lib.teaching.exercises.common import Rng, between, counts, noise, wrong_axis
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake

TONES = (10, 50, 60, 90, 120, 150, 180)


def _spectra(ecog: Array, fs: float, axis: int = 0) -> Any:
    return signal.welch(ecog.astype(float), fs, nperseg=min(round(fs), ecog.shape[axis]), axis=axis)


def _grid_with_noise(rng: Rng, factor: float) -> Case:
    sizes = rng.permutation([1.0] * 8 + [factor * 1.5, factor * 40, factor * 0.7])
    return rng.normal(size=(800, len(sizes))) * sizes, factor


def _noisy(ecog: Array, factor: float, typical: Any = np.median) -> Array:
    spread = ecog.std(axis=0)
    return np.argwhere(spread / typical(spread) > factor).ravel()


def _one_by_one(ecog: Array, numbers: list[int]) -> Array:
    for number in numbers:
        ecog = np.delete(ecog, number - 1, axis=1)
    return ecog


def _tones(rng: Rng, fs: int) -> Array:
    time = np.arange(8 * fs)[:, np.newaxis] / fs
    return np.asarray(40 * np.sin(2 * np.pi * time * TONES + rng.uniform(0, 6, len(TONES))))


def _gain(filtered: Array, raw: Array, *hertz: int) -> Array:
    """How much of each of these tones is left, away from the ends."""
    middle, columns = slice(len(raw) // 3, -len(raw) // 3), [TONES.index(f) for f in hertz]
    return np.asarray(filtered[middle, columns].std(axis=0) / raw[middle, columns].std(axis=0))


def _filters_well(filtered: Array, raw: Array, fs: int) -> bool:
    kept = np.abs(_gain(filtered, raw, 10, 90, 150) - 1).max() < 0.3
    is_float = filtered.dtype.kind == "f" and filtered.shape == raw.shape
    return bool(is_float and kept and _gain(filtered, raw, 60, 120, 180).max() < 0.1)


EXERCISES = (
    Exercise(
        "power_spectra",
        lambda rng: [(noise(rng, 900, 3), 100), (noise(rng, 2000, 2), 2 * between(rng, 60, 120))],
        _spectra,
        hints=(
            "scipy.signal.welch returns both the frequencies and the power.",
            "It needs fs, the length of a piece in samples (nperseg), and the axis that is time.",
        ),
        mistakes=(
            wrong_axis(like=lambda ecog, fs: _spectra(ecog, fs, axis=1)),
            Mistake(
                "pieces of the default length",
                "Pieces of one second give a bin for every hertz. Set nperseg.",
                like=lambda ecog, fs: signal.welch(ecog, fs, axis=0),
            ),
        ),
    ),
    Exercise(
        "find_noisy_channels",
        lambda rng: [_grid_with_noise(rng, 3), _grid_with_noise(rng, 6), (noise(rng, 99, 4), 10)],
        _noisy,
        hints=(
            "Take each channel's SD, then the median of those.",
            "np.flatnonzero gives indices.",
        ),
        mistakes=(
            Mistake(
                "the mean as the yardstick",
                "One very bad channel drags the mean up, and hides the others. Use the median.",
                like=lambda ecog, factor: _noisy(ecog, factor, np.mean),
            ),
            Mistake(
                "counting from 1",
                "This function returns Python indices, which count from 0.",
                like=lambda *case: _noisy(*case) + 1,
            ),
        ),
    ),
    Exercise(
        "drop_channels",
        lambda rng: [
            (noise(rng, 9, 48), [21, 38]),
            (noise(rng, 9, 8), [8, 1]),
            (noise(rng, 9, 3), []),
        ],
        lambda ecog, numbers: ecog[:, ~np.isin(1 + np.arange(ecog.shape[1]), numbers)],
        hints=("Channel 21 is column 20.", "np.delete takes a whole list of indices, and an axis."),
        mistakes=(
            Mistake(
                "deleting one at a time",
                "Once channel 21 is gone the rest move up, so 'channel 38' is the original 39, and "
                "the bad one stays. Delete them all in one step.",
                like=_one_by_one,
            ),
            Mistake(
                "counting from 0",
                "The numbers count from 1, as the course's do. Python's indices count from 0.",
                like=lambda ecog, numbers: np.delete(ecog, numbers, axis=1),
            ),
            Mistake(
                "an empty list becomes floats",
                "np.array([]) holds floats, which cannot be indices. Pass dtype=int.",
                raises="arrays used as indices",
            ),
        ),
    ),
    Exercise(
        "common_average",
        lambda rng: [(noise(rng, 30, 5),), (noise(rng, 6, 6),), (counts(rng, 30, 7),)],
        features.rereference,
        hints=("Average over channels: one value a sample.", "keepdims=True lets you subtract it."),
        mistakes=(
            Mistake(
                "a mean over time",
                "That removes each channel's offset, as a z-score does. A reference removes what "
                "the channels share at each moment, so its mean runs across channels.",
                when=lambda value, ecog: np.allclose(value.mean(axis=0), 0),
            ),
        ),
    ),
    Exercise(
        "filter_data",
        lambda rng: [
            (_tones(rng, 1000), 1000),
            (_tones(rng, 1200), 1200),
            (_tones(rng, 1000).astype(np.int16), 1000),
        ],
        lambda raw_eeg, fs=1000: features.notch(raw_eeg, fs),
        accept=_filters_well,
        hints=(
            "signal.iirnotch(frequency, Q=30, fs=fs) designs one notch, and returns b and a.",
            "signal.filtfilt(b, a, x, axis=0) applies it. Feed each notch's output to the next.",
        ),
        mistakes=(
            Mistake(
                "the wrong axis",
                "The filter is running across channels. Time is axis 0.",
                when=lambda y, x, fs: (
                    y.shape == x.shape
                    and correlation(y, x)[0] < 0.99
                    and _gain(y, x, 60) > 0.2
                    and _gain(y, x, 50) > 0.2
                ),
                raises="padlen",
            ),
            Mistake(
                "a 50 Hz notch",
                "These recordings are from the United States, where the mains is at 60 Hz.",
                when=lambda y, x, fs: _gain(y, x, 50) < 0.2 and _gain(y, x, 60) > 0.5,
            ),
            Mistake(
                "harmonics left in",
                "60 Hz is gone, but 120 or 180 Hz is not, and those lie in the high-gamma band. "
                "Check that each notch is applied to the result of the one before.",
                when=lambda y, x, fs: _gain(y, x, 60) < 0.1 < _gain(y, x, 120, 180).max(),
            ),
            Mistake(
                "high gamma is filtered out",
                "70 to 175 Hz carries most of the information about fingers. Keep it.",
                when=lambda y, x, fs: _gain(y, x, 90, 150).min() < 0.7,
            ),
        ),
        otherwise="Tones at 60, 120 and 180 Hz must go, and 10, 90 and 150 Hz stay, at any fs.",
    ),
)
