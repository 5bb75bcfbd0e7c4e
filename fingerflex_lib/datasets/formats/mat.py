"""MATLAB files. SciPy reads v4 to v7, and h5py reads v7.3.

From v5 on SciPy trusts the sizes and type codes in the file: a damaged one can make it allocate
gigabytes or crash the interpreter. So each variable's outline is checked first.
"""

import io
import math
import struct
import zlib
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import h5py
import numpy as np
import scipy

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.formats import base
from fingerflex_lib.datasets.formats.base import Budget, FormatError, Nested, NestedCell, Variables

MAX_CELLS = 3_100_000  # admits (3, 200000, 5)
MAX_VARIABLES = 10_000
TOO_MANY = f"holds over {MAX_VARIABLES:,} variables. Save only those that are needed."
MATRIX, COMPRESSED = 14, 15
CELL, STRUCT, CHAR, DOUBLE, OPAQUE = 1, 2, 4, 6, 17
NUMERIC_CLASSES = range(6, 16)
COMPLEX_FLAG = 0x800
BYTES_BY_TYPE = {1: 1, 2: 1, 3: 2, 4: 2, 5: 4, 6: 4, 7: 4, 9: 8, 12: 8, 13: 8, 16: 1, 17: 2, 18: 4}
# All but the value of a 1x1 double in a cell. Knowing it by sight makes millions of them quick.
SCALAR_HEAD = struct.pack("<14I", MATRIX, 56, 6, 8, DOUBLE, 0, 5, 8, 1, 1, 1, 0, 9, 8)
MAX_SLOW_CELLS = 100_000  # in v7.3 each cell is a data set of its own, and slow to open
CELL_OVERHEAD_BYTES = 1024


def read_mat4(path: Path, budget: Budget) -> Variables:
    """List the variables of a v4 file, which has only doubles, however it stores them."""

    def read(stored: Array) -> Array:
        if not isinstance(stored, np.ndarray):
            raise FormatError(base.MATLAB_OBJECT)
        budget.charge(8 * stored.size)
        return stored.astype(float) if stored.dtype.kind in "iuf" else stored

    with _FewVariables(path) as file:
        return {name: partial(read, stored) for name, stored in scipy.io.loadmat(file).items()}


class _FewVariables(io.FileIO):
    """SciPy seeks twice for each variable of a v4 file, and would go on through millions."""

    seeks = 0

    def seek(self, offset: int, whence: int = 0) -> int:
        self.seeks += 1
        if self.seeks > 2 * MAX_VARIABLES + 10:
            raise FormatError(TOO_MANY)
        return super().seek(offset, whence)


def read_mat5(path: Path, budget: Budget) -> Variables:
    """List the variables of a v5 to v7 file."""
    variables: Variables = {}
    with path.open("rb") as file:
        order, size = "<" if file.read(128)[-2:] == b"IM" else ">", path.stat().st_size
        for _ in range(MAX_VARIABLES):
            if (offset := file.tell()) == size:
                return variables
            if file.seek(struct.unpack(f"{order}II", file.read(8))[1], 1) > size:
                raise EOFError("it ends in the middle of a variable")
            flags, _, name = _outline(path, offset, order, 4096).header()
            if name in variables:
                raise ValueError(f"it holds {name!r} twice")
            if name:  # MATLAB keeps its own workspace in a variable with no name
                reader = {CELL: NestedCell, STRUCT: Nested}.get(flags & 0xFF, partial)
                variables[name] = reader(_read_variable, path, offset, order, budget)
    raise FormatError(TOO_MANY)


def _read_variable(path: Path, offset: int, order: str, budget: Budget) -> Array:
    outline = _outline(path, offset, order, 4096)
    (flags, count, name), length = outline.header(), outline.integers(2, at=0)[1]
    if flags & 0xFF == CELL:
        base.require_few_cells(count, MAX_CELLS if budget.limit >= length else MAX_SLOW_CELLS)
    budget.charge(length)
    outline = _outline(path, offset, order, 8 + length)
    outline.check_matrix()
    budget.charge(outline.growth)
    # MATLAB stores a double of whole numbers as small integers, whose squares would overflow.
    # SciPy restores the class on request, but then drops imaginary parts.
    restore = outline.growth > 0 and not outline.is_complex
    del outline  # it is as large as the variable
    with path.open("rb") as file:
        return np.asarray(scipy.io.loadmat(file, variable_names=[name], mat_dtype=restore)[name])


def _outline(path: Path, offset: int, order: str, most: int) -> "_Outline":
    """Take up to `most` bytes of the variable at `offset`, inflated."""
    with path.open("rb") as file:
        file.seek(offset)
        if struct.unpack(f"{order}II", file.read(8))[0] != COMPRESSED:
            file.seek(offset)
            return _Outline(file.read(most), order)
        data, inflater = bytearray(), zlib.decompressobj()
        while len(data) < most and not inflater.eof and (packed := file.read(2**16)):
            data += inflater.decompress(packed, most - len(data))
    return _Outline(data, order)


