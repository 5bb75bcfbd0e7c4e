"""Judging by their values which channels are no electrodes."""

import numpy as np

from fingerflex_lib.arrays import Array, z_scores
from fingerflex_lib.datasets.names.columns import MARKED_BAD, Choice, doubtful
from fingerflex_lib.datasets.names.vocabulary import FINGERS
from fingerflex_lib.datasets.reading.signals import COURSE, LAB, Signal
from fingerflex_lib.datasets.subject import default_targets
from fingerflex_lib.errors import InputError, listed, note

MIN_SAMPLES_TO_JUDGE, MAX_TRIGGER_LEVELS, MAX_TRIGGER_CHANGES = 100, 32, 0.2
# No electrode's raw voltage follows a movement as closely as even the lower of these.
SUSPECT_R, COPY_R = 0.95, 0.99


def screened(ecog: Signal, glove: Signal | None, choice: Choice) -> Signal:
    """Leave out the named channels that are plainly no electrodes, and refuse other suspects.

    Unnamed ones are never dropped unasked: those after them would shift, in this file alone.
    """
    family, keys = ecog.source.family, ecog.keys
    sure = {keys[i]: MARKED_BAD for i, one in enumerate(ecog.columns) if one.fault == MARKED_BAD}
    unsure = dict.fromkeys(doubtful(ecog.names or ()), "named unlike the other electrodes")
    if ecog.part == "train_ecog" and len(ecog.values) >= MIN_SAMPLES_TO_JUDGE:
        # A published recording's dead electrode may step like a trigger.
        odd = _impostors(ecog.values) if ecog.names or family == LAB else {}
        sure |= {keys[place]: why for place, why in odd.items() if len(odd) < len(keys)}
        targets = glove.names or default_targets(len(glove.columns)) if glove else ()
        for place, target, r in _copies(ecog.values, glove.values) if glove else ():
            if r >= COPY_R:
                sure[keys[place]] = f"a copy of the target {targets[target]}"
            else:
                unsure[keys[place]] = f"nearly a copy of the target {targets[target]}"
    sure, unsure = ({k: why for k, why in s.items() if not choice.wants(k)} for s in (sure, unsure))
    if ecog.names and len(sure) < len(keys):
        ecog = ecog.without(sure)
    suspects = {key: why for key, why in (unsure | sure).items() if key in ecog.keys}
    # A model takes only the channels that it names.
    if suspects and not (ecog.names and choice.expected and choice.expected.channels):
        message = (
            f"In {ecog.label}, these channels could spoil the result, or give the answer away: "
            f"{listed([f'{key} ({why})' for key, why in suspects.items()])}. Leave them out with "
            f"exclude (--exclude {','.join(suspects)}), or confirm them with keep (--keep)."
        )
        if family != COURSE:  # whose channels were chosen when the course was made
            raise InputError(message)
        note(message)
    return ecog


def _impostors(ecog: Array) -> dict[int, str]:
    # The first rows clear nearly every electrode, which spares reading all of it.
    suspects = [place for place, head in enumerate(ecog[:500].T) if _resemblance(head, 1)]
    return {place: why for place in suspects if (why := _resemblance(ecog[:, place], 2))}


def _resemblance(column: Array, min_levels: int) -> str | None:
    if (column[1:] > column[:-1]).all():
        return "it rises like a clock"
    is_steady = np.mean(column[1:] != column[:-1]) < MAX_TRIGGER_CHANGES
    if is_steady and min_levels <= len(np.unique(column)) <= MAX_TRIGGER_LEVELS:
        return "it steps like a trigger"
    return None


def _copies(ecog: Array, glove: Array) -> list[tuple[int, int, float]]:
    """Give each suspect channel, its target and |r|. A sample of the rows clears all the others."""

    def likeness(first: Array, second: Array) -> Array:
        return np.asarray(abs(z_scores(first).T @ z_scores(second)) / len(first))

    every = 1 + len(ecog) // 1000
    sampled = likeness(ecog[::every], glove[::every])
    pairs = [(i, int(row.argmax())) for i, row in enumerate(sampled) if row.max() >= SUSPECT_R]
    found = [(i, j, likeness(ecog[:, [i]], glove[:, [j]]).item()) for i, j in pairs]
    return [one for one in found if one[2] >= SUSPECT_R]


def require_no_clock(glove: Signal) -> None:
    """Refuse unnamed targets whose first column is their time."""
    is_known = glove.names or len(glove.columns) == len(FINGERS) or len(glove.values) <= 50
    if not is_known and (np.diff(glove.values[:, 0]) > 0).all():
        raise InputError(
            f"Column 1 of {glove.label} rises like a clock. If it is one, name it time. "
            "If it is a target, name every column with targets (--targets)."
        )
