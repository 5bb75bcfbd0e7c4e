"""Noticing that predictions have their subjects or columns in another order than the labels."""

from collections.abc import Sequence

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray, z_scores
from fingerflex_lib.datasets import FINGERS, Subject
from fingerflex_lib.datasets.entries import scored_columns
from fingerflex_lib.datasets.names.vocabulary import numbers_of
from fingerflex_lib.datasets.predictions import is_out_of_order
from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.evaluation.correlation import correlation

CLEAR_R, CLEAR_GAIN, ROWS_SAMPLED = 0.3, 0.2, 5000
NAME_THEM = (
    "Name their columns: in a DataFrame, or with save_submission(path, predictions, targets=[...])."
)


def require_same_subjects(
    whose: Sequence[str], numbers: list[int] | None, subjects: list[Subject]
) -> None:
    """Compare the labels' subjects with an entry's own names, and with its files' `numbers`."""
    names = [one.identity for one in subjects]
    ours, theirs = numbers_of(whose), numbers_of(names)
    if numbers and theirs and numbers != theirs:
        raise InputError(
            f"The predictions are for subjects {numbers}, but the labels are for {theirs}. "
            "Put one file for each subject in a folder, and give the labels in their order."
        )
    said = f"The predictions are for {', '.join(whose)}, but the labels are for {', '.join(names)}."
    # Numbers that only count from 1 may be no more than the places in a file.
    differ = ours and theirs and ours != theirs
    if is_out_of_order(whose, names) or (differ and min(max(ours), max(theirs)) > len(names)):
        raise InputError(f"{said} Give the same subjects, in the same order.")
    if len(whose) == len(names) and (ours != theirs if ours else [*whose] != names):
        note(f"{said} They are paired in that order.")


def require_same_order(
    predictions: list[FloatArray], gloves: list[Array], subjects: list[Subject], *, is_named: bool
) -> None:
    """Check the order of columns by their values, unless both sides name them."""
    if not is_named:
        _require_thumb_first(predictions, gloves, subjects)
    names = subjects[0].targets
    if (is_named and subjects[0].target_names) or not (better := _better(predictions, gloves)):
        return
    found = f"fit them far better as {listed([names[place] for place in better])}"
    if subjects[0].target_names and names != FINGERS:
        raise InputError(
            f"The labels have their columns as {listed(names)}. The predictions have no names, and "
            f"{found}. {NAME_THEM}"
        )
    # A hand with no names is thumb first by the course's rule, so it is scored all the same.
    note(f"The labels are taken as {listed(names)}, but the predictions {found}. Check both.")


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


def _better(predictions: list[FloatArray], gloves: list[Array]) -> list[int]:
    """Return the target that each column of the predictions fits, if that is plainly another."""
    every = 1 + len(gloves[0]) // ROWS_SAMPLED
    pairs = [(x[::every], y[::every]) for x, y in zip(predictions, gloves, strict=True)]
    with np.errstate(invalid="ignore"):  # the ring finger may hold anything
        r = np.nan_to_num(np.mean([z_scores(x).T @ z_scores(y) / len(y) for x, y in pairs], axis=0))
    columns, order = scipy.optimize.linear_sum_assignment(r, maximize=True)
    is_plain = r[columns, order].mean() > max(CLEAR_R, r.diagonal().mean() + CLEAR_GAIN)
    return list(order) if is_plain else []
