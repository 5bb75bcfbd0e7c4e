"""Copying a whole course."""

import shutil
import tempfile
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.ledger.opening import open_ledger
from fingerflex_lib.grading.ledger.store import FILE_NAME


def back_up(course: Course, target: Path) -> None:
    """Copy the whole course to a new folder, safely even while the site runs."""
    if target.exists() or target.resolve().is_relative_to(course.folder):
        raise InputError(f"{target} exists, or is inside the course. Name a new folder elsewhere.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        # The database goes first, so that every file that it names is there to be copied.
        (copy := Path(scratch, "course")).joinpath("private").mkdir(parents=True)
        open_ledger(course).back_up(copy / "private" / FILE_NAME)
        skipped = shutil.ignore_patterns(f"{FILE_NAME}*", "incoming", ".*.part", "fingerflex-*")
        shutil.copytree(course.folder, copy, ignore=skipped, dirs_exist_ok=True)
        copy.rename(target)
