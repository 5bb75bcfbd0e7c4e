"""The one kind of object that every file is read into: a signal, with its source and clock."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.names.columns import Column
from fingerflex_lib.datasets.names.vocabulary import SECONDS_BY_UNIT, unit_of
from fingerflex_lib.errors import InputError

COMPETITION, COURSE, PORTAL, MILLER, LAB = "competition", "course", "portal", "Miller", "lab"
NEUROMATCH = "Neuromatch"
FAMILIES = (COMPETITION, COURSE, PORTAL, MILLER, NEUROMATCH, LAB)  # by preference, in one folder
RATE_TOLERANCE = 0.001
LONGEST_STEP_SECONDS = {"ecog": 0.05, "glove": 0.5}
EARLIEST_DATE = 1e8  # a time of more seconds than this is a POSIX time


@dataclass(frozen=True, eq=False)
class Source:
    """A table, recording or variable that holds a part, such as "train_ecog". It is not read yet.

    `reader` gives the signals of each subject in it: ECoG may have its glove beside it.
    """

    path: Path
    label: str  # of its file
    reader: Callable[["Source"], list[list["Signal"]]]
    part: str
    owner: int | str  # a subject's number or name; "" if the file does not say
    family: str = LAB
    is_whole: bool = False  # it is for training only because no name gives a segment
    is_simulated: bool = False
    numbers: tuple[int, ...] = ()  # of its subjects, where the file lists them
    stands_alone: bool = False  # no other part can change its rows or columns


@dataclass(frozen=True)
class Clock:
    """What is known of a signal's timing, in Hz and seconds. None is unknown."""

    rate: float | None = None
    start: float | None = None
    date: float | None = None  # the start as a POSIX time
    times: Array | None = None  # from the start, and only if they are uneven
    pauses: tuple[tuple[float, float], ...] = ()  # the time recorded before each, and its length
    # What its file says by name of the glove, and the other signal's times that it holds in vain.
    glove_start: float | None = None
    glove_rate: float | None = None
    others: tuple[str, ...] = ()
    stamp: str = ""  # the digits of a start that is written in some other way
    unclear: str = ""  # a variable that shifts the glove, without saying how


@dataclass(frozen=True, eq=False)
class Signal:
    """One subject's ECoG, glove or cue in one segment."""

    source: Source
    part: str
    label: str
    values: Array
    columns: tuple[Column, ...] = ()
    names: tuple[str, ...] | None = None
    clock: Clock = field(default_factory=Clock)
    left_out: dict[str, str] = field(default_factory=dict)

    @property
    def kind(self) -> str:
        """Whether it is "ecog", "glove" or "cue"."""
        return self.part.partition("_")[2]

    def picked(self, places: list[int], names: tuple[str, ...] | None) -> "Signal":
        """Keep these columns. A recording is large, so it is not copied if they all stay put."""
        unchanged = places == list(range(len(self.columns)))
        values = self.values if unchanged else self.values[:, places]
        columns = tuple(self.columns[place] for place in places)
        return replace(self, values=values, names=names, columns=columns)

    def without(self, reasons: dict[str, str]) -> "Signal":
        """Leave out columns, by their `keys`."""
        places = [place for place, key in enumerate(self.keys) if key not in reasons]
        names = self.names and tuple(self.names[place] for place in places)
        return replace(self.picked(places, names), left_out=self.left_out | reasons)

    @property
    def keys(self) -> tuple[str, ...]:
        """What the user calls the columns: their names, or else their numbers."""
        return self.names or tuple(str(column.number) for column in self.columns)


def agreed_rate(rates: dict[str, float]) -> float | None:
    """Return the first of the rates, which are keyed by their source, if the others match it."""
    if rates and max(rates.values()) / min(rates.values()) > 1 + RATE_TOLERANCE:
        found = ", ".join(f"{rate:g} Hz from {label}" for label, rate in rates.items())
        raise InputError(f"The sampling rates disagree: {found}. Correct the one that is wrong.")
    return next(iter(rates.values()), None)


def with_times(signal: Signal, times: Array, name: str) -> Signal:
    """Add a column of times to what else is stated. Only a glove's may be uneven."""
    clock, label, kind = signal.clock, signal.label, signal.kind
    if len(gaps := np.flatnonzero(~np.isfinite(times))):
        raise InputError(f"{label} has no time in row {gaps[0] + 1:,} of {name!r}. Fill it in.")
    step = (float(times[-1]) - float(times[0])) / max(len(times) - 1, 1)
    in_ms = clock.rate and abs(step * clock.rate / 1000 - 1) < 0.01  # EEGLAB's do not say so
    unit = 1e-3 if in_ms else unit_of(name, SECONDS_BY_UNIT)
    first, seconds, step = float(times[0]) * unit, (times - float(times[0])) * unit, step * unit
    if step <= 0:
        raise InputError(f"{label} has times, {name!r}, that do not rise. Correct or delete them.")
    if step > (longest := LONGEST_STEP_SECONDS[kind]):
        raise InputError(
            f"{label} has steps of {step:g} s in {name!r}, which is too slow for the {kind}. "
            "If those are milliseconds, name them time_ms."
        )
    steps, rate = np.diff(seconds), 1 / step
    is_even = np.abs(steps - step).max() <= 0.6 * step
    if not is_even and (kind == "ecog" or steps.min() < 0 or steps.max() > longest):
        raise InputError(
            f"{label} has uneven steps in {name!r}, the worst after "
            f"{times[np.abs(steps - step).argmax()]:g}. Samples must be evenly spaced: fill the "
            "gap, or save the times with more decimals."
        )
    # Rounded times give a rate that is slightly off the whole number that it was.
    rate = float(round(rate)) if abs(rate - round(rate)) < rate / len(times) else rate
    if kind == "glove" and np.abs(seconds - np.arange(len(times)) / rate).max() >= 0.001:
        clock = replace(clock, times=seconds)
    elif clock.rate:
        agreed_rate({label: clock.rate, f"its times, {name!r}": rate})
    start = first or clock.start or 0.0  # times from zero, beside a start, count from that start
    date = start if start > EARLIEST_DATE else clock.date and clock.date + first
    return replace(signal, clock=replace(clock, rate=clock.rate or rate, start=start, date=date))
