"""Honest validation."""

from typing import Any

import numpy as np
from scipy import linalg

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.evaluation import BlockedFolds, correlation
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _folds(n_rows: int, n_folds: int, gap: int) -> list[Any]:
    return list(BlockedFolds(n_folds, gap).split(range(n_rows)))


def _is_blocked(folds: Any, n_rows: int, n_folds: int, gap: int) -> bool:
    """The spare rows may go to any fold."""
    tests, rows = [np.asarray(test) for _, test in folds], np.arange(n_rows)
    even = len(tests) == n_folds and all(
        0 <= len(test) - n_rows // n_folds < n_folds for test in tests
    )
    apart = all(
        close(np.sort(train), rows[(rows < min(test) - gap) | (rows > max(test) + gap)])
        for train, test in folds
    )
    return even and apart and close(np.concatenate(tests), rows)


def _with_flat_column(rng: Rng) -> Case:
    train, test = noise(rng, 32, 3), noise(rng, 10, 3)
    train[:, 1], test[:, 1] = 4.0, 4.5
    return train, test


def _standardise(train: Array, test: Array, ddof: int = 0) -> tuple[Array, Array]:
    spread = train.std(axis=0, ddof=ddof)
    both = (np.vstack([train, test]) - train.mean(axis=0)) / (spread + (spread == 0))
    return both[: len(train)], both[len(train) :]


def _is_standardised(value: Any, train: Array, test: Array) -> bool:
    """A column that is flat in training may become anything harmless."""
    both, varies = np.vstack(value), np.ptp(train, axis=0) > 0
    wanted = [np.vstack(_standardise(train, test, ddof))[:, varies] for ddof in (0, 1)]
    return (
        len(value[0]) == len(train)
        and np.abs(both).max() < 100
        and any(close(both[:, varies], one) for one in wanted)
    )


def _problem(rng: Rng) -> Case:
    R = features.response_matrix(noise(rng, 90, 8), 1)
    split = between(rng, 45, 60)
    return (
        R,
        R @ rng.normal(size=(9, 5)) + 6 * noise(rng, 90, 5),
        np.arange(split),
        np.arange(split + 5, 90),
    )


def _held_out(R: Array, targets: Array, train: Array, test: Array) -> Array:
    return correlation(R[test] @ linalg.lstsq(R[train], targets[train])[0], targets[test])


EXERCISES = (
    Exercise(
        "blocked_folds",
        lambda rng: [(100, 4, 5), (between(rng, 50, 200) * 3 + 1, 3, 20), (40, 5, 0)],
        _folds,
        accept=_is_blocked,
        hints=(
            "np.array_split(np.arange(n_rows), n_folds) gives the test blocks.",
            "A row trains if it is below test[0] - gap, or above test[-1] + gap.",
        ),
        mistakes=(
            Mistake(
                "a shuffled split",
                "The test rows are scattered, so each has near copies in the training rows. A test "
                "block must be one unbroken stretch.",
                when=lambda folds, *_: any((np.diff(np.sort(test)) > 1).any() for _, test in folds),
            ),
            Mistake(
                "no gap",
                "Training rows touch the test block. Leave `gap` rows out on both sides of it.",
                when=lambda folds, n, k, gap: gap > 0 and _is_blocked(folds, n, k, 0),
            ),
        ),
        otherwise="Each row is tested once, and just `gap` rows on each side of a block go unused.",
    ),
    Exercise(
        "standardise",
        lambda rng: [(noise(rng, 30, 4), 2 + noise(rng, 12, 4)), _with_flat_column(rng)],
        _standardise,
        accept=_is_standardised,
        hints=(
            "Compute one mean and one SD for each column, from `train` alone. Use them for both.",
            "Where the SD is 0, divide by 1.",
        ),
        mistakes=(
            Mistake(
                "the scaler is refitted on the test data",
                "Then a prediction depends on what comes later in the test recording, and the "
                "weights meet a scale that they were not fitted to. Use the training mean and SD.",
                when=lambda value, train, test: (
                    np.ptp(train, axis=0).all()
                    and any(
                        np.allclose(one.mean(axis=0), 0) for one in (value[1], np.vstack(value))
                    )
                ),
            ),
            Mistake(
                "NaN from a constant column",
                "A flat channel has an SD of 0, and 0 / 0 is NaN, "
                "which then spreads to every weight.",
                when=lambda value, *_: not np.isfinite(np.vstack(value)).all(),
            ),
            Mistake(
                "a flat column blows up",
                "Dividing by a tiny number is fine while the channel stays flat, "
                "but if it wakes up "
                "in the test data its z-scores are huge. Divide by 1, or clip afterwards.",
                when=lambda value, *_: np.abs(np.vstack(value)).max() > 1e4,
            ),
        ),
    ),
    Exercise(
        "held_out_r",
        lambda rng: [_problem(rng), _problem(rng)],
        _held_out,
        hints=(
            "Fit on R[train] and targets[train], with np.linalg.lstsq.",
            "Predict R[test], and correlate each column with the same column of targets[test].",
        ),
        mistakes=(
            Mistake(
                "scoring on the training data",
                "That measures how well the model memorised. Score on the test rows.",
                like=lambda R, targets, train, test: _held_out(R, targets, train, train),
            ),
            Mistake(
                "fitting on the test data",
                "The test rows took part in the fit, so they are no longer a test.",
                when=lambda value, R, y, train, test: any(
                    close(value, _held_out(R, y, rows, test)) for rows in (test, np.arange(len(R)))
                ),
            ),
        ),
    ),
    Exercise(
        "resample_blocks",
        lambda rng: [
            (noise(rng, 60, 5), 10, rng.integers(1, 6, 6)),
            (noise(rng, 23, 2), 4, np.array([4, 0, 0])),
        ],
        lambda values, block, picks: values[
            np.add.outer(np.multiply(picks, block), np.arange(block)).ravel()
        ],
        hints=(
            "Block p is rows p * block up to (p + 1) * block.",
            "Join them with np.concatenate.",
        ),
        mistakes=(
            Mistake(
                "single rows",
                "Neighbouring rows are near copies, so single draws make the interval far too "
                "narrow. Each pick stands for a whole block.",
                like=lambda values, block, picks: values[picks],
            ),
            Mistake(
                "picks used as row numbers",
                "A pick counts blocks. Block 2 starts at row 2 * block.",
                like=lambda values, block, picks: np.concatenate(
                    [values[p : p + block] for p in picks]
                ),
            ),
        ),
    ),
)
