"""Validation that respects time."""

from collections.abc import Iterator, Sized
from dataclasses import dataclass
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, IntArray, require_same_length
from fingerflex_lib.errors import InputError
from fingerflex_lib.progress import progress


@dataclass(frozen=True)
class BlockedFolds:
    """Contiguous folds, for scikit-learn's `cv=`. `gap` rows beside each test block go unused.

    Neighbouring windows share samples and movements, so a shuffled split tests a model on near
    copies of what it was trained on. The default gap is 1 s at 20 windows a second.

    >>> for train, test in BlockedFolds(n_splits=2, gap=1).split(range(6)):
    ...     print(train, test)
    [4 5] [0 1 2]
    [0 1] [3 4 5]
    """

    n_splits: int = 4
    gap: int = 20

    def split(
        self, X: Sized, y: object = None, groups: object = None
    ) -> Iterator[tuple[IntArray, IntArray]]:
        """Yield each fold's training rows and test rows."""
        rows = np.arange(len(X))
        if not 2 <= self.n_splits <= len(rows) or self.gap < 0:
            raise InputError(
                f"n_splits must be from 2 to the number of rows ({len(rows)}) and gap 0 or more, "
                f"but they are {self.n_splits} and {self.gap}."
            )
        for test in np.array_split(rows, self.n_splits):
            train = rows[(rows < test[0] - self.gap) | (rows > test[-1] + self.gap)]
            if not len(train):
                raise InputError(
                    f"A gap of {self.gap} leaves none of {len(rows)} rows to train on."
                )
            yield train, test

    def get_n_splits(self, X: object = None, y: object = None, groups: object = None) -> int:
        """Return the number of folds."""
        return self.n_splits


def out_of_fold(
    model: Any, inputs: Array, targets: Array, folds: BlockedFolds | None = None
) -> FloatArray:
    """Predict every row with a copy of `model` that never saw that row's block."""
    from sklearn.base import clone

    require_same_length(inputs, "inputs", targets, "targets")
    predictions = np.empty(targets.shape)
    for train, test in progress(
        list((folds or BlockedFolds()).split(inputs)), "Validating", "fold"
    ):
        predictions[test] = clone(model).fit(inputs[train], targets[train]).predict(inputs[test])
    return predictions
