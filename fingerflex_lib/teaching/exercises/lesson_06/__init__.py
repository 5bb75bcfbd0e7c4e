"""Honest validation."""

from fingerflex_lib.teaching.exercises.lesson_06 import blocks, folds, held_out, scaling

EXERCISES = (folds.EXERCISE, scaling.EXERCISE, held_out.EXERCISE, blocks.EXERCISE)
