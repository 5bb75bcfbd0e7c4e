"""Extra trees, kept as plain arrays."""

from typing import Self

from sklearn.base import BaseEstimator
from sklearn.ensemble import ExtraTreesRegressor

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.decoders.plain import PlainTrees


class Forest(BaseEstimator):  # type: ignore[misc]
    """scikit-learn grows the trees. As arrays they need no pickle, and answer one row quickly."""

    def __init__(self, trees: int = 100, seed: int = 0) -> None:
        self.trees = trees
        self.seed = seed

    def fit(self, columns: FloatArray, targets: FloatArray) -> Self:
        """Grow the trees, and number all their nodes in one sequence."""
        grower = ExtraTreesRegressor(
            self.trees, max_features=0.3, min_samples_leaf=3, random_state=self.seed
        )
        grower.fit(columns, targets[:, 0] if targets.shape[1] == 1 else targets)
        plain = PlainTrees.of(grower)
        self.roots_, self.children_, self.column_ = plain.roots, plain.children, plain.column
        self.threshold_, self.value_ = plain.threshold, plain.value
        return self

    def predict(self, columns: FloatArray) -> FloatArray:
        """Average the leaves that each row reaches."""
        nodes = self.roots_, self.children_, self.column_, self.threshold_, self.value_
        return PlainTrees(*nodes).leaf_means(columns)
