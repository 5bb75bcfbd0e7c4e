"""Noticing that predictions with no names have their columns in another order than the labels."""

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray, z_scores
from fingerflex_lib.datasets import FINGERS, Subject
from fingerflex_lib.datasets.entries import scored_columns
from fingerflex_lib.errors import InputError, listed
from fingerflex_lib.evaluation.correlation import correlation

CLEAR_R, CLEAR_GAIN = 0.3, 0.2
NAME_THEM = (
    "Name their columns: in a DataFrame, or with save_submission(path, predictions, targets=[...])."
)


def require_same_order(
    predictions: list[FloatArray], gloves: list[Array], subjects: list[Subject]
) -> None:
    _require_thumb_first(predictions, gloves, subjects)
    if (names := subjects[0].target_names) and tuple(names) != FINGERS:
        _require_best_order(predictions, gloves, names)


def _require_thumb_first(
    predictions: list[FloatArray], gloves: list[Array], subjects: list[Subject]
) -> None:
    """A decoder of loaded subjects gives the thumb first, but one of their files may not."""
    gain, stored = 0.0, None
    for predicted, glove, one in zip(predictions, gloves, subjects, strict=True):
        if one.stored_targets and set(one.stored_targets) == set(one.targets):
            stored, scored = one.stored_targets, list(scored_columns(one.targets))
            as_stored = glove[:, [one.targets.index(name) for name in stored]]
            r = [correlation(predicted[:, scored], true[:, scored]) for true in (as_stored, glove)]
            gain += np.nansum(r[0] - r[1])
    if stored and gain > 0:
        raise InputError(
            f"The labels' file has its columns as {listed(stored)}. The predictions have no names, "
            f"and fit that order better than thumb first. {NAME_THEM}"
        )


def _require_best_order(
    predictions: list[FloatArray], gloves: list[Array], names: tuple[str, ...]
) -> None:
    """Targets that are no hand have no usual order, so a decoder may have learnt any."""
    pairs = zip(predictions, gloves, strict=True)
    r = np.mean([z_scores(x).T @ z_scores(y) / len(y) for x, y in pairs], axis=0)
    columns, order = scipy.optimize.linear_sum_assignment(np.nan_to_num(r), maximize=True)
    if r[columns, order].mean() > max(CLEAR_R, r.diagonal().mean() + CLEAR_GAIN):
        raise InputError(
            f"The labels have their columns as {listed(names)}. The predictions have no names, and "
            f"fit them far better as {listed([names[place] for place in order])}. {NAME_THEM}"
        )
