"""Start here."""

import numpy as np

from fingerflex_lib.features import WindowGrid
from fingerflex_lib.teaching.exercises.common import between, counts, noise, wrong_axis
from fingerflex_lib.teaching.judging import Exercise, Mistake

EXERCISES = (
    Exercise(
        "to_samples",
        lambda rng: [(between(rng, 2, 9), 1000), (0.29, 100), (1.001, 1000), (0.1, 512)],
        lambda seconds, fs: WindowGrid.from_seconds(seconds, seconds, fs).length,
        hints=("fs is samples a second.", "Python's round() returns the nearest whole number."),
        accept=lambda n, seconds, fs: abs(n - seconds * fs) <= 0.5,
        mistakes=(
            Mistake(
                "rounding down",
                "In floating point 0.29 * 100 is 28.999..., and int() cuts that to 28. Round it.",
                like=lambda seconds, fs: int(seconds * fs),
            ),
        ),
    ),
    Exercise(
        "channel_ranges",
        lambda rng: [(noise(rng, 50, 4),), (noise(rng, 6, 6),), (counts(rng, 80, 3),)],
        lambda ecog: np.ptp(ecog.astype(float), axis=0),
        hints=(
            "max and min take an axis: the one that is to disappear. Here that is time, axis 0.",
            "30000 - (-30000) does not fit in 16 bits. Convert to float before subtracting.",
        ),
        mistakes=(wrong_axis(lambda ecog: np.ptp(ecog, axis=1)),),
    ),
)
