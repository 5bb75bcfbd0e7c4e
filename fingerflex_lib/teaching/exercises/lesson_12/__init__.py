"""The final project."""

from fingerflex_lib.teaching.exercises.lesson_12 import apply_model, faulty_subjects, model_path

EXERCISES = (apply_model.EXERCISE, model_path.EXERCISE, faulty_subjects.EXERCISE)
