"""What a file says about its signals: their rate, start, times, names and bad channels.

Such a variable's name is a usual word for the fact, with any words that say which signal it is
about: `fs`, `glove_rate`, `hdr.SamplingRate`, `rec.test.ecog.t0`.
"""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.names import vocabulary as words
from fingerflex_lib.datasets.names.columns import Choice
from fingerflex_lib.datasets.names.vocabulary import SEGMENT_WORDS, meaning_in, texts_in, unit_of
from fingerflex_lib.datasets.reading.signals import Clock, Signal, agreed_rate, with_times
from fingerflex_lib.errors import InputError, listed, note

FACTS = {
    "rate": words.RATE_NAME.pattern,
    "period": r"dt|timestep|samp(le|ling)?(period|interval)",
    "start": r"t0|tstart|tmin|start|start(ing)?time|time(start|offset)|firsttime",
    "times": r"t|ts|tvec|times?|timestamps?|time(vector|axis)",
    "names": r"(ch|chan|channel|electrode|column)(name|label)s?|channels|electrodes",
    "loose names": r"names?|labels?|columns",  # these may name anything
    "bads": r"(is)?bad(ch|chan|channel|elec|electrode)?s?(names|mask|list|idx)?",
    "lag": r"(time|sync)?(delay|lag|latency|shift|offset)(samples)?|onset"
    r"|(start|first)(sample|idx|index)",
    "units": r"(ch|chan|channel)?units?",
}
GLOVE_WORDS = ("target", "targets", "finger", "fingers", "flex")
ABOUT = words.SIGNAL_WORDS | dict.fromkeys(GLOVE_WORDS, "glove")
HEADER = "hdr|header|info|param(s|eters)?|meta(data)?|config|settings|chanlocs|channels|electrodes"
VAGUE_RATES = ("rate", "sr", "sf")  # these may be a firing rate, so a clearer name overrules them


def leaf_of(variable: str) -> str:
    """Return a variable's own name, without those of the structs that hold it."""
    return re.sub(r"\bt_min\b", "tmin", variable.rpartition(".")[2])  # which is not in minutes


def fact_of(variable: str) -> str | None:
    """Name the fact that a variable gives, if it gives one."""
    if leaf_of(variable).lower() in ("targets", "fingers"):
        return "loose names"
    rest = words.without_units(_other_words(leaf_of(variable)))
    return next((fact for fact, pattern in FACTS.items() if re.fullmatch(pattern, rest)), None)


