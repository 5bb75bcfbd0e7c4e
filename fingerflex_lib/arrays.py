"""Array types, and the checks that every entry point makes. Time is always axis 0."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fingerflex_lib.errors import InputError, ShapeError, listed, note

Array = NDArray[Any]
FloatArray = NDArray[np.floating[Any]]
IntArray = NDArray[np.integer[Any]]
BoolArray = NDArray[np.bool_]
MANY_CHANNELS, MOST_CHANNELS, TOO_MANY_CHANNELS = 256, 512, 10_000


def real_array(values: object, name: str, axes: tuple[str, ...] | None) -> Array:
    """Return `values` as an array of real numbers with the named axes or any, without copying."""
    wanted = f"({', '.join(axes or ('time', '...'))})"
    if values is None:
        raise InputError(f"{name} is missing (None), but an array of shape {wanted} is needed.")
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise InputError(f"{name} has rows of different lengths; {wanted} is needed.") from error
    if array.dtype.kind not in "biuf":
        found = {"c": "complex numbers", "O": "nested arrays or objects"}.get(array.dtype.kind)
        raise InputError(f"{name} holds {found or 'text or records'}, but must hold real numbers.")
    if axes and (array.ndim != len(axes) or 0 in array.shape[1:]):
        raise ShapeError(f"{name} has shape {array.shape}, but {wanted} is needed.")
    return array


def column_names(table: object, name: str) -> tuple[str, ...]:
    """Return a DataFrame's names, unless they are only numbers, such as pandas makes up."""
    names = tuple(map(str, getattr(table, "columns", ())))
    if not all(map(str.isdecimal, names)):
        return names
    if list(names) != sorted(names, key=int):
        raise InputError(
            f"{name} have columns numbered {listed(names)}, which is out of order. To match them "
            "by number, pass sort_index(axis=1); to match them by position, to_numpy()."
        )
    return ()


def as_columns(values: object, name: str) -> Array:
    """Return a signal as an array of shape (time, columns), or refuse it."""
    require_time_first(array := real_array(values, name, ("time", "columns")), name)
    return array


def require_finite(array: Array, name: str) -> None:
    """Refuse NaN and infinity, saying where the first one is."""
    if array.dtype.kind != "f" or np.isfinite(array).all():
        return
    bad = np.argwhere(~np.isfinite(array))
    row, column = bad[0][:2] + 1
    raise InputError(
        f"{name} has {len(bad):,} NaN or infinite values, the first in row {row:,}, column "
        f"{column} (counting from 1). Fill them in, or cut those rows or that column out."
    )


def require_same_length(first: Array, first_name: str, second: Array, second_name: str) -> None:
    """Refuse two arrays that should have one row for each moment, but do not."""
    if len(first) != len(second):
        raise InputError(
            f"{first_name} has {len(first):,} rows, but {second_name} has {len(second):,}. "
            "They must cover the same time at the same rate, with time along the first axis."
        )


def require_time_first(signal: Array, name: str, *, may_be_brief: bool = False) -> None:
    """Refuse a recording that is (channels, samples), and warn of one that may be.

    A brief chunk from a large grid is wider than it is long too, so `may_be_brief` spares it.
    """
    rows, columns = np.shape(signal) if np.ndim(signal) == 2 else (0, 0)
    if not 0 < rows <= MOST_CHANNELS or columns <= max(rows, MANY_CHANNELS):
        return
    message = (
        f"{name} has shape {(rows, columns)}, which looks like (channels, samples). Time must run "
        "along the first axis: pass its transpose, .T."
    )
    if columns >= TOO_MANY_CHANNELS:
        raise ShapeError(message)
    if not may_be_brief:
        note(message)


def standardise(
    values: Array, *, in_place: bool = False
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Return each column's z-scores, and the centre and scale that give them for new rows.

    A constant column gets an infinite scale, so its z-scores are 0 whatever it holds later.

    >>> standardise(np.array([[1, 7], [5, 7]]))
    (array([[-1.,  0.],
           [ 1.,  0.]]), array([3., 7.]), array([ 2., inf]))
    """
    first = np.array(values[0])  # less this, a constant column is exactly 0
    scores = np.subtract(values, first, dtype=float, out=values if in_place else None)
    offset = scores.mean(axis=0)
    scores -= offset
    spread = np.sqrt(np.einsum("i...,i...->...", scores, scores) / len(values))
    scale = np.where(spread > 0, spread, np.inf)
    scores /= scale
    return scores, first + offset, scale


def z_scores(values: Array) -> FloatArray:
    """Return each column as z-scores, or as zeros if it is constant."""
    values = np.array(values, dtype=float, order="F")
    # Scaling first keeps the squares of very large or very small numbers in range.
    size = np.abs(values).max(axis=0)
    return standardise(values / np.where(size > 0, size, 1))[0]
