"""Finding the data folder, and the files that may be recordings in a file, a folder or a zip."""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePath, PurePosixPath

from platformdirs import user_data_path

from fingerflex_lib.datasets.formats import CLINICAL, COMPANIONS, detect_format, explained
from fingerflex_lib.datasets.formats.archive import extract
from fingerflex_lib.datasets.formats.base import MAX_FILES, Budget, FormatError
from fingerflex_lib.datasets.formats.text import detect_encoding, first_bytes
from fingerflex_lib.datasets.names import vocabulary
from fingerflex_lib.datasets.names.columns import FINGER_WORDS, Choice
from fingerflex_lib.datasets.names.vocabulary import said_by_stem, words_of
from fingerflex_lib.files import PathLike

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SETTINGS = (".json", ".yaml", ".yml")  # no recording, but they may speak of one
SUFFIXES = (".mat", ".npz", ".npy", ".pkl", ".pickle", *TEXT_SUFFIXES, *CLINICAL, ".nwb", *SETTINGS)
BIDS_TABLES = ("_channels.tsv", "_electrodes.tsv", "_events.tsv")
MAX_FOLDER_DEPTH = 4
CACHE_NAME = "practice_cache"
Found = tuple[Path, str]  # where a file is, and what to call it in messages
FOLDER_TITLE = b"# Fingerflex data"


@contextmanager
def data_files(path: PathLike, limit: int) -> Iterator[list[Found]]:
    """List the files at `path`. A zip of up to `limit` bytes is unpacked for the time being."""
    root = Path(path).expanduser()
    with ExitStack() as unpacked:
        with explained(str(root)):
            found = [(root, str(root))]
            if root.is_dir():
                found = [(file, str(file)) for file in files_in(root, SUFFIXES)]
            elif detect_format(root) == "zip":
                scratch = unpacked.enter_context(tempfile.TemporaryDirectory(prefix="fingerflex-"))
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
    """Copy a zip's data files into `folder`. No name in it can lead out of that folder."""
    budget = Budget(limit)
    placed: dict[Path, str] = {}

    def place(member: str, size: int) -> Path | None:
        if not _wanted(name := PurePosixPath(member), (*SUFFIXES, *COMPANIONS)):
            return None
        _require_few(len(placed) + 1)
        budget.charge(size)
        # Folders are kept: a header names the files beside it, and BIDS has tables further up.
        parts = [*(part[:60] for part in name.parts[-1 - MAX_FOLDER_DEPTH : -1]), name.name]
        parts = [re.sub("[:/]", "_", part) for part in parts]  # ".." is clutter, and never wanted
        if (target := folder.joinpath("0", *parts)) in placed:
            target = folder.joinpath(str(len(placed)), *parts)
        placed[target] = f"{archive_path}/{name}"
        return target

    extract(archive_path, place, f"Unpacking {archive_path.name}")
    return [(file, label) for file, label in placed.items() if file.suffix.lower() in SUFFIXES]


def _is_clutter(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "__pycache__", CACHE_NAME)


def _wanted(name: PurePath, suffixes: tuple[str, ...]) -> bool:
    return name.suffix.lower() in suffixes and not any(map(_is_clutter, name.parts))


def _require_few(count: int) -> None:
    if count > MAX_FILES:
        raise FormatError(f"holds over {MAX_FILES:,} data files. Name the folder of one data set.")


def likely_recordings(found: list[Found], choice: Choice) -> list[Found]:
    """Pass over the notes, rosters and saved models that share a folder with recordings."""
    found = [one for one in found if not one[0].name.lower().endswith(BIDS_TABLES + SETTINGS)]
    likely = {file for file, _ in found if _is_likely(file, choice)}
    owners = {said_by_stem(file.stem)[0] for file in likely}
    for file, _ in found:  # such as test.csv, with no targets, beside train.csv
        owner, segment, _ = said_by_stem(file.stem)
        if segment and owner in owners and _numeric_sample(file):
            likely.add(file)
    return [one for one in found if one[0] in likely]


def _is_likely(file: Path, choice: Choice) -> bool:
    suffix, words = file.suffix.lower(), re.findall(r"[^\W_]+", file.stem.lower())
    is_named = bool(vocabulary.portal_part(file.stem) or vocabulary.SIGNAL_WORDS.keys() & words)
    if suffix in (".pkl", ".pickle"):
        says_so = re.search(b"ecog|glove", first_bytes(file)[:4096])
        return is_named or "data" in file.stem.lower() or bool(says_so)
    if suffix not in TEXT_SUFFIXES or (is_named and suffix != ".txt"):
        return True
    sample = _numeric_sample(file)
    fingers = set(words_of(sample)) & set(FINGER_WORDS) - {"index"}
    sought = (*choice.targets, *(choice.expected.channels if choice.expected else ()))
    named = fingers or any(name.lower() in sample.lower() for name in sought)
    numbered = re.search(r"\b(finger|glove|dg|flex)[ _]?\d", sample, re.IGNORECASE)
    return bool(sample and (named or numbered or is_named))


def _numeric_sample(file: Path) -> str:
    """Return the start of a text file if it is mostly numbers."""
    # A table in an unknown encoding is to be refused, and not passed over.
    start = first_bytes(file) if file.suffix.lower() in TEXT_SUFFIXES else b""
    sample = start.decode(detect_encoding(start) or "ascii", "ignore")
    return sample if sum(map(str.isdigit, sample)) > sum(map(str.isalpha, sample)) else ""


def data_folder() -> Path:
    """Return the folder in which downloads and practice data are kept.

    It is $FINGERFLEX_DATA if that is set; or else the kit's nearest `data` folder, at or above the
    working one; or else one in your home. It may not exist yet.

    Examples
    --------
    >>> recordings = sorted(ff.datasets.data_folder().glob("**/*.mat"))
    """
    if chosen := os.environ.get("FINGERFLEX_DATA"):
        return Path(chosen).expanduser()
    checkout = Path(__file__).resolve().parents[3]
    found = nearest_data_folder(Path.cwd()) or nearest_data_folder(checkout)
    return found or user_data_path("fingerflex", appauthor=False)


def nearest_data_folder(start: Path) -> Path | None:
    """Look for the kit's `data` folder in `start` and the folders above it."""
    return next((p / "data" for p in (start, *start.parents) if _is_ours(p / "data")), None)


def _is_ours(folder: Path) -> bool:
    # Many projects have a folder called data; the title of its README marks ours.
    try:
        return (folder / "README.md").read_bytes().startswith(FOLDER_TITLE)
    except OSError:
        return False
