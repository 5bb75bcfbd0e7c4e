"""Rest and movement."""

from fingerflex_lib.teaching.exercises.lesson_08 import averaging, gating, holding, labelling

EXERCISES = (averaging.EXERCISE, holding.EXERCISE, labelling.EXERCISE, gating.EXERCISE)
