"""`load`: subjects from a file, a folder or a zip."""

from collections.abc import Collection
from pathlib import Path

from fingerflex_lib.datasets.assembly import assemble
from fingerflex_lib.datasets.discovery import TEXT_SUFFIXES, Found, data_files, files_in
from fingerflex_lib.datasets.families import COURSE, FAMILIES, Piece, names_a_recording, recognise
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_DATA_SET_BYTES
from fingerflex_lib.datasets.formats.text import open_text
from fingerflex_lib.datasets.locations import data_folder
from fingerflex_lib.datasets.practice import simulate
from fingerflex_lib.datasets.segments import course_split
from fingerflex_lib.datasets.subject import PARTS, Subject
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.files import PathLike

EXPECTED = (
    "A recording has variables such as train_data or train_ecog, with train_dg; or ecog and glove. "
    "A CSV needs columns named thumb, index, middle, ring and little beside its channels, or a "
    "name such as train_ecog.csv or train_glove.csv."
)


class NoRecordingError(InputError):
    """The files are readable, but none of them is a recording."""


class MissingPartError(InputError):
    """The recording lacks the parts that were asked for. `held` lists those that it has."""

    def __init__(self, message: str, held: Collection[str] = ()) -> None:
        super().__init__(message)
        self.held = held


def load(
    path: PathLike,
    *,
    fs: float | None = None,
    year: int | None = None,
    parts: Collection[str] | None = None,
) -> list[Subject]:
    """Read the subjects in a file, a folder or a zip, recognising each file by its contents.

    Parameters
    ----------
    path : a file, a folder or a zip
    fs : float, optional
        The sampling rate in Hz, for files that do not state it.
    year : int, optional
        Cut the competition's recordings as the course did that year (see `course_split`).
    parts : names such as "test_ecog", optional
        Read only these, to save time and memory.
    """
    if fs is not None and not 0 < fs < float("inf"):
        raise InputError(f"fs must be a positive number of samples a second, but is {fs}.")
    if parts is not None and not set(parts) <= set(PARTS):
        raise InputError(f"parts must be a list drawn from {', '.join(PARTS)}, but is {parts!r}.")
    with data_files(path, MAX_DATA_SET_BYTES) as found:
        pieces = _one_data_set(_find_pieces(path, found))
        if parts is not None and year is None:
            pieces = _only(pieces, parts, path)
        subjects = assemble(pieces, fs)
    return subjects if year is None else [course_split(subject, year) for subject in subjects]


def default_subjects(parts: Collection[str] | None = None) -> list[Subject]:
    """Load the recordings in the data folder, or simulate practice data if there are none."""
    folder = data_folder()
    for place in [folder, *files_in(folder, (".zip",))] if folder.is_dir() else []:
        try:
            return load(place, parts=parts)
        except NoRecordingError:
            continue
    return simulate(parts=parts)


def _find_pieces(path: PathLike, found: list[Found]) -> list[Piece]:
    alone = [file for file, _ in found] == [Path(path).expanduser()]
    files = [ArrayFile(file, label) for file, label in found if alone or _is_candidate(file)]
    pieces = [piece for file in files for piece in recognise(file)]
    if pieces:
        return pieces
    if alone and {"predicted_dg", "eval_dg"} & set(files[0].names):
        raise NoRecordingError(f"{path} holds predictions, not a recording or its true labels.")
    if alone and files[0].format != "table":
        names = ", ".join(files[0].names[:8]) or "no variables"
        raise NoRecordingError(f"{path} holds {names}, which is not a recording. {EXPECTED}")
    zips = files_in(Path(path), (".zip",)) if Path(path).is_dir() else []
    remedy = f"Name the zip itself: {zips[0]}" if zips else EXPECTED
    raise NoRecordingError(f"{path} holds no recording. {remedy}")


def _is_candidate(file: Path) -> bool:
    """Pass over the notes, rosters and saved models that share a folder with recordings."""
    is_text = file.suffix.lower() in TEXT_SUFFIXES
    if names_a_recording(file.stem) and file.suffix.lower() != ".txt":
        return True
    if file.suffix.lower() in (".pkl", ".pickle"):
        with file.open("rb") as stream:
            start = stream.read(4096)
        return "data" in file.stem.lower() or b"ecog" in start or b"glove" in start
    if not is_text:
        return True
    with open_text(file) as text:
        sample = text.read(2**16).lower()
    mostly_digits = sum(map(str.isdigit, sample)) > sum(map(str.isalpha, sample))
    return mostly_digits and ("thumb" in sample or names_a_recording(file.stem))


def _one_data_set(pieces: list[Piece]) -> list[Piece]:
    """Choose between data sets that share a folder, and say what was left out."""

    def preference(family: str) -> tuple[bool, bool, int]:
        parts = {piece.part for piece in pieces if piece.family == family}
        # A class's leaderboard scores only its own data, so a download must not displace that.
        is_a_class = family == COURSE and "test_ecog" in parts and "test_glove" not in parts
        return "train_glove" not in parts, not is_a_class, FAMILIES.index(family)

    family = min({piece.family for piece in pieces}, key=preference)
    chosen = [piece for piece in pieces if piece.family == family]
    if family == COURSE:
        # The course hands out its training data up to three times; the raw file has every channel.
        copies = {piece.file for piece in chosen if piece.part == "train_ecog" and not piece.owner}
        ranked = sorted(
            copies, key=lambda f: ("part1" in f.path.name, f.format == "pickle", f.label)
        )
        spare = [file for file in ranked[1:] if "part1" in file.path.name]
        chosen = [piece for piece in chosen if piece.file not in spare]
    if left_out := sorted({piece.file.label for piece in pieces if piece not in chosen}):
        more = f" and {len(left_out) - 3} more" if len(left_out) > 3 else ""
        note(
            f"There are several data sets here. The one with {chosen[0].file.label} is used; "
            f"left out: {', '.join(left_out[:3])}{more}. Load those by their own path."
        )
    return chosen


def _only(pieces: list[Piece], parts: Collection[str], path: PathLike) -> list[Piece]:
    wanted = [piece for piece in pieces if piece.part in parts]
    if not wanted:
        held = [part for part in PARTS if any(piece.part == part for piece in pieces)]
        raise MissingPartError(
            f"{path} holds {', '.join(held)}, but no {' or '.join(parts)}. Name the file or folder "
            "with that part. (The competition's test labels are in files of their own.)",
            held,
        )
    return wanted
