"""Telling what kind of hand-in a folder holds."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.notebooks import code_cells
from fingerflex_lib.teaching.exercises import BY_LESSON

Kind = Literal["python", "notebook", "octave", "lessons", "predictions"]
LESSON_12_OUTPUTS = ("output/hand_in", "output/example_hand_in")
NOT_PREDICTIONS = ("raw_training_data", "leaderboard_data", "truetest_data")


@dataclass(frozen=True)
class Form:
    """The kind, and the file to start from. Only lessons and predictions may have several."""

    kind: Kind
    files: tuple[Path, ...]


def lesson_of(cells: list[str]) -> int | None:
    """Find which lesson a notebook is, from the names of the functions in it."""
    defined = set(re.findall(r"^def (\w+)", "\n".join(cells), re.MULTILINE))
    counts = Counter({n: len(defined & {e.name for e in group}) for n, group in BY_LESSON.items()})
    ((lesson, count),) = counts.most_common(1)
    return lesson if count else None


def detect_form(folder: Path) -> Form:
    """Look through the nested folders for a program, or else lessons, or else predictions."""
    files = list(regular_files(folder))
    # A whole folder of lessons also holds the hand-in that lesson 12 writes.
    outputs = {p.parent / out for p in files if p.suffix == ".ipynb" for out in LESSON_12_OUTPUTS}
    if any(path.parent in outputs and path.parent.name == "hand_in" for path in files):
        note("output/hand_in is not run when it comes among lessons. Hand in its zip on its own.")
    files = [path for path in files if path.parent not in outputs]

    def having(*suffixes: str) -> list[Path]:
        return [path for path in files if path.suffix.lower() in suffixes]

    if named := [path for path in having(".py") if path.stem.lower() == "make_predictions"]:
        return _one("python", named, folder)
    if scripts := [
        p for p in having(".m") if re.search(rb"(?m)^\s*function.*\bmake_predictions\b", _start(p))
    ]:
        return _one("octave", scripts, folder)
    notebooks = {path: code_cells(path) for path in having(".ipynb")}
    if finals := [path for path, cells in notebooks.items() if "truetest_data" in "".join(cells)]:
        return _one("notebook", finals, folder)
    scripts = [path for path in having(".py") if not path.with_suffix(".ipynb").exists()]
    if renamed := [
        path
        for path in scripts
        if re.search(rb"(?m)^(\xef\xbb\xbf)?def make_predictions\b", _start(path))
    ]:
        return _one("python", renamed, folder)
    if lessons := [path for path, cells in notebooks.items() if lesson_of(cells) is not None]:
        return Form("lessons", tuple(lessons))
    arrays = [path for path in having(".mat", ".npz", ".npy") if path.stem not in NOT_PREDICTIONS]
    if arrays and not having(".py", ".ipynb", ".m"):
        return Form("predictions", tuple(arrays))
    found = ", ".join(path.name for path in files[:6]) or "no ordinary files"
    raise InputError(
        f"It holds {found}, but nothing to grade. "
        "Hand in make_predictions.py or make_predictions.m "
        "with its model, a notebook that reads truetest_data.mat, a lesson notebook, or a .mat "
        "file of predictions on its own."
    )


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(2**20)


def _one(kind: Kind, candidates: list[Path], folder: Path) -> Form:
    """A copy in a subfolder is probably an old one. Two at the same depth are a real doubt."""
    depth = min(len(path.parts) for path in candidates)
    top = [path for path in candidates if len(path.parts) == depth]
    if len(top) > 1 and len({path.read_bytes() for path in top}) > 1:
        names = " and ".join(path.relative_to(folder).as_posix() for path in top)
        raise InputError(f"It holds {names}, and it is unclear which to run. Keep only one.")
    return Form(kind, (top[0],))
