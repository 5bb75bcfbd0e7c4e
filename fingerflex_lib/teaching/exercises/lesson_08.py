"""Rest and movement."""

import numpy as np
from scipy import ndimage

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.features import WindowGrid
from fingerflex_lib.teaching.exercises.common import between, noise, wrong_axis
from fingerflex_lib.teaching.judging import Exercise, Mistake, close


def _average(values: Array, width: int, mode: str = "nearest", origin: int = 0) -> Array:
    return np.asarray(ndimage.uniform_filter1d(values, width, 0, mode=mode, origin=origin))


def _hold(predictions: Array, n_samples: int, length: int, step: int) -> Array:
    return WindowGrid(length, step).upsample(predictions, n_samples, "hold")


def _states(targets: Array, threshold: float) -> Array:
    return np.asarray(np.column_stack([np.full(len(targets), threshold), targets]).argmax(axis=1))


EXERCISES = (
    Exercise(
        "moving_average",
        lambda rng: [
            (noise(rng, 40, 5), 5),
            (noise(rng, 60, 5), 2 * between(rng, 4, 8) + 1),
            (noise(rng, 9, 5), 1),
        ],
        _average,
        accept=lambda value, x, w: (
            value.shape == x.shape
            and np.isfinite(value).all()
            and close(value[w // 2 : len(x) - w // 2], _average(x, w)[w // 2 : len(x) - w // 2])
        ),
        hints=(
            "Row i is the mean of the rows from i - width // 2 to i + width // 2.",
            "np.convolve(column, np.ones(width) / width, mode='same') does it for one column.",
        ),
        mistakes=(
            Mistake(
                "NaN at the start",
                "A slice that starts below 0 counts from the end, and is empty. Use max(0, ...).",
                when=lambda value, *_: np.isnan(value[0]).all(),
            ),
            Mistake(
                "a trailing average",
                "Averaging only earlier rows delays the result by half the width. Centre it.",
                when=lambda value, x, w: (
                    w > 1 and close(value[w:], _average(x, w, origin=w // 2)[w:])
                ),
            ),
            wrong_axis(
                when=lambda value, x, w: w > 1 and close(value[:, 2], _average(x.T, w).T[:, 2])
            ),
        ),
    ),
    Exercise(
        "hold_predictions",
        lambda rng: [
            (noise(rng, 9, 5), 500, 100, 50),
            (noise(rng, 7, 5), between(rng, 200, 219), 80, 20),
        ],
        _hold,
        hints=(
            "Start from zeros. Prediction i arrives at sample i * step + length // 2.",
            "In a loop, let each prediction fill everything from its sample on. "
            "Later ones overwrite.",
        ),
        mistakes=(
            Mistake(
                "stretched or shifted in time",
                "The first prediction belongs to the first window's centre, not to sample 0.",
                when=lambda value, coarse, *_: close(value[0], coarse[0]),
            ),
        ),
        otherwise="Zeros come before the first centre, and the last value is held to the very end.",
    ),
    Exercise(
        "label_states",
        lambda rng: [(rng.normal(size=(60, 5)), 1.0), (rng.normal(size=(40, 5)), 1.6)],
        _states,
        hints=(
            "argmax(axis=1) finds the most flexed finger, from 0.",
            "np.where chooses between it and 0.",
        ),
        mistakes=(
            Mistake(
                "the thumb is labelled as rest",
                "argmax counts from 0, but 0 means rest here. The fingers are 1 to 5.",
                like=lambda *case: (_states(*case) - 1).clip(0),
            ),
        ),
    ),
    Exercise(
        "apply_gate",
        lambda rng: [(noise(rng, n, 5), rng.random((n, 5)), rng.normal(size=5)) for n in (30, 5)],
        lambda predictions, moving, rest: features.gate(predictions, moving, rest),
        hints=("What should come out when p is 0? When it is 1?", "In between, mix those two."),
        mistakes=(
            Mistake(
                "rest is taken to be 0",
                "The glove is z-scored, so rest lies below 0. Pull towards `rest`.",
                like=lambda predictions, moving, rest: predictions * moving,
            ),
            Mistake(
                "a hard switch",
                "All-or-nothing gating turns each doubtful moment into a jump. "
                "Weigh by the probability.",
                like=lambda predictions, moving, rest: np.where(moving > 0.5, predictions, rest),
            ),
        ),
    ),
)
