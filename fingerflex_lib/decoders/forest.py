"""Extra trees, kept as plain arrays."""

from typing import Self

import numpy as np
from sklearn.base import BaseEstimator
from sklearn.ensemble import ExtraTreesRegressor

from fingerflex_lib.arrays import FloatArray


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
        trees = [tree.tree_ for tree in grower.estimators_]
        sizes = [tree.node_count for tree in trees]
        self.roots_ = np.cumsum([0, *sizes[:-1]])
        children = np.vstack([np.c_[tree.children_left, tree.children_right] for tree in trees])
        self.children_ = (children + np.repeat(self.roots_, sizes)[:, np.newaxis]).astype(np.int32)
        self.column_ = np.concatenate([tree.feature for tree in trees], dtype=np.int32)
        self.threshold_ = np.concatenate([tree.threshold for tree in trees])
        self.value_ = np.vstack([tree.value[:, :, 0] for tree in trees], dtype=np.float32)
        self.value_[self.column_ >= 0] = 0  # only leaves answer, and zeros take no room on disk
        return self

    def predict(self, columns: FloatArray) -> FloatArray:
        """Walk every row down every tree at once, and average the leaves."""
        columns = columns.astype(np.float32)  # as scikit-learn compares them
        n_trees = len(self.roots_)
        nodes = np.tile(self.roots_, len(columns))
        walking = np.flatnonzero(self.column_[nodes] >= 0)  # a leaf's column is negative
        while len(walking):
            here = nodes[walking]
            goes_right = columns[walking // n_trees, self.column_[here]] > self.threshold_[here]
            nodes[walking] = self.children_[here, goes_right.astype(int)]
            walking = walking[self.column_[nodes[walking]] >= 0]
        leaves = self.value_[nodes].reshape(len(columns), n_trees, self.value_.shape[1])
        return np.asarray(leaves.mean(axis=1, dtype=float))
