"""Trees and ensembles."""

import numpy as np
from scipy import linalg

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _whitening(z: Array, shrinkage: float, *, power: float = -0.5) -> Array:
    matrix = z.T @ z / len(z) + shrinkage * np.eye(z.shape[1])
    return np.asarray(linalg.fractional_matrix_power(matrix, power).real)


def _shared(rng: Rng, channels: int, shrinkage: float) -> Case:
    table = noise(rng, 300, channels) + 3 * noise(rng, 300, 1)
    return (table - table.mean(axis=0)) / table.std(axis=0), shrinkage


def _step(rng: Rng) -> Case:
    x = rng.normal(size=between(rng, 30, 60))
    return x, 3 * (x > rng.uniform(0.4, 0.9)) + rng.normal(size=len(x))


def _split(x: Array, y: Array) -> float:
    order = np.argsort(x)
    left = np.arange(1, len(x))
    explained = np.cumsum(y[order] - y.mean())[:-1] ** 2 / (left * (len(x) - left))
    return float(x[order][explained.argmax() :][:2].mean())


def _blend(predictions: list[Array], weights: list[float]) -> Array:
    return np.average(predictions, axis=0, weights=weights)


EXERCISES = (
    Exercise(
        "add_context",
        lambda rng: [
            (noise(rng, 20, 3), [2, 0, -1]),
            (noise(rng, 15, 2), [-between(rng, 2, 5), 7]),
        ],
        features.lagged,
        hints=(
            "For one lag, row i of the copy is row i - lag of the table.",
            "np.clip(np.arange(n) - lag, 0, n - 1) gives those row numbers, held at the ends.",
        ),
        mistakes=(
            Mistake(
                "the sign is reversed",
                "A positive lag looks back: row i gets the table's row i - lag.",
                like=lambda table, lags: features.lagged(table, [-lag for lag in lags]),
            ),
            Mistake(
                "the ends wrap round",
                "np.roll brings the end of the recording to its start. Repeat the edge rows.",
                like=lambda table, lags: np.hstack([np.roll(table, lag, axis=0) for lag in lags]),
            ),
        ),
    ),
    Exercise(
        "whitening_matrix",
        lambda rng: [_shared(rng, 4, 0.03), _shared(rng, 7, 0.5)],
        _whitening,
        accept=lambda value, *case: (
            value.shape == _whitening(*case).shape
            and np.abs(value - _whitening(*case)).max() < 0.01
        ),
        hints=(
            "values, vectors = np.linalg.eigh(z.T @ z / len(z)) gives the two ingredients.",
            "np.diag turns 1 / np.sqrt(values + shrinkage) into the middle matrix.",
        ),
        mistakes=(
            Mistake(
                "no square root",
                "The eigenvalues are variances. Divide by SDs.",
                lambda *c: _whitening(*c, power=-1),
            ),
            Mistake(
                "not rotated back",
                "These are principal components. Multiply by V' as well, so that each column still "
                "belongs to one electrode.",
                when=lambda value, *case: close(value @ value.T, _whitening(*case, power=-1)),
            ),
        ),
    ),
    Exercise(
        "best_split",
        lambda rng: [_step(rng) for _ in range(4)],
        _split,
        accept=lambda value, x, y: value.shape == () and close(x > value, x > _split(x, y)),
        hints=(
            "The candidates are the midpoints between neighbours in np.sort(x).",
            "For each, split y with x <= t and x > t. "
            "A side's error is the sum of (y - its mean) ** 2.",
        ),
        otherwise="Add up the squared errors of both sides. Variances ignore the sides' sizes.",
    ),
    Exercise(
        "blend",
        lambda rng: [([noise(rng, 9, 5) for _ in w], w) for w in ([0.25, 0.75], [1, 1, 2])],
        _blend,
        hints=("Multiply each array by its weight, and add them.", "Divide by the weights' sum."),
        mistakes=(
            Mistake(
                "weights that do not sum to 1",
                "r would not change, but the result would leave the glove's range. "
                "Divide by their sum.",
                like=lambda predictions, weights: _blend(predictions, weights) * sum(weights),
            ),
        ),
    ),
)
