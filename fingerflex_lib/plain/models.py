"""scikit-learn's fitted models as plain arrays, which predict the same under any version of it."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.decoders.trees import PlainTrees


@dataclass(frozen=True)
class PlainLinear:
    """Ridge, lasso and least squares; and scalers and PCA, which are linear too."""

    coef_: FloatArray
    intercept_: FloatArray

    def predict(self, X: Array) -> FloatArray:
        return np.asarray(X @ self.coef_.T + self.intercept_)

    transform = predict


@dataclass(frozen=True)
class PlainLogistic:
    """Logistic regression: one weighted sum a class, or a single one for two classes."""

    coef_: FloatArray
    intercept_: FloatArray
    classes_: Array

    def predict_proba(self, X: Array) -> FloatArray:
        sums = X @ self.coef_.T + self.intercept_
        both = np.pad(sums, ((0, 0), (1, 0))) if sums.shape[1] == 1 else sums
        return np.asarray(scipy.special.softmax(both, axis=1))

    def predict(self, X: Array) -> Array:
        return np.asarray(self.classes_[self.predict_proba(X).argmax(axis=1)])


@dataclass(frozen=True)
class PlainPipeline:
    """Steps that transform, and then one that predicts."""

    steps: list[Any]

    def __getattr__(self, name: str) -> Any:
        if name not in ("predict", "predict_proba", "transform", "classes_"):
            raise AttributeError(name)
        last = getattr(self.steps[-1], name)
        return last if name == "classes_" else lambda X: last(self._prepared(X))

    def _prepared(self, X: Array) -> Array:
        for step in self.steps[:-1]:
            X = step.transform(X)
        return X


def plain_copy(model: Any) -> Any:
    """Return a fitted model of scikit-learn's as arrays, or None if it is of another kind."""
    kind, home = type(model).__name__, type(model).__module__
    if not home.startswith("sklearn.") or not hasattr(model, "n_features_in_"):
        return None
    if kind == "Pipeline":
        steps = [plain_copy(step) for _, step in model.steps]
        return None if any(step is None for step in steps) else PlainPipeline(steps)
    if kind in ("StandardScaler", "PCA"):
        level = model.transform(np.zeros((1, model.n_features_in_)))[0]
        return PlainLinear((model.transform(np.eye(model.n_features_in_)) - level).T, level)
    if kind.startswith("LogisticRegression"):
        return PlainLogistic(model.coef_, model.intercept_, model.classes_)
    if kind.removesuffix("CV") in ("LinearRegression", "Ridge", "Lasso", "ElasticNet"):
        return PlainLinear(model.coef_, np.asarray(model.intercept_))
    is_trees = kind.startswith(("DecisionTree", "ExtraTree", "RandomForest"))
    has_many_labels = isinstance(getattr(model, "classes_", None), list)
    return PlainTrees.of(model) if is_trees and not has_many_labels else None
