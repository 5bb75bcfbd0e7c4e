"""Closing the loop."""

from fingerflex_lib.teaching.exercises.lesson_13 import (
    cursor_path,
    hits_needed,
    normalizer_settings,
    trial_starts,
)

EXERCISES = (
    trial_starts.EXERCISE,
    hits_needed.EXERCISE,
    cursor_path.EXERCISE,
    normalizer_settings.EXERCISE,
)
