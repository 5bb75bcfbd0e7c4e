"""`load`: find the files, read each, and join them into subjects."""

import math
import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike as OsPath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fingerflex_lib.datasets.finding.files import data_files, files_in, likely_recordings
from fingerflex_lib.datasets.formats import CLINICAL
from fingerflex_lib.datasets.formats.base import MAX_DATA_SET_BYTES
from fingerflex_lib.datasets.joining.subjects import join
from fingerflex_lib.datasets.names.columns import Choice
from fingerflex_lib.datasets.reading import column_sources, open_files
from fingerflex_lib.datasets.reading.aside import require_nothing_lost
from fingerflex_lib.datasets.reading.clinical import Recording
from fingerflex_lib.datasets.reading.signals import COURSE, FAMILIES, LAB, Source
from fingerflex_lib.datasets.reading.variables import EXPECTED
from fingerflex_lib.datasets.segments import course_split
from fingerflex_lib.datasets.subject import PARTS, Subject
from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.files import PathLike

if TYPE_CHECKING:
    from mne.io import BaseRaw


class NoRecordingError(InputError):
    """The files are readable, but none of them is a recording."""


class MissingPartError(InputError):
    """The recording lacks the parts that were asked for. `held` lists those that it has.

    It is `whole` if no name in it gives a segment, so that it is for training only by default.
    """

    def __init__(self, message: str, held: Collection[str] = (), whole: bool = False) -> None:
        super().__init__(message)
        self.held, self.whole = held, whole


def load(
    path: "PathLike | BaseRaw",
    *,
    fs: float | None = None,
    year: int | None = None,
    parts: Collection[str] | None = None,
    targets: Sequence[str] | None = None,
    exclude: Sequence[str | int] | None = None,
    keep: Sequence[str | int] | None = None,
    glove_start: float | None = None,
) -> list[Subject]:
    """Read the recordings in a file, a folder, a zip or an `mne.io.Raw`.

    It reads the competition's, the course's, Miller's and Neuromatch's files, and your own:
    MATLAB, NumPy or CSV; and with MNE installed, EDF, FIF, BrainVision and EEGLAB. Channels are
    matched by name between segments, and the glove is brought onto the ECoG's samples. Whatever
    is left out is reported as a `FingerflexWarning`. What is unclear raises an `InputError`.

    Parameters
    ----------
    path : str, Path or mne.io.Raw
        What to read. A recording is the training segment, unless its name says otherwise.
    fs : float, optional
        The ECoG's sampling rate in Hz, for files of your own that do not state it.
    year : int, optional
        Cut the competition's recordings as the course did that year (see `course_split`).
    parts : list of str, optional
        Keep only these, such as ["test_ecog"], to save time and memory.
    targets : list of str, optional
        The columns or channels to decode. By default, those named after fingers or a glove.
    exclude : list of str or int, optional
        Channels to leave out, by name; or by number, from 1, where they have no names.
    keep : list of str or int, optional
        Channels to use although they are marked bad, or look like a trigger or another sensor.
    glove_start : float, optional
        The seconds from the ECoG's first sample to the glove's, in place of what the files say.

    Returns
    -------
    list of Subject
        One for each person, even if there is only one.

    Examples
    --------
    >>> ecog, glove = np.random.default_rng(0).normal(size=(2, 2000, 2))
    >>> np.savez("ada.npz", ecog=ecog, glove=glove, fs=500, target_names=["x", "y"])
    >>> (subject,) = ff.load("ada.npz")
    >>> subject.fs, subject.train_ecog.shape, subject.targets
    (500.0, (2000, 2), ('x', 'y'))
    """
    choice = Choice(_names(targets), _names(exclude), _names(keep), None, fs, glove_start)
    return load_chosen(path, choice, year, parts)


def _names(given: Sequence[str | int] | None) -> tuple[str, ...]:
    names = [given] if isinstance(given, str | int) else () if given is None else given
    return tuple(dict.fromkeys(map(str, names)))


