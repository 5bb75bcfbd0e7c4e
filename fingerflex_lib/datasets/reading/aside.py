"""Files that hold no signal, but state something of the signals beside them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from fingerflex_lib.datasets.finding.files import BIDS_TABLES, Found
from fingerflex_lib.datasets.formats import CLINICAL, ArrayFile
from fingerflex_lib.datasets.formats.text import first_bytes
from fingerflex_lib.datasets.names.columns import Choice
from fingerflex_lib.datasets.names.vocabulary import (
    SIGNAL_WORDS,
    meaning_in,
    said_by_stem,
    subject_number,
)
from fingerflex_lib.datasets.reading.signals import Source
from fingerflex_lib.datasets.reading.stated import as_number, fact_of, leaf_of
from fingerflex_lib.errors import InputError, listed

REMEDIES = {
    "bads": "Store the names in the ECoG's file as bad_channels",
    "timing": "Store it in the glove's file as glove_start, the seconds by which that starts later",
}
ARGUMENTS = {
    "bads": "exclude (--exclude) or keep (--keep)",
    "timing": "glove_start (--glove-start)",
}


@dataclass(frozen=True)
class Aside:
    """A file of variables, and why it is no recording."""

    file: ArrayFile
    reason: str


def require_nothing_lost(
    found: list[Found], sources: list[Source], asides: list[Aside], choice: Choice
) -> None:
    """Refuse bad channels or a shift that stand apart. Nothing says which signal they are of."""
    stated = [*_in_variables(asides), *_in_texts(found, sources)]
    given = {"bads": choice.exclude or choice.keep, "timing": choice.glove_start is not None}
    for kind, remedy in REMEDIES.items():
        labels = {path: label for own, path, label in stated if own == kind}
        # An argument is for every subject and segment, so it cannot stand for several files.
        homes = {(p.parent, subject_number(p.stem), said_by_stem(p.stem)[1]) for p in labels}
        if len(homes) > 1 or (homes and not given[kind]):
            whose = "load one subject at a time, and " if len(homes) > 1 else ""
            raise InputError(
                f"{listed([*labels.values()], 3)} would not be applied, since no signal is in the "
                f"same file. {remedy}, and remove it from there. Or {whose}pass {ARGUMENTS[kind]}."
            )


def _kind_of(name: str) -> str:
    """A list of events has starts and onsets too, but not of a signal."""
    if (fact := fact_of(name)) in ("start", "lag", "times"):
        is_ours = meaning_in(name, SIGNAL_WORDS) or re.search("(?i)delay|lag|sync", leaf_of(name))
        return "timing" if is_ours else ""
    return "bads" if fact == "bads" else ""


def _in_variables(asides: list[Aside]) -> Iterator[tuple[str, Path, str]]:
    for file in (one.file for one in asides):
        for name in filter(_kind_of, file.names):
            kind, value = _kind_of(name), file.read(name)
            is_many = kind == "timing" and fact_of(name) != "times" and value.size > 1
            if value.size and not is_many and (kind == "bads" or as_number(value) != 0):
                yield kind, file.path, f"{name} in {file.label}"


def _in_texts(found: list[Found], sources: list[Source]) -> Iterator[tuple[str, Path, str]]:
    used = {source.path for source in sources}
    has_bids = any(path.suffix.lower() in CLINICAL for path in used)  # whose tables are applied
    for path, label in found:
        if path not in used and not (has_bids and path.name.endswith(BIDS_TABLES)):
            for name in filter(_kind_of, [path.stem, *sorted(_names_in(path))]):
                yield _kind_of(name), path, label if name == path.stem else f"{name} in {label}"


def _names_in(path: Path) -> set[str]:
    """List JSON's keys, or a table's words. A trial may be "bad" too, and have a "delay"."""
    if path.suffix.lower() not in (".json", ".csv", ".tsv"):
        return set()
    start = first_bytes(path).decode("latin-1")
    if path.suffix.lower() == ".json":
        return set(re.findall(r'"([\w ]{1,40})"\s*:', start))
    words = set(re.findall(r"\b[A-Za-z]\w{0,40}", start))
    is_about_them = re.search("(?i)chan|elec|sync", path.stem)
    return {one for one in words if is_about_them or re.search("(?i)chan|glove|ecog|sync", one)}
