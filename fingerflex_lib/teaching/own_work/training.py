"""Training a student's decoder: for a validation, and for good."""

import pickle
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, IntArray
from fingerflex_lib.datasets import Subject
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import BlockedFolds
from fingerflex_lib.files import PathLike, atomic_write
from fingerflex_lib.plain import load_plain, save_plain
from fingerflex_lib.teaching.checks.exercise import Function
from fingerflex_lib.teaching.checks.running import for_subject
from fingerflex_lib.teaching.own_work.caching import remembered, remembering_features
from fingerflex_lib.teaching.saving import HOW_TO_SAVE
from fingerflex_lib.teaching.tasks.material import GRID

Folds = int | BlockedFolds | None
TRIAL_SAMPLES = 20_000  # on which a saved model must predict as the trained one does


def train_models(train_decoder: Function, subjects: Sequence[Subject]) -> list[Any]:
    """Return a model for each subject, from all of its training data."""
    models = []
    for place, one in enumerate(subjects, start=1):
        print("Training on", one.name, flush=True)
        data = one.require("train_ecog").copy(), one.require("train_glove").copy(), one.fs
        given = for_subject(train_decoder, one.number or place)
        models.append(remembered(partial(train_decoder, *data, **given)))
    return models


def save_models(
    folder: PathLike, models: list[Any], predict_decoder: Function, subjects: Sequence[Subject]
) -> Path:
    """Write model.npz if plain arrays predict as the models do, and otherwise model.joblib."""
    import joblib

    def predictions(models: list[Any]) -> FloatArray:
        starts = [(one.require("train_ecog")[:TRIAL_SAMPLES].copy(), one.fs) for one in subjects]
        return np.vstack([predict_decoder(m, *x) for m, x in zip(models, starts, strict=True)])

    plain, pickled = Path(folder, "model.npz"), Path(folder, "model.joblib")
    wanted = predictions(models)
    with suppress(Exception):  # a plain copy may lack an attribute that the decoder uses
        found = predictions(load_plain(save_plain(plain, models)))
        if np.allclose(found, wanted, rtol=1e-4, atol=1e-4 * wanted.std()):
            pickled.unlink(missing_ok=True)
            return plain
    plain.unlink(missing_ok=True)
    try:
        with atomic_write(pickled) as file:
            joblib.dump(models, file, compress=3)
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        raise InputError(f"The model cannot be saved: {error}. {HOW_TO_SAVE}") from None
    return pickled


def validate(
    train: Function, predict: Function, table: Array | None, one: Subject, place: int, folds: Folds
) -> tuple[FloatArray, Array]:
    """Return held-out predictions and their targets: from a table's rows, or else from the ECoG."""
    inputs, targets, fs = one.require("train_ecog"), one.require("train_glove"), [one.fs]
    if table is not None:
        if len(table) != GRID.count(len(targets)):
            raise InputError(
                f"The table of {one.name} has {len(table):,} rows, but its training data holds "
                f"{GRID.count(len(targets)):,} windows of 100 ms every 50 ms. One row each is "
                "needed. For other windows, leave out the tables and pass train_decoder."
            )
        inputs, targets, fs = np.asarray(table), GRID.decimate(targets), []
    parts, given = [], for_subject(train, one.number or place)
    second = round(one.fs if fs else one.fs / GRID.step)
    for known, unseen in _splits(len(targets), second, folds):
        with remembering_features(train, len(known) if fs else -1):
            model = remembered(partial(train, inputs[known], targets[known], *fs, **given))
        with remembering_features(predict, len(unseen) if fs else -1):
            decoded = np.asarray(predict(model, inputs[unseen], *fs))
        if decoded.shape != targets[unseen].shape:
            raise InputError(
                f"The predictions for {one.name} have shape {decoded.shape}, but "
                f"{targets[unseen].shape} is needed: a row for each {'sample' if fs else 'window'}."
            )
        parts.append((decoded, targets[unseen]))
    return np.vstack([part[0] for part in parts]), np.vstack([part[1] for part in parts])


def _splits(n_rows: int, second: int, folds: Folds) -> list[tuple[IntArray, IntArray]]:
    rows, end = np.arange(n_rows), 2 * n_rows // 3
    if folds is None:
        return [(rows[:end], rows[end + second :])]
    folds = folds if isinstance(folds, BlockedFolds) else BlockedFolds(folds)
    gap = second if folds.gap is None else folds.gap
    return list(BlockedFolds(folds.n_splits, gap).split(rows))