@dataclass
class _Outline:
    """Walks over a variable, checking that every part is as large as it claims to be."""

    data: bytes | bytearray
    order: str
    at: int = 0
    cells: int = 0
    growth: int = 0  # the bytes that compactly stored doubles gain when restored
    is_complex: bool = False

    def integers(self, count: int, at: int) -> tuple[int, ...]:
        return struct.unpack_from(f"{self.order}{count}I", self.data, at)

    def element(self) -> tuple[int, int, int]:
        """Pass over one run of numbers. Return how many there are, their start and their bytes."""
        (kind, length), start = self.integers(2, self.at), self.at + 8
        self.at = start + length + -length % 8
        if kind >> 16:  # up to four bytes ride inside the tag
            kind, length, start, self.at = kind & 0xFFFF, kind >> 16, start - 4, start
        if kind not in BYTES_BY_TYPE or start + length > min(self.at, len(self.data)):
            raise EOFError("a variable is not as long as it claims, or of no known type")
        return length // BYTES_BY_TYPE[kind], start, length

    def header(self) -> tuple[int, int, str]:
        """Return a matrix's flags, number of values and name."""
        kind, _, _, _, flags, _ = self.integers(6, self.at)
        self.at += 24
        axes, start, _ = (0, 0, 0) if flags & 0xFF == OPAQUE else self.element()
        if kind != MATRIX or axes > 64:
            raise ValueError("a variable is of no known type")
        count, (_, start, length) = math.prod(self.integers(axes, start)), self.element()
        return flags, count, self.data[start : start + length].decode("latin-1")

    def check_matrix(self, depth: int = 0) -> None:
        flags, count, _ = self.header()
        if (matlab_class := flags & 0xFF) in NUMERIC_CLASSES:
            self.is_complex |= bool(flags & COMPLEX_FLAG)
            for _ in range(2 if flags & COMPLEX_FLAG else 1):
                stored, _, length = self.element()
                if stored != count:
                    raise ValueError("a matrix does not match its shape")
                self.growth += 8 * count - length if matlab_class == DOUBLE else 0
        elif matlab_class == CHAR:
            if count > max(self.element()[0], base.MIB):
                raise ValueError("a text does not match its shape")
        elif matlab_class == CELL:
            self.check_children(count, depth)
        elif matlab_class == STRUCT:
            name_length = max(self.integers(1, self.element()[1])[0], 1)
            base.require_few_cells(count, MAX_CELLS)
            self.check_children(count * (self.element()[0] // name_length), depth)
        else:
            raise FormatError(base.MATLAB_OBJECT)

    def check_children(self, count: int, depth: int) -> None:
        self.cells += count
        base.require_few_cells(self.cells, MAX_CELLS)
        base.require_shallow(depth)
        for _ in range(count):
            if self.order == "<" and self.data.startswith(SCALAR_HEAD, self.at):
                self.at += len(SCALAR_HEAD) + 8
            elif self.integers(2, self.at) == (MATRIX, 0):
                self.at += 8
            else:
                self.check_matrix(depth + 1)


def read_mat73(path: Path, budget: Budget) -> Variables:
    """List the variables of a v7.3 file, which is HDF5 with every array transposed."""

    def read(name: str) -> Array:
        with h5py.File(path, "r") as file:
            return _read_node(file[name], budget, depth=0)

    kinds = {"cell": NestedCell, "struct": Nested}
    with h5py.File(path, "r") as file:
        readers = {name: kinds.get(_class_of(file[name]), partial) for name in _members(file)}
    return {name: reader(read, name) for name, reader in readers.items()}


def _members(group: h5py.Group) -> list[str]:
    """A soft link may lead into another file."""
    links = {name: group.get(name, getlink=True) for name in group if not name.startswith("#")}
    return [name for name, link in links.items() if isinstance(link, h5py.HardLink)]


def _class_of(node: h5py.HLObject) -> str:
    kind = node.attrs.get("MATLAB_class", "")
    return kind.decode() if isinstance(kind, bytes) else str(kind)


def _read_node(node: h5py.HLObject, budget: Budget, depth: int) -> Array:
    budget.charge(CELL_OVERHEAD_BYTES)
    if isinstance(node, h5py.Group) and _class_of(node) == "struct":
        return _read_struct(node, budget, depth)
    if not isinstance(node, h5py.Dataset) or "MATLAB_object_decode" in node.attrs:
        raise FormatError(base.MATLAB_OBJECT)
    if node.external or node.is_virtual:
        raise FormatError("points to data in other files. Save the arrays themselves.")
    if node.attrs.get("MATLAB_empty", 0):
        return np.empty((0, 0))
    if is_cell := h5py.check_ref_dtype(node.dtype) is not None:
        base.require_few_cells(node.size, MAX_SLOW_CELLS)
        base.require_shallow(depth)
    elif node.dtype.hasobject:
        raise FormatError("holds text where numbers are needed. Save plain matrices.")
    # HDF5 inflates a whole chunk at a time, however little of it is used.
    budget.charge(max(node.size, int(np.prod(node.chunks or 1))) * node.dtype.itemsize)
    values = np.asarray(node[()]).T
    for index in np.ndindex(values.shape) if is_cell else ():
        values[index] = _read_node(node.file[values[index]], budget, depth + 1)
    if values.dtype.names == ("real", "imag"):
        return np.asarray(values["real"] + 1j * values["imag"])
    if _class_of(node) == "char":
        return np.array(["".join(map(chr, row)) for row in values])
    return values


def _read_struct(group: h5py.Group, budget: Budget, depth: int) -> Array:
    """Return a struct as SciPy does: an array of records, whose fields are objects."""
    base.require_shallow(depth)
    fields = {name: _read_node(group[name], budget, depth + 1) for name in _members(group)}
    # In a struct array, each field is a list of references with no class of its own.
    lists = [one for name, one in fields.items() if not _class_of(group[name]) and one.dtype == "O"]
    is_array = 0 < len(lists) == len(fields)
    records = np.empty(lists[0].shape if is_array else (1, 1), [(name, object) for name in fields])
    for name, value in fields.items():
        for index in np.ndindex(records.shape):
            records[name][index] = value[index] if is_array else value
    return records
