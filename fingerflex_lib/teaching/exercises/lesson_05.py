"""Back to 1000 Hz."""

from typing import Any

import numpy as np
from scipy import signal

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.cells import as_cell
from fingerflex_lib.evaluation import correlation
from fingerflex_lib.features import WindowGrid
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _wave(rng: Rng, n_samples: int, length: int, step: int) -> Case:
    times = WindowGrid(length, step).times(n_samples)[:, np.newaxis]
    return (
        3 + np.sin(times / step * rng.uniform(0.5, 0.9, 5) + rng.uniform(0, 6, 5)),
        n_samples,
        length,
        step,
    )


def _upsample(predictions: Array, n_samples: int, length: int, step: int) -> Array:
    return WindowGrid(length, step).upsample(predictions, n_samples)


def _errors(value: Array, *case: Any) -> tuple[float, float]:
    """The largest error well inside the windows' span, and outside it."""
    times, error = WindowGrid(*case[2:]).times(case[1]), np.abs(value - _upsample(*case))
    outside = np.concatenate([error[: times[0] - 1], error[times[-1] + 2 :]])
    return error[times[4] : times[-5]].max(), outside.max()


def _shifted(rng: Rng, lag: int, reach: int) -> Case:
    actual = features.smooth(rng.normal(size=2000), 2) + 5
    return 2 * features.shift(actual, lag) - 1, actual, reach


def _lag(predicted: Array, actual: Array, max_lag: int) -> int:
    overlap = signal.correlate(predicted - predicted.mean(), actual - actual.mean())
    return int(overlap[len(actual) - 1 - max_lag : len(actual) + max_lag].argmax()) - max_lag


def _subjects(rng: Rng, *lengths: int) -> Case:
    gloves = [noise(rng, length, 5) for length in lengths]
    return [glove + 2 * noise(rng, len(glove), 5) for glove in gloves], gloves


def _score(predictions: list[Array], gloves: list[Array], fingers: Any = (0, 1, 2, 4)) -> float:
    return float(np.array(list(map(correlation, predictions, gloves)))[:, fingers].mean())


EXERCISES = (
    Exercise(
        "upsample_predictions",
        lambda rng: [_wave(rng, 1500, 100, 50), _wave(rng, between(rng, 900, 1200), 160, 40)],
        _upsample,
        accept=lambda value, *case: (
            value.shape == (case[1], 5) and max(_errors(value, *case)) < 0.015
        ),
        hints=(
            "Prediction i belongs to sample i * step + length // 2. Make that array of times.",
            "CubicSpline(times, predictions) is a function that you can call on sample numbers.",
            "Start from zeros, and fill in only the samples from the first time to the last.",
        ),
        mistakes=(
            Mistake(
                "a fixed length, or no upsampling",
                "Return n_samples rows. The hidden recording is not 147,500 samples long, and one "
                "row a window is not enough.",
                when=lambda value, coarse, n, *_: len(value) in (147_500, len(coarse)),
            ),
            Mistake(
                "the spline runs past its points",
                "The middle is right, but a cubic runs wild outside its points. Leave zeros there.",
                when=lambda value, *case: _errors(value, *case)[0] < 0.015,
            ),
            Mistake(
                "straight lines",
                "The timing is right, but the baseline joins the points with a cubic spline.",
                when=lambda value, *case: _errors(value, *case)[0] < 0.11,
            ),
            Mistake(
                "stretched or shifted in time",
                "The curve does not pass through each prediction at its window's centre. Spreading "
                "the points evenly over the recording, or starting at 0, moves them in time.",
                when=lambda value, *case: _errors(value, *case)[0] >= 0.11,
            ),
        ),
    ),
    Exercise(
        "best_lag",
        lambda rng: [
            _shifted(rng, between(rng, 3, 9), 15),
            _shifted(rng, -12, 12),
            _shifted(rng, 7, 7),
            _shifted(rng, 0, 5),
        ],
        _lag,
        hints=(
            "If the prediction is late by `lag`, then np.roll(actual, lag) looks like it.",
            "Compute r for every lag from -max_lag to max_lag, both included. Return the best lag.",
        ),
        mistakes=(
            Mistake(
                "the sign is reversed",
                "Positive means that the prediction is late.",
                lambda *c: -_lag(*c),
            ),
            Mistake(
                "a position, not a lag",
                "argmax counts from the start of your list, which is at -max_lag.",
                like=lambda *case: _lag(*case) + case[2],
            ),
        ),
        otherwise="Both -max_lag and max_lag must be tried.",
    ),
    Exercise(
        "official_score",
        lambda rng: [_subjects(rng, 50, 50, 50), _subjects(rng, 40, 90)],
        _score,
        hints=(
            "np.corrcoef(a, b)[0, 1] is r for two columns.",
            "Collect it for columns 0, 1, 2 and 4 of every subject, and take the plain mean.",
        ),
        mistakes=(
            Mistake(
                "the ring finger is scored",
                "Leave column 3 out.",
                lambda p, g: _score(p, g, range(5)),
            ),
            Mistake(
                "the little finger is left out",
                "The ring finger is the fourth, which is column 3 when counting from 0.",
                like=lambda p, g: _score(p, g, range(4)),
            ),
            Mistake(
                "subjects joined together",
                "Each subject and finger has its own r. Average those.",
                like=lambda p, g: _score([np.vstack(p)], [np.vstack(g)]),
            ),
        ),
    ),
    Exercise(
        "pack_submission",
        lambda rng: [(_subjects(rng, 20, 20, 20)[0],), (_subjects(rng, 20, 30)[0],)],
        as_cell,
        accept=lambda value, arrays: (
            value["shape"] == [len(arrays), 1] and close(value["cells"], arrays)
        ),
        hints=(
            "np.empty((len(predictions), 1), dtype=object) is an empty column of cells.",
            "Put each subject's array into its cell, in a loop.",
        ),
        mistakes=(
            Mistake(
                "a cell for every number",
                "Given arrays of one shape, np.array(..., dtype=object) merges them and wraps each "
                "number on its own, which makes a huge file. Make the empty cells first.",
                when=lambda value, arrays: len(value["shape"]) > 2,
            ),
            Mistake(
                "not a column of cells",
                "The course's format is a column, of shape (subjects, 1) and dtype object. Our "
                "scorer would read yours, but a MATLAB script may not.",
                when=lambda value, arrays: (
                    not isinstance(value, dict) or value["shape"] != [len(arrays), 1]
                ),
            ),
        ),
    ),
)
