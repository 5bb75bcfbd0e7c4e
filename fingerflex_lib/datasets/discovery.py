"""Finding the data files in a file, a folder or a zip."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath, PurePosixPath

from fingerflex_lib.datasets.formats import detect_format, explained
from fingerflex_lib.datasets.formats.base import MAX_FILES, Budget, FormatError
from fingerflex_lib.datasets.locations import CACHE_NAME
from fingerflex_lib.files import PathLike
from fingerflex_lib.progress import progress

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SUFFIXES = (".mat", ".npz", ".npy", ".pkl", ".pickle", *TEXT_SUFFIXES)
MAX_FOLDER_DEPTH = 4
Found = tuple[Path, str]  # where a file is, and what to call it in messages


@contextmanager
def data_files(path: PathLike, limit: int) -> Iterator[list[Found]]:
    """List the files at `path`. A zip of up to `limit` bytes is unpacked for the time being."""
    root = Path(path).expanduser()
    if root.is_dir():
        with explained(str(root)):
            found = [(file, str(file)) for file in files_in(root, SUFFIXES)]
        yield found
        return
    with explained(str(root)):
        is_zip = detect_format(root) == "zip"
    if not is_zip:
        yield [(root, str(root))]
        return
    with tempfile.TemporaryDirectory(prefix="fingerflex-") as scratch:
        with explained(str(root)):
            found = unpack(root, Path(scratch), limit)
        yield found


def files_in(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """List the files with these endings in a folder and those below it."""
    found = []
    for parent, folders, names in os.walk(folder):
        deep = len(Path(parent).relative_to(folder).parts) >= MAX_FOLDER_DEPTH
        folders[:] = [] if deep else sorted(name for name in folders if not _is_clutter(name))
        found += [Path(parent, name) for name in sorted(names) if _wanted(PurePath(name), suffixes)]
        _require_few(len(found))
    return found


def unpack(archive_path: Path, folder: Path, limit: int) -> list[Found]:
    """Copy a zip's data files into `folder`. Its own folder names are never used as paths."""
    found: list[Found] = []
    with zipfile.ZipFile(archive_path) as archive:
        named = [(PurePosixPath(m.filename.replace("\\", "/")), m) for m in archive.infolist()]
        members = [(name, m) for name, m in named if _wanted(name, SUFFIXES) and not m.is_dir()]
        _require_few(len(members))
        Budget(limit).charge(sum(member.file_size for _, member in members))
        for name, member in progress(members, f"Unpacking {archive_path.name}", unit="file"):
            if member.flag_bits & 1:
                raise FormatError("is protected by a password. Unpack it first.")
            target = folder / str(len(found)) / name.name.replace(":", "_")
            target.parent.mkdir()
            with archive.open(member) as source, target.open("wb") as copy:
                shutil.copyfileobj(source, copy)
            found.append((target, f"{archive_path}/{name}"))
    return found


def _is_clutter(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "__pycache__", CACHE_NAME)


def _wanted(name: PurePath, suffixes: tuple[str, ...]) -> bool:
    return name.suffix.lower() in suffixes and not any(map(_is_clutter, name.parts))


def _require_few(count: int) -> None:
    if count > MAX_FILES:
        raise FormatError(f"holds over {MAX_FILES:,} data files. Name the folder of one data set.")
