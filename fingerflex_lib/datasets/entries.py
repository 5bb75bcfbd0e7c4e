"""Reading and writing predictions: the course's `predicted_dg` and the competition's `eval_dg`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import savemat

from fingerflex_lib.arrays import Array, FloatArray, real_array
from fingerflex_lib.datasets.cells import as_cell, split_subjects
from fingerflex_lib.datasets.discovery import data_files
from fingerflex_lib.datasets.families import PART_BY_VARIABLE, subject_number
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_ENTRY_BYTES
from fingerflex_lib.datasets.subject import FINGERS
from fingerflex_lib.errors import InputError, ShapeError, note
from fingerflex_lib.files import PathLike, atomic_write

SCORED_FINGERS = (0, 1, 2, 4)  # the ring finger moves with its neighbours
ENTRY_FORMATS = ("mat5", "mat73", "npz", "npy")  # never a pickle: entries come from other people


@dataclass(frozen=True)
class Entry:
    """Predictions as read from disk."""

    predictions: list[FloatArray]
    numbers: list[int] | None = None  # whose they are, where the files' names say


def write_mat(path: PathLike, variables: dict[str, object]) -> Path:
    """Write a MATLAB v5 file atomically."""
    with atomic_write(path) as stream:
        savemat(stream, variables)
    return Path(path)


def save_submission(path: PathLike, predictions: Sequence[Array]) -> Path:
    """Write the course's entry: `predicted_dg`, a column cell with one (samples, 5) a subject."""
    return write_mat(path, {"predicted_dg": as_cell(as_predictions(predictions))})


def save_competition_entry(
    folder: PathLike, predictions: Sequence[Array], numbers: Sequence[int] | None = None
) -> list[Path]:
    """Write the competition's entry: sub1_eval.mat and so on, each holding `eval_dg`."""
    arrays = as_predictions(predictions)
    numbers = numbers or range(1, len(arrays) + 1)
    if len(set(numbers)) != len(arrays):
        raise InputError(f"numbers must name {len(arrays)} different subjects, but is {numbers}.")
    return [
        write_mat(Path(folder, f"sub{number}_eval.mat"), {"eval_dg": array})
        for number, array in zip(numbers, arrays, strict=True)
    ]


def read_entry(path: PathLike) -> Entry:
    """Read predictions from a file, or from a folder or zip that holds one entry."""
    with data_files(path, MAX_ENTRY_BYTES) as found:
        if len(found) > 1:
            found = [item for item in found if item[0].suffix.lower() in (".mat", ".npz", ".npy")]
        files = [ArrayFile(file, label, MAX_ENTRY_BYTES, ENTRY_FORMATS) for file, label in found]
        course = [file for file in files if _find(file, "predicted_dg")]
        competition = [file for file in files if _find(file, "eval_dg")]
        if competition and not course:
            return _read_competition_entry(competition)
        candidates = course or files
        if len(candidates) != 1:
            names = ", ".join(file.path.name for file in candidates[:5]) or "no .mat file"
            raise InputError(f"{path} holds {names}. Name the one file with the predictions.")
        return Entry(_read_predictions(candidates[0], _course_variable(candidates[0])))


def as_predictions(value: object, name: str = "The predictions") -> list[FloatArray]:
    """Bring any unambiguous form of predictions to a list of (samples, 5) float arrays."""
    subjects = split_subjects(value, name)
    return [_as_glove(one, f"{name}: subject {i}") for i, one in enumerate(subjects, start=1)]


def _find(file: ArrayFile, wanted: str) -> list[str]:
    return [wanted] if wanted in file.names else [n for n in file.names if n.lower() == wanted]


def _course_variable(file: ArrayFile) -> str:
    names = _find(file, "predicted_dg") or file.names
    if len(names) != 1 or PART_BY_VARIABLE.get(names[0], "").endswith("ecog"):
        raise InputError(
            f"{file.label} holds {', '.join(file.names[:8]) or 'no variables'}, but no variable "
            "predicted_dg. Save the predictions under that name."
        )
    if names[0] != "predicted_dg" and file.format != "npy":
        note(f"{file.label} has no predicted_dg, so its variable {names[0]} is used.")
    return names[0]


def _read_predictions(file: ArrayFile, variable: str) -> list[FloatArray]:
    return as_predictions(file.read(variable), f"{variable} in {file.label}")


def _read_competition_entry(files: list[ArrayFile]) -> Entry:
    by_number = {subject_number(file.path.stem) or 0: file for file in files}
    if len(files) > 1 and (len(by_number) < len(files) or 0 in by_number):
        raise InputError(
            f"It is unclear whose predictions {', '.join(file.label for file in files[:5])} are. "
            "Keep one file a subject, named sub1_eval.mat, sub2_eval.mat and so on."
        )
    numbers = sorted(by_number)
    predictions: list[FloatArray] = []
    for file in map(by_number.__getitem__, numbers):
        predictions += _read_predictions(file, _find(file, "eval_dg")[0])
        if sum(array.nbytes for array in predictions) > MAX_ENTRY_BYTES:
            raise InputError(f"With {file.label}, the entry is too large. Keep one file a subject.")
    named = 0 not in numbers and len(numbers) == len(predictions)
    return Entry(predictions, numbers if named else None)


def _as_glove(value: object, name: str) -> FloatArray:
    if isinstance(value, np.ndarray) and value.dtype.kind == "c" and value.ndim == 2:
        value = _without_imaginary_ring(value, name)
    array = real_array(value, name, ("samples", "5"))
    if len(FINGERS) not in array.shape:
        raise ShapeError(
            f"{name} has shape {array.shape}, but ({max(array.shape)}, 5) is needed: one row a "
            f"sample, and a column for each of {', '.join(FINGERS)}. The ring finger is not "
            "scored, but its column must be there."
        )
    array = (array if array.shape[1] == len(FINGERS) else array.T).astype(float, copy=False)
    for finger in SCORED_FINGERS:
        if len(bad := np.flatnonzero(~np.isfinite(array[:, finger]))):
            raise ShapeError(
                f"{name} has {len(bad):,} NaN or infinite values for the {FINGERS[finger]} finger, "
                f"the first in row {bad[0] + 1:,}. Look for the log of 0, a z-score of a constant "
                "feature, or an interpolation past its ends."
            )
    return array


def _without_imaginary_ring(array: Array, name: str) -> Array:
    array = array.T if array.shape[1] != len(FINGERS) == array.shape[0] else array
    if array.shape[1] == len(FINGERS) and np.any(array.imag[:, SCORED_FINGERS] != 0):
        raise ShapeError(
            f"{name} has complex values. Take the magnitude (abs) of Fourier coefficients before "
            "using them as features, and avoid the log or root of a negative number."
        )
    return array.real
