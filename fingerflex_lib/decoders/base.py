"""A decoder is a front end, which makes a table of features, and a window model, which reads it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Self

import numpy as np
from sklearn.base import RegressorMixin

from fingerflex_lib.arrays import Array, FloatArray, require_finite, require_same_length
from fingerflex_lib.datasets import Predictions
from fingerflex_lib.datasets.names.columns import arrange_targets
from fingerflex_lib.decoders.gain import OtherGainError
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.estimators import Estimator, as_input, require_fitted, require_width
from fingerflex_lib.evaluation import mean_r
from fingerflex_lib.features import WindowGrid

MIN_WINDOWS = 10
MOST_FLAT_ROWS = 72_000  # an hour of windows


class Regressor(RegressorMixin, Estimator):  # type: ignore[misc]
    """Scores by the course's measure, so that scikit-learn's searches choose by it."""

    target_ndim_ = 2  # unless it was fitted to a single target, of shape (rows,)

    def score(self, features: Array, targets: Array | None = None, *, y: object = None) -> float:
        """Return the mean r of the predictions, as `ff.mean_r` does, and not the usual R^2.

        `features` is what `predict` takes, and `targets` (or `y`) has shape (rows, fingers). Five
        columns with no names are taken for the fingers, and the fourth is left out.
        """
        names = tuple(map(str, getattr(self, "target_names_in_", ())))
        predicted = Predictions([(self.predict(features), names)])
        return mean_r(predicted, y if targets is None else targets)

    def _checked_targets(self, targets: Array, inputs: Array, name: str, windows: int) -> Array:
        columns = as_input(targets, name, ("rows", "fingers"))
        require_same_length(inputs, "The input", columns, name.lower())
        require_finite(columns, name)
        _require_thumb_first(list(map(str, getattr(targets, "columns", ()))), name)
        if windows < MIN_WINDOWS:
            raise InputError(
                f"The input has shape {inputs.shape}, which is too short to learn from: its "
                f"{len(inputs)} sample(s) give {windows} windows, but at least {MIN_WINDOWS} are "
                "needed. Use a longer recording, with time along the first axis."
            )
        return columns

    def _like_targets(self, predictions: FloatArray) -> FloatArray:
        return np.asarray(predictions[:, 0] if self.target_ndim_ == 1 else predictions, dtype=float)


class WindowModel(Regressor, ABC):
    """Maps features (windows, channels, features) to targets (windows, fingers).

    Rows are consecutive windows in time order. Subclasses write `_fit` and `_predict`.

    Attributes
    ----------
    shape_, n_targets_, target_ndim_ : tuple, int, int
        The (channels, features), the number of fingers and the targets' axes, as seen in `fit`.
    """

    feature_names: Sequence[str] | None
    n_features_in_ = property(lambda self: self.shape_[0])  # scikit-learn's name for axis 1

    def fit(self, features: Array, targets: Array) -> Self:
        """Learn from a table (windows, channels, features) and targets (windows, fingers).

        Windows are consecutive, 20 a second. In a flat table (windows, columns), each column counts
        as a channel with one feature. A single target may have shape (windows,).
        """
        table = checked_table(features)
        columns = self._checked_targets(targets, table, "The target array", len(table))
        if self.feature_names is not None and len(self.feature_names) != table.shape[2]:
            raise InputError(
                f"There are {len(self.feature_names)} feature names, but the table of shape "
                f"{table.shape} has {table.shape[2]} features on its last axis."
            )
        self._fit(table, columns.astype(float))
        self.shape_, self.n_targets_ = table.shape[1:], columns.shape[1]
        self.target_ndim_ = np.asarray(targets).ndim
        return self._remember_columns(features, targets)

    def predict(self, features: Array) -> FloatArray:
        """Map a table (windows, channels, features) to (windows, fingers), in the targets' units.

        The table is in time order, with the channels, features and units of the training table.
        """
        table = self._checked_like_training(features)
        empty = np.zeros((0, self.n_targets_))
        return self._like_targets(np.asarray(self._predict(table)) if len(table) else empty)

    def _checked_like_training(self, features: Array) -> FloatArray:
        require_fitted(self)
        table = checked_table(self._by_name(features))
        require_width(self, table, self.shape_, "channels and features")
        return table

    @abstractmethod
    def _fit(self, features: FloatArray, targets: FloatArray) -> None: ...

    @abstractmethod
    def _predict(self, features: FloatArray) -> FloatArray: ...


class Decoder(Regressor, ABC):
    """Maps ECoG (samples, channels) to flexion (samples, fingers), for one subject.

    Attributes
    ----------
    n_channels_, target_ndim_ : int
        The number of channels and the glove's axes, as seen in `fit`.
    """

    fs: float
    n_features_in_ = property(lambda self: self.n_channels_)
    _rescalings = 2  # far from the right size, the first estimate is rough

    def fit(self, ecog: Array, glove: Array) -> Self:
        """Learn from ECoG (samples, channels) and the glove (samples, fingers), both at `fs` Hz.

        The ECoG is raw, in any unit and of any number type. A DataFrame's column names are kept as
        `feature_names_in_`, and later DataFrames are matched to them. A single target may have
        shape (samples,).
        """
        raw = as_input(ecog, "The ECoG", ("samples", "channels"))
        self._fit(raw, self._checked_targets(glove, raw, "The glove", self.grid.count(len(raw))))
        self.n_channels_, self.target_ndim_ = raw.shape[1], np.asarray(glove).ndim
        return self._remember_columns(ecog, glove)

    def predict(self, ecog: Array) -> FloatArray:
        """Map ECoG (samples, channels) to flexion (samples, fingers), in the glove's units.

        The ECoG may be of any length, with the channels and rate of the training data. In another
        unit or at another gain it is rescaled, with a note. A causal decoder refuses it instead.
        """
        ecog = self._checked_like_training(ecog)
        for _ in range(self._rescalings):
            try:
                return self._like_targets(self._predict(ecog))
            except OtherGainError as error:
                note(f"The ECoG was divided by {error.gain:.3g}, to match the training data.")
                ecog = ecog / error.gain
        return self._like_targets(self._predict(ecog))

    def _checked_like_training(self, ecog: Array) -> Array:
        require_fitted(self)
        ecog = as_input(self._by_name(ecog), "The ECoG", ("samples", "channels"))
        require_width(self, ecog, (self.n_channels_,), "channels")
        return ecog

    @property
    @abstractmethod
    def grid(self) -> WindowGrid:
        """The windows that this decoder works in."""

    @abstractmethod
    def _fit(self, ecog: Array, glove: Array) -> None: ...

    @abstractmethod
    def _predict(self, ecog: Array) -> FloatArray: ...


def _require_thumb_first(names: list[str], label: str) -> None:
    """Predictions are a bare array, which everything else in the kit takes to be thumb first."""
    if (order := arrange_targets(names)[0]) != sorted(order):
        raise InputError(
            f"{label} has its fingers in another order than thumb first, so its predictions would "
            f"be scored as the wrong fingers. Pass its columns {[names[i] for i in order]}."
        )


def checked_table(features: Array) -> FloatArray:
    """Return (windows, channels, features). In a flat table, each column counts as a channel."""
    table = as_input(features, "features", ("windows", "channels", "features"))
    require_finite(table, "features")
    if len(table) > MOST_FLAT_ROWS and np.ndim(features) == 2:
        note("This looks like raw ECoG, but is read as one row a window. ff.decoder reads ECoG.")
    return table.astype(float, copy=False)
