"""Giving a glove one row for each row of its ECoG."""

from dataclasses import replace

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.joining.gaps import zero_rows
from fingerflex_lib.datasets.reading.signals import (
    EARLIEST_DATE,
    LONGEST_STEP_SECONDS,
    Clock,
    Signal,
    agreed_rate,
)
from fingerflex_lib.errors import InputError, note

USUAL_GLOVE_RATES = (10, 20, 25, 30, 40, 50, 60, 75, 90, 100, 120, 125, 200, 250)  # Hz
MIN_SLOWDOWN = 4  # a glove of half the length is likelier to be another segment's than slower
DATENUMS = 725_000, 770_000  # from 1984 to 2108
GIVE_START = "pass glove_start (--glove-start): the seconds by which the glove starts later"
SEVERAL_STARTS = f"is given several starts. To settle it, {GIVE_START}."


def align(signals: dict[str, Signal], segment: str, fs: float, delay: float | None) -> None:
    """Keep the time that both signals of a segment cover. `delay` is the user's glove_start."""
    ecog, glove = signals.get(f"{segment}_ecog"), signals.get(f"{segment}_glove")
    if not glove:
        return
    if delay is None and (unclear := glove.clock.unclear or (ecog and ecog.clock.unclear)):
        raise InputError(
            f"{unclear} does not say how far, or which way, to shift the glove. Pass glove_start "
            "(--glove-start), or store it there: the seconds from the ECoG's first sample to the "
            "moment that the glove's first sample shows. It is negative if the glove lags, and 0 "
            "for no shift."
        )
    if (is_padding := zero_rows(glove)).any():
        found = f"{glove.label} is padded with zeros in {is_padding.sum():,} rows"
        if not ecog:
            raise InputError(f"{found}. Cut those out, or load its ECoG along with it.")
        note(f"{found}, which are left out along with their ECoG.")
    if not ecog:
        if shift := glove.clock.glove_start if delay is None else delay:
            raise InputError(
                f"{glove.label} has a glove_start of {shift:g} s, which needs its ECoG. Load the "
                "two together, both to predict and to score."
            )
        return
    delay, n_ecog = _delay(ecog, glove, fs) if delay is None else delay, len(ecog.values)
    rate, delay = _glove_rate(ecog, glove, fs, delay), delay or 0.0
    in_step = glove.clock.times is None and abs(rate / fs - 1) * n_ecog < 0.5
    paused = ecog.source is not glove.source and bool(ecog.clock.pauses or glove.clock.pauses)
    is_whole = n_ecog == len(glove.values) and not (paused or is_padding.any())
    if in_step and is_whole and round(delay * fs) == 0:
        return
    # Both are counted in the ECoG's samples. A glove in step with it is only shifted.
    wanted, known = _seconds(ecog, fs, paused) * fs, (delay + _seconds(glove, rate, paused)) * fs
    if in_step:
        wanted, known = np.floor(wanted + 0.501), np.floor(known + 0.501)
    # A value is held for one of the glove's own steps, where it pauses or ends.
    last = np.searchsorted(known, wanted + 1e-3) - 1
    goes_on = np.diff(known, append=np.inf)[last] <= LONGEST_STEP_SECONDS["glove"] * fs
    rows = np.flatnonzero((last >= 0) & (goes_on | (wanted - known[last] < fs / rate - 1e-3)))
    if len(rows) < min(n_ecog, len(known) / rate * fs) / 2:
        raise InputError(
            f"{glove.label} starts {delay:g} s after {ecog.label}, so the two hardly overlap. "
            f"Give both their times from the same clock, or {GIVE_START}."
        )
    if not in_step:
        note(f"{glove.label} is brought from {rate:g} Hz to {fs:g} Hz, by linear interpolation.")
    if len(rows) < n_ecog or round(delay * fs) or (in_step and len(rows) < len(known)):
        note(
            f"{glove.label} is aligned by time with {ecog.label}, from which it starts "
            f"{delay:+g} s. The {len(rows) / fs:g} s that both cover are kept."
        )
    rows = rows[np.interp(wanted[rows], known, is_padding) < 1e-9]
    values = np.column_stack([np.interp(wanted[rows], known, one) for one in glove.values.T])
    signals[glove.part] = replace(glove, values=values)
    kept = slice(rows[0], rows[-1] + 1) if np.ptp(rows) < len(rows) else rows  # a slice is no copy
    for one in (ecog, signals.get(f"{segment}_cue")):
        if one and len(one.values) == n_ecog:
            signals[one.part] = replace(one, values=one.values[kept])


def _seconds(signal: Signal, rate: float, with_pauses: bool) -> Array:
    """Return the time of each row, from the first."""
    clock = signal.clock
    recorded = np.arange(len(signal.values)) / rate if clock.times is None else clock.times
    seconds = recorded.copy()
    for at, length in clock.pauses if with_pauses else ():
        if not length > 0:
            raise InputError(
                f"{signal.label} does not say how long its pause at {at:g} s lasts, so another "
                "file cannot be aligned with it. Put the ECoG and the glove in one mne.io.Raw."
            )
        seconds[recorded > at - 0.5 / rate] += length
    return seconds


