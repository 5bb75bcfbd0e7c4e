"""A convolutional decoder."""

from fingerflex_lib.teaching.exercises.lesson_10 import (
    cut_crops,
    dilated_convolution,
    gradient_step,
    receptive_field,
)

EXERCISES = (
    dilated_convolution.EXERCISE,
    receptive_field.EXERCISE,
    gradient_step.EXERCISE,
    cut_crops.EXERCISE,
)
