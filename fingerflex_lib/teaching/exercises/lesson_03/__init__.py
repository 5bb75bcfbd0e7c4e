"""Windows and features."""

from fingerflex_lib.teaching.exercises.lesson_03 import (
    band_magnitude,
    count_windows,
    get_features,
    get_windowed_feats,
)

EXERCISES = (
    count_windows.EXERCISE,
    band_magnitude.EXERCISE,
    get_features.EXERCISE,
    get_windowed_feats.EXERCISE,
)
