"""Putting the signals from several files together as subjects."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fingerflex_lib.datasets.formats.base import MAX_DATA_SET_BYTES, MIB
from fingerflex_lib.datasets.joining.gaps import completed
from fingerflex_lib.datasets.joining.screening import require_no_clock, screened
from fingerflex_lib.datasets.joining.timing import align
from fingerflex_lib.datasets.names.columns import BOOKKEEPING, Choice, arrange_targets, places_of
from fingerflex_lib.datasets.names.vocabulary import name_key, subject_number
from fingerflex_lib.datasets.reading.signals import LAB, Signal, Source, agreed_rate
from fingerflex_lib.datasets.subject import COURSE_FS, SEGMENTS, Subject
from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.progress import progress

Signals = dict[str, Signal]  # one subject's, by part


def join(sources: list[Source], choice: Choice, only_labels: bool = False) -> list[Subject]:
    """Read sources of one family, and return their subjects in order."""
    by_owner = _read(sources)
    _adopt_stray_labels(by_owner)
    everything = [signal for signals in by_owner.values() for signal in signals.values()]
    _require_chosen_columns(everything, choice)
    elsewhere = _stated_rates(everything)
    assumed = COURSE_FS  # as every published layout is
    if not elsewhere and not choice.fs and sources[0].family == LAB:
        assumed = _unstated_rate(everything, choice, only_labels)
    subjects = []
    for owner in sorted(by_owner, key=lambda owner: (isinstance(owner, str), owner)):
        rates = _stated_rates(list(by_owner[owner].values()))
        rates = {"the fs argument": float(choice.fs)} | rates if choice.fs else rates or elsewhere
        subjects.append(_subject(owner, by_owner[owner], agreed_rate(rates) or assumed, choice))
    if len(subjects) == 1 and not any(one.numbers or _named_owner(one) for one in sources):
        return [replace(subjects[0], number=None)]  # it is "Subject 1" only for want of a name
    return subjects


def _read(sources: list[Source]) -> dict[int | str, Signals]:
    by_owner: dict[int | str, Signals] = defaultdict(dict)
    # A glove of its own comes first, and overrules finger columns among the ECoG's.
    ordered, size = sorted(sources, key=lambda source: not source.part.endswith("glove")), 0
    for source in progress(ordered, "Reading", unit="array"):
        subjects = source.reader(source)
        for owner, signals in zip(_owners(source, len(subjects)), subjects, strict=True):
            _add(by_owner[owner], *signals)
            size += sum(signal.values.nbytes for signal in signals)
        if size > MAX_DATA_SET_BYTES:
            raise InputError(
                f"With {source.label}, the data set passes the limit of "
                f"{MAX_DATA_SET_BYTES // MIB:,} MiB. Load fewer files at a time."
            )
    return by_owner


def _owners(source: Source, count: int) -> Sequence[int | str]:
    if len(source.numbers) == count:
        return source.numbers
    return range(1, count + 1) if count > 1 else [_named_owner(source) or 1]


def _named_owner(source: Source) -> int | str | None:
    """A lab may keep each subject's files in a folder such as sub2."""
    in_folder = subject_number(source.path.parent.name) if source.family == LAB else None
    return source.owner or in_folder


def _add(signals: Signals, signal: Signal, glove: Signal | None = None) -> None:
    if earlier := signals.get(signal.part):
        raise InputError(
            f"{earlier.label} and {signal.label} are both the same subject's {signal.part}. "
            "Load one session at a time, by its own path. If they are of two people, put each "
            "one's number in its files' names (sub1_)."
        )
    if glove and signals.setdefault(glove.part, glove) is not glove:
        spare = dict.fromkeys(glove.names or (), f"{signals[glove.part].label} has the targets")
        signal = replace(signal, left_out=signal.left_out | spare)
    signals[signal.part] = signal


def _adopt_stray_labels(by_owner: dict[int | str, Signals]) -> None:
    """Pair one renamed recording with one renamed file of labels."""
    if len(by_owner) == 2 and str in map(type, by_owner):
        (owner, labels), (_, parts) = sorted(
            by_owner.items(), key=lambda one: "test_ecog" in one[1]
        )
        if list(labels) == ["test_glove"] and "test_ecog" in parts and "test_glove" not in parts:
            parts["test_glove"] = glove = by_owner.pop(owner)["test_glove"]
            note(f"{glove.label} is taken as the labels of {parts['test_ecog'].label}.")


def _require_chosen_columns(signals: list[Signal], choice: Choice) -> None:
    """A misspelt name must not leave a target or a trigger among the channels."""
    names = dict.fromkeys(name for s in signals for name in (*(s.names or ()), *s.left_out))
    unknown = [name for name in choice.exclude if name_key(name) not in map(name_key, names)]
    if all(s.kind != "glove" for s in signals) and any(s.part == "train_ecog" for s in signals):
        unknown += choice.targets
    if unknown:
        raise InputError(
            f"{signals[0].source.label} has no column {listed(unknown)}. Its columns are "
            f"{listed(list(names), 200) or 'unnamed, so they go by their numbers, from 1'}."
        )


def _stated_rates(signals: list[Signal]) -> dict[str, float]:
    """The ECoG sets the rate. A glove does only where it has the same rows, or is all there is."""
    lengths = {len(signal.values) for signal in signals if signal.kind == "ecog"}
    timed = [s for s in signals if s.clock.rate and (not lengths or len(s.values) in lengths)]
    return {s.label: s.clock.rate or 0 for s in [s for s in timed if s.kind == "ecog"] or timed}


