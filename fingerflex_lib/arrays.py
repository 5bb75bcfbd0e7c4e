"""Array types, and the checks that every entry point makes. Time is always axis 0."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fingerflex_lib.errors import InputError, ShapeError

Array = NDArray[Any]
FloatArray = NDArray[np.floating[Any]]
IntArray = NDArray[np.integer[Any]]
BoolArray = NDArray[np.bool_]


def real_array(values: object, name: str, axes: tuple[str, ...]) -> Array:
    """Return `values` as an array of real numbers with the named axes, without copying."""
    wanted = f"({', '.join(axes)})"
    if values is None:
        raise InputError(f"{name} is missing (None), but an array of shape {wanted} is needed.")
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise InputError(f"{name} has rows of different lengths; {wanted} is needed.") from error
    if array.dtype.kind not in "biuf":
        found = {"c": "complex numbers", "O": "nested arrays or objects"}.get(array.dtype.kind)
        raise InputError(f"{name} holds {found or 'text or records'}, but must hold real numbers.")
    if array.ndim != len(axes) or 0 in array.shape[1:]:
        raise ShapeError(f"{name} has shape {array.shape}, but {wanted} is needed.")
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