def load_chosen(
    path: "PathLike | BaseRaw", choice: Choice, year: int | None, parts: Collection[str] | None
) -> list[Subject]:
    """Do as `load` does, with all that the user or their model says of the files in `choice`."""
    if choice.fs is not None and not 0 < choice.fs < math.inf:
        raise InputError(f"fs must be a positive number of samples a second, but is {choice.fs}.")
    if not math.isfinite(choice.glove_start or 0):
        raise InputError(f"glove_start must be a number of seconds, but is {choice.glove_start}.")
    if parts is not None and not set(parts) <= set(PARTS):
        raise InputError(f"parts must be a list drawn from {', '.join(PARTS)}, but is {parts!r}.")
    with sources_at(path, choice) as found:
        sources = one_data_set(found)
        if parts is not None and year is None:
            return _only(parts, sources, choice, str(path))
        subjects = join(sources, choice)
    for subject in subjects if sources[0].path.suffix.lower() in ("", *CLINICAL) else ():
        if list(subject.parts) == ["train_ecog"]:
            note(f"{subject.name} has no targets. Name their channels with targets (--targets).")
    return subjects if year is None else [course_split(subject, year) for subject in subjects]


@contextmanager
def sources_at(path: "PathLike | BaseRaw", choice: Choice) -> Iterator[list[Source]]:
    """Find and open the recordings at a path. A zip's can be read until the block ends."""
    if not isinstance(path, str | OsPath):
        if "mne" not in sys.modules or not isinstance(path, sys.modules["mne"].io.BaseRaw):
            raise InputError(
                f"load takes a path or a continuous mne.io.Raw, and not a {type(path).__name__}. "
                "Trials (Epochs) cannot be used. For arrays, make a Subject."
            )
        yield column_sources(Recording(Path("raw"), choice, path), "The Raw")
        return
    with data_files(path, MAX_DATA_SET_BYTES) as found:
        alone = [file for file, _ in found] == [root := Path(path).expanduser()]
        sources, asides = open_files(found if alone else likely_recordings(found, choice), choice)
        # A published layout is whole as it is, and a model knows its own channels.
        if {source.family for source in sources} == {LAB} and not choice.expected:
            require_nothing_lost(found, sources, asides, choice)
        if sources:
            yield sources
            return
    if asides and len(found) == 1:
        raise NoRecordingError(asides[0].reason)
    zips = files_in(root, (".zip",)) if root.is_dir() else []
    remedy = f"Name the zip itself: {zips[0]}" if zips else EXPECTED
    raise NoRecordingError(f"{path} holds no recording. {remedy}")


def one_data_set(sources: list[Source]) -> list[Source]:
    """Choose between data sets that share a folder, and say what was left out."""

    def preference(family: str) -> tuple[bool, bool, int]:
        parts = {source.part for source in sources if source.family == family}
        # A class's leaderboard scores only its own data, so a download must not displace that.
        is_a_class = family == COURSE and "test_ecog" in parts and "test_glove" not in parts
        return "train_glove" not in parts, not is_a_class, FAMILIES.index(family)

    family = min({source.family for source in sources}, key=preference)
    chosen = [source for source in sources if source.family == family]
    # The course hands out its training data up to three times; the raw file has every channel.
    copies = {s.path for s in chosen if (s.family, s.part, s.owner) == (COURSE, "train_ecog", "")}
    spare = sorted(copies, key=lambda path: ("part1" in path.name, path.suffix != ".mat", path))[1:]
    chosen = [one for one in chosen if one.path not in spare or "part1" not in one.path.name]
    if left_out := sorted({source.label for source in sources if source not in chosen}):
        note(
            f"There are several data sets here. The one with {chosen[0].label} is used; "
            f"left out: {listed(left_out, 3)}. Load those by their own path."
        )
    return chosen


def _only(
    parts: Collection[str], sources: list[Source], choice: Choice, label: str
) -> list[Subject]:
    """A part that is fitted to another must come out the same on its own, so both are read."""
    held, needed = {source.part for source in sources}, sources
    if is_free := choice.glove_start is None and all(source.stands_alone for source in sources):
        needed = [source for source in sources if source.part in parts]
    subjects = join(needed, choice, all("glove" in part for part in parts)) if needed else []
    held = held if is_free else {part for subject in subjects for part in subject.parts}
    if not held & set(parts):
        found = [part for part in PARTS if part in held]
        raise MissingPartError(
            f"{label} holds {', '.join(found)}, but no {' or '.join(parts)}. Name the file or "
            "folder with that part. (The competition's test labels are in files of their own.)",
            found,
            whole=all(source.is_whole for source in sources),
        )
    unwanted: dict[str, Any] = dict.fromkeys({*PARTS, "train_cue"} - set(parts))
    return [replace(s, **unwanted) for s in subjects if set(s.parts) & set(parts)]
