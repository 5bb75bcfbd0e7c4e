"""Back to 1000 Hz."""

from fingerflex_lib.teaching.exercises.lesson_05 import lag, packing, scoring, upsampling

EXERCISES = (upsampling.EXERCISE, lag.EXERCISE, scoring.EXERCISE, packing.EXERCISE)
