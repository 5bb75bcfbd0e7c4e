"""The bi-phase locking value: do two rhythms at one site set the phase of their sum at another?"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, BoolArray, FloatArray
from fingerflex_lib.closed_loop.epochs import FREQUENCIES
from fingerflex_lib.closed_loop.surrogates import Search, threshold, trial_orders

SLOW, FAST = np.arange(6, 21, 2), np.arange(70, 101, 2)


@dataclass(frozen=True, eq=False)
class PhaseCoupling(Search):
    """The result for all channels.

    Attributes
    ----------
    maps : array of shape (channels, SLOW, FAST)
        The bi-phase locking value, averaged over the moments of feedback.
    halves : array of shape (channels, 2)
        The value at each channel's `frequencies`, from equal numbers of early and late trials.
    """

    halves: FloatArray

    @property
    def frequencies(self) -> Array:
        """Each channel's strongest pair, in Hz: (channels, 2)."""
        slow, fast = np.divmod(self.maps.reshape(len(self.maps), -1).argmax(axis=1), len(FAST))
        return np.column_stack([SLOW[slow], FAST[fast]])


def phase_coupling(
    phasors: Array, control: int, usable: BoolArray, n_surrogates: int = 100, seed: int = 0
) -> PhaseCoupling:
    """Analyse phasors of shape (trials, channels, moments, frequencies), laid out as in Epochs."""
    n_trials = len(phasors)
    orders = trial_orders(n_trials, n_surrogates, seed)
    at: dict[Any, Array] = dict(
        zip(FREQUENCIES.tolist(), np.ascontiguousarray(phasors.transpose(3, 2, 0, 1)), strict=True)
    )
    values = np.empty((len(orders), len(usable), len(SLOW), len(FAST)))
    halves = np.empty((2, *values.shape[1:]))
    for i, j in np.ndindex(len(SLOW), len(FAST)):
        summed = at[SLOW[i]][:, :, control] * at[FAST[j]][:, :, control]  # (moments, trials)
        others = at[SLOW[i] + FAST[j]].conj() * usable  # (moments, trials, channels)
        values[:, :, i, j] = _locking(summed[:, orders], others)
        for half, rows in enumerate((slice(n_trials // 2), slice(-(n_trials // 2), None))):
            halves[half, :, i, j] = _locking(summed[:, np.newaxis, rows], others[:, rows])[0]
    best = values[0].reshape(len(usable), -1).argmax(axis=1)
    at_best = halves.reshape(2, len(usable), -1)[:, np.arange(len(usable)), best].T
    return PhaseCoupling(values[0], threshold(values[1:].max(axis=(1, 2, 3))), at_best)


def _locking(summed: Array, others: Array) -> FloatArray:
    """Multiplying phasors adds their phases, so the mean over trials is a matrix product."""
    return np.asarray(np.abs(np.ascontiguousarray(summed) @ others).mean(axis=0) / others.shape[1])
