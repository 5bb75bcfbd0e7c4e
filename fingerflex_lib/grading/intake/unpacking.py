"""Unpacking a hand-in safely."""

import filecmp
import re
import shutil
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path, PurePosixPath

from fingerflex_lib.datasets.formats.archive import extract
from fingerflex_lib.datasets.formats.base import FormatError
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.intake.canvas import original_names
from fingerflex_lib.grading.intake.hand_ins import (
    LITTER,
    HandIn,
    is_clutter,
    note_left_out,
    plain_files,
    regular_files,
)
from fingerflex_lib.grading.judgement import is_disk_full

MAX_FILES, MAX_DEPTH = 5000, 20
# Windows zips a name in its own language's code page, and does not say which that is.
CODE_PAGES = [f"cp{n}" for n in (720, 737, 775, 850, 852, 857, 862, 866, 874, 932, 936, 949, 950)]


class Unpacker:
    """Copies files into a folder, within a budget. No link or path leads outside it."""

    def __init__(self, folder: Path, megabytes: int, most_files: int = MAX_FILES) -> None:
        self.folder, self.megabytes, self.most_files = folder, megabytes, most_files
        self.n_bytes = self.n_files = 0
        self._renamed: dict[str, str] = {}
        self._taken, self._hidden = Counter[Path](), list[str]()

    def add_hand_in(self, hand_in: HandIn) -> None:
        """Copy a hand-in. A zip is opened, unless a program beside it may want it whole."""
        files = list(plain_files(hand_in))
        names = [name for _, name in files]
        originals = original_names(names) if hand_in.canvas_id else {}
        has_program = any(name.lower().endswith((".py", ".ipynb", ".m")) for name in names)
        for path, name in reversed(files):  # of two with one name, the last keeps it
            if name.lower().endswith(".zip") and not has_program:
                self.add_zip(path, name)
                continue
            if target := self._place(original := originals.get(name, name), path.stat().st_size):
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target)
                self._renamed[name] = original

    def open_zips(self, keep_folder: Callable[[str], bool] = bool) -> None:
        """Unpack each zip beside itself, replacing nothing. A damaged one is left shut.

        If all of a zip is in one folder, `keep_folder(its name)` says whether it stays there.
        """
        for path in list(regular_files(self.folder, ".zip")):
            with tempfile.TemporaryDirectory(dir=self.folder.parent) as scratch:
                inner = Unpacker(root := Path(scratch), self.megabytes, self.most_files)
                inner.n_bytes, inner.n_files = self.n_bytes, self.n_files
                try:
                    inner.add_zip(path)
                except InputError as error:
                    note(f"{path.name} was not opened. {error}")
                    continue
                self.n_bytes, self.n_files, top = inner.n_bytes, inner.n_files, [*root.iterdir()]
                if len(top) == 1 and top[0].is_dir() and not keep_folder(top[0].name):
                    root = top[0]
                for file in regular_files(root):
                    _move_in(file, path.parent / file.relative_to(root), path.name)

    def add_sent_names(self, words: str) -> None:
        """Offer each file under Canvas's name too, and as the program's `words` spell it.

        A lone model-1.npz may really be called so.
        """
        for name, original in self._renamed.items():
            if (self.folder / original).exists() and not (self.folder / name).exists():
                shutil.copyfile(self.folder / original, self.folder / name)
        for path in list(regular_files(self.folder)):
            parts = path.relative_to(self.folder).parts
            if not (target := self.folder.joinpath(*(_as_in(words, p) for p in parts))).exists():
                self.count(path.stat().st_size)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target)

    def drop_extra_endings(self, names: str) -> None:
        """A browser saves a.ipynb as a.ipynb.json, and Notepad saves a.py as a.py.txt."""
        for path in list(regular_files(self.folder)):
            is_extra = re.fullmatch(rf"(?i)({names})\.(json|txt)", path.name)
            if is_extra and not path.with_suffix("").exists():
                path.rename(path.with_suffix(""))

    def count(self, size: int, depth: int = 1) -> None:
        """Charge one more file to the budget."""
        self.n_bytes, self.n_files = self.n_bytes + size, self.n_files + 1
        too_many = self.n_files > self.most_files
        if self.n_bytes > self.megabytes * 2**20 or too_many or depth > MAX_DEPTH:
            raise InputError(
                f"It unpacks to over {self.megabytes:,} MB or {self.most_files:,} files, or is "
                "nested too deeply. Hand in only the program and its model, without the data."
            )

    def add_zip(self, path: Path, label: str = "") -> None:
        try:
            links = extract(path, self._place)
        except (InputError, MemoryError):
            raise
        except Exception as error:  # zipfile and its codecs raise many kinds
            if is_disk_full(error):
                raise  # a full disk is no fault of the zip's
            reason = "it is encrypted" if isinstance(error, FormatError) else error
            said = f"{label or path.name} cannot be unpacked ({reason})."
            raise InputError(f"{said} Zip it again, with no password.") from None
        note_left_out(sorted(self._hidden + links))
        self._hidden.clear()

    def _place(self, name: str, size: int) -> Path | None:
        """Charge a file to the budget and say where it goes. Clutter goes nowhere."""
        parts = PurePosixPath(name).parts
        if re.match("([A-Za-z]:)?/", name) or ".." in parts or Path(name).drive:
            raise InputError(f"The path {name!r} leads outside the hand-in. Zip the folder itself.")
        for depth, part in enumerate(parts, start=1):
            if is_clutter(part):
                self._hidden += [] if LITTER.fullmatch(part) else ["/".join(parts[:depth])]
                return None
        self.count(size, len(parts))
        self._taken[target := self.folder.joinpath(*parts)] += 1
        if (copies := self._taken[target]) > 1:
            target = target.with_stem(f"{target.stem}~{copies}")
            note(f"Several files are called {name}. An earlier one is kept as {target.name}.")
        return target


def _move_in(file: Path, target: Path, source: str) -> None:
    with suppress(FileExistsError, NotADirectoryError):
        target.parent.mkdir(parents=True, exist_ok=True)
        if not target.exists():
            file.replace(target)
    if file.exists() and not (target.is_file() and filecmp.cmp(file, target, shallow=False)):
        note(f"{file.name} in {source} is left out, since another file has its name.")


def _as_in(words: str, name: str) -> str:
    """Spell a name as the code does. A Mac also stores an accent apart from its letter."""
    if name.isascii():
        return name
    spellings = [name, *(unicodedata.normalize(form, name) for form in ("NFC", "NFD"))]
    for page in CODE_PAGES:
        with suppress(UnicodeError):
            spellings.append(name.encode("cp437").decode(page))
    return next((one for one in spellings if one in words), spellings[1])
