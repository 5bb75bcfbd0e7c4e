"""Judging the largest of many values against what chance makes of the largest."""

from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array, BoolArray, FloatArray
from fingerflex_lib.errors import InputError

ALPHA = 0.05


@dataclass(frozen=True, eq=False)
class Search:
    """A map of values for each channel, and a threshold.

    With no coupling anywhere, some map exceeds the threshold in at most one session in twenty.
    """

    maps: FloatArray
    threshold: float

    @property
    def strength(self) -> FloatArray:
        """Each channel's largest value."""
        return np.asarray(self.maps.max(axis=(1, 2)))

    @property
    def significant(self) -> BoolArray:
        return self.strength > self.threshold


def trial_orders(n_trials: int, n_surrogates: int, seed: int) -> Array:
    """Return the true order of the trials, and then a shuffled one for each surrogate.

    Shuffling keeps all that is locked to the task, and breaks only what two sites share in one
    trial. Scrambling phases as well would roughen a short envelope, and set the threshold too low.
    """
    rng = np.random.default_rng(seed)
    return np.array(
        [np.arange(n_trials), *(rng.permutation(n_trials) for _ in range(n_surrogates))]
    )


def threshold(maxima: Array) -> float:
    """Return the level that a true maximum exceeds, by chance, at most ALPHA of the time.

    With nothing planted, the true maximum is just one more draw beside the surrogates'.

    >>> threshold(np.arange(1, 101))
    96.0
    """
    allowed = int(ALPHA * (len(maxima) + 1))
    if allowed < 1:
        raise InputError(f"At least 19 surrogates are needed, but there are {len(maxima)}.")
    return float(np.sort(maxima)[-allowed])
