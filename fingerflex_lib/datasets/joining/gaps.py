"""Where a signal has no value: NaN, or the zeros that stand in for a glove that was off."""

from dataclasses import replace

import numpy as np
import scipy

from fingerflex_lib.arrays import BoolArray, FloatArray, IntArray
from fingerflex_lib.datasets.export import COURSE_FILES
from fingerflex_lib.datasets.names.vocabulary import FINGERS
from fingerflex_lib.datasets.reading.signals import MILLER, NEUROMATCH, Signal
from fingerflex_lib.datasets.subject import default_targets
from fingerflex_lib.errors import InputError, note

LONGEST_GAP_STEPS = 3  # a glove may drop a sample or two; any more, and it had stopped
NEAR_ZERO = 0.001  # of the largest value: EDF's integers seldom give back exactly 0
# A sensor's highest value over its lowest. Where all fall to 0 at once, there is less doubt.
WIDEST_RANGE, WIDEST_RANGE_TOGETHER = 5, 50


def completed(signal: Signal) -> Signal:
    """Fill the rows between a slow glove's samples, and refuse any other gap."""
    if signal.kind == "glove":
        signal = replace(signal, values=signal.values.astype(float, copy=False))
        signal = _filled(_without_inner_zeros(signal))
    if signal.kind == "cue" or signal.values.dtype.kind != "f":
        return signal
    finite = np.isfinite(signal.values)
    is_hand = (signal.names or default_targets(len(signal.columns))) == FINGERS
    if is_hand and signal.part in ("test_glove", "hidden_glove"):
        finite[:, FINGERS.index("ring")] = True  # it is never scored
    if finite.all():
        return signal
    row, place = np.unravel_index(finite.argmin(), finite.shape)
    column = signal.columns[place]
    where = f"row {row + 1:,}, column {column.number}"
    where += f", {column.heading!r}" if signal.names else ""
    found = f"{(~finite).sum():,} NaN or infinite values, the first in {where} (counting from 1)"
    found = f"{column.flaw}, where a number is needed" if column.flaw else found
    remedy = "leave that column out (--exclude)" if signal.kind == "ecog" else "cut those rows out"
    raise InputError(f"{signal.label} has {found}. Correct that, or {remedy}.")


def _filled(glove: Signal) -> Signal:
    values, rows, steps = glove.values, np.arange(len(glove.values)), list[float]()
    for place in np.flatnonzero(np.isnan(values).any(axis=0)):
        known = np.flatnonzero(~np.isnan(values[:, place]))
        if step := _step_between(known, len(rows)):
            values = values if steps else values.copy()
            values[:, place] = np.interp(rows, known, values[known, place])
            steps.append(step)
    if steps:
        note(f"{glove.label} has targets every {max(steps):g} rows, interpolated linearly.")
    return replace(glove, values=values)


def _step_between(known: IntArray, length: int) -> float:
    """Return the rows from one of a slow glove's samples to the next, or 0 if it is not one."""
    step = float(np.median(np.diff(known))) if len(known) > 2 else 0
    longest = np.diff(known, prepend=0, append=length).max()
    return step if step >= 2 and longest <= LONGEST_GAP_STEPS * step else 0


def zero_rows(glove: Signal) -> BoolArray:
    """Mark the rows in which a sensor of a hand is off, or all the sensors of something else."""
    found = np.zeros(len(glove.values), bool)
    if glove.source.family in (MILLER, NEUROMATCH) or glove.source.path.name in COURSE_FILES:
        return found  # scores on these are compared with others', so they stay as they are
    is_hand = set(glove.names or default_targets(len(glove.columns))) <= set(FINGERS)
    sizes = np.abs(glove.values.T)
    known = np.where(np.isfinite(sizes), sizes, 0)
    zeros = sizes < NEAR_ZERO * known.max(axis=1, initial=0, keepdims=True)
    sizes, zeros = sizes[live := known.any(axis=1)], zeros[live]
    is_together = len(zeros) > 1 and zeros.all(axis=0).sum() > 0.9 * zeros.any(axis=0).sum()
    if not (zeros.any() and (is_hand or is_together)):
        return found  # a force, a speed or a stage is often truly 0
    widest = WIDEST_RANGE_TOGETHER if is_together else WIDEST_RANGE
    for one, is_zero in zip(sizes, zeros, strict=True):
        if not _is_rest(is_zero, is_hand):
            found |= _fallen(one, is_zero, widest)
    return found


def _fallen(sizes: FloatArray, is_zero: BoolArray, widest: float) -> BoolArray:
    """A sensor that is off falls to 0 from far above it, where a movement comes down to it."""
    low, high = np.nanpercentile(sizes[~is_zero], [1, 99])
    step = (high - low) / np.count_nonzero(sizes > 0)  # of a steady climb from 0
    is_far = NEAR_ZERO * high < high - low and high < widest * low and low > 5 * step
    is_off = scipy.ndimage.binary_propagation(is_zero, mask=sizes < 0.9 * low)
    # A glove that was interpolated has a short ramp on the way down.
    return np.asarray(is_off & is_far & ((is_off & ~is_zero).sum() <= is_zero.sum()))


def _is_rest(is_zero: BoolArray, is_hand: bool) -> bool:
    """A target may rest at 0 again and again. So may a finger, but then for most of the time."""
    is_sparse = not (~is_zero[1:] & ~is_zero[:-1]).any()
    is_usual = not is_hand or is_zero.mean() > 0.5
    return bool(np.count_nonzero(np.diff(is_zero)) > 4 and is_usual and not is_sparse)


def _without_inner_zeros(glove: Signal) -> Signal:
    """Zeros at either end are padding, which `align` cuts. Others are no value, as NaN is."""
    is_zero = zero_rows(glove)
    good = np.flatnonzero(~is_zero & ~np.isnan(glove.values).all(axis=1))
    if not len(good) or not len(inner := good[0] + np.flatnonzero(is_zero[good[0] : good[-1]])):
        return glove
    if not _step_between(good - good[0], good[-1] - good[0]):
        raise InputError(
            f"{glove.label} drops to 0 in {len(inner):,} rows, from row {inner[0] + 1:,}, as if a "
            "sensor were off. Fill them in, or cut those rows out of it and of the ECoG. If 0 is "
            "a true value, add the largest value to all of them, which changes no score."
        )
    (values := glove.values.copy())[inner] = np.nan
    return replace(glove, values=values)
