"""Joining two versions of a lesson, cell by cell. Of their origin, only hashes are needed."""

from collections.abc import Iterator
from difflib import SequenceMatcher

from nbformat.v4 import new_markdown_cell

from fingerflex_lib.teaching.authoring.sources import CLASH, Notebook, cell_hashes, has_tag

TEXT, NAME, KIND = 17, 9, 1  # two hashes that agree this far are of cells with the same ...
QUOTED = CLASH + " That one is in use. {}:\n\n````{}\n{}\n````"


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
