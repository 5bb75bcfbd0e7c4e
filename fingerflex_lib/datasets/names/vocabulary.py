"""The words from which people build the names of files, variables and columns."""

import re
from collections.abc import Sequence

from fingerflex_lib.arrays import Array

FINGERS = ("thumb", "index", "middle", "ring", "little")
SEGMENT_WORDS = {"train": "train", "training": "train", "hidden": "hidden", "truetest": "hidden"}
SEGMENT_WORDS |= {"test": "test", "testing": "test", "leaderboard": "test"}
SIGNAL_WORDS = {"ecog": "ecog", "glove": "glove", "dg": "glove", "dataglove": "glove"}
SECONDS_BY_UNIT = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("ms", "msec", "millis", "milliseconds"), 1e-3),
    **dict.fromkeys(("us", "\N{GREEK SMALL LETTER MU}s", "usec", "micros", "microseconds"), 1e-6),
    **dict.fromkeys(("ns", "nanoseconds"), 1e-9),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
    **dict.fromkeys(("day", "days"), 86_400.0),
}
VOLTS_BY_UNIT = {"v": 1.0, "mv": 1e-3, "uv": 1e-6, "\N{GREEK SMALL LETTER MU}v": 1e-6, "nv": 1e-9}
HERTZ_BY_UNIT = {"hz": 1.0, "khz": 1e3}
RATE_NAME = re.compile(
    r"fs|sr|sf|srate|sfreq|fsamp(le)?|rate|samp(le|ling)?(rate|freq|frequency)|samplesper"
)
SUBJECT = re.compile(r"(?<![a-z])(?:sub|subj|subject|patient)[ _-]?(\d{1,3})(?!\d)", re.IGNORECASE)
FILE_SIGNAL_WORDS = SIGNAL_WORDS | {"labels": "glove"}
FILLER_WORDS = {"comp", "testlabels", "fingerflex", "data", "raw", "ieeg"}
FILLER_WORDS |= {*SEGMENT_WORDS, *FILE_SIGNAL_WORDS}
PORTAL_PARTS = {"1": "train_ecog", "2": "train_glove", "3": "test_ecog"}
SIMULATED_MARK = "fingerflex_simulated"
# The names of the columns and of the subjects, where known. The course's grader ignores these.
TARGETS_MARK, SUBJECTS_MARK = "fingerflex_targets", "fingerflex_subjects"
PART_BY_VARIABLE = {
    **dict.fromkeys(("train_data", "train_ecog"), "train_ecog"),
    **dict.fromkeys(("train_dg", "train_glove"), "train_glove"),
    **dict.fromkeys(("test_data", "test_ecog", "leaderboard_ecog"), "test_ecog"),
    **dict.fromkeys(("test_dg", "test_glove", "leaderboard_dg"), "test_glove"),
    **dict.fromkeys(("truetest_data", "hidden_ecog"), "hidden_ecog"),
    **dict.fromkeys(("truetest_dg", "hidden_glove"), "hidden_glove"),
    "train_cue": "train_cue",
}


def words_of(name: str) -> list[str]:
    """Split a name into words and numbers, in lower case.

    >>> words_of("rawECoG_sampleRate2 (kHz)")
    ['raw', 'ecog', 'sample', 'rate', '2', 'khz']
    """
    name = name.replace("ECoG", " ecog ").replace("kHz", " khz ")
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def without_units(words: list[str]) -> str:
    """Join a name's words, other than those that only give its unit."""
    return "".join(w for w in words if w not in (*SECONDS_BY_UNIT, *HERTZ_BY_UNIT, "in"))


def unit_of(name: str, units: dict[str, float]) -> float:
    """Return the size of the unit that a name mentions, or else 1."""
    return next((units[word] for word in reversed(words_of(name)) if word in units), 1.0)


def meaning_in(name: str, meanings: dict[str, str]) -> str | None:
    """Return the meaning of the last word of `name` that has one."""
    return next((meanings[word] for word in reversed(words_of(name)) if word in meanings), None)


def subject_number(stem: str) -> int | None:
    """Find the 2 in sub2_comp, Subject 2 or patient_02."""
    match = SUBJECT.search(stem)
    return int(match[1]) if match else None


def numbers_of(names: Sequence[str]) -> list[int]:
    """Return the subjects' numbers if each has one of its own, and otherwise none."""
    numbers = [number for name in names if (number := subject_number(name))]
    return numbers if len(set(numbers)) == len(names) else []


def said_by_stem(stem: str) -> tuple[int | str, str | None, str | None]:
    """Read the owner, the segment and the signal in a file's name.

    >>> said_by_stem("sub2_test_glove"), said_by_stem("Ada_raw")
    ((2, 'test', 'glove'), ('Ada', None, None))
    """
    words = re.findall(r"[^\W_]+", stem)
    owner = subject_number(stem) or "_".join(w for w in words if w.lower() not in FILLER_WORDS)
    segment = next(filter(None, (SEGMENT_WORDS.get(word.lower()) for word in words)), None)
    signals = (FILE_SIGNAL_WORDS.get(word.lower()) for word in reversed(words))
    return owner, segment, next(filter(None, signals), None)


def portal_part(name: str) -> tuple[str, int] | None:
    """Give the part and the subject of a data set of the IEEG portal."""
    if match := re.search(r"i521_sub(\d)_(training|leaderboard|testing)_(ecog|dg)", name.lower()):
        return f"{SEGMENT_WORDS[match[2]]}_{SIGNAL_WORDS[match[3]]}", int(match[1])
    match = re.search(r"i521_a001([234])_d00([123])", name.lower())
    return (PORTAL_PARTS[match[2]], int(match[1]) - 1) if match else None


def name_key(name: str) -> str:
    """Reduce a channel's name, so that "G1 (uV)" and "g1" compare equal, but not T3 and T'3."""
    return re.sub(r"[(\[]\W*.?v\W*[)\]]|[\s\u200b\ufeff]", "", name.casefold())


def texts_in(value: Array) -> list[str] | None:
    """Return the strings in an array or a cell, or None if it holds anything else."""
    if value.dtype.kind in "US":
        return [(t.decode("latin-1") if isinstance(t, bytes) else t).strip() for t in value.flat]
    if value.dtype != object:
        return None
    cells = [texts_in(item) if item.size else [""] for item in value.flat]
    return None if None in cells else [text for cell in cells for text in cell or ()]
