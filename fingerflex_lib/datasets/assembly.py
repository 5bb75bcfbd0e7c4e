"""Putting the pieces from several files together as subjects, and checking that they fit."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array, real_array, require_finite, require_same_length
from fingerflex_lib.datasets.cells import split_subjects
from fingerflex_lib.datasets.families import LAB, RATE_NAMES, SIMULATED_MARK, Piece
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_DATA_SET_BYTES, MIB
from fingerflex_lib.datasets.subject import COURSE_FS, FINGERS, SEGMENTS, Subject
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.progress import progress


@dataclass(frozen=True)
class _Part:
    values: Array
    label: str
    file: ArrayFile


_Parts = dict[str, _Part]


def assemble(pieces: list[Piece], fs: float | None) -> list[Subject]:
    """Read pieces of one family, and return their subjects in order."""
    by_owner = _read_pieces(pieces)
    _adopt_stray_labels(by_owner)
    files = {piece.file for piece in pieces}
    stated = {file: rate for file in files if (rate := _stated_rate(file))}
    if fs is None and not stated and pieces[0].family == LAB:
        note(
            f"{pieces[0].file.label} does not give its sampling rate, so {COURSE_FS:g} Hz is "
            "assumed. To set it, pass fs (--fs), or store a variable fs or a time column."
        )
    owners = sorted(by_owner, key=lambda owner: (isinstance(owner, str), owner))
    return [_subject(owner, by_owner[owner], stated, fs) for owner in owners]


def _read_pieces(pieces: list[Piece]) -> dict[int | str, _Parts]:
    by_owner: dict[int | str, _Parts] = defaultdict(dict)
    for piece in progress(pieces, "Reading", unit="array"):
        name = f"{piece.variable} in {piece.file.label}"
        values = split_subjects(piece.file.read(piece.variable), name)
        for number, value in enumerate(values, start=1):
            owner = number if len(values) > 1 else piece.owner or 1
            label = f"{name} (subject {number})" if len(values) > 1 else name
            if earlier := by_owner[owner].get(piece.part):
                raise InputError(
                    f"{earlier.label} and {label} are both the same subject's {piece.part}. "
                    "Move one away, or put each subject's number in its file names (sub1_, sub2_)."
                )
            by_owner[owner][piece.part] = _Part(_tidy(value, piece.part, label), label, piece.file)
        if sum(file.budget.spent for file in {p.file for p in pieces}) > MAX_DATA_SET_BYTES:
            raise InputError(
                f"With {piece.file.label}, the data set passes the limit of "
                f"{MAX_DATA_SET_BYTES // MIB:,} MiB. Load fewer files at a time."
            )
    return by_owner


def _tidy(value: object, part: str, label: str) -> Array:
    """Check one matrix, and put time along its first axis."""
    if isinstance(value, np.ndarray) and value.ndim == 1:
        value = value[:, np.newaxis]
    array = real_array(value, label, ("samples", "columns"))
    if not array.size:
        raise InputError(f"{label} is empty. Save it again, with one row a sample.")
    if part.endswith("cue"):
        return array.ravel()
    is_glove = part.endswith("glove")
    if is_glove and len(FINGERS) not in array.shape:
        raise InputError(
            f"{label} has shape {array.shape}, but a glove has 5 columns: {', '.join(FINGERS)}. "
            "Fill a finger that was not recorded with zeros."
        )
    if array.shape[1] != len(FINGERS) if is_glove else array.shape[1] > array.shape[0]:
        note(f"{label} has shape {array.shape}; it is read as one column a sample.")
        array = array.T
    # The ring finger's labels are never scored, so they may be missing.
    unscored_gaps = is_glove and part != "train_glove"
    require_finite(np.where(np.arange(5) == 3, 0, array) if unscored_gaps else array, label)
    return array.astype(float if is_glove else array.dtype.newbyteorder("="), copy=False)


def _adopt_stray_labels(by_owner: dict[int | str, _Parts]) -> None:
    """Pair one renamed recording with one renamed file of labels."""
    strays = [owner for owner, parts in by_owner.items() if set(parts) == {"test_glove"}]
    others = [owner for owner in by_owner if owner not in strays]
    if len(strays) == len(others) == 1 and str in map(type, by_owner):
        parts = by_owner[others[0]]
        if "test_ecog" in parts and "test_glove" not in parts:
            parts.update(by_owner.pop(strays[0]))
            note(
                f"{parts['test_glove'].label} is taken as the labels of {parts['test_ecog'].label}."
            )


def _stated_rate(file: ArrayFile) -> float | None:
    name = next((name for name in file.names if name.lower() in RATE_NAMES), None)
    if name is None:
        return None
    value = file.read(name)
    if value.size != 1 or value.dtype.kind not in "iuf" or not 0 < value.item() < np.inf:
        raise InputError(f"{name} in {file.label} must be one positive number, the rate in Hz.")
    return float(value.item())


def _subject(
    owner: int | str, parts: _Parts, stated: dict[ArrayFile, float], fs: float | None
) -> Subject:
    _require_consistent(parts)
    files = [part.file for part in parts.values()]
    rates = {file.label: stated[file] for file in files if file in stated}
    if fs is not None:
        rates["the fs argument"] = fs
    elif not rates:
        rates = {file.label: rate for file, rate in stated.items()}
    if rates and max(rates.values()) > 1.001 * min(rates.values()):
        found = ", ".join(f"{rate:g} Hz from {label}" for label, rate in rates.items())
        raise InputError(f"The sampling rates disagree: {found}. Correct the one that is wrong.")
    marked = {SIMULATED_MARK in file.names: file.label for file in files}
    if len(marked) > 1:
        raise InputError(
            f"{marked[True]} is simulated, but {marked[False]} is not. "
            "Keep practice data and real recordings in separate folders."
        )
    return Subject(
        name=f"Subject {owner}" if isinstance(owner, int) else owner,
        number=owner if isinstance(owner, int) else None,
        fs=float(fs or next(iter(rates.values()), COURSE_FS)),
        simulated=True in marked,
        truth=None,
        **{name: part.values for name, part in parts.items()},
    )


def _require_consistent(parts: _Parts) -> None:
    for segment in SEGMENTS:
        ecog, glove = parts.get(f"{segment}_ecog"), parts.get(f"{segment}_glove")
        if ecog and glove:
            require_same_length(ecog.values, ecog.label, glove.values, glove.label)
    widths = {p.values.shape[1]: p.label for name, p in parts.items() if name.endswith("ecog")}
    if len(widths) > 1:
        found = ", but ".join(f"{label} has {width} channels" for width, label in widths.items())
        raise InputError(
            f"{found}. A decoder needs the same channels throughout. Load one file on its own; or, "
            "for the course's data, train on raw_training_data.mat, which keeps every channel."
        )
