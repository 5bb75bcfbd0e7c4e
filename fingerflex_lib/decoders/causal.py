"""`causal`: the reference's design with no view of the future, able to run as data arrives."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.decoders.stacked import RHYTHM, Contexts, StackedModel
from fingerflex_lib.decoders.windowed import WindowedDecoder
from fingerflex_lib.errors import InputError
from fingerflex_lib.estimators import require_fitted
from fingerflex_lib.features import shift
from fingerflex_lib.features.taps import PastTaps, taps_at

# Widths and lags are in seconds: of the features, and then of what the trees see.
PAST = taps_at(width=0, lags=[0]) + taps_at(width=0.05, lags=[0.05, 0.15])
PAST += taps_at(width=0.1, lags=[0.25]) + taps_at(width=0.15, lags=[0.4])
PAST += taps_at(width=0.2, lags=[0]) + taps_at(width=0.5, lags=[0, 0.5])
PAST += taps_at(width=1.25, lags=[0])
POSITION = taps_at(width=0, lags=[0, 0.1, 0.2]) + taps_at(width=0.15, lags=[0])
POSITION += taps_at(width=0.4, lags=[0]) + taps_at(width=1, lags=[0])
POSITION += taps_at(width=0.2, lags=[0.4])
CONTRAST = taps_at(width=0, lags=[0]) + taps_at(width=0.2, lags=[0]) + taps_at(width=0.6, lags=[0])
WINDOWS_AT_ONCE = 200


class CausalModel(StackedModel):
    """`causal`: the design of `reference`, with filters that remember and never look ahead.

    1. Log, z-score and whiten each feature across channels, filling in failed electrodes.
    2. Add context from the past alone: exponential moving averages over up to 1.25 s.
    3. Fit two ridge regressions, to each finger's position and to its single flexions.
    4. Weigh their recent outputs with extra trees (stacking).

    The parameters and attributes are those of `StackedModel`.

    Examples
    --------
    >>> features = np.random.default_rng(0).normal(size=(600, 4, 2))
    >>> targets = features[:, 2, :1]
    >>> model = ff.CausalModel(trees=5).fit(features, targets)
    >>> ff.check_causality(model.predict, features).causal
    True
    """

    def stream(self) -> Callable[[Array], FloatArray]:
        """Return a function that decodes a recording as it arrives.

        It maps each new chunk (windows, channels, features) to (windows, fingers). Together its
        answers equal those of `predict`.
        """
        require_fitted(self)
        return self._streamed(partial(self._weigh, contexts=self._contexts()))

    def _contexts(self) -> Contexts:
        return Contexts(*map(PastTaps, (PAST, POSITION, CONTRAST, RHYTHM)))

    def _decode(self, features: FloatArray) -> FloatArray:
        contexts = self._contexts()
        chunks = np.array_split(features, 1 + len(features) // WINDOWS_AT_ONCE)
        return np.vstack([self._weigh(chunk, contexts) for chunk in chunks])


class CausalDecoder(WindowedDecoder):
    """A decoder of raw ECoG that uses only the past, and so can run in real time.

    1. Notch out the mains, and subtract the common average if 12 or more channels are sound.
    2. Measure `features` in the latest 100 ms, every 50 ms.
    3. Turn those into one prediction a window, with `model`.
    4. Hold each prediction until the next window is complete (a zero-order hold).

    It has the parameters and attributes of `WindowedDecoder`. To `stream`, `model` must too.

    Attributes
    ----------
    start_ : array of shape (fingers,)
        The training glove's median, which is predicted until the first window is complete.

    Examples
    --------
    >>> ecog = np.random.default_rng(0).normal(size=(8000, 3))
    >>> glove = ff.features.smooth(np.abs(ecog[:, :2]), 50)
    >>> decoder = ff.CausalDecoder(ff.CausalModel(trees=5)).fit(ecog, glove)
    >>> step = decoder.stream()
    >>> live = np.vstack([step(chunk) for chunk in np.split(ecog[:1000], 20)])
    >>> np.allclose(live, decoder.predict(ecog[:1000]))
    True
    """

    _rescalings = 0  # the whole recording's size is not known in time
    start_: FloatArray | float = 0.0  # for a model that was saved without one

    def stream(self) -> "DecoderStream":
        """Return a function to call on each new chunk of ECoG. Its answers equal `predict`'s."""
        require_fitted(self)
        if not hasattr(self.model_, "stream"):
            raise InputError(f"A {type(self.model_).__name__} cannot run chunk by chunk.")
        return DecoderStream(self)

    def _fit(self, ecog: Array, glove: Array) -> None:
        super()._fit(ecog, glove)
        # Far from a glove in raw counts, a few zeros would outweigh all of the movement.
        self.start_ = np.median(self._targets(glove), axis=0)

    def _targets(self, glove: Array) -> FloatArray:
        # A prediction is held for a whole step, so it should aim at the middle of that step.
        return self.grid.decimate(shift(glove, -(self.grid.step // 2)))

    def _upsample(self, predictions: FloatArray, n_samples: int) -> FloatArray:
        held = self.grid.upsample(predictions, n_samples, "hold")
        held[: self.grid.length - 1] = self.start_
        return held


class DecoderStream:
    """What `CausalDecoder.stream` returns. It remembers what came before each chunk."""

    def __init__(self, decoder: Any) -> None:
        self.decoder = decoder
        self.front_end, self.model = decoder.front_end_.stream(), decoder.model_.stream()
        self.latest = np.full((1, decoder.model_.n_targets_), decoder.start_)
        self.n_seen = 0

    def __call__(self, chunk: Array) -> FloatArray:
        """Map the next chunk (samples, channels), of any length, to flexion (samples, fingers)."""
        features = self.front_end(self.decoder._checked_like_training(chunk))
        fresh = self.model(features) if len(features) else self.latest[:0]
        known = np.vstack([self.latest, fresh])
        finished = self.decoder.grid.newly_finished(self.n_seen, len(chunk))
        self.latest, self.n_seen = known[-1:], self.n_seen + len(chunk)
        return np.asarray(self.decoder._like_targets(known[finished]))
