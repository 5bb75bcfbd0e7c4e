"""The way in to a course's ledger, upgraded and up to date, and the way to copy it safely."""

import getpass
import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.ledger import version_1
from fingerflex_lib.grading.ledger.inputs import take_inputs
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import FILE_NAME, Ledger, Transaction
from fingerflex_lib.scratch import TEMPORARY, scratch_folder, sweep


def open_ledger(course: Course) -> Ledger:
    """Open the ledger, making it if there is none. An older course is backed up and brought in."""
    ledger = Ledger(course)
    if course.facts["format"] > 1 and not ledger.path.exists() and ledger.files.folder.exists():
        raise InputError(f"{ledger.path} is missing. Restore it from a backup.")
    try:
        ledger.upgrade(partial(version_1.bring_in, ledger))
    except sqlite3.DatabaseError as error:
        raise InputError(
            f"The database in {course.private} cannot be opened ({error}). "
            "If the disk is not full, restore it from a backup."
        ) from None
    version_1.put_away(course)
    return ledger


def staff_name() -> str:
    """Name whoever is running a command."""
    with suppress(OSError, KeyError):
        return os.environ.get("FINGERFLEX_STAFF") or getpass.getuser()
    return "staff"


@contextmanager
def changing(ledger: Ledger, now: float | None = None) -> Iterator[Transaction]:
    """Start a command's change, after taking in any edits to the course's files."""
    try:
        with ledger.writing(ledger.course.rules(), staff_name(), "command", now) as change:
            take_inputs(ledger.course, change)
            yield change
    except sqlite3.OperationalError as error:
        raise InputError(f"{ledger.path} cannot be written ({error}). Nothing changed.") from None


def current_records(course: Course, now: float | None = None) -> Records:
    """Return the class as it stands at this moment, with any edits to the course's files."""
    with changing(open_ledger(course), now) as change:
        return change.records.at(change.now)


def back_up(course: Course, target: Path) -> None:
    """Copy the whole course to a new folder, safely even while the site runs."""
    if target.exists() or target.resolve().is_relative_to(course.folder):
        raise InputError(f"{target} exists, or is inside the course. Name a new folder elsewhere.")
    live = {course.private / name for name in (FILE_NAME, f"{FILE_NAME}-journal")}

    def skipped(folder: str, names: list[str]) -> list[str]:
        return [one for one in names if TEMPORARY.fullmatch(one) or Path(folder, one) in live]

    target.parent.mkdir(parents=True, exist_ok=True)
    with scratch_folder(course.private) as notice, scratch_folder(target.parent) as scratch:
        (notice / "backup").write_bytes(bytes(scratch.parent))  # for clear_leftovers
        # The database goes first, so that every file that it names is there to be copied.
        (copy := scratch / "course").joinpath("private").mkdir(parents=True)
        open_ledger(course).back_up(copy / "private" / FILE_NAME)
        shutil.copytree(course.folder, copy, ignore=skipped, dirs_exist_ok=True)
        copy.rename(target)


def clear_leftovers(course: Course) -> None:
    """Sweep every place where a command on this course may have been writing."""
    for notice in course.private.glob("*.scratch/backup"):
        with suppress(OSError):
            sweep(Path(notice.read_text("utf-8", "surrogateescape")))
    results = [course.results, *course.results.glob("*/")]
    private = [course.private / name for name in ("", "files", "incoming")]
    for folder in (Path(tempfile.gettempdir()), course.folder, *private, *results):
        sweep(folder)
