"""Reading and writing predictions: the course's `predicted_dg` and the competition's `eval_dg`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray, real_array
from fingerflex_lib.datasets.cells import as_cell, split_subjects
from fingerflex_lib.datasets.finding.files import data_files
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_ENTRY_BYTES
from fingerflex_lib.datasets.names import vocabulary as words
from fingerflex_lib.datasets.names.vocabulary import FINGERS, SUBJECTS_MARK, TARGETS_MARK
from fingerflex_lib.datasets.predictions import Predictions, in_order, taken
from fingerflex_lib.datasets.subject import default_targets, numbered_targets
from fingerflex_lib.errors import InputError, ShapeError, listed, note
from fingerflex_lib.files import PathLike, atomic_write

SCORED_FINGERS = (0, 1, 2, 4)  # the ring finger moves with its neighbours
# Never a pickle: entries come from other people.
ENTRY_FORMATS = ("mat4", "mat5", "mat73", "npz", "npy")
Targets = Sequence[str] | None


@dataclass(frozen=True)
class Entry:
    """Predictions, as `read_entry` returns them.

    Attributes
    ----------
    predictions : list of arrays of shape (samples, targets)
        One for each subject, in order. Any names of subjects and columns in the file go with them.
    numbers : list of int, or None
        Whose they are, counting from 1, where the files' names say.
    """

    predictions: list[FloatArray]
    numbers: list[int] | None = None


def scored_columns(targets: Sequence[str]) -> tuple[int, ...]:
    """Say which targets count: all of them, but for the ring finger of a whole hand."""
    is_hand = sorted(targets) == sorted(FINGERS)
    return tuple(place for place, name in enumerate(targets) if not (is_hand and name == "ring"))


def write_mat(path: PathLike, variables: dict[str, object]) -> Path:
    """Write a MATLAB v5 file atomically."""
    with atomic_write(path) as stream:
        scipy.io.savemat(stream, variables)
    return Path(path)


def save_submission(
    path: PathLike, predictions: Sequence[Array], *, targets: Targets = None
) -> Path:
    """Write predictions as the course wants them: a MATLAB file with the cell `predicted_dg`.

    Parameters
    ----------
    path : str or Path
        The .mat file to write.
    predictions : list of arrays of shape (samples, targets)
        One for each subject, with one row for every sample of the ECoG. Those of `Cohort.predict`
        are saved with their subjects' names, and in the order of their numbers.
    targets : list of str, optional
        The columns' names. By default, the five fingers, which are all that the course takes.
        What `Cohort.predict` gives has its own names, and is put in this order.

    Examples
    --------
    >>> ff.save_submission("mine.mat", [np.zeros((1000, 5))] * 3).name
    'mine.mat'
    """
    arrays = to_write(predictions, targets)
    order = course_order(arrays.whose, len(arrays))
    variables = {"predicted_dg": as_cell([arrays[place] for place in order]), **_named(arrays)}
    if arrays.whose:
        variables[SUBJECTS_MARK] = np.array(arrays.whose, dtype=object)[order]
    return write_mat(path, variables)


def save_competition_entry(
    folder: PathLike,
    predictions: Sequence[Array],
    numbers: Sequence[int] | None = None,
    *,
    targets: Targets = None,
) -> list[Path]:
    """Write predictions as the competition did: sub1_eval.mat and so on, each with `eval_dg`.

    Parameters
    ----------
    folder : str or Path
        Where to write the files.
    predictions : list of arrays of shape (samples, targets)
        One for each subject, with one row for every sample of the ECoG.
    numbers : list of int, optional
        The subjects' numbers. By default those that `Cohort.predict` gave, or 1, 2, 3 and so on.
    targets : list of str, optional
        The columns' names, as for `save_submission`.

    Examples
    --------
    >>> ff.save_competition_entry("mine", [np.zeros((1000, 5))], numbers=[2])[0].name
    'sub2_eval.mat'
    """
    arrays = to_write(predictions, targets)
    numbers = numbers or words.numbers_of(arrays.whose) or range(1, len(arrays) + 1)
    if len(set(numbers)) != len(arrays):
        raise InputError(f"numbers must name {len(arrays)} different subjects, but is {numbers}.")
    return [
        write_mat(Path(folder, f"sub{number}_eval.mat"), {"eval_dg": array, **_named(arrays)})
        for number, array in zip(numbers, arrays, strict=True)
    ]


def read_entry(path: PathLike, *, targets: Sequence[str] = FINGERS) -> Entry:
    """Read the course's format or the competition's, into an `Entry`, and check the shapes.

    Parameters
    ----------
    path : str or Path
        A MATLAB or NumPy file, or a folder or zip that holds one entry.
    targets : list of str
        The columns that it must have. If the file names its own, they are matched by name.

    Examples
    --------
    >>> path = ff.save_submission("mine.mat", [np.zeros((1000, 5))] * 3)
    >>> entry = ff.read_entry(path)
    >>> len(entry.predictions), entry.predictions[0].shape
    (3, (1000, 5))
    """
    with data_files(path, MAX_ENTRY_BYTES) as found:
        if len(found) > 1:
            found = [item for item in found if item[0].suffix.lower() in (".mat", ".npz", ".npy")]
        files = [ArrayFile(file, label, MAX_ENTRY_BYTES, ENTRY_FORMATS) for file, label in found]
        course = [file for file in files if _find(file, "predicted_dg")]
        competition = [file for file in files if _find(file, "eval_dg")]
        if competition and not course:
            return _read_competition_entry(competition, targets)
        candidates = course or files
        if len(candidates) != 1:
            names = ", ".join(file.path.name for file in candidates[:5]) or "no .mat file"
            raise InputError(f"{path} holds {names}. Name the one file with the predictions.")
        return Entry(_read_predictions(candidates[0], _course_variable(candidates[0]), targets))


def as_predictions(
    value: object, name: str = "The predictions", *, targets: Targets = FINGERS
) -> list[FloatArray]:
    """Bring any unambiguous form of predictions to a list of (samples, targets) float arrays.

    With `targets=None`, there may be any number of columns.
    """
    if isinstance(value, Predictions) and targets:
        value = value.arranged(targets)
    subjects = enumerate(split_subjects(value, name), start=1)
    return [_as_glove(one, f"{name}: subject {i}", targets) for i, one in subjects]


def to_write(predictions: object, targets: Targets) -> Predictions:
    """Return checked arrays with their targets: those given, else their own, else the fingers."""
    given = taken(predictions, "The predictions")
    if targets is None and given.is_named:
        targets = given.targets
    arrays = as_predictions(given, targets=targets or FINGERS)
    return Predictions(((array, tuple(targets or ())) for array in arrays), given.whose)


def course_order(whose: Sequence[str], count: int) -> list[int]:
    """Sort subjects by their numbers, since the course's files tell them by position alone."""
    order = sorted(range(count), key=(words.numbers_of(whose) or range(count)).__getitem__)
    if order != sorted(order):
        note(f"Subjects are written by their numbers: {listed([whose[i] for i in order])}.")
    return order


