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


def _kind_of(name: str) -> str:
    """A list of events has starts and onsets too, but not of a signal."""
    if (fact := fact_of(name)) in ("start", "lag", "times"):
        is_ours = meaning_in(name, SIGNAL_WORDS) or re.search("(?i)delay|lag|sync", leaf_of(name))
        return "timing" if is_ours else ""
    return "bads" if fact == "bads" else ""


def _glove_files(sources: list[Source]) -> list[ArrayFile]:
    files = {one.path: one.label for one in sources if one.path.suffix.lower() in (".mat", ".npz")}
    with_ecog = {one.path for one in sources if one.part.endswith("ecog")}
    return [ArrayFile(path, label) for path, label in files.items() if path not in with_ecog]


def _in_variables(files: list[ArrayFile]) -> Iterator[tuple[str, Path, str]]:
    for file in files:
        for name in file.names:
            if not (kind := _kind_of(file.path.stem if file.format == "npy" else name)):
                continue
            value = file.read(name)
            is_many = kind == "timing" and fact_of(name) != "times" and value.size > 1
            if value.size and not is_many and (kind == "bads" or as_number(value) != 0):
                yield kind, file.path, f"{name} in {file.label}"


def _in_texts(found: list[Found], sources: list[Source]) -> Iterator[tuple[str, Path, str]]:
    used = {source.path for source in sources}
    has_bids = any(path.suffix.lower() in CLINICAL for path in used)  # whose tables are applied
    for path, label in found:
        is_text = path.suffix.lower() in SETTINGS + TEXT_SUFFIXES and path not in used
        if not is_text or (has_bids and path.name.endswith(BIDS_TABLES)):
            continue
        text = first_bytes(path).decode("latin-1")
        names = _keys(text) if path.suffix.lower() == ".json" else _cells(text, path.stem)
        if path.suffix.lower() in SETTINGS and "glove" in words_of(path.stem):
            names = [f"glove {one}" for one in names if fact_of(one) in ("start", "lag")]
        # A task has delays too, and a trial may be bad.
        for name in (one for one in names if re.search("(?i)chan|bads|glove|ecog|sync", one)):
            if _kind_of(name) and "onset" not in name.lower():
                yield _kind_of(name), path, f"{name} in {label}"
        kind = "timing" if "sync" in words_of(path.stem) else _kind_of(path.stem)
        if kind and any(map(_is_something, re.findall(r"[\w.]+", text))):
            yield kind, path, label


def _keys(text: str) -> list[str]:
    """List the keys, at any depth, that hold something other than a count of bad channels."""
    pairs: list[tuple[str, Any]] = []
    with suppress(ValueError, RecursionError):
        json.loads(text, object_pairs_hook=pairs.extend)  # which turns each object into None
    return [k for k, v in pairs if v and (isinstance(v, list | str) or _kind_of(k) != "bads")]


def _cells(text: str, stem: str) -> list[str]:
    """List the headings with something under them, and the first cells of rows of two."""
    lines = text.replace('"', "").splitlines()
    rows = [re.split(r"\s*[,;:=\t]\s*", line.strip()) for line in lines]
    lists = [*zip_longest(*rows, fillvalue=""), *(row for row in rows if len(row) == 2)]
    names = [one[0] for one in lists if any(map(_is_something, one[1:]))]
    is_marked = "bad" in map(str.lower, chain(names, *rows[1:]))
    return names + ["bad channels"] * bool(is_marked and re.search("(?i)chan|elec", stem))


def _is_something(cell: str) -> bool:
    return cell.lower().strip("0.") not in ("", "false", "no", "none", "n/a")
