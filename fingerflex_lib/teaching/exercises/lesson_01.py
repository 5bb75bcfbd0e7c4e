"""The data."""

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.evaluation import correlation
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _held(rng: Rng, step: int, fs: int) -> Case:
    readings = rng.normal(size=between(rng, 40, 60))
    readings[5:15] = readings[5]  # a finger at rest can give the same reading again and again
    return np.repeat(readings, step), fs


def _gaps(flexion: Array) -> Array:
    return np.diff(np.flatnonzero(flexion[1:] != flexion[:-1]))


def _bouts(rng: Rng, quiet: int, threshold: float) -> Case:
    pieces = []
    for _ in range(between(rng, 3, 5)):
        flexion = [
            np.zeros(between(rng, 2, quiet // 2)),
            np.full(between(rng, 3, 9), threshold + 1),
        ]
        pieces += [np.zeros(2 * quiet), *flexion * between(rng, 2, 4)]
    joined = np.concatenate([*pieces, np.zeros(5)])
    return joined + rng.uniform(-0.3, 0.3, len(joined)), threshold, quiet


def _close_calls(quiet: int) -> Case:
    """A bout right at the start, then pauses of one sample too few, and of just enough."""
    flexion = np.repeat([0.0, 2, 0, 2, 0, 2, 0], [2, 4, quiet - 1, 2, quiet, 3, 4])
    return flexion, 1.0, quiet


def _onsets(flexion: Array, threshold: float, quiet: int) -> Array:
    above = flexion > threshold
    recently = np.convolve(above, np.r_[0, np.ones(quiet)])[: len(above)]
    return np.argwhere(above & (recently == 0)).ravel()


def _average(values: Array, onsets: Array, before: int, after: int) -> Array:
    rows = np.add.outer(onsets, np.arange(-before, after))
    return np.asarray(values[rows[(rows[:, 0] >= 0) & (rows[:, -1] < len(values))]].mean(axis=0))


EXERCISES = (
    Exercise(
        "cut_segment",
        lambda rng: [(noise(rng, 900, 3), 2, 5, 100), (noise(rng, 900, 2), 0.29, 0.57, 100)],
        lambda values, start, end, fs: np.split(values, [round(start * fs), round(end * fs)])[1],
        hints=("Turn both times into sample numbers with round().", "Then slice the first axis."),
        mistakes=(
            Mistake(
                "rounding down",
                "int() turns 28.999... into 28, and the cut is a sample off. Use round().",
                like=lambda values, start, end, fs: values[int(start * fs) : int(end * fs)],
            ),
            Mistake(
                "a float as an index", "Round the times to whole samples.", raises="slice indices"
            ),
        ),
    ),
    Exercise(
        "update_rate",
        lambda rng: [_held(rng, 40, 1000), _held(rng, between(rng, 5, 30), 600)],
        lambda flexion, fs: fs / np.median(_gaps(flexion)),
        hints=(
            "np.diff is 0 wherever the value is held, and np.flatnonzero finds the other places.",
            "A second np.diff, of those places, gives the gaps in samples. Take their median.",
            "With a change every g samples and fs samples a second, how many are there a second?",
        ),
        mistakes=(
            Mistake(
                "counting the changes",
                "A resting finger can give the same reading twice, so a count or a mean comes out "
                "too low. The median gap is not misled.",
                when=lambda rate, x, fs: (
                    0.7 < rate * np.median(_gaps(x)) / fs < 0.95 and rate % 1 > 0
                ),
            ),
            Mistake(
                "a gap, not a rate",
                "That is the number of samples between changes. Turn it into changes a second.",
                like=lambda flexion, fs: np.median(_gaps(flexion)),
            ),
        ),
    ),
    Exercise(
        "finger_correlations",
        lambda rng: [(noise(rng, n, 5) @ noise(rng, 5, 5),) for n in (40, 75)],
        lambda glove: np.array([correlation(glove, np.tile(one, (5, 1)).T) for one in glove.T]),
        hints=("np.corrcoef does the arithmetic.", "It expects one variable a row, not a column."),
        mistakes=(
            Mistake(
                "the wrong axis",
                "This correlates moments with moments. np.corrcoef takes one variable a row.",
                like=np.corrcoef,
            ),
            Mistake(
                "covariance", "Divide by both SDs, so that r is 1 at most.", lambda g: np.cov(g.T)
            ),
        ),
    ),
    Exercise(
        "movement_onsets",
        lambda rng: [
            _bouts(rng, 20, 1.0),
            _bouts(rng, 50, 2.5),
            _close_calls(10),
            (np.zeros(90), 1.0, 10),
        ],
        _onsets,
        hints=(
            "Begin with the sample numbers at which the flexion is above the threshold.",
            "The first of them is an onset. So is any that is over `quiet` after the one before.",
            "np.diff(above, prepend=-np.inf) gives each one's distance from the one before.",
        ),
        mistakes=(
            Mistake(
                "every flexion",
                "Each crossing is counted, but a bout has several. Keep those that follow a pause.",
                when=lambda value, x, threshold, quiet: (
                    len(value) > 3 and close(value, _onsets(x, threshold, 1))
                ),
            ),
            Mistake(
                "the first bout is lost",
                "np.diff is one shorter than its input, and the first bout has nothing before it.",
                like=lambda *case: _onsets(*case)[1:],
            ),
            Mistake(
                "one sample early",
                "Return the first sample above the threshold, not the last below it.",
                like=lambda *case: _onsets(*case) - 1,
            ),
        ),
        otherwise="Try a bout at the very start, and pauses of just `quiet` samples and one fewer.",
    ),
    Exercise(
        "triggered_average",
        lambda rng: [
            (noise(rng, 200, 3), rng.integers(30, 150, 6), 10, 20),
            (noise(rng, 200, 2), np.array([3, 15, between(rng, 50, 150), 195, 198]), 15, 5),
        ],
        _average,
        hints=(
            "One piece is values[onset - before : onset + after].",
            "Keep it only if it starts at 0 or later, and ends at len(values) or earlier.",
            "Make a list of the pieces, and take their mean along axis 0.",
        ),
        mistakes=(
            Mistake(
                "a piece that runs off the end",
                "An onset near either end gives a shorter piece. Leave those onsets out.",
                raises="inhomogeneous|broadcast|same shape|out of bounds",
            ),
        ),
        otherwise="A piece that just touches an end still fits.",
    ),
)
