"""A decoder is a front end, which makes a table of features, and a window model, which reads it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Self

import numpy as np
from sklearn.base import BaseEstimator
from sklearn.exceptions import NotFittedError

from fingerflex_lib.arrays import (
    Array,
    FloatArray,
    real_array,
    require_finite,
    require_same_length,
)
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import mean_r
from fingerflex_lib.features import WindowGrid

MIN_WINDOWS = 10


def require_fitted(estimator: object) -> None:
    """Refuse to go on with an estimator that has not learnt anything yet."""
    if not any(name.endswith("_") for name in vars(estimator)):
        raise NotFittedError(f"This {type(estimator).__name__} is not fitted. Call fit first.")


class WindowModel(BaseEstimator, ABC):  # type: ignore[misc]
    """Maps features (windows, channels, features) to targets (windows, fingers).

    Rows are consecutive windows in time order. Subclasses write `_fit` and `_predict`.
    """

    feature_names: Sequence[str] | None

    def fit(self, features: Array, targets: Array) -> Self:
        """Learn from a table and one row of targets a window."""
        features = _checked_table(features)
        targets = real_array(targets, "targets", ("windows", "fingers")).astype(float)
        require_finite(targets, "targets")
        require_same_length(features, "features", targets, "targets")
        if self.feature_names is not None and len(self.feature_names) != features.shape[2]:
            raise InputError(
                f"There are {len(self.feature_names)} feature names, but the table of shape "
                f"{features.shape} has {features.shape[2]} features on its last axis."
            )
        if len(features) < MIN_WINDOWS:
            raise InputError(
                f"There are {len(features)} windows to learn from, but at least {MIN_WINDOWS} "
                "are needed. Use a longer recording, with time along the first axis."
            )
        self._fit(features, targets)
        self.shape_ = features.shape[1:]
        self.n_targets_ = targets.shape[1]
        return self

    def predict(self, features: Array) -> FloatArray:
        """Return one row of predictions a window."""
        features = self._checked_like_training(features)
        if len(features) == 0:
            return np.zeros((0, self.n_targets_))
        return np.asarray(self._predict(features), dtype=float)

    def score(self, features: Array, targets: Array) -> float:
        """Return the mean r, without the ring finger, so that scikit-learn's searches work."""
        return mean_r(self.predict(features), targets)

    def _checked_like_training(self, features: Array) -> FloatArray:
        require_fitted(self)
        features = _checked_table(features)
        if features.shape[1:] != self.shape_:
            raise InputError(
                f"The model learnt from {self.shape_} channels and features, but this table has "
                f"{features.shape[1:]}. Use the same subject, channels and features."
            )
        return features

    @abstractmethod
    def _fit(self, features: FloatArray, targets: FloatArray) -> None: ...

    @abstractmethod
    def _predict(self, features: FloatArray) -> FloatArray: ...


class Decoder(BaseEstimator, ABC):  # type: ignore[misc]
    """Maps ECoG (samples, channels) to flexion (samples, fingers), for one subject."""

    fs: float

    def fit(self, ecog: Array, glove: Array) -> Self:
        """Learn from ECoG and the glove, both sampled at `fs`."""
        ecog = real_array(ecog, "The ECoG", ("samples", "channels"))
        glove = real_array(glove, "The glove", ("samples", "fingers"))
        require_same_length(ecog, "The ECoG", glove, "the glove")
        require_finite(glove, "The glove")
        if self.grid.count(len(ecog)) < MIN_WINDOWS:
            raise InputError(
                f"The ECoG has shape {ecog.shape}, which is too short to learn from: at least "
                f"{MIN_WINDOWS} windows are needed, with time along the first axis."
            )
        self._fit(ecog, glove)
        self.n_channels_ = ecog.shape[1]
        return self

    def predict(self, ecog: Array) -> FloatArray:
        """Return the flexion at every sample of `ecog`, whatever its length."""
        return self._predict(self._checked_like_training(ecog))

    def _checked_like_training(self, ecog: Array) -> Array:
        require_fitted(self)
        ecog = real_array(ecog, "The ECoG", ("samples", "channels"))
        if ecog.shape[1] != self.n_channels_:
            raise InputError(
                f"The decoder learnt from {self.n_channels_} channels, but this ECoG has shape "
                f"{ecog.shape}. Use the same subject and channels, with time along the first axis."
            )
        return ecog

    @property
    @abstractmethod
    def grid(self) -> WindowGrid:
        """The windows that this decoder works in."""

    @abstractmethod
    def _fit(self, ecog: Array, glove: Array) -> None: ...

    @abstractmethod
    def _predict(self, ecog: Array) -> FloatArray: ...


def _checked_table(features: Array) -> FloatArray:
    table = real_array(features, "features", ("windows", "channels", "features"))
    require_finite(table, "features")
    return table.astype(float, copy=False)
