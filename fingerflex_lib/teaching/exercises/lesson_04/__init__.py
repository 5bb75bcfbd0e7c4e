"""The linear decoder."""

from fingerflex_lib.teaching.exercises.lesson_04 import decimating, effects, fitting, response

EXERCISES = (decimating.EXERCISE, response.EXERCISE, fitting.EXERCISE, effects.EXERCISE)
