"""Windowed, lagged correlation of the control site's high-gamma envelope with every other's."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fingerflex_lib.arrays import Array, BoolArray, FloatArray
from fingerflex_lib.closed_loop.epochs import MARGIN_SECONDS, RATE
from fingerflex_lib.closed_loop.surrogates import Search, threshold, trial_orders

WINDOW, STEP, REACH = round(0.5 * RATE), round(0.1 * RATE), round(MARGIN_SECONDS * RATE)
LAGS = np.arange(-REACH, REACH + 1) / RATE  # positive: the other site follows the control site


@dataclass(frozen=True, eq=False)
class AmplitudeCoupling(Search):
    """The result for all channels.

    Attributes
    ----------
    maps : array of shape (channels, windows, lags)
        The mean r over the trials.
    by_trial : array of shape (channels, trials)
        Each trial's mean r, at that channel's `lag`.
    """

    by_trial: FloatArray

    @property
    def lag(self) -> FloatArray:
        """The seconds by which each channel follows the control channel."""
        return np.asarray(LAGS[self.maps.mean(axis=1).argmax(axis=1)])

    @property
    def halves(self) -> FloatArray:
        """The mean r of the early and of the late trials: (channels, 2)."""
        return np.column_stack(
            [half.mean(axis=1) for half in np.array_split(self.by_trial, 2, axis=1)]
        )


def amplitude_coupling(
    envelopes: Array, control: int, usable: BoolArray, n_surrogates: int = 100, seed: int = 0
) -> AmplitudeCoupling:
    """Analyse envelopes of shape (trials, channels, times), laid out as in Epochs."""
    # Two sites that merely both respond to the task would correlate. What is left after removing
    # the mean response is what they share trial by trial.
    residuals = (envelopes - envelopes.mean(axis=0)).astype(np.float32)
    own, others = residuals[:, control], residuals * usable[:, np.newaxis]
    versions = own[trial_orders(len(own), n_surrogates, seed)]
    starts = range(REACH, own.shape[1] - REACH - WINDOW + 1, STEP)

    maps, maxima, by_trial = (
        [],
        np.full(n_surrogates, -1.0),
        np.zeros((len(own), len(usable), len(LAGS))),
    )
    for start in starts:
        seeds = _unit(versions[:, :, start : start + WINDOW])  # (versions, trials, window)
        lagged = _unit(
            sliding_window_view(
                others[:, :, start - REACH : start + REACH + WINDOW], WINDOW, axis=2
            )
        )
        # r is the product of two unit vectors, so all the surrogates are one matrix product.
        r = np.tensordot(seeds, lagged, axes=((1, 2), (0, 3))) / len(
            own
        )  # (versions, channels, lags)
        maps.append(r[0])
        maxima = np.maximum(maxima, r[1:].max(axis=(1, 2)))
        by_trial += np.einsum("tw,tclw->tcl", seeds[0], lagged) / len(starts)
    best = by_trial.mean(axis=0).argmax(axis=1)
    return AmplitudeCoupling(
        np.stack(maps, axis=1), threshold(maxima), by_trial[:, np.arange(len(best)), best].T
    )


def _unit(windows: Array) -> Array:
    centred = windows - windows.mean(axis=-1, keepdims=True)
    size = np.sqrt(np.einsum("...w,...w->...", centred, centred))[..., np.newaxis]
    return np.asarray(centred / np.maximum(size, np.float32(1e-20)))