def _named(predictions: Predictions) -> dict[str, object]:
    targets = predictions.targets
    is_named = predictions.is_named and targets != numbered_targets(len(targets))
    return {TARGETS_MARK: np.array(targets, dtype=object)} if is_named else {}


def _find(file: ArrayFile, wanted: str) -> list[str]:
    return [wanted] if wanted in file.names else [n for n in file.names if n.lower() == wanted]


def _course_variable(file: ArrayFile) -> str:
    names = _find(file, "predicted_dg") or file.names
    if len(names) != 1 or words.PART_BY_VARIABLE.get(names[0], "").endswith("ecog"):
        raise InputError(
            f"{file.label} holds {', '.join(file.names[:8]) or 'no variables'}, but no variable "
            "predicted_dg. Save the predictions under that name."
        )
    if names[0] != "predicted_dg" and file.format != "npy":
        note(f"{file.label} has no predicted_dg, so its variable {names[0]} is used.")
    return names[0]


def _read_predictions(file: ArrayFile, variable: str, targets: Sequence[str]) -> Predictions:
    label = f"{variable} in {file.label}"
    own, whose = (
        words.texts_in(file.read(mark)) if mark in file.names else None
        for mark in (TARGETS_MARK, SUBJECTS_MARK)
    )
    arrays = as_predictions(file.read(variable), label, targets=own or targets)
    if own:
        arranged = [in_order(array, own, targets, label) for array in arrays]
        arrays = as_predictions(arranged, label, targets=targets)
    return Predictions(((array, tuple(targets) if own else ()) for array in arrays), whose or ())


def _read_competition_entry(files: list[ArrayFile], targets: Sequence[str]) -> Entry:
    by_number = {words.subject_number(file.path.stem) or 0: file for file in files}
    if len(files) > 1 and (len(by_number) < len(files) or 0 in by_number):
        raise InputError(
            f"It is unclear whose predictions {', '.join(file.label for file in files[:5])} are. "
            "Keep one file a subject, named sub1_eval.mat, sub2_eval.mat and so on."
        )
    numbers = sorted(by_number)
    predictions: list[FloatArray] = []
    for file in map(by_number.__getitem__, numbers):
        predictions += _read_predictions(file, _find(file, "eval_dg")[0], targets)
        if sum(array.nbytes for array in predictions) > MAX_ENTRY_BYTES:
            raise InputError(f"With {file.label}, the entry is too large. Keep one file a subject.")
    named = 0 not in numbers and len(numbers) == len(predictions)
    names = tuple(targets) if all(TARGETS_MARK in file.names for file in files) else ()
    return Entry(Predictions((one, names) for one in predictions), numbers if named else None)


def _as_glove(value: object, name: str, targets: Targets) -> FloatArray:
    given = value.real if isinstance(value, np.ndarray) else value
    array = real_array(given, name, ("samples", str(len(targets)) if targets else "targets"))
    if targets is None:
        targets = default_targets(len(FINGERS) if len(FINGERS) in array.shape else min(array.shape))
    is_hand = tuple(targets) == FINGERS
    if len(targets) not in array.shape:
        ring = " The ring finger is not scored, but its column must be there." if is_hand else ""
        raise ShapeError(
            f"{name} has shape {array.shape}, but ({max(array.shape)}, {len(targets)}) is needed: "
            f"one row a sample, and a column for each of {listed(tuple(targets))}.{ring}"
        )
    stored = np.asarray(value) if array.shape[1] == len(targets) else np.asarray(value).T
    array = stored.real.astype(float, copy=False)
    for column in scored_columns(targets):
        if stored.dtype.kind == "c" and stored.imag[:, column].any():
            raise ShapeError(
                f"{name} has complex values. Take the magnitude (abs) of Fourier coefficients "
                "before using them as features, and avoid the log or root of a negative number."
            )
        if len(bad := np.flatnonzero(~np.isfinite(array[:, column]))):
            target = f"the {targets[column]} finger" if is_hand else targets[column]
            raise ShapeError(
                f"{name} has {len(bad):,} NaN or infinite values for {target}, "
                f"the first in row {bad[0] + 1:,}. Look for the log of 0, a z-score of a constant "
                "feature, or an interpolation past its ends."
            )
    return array