def _delay(ecog: Signal, glove: Signal, fs: float) -> float | None:
    """Return the seconds from the ECoG's first sample to the glove's, if the files give them."""
    first, second = ecog.clock, glove.clock
    for one, other in ((ecog, glove), (glove, ecog)):
        if one.clock.others and one.source.path != other.source.path and other.clock.start is None:
            raise InputError(
                f"{one.source.label} has {one.clock.others[0]}, but that signal is in "
                f"{other.source.label}. Move the variable there, or {GIVE_START}."
            )
    if (told := _told_start(ecog, glove)) is not None:
        delay = _between(first.start, told, glove)
        if first.start == second.start and abs(delay) > abs(told) + 1.5 / fs:
            raise InputError(
                f"The glove_start of {glove.label} may be a time on its clock, which starts at "
                f"{first.start:g} s, or a shift. To settle it, {GIVE_START}."
            )
        return delay
    if ecog.source is glove.source:
        return 0.0
    if first.date is not None and second.date is not None:
        return _by_date(first, second, glove, fs)
    if first.stamp and second.stamp not in ("", first.stamp) and first.start == second.start:
        raise InputError(
            f"The lines above the headers of {ecog.label} and {glove.label} give different starts. "
            f"Write each as Start time: 2030-03-01 10:00:02, or {GIVE_START}."
        )
    is_one_clock = first.start is not None or ecog.source.path == glove.source.path
    if second.start is not None and is_one_clock:
        return _between(first.start, second.start, glove)
    # With the same rows, a start of one step, or of longer than it lasts, is no shift.
    is_shift = 1.5 < abs(second.start or 0) * fs < len(ecog.values)
    is_unlike = second.start and len(ecog.values) != len(glove.values)
    if first.pauses or second.pauses or is_shift or is_unlike:
        raise InputError(
            f"{ecog.label} and {glove.label} share no clock. To align them, {GIVE_START}."
        )
    if first.start or second.start:
        note(f"{ecog.label} and {glove.label} are taken to share the start that only one gives.")
    return None


def _by_date(first: Clock, second: Clock, glove: Signal, fs: float) -> float:
    """Times that are not from 0 may count from each file's date, or from a shared start."""
    delay, starts = (second.date or 0) - (first.date or 0), (first.start or 0, second.start or 0)
    by_times, step = starts[1] - starts[0], 1 / (second.rate or fs)
    if max(starts) < EARLIEST_DATE and min(abs(by_times), abs(delay - by_times)) > 1.5 * step:
        raise InputError(f"{glove.label} {SEVERAL_STARTS}")
    return delay


def _told_start(ecog: Signal, glove: Signal) -> float | None:
    """Return a stored glove_start, unless another, or the glove's own times, contradict it."""
    told = {one.clock.glove_start for one in (ecog, glove)} - {None}
    if told and ecog.clock.start is not None:
        told |= {glove.clock.start} - {None, 0, ecog.clock.start}
    if len(told) > 1:
        raise InputError(f"{glove.label} {SEVERAL_STARTS}")
    return next(iter(told), None)


def _between(first: float | None, second: float, glove: Signal) -> float:
    delay = second - (first or 0.0)
    if DATENUMS[0] < second < DATENUMS[1] and 0 < abs(delay) < 1:
        raise InputError(
            f"The start of {glove.label} may be in seconds, or in days as MATLAB's datenum "
            f"is. To settle it, {GIVE_START}."
        )
    return delay


def _glove_rate(ecog: Signal, glove: Signal, fs: float, delay: float | None) -> float:
    n_ecog, n_glove = len(ecog.values), len(glove.values)
    stated = glove.clock.rate or ecog.clock.glove_rate
    if stated and n_ecog == n_glove and stated * MIN_SLOWDOWN <= fs and glove.clock.times is None:
        note(f"{glove.label} is said to be at {stated:g} Hz, but is taken as resampled already.")
        return fs
    if stated and delay is not None:
        return stated
    if n_ecog == n_glove:
        return agreed_rate({ecog.label: fs, glove.label: stated or fs}) or fs
    # With no start to go by, only the same duration shows that the two belong together.
    if stated and stated != fs and abs(n_glove / stated - n_ecog / fs) <= max(0.5, 2 / stated):
        return stated
    if stated in (None, fs) and n_glove > 1 and n_ecog >= MIN_SLOWDOWN * n_glove:
        usual = [rate for rate in USUAL_GLOVE_RATES if abs(rate * n_ecog / fs - n_glove) <= 1]
        for rate in usual if n_ecog % n_glove else [fs * n_glove / n_ecog]:
            note(f"{glove.label} is taken to span the ECoG, so {rate:g} Hz is assumed.")
            return rate
    if delay and ecog.clock.start is not None:  # each has its own start, and they share the rate
        return fs
    remedy = "Or else" if stated else "Or else store glove_fs, and"
    raise InputError(
        f"{ecog.label} has {n_ecog:,} rows, but {glove.label} has {n_glove:,}. They must cover the "
        f"same time, with time along the first axis, or both have a time column. {remedy} "
        f"{GIVE_START}."
    )
