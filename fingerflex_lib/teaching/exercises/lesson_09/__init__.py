"""Trees and ensembles."""

from fingerflex_lib.teaching.exercises.lesson_09 import (
    add_context,
    best_split,
    blend,
    whitening_matrix,
)

EXERCISES = (add_context.EXERCISE, whitening_matrix.EXERCISE, best_split.EXERCISE, blend.EXERCISE)