@dataclass(frozen=True)
class Facts:
    """What the variables of a file state about one signal, which is one of `count` subjects'."""

    variables: Collection[str]
    read: Callable[[str], Array]
    label: str  # of the file
    variable: str  # the signal's own
    part: str
    is_main: bool = True  # beside the ECoG, a bare `fs` is not the glove's, which may be slower
    index: int = 0
    count: int = 1

    def stated(self, fact: str, shared: bool = False) -> dict[str, Array]:
        """Read what gives a fact."""
        found = {}
        for name in self._giving(fact, shared):
            value = self.read(name)
            is_each = value.size == self.count > 1 and value.dtype.kind not in "US"
            found[name] = np.asarray(value.flat[self.index]) if is_each else value
        return found

    def _giving(self, fact: str, shared: bool = False) -> list[str]:
        """Name the variables that give a fact. Those nearest to the signal overrule the rest."""
        names = [name for name in self.variables if name != self.variable and fact_of(name) == fact]
        ranks = {name: rank for name in names if (rank := self._closeness(name))}
        nearest = [name for name, rank in ranks.items() if rank == max(ranks.values())]
        return [name for name in nearest if shared or self.is_main or ranks[name][0]]

    def _closeness(self, name: str) -> tuple[int, ...] | None:
        """Rank how plainly `name` is about this signal, or return None if it is about another."""
        parents, own = name.split(".")[:-1], self.variable.split(".")
        depth = next((i for i, one in enumerate(parents) if own[i : i + 1] != [one]), len(parents))
        if not all(re.fullmatch(f"{HEADER}|", "".join(_other_words(p))) for p in parents[depth:]):
            return None
        segment, _, signal = self.part.partition("_")
        actual = signal, segment, words.subject_number(self.variable)
        said = meaning_in(name, ABOUT), meaning_in(name, SEGMENT_WORDS), words.subject_number(name)
        if any(one not in (None, true) for one, true in zip(said, actual, strict=True)):
            return None
        # A header may still describe the recording as it was before it was resampled.
        return bool(said[0]), sum(map(bool, said)), depth, depth - len(parents)

    def names(self, shape: tuple[int, ...]) -> tuple[str, ...] | None:
        """Find the names for the columns, or the rows, of a matrix."""
        for fact in ("names", "loose names"):
            for variable, value in self.stated(fact).items():
                names = texts_in(value) or []
                if fact == "names" and value.dtype.kind in "iuf" and value.size == min(shape) > 1:
                    names = [f"{number:g}" for number in value.flat]
                if any(names) and len(names) in shape:
                    return tuple(names)
                if any(names) and fact == "names" and self.part.endswith("ecog"):
                    raise InputError(
                        f"{variable} in {self.label} has {len(names)} names, but {self.variable} "
                        f"has shape {shape}. Give one name for each column."
                    )
        return None

    def volts(self, width: int) -> list[float | None]:
        """Find the size of each column's unit."""
        stated = (texts_in(value) or [] for value in self.stated("units").values())
        units = next((one for one in stated if len(one) == width), [""] * width)
        return [words.VOLTS_BY_UNIT.get(unit.casefold()) for unit in units]

    def timed(self, signal: Signal) -> Signal:
        """Give the signal its rate, its start and its times."""
        rate, glove = self._rate(), self._about("glove")
        beside = replace(self, part=glove.part, is_main=self.is_main and signal.kind == "glove")
        clock = Clock(
            rate,
            *self._start(),
            glove_start=glove._start()[0],
            glove_rate=glove._rate(),
            others=self._others_times(signal.kind),
            unclear=beside._unclear_shift(),
            pauses=self._cuts(rate),
        )
        signal = replace(signal, clock=clock)
        for name, value in self.stated("times", shared=True).items():
            times = value.item() if value.dtype == object and value.size == 1 else value
            if times.dtype.kind in "iuf" and times.size == len(signal.values) > 1:
                return with_times(signal, times.ravel().astype(float), leaf_of(name))
            if meaning_in(name, ABOUT) and times.size > 1:
                raise InputError(
                    f"{name} must give one time for each of the {len(signal.values):,} rows of "
                    f"{signal.label}, but has {times.size:,} values."
                )
        return signal

    def _rate(self) -> float | None:
        stated = self.stated("rate")
        plain = {name: v for name, v in stated.items() if leaf_of(name).lower() not in VAGUE_RATES}
        stated = plain or {name: value for name, value in stated.items() if value.size == 1}
        rates, units = {}, words.HERTZ_BY_UNIT if stated else words.SECONDS_BY_UNIT
        for name, value in (stated or self.stated("period")).items():
            if not (number := as_number(value)) or number < 0:
                raise InputError(f"{name} in {self.label} must be one positive number.")
            number *= unit_of(leaf_of(name), units)
            rates[f"{name} in {self.label}"] = number if stated else 1 / number
        return agreed_rate(rates)

    def _cuts(self, rate: float | None) -> tuple[tuple[float, float], ...]:
        """EEGLAB puts a boundary event wherever a stretch is missing."""
        fields = [f"{self.variable.rpartition('.')[0]}.event.{one}" for one in ("type", "latency")]
        if not rate or not set(fields) <= set(self.variables):
            return ()
        events = zip(*(np.ravel(self.read(name)) for name in fields), strict=False)
        rows = [as_number(np.asarray(at)) or 0 for kind, at in events if "boundary" in str(kind)]
        cuts = [row // 1 / rate for row in rows if row > 1]
        if said := [f"at {at:g} s" for at in cuts]:
            note(f"{self.label} was paused {listed(said)}. Its stretches are joined end to end.")
        return tuple((at, np.nan) for at in cuts)

    def _start(self) -> tuple[float | None, float | None]:
        """Return the start in seconds, and as a date."""
        starts = self.stated("start", shared=True)
        numbers = {name: n for name, v in starts.items() if (n := as_number(v)) is not None}
        seconds = (n * unit_of(leaf_of(name), words.SECONDS_BY_UNIT) for name, n in numbers.items())
        dates = (posix_time(_text(value)) for value in starts.values())
        return next(seconds, None), next(filter(None, dates), None)

    def _unclear_shift(self) -> str:
        """A "delay" may be a late start or a slow sensor, which call for opposite shifts."""
        if self._about("glove")._start()[0] is not None:
            return ""
        for name, value in (self.stated("lag", True) | self.stated("start", True)).items():
            is_lag, number, text = fact_of(name) == "lag", as_number(value), _text(value)
            is_start = not is_lag and (number is not None or posix_time(text))
            if is_start or number == 0 or not value.size:
                continue
            # Others are an offset in volts, the latencies of events, or a date in words.
            is_delay = is_lag and value.size == 1 and _other_words(leaf_of(name))[0] != "offset"
            if is_delay or meaning_in(name, ABOUT) or (self.is_main and ":" in text):
                return f"{name} in {self.label}"
        return ""

    def _about(self, kind: str) -> "Facts":
        """Keep the variables that name a signal, which may itself be in another file."""
        about = [name for name in self.variables if meaning_in(leaf_of(name), ABOUT) == kind]
        return replace(self, variables=about, part=f"{self.part.partition('_')[0]}_{kind}")

    def _others_times(self, kind: str) -> tuple[str, ...]:
        other = self._about("glove" if kind == "ecog" else "ecog")
        return (*other._giving("times"), *(other._giving("start") if kind == "glove" else ()))

    def bad_places(self, names: tuple[str, ...] | None, width: int, choice: Choice) -> set[int]:
        """Find the channels that are marked bad, counting from 0."""
        found: set[int] = set()
        for variable, value in self.stated("bads").items() if self.part.endswith("ecog") else ():
            label, texts = f"{variable} in {self.label}", texts_in(value)
            if texts is not None and (names or not any(texts)):
                keys, wanted = [*map(words.name_key, names or ())], {*map(words.name_key, texts)}
                found |= {place for place, key in enumerate(keys) if key and key in wanted}
                if unknown := [text for text in texts if text and words.name_key(text) not in keys]:
                    note(f"{label} lists {listed(unknown)}, but no channel has such a name.")
            elif (places := _places(value, width)) is not None:
                found |= places
            elif not choice.exclude and not choice.keep:  # or else the user has dealt with it
                raise InputError(
                    f"{label} lists {listed(texts or list(map(str, value.flat[:99])))}, and it is "
                    "unclear which columns those are: numbers may count from 0 or from 1. Leave "
                    "them out with exclude (--exclude), or use them with keep (--keep), "
                    + ("by name." if names else "by number, from 1.")
                )
        return found


def _other_words(name: str) -> list[str]:
    found = words.words_of(words.SUBJECT.sub("", name))
    return [word for word in found if word not in (*ABOUT, *SEGMENT_WORDS, "data")]


def posix_time(text: str) -> float | None:
    """Read an ISO date and time. One with no zone is taken as UTC, as MNE takes it."""
    with suppress(ValueError):
        moment = datetime.fromisoformat(text if ":" in text else "")
        return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    return None


def _text(value: Array) -> str:
    return "".join(texts_in(value) or ())


def as_number(value: Array) -> float | None:
    """Read one finite number, which may be repeated, or written as text such as "500 Hz"."""
    if value.dtype == object and value.size == 1:
        return as_number(np.asarray(value.item()))
    if value.dtype.kind in "US" and value.size == 1:
        text = re.fullmatch(r"(-?\d+\.?\d*) *(hz|s)?", _text(value).lower())
        return float(text[1]) if text else None
    if value.dtype.kind not in "iuf" or not value.size or not np.isfinite(value).all():
        return None
    return float(value.flat[0]) if (value == value.flat[0]).all() else None


def _places(value: Array, width: int) -> set[int] | None:
    """Read a mask; or numbers, if they show whether they count from 0 or from 1."""
    if value.dtype.kind not in "biuf":
        return None
    numbers = set(value.ravel().tolist())
    if value.size in (0, width) and numbers <= {0, 1}:
        return set(np.flatnonzero(value).tolist())
    firsts = [first for first in (0, 1) if numbers <= set(range(first, width + first))]
    if len(firsts) != 1 or numbers == {0}:  # a lone 0 may also mean that there are none
        return None
    return {int(number) - firsts[0] for number in numbers}
