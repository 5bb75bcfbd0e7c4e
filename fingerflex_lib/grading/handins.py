"""Finding the hand-ins in a download, and unpacking each one safely."""

import hashlib
import os
import re
import shutil
import stat
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import IO

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.rules import Rules, name_key
from fingerflex_lib.grading.sheets import read_sheet

# Canvas writes NAME[_LATE]_USER_UPLOAD_FILE. A group's name may hold underscores and digits, as in
# team_1, so long numbers are looked for first. A link or a typed text has no upload number.
CANVAS_NAMES = [
    re.compile(rf"(?P<who>{who})(?P<late>_LATE)?_(?P<id>{number})_{rest}", re.IGNORECASE)
    for who, number, rest in (
        (".+?", r"\d{3,}", r"\d{3,}_(?P<file>.+)"),
        ("[^_]+", r"\d+", r"\d+_(?P<file>.+)"),
        (".+?", r"\d+", r"(?P<file>(link|text)\.html)"),
    )
]
CLUTTER = {"__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini", "venv"}
TIMES = "times.csv"
MAX_FILES = 5000


@dataclass(frozen=True)
class HandIn:
    """One team's files, each with the name that its author gave it."""

    name: str
    files: tuple[tuple[Path, str], ...]
    canvas_id: str = ""
    marked_late: bool = False
    time: float | None = None  # when it was handed in, where that is known
    site_team: str = ""

    @classmethod
    def at(cls, path: Path) -> "HandIn":
        """Take a single file, folder or zip as a hand-in."""
        for pattern in CANVAS_NAMES:
            if parts := pattern.fullmatch(path.name):
                return cls(parts["who"], ((path, parts["file"]),), parts["id"], bool(parts["late"]))
        return cls(path.name if path.is_dir() else path.stem, ((path, path.name),))


def find_hand_ins(folder: Path, rules: Rules) -> list[HandIn]:
    """List each folder, zip or file. Files that Canvas names for one person go together."""
    found: dict[str, HandIn] = {}
    for path in sorted(folder.iterdir()):
        if _is_clutter(path.name) or path.name == TIMES:
            continue
        new = HandIn.at(path)
        owner = f"{new.name}/{new.canvas_id}" if new.canvas_id else path.name
        if earlier := found.get(owner):
            new = replace(
                new,
                files=earlier.files + new.files,
                marked_late=new.marked_late or earlier.marked_late,
            )
        elif any(name_key(other.name) == name_key(new.name) for other in found.values()):
            new = replace(new, name=f"{new.name} ({new.canvas_id})" if new.canvas_id else path.name)
        found[owner] = new
    if not found:
        raise InputError(
            f"{folder} holds no hand-ins. Put one folder, zip or file for each team in it."
        )
    times = _read_times(folder / TIMES, rules, {name_key(one.name) for one in found.values()})
    return [replace(one, time=times.get(name_key(one.name))) for one in found.values()]


def _read_times(path: Path, rules: Rules, names: set[str]) -> dict[str, float]:
    # A file's own date is when it was downloaded, so it is never used.
    times = {}
    for line, row in (
        read_sheet(path, {"name": ("team",), "time": ()}, ["name", "time"]) if path.exists() else ()
    ):
        try:
            if name_key(row["name"]) not in names:
                raise ValueError(f"there is no hand-in called {row['name']!r}")
            times[name_key(row["name"])] = rules.moment(row["time"]).timestamp()
        except ValueError as error:
            raise InputError(f"{path}, line {line}: {error}.") from None
    return times


def fingerprint(hand_in: HandIn) -> str:
    """Return a hash of the files' names and contents."""
    digest = hashlib.sha256()
    for path, name in _plain_files(hand_in):
        with path.open("rb") as file:
            digest.update(os.fsencode(name) + hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()


class Unpacker:
    """Copies files into a folder, within a budget. No link or path leads outside it."""

    def __init__(self, folder: Path, megabytes: int) -> None:
        self.folder, self.megabytes = folder, megabytes
        self.n_bytes = self.n_files = 0

    def add_hand_in(self, hand_in: HandIn) -> None:
        """Copy a hand-in. A zip is opened, unless a program beside it may want it whole."""
        files = list(_plain_files(hand_in))
        has_program = any(path.suffix.lower() in (".py", ".ipynb", ".m") for path, _ in files)
        for path, name in files:
            if path.suffix.lower() == ".zip" and not has_program:
                self.add_zip(path)
                continue
            # Canvas renames a second upload of model.npz to model-1.npz, so both names are given.
            original = re.sub(r"-\d+(\.\w+)$", r"\1", name) if hand_in.canvas_id else name
            is_program = name.lower().endswith((".py", ".ipynb", ".m", ".mat"))
            for one in [original] if is_program and "pred" in name.lower() else {name, original}:
                with path.open("rb") as source:
                    self._add(source, one, path.stat().st_size)

    def add_zip(self, path: Path) -> None:
        """Unpack a zip."""
        try:
            with zipfile.ZipFile(path) as archive:
                for member in archive.infolist():
                    name = member.filename.replace("\\", "/")
                    if not name.endswith("/") and not stat.S_ISLNK(member.external_attr >> 16):
                        with archive.open(member) as source:
                            self._add(source, name, member.file_size)
        except InputError:
            raise
        except Exception as error:  # zipfile and its codecs raise many kinds
            raise InputError(
                f"{path.name} cannot be unpacked ({error}). Zip it again, with no password."
            ) from None

    def _add(self, source: IO[bytes], name: str, size: int) -> None:
        parts = PurePosixPath(name).parts
        if name.startswith("/") or ".." in parts or ":" in parts[0]:
            raise InputError(f"The path {name!r} leads outside the hand-in. Zip the folder itself.")
        if any(map(_is_clutter, parts)):
            return
        self.n_bytes, self.n_files = self.n_bytes + size, self.n_files + 1
        if self.n_bytes > self.megabytes * 2**20 or self.n_files > MAX_FILES or len(parts) > 20:
            raise InputError(
                f"It unpacks to over {self.megabytes:,} MB or {MAX_FILES:,} files, "
                "or is nested too "
                "deeply. Hand in only the program and its model, without the data."
            )
        target = self.folder.joinpath(*parts)
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("wb") as copy:
            shutil.copyfileobj(source, copy)


def regular_files(folder: Path) -> Iterator[Path]:
    """List the ordinary files below a folder, following no links."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not _is_clutter(name))
        for path in (Path(parent, name) for name in sorted(names) if not _is_clutter(name)):
            if stat.S_ISREG(path.lstat().st_mode):
                yield path


def _plain_files(hand_in: HandIn) -> Iterator[tuple[Path, str]]:
    for path, name in hand_in.files:
        if stat.S_ISDIR(mode := path.lstat().st_mode):
            yield from ((file, file.relative_to(path).as_posix()) for file in regular_files(path))
        elif stat.S_ISREG(mode):
            yield path, name


def _is_clutter(name: str) -> bool:
    return name.startswith(".") or name in CLUTTER
