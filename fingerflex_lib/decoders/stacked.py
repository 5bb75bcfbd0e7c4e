"""`reference`: linear models gather the evidence, and trees weigh it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.decoders.forest import Forest
from fingerflex_lib.decoders.guarded import GuardedModel
from fingerflex_lib.decoders.ridge import RelevanceRidge, with_context
from fingerflex_lib.features import smooth, tapped


class Contexts(NamedTuple):
    """How each of the model's four signals is spread over time."""

    features: Callable[[FloatArray], FloatArray]
    position: Callable[[FloatArray], FloatArray]
    contrast: Callable[[FloatArray], FloatArray]
    rhythm: Callable[[FloatArray], FloatArray]


class StackedModel(GuardedModel):
    """Two ridge models, then extra trees on their outputs.

    Trees are poor at adding up hundreds of weak features, and a linear model cannot say "the
    thumb is clearly moving, so the index finger is not". Each does here what the other cannot.
    One ridge follows each finger's position, and the other the rhythm of single flexions.
    """

    def __init__(
        self, feature_names: Sequence[str] | None = None, trees: int = 100, seed: int = 0
    ) -> None:
        self.feature_names = feature_names
        self.trees = trees
        self.seed = seed

    def _contexts(self) -> Contexts:
        position = ((0, 0), (0, 3), (0, -3), (4, 0), (4, 10), (4, -10), (12, 0))
        return Contexts(
            features=with_context,
            position=partial(tapped, taps=position),
            contrast=partial(tapped, taps=((0, 0), (4, 0), (10, 0))),
            rhythm=partial(tapped, taps=((0, 0), (0, 2))),
        )

    def _learn(self, features: FloatArray, targets: FloatArray) -> None:
        contexts = self._contexts()
        columns = contexts.features(features)
        self.position_, self.rhythm_ = RelevanceRidge(), RelevanceRidge()
        position = self.position_.fit_held_out(columns, targets)
        rhythm = self.rhythm_.fit_held_out(columns, targets - smooth(targets, 5))
        evidence = _evidence(position, rhythm, contexts)
        # Neighbouring windows overlap by half, so every second one is enough.
        self.forest_ = Forest(self.trees, self.seed).fit(evidence[::2], targets[::2])

    def _decode(self, features: FloatArray) -> FloatArray:
        return smooth(self._weigh(features, self._contexts()), 1)

    def _weigh(self, features: FloatArray, contexts: Contexts) -> FloatArray:
        columns = contexts.features(features)
        position, rhythm = self.position_.predict(columns), self.rhythm_.predict(columns)
        return self.forest_.predict(_evidence(position, rhythm, contexts))


def _evidence(position: FloatArray, rhythm: FloatArray, contexts: Contexts) -> FloatArray:
    contrast = position - position.mean(axis=1, keepdims=True)  # which finger leads the others
    rhythm = np.column_stack([rhythm, rhythm.mean(axis=1)])
    return np.hstack(
        [contexts.position(position), contexts.contrast(contrast), contexts.rhythm(rhythm)]
    )
