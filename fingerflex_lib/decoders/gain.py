"""Noticing that a recording is in another unit, or at another gain, than the training data."""

from collections.abc import Callable

import numpy as np

from fingerflex_lib.arrays import Array, BoolArray, FloatArray
from fingerflex_lib.errors import InputError

# Over 10 s, a real grid's typical channel stays within 5% of its usual size, and half as much again
# costs `reference` a quarter of its score. Fewer channels or windows vary more by themselves.
SURE_WINDOWS, SURE_CHANNELS, FEW_WINDOWS = 200, 12, 20
SURE_RATIO, ROUGH_RATIO, GROSS_RATIO = 1.3, 5.0, 100.0
STRETCHES, WINDOWS_SAMPLED, DEAD = 5, 1000, 1e-10
# A new gain scales nearly every feature of every channel, and by about as much.
STEP_RATIO, ALIKE_SHARE, STRAY_SHARE = 1.6, 0.75, 0.15


class OtherGainError(InputError):
    """The whole input is `gain` times the size of the training data."""

    def __init__(self, gain: float) -> None:
        super().__init__(gain)
        self.gain = gain

    def __str__(self) -> str:
        return (
            f"This input is about {self.gain:.3g} times the size of the training data, so it is "
            f"not in the same units, or not at the same gain. Divide the ECoG by {self.gain:.3g}."
        )


def require_same_gain(
    features: FloatArray, usual: FloatArray, typical: Callable[..., Array], least: float
) -> None:
    """Refuse a table if most channels are off their `usual` size, the same way, all through it.

    A burst, a failed electrode or a movement is thus no cause. `usual` is `typical` of the sizes
    in training, with NaN for a feature that is no size. A ratio under `least` does no harm.
    """
    _require_steady_gain(features, max(least, STEP_RATIO))
    judged = np.isfinite(usual).any(axis=1)
    rows = np.abs(features[:: 1 + len(features) // WINDOWS_SAMPLED, judged])
    if not rows.size:
        return
    stretches = np.array_split(rows, min(STRETCHES, len(rows)))
    ratios = np.nanmedian([typical(one, axis=0) / usual[judged] for one in stretches], axis=2)
    logs = np.log10(ratios[:, (ratios > DEAD).all(axis=0)])
    is_sure = len(features) >= SURE_WINDOWS and logs.shape[1] >= SURE_CHANNELS
    limit = np.log10(least if is_sure else GROSS_RATIO if len(rows) < FEW_WINDOWS else ROUGH_RATIO)
    if any((2 * (way * logs > limit).sum(axis=1) > logs.shape[1]).all() for way in (1, -1)):
        power = float(np.median(logs))
        # Units differ by a power of ten, which is then known exactly.
        is_unit = abs(power - round(power)) < 0.06 or abs(power) > 4
        raise OtherGainError(10.0 ** (round(power) if is_unit else power))


def require_same_unit(table: FloatArray, medians: FloatArray) -> None:
    """Tell volts from millivolts, even where the training data varied too widely to tell a gain."""
    ratios = median_sizes(table) / medians
    if len(table) >= SURE_WINDOWS and (is_live := ratios > DEAD).any():
        power = np.median(np.log10(ratios[is_live]))
        if abs(power) > np.log10(GROSS_RATIO):
            raise OtherGainError(1000.0 ** round(power / 3))


def median_sizes(table: FloatArray) -> FloatArray:
    """Return each column's median, with NaN for one that is no size."""
    rows = table[:: 1 + len(table) // WINDOWS_SAMPLED]
    return np.where(rows.min(axis=0) > 0, np.median(rows, axis=0), np.nan)


def _require_steady_gain(features: FloatArray, least: float) -> None:
    """Refuse a table that ends at another gain than it starts at. No one factor can mend that."""
    if len(features) < 2 * SURE_WINDOWS:
        return
    is_size = features.min(axis=0) >= 0
    changes = _log_ratios(features[-SURE_WINDOWS:], features[:SURE_WINDOWS], is_size)
    channels = np.nanmedian(changes[np.isfinite(changes).any(axis=1)], axis=1)
    if not len(channels):
        return
    step, changes = float(np.median(channels)), changes[np.isfinite(changes)]
    is_large = abs(step) > np.log(least if len(channels) >= SURE_CHANNELS else ROUGH_RATIO)
    is_alike = np.mean(abs(changes - step) < abs(step) / 2) >= ALIKE_SHARE
    # Through a common reference one electrode's burst reaches all, but is far larger in its own.
    if not (is_large and is_alike and channels.max() - step < np.log(ROUGH_RATIO)):
        return
    place, strays = _place_of_step(np.abs(features[:, is_size]), step)
    # A level that comes and goes, and is not many times as large, follows a task.
    if strays < STRAY_SHARE * len(features) or abs(step) > np.log(ROUGH_RATIO):
        ratio = np.exp(np.nanmedian(_log_ratios(features[place:], features[:place], is_size)))
        raise InputError(
            f"This input ends at about {ratio:.3g} times the size that it starts at, so its gain "
            f"or unit changes, {place / len(features):.1%} of the way through. If so, rescale the "
            "ECoG from there on. If every electrode fails there, or the brain's state changes as "
            "in a seizure, predict only the part that is like the training data."
        )


def _place_of_step(sizes: FloatArray, step: float) -> tuple[int, int]:
    """Return the row at which the level best changes for good, and the rows that do not fit it."""
    start = np.median(sizes[:SURE_WINDOWS], axis=0)
    levels = np.median(sizes[:, start > 0] / start[start > 0], axis=1)
    is_changed = (levels > np.exp(step / 2)) == (step > 0)
    place = int(np.cumsum(np.where(is_changed, -1, 1))[:-1].argmax()) + 1
    return place, int(is_changed[:place].sum() + (~is_changed[place:]).sum())


def _log_ratios(later: FloatArray, earlier: FloatArray, is_size: BoolArray) -> FloatArray:
    """Compare two stretches in each channel and feature. NaN marks what is no size, or is dead."""
    first, last = (np.median(np.abs(rows), axis=0) for rows in (earlier, later))
    is_live = is_size & (np.minimum(first, last) > DEAD * np.maximum(first, last))
    return np.asarray(np.log(np.divide(last, first, np.full_like(last, np.nan), where=is_live)))
