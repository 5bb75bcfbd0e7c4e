"""The linear decoder."""

from typing import Any

import numpy as np
from scipy import linalg

from fingerflex_lib.arrays import Array
from fingerflex_lib.features import WindowGrid, lagged, response_matrix
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _decimate(glove: Array, length: int, step: int) -> Array:
    return WindowGrid(length, step).decimate(glove)


def _is_r(value: Array, table: Array, count: int, lags: Any = None, rows: Any = None) -> bool:
    """Ones first, then the lagged columns in any order, with any padding that students use."""
    lags = range(count) if lags is None else lags
    value = np.asarray(value, dtype=float)
    if value.shape != (len(table), 1 + count * table.shape[1]) or (value[:, 0] != 1).any():
        return False
    starts = (table[:1].repeat(count - 1, axis=0), table[: count - 1], 0 * table[: count - 1])
    for start in starts:
        wanted = lagged(np.vstack([start, table]), lags)[count - 1 :]
        pair = (one[rows or slice(None)] for one in (value[:, 1:], wanted))
        found, wanted = (one[:, np.lexsort(one)] for one in pair)
        if close(found, wanted):
            return True
    return False


def _design(rng: Rng, dependent: str) -> Case:
    columns = rng.integers(-9, 10, (60, 4)).astype(float)
    extra = {"no": noise(rng, 60, 1), "copy": columns[:, :1], "sum": -columns.sum(axis=1)}
    return np.column_stack([np.ones(60), columns, extra[dependent]]), noise(rng, 60, 5)


def _solve(R: Array, targets: Array) -> Array:
    return np.asarray(linalg.lstsq(R, targets, cond=1e-11)[0])


def _fits(weights: Array, R: Array, targets: Array) -> bool:
    return close(R @ weights, R @ _solve(R, targets), 1e-4) and np.abs(weights).max() < 1e6


EXERCISES = (
    Exercise(
        "decimate_glove",
        lambda rng: [
            (noise(rng, 1000, 5), 100, 50),
            (noise(rng, between(rng, 700, 990), 5), 120, 25),
        ],
        _decimate,
        also=(lambda glove, length, step: WindowGrid(length, step).average(glove),),
        hints=(
            "Window i starts at i * step, and its centre is length // 2 later.",
            "np.arange(0, len(glove) - length + 1, step) gives the starts. Index with the centres.",
        ),
        mistakes=(
            Mistake(
                "the right moments, but too many or too few",
                "There must be one row for each whole window. A last window may end exactly at "
                "the last sample, and one that runs past it does not count.",
                when=lambda value, *case: close(value[:5], _decimate(*case)[:5]),
            ),
            Mistake(
                "targets off the window grid",
                "These samples are not at the windows' centres, so each target is paired with "
                "the wrong moment. Slicing from 0, or resampling to the right count, does that. "
                "Work out when each window is, and take the glove there.",
                when=lambda value, *case: (
                    value.shape[1] == 5 and abs(len(value) - len(_decimate(*case))) <= 5
                ),
            ),
        ),
    ),
    Exercise(
        "create_R_matrix",
        lambda rng: [(noise(rng, between(rng, 15, 30), 2), count) for count in (3, 1, 2, 5)],
        lambda features, N_wind: response_matrix(features, N_wind),
        accept=_is_r,
        hints=(
            "First put N_wind - 1 copies of the first row on top of the table.",
            "Now padded[k : k + len(features)] is a shifted copy, for k from 0 to N_wind - 1.",
            "np.hstack joins a column of ones and those copies.",
        ),
        mistakes=(
            Mistake(
                "R looks forward",
                "Row i holds later windows, which happens when the padding goes at the end. It "
                "must hold window i and those before it, so the padding goes at the start.",
                when=lambda value, table, n: (
                    n > 1 and _is_r(value, table, n, range(0, -n, -1), slice(0, -n))
                ),
            ),
            Mistake(
                "the ends wrap round",
                "Only the first rows are wrong. np.roll fills them from the end of the recording, "
                "which is the future. Pad with the first row.",
                when=lambda value, table, n: _is_r(value, table, n, rows=slice(n - 1, None)),
            ),
            Mistake(
                "it works only for N = 3",
                "The result has three windows whatever N_wind is. Build it from N_wind.",
                when=lambda value, table, n: n != 3 and value.shape[1] == 1 + 3 * table.shape[1],
            ),
            Mistake(
                "the first rows are dropped",
                "R needs one row for every window, to line up with the targets. Pad the start.",
                when=lambda value, table, n: n > 1 and len(value) == len(table) - n + 1,
            ),
            Mistake(
                "no column of ones first",
                "The first column is all ones. Its weight is the intercept.",
                when=lambda value, *_: (value[:, 0] != 1).any(),
            ),
        ),
        otherwise="Row i holds a 1, then windows i - N_wind + 1 to i. Try N_wind = 1 and 5.",
    ),
    Exercise(
        "fit_weights",
        lambda rng: [_design(rng, kind) for kind in ("no", "copy", "sum")],
        _solve,
        accept=_fits,
        hints=(
            "NumPy has a routine that solves least squares without an inverse.",
            "np.linalg.lstsq returns four things, and the weights are the first.",
        ),
        mistakes=(
            Mistake(
                "inverting a singular matrix",
                "When one column is a copy or a sum of others, as after a common-average "
                "reference, R'R has no inverse. Use a least-squares solver.",
                when=lambda value, R, Y: (
                    value.shape == (6, 5)
                    and np.linalg.matrix_rank(R) < 6
                    and not close(value, _solve(R, Y))
                ),
                raises="[Ss]ingular",
            ),
        ),
    ),
    Exercise(
        "weight_effects",
        lambda rng: [(noise(rng, n, 5) - 1, noise(rng, 400, n)) for n in (7, 5)],
        lambda weights, R: np.abs(np.diag(R.std(axis=0)) @ weights),
        also=(lambda weights, R: np.abs(np.diag(R.std(axis=0, ddof=1)) @ weights),),
        hints=(
            "R.std(axis=0) has one value for each row of the weights.",
            "Make it a column with [:, None], multiply, and drop the sign.",
        ),
        mistakes=(
            Mistake(
                "raw weights",
                "A feature with tiny values needs a large weight to matter at all. Multiply each "
                "weight by its column's SD.",
                like=lambda weights, R: np.abs(weights),
            ),
            Mistake(
                "the sign is kept",
                "A strong negative weight matters as much as a positive one.",
                like=lambda weights, R: weights * R.std(axis=0)[:, np.newaxis],
            ),
        ),
    ),
)
