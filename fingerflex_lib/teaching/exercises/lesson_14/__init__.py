"""How cortical areas interact."""

from fingerflex_lib.teaching.exercises.lesson_14 import (
    band_envelope,
    biphase_locking,
    corrected_p_values,
    lagged_correlation,
)

EXERCISES = (
    band_envelope.EXERCISE,
    lagged_correlation.EXERCISE,
    biphase_locking.EXERCISE,
    corrected_p_values.EXERCISE,
)
