"""Real time."""

from fingerflex_lib.teaching.exercises.lesson_11 import (
    exponential_average,
    first_change,
    mask_failures,
    take_windows,
)

EXERCISES = (
    first_change.EXERCISE,
    exponential_average.EXERCISE,
    take_windows.EXERCISE,
    mask_failures.EXERCISE,
)
