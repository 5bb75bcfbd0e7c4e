"""Putting a score into a judgement. The grader and the site both do."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

# The library loads these on first use. Here threads would, and imports that race can fail.
from scipy import fft, io, ndimage  # noqa: F401

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.datasets import Subject
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import score
from fingerflex_lib.grading.course.yardsticks import THINNING
from fingerflex_lib.grading.judgement import Graded, HandInError


def add_score(predictions: list[FloatArray], subjects: Sequence[Subject], graded: Graded) -> None:
    """Score the predictions, or without labels just check their shapes."""
    try:
        if any(subject.test_glove is None for subject in subjects):
            _check_without_labels(predictions, subjects)
            return
        result = score(predictions, list(subjects))
    except InputError as error:
        raise HandInError("wrong shape", str(error)) from None
    graded.result.score, graded.result.details = result.mean, result.to_dict()
    with np.errstate(over="ignore"):
        graded.arrays = {
            f"subject_{i}": p[::THINNING].astype(np.float32) for i, p in enumerate(predictions)
        }
    if result.redraws is not None:
        graded.arrays["redraws"] = result.redraws


def _check_without_labels(predictions: list[FloatArray], subjects: Sequence[Subject]) -> None:
    """Scoring against a ramp gives the scorer's own refusals and warnings."""
    ramps = [np.arange(5.0 * len(s.require("test_ecog"))).reshape(-1, 5) for s in subjects]
    score(
        predictions, [replace(s, test_glove=ramp) for s, ramp in zip(subjects, ramps, strict=True)]
    )
