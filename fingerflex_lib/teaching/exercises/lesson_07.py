"""Better features."""

from typing import Any

import numpy as np
from scipy import linalg, signal

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.features.spectral import band_averages
from fingerflex_lib.teaching.exercises.common import Rng, counts, noise, wrong_axis
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _windows(rng: Rng) -> list[Case]:
    return [(noise(rng, 4, 3, 20),), (noise(rng, 6, 6, 6),), (counts(rng, 3, 2, 50),)]


def _shapes(windows: Array) -> Array:
    return np.dstack([f(windows) for f in (features.area, features.energy, features.crossings)])


def _is_log_power(
    value: Array, windows: Array, fs: float, low: float, high: float, *, factor: float = 1
) -> bool:
    """A constant factor in the power is a constant added to its log, which does no harm."""
    length = windows.shape[2]
    average = band_averages([(low, high)], length, fs)[0]
    for taper in (np.hanning(length), signal.get_window("hann", length), np.hamming(length)):
        for centred in (windows, windows - windows.mean(axis=2, keepdims=True)):
            wanted = factor * np.log(np.abs(np.fft.rfft(centred * taper)) ** 2 @ average)
            if value.shape == wanted.shape and np.ptp(value - wanted) < 1e-4:
                return True
    return False


def _candidates(rng: Rng, count: int) -> Case:
    targets = rng.normal(size=(200, 5))
    mixing = rng.normal(size=(5, 30)) * rng.uniform(0, 1, 30)
    return (
        (targets @ mixing + 2 * rng.normal(size=(200, 30))) * rng.uniform(0.1, 9, 30),
        targets,
        count,
    )


def _top(table: Array, targets: Array, count: int, *, size: Any = np.abs) -> Array:
    return np.argsort(size(features.correlate(table, targets)).max(axis=1))[::-1][:count]


def _ridge(table: Array, targets: Array, penalty: float) -> Array:
    # Ridge regression is least squares with one made-up row for each weight, pulling it to 0.
    extra = np.sqrt(penalty) * np.eye(table.shape[1])
    padded = np.pad(targets, ((0, len(extra)), (0, 0)))
    return np.asarray(linalg.lstsq(np.vstack([table, extra]), padded)[0])


EXERCISES = (
    Exercise(
        "line_length",
        _windows,
        features.line_length,
        hints=("np.diff, np.abs and a sum, all along the last axis.", "Convert to float first."),
        mistakes=(
            wrong_axis(
                when=lambda value, w: any(
                    close(value, np.abs(np.diff(w, axis=a)).sum(axis=b))
                    for a in range(3)
                    for b in range(3)
                )
            ),
            Mistake(
                "steps that cancel",
                "Without absolute values the steps add up to the last sample less the first.",
                when=lambda value, w: close(np.abs(value), np.abs(w[..., -1] - w[..., 0])),
            ),
        ),
    ),
    Exercise(
        "shape_features",
        _windows,
        _shapes,
        hints=(
            "Convert to float. Area and energy are sums along the last axis.",
            "above = windows > their mean (keepdims=True). A rise is above[..., "
            "1:] & ~above[..., :-1].",
            "np.stack([...], axis=-1) puts the three side by side.",
        ),
        mistakes=(
            Mistake(
                "other crossings",
                "Area and energy are right. Count only upward crossings, of the window's own mean.",
                when=lambda value, w: close(value[..., :2], _shapes(w)[..., :2]),
            ),
        ),
        otherwise="The order is area, energy, crossings.",
    ),
    Exercise(
        "log_band_power",
        lambda rng: [
            (noise(rng, 5, 3, 100), 1000, 65, 115),
            (noise(rng, 4, 2, 100), 1000, 15, 25),
            (counts(rng, 4, 2, 128), 512, 64, 100),
        ],
        lambda windows, fs, low, high: features.log_band_power(windows, fs, [(low, high)])[..., 0],
        accept=_is_log_power,
        hints=(
            "Time is the last axis here, so windows * np.hanning(n) and np.fft.rfft need no axis.",
            "Square the magnitudes, average over the band's bins, and only then take np.log.",
        ),
        mistakes=(
            Mistake(
                "integrating over the bins",
                "A narrow band holds one bin. Its integral is 0, and the log of that is -inf. Take "
                "the mean of the bins, with both edges included.",
                when=lambda value, *_: not np.isfinite(value).all(),
            ),
            Mistake(
                "log base 10",
                "That would decode just as well, but this lesson uses the natural log, np.log.",
                when=lambda *given: _is_log_power(*given, factor=1 / np.log(10)),
            ),
        ),
        otherwise="Taper with np.hanning, square, average, and take the log last.",
    ),
    Exercise(
        "top_columns",
        lambda rng: [_candidates(rng, 8), _candidates(rng, 15)],
        _top,
        accept=lambda value, *case: close(np.sort(value), np.sort(_top(*case))),
        hints=(
            "z-score both tables. Then z_table.T @ z_targets / len(table) holds every r.",
            "Take each column's largest |r| over the fingers. np.argsort sorts smallest first.",
        ),
        mistakes=(
            Mistake(
                "negative correlations are ignored",
                "Beta power falls during movement, and is no less useful for that. Rank by |r|.",
                when=lambda value, *case: set(np.ravel(value)) == set(_top(*case, size=np.asarray)),
            ),
            Mistake(
                "the weakest columns",
                "np.argsort puts the smallest first. Sort the negated values.",
                when=lambda value, t, y, n: (
                    set(np.ravel(value)) == set(_top(t, y, t.shape[1])[-n:])
                ),
            ),
        ),
    ),
    Exercise(
        "fit_ridge",
        lambda rng: [
            (noise(rng, 40, 6), noise(rng, 40, 5), 3.0),
            (noise(rng, 8, 12), noise(rng, 8, 5), 50.0),
        ],
        _ridge,
        hints=(
            "np.eye(n) is the identity; n is the number of columns.",
            "np.linalg.solve(A, b) solves A w = b.",
        ),
        mistakes=(
            Mistake(
                "the penalty is added everywhere",
                "It belongs on the diagonal of X'X only: multiply it by the identity matrix.",
                like=lambda x, y, penalty: np.linalg.solve(x.T @ x + penalty, x.T @ y),
            ),
            Mistake("no penalty", "This is plain least squares.", lambda x, y, _: _ridge(x, y, 0)),
        ),
    ),
)
