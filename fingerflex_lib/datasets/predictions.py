"""Predictions, and the matching of columns by name between them, a model and the data."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import is_dataclass
from typing import Any, SupportsIndex, overload

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, column_names, real_array, require_time_first
from fingerflex_lib.datasets.cells import split_subjects
from fingerflex_lib.datasets.names.columns import as_a_hand, places_of
from fingerflex_lib.datasets.names.vocabulary import FINGERS, numbers_of
from fingerflex_lib.datasets.subject import default_targets, numbered_targets
from fingerflex_lib.errors import InputError, ShapeError, listed

Names = tuple[str, ...]
MOST_TARGETS = 32  # no more rows than this, and more columns, is a table on its side


class Predictions(list[FloatArray]):
    """A list with one (samples, targets) array for each subject, which knows its targets' names.

    `Cohort.predict` makes one. `score`, `save_submission` and `save_competition_entry` match its
    columns by name. A slice keeps the names, but a new list made of its arrays does not.

    Parameters
    ----------
    named : list of (array of shape (samples, targets), tuple of str)
        Each subject's predictions, and the names of their columns.
    whose : list of str, optional
        The subjects' names. `score` refuses labels that have them in another order.

    Examples
    --------
    >>> predictions = ff.datasets.Predictions([(np.array([[1.0, 2.0]]), ("x", "y"))])
    >>> predictions.targets, predictions.arranged(["y", "x"])
    (('x', 'y'), [array([[2., 1.]])])
    """

    def __init__(
        self, named: Iterable[tuple[FloatArray, Names]] = (), whose: Iterable[str] = ()
    ) -> None:
        pairs, self._whose = list(named), tuple(whose)
        super().__init__(array for array, _ in pairs)
        # A model that was saved without names may have another number of targets than the data.
        self._names = [names if len(names) == _width(array) else () for array, names in pairs]

    @property
    def targets(self) -> Names:
        """The names of the columns. Subjects whose targets differ raise an InputError."""
        named = (names or default_targets(_width(array)) for array, names in self._pairs())
        return shared_targets(named) if self else ()

    @property
    def whose(self) -> Names:
        """The subjects' names, unless they are unknown or the list has changed its length."""
        return self._whose if len(self._whose) == len(self) else ()

    @property
    def is_named(self) -> bool:
        """Whether any names were given. Five columns without any are taken for the fingers."""
        return any(self._names)

    def arranged(self, targets: Sequence[str]) -> list[FloatArray]:
        """Pick these columns by name, in this order: one array (samples, targets) a subject."""
        return [in_order(array, own, targets, "The prediction") for array, own in self._pairs()]

    @overload
    def __getitem__(self, index: SupportsIndex) -> FloatArray: ...

    @overload
    def __getitem__(self, index: slice) -> "Predictions": ...

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Predictions(self._pairs()[index], self.whose[index])
        return super().__getitem__(index)

    def _pairs(self) -> list[tuple[FloatArray, Names]]:
        is_edited = len(self._names) != len(self)
        names = [shared_targets(self._names or [()])] * len(self) if is_edited else self._names
        return list(zip(self, names, strict=True))


def _width(array: FloatArray) -> int:
    return int(array.shape[1]) if array.ndim == 2 else 1


def taken(value: Any, name: str, *, may_reorder: bool = True) -> Predictions:
    """The one gate to the scores and the writers: a list is subjects, and time is first."""
    value = getattr(value, "predictions", value) if is_dataclass(value) else value  # of an Entry
    tables = value._pairs() if isinstance(value, Predictions) else _tables_in(value, name)
    named = (
        _in_hand_order(_upright(table, f"{name}: subject {number}"), names, may_reorder)
        for number, (table, names) in enumerate(tables, start=1)
    )
    return Predictions(named, value.whose if isinstance(value, Predictions) else ())


def _tables_in(value: Any, name: str) -> list[tuple[Any, Names]]:
    if isinstance(value, Mapping):
        raise InputError(
            f"{name} are in a dict. Give a list with one (samples, targets) array for each "
            "subject, in the subjects' order; or, if the keys are fingers, a DataFrame."
        )
    if hasattr(value, "columns"):
        value = [value]
    elif not isinstance(value, list | tuple) or (value and all(map(_is_row, value))):
        value = np.asarray(value) if hasattr(value, "__array__") else real_array(value, name, None)
        if value.ndim == 3 and len(value) > value.shape[1]:
            raise ShapeError(f"{name} have shape {value.shape}. Give a list, an array a subject.")
    return [(one, column_names(one, name)) for one in split_subjects(value, name)]


def _is_row(item: object) -> bool:
    return np.isscalar(item) or (isinstance(item, list | tuple) and all(map(np.isscalar, item)))


def _upright(table: object, name: str) -> FloatArray:
    array = np.asarray(table)
    if array.dtype.kind != "c":  # the ring finger may be anything, so that is judged later
        array = real_array(array, name, None if array.ndim == 1 else ("rows", "targets"))
    rows, columns = len(array), _width(array)
    if 0 < rows < columns != len(FINGERS) and rows <= MOST_TARGETS:
        raise ShapeError(
            f"{name} has shape {array.shape}, which is transposed. Time must run along the first "
            "axis, with a column for each target: pass its transpose, .T."
        )
    require_time_first(array, name)
    return array


def _in_hand_order(array: FloatArray, names: Names, may_reorder: bool) -> tuple[FloatArray, Names]:
    order, targets = as_a_hand(names)
    if order != sorted(order) and not may_reorder:
        raise InputError(
            f"The true values' columns are {listed(names)}, and the predictions' have no names, so "
            "they may be in that order or thumb first. Name them too, in a DataFrame."
        )
    return array[:, order] if order != sorted(order) else array, targets


def in_order(
    values: Array, names: Sequence[str] | None, wanted: Sequence[str], label: str
) -> Array:
    """Pick the wanted targets by name. Where either side has no real names, position decides."""
    if not names or any(tuple(one) == numbered_targets(len(one)) for one in (names, wanted)):
        return values
    places = places_of(wanted, names, label, "targets")
    return values if places == list(range(len(names))) else values[:, places]


def is_out_of_order(first: Sequence[str], second: Sequence[str]) -> bool:
    """Say whether pairing two lists of subjects by position would part one who is in both."""
    return any(
        a != b and (a in theirs or b in ours)
        for ours, theirs in _ways_to_match(first, second)
        for a, b in zip(ours, theirs, strict=False)
    )


def places_among(known: Sequence[str], given: Sequence[str]) -> list[int] | None:
    """Find each given subject among the known ones, if their names or numbers tell them apart."""
    for ours, theirs in _ways_to_match(known, given):
        if theirs and len(set(ours)) == len(ours) and set(theirs) <= set(ours):
            return [ours.index(one) for one in theirs]
    return None


def _ways_to_match(*sides: Sequence[str]) -> Iterator[list[Sequence[object]]]:
    """Give two lists of `Subject.identity` whole, then as plain names, then as numbers."""
    yield list(sides)
    yield [[re.sub(r"^Subject \d+ \((.*)\)$", r"\1", one) for one in side] for side in sides]
    yield [numbers_of(side) for side in sides]


def shared_targets(targets: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
    """Return the targets that every subject has, or refuse subjects that differ."""
    first, *others = dict.fromkeys(targets)
    if others:
        raise InputError(
            f"One subject's targets are {listed(first)}, and another's are {listed(others[0])}. "
            "Name the same ones in one order (--targets), or take one subject at a time."
        )
    return first
