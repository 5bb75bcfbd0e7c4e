"""Reading a lesson's one source, NN_topic.py, and taking out what is not for students."""

import copy
import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Any

from fingerflex_lib.errors import InputError

Notebook = Any  # nbformat's NotebookNode, which a cell is too
# After "BEGIN SOLUTION: some words", students get those words as a comment, in place of the stub.
SOLUTION = re.compile(
    r"^( *)# BEGIN SOLUTION(?:: ([^\n]+))?\n.*?^ *# END SOLUTION$", re.MULTILINE | re.DOTALL
)
MODEL_ANSWER = re.compile(
    r"\n*^[# ]*BEGIN SOLUTION\n(.*?)^[# ]*END SOLUTION$", re.MULTILINE | re.DOTALL
)
MARKER = re.compile(r"(BEGIN|END) SOLUTION|(?im:^[# ]*(begin|end)[ _]+solution\b)")
STUB = "raise NotImplementedError  # replace this line with your code"
CLASH = "**Two versions of the cell above.**"  # opens the cell in which an update quotes the other
METADATA = {
    "jupytext": {
        "formats": "ipynb,py:percent",
        "notebook_metadata_filter": "-jupytext.text_representation.jupytext_version",
    },
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
}


class SourceError(InputError):
    """A fault that stands `place` lines below this text of the source, or at that function."""

    def __init__(self, message: str, text: str, place: int | Callable[..., Any] = 0) -> None:
        super().__init__(message)
        self.text, self.place = text, place


@contextmanager
def locating(path: Path) -> Iterator[None]:
    """Give each fault of this source its file and its line."""
    try:
        yield
    except SourceError as error:
        files = [one for one in (path, path.parent / "mistakes" / path.name) if one.exists()]
        wanted = [line.strip() for line in error.text.split("\n")]
        places = [(*_best_line(file, wanted), file) for file in files]
        agreeing, line, file = max(places, key=lambda one: one[0])
        below = error.place if isinstance(error.place, int) else 0
        where = f"{file}, line {line + below}" if agreeing and error.text else path
        raise InputError(f"{where}: {error}") from None


def _best_line(file: Path, wanted: list[str]) -> tuple[int, int]:
    """Return how many lines agree with `wanted` at most, and where they begin."""
    lines = file.read_text("utf-8-sig").split("\n")

    def agreeing(start: int) -> int:
        return len([*takewhile(bool, map(str.__contains__, lines[start:], wanted))])

    start = max(range(len(lines)), key=agreeing)
    return agreeing(start), start + 1


def sources_in(folder: Path, *, are_edited: bool = False) -> list[Path]:
    """List the lessons' scripts. If they `are_edited` by hand, no other file may be meant."""
    if not (found := sorted(folder.glob("[0-9][0-9]_*.py"))):
        advice = (
            "Each is a file such as 03_a.py" if are_edited else "Run this in the kit's checkout"
        )
        raise InputError(f"{folder.resolve()} has no lesson. {advice}.")
    for first, second in pairwise(found):
        if first.name[:2] == second.name[:2]:
            raise InputError(f"{first} and {second.name} have one number. Give each its own.")
    for path in sorted(folder.glob("[0-9]*")) if are_edited else ():
        if path.suffix in (".py", ".ipynb") and not re.match(r"\d\d_[^.]+$", path.stem):
            raise InputError(f"{path} needs a name such as 03_windows{path.suffix}.")
        if path.suffix == ".ipynb" and _is_ahead(path):
            raise InputError(
                f"{path} has text that its script, which is the source, lacks. Delete it, "
                f"or bring the script up to it with: jupytext --to py:percent {path.name}"
            )
    return found


def _is_ahead(notebook: Path) -> bool:
    import jupytext

    if not (script := notebook.with_suffix(".py")).exists():
        return True
    if notebook.stat().st_mtime <= script.stat().st_mtime:
        return False
    ours, theirs = (jupytext.read(one).cells for one in (script, notebook))
    return [one.source.strip() for one in ours] != [one.source.strip() for one in theirs]


def read_utf8(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(f"{path} is not UTF-8 text. Save it again as UTF-8.") from None


def read_lesson(path: Path) -> Notebook:
    """Read a lesson's script as a notebook with the course's metadata and steady cell ids."""
    import jupytext

    notebook = jupytext.reads(read_utf8(path), "py:percent")
    notebook.metadata = copy.deepcopy(METADATA)
    with locating(path):
        for cell in notebook.cells:
            if written := cell.metadata.get("incorrectly_encoded_metadata"):
                said = 'Write a cell\'s settings as in: tags=["author"], or question="why" points=3'
                raise SourceError(said, written)
            if has_unpaired_marker(cell):
                said = "BEGIN SOLUTION and END SOLUTION do not pair up in this cell, in capitals."
                is_text = cell.cell_type != "code" and "question" not in cell.metadata
                unasked = 'A text with a solution needs question="a_name" on its first line.'
                raise SourceError(unasked if is_text else said, cell.source)
    return with_steady_ids(notebook)


def has_unpaired_marker(cell: Notebook) -> bool:
    """An answer with a damaged marker would not be recognised, and so would be published."""
    if cell.cell_type != "code" and "question" not in cell.metadata:
        return bool(MARKER.search(cell.source))
    block = SOLUTION if cell.cell_type == "code" else MODEL_ANSWER
    is_nested = any(one[0].count("BEGIN SOLUTION") > 1 for one in block.finditer(cell.source))
    return is_nested or bool(MARKER.search(block.sub("", cell.source)))


def with_steady_ids(notebook: Notebook) -> Notebook:
    """An id follows the cell's first line, so it survives most edits and all reordering."""
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        opening = cell.source.partition("\n")[0]
        seen[opening] += 1
        cell.id = hashlib.sha256(f"{opening}{seen[opening]}".encode()).hexdigest()[:10]
    return notebook


def cell_hashes(cells: list[Notebook]) -> list[str]:
    """Hash each cell's kind, then its name (its first function, or first line), then its text."""
    found = []
    for cell in cells:
        name, *_ = re.findall(r"(?m)^def \w+", cell.source) or cell.source.split("\n")
        parts = (hashlib.sha256(one.encode()).hexdigest()[:8] for one in (name, cell.source))
        found.append(cell.cell_type[0] + "".join(parts))
    return found


def has_tag(cell: Notebook, tag: str) -> bool:
    return tag in cell.metadata.get("tags", ())


def without_author_cells(lesson: Notebook) -> Notebook:
    """Return a copy as a student who solved everything would have it."""
    notebook = copy.deepcopy(lesson)
    notebook.cells = [cell for cell in notebook.cells if not has_tag(cell, "author")]
    return notebook


def with_stubs(lesson: Notebook) -> Notebook:
    """Return a copy with a stub in place of each solution, and without the author's cells."""
    notebook = without_author_cells(lesson)
    for cell in notebook.cells:
        is_code = cell.cell_type == "code"
        cell.source = stubbed(cell.source) if is_code else MODEL_ANSWER.sub("", cell.source)
    return notebook


def stubbed(source: str) -> str:
    return SOLUTION.sub(lambda block: block[1] + (f"# {block[2]}" if block[2] else STUB), source)


def as_pair(notebook: Notebook) -> dict[str, str]:
    """Return the text of each file of a pair, by its suffix.

    The script is made from the notebook as it is stored, which is how JupyterLab compares the two.
    """
    import jupytext

    stored = jupytext.writes(notebook, "ipynb").rstrip("\n") + "\n"
    return {".ipynb": stored, ".py": jupytext.writes(jupytext.reads(stored, "ipynb"), "py:percent")}
