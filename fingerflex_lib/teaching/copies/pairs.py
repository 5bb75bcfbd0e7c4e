"""A lesson's two files, and joining two versions of it cell by cell.

Contents say which file was edited, since times often mislead. Of an origin, only hashes are needed.
"""

import json
import os
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

import jupytext
from jupytext.combine import combine_inputs_with_outputs
from nbformat.v4 import new_markdown_cell

from fingerflex_lib.errors import InputError
from fingerflex_lib.files import write_bytes
from fingerflex_lib.teaching import catalogue, history
from fingerflex_lib.teaching.authoring.sources import (
    CLASH,
    METADATA,
    Notebook,
    as_pair,
    cell_hashes,
    has_tag,
    with_steady_ids,
)

SCRIPT = "py:percent"
# What the first release gave, whose notebooks do not say so themselves.
FIRST_RELEASE = json.loads(Path(__file__).with_name("first_release.json").read_bytes())
TEXT, NAME, KIND = 17, 9, 1  # two hashes that agree this far are of cells with the same ...
QUOTED = CLASH + " That one is in use. {}:\n\n````{}\n{}\n````"


class Pair:
    """Its record has hashes of the cells that were `given`, and on which the files `agreed`."""

    def __init__(self, path: Path) -> None:
        self.notebook, self.script = path.with_suffix(".ipynb"), path.with_suffix(".py")
        self.source = catalogue.NOTEBOOKS / self.notebook.name
        self.file = path.parent / ".fingerflex" / f"{path.stem}.json"
        self.record = catalogue.read_record(self.file) if self.file.exists() else {}

    def in_step(self) -> Notebook:
        """Give each file the other's edits, or restore it if it is missing. Return the lesson."""
        files = sorted(filter(Path.exists, (self.notebook, self.script)), key=os.path.getmtime)
        if not files:
            raise InputError(f"{self.notebook} links to a file that is not there.")
        older, lesson = self._read(files[0]), self._read(files[-1])
        # The likeliest origin: a stale tab or a download may have put back an earlier text.
        stated = lesson.metadata.get("fingerflex", {}).get("given", "")
        texts = stated, self.record.get("given", ""), FIRST_RELEASE.get(self.script.stem, "")
        cells = cell_hashes(lesson.cells)
        origin = max(texts, key=lambda text: len({*cells} & {*text.split()})).split()
        if len(files) == 1 or cell_hashes(older.cells) != cells:
            base, why = self.record.get("agreed", origin), f"This is from {files[0].name}"
            lesson.cells = join(base, lesson.cells, older.cells, why)
            self.write(lesson, origin)
        elif files[-1] == self.notebook:  # jupytext would refuse it, if only for its metadata
            os.utime(self.script, (self.notebook.stat().st_mtime,) * 2)
        self._remember(lesson, origin)
        return lesson

    def update(self, offered: str | None = None) -> bool:
        """Bring in the kit's text, or one `offered` in its place. Say whether it was new."""
        if offered and self.source.exists():  # so that the kit's older text does not come back
            self.record["passed_over"] = cell_hashes(jupytext.read(self.source).cells)
        new = jupytext.reads(offered or self.source.read_text("utf-8"), "ipynb")
        is_there = self.notebook.exists() or self.script.exists()
        lesson, text = self.in_step() if is_there else new, cell_hashes(new.cells)
        origin = self.record["given"].split() if is_there else []
        if text == origin or (not offered and text == self.record.get("passed_over")):
            return False
        lesson.cells = join(origin, lesson.cells, new.cells, "This is the lesson's new text")
        self.write(lesson, text)
        # The first cell has the date of its bundle, which is no news.
        own = {
            one for one, cell in zip(text, new.cells, strict=True) if not has_tag(cell, "install")
        }
        return len(text) != len(origin) or not own <= {*origin}

    def reset(self) -> None:
        self.write(new := jupytext.read(self.source), cell_hashes(new.cells))

    def write(self, lesson: Notebook, origin: list[str]) -> None:
        """Replace both files, once they are in the history."""
        lesson.nbformat_minor, lesson.metadata["jupytext"] = 5, METADATA["jupytext"]
        lesson.metadata["fingerflex"] = {"format": 1, "given": " ".join(origin)}
        for suffix, text in as_pair(with_steady_ids(lesson)).items():
            history.keep(path := self.notebook.with_suffix(suffix))
            write_bytes(path, text.encode())
        self._remember(lesson, origin)

    def _remember(self, lesson: Notebook, origin: list[str]) -> None:
        self.record |= {"format": 1, "given": " ".join(origin), "agreed": cell_hashes(lesson.cells)}
        write_bytes(self.file, json.dumps(self.record).encode())

    def _read(self, path: Path) -> Notebook:
        """Read the cells as they are after a trip through the script, with the stored outputs."""
        try:
            stored = jupytext.read(self.notebook if self.notebook.exists() else self.source)
            is_script = path == self.script
            text = path.read_text("utf-8-sig") if is_script else jupytext.writes(stored, SCRIPT)
            return combine_inputs_with_outputs(jupytext.reads(text, SCRIPT), stored)
        except Exception as error:  # those of JSON, YAML, nbformat and jupytext share no class
            raise InputError(f"{self.notebook} or its script cannot be read: {error}") from None


