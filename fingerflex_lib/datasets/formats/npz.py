"""NumPy's .npz and .npy files, without their pickles."""

import math
import zipfile
from functools import partial
from pathlib import Path
from typing import IO

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.formats.base import Budget, FormatError, Variables


def read_npz(path: Path, budget: Budget) -> Variables:
    """List the arrays of an .npz file."""
    with zipfile.ZipFile(path) as archive:
        members = [name for name in archive.namelist() if name.endswith(".npy")]
    return {name[:-4]: partial(_read_member, path, name, budget) for name in members}


def read_npy(path: Path, budget: Budget) -> Variables:
    """List the one array of an .npy file, under the file's name."""

    def read() -> Array:
        with path.open("rb") as stream:
            return _read_array(stream, budget)

    return {path.stem: read}


def _read_member(path: Path, member: str, budget: Budget) -> Array:
    with zipfile.ZipFile(path) as archive, archive.open(member) as stream:
        return _read_array(stream, budget)


def _read_array(stream: IO[bytes], budget: Budget) -> Array:
    # Later versions exist for records with thousands of fields, and their headers can be huge.
    if np.lib.format.read_magic(stream) != (1, 0):
        raise FormatError("holds records, not a plain array. Save plain arrays of numbers.")
    shape, _, dtype = np.lib.format.read_array_header_1_0(stream)
    if dtype.hasobject:
        raise FormatError(
            "holds an array of Python objects, which cannot be opened without running code. "
            "Save plain arrays of numbers, one subject a file."
        )
    budget.charge(abs(math.prod(shape)) * dtype.itemsize)
    stream.seek(0)
    return np.lib.format.read_array(stream, allow_pickle=False)
