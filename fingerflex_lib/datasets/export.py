"""Writing subjects as the files that the course hands out."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from fingerflex_lib.datasets.cells import as_cell
from fingerflex_lib.datasets.entries import course_order, write_mat
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.names.vocabulary import SIMULATED_MARK, SUBJECTS_MARK, numbers_of
from fingerflex_lib.datasets.subject import Subject
from fingerflex_lib.errors import InputError
from fingerflex_lib.files import PathLike

COURSE_FILES = {
    "raw_training_data.mat": {"train_ecog": "train_ecog", "train_dg": "train_glove"},
    "leaderboard_data.mat": {"leaderboard_ecog": "test_ecog"},
    "leaderboard_labels.mat": {"leaderboard_dg": "test_glove"},
    "truetest_data.mat": {"truetest_data": "hidden_ecog"},
    "truetest_labels.mat": {"truetest_dg": "hidden_glove"},
}


def save_course_files(folder: PathLike, subjects: Sequence[Subject]) -> list[Path]:
    """Write subjects as the MATLAB files that the course hands out, with their labels.

    A file is written if every subject has its parts. Only practice data is ever overwritten.

    Parameters
    ----------
    folder : str or Path
        Where to write the files. `load` reads them back, with their rate and names.
    subjects : list of Subject
        All at the same sampling rate. Numbered ones keep their numbers, and go in that order.

    Examples
    --------
    >>> subject = ff.Subject("Ada", train_ecog=np.zeros((900, 8)), train_glove=np.zeros((900, 5)))
    >>> [path.name for path in ff.datasets.save_course_files("mine", [subject])]
    ['raw_training_data.mat']
    """
    if len({subject.fs for subject in subjects}) != 1:
        raise InputError("The course's files hold one or more subjects, at one sampling rate.")
    subjects = [subjects[i] for i in course_order([s.identity for s in subjects], len(subjects))]
    labels: dict[str, object] = {"fs": subjects[0].fs}
    numbers = numbers_of([s.identity for s in subjects])
    if numbers and not 1 < numbers[-1] == len(subjects):  # or else their places say the same
        labels[SUBJECTS_MARK] = np.array([f"Subject {number}" for number in numbers], dtype=object)
    if any(subject.simulated for subject in subjects):
        labels[SIMULATED_MARK] = 1
    files = {
        Path(folder, name).expanduser(): parts
        for name, parts in COURSE_FILES.items()
        if all(part in subject.parts for part in parts.values() for subject in subjects)
    }
    for path in files:
        if path.exists() and SIMULATED_MARK not in ArrayFile(path).names:
            raise InputError(f"{path} exists and is not practice data. Choose another folder.")
    for path, parts in files.items():
        cells = {name: as_cell([s.parts[part] for s in subjects]) for name, part in parts.items()}
        write_mat(path, cells | labels | _names(subjects, parts.values()))
    return list(files)


def _names(subjects: Sequence[Subject], parts: Iterable[str]) -> dict[str, object]:
    """Give the columns' names for these parts, as one cell a subject, if any subject has them."""
    found: dict[str, object] = {}
    for part in parts:
        kind = "channel_names" if part.endswith("ecog") else "target_names"
        if any(names := [getattr(subject, kind) or () for subject in subjects]):
            found[kind] = as_cell([np.array(list(one), dtype=object) for one in names])
    return found
