"""Better features."""

from fingerflex_lib.teaching.exercises.lesson_07 import length, power, ridge, selecting, shapes

EXERCISES = (length.EXERCISE, shapes.EXERCISE, power.EXERCISE, selecting.EXERCISE, ridge.EXERCISE)
