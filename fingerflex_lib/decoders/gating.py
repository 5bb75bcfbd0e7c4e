"""A classifier that tells a window model when to keep still."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from scipy.special import softmax
from sklearn.base import clone
from sklearn.linear_model import LogisticRegression

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.decoders.base import WindowModel
from fingerflex_lib.decoders.ridge import relevance, with_context
from fingerflex_lib.decoders.whitening import Whitener
from fingerflex_lib.errors import InputError
from fingerflex_lib.features import gate, movement_states, resting_level

TAPS = ((2, 0), (6, 0))
N_COLUMNS = 120


class GatedModel(WindowModel):
    """Scales `model`'s output by a logistic classifier's belief that there is movement.

    With by="hand" the classifier tells rest from movement. With by="finger" it also tells which
    finger moves, and each finger is gated on its own. The belief is raised to the power
    `strictness`. A regression has hedged already, so a full-strength gate of 1 would hedge twice.
    """

    def __init__(
        self,
        model: WindowModel,
        by: Literal["hand", "finger"] = "finger",
        strictness: float = 0.25,
        feature_names: Sequence[str] | None = None,
    ) -> None:
        self.model = model
        self.by = by
        self.strictness = strictness
        self.feature_names = feature_names

    def _fit(self, features: FloatArray, targets: FloatArray) -> None:
        if self.by not in ("hand", "finger"):
            raise InputError(f"by must be 'hand' or 'finger', but is {self.by!r}.")
        states = movement_states(targets)
        states = states.clip(max=1) if self.by == "hand" else states
        if len(np.unique(states)) < 2:
            raise InputError("A gate needs both rest and movement to learn from. Use more data.")
        names = self.model.feature_names if self.feature_names is None else self.feature_names
        self.model_ = clone(self.model).set_params(feature_names=names).fit(features, targets)
        self.rest_ = resting_level(targets).mean(axis=0)
        self.whitener_ = Whitener(names).fit(features)
        columns = with_context(self.whitener_.transform(features), TAPS)
        self.chosen_ = np.argsort(-relevance(columns, targets), kind="stable")[:N_COLUMNS]
        classifier = LogisticRegression(C=0.05, max_iter=500).fit(columns[:, self.chosen_], states)
        # With two classes scikit-learn keeps one row of weights; the other class's are all zero.
        missing = len(classifier.classes_) - len(classifier.intercept_)
        self.weights_ = np.pad(classifier.coef_.T, ((0, 0), (missing, 0)))
        self.intercept_ = np.pad(classifier.intercept_, (missing, 0))
        self.states_ = classifier.classes_

    def _predict(self, features: FloatArray) -> FloatArray:
        columns = with_context(self.whitener_.transform(features), TAPS)[:, self.chosen_]
        belief = np.zeros((len(features), 1 + self.n_targets_))
        belief[:, self.states_] = softmax(columns @ self.weights_ + self.intercept_, axis=1)
        moving = belief[:, 1] if self.by == "hand" else belief[:, 1:]
        return gate(self.model_.predict(features), moving**self.strictness, self.rest_)