def join(base: list[str], mine: list[Notebook], other: list[Notebook], why: str) -> list[Notebook]:
    """Make both sides' changes to `base`. Where they clash, the other's is quoted after `why`."""
    ours, theirs = cell_hashes(mine), cell_hashes(other)
    if theirs in (base, ours):
        return mine
    came_from, went_to = _partners(ours, base), _partners(base, theirs)
    untouched = {place for old, place in went_to.items() if theirs[place] == base[old]}
    added = {one: place for place, one in enumerate(theirs) if place not in went_to.values()}
    slots = [[] if place in untouched else [cell] for place, cell in enumerate(other)]
    opening = last = list[Notebook]()  # a cell that only I have follows the one that it followed
    for row, cell in enumerate(mine):
        is_edited = row not in came_from or ours[row] != base[came_from[row]]
        if (place := went_to.get(came_from.get(row, -1), added.pop(ours[row], None))) is None:
            last += [cell] if is_edited else []
            continue
        last = slots[place]
        if place in untouched or theirs[place] == ours[row]:
            last[:] = [cell]
        elif is_edited and not has_tag(cell, "install"):  # which differs from class to class
            quoted = QUOTED.format(why, "python" if ours[row][0] == "c" else "", last[0].source)
            last[:] = [cell, new_markdown_cell(quoted)]  # type: ignore[no-untyped-call]
    return [cell for slot in (opening, *slots) for cell in slot]


def _partners(old: list[str], new: list[str]) -> dict[int, int]:
    """Say where each cell went. One with a name of its own is followed even if it was moved."""
    before, after = ([one[:NAME] for one in side] for side in (old, new))
    unique = (name for name in before if before.count(name) == after.count(name) == 1)
    named = {before.index(name): after.index(name) for name in unique}
    in_order = _aligned(old, new, range(len(old)), range(len(new)), TEXT, NAME, KIND)
    return {row: place for row, place in in_order if place not in named.values()} | named


def _aligned(
    old: list[str], new: list[str], rows: range, places: range, width: int, *looser: int
) -> Iterator[tuple[int, int]]:
    sides = [old[row][:width] for row in rows], [new[place][:width] for place in places]
    for change, a, b, c, d in SequenceMatcher(None, *sides, autojunk=False).get_opcodes():
        if change == "equal":
            yield from zip(rows[a:b], places[c:d], strict=True)
        elif looser:
            yield from _aligned(old, new, rows[a:b], places[c:d], *looser)
