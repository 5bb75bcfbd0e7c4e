"""Files that hold no signal, but state something of the signals beside them."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, zip_longest
from pathlib import Path
from typing import Any

from fingerflex_lib.datasets.finding.files import BIDS_TABLES, SETTINGS, TEXT_SUFFIXES, Found
from fingerflex_lib.datasets.formats import CLINICAL, ArrayFile
from fingerflex_lib.datasets.formats.text import first_bytes
from fingerflex_lib.datasets.names.columns import Choice
from fingerflex_lib.datasets.names.vocabulary import (
    SIGNAL_WORDS,
    meaning_in,
    said_by_stem,
    subject_number,
    words_of,
)
from fingerflex_lib.datasets.reading.signals import Source
from fingerflex_lib.datasets.reading.stated import as_number, fact_of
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
    stated = [*_in_variables([one.file for one in asides]), *_in_texts(found, sources)]
    stated += [one for one in _in_variables(_glove_files(sources)) if one[0] == "bads"]
    given = {"bads": choice.exclude or choice.keep, "timing": choice.glove_start is not None}
    for kind, remedy in REMEDIES.items():
        labels = {path: label for own, path, label in stated if own == kind}
        # An argument is for every subject and segment, so it cannot stand for several files.
        homes = {(p.parent, subject_number(p.stem), said_by_stem(p.stem)[1]) for p in labels}
        if len(homes) > 1 or (homes and not given[kind]):
            whose = "load one subject at a time, and " if len(homes) > 1 else ""
            raise InputError(
                f"{listed([*labels.values()], 3)} would not be applied from there. {remedy}, and "
                f"remove it here. Or {whose}pass {ARGUMENTS[kind]}. If it is about something else, "
                "move its file out of the folder."
            )


def _kind_of(name: str, file: Path) -> str:
    """A task has onsets and delays too, and a trial may be bad. So a name must say more."""
    fact, is_sync = fact_of(name), "sync" in f"{name} {file.stem}".lower()
    if fact in ("start", "lag", "times"):
        is_ours = meaning_in(name, SIGNAL_WORDS) and not re.search("(?i)onset|offset", name)
        return "timing" if is_ours or (is_sync and fact == "lag") else ""
    return "bads" if fact == "bads" and re.search("(?i)ch|elec|bads", name) else ""


def _glove_files(sources: list[Source]) -> list[ArrayFile]:
    files = {one.path: one.label for one in sources if one.path.suffix.lower() in (".mat", ".npz")}
    with_ecog = {one.path for one in sources if one.part.endswith("ecog")}
    others = files.keys() - with_ecog if with_ecog else ()  # labels alone have no channels
    return [ArrayFile(path, files[path]) for path in sorted(others)]


def _in_variables(files: list[ArrayFile]) -> Iterator[tuple[str, Path, str]]:
    for file in files:
        for name in file.names:
            if not (kind := _kind_of(file.path.stem if file.format == "npy" else name, file.path)):
                continue
            value = file.read(name)
            is_many = kind == "timing" and fact_of(name) != "times" and value.size > 1
            if value.size and not is_many and (kind == "bads" or as_number(value) != 0):
                yield kind, file.path, f"{name} in {file.label}"


def _in_texts(found: list[Found], sources: list[Source]) -> Iterator[tuple[str, Path, str]]:
    used = {source.path for source in sources}
    has_bids = any(path.suffix.lower() in CLINICAL for path in used)  # whose tables are applied
    for path, label in found:
        suffix, words = path.suffix.lower(), words_of(path.stem)
        is_applied = path in used or (has_bids and path.name.endswith(BIDS_TABLES))
        if is_applied or suffix not in SETTINGS + TEXT_SUFFIXES:
            continue
        text = re.sub(r"(?m)^\s*#.*", "", first_bytes(path).decode("latin-1"))
        names = _keys(text) if suffix == ".json" else _cells(text, path.stem)
        if suffix in SETTINGS and "glove" in words:
            names = [f"glove {one}" for one in names if fact_of(one) in ("start", "lag")]
        for name in names:
            if kind := _kind_of(name, path):
                yield kind, path, f"{name} in {label}"
        kind = "timing" if "sync" in words else _kind_of(path.stem, path)
        if kind and _is_something(text):
            yield kind, path, label


def _keys(text: str) -> list[str]:
    """List the keys, at any depth, that hold something other than a count of bad channels."""
    pairs: list[tuple[str, Any]] = []
    with suppress(ValueError, RecursionError):
        json.loads(text, object_pairs_hook=pairs.extend)  # which turns each object into None
    filled = ((k, v) for k, v in pairs if v and (isinstance(v, list) or _is_something(str(v))))
    return [k for k, v in filled if isinstance(v, list | str) or fact_of(k) != "bads"]


def _cells(text: str, stem: str) -> list[str]:
    """List the headings with something under them, and the first cells of rows of two."""
    lines = text.replace('"', "").splitlines()
    rows = [re.split(r"\s*[,;:=\t]\s*", line.strip()) for line in lines]
    lists = [*zip_longest(*rows, fillvalue=""), *(row for row in rows if len(row) == 2)]
    names = [one[0] for one in lists if any(map(_is_something, one[1:]))]
    is_marked = "bad" in map(str.lower, chain(names, *rows[1:]))
    return names + ["bad channels"] * bool(is_marked and re.search("(?i)chan|elec", stem))


def _is_something(text: str) -> bool:
    """A time has a digit, and so has a channel. People write "none" in too many ways to list."""
    return bool(re.search(r"(?i)[1-9]|^(true|yes|x)$", text))
