"""The data."""

from fingerflex_lib.teaching.exercises.lesson_01 import (
    cut_segment,
    finger_correlations,
    movement_onsets,
    triggered_average,
    update_rate,
)

EXERCISES = (
    cut_segment.EXERCISE,
    update_rate.EXERCISE,
    finger_correlations.EXERCISE,
    movement_onsets.EXERCISE,
    triggered_average.EXERCISE,
)
