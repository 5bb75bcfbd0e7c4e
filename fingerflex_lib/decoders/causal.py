"""`causal`: the reference's design with no view of the future, able to run as data arrives."""

from collections.abc import Callable
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.decoders.base import require_fitted
from fingerflex_lib.decoders.stacked import Contexts, StackedModel
from fingerflex_lib.decoders.windowed import WindowedDecoder
from fingerflex_lib.errors import InputError
from fingerflex_lib.features import shift
from fingerflex_lib.features.taps import PastTaps

PAST = ((0, 0), (1, 1), (1, 3), (2, 5), (3, 8), (4, 0), (10, 0), (10, 10), (25, 0))
WINDOWS_AT_ONCE = 200


class CausalModel(StackedModel):
    """The stacked model, with filters that remember the past in place of ones that look around."""

    def stream(self) -> Callable[[Array], FloatArray]:
        """Return a function to call on each new chunk of windows. It answers as `predict` would."""
        require_fitted(self)
        contexts = self._contexts()

        def step(features: Array) -> FloatArray:
            whitened = self.whitener_.transform(self._checked_like_training(features))
            return self._in_glove_units(self._weigh(whitened, contexts))

        return step

    def _contexts(self) -> Contexts:
        past = PastTaps(PAST)
        return Contexts(
            features=lambda table: past(table.reshape(len(table), table.shape[1] * table.shape[2])),
            position=PastTaps(((0, 0), (0, 2), (0, 4), (3, 0), (8, 0), (20, 0), (4, 8))),
            contrast=PastTaps(((0, 0), (4, 0), (12, 0))),
            rhythm=PastTaps(((0, 0), (0, 2))),
        )

    def _decode(self, features: FloatArray) -> FloatArray:
        contexts = self._contexts()
        chunks = np.array_split(features, 1 + len(features) // WINDOWS_AT_ONCE)
        return np.vstack([self._weigh(chunk, contexts) for chunk in chunks])


class CausalDecoder(WindowedDecoder):
    """A decoder of raw ECoG that holds each prediction until the next window is complete.

    Its `model` must have a `stream` method, as CausalModel has.
    """

    def stream(self) -> "DecoderStream":
        """Return a function to call on each new chunk of ECoG. It answers as `predict` would."""
        require_fitted(self)
        if not hasattr(self.model_, "stream"):
            raise InputError(f"A {type(self.model_).__name__} cannot run chunk by chunk.")
        return DecoderStream(self)

    def _targets(self, glove: Array) -> FloatArray:
        # A prediction is held for a whole step, so it should aim at the middle of that step.
        return self.grid.decimate(shift(glove, -(self.grid.step // 2)))

    def _upsample(self, predictions: FloatArray, n_samples: int) -> FloatArray:
        return self.grid.upsample(predictions, n_samples, "hold")


class DecoderStream:
    """Turns each chunk of ECoG (samples, channels) into flexion for the same samples."""

    def __init__(self, decoder: Any) -> None:
        self.decoder = decoder
        self.front_end, self.model = decoder.front_end_.stream(), decoder.model_.stream()
        self.latest = np.zeros((1, decoder.model_.n_targets_))
        self.n_seen = 0

    def __call__(self, chunk: Array) -> FloatArray:
        features = self.front_end(self.decoder._checked_like_training(chunk))
        fresh = self.model(features) if len(features) else self.latest[:0]
        known = np.vstack([self.latest, fresh])
        finished = self.decoder.grid.newly_finished(self.n_seen, len(chunk))
        self.latest, self.n_seen = known[-1:], self.n_seen + len(chunk)
        return np.asarray(known[finished])
