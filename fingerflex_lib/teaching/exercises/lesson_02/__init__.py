"""Cleaning."""

from fingerflex_lib.teaching.exercises.lesson_02 import (
    common_average,
    drop_channels,
    filter_data,
    find_noisy_channels,
    power_spectra,
)

EXERCISES = (
    power_spectra.EXERCISE,
    find_noisy_channels.EXERCISE,
    drop_channels.EXERCISE,
    common_average.EXERCISE,
    filter_data.EXERCISE,
)