def _unstated_rate(signals: list[Signal], choice: Choice, only_labels: bool) -> float:
    source, trained = signals[0].source, choice.expected and choice.expected.fs
    # Labels are scored row by row, whatever their rate, unless they must be aligned first.
    is_timed = choice.glove_start or any(one.clock.rate or one.clock.start for one in signals)
    if not trained and (is_timed or not only_labels):
        raise InputError(
            f"{source.label} does not give its sampling rate. "
            "Pass fs (--fs), in Hz, or store a variable fs or a time column."
        )
    rate = trained or COURSE_FS
    note(f"{source.label} gives no rate, so {rate:g} Hz is assumed. To set it, pass fs (--fs).")
    return rate


def _subject(owner: int | str, signals: Signals, fs: float, choice: Choice) -> Subject:
    name = f"Subject {owner}" if isinstance(owner, int) else owner
    simulated = {one.source.is_simulated: one.source.label for one in signals.values()}
    if len(simulated) > 1:
        raise InputError(
            f"{simulated[True]} is simulated, but {simulated[False]} is not. "
            "Keep practice data and real recordings in separate folders."
        )
    targets = _match_by_name(signals, "glove")
    signals = {part: completed(signal) for part, signal in signals.items()}
    for segment in SEGMENTS:
        if glove := signals.get(f"{segment}_glove"):
            require_no_clock(glove)
        align(signals, segment, fs, choice.glove_start)
        if ecog := signals.get(f"{segment}_ecog"):
            signals[ecog.part] = screened(ecog, signals.get(f"{segment}_glove"), choice)
    channels = _match_by_name(signals, "ecog")
    _to_one_unit(signals)
    if choice.targets and all(signal.kind != "glove" for signal in signals.values()):
        targets = arrange_targets(choice.targets)[1]
    left_out = {key: why for signal in signals.values() for key, why in signal.left_out.items()}
    if surprises := [f"{key} ({why})" for key, why in left_out.items() if why not in BOOKKEEPING]:
        note(f"{name}: left out {listed(surprises)}. To use one as a channel, pass keep (--keep).")
    fields: dict[str, Any] = {part: signal.values for part, signal in signals.items()}
    fields |= {"channel_names": channels, "target_names": targets, "left_out": left_out}
    fields["stored_targets"] = _stored_order(signals)
    number = owner if isinstance(owner, int) else None
    return Subject(name, fs, True in simulated, number=number, **fields)


def _stored_order(signals: Signals) -> tuple[str, ...] | None:
    for part in ("test_glove", "hidden_glove", "train_glove"):
        if (glove := signals.get(part)) and glove.names:
            places = np.argsort([column.number for column in glove.columns], kind="stable")
            if (stored := tuple(glove.names[place] for place in places)) != glove.names:
                return stored
    return None


def _match_by_name(signals: Signals, kind: str) -> tuple[str, ...] | None:
    """Put every segment's "ecog" or "glove" columns in one order, and return their names."""
    group = [signals[f"{segment}_{kind}"] for segment in SEGMENTS if f"{segment}_{kind}" in signals]
    named, noun = [one for one in group if one.names], "channels" if kind == "ecog" else "targets"
    # A channel that is bad in one segment is of no use in the others.
    unusable = {name_key(name) for one in named for name in one.left_out if kind == "ecog"}
    wanted = tuple(name for one in named[:1] for name in one.keys if name_key(name) not in unusable)
    if named and not wanted:
        raise InputError(f"No channel of {named[0].label} is usable in every segment.")
    known = unusable.union(map(name_key, wanted))
    for one in named:
        places = places_of(wanted, one.keys, one.label, noun)
        spare = [n for n in one.keys if name_key(n) not in known]
        left_out = one.left_out | dict.fromkeys(spare, "not in every segment")
        signals[one.part] = replace(one.picked(places, wanted), left_out=left_out)
    if len(widths := {len(signals[one.part].columns): one.label for one in group}) > 1:
        found = ", but ".join(f"{label} has {width} {noun}" for width, label in widths.items())
        raise InputError(
            f"{found}. A decoder needs the same {noun} throughout. Load one file on its own; or, "
            "for the course's data, train on raw_training_data.mat, which keeps every channel."
        )
    if named and (bare := [one.label for one in group if not one.names]):
        if stored := kind == "glove" and _stored_order(signals):
            raise InputError(
                f"The targets of {listed(bare)} have no names, so they may be thumb first, or "
                f"{listed(stored)} as in another file. Name them in order with targets (--targets)."
            )
        note(f"The {noun} of {listed(bare)} have no names, so {named[0].label} gives their order.")
    return wanted or None


def _to_one_unit(signals: Signals) -> None:
    """Where the headings give different units, bring every channel that has one to microvolts."""
    group = [signal for signal in signals.values() if signal.kind == "ecog"]
    if len({column.volts for one in group for column in one.columns} - {None}) > 1:
        for one in group:
            scales = np.array([(column.volts or 1e-6) * 1e6 for column in one.columns])
            signals[one.part] = replace(one, values=one.values * scales)
        note(f"The channels of {group[0].label} come in several units, and are now in microvolts.")
