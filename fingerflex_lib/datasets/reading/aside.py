"""Files that hold no signal, but state something of the signals beside them."""

import re
from dataclasses import dataclass

from fingerflex_lib.datasets.finding.files import Found
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.names.columns import Choice
from fingerflex_lib.datasets.names.vocabulary import meaning_in
from fingerflex_lib.datasets.reading.stated import ABOUT, as_number, fact_of, leaf_of
from fingerflex_lib.errors import InputError


@dataclass(frozen=True)
class Aside:
    """A file of variables, and why it is no recording."""

    file: ArrayFile
    reason: str


def require_nothing_lost(unused: list[Found], asides: list[Aside], choice: Choice) -> None:
    """Refuse bad channels or a shift that stand apart. Nothing says which signal they are of."""
    stated = [(one.file, name) for one in asides for name in one.file.names if fact_of(name)]
    bads = [label for path, label in unused if fact_of(path.stem) == "bads"]
    bads += [f"{n} in {f.label}" for f, n in stated if fact_of(n) == "bads" and f.read(n).size]
    if bads and not (choice.exclude or choice.keep):
        raise InputError(
            f"{bads[0]} is not in the ECoG's own file, so it is not applied. Store it there as "
            "bad_channels, or choose the channels with exclude (--exclude) or keep (--keep)."
        )
    for file, name in stated if choice.glove_start is None else ():
        if _is_timing(file, name):
            raise InputError(
                f"{name} in {file.label} is not in a signal's own file, so it is not applied. "
                "Move it there, or pass glove_start (--glove-start): the seconds by which the "
                "glove starts later."
            )


def _is_timing(file: ArrayFile, name: str) -> bool:
    """A list of events has onsets too, but many, and often of no signal."""
    if not (meaning_in(name, ABOUT) or re.search("(?i)delay|lag|sync", leaf_of(name))):
        return False
    if fact_of(name) == "times":
        return True
    return fact_of(name) in ("start", "lag") and bool(as_number(file.read(name)))
