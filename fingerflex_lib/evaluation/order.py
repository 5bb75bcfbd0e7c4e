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
    names, labels_are_named = subjects[0].targets, bool(subjects[0].target_names)
    if is_named and labels_are_named:
        return
    if not is_named:
        _require_thumb_first(predictions, gloves, subjects)
    if names == FINGERS or not labels_are_named:  # by the course's rule, a hand is thumb first
        note_other_order(predictions, gloves, names)
    elif better := _better_order(predictions, gloves, names):
        raise InputError(
            f"The labels have their columns as {listed(names)}. The predictions have no names, and "
            f"fit them far better as {better}. {NAME_THEM}"
        )


def note_other_order(
    predictions: list[FloatArray], gloves: list[Array], names: Sequence[str]
) -> None:
    """Say so, if a side that has no names seems not to be in the order that is assumed."""
    if better := _better_order(predictions, gloves, names):
        note(
            f"The labels are taken as {listed(tuple(names))}, but the predictions fit them far "
            f"better as {better}. Check the order of the columns on both sides."
        )


def _require_thumb_first(
    predictions: list[FloatArray], gloves: list[Array], subjects: list[Subject]
) -> None:
    """A decoder of loaded subjects gives the thumb first, but one of their files may not."""
    gain, stored = 0.0, None
    for predicted, glove, one in zip(predictions, gloves, subjects, strict=True):
        if one.stored_targets and set(one.stored_targets) == set(one.targets):
            stored, scored = one.stored_targets, list(scored_columns(one.targets))
            as_stored = glove[:, [one.targets.index(name) for name in stored]]
            r = [_each_with_each(predicted, true).diagonal()[scored] for true in (as_stored, glove)]
            gain += np.sum(r[0] - r[1])
    if stored and gain > 0:
        raise InputError(
            f"The labels' file has its columns as {listed(stored)}. The predictions have no names, "
            f"and fit that order better than thumb first. {NAME_THEM}"
        )


def _better_order(predictions: list[FloatArray], gloves: list[Array], names: Sequence[str]) -> str:
    """List the target that each column of the predictions fits, if that is plainly another."""
    r = np.mean([_each_with_each(*pair) for pair in zip(predictions, gloves, strict=True)], axis=0)
    columns, order = scipy.optimize.linear_sum_assignment(r, maximize=True)
    is_plain = r[columns, order].mean() > max(CLEAR_R, r.diagonal().mean() + CLEAR_GAIN)
    return listed([names[place] for place in order]) if is_plain else ""


def _each_with_each(predicted: Array, actual: Array) -> FloatArray:
    every = 1 + len(actual) // ROWS_SAMPLED
    with np.errstate(invalid="ignore"):  # the ring finger may hold anything
        x, y = z_scores(predicted[::every]), z_scores(actual[::every])
        return np.asarray(np.nan_to_num(x.T @ y / len(y)))
