"""Real time."""

import numpy as np

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.features import WindowGrid
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake


def _average(values: Array, keep: float, previous: Array) -> Array:
    return features.smooth_past(values, -1 / np.log(keep) if keep else 0, previous)


def _pair(rng: Rng, row: int | None) -> Case:
    before = noise(rng, 80, 5)
    after = before + rng.normal(0, 1e-13, before.shape)
    if row is not None:
        after[row::3, between(rng, 0, 4)] -= 0.01
    return before, after


def _first_change(before: Array, after: Array) -> int:
    return int(np.argwhere(np.abs(before - after) > 1e-9)[:, 0].min(initial=len(before)))


def _take(buffer: Array, length: int, step: int) -> tuple[list[Array], Array]:
    windows = WindowGrid(length, step).windows(buffer).mT
    return list(windows), buffer[len(windows) * step :]


def _bursting(rng: Rng) -> Case:
    z = rng.normal(size=(20, 4, 3)).clip(-3, 3)
    z[5:9, between(rng, 0, 3), 0] = 30
    z[12, 2, 1] = -30
    return z, 8.0


def _mask(z: Array, limit: float) -> Array:
    return np.asarray(z * (np.abs(z) <= limit).all(axis=2, keepdims=True))


EXERCISES = (
    Exercise(
        "first_change",
        lambda rng: [_pair(rng, between(rng, 10, 70)), _pair(rng, 0), _pair(rng, None)],
        _first_change,
        hints=(
            "np.abs(before - after) > 1e-9 marks the changes. "
            "Reduce it to one value a row with .any.",
            "np.flatnonzero lists the rows. The list may be empty.",
        ),
        mistakes=(
            Mistake(
                "0 when nothing changed",
                "argmax of all False is 0, and == trips over rounding. Allow 1e-9, and return the "
                "number of rows if no row differs.",
                when=lambda value, *_: value == 0,
            ),
        ),
    ),
    Exercise(
        "exponential_average",
        lambda rng: [
            (noise(rng, 20, 3), 0.8, np.zeros(3)),
            (noise(rng, 9, 5), rng.uniform(0.1, 0.4), rng.normal(size=5)),
        ],
        _average,
        hints=(
            "Loop over the rows, with a running level that starts as `previous`.",
            "Store the level after each update.",
        ),
        mistakes=(
            Mistake(
                "the weights are swapped",
                "`keep` is the old level's share.",
                lambda x, k, p: _average(x, 1 - k, p),
            ),
            Mistake(
                "the state is forgotten",
                "Each chunk starts from 0 again, so the output dips at every join. "
                "Start from `previous`.",
                like=lambda x, keep, previous: _average(x, keep, 0 * previous),
            ),
        ),
    ),
    Exercise(
        "take_windows",
        lambda rng: [
            (noise(rng, n, 2), 10, step) for n, step in ((between(rng, 31, 49), 5), (10, 3), (7, 5))
        ],
        _take,
        hints=(
            "While the buffer holds at least `length` rows, its first `length` rows are a window.",
            "After taking one, drop only `step` rows: the next window needs the rest.",
        ),
        mistakes=(
            Mistake(
                "the overlap is thrown away",
                "The next window starts `step` after the last one's start, so keep those samples.",
                when=lambda value, *case: len(value[1]) < len(_take(*case)[1]),
            ),
        ),
    ),
    Exercise(
        "mask_failures",
        lambda rng: [_bursting(rng), (rng.normal(size=(5, 2, 3)), 50.0)],
        _mask,
        hints=(
            "(np.abs(z) > limit).any(axis=2, keepdims=True) marks a channel in a window.",
            "np.where puts 0 there, and leaves your input as it was.",
        ),
        mistakes=(
            Mistake(
                "clipping",
                "A clipped burst still looks like very strong activity. "
                "Replace it with 0, the usual value.",
                like=lambda z, limit: z.clip(-limit, limit),
            ),
            Mistake(
                "only the wild feature",
                "If one feature of an electrode is absurd, trust none of them in that window.",
                like=lambda z, limit: z * (np.abs(z) <= limit),
            ),
            Mistake(
                "dead electrodes are missed",
                "The log power of a dead electrode is hugely negative. Compare np.abs(z).",
                like=lambda z, limit: z * (z <= limit).all(axis=2, keepdims=True),
            ),
        ),
    ),
)
