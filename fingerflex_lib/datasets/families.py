"""Recognising what each variable in a file is, and whose."""

import re
from dataclasses import dataclass

from fingerflex_lib.datasets.formats import ArrayFile

COMPETITION, COURSE, PORTAL, MILLER, LAB = "competition", "course", "portal", "Miller", "lab"
FAMILIES = (COMPETITION, COURSE, PORTAL, MILLER, LAB)  # the order of preference in a mixed folder

# A file is of the first layout whose telltale variables it has.
LAYOUTS: tuple[tuple[str, set[str], dict[str, str]], ...] = (
    (MILLER, {"data", "flex"}, {"data": "train_ecog", "flex": "train_glove", "cue": "train_cue"}),
    (COURSE, {"ecog", "data_glove"}, {"ecog": "train_ecog", "data_glove": "train_glove"}),
    (COURSE, {"train_ecog", "train_dg"}, {}),
    (COMPETITION, {"train_data"}, {}),
    (COMPETITION, {"test_data"}, {}),
    (COMPETITION, {"test_dg"}, {}),
    (COURSE, {"leaderboard_ecog"}, {}),
    (COURSE, {"leaderboard_dg"}, {}),
    (COURSE, {"truetest_data"}, {}),
    (COURSE, {"truetest_dg"}, {}),
)
PART_BY_VARIABLE = {
    "train_data": "train_ecog",
    "train_ecog": "train_ecog",
    "train_dg": "train_glove",
    "train_glove": "train_glove",
    "train_cue": "train_cue",
    "test_data": "test_ecog",
    "test_ecog": "test_ecog",
    "leaderboard_ecog": "test_ecog",
    "test_dg": "test_glove",
    "test_glove": "test_glove",
    "leaderboard_dg": "test_glove",
    "truetest_data": "hidden_ecog",
    "hidden_ecog": "hidden_ecog",
    "truetest_dg": "hidden_glove",
    "hidden_glove": "hidden_glove",
}
PORTAL_NAME = re.compile(r"i521_a001([234])_d00([123])", re.IGNORECASE)
PORTAL_PARTS = {"1": "train_ecog", "2": "train_glove", "3": "test_ecog"}
SEGMENT_WORDS = {"train": "train", "training": "train", "test": "test", "testing": "test"} | {
    "leaderboard": "test",
    "hidden": "hidden",
}
SIGNAL_WORDS = {"ecog": "ecog", "glove": "glove", "dg": "glove", "labels": "glove"}
FILLER_WORDS = {"comp", "testlabels", "fingerflex", "data", *SEGMENT_WORDS, *SIGNAL_WORDS}
RATE_NAMES = ("fs", "srate", "sfreq", "sampling_rate")
SIMULATED_MARK = "fingerflex_simulated"


@dataclass(frozen=True)
class Piece:
    """A variable that holds one part (such as "train_ecog") for one subject or for each."""

    file: ArrayFile
    variable: str
    family: str
    part: str
    owner: int | str  # a subject's number or name; "" if the file does not say


def recognise(file: ArrayFile) -> list[Piece]:
    """List the recordings in a file. The list is empty if it holds none."""
    names = {name.lower(): name for name in file.names}
    stem = file.path.stem
    if portal := _portal_pieces(file):
        return portal
    family, extra = next(
        ((family, extra) for family, telltales, extra in LAYOUTS if telltales <= set(names)),
        (LAB, _lab_parts(stem, list(names))),
    )
    parts = PART_BY_VARIABLE | extra
    owner = owner_of(stem) if family != COURSE or subject_number(stem) else ""
    return [Piece(file, names[n], family, parts[n], owner) for n in names if n in parts]


def subject_number(stem: str) -> int | None:
    """Find the 2 in sub2_comp, Subject 2 or patient_02."""
    match = re.search(r"(?<![a-z])(?:sub|subj|subject|patient)[ _-]?(\d{1,3})(?!\d)", stem.lower())
    return int(match[1]) if match else None


def owner_of(stem: str) -> int | str:
    """Say whose file this is: a number, or what remains of its name without words like "train"."""
    words = [word for word in _words(stem) if word.lower() not in FILLER_WORDS]
    return subject_number(stem) or "_".join(words)


def names_a_recording(stem: str) -> bool:
    """Say whether a file's name alone marks it as part of a recording."""
    words = {word.lower() for word in _words(stem)}
    return bool(PORTAL_NAME.search(stem) or words & {"ecog", "glove", "dg"})


def _words(stem: str) -> list[str]:
    return re.findall(r"[^\W_]+", stem)


def _signals(names: list[str]) -> list[str]:
    return [name for name in names if name.lower() not in (*RATE_NAMES, SIMULATED_MARK)]


def _portal_pieces(file: ArrayFile) -> list[Piece]:
    """The data set's name may be a variable's, or that of a file with one matrix in it."""
    matches = {name: PORTAL_NAME.search(name) for name in file.names}
    if not any(matches.values()) and len(_signals(file.names)) == 1:
        matches = {_signals(file.names)[0]: PORTAL_NAME.search(file.path.stem)}
    return [
        Piece(file, name, PORTAL, PORTAL_PARTS[match[2]], int(match[1]) - 1)
        for name, match in matches.items()
        if match
    ]


def _lab_parts(stem: str, names: list[str]) -> dict[str, str]:
    """A lab's file names its signals `ecog` and `glove`; its own name gives the segment."""
    words = [word.lower() for word in _words(stem)]
    segment = next((SEGMENT_WORDS[word] for word in words if word in SEGMENT_WORDS), "train")
    parts = {"ecog": f"{segment}_ecog", "glove": f"{segment}_glove"}
    signal = next((SIGNAL_WORDS[word] for word in reversed(words) if word in SIGNAL_WORDS), None)
    signals = _signals(names)
    if signal and len(signals) == 1 and signals[0] not in PART_BY_VARIABLE:
        parts.setdefault(signals[0], f"{segment}_{signal}")
    return parts
