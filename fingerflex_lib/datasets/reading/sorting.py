"""Sorting a matrix's columns into channels, targets, a clock and what is left out."""

from dataclasses import replace
from difflib import get_close_matches

import numpy as np

from fingerflex_lib.datasets.names import columns
from fingerflex_lib.datasets.names.columns import CHANNEL, STRANGER, TARGET, TIME, Choice
from fingerflex_lib.datasets.names.vocabulary import FINGERS, SIGNAL_WORDS, meaning_in, name_key
from fingerflex_lib.datasets.reading.signals import Signal, with_times
from fingerflex_lib.errors import InputError, listed


def sorted_signals(whole: Signal, choice: Choice) -> list[Signal]:
    """Return the ECoG with any glove that is among its columns, or else the glove."""
    if not (names := whole.names):
        return [_unnamed(whole, choice)]
    roles = (_in_a_glove if whole.kind == "glove" else _beside_electrodes)(whole, choice)
    channels, targets, times = (
        [place for place, role in enumerate(roles) if role == wanted]
        for wanted in (CHANNEL, TARGET, TIME)
    )
    if targets and choice.targets:
        targets = columns.places_of(choice.targets, names, whole.label, "targets")
    elif targets and not choice.expected:
        _require_clear_fingers([names[i] for i in targets], [names[i] for i in channels], whole)
    if not (channels if whole.kind == "ecog" else targets):
        reasons = "; ".join(f"{n}: {role}" for n, role in list(zip(names, roles, strict=True))[:9])
        raise InputError(
            f"{whole.label} has no column left for the {whole.kind} ({reasons}). "
            "Name those to use with keep (--keep) or targets (--targets)."
        )
    unused = [place for place, role in enumerate(roles) if role not in (CHANNEL, TARGET)]
    whole = replace(whole, left_out={names[i] or f"column {i + 1}": roles[i] for i in unused})
    for place in times[:1] if len(whole.values) else ():
        if flaw := whole.columns[place].flaw:
            raise InputError(f"{whole.label} has {flaw}, where a time is needed. Correct it.")
        whole = with_times(whole, whole.values[:, place], names[place])
    if whole.kind == "ecog" and targets:
        _require_one_clock(whole, times)
    if whole.kind == "glove" and whole.clock.start is None:
        _require_no_other_clock(whole, roles)
    signals = []
    if whole.kind == "ecog":
        signals.append(whole.picked(channels, columns.distinct([names[i] for i in channels])))
    if targets:
        order, arranged = columns.arrange_targets([names[place] for place in targets])
        glove = whole.picked([targets[place] for place in order], arranged)
        signals.append(replace(glove, part=whole.part.replace("ecog", "glove")))
    return signals


def _require_one_clock(whole: Signal, times: list[int]) -> None:
    """A row is one moment, so a time that is the glove's alone could not be honoured."""
    own = [place for place in times if meaning_in(whole.keys[place], SIGNAL_WORDS) == "glove"]
    if own and (whole.values[:, times] != whole.values[:, own[:1]]).any():
        raise InputError(
            f"{whole.label} has two clocks, {listed([whole.keys[place] for place in times])}. "
            "Save the glove with its own times as another table, with glove in its name."
        )


def _require_no_other_clock(glove: Signal, roles: list[str]) -> None:
    """Under a heading such as Zeit, the glove's times would be lost."""
    for name, role, column in zip(glove.keys, roles, glove.values.T, strict=True):
        steps = np.diff(column)
        if role == columns.SPARE and len(steps) > 50 and steps.min() > 0 and (steps != 1).any():
            raise InputError(
                f"{name} in {glove.label} rises like a clock. If it is one, name it time. "
                "If not, leave it out with exclude (--exclude)."
            )


def _unnamed(signal: Signal, choice: Choice) -> Signal:
    """Without names, the user can only count the channels, and name all of the targets."""
    if signal.kind == "ecog":
        return signal.without({n: columns.EXCLUDED for n in signal.keys if n in choice.exclude})
    if choice.targets and len(choice.targets) != len(signal.columns):
        raise InputError(
            f"{signal.label} has {len(signal.columns)} columns with no names, but "
            f"{len(choice.targets)} targets are named. Name every column in order, or store their "
            "names as target_names."
        )
    return signal.picked(*columns.arrange_targets(choice.targets)) if choice.targets else signal


def _beside_electrodes(whole: Signal, choice: Choice) -> list[str]:
    pairs = list(zip(whole.keys, columns.roles_of(whole.columns, choice), strict=True))
    out = columns.strangers([name for name, role in pairs if role == CHANNEL])
    return [STRANGER if name in out and not choice.wants(name) else role for name, role in pairs]


def _in_a_glove(whole: Signal, choice: Choice) -> list[str]:
    """Every signal is a target, unless the user or the five fingers say otherwise."""
    columns.places_of(choice.targets, whole.keys, whole.label, "targets")
    fingers = [columns.finger_of(name) for name in whole.keys]
    other = columns.SPARE if choice.targets or set(FINGERS) <= set(fingers) else TARGET
    roles = [other if role == CHANNEL else role for role in columns.roles_of(whole.columns, choice)]
    if TARGET not in roles:  # a lone "index" is the finger here, and not a row number
        roles = [other if finger else role for finger, role in zip(fingers, roles, strict=True)]
    return roles


def _require_clear_fingers(targets: list[str], channels: list[str], whole: Signal) -> None:
    """A misspelt finger would pass for an electrode, and give the answer away."""
    missing = [finger for finger in FINGERS if finger not in map(columns.finger_of, targets)]
    for name in channels:
        close = get_close_matches(name_key(name), missing, n=1, cutoff=0.75)
        if close or (len(missing) == 1 and name_key(name).isalpha() and len(name) > 3):
            raise InputError(
                f"{whole.label} has no column for the {(close or missing)[0]} finger, but has "
                f"{name!r}. Correct it; or, if it is an electrode, name the targets (--targets)."
            )
    if len(set(map(name_key, targets))) < len(targets):
        raise InputError(f"{whole.label} names a target twice: {listed(targets)}. Rename one.")
