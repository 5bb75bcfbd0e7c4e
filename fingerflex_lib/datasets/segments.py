"""Cutting a recording into training, leaderboard and hidden segments."""

from dataclasses import replace
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.names.vocabulary import FINGERS
from fingerflex_lib.datasets.subject import COURSE_FS, PARTS, Subject
from fingerflex_lib.errors import InputError

RECORDING_SECONDS = 600.0
# Start and end in seconds. The hidden segments, and 2016's training segment, are unconfirmed.
CUTS = {
    2016: {"train": (0.0, 310.0), "test": (310.5, 458.0), "hidden": (458.0, RECORDING_SECONDS)},
    2019: {"train": (149.0, 449.0), "test": (0.5, 148.0), "hidden": (449.0, RECORDING_SECONDS)},
}


def course_split(subject: Subject, year: int = 2019) -> Subject:
    """Cut the competition's 600 s as the course did in 2016, or as it has from 2019 on.

    Without the competition's test labels, a segment that reaches past 400 s has no glove.

    Parameters
    ----------
    subject : Subject
        One of the competition's, whose training and test ECoG together last 600 s.
    year : int
        2016 trains on 0-310 s and tests on 310.5-458 s. 2019 and later train on 149-449 s and
        test on 0.5-148 s. The hidden segment is the rest, after both.

    Examples
    --------
    >>> ecog, glove = np.ones((6000, 8)), np.ones((6000, 5))
    >>> whole = ff.Subject("Ada", 10.0, train_ecog=ecog, train_glove=glove)
    >>> len(ff.course_split(whole, 2019).test_ecog) / whole.fs
    147.5
    """
    if year != 2016 and year < 2019:
        raise InputError(f"year must be 2016, or 2019 or later, but is {year}.")
    ecog, glove = _joined(subject, "ecog"), _joined(subject, "glove")
    seconds = len(ecog) / subject.fs
    if seconds != RECORDING_SECONDS:
        raise InputError(
            f"{subject.name} lasts {seconds:g} s, but the course's segments are cut from the "
            f"competition's {RECORDING_SECONDS:g} s. Load those files, or omit the year."
        )
    split = _cut(subject, ecog, glove, min(year, 2019))
    if split.train_glove is None:
        raise InputError(
            f"The training segment of {year} reaches into the competition's test set, and "
            f"{subject.name} has no labels there. Put the testlabels files beside the recordings."
        )
    return replace(split, truth=None)


def course_segments(subject: Subject) -> Subject:
    """Return the subject with all three segments, cutting its labelled data if it lacks any."""
    if subject.fs != COURSE_FS:
        raise InputError(
            f"{subject.name} is at {subject.fs:g} Hz. Resample it: a course runs at 1000 Hz."
        )
    if subject.targets != FINGERS:
        raise InputError(
            f"{subject.name}'s targets are {', '.join(subject.targets)}, but a course is marked on "
            f"five fingers: {', '.join(FINGERS)}. Use recordings of a whole hand."
        )
    if len(subject.parts) == len(PARTS):
        return subject
    glove = _joined(subject, "glove")
    return _cut(subject, _joined(subject, "ecog")[: len(glove)], glove, 2019)


def _cut(subject: Subject, ecog: Array, glove: Array, year: int) -> Subject:
    """Cut in that year's proportions. A segment that runs past the glove's end has none."""
    parts: dict[str, Any] = {"train_cue": None, "is_held_out": False}
    scale = len(ecog) / subject.fs / RECORDING_SECONDS
    for segment, bounds in CUTS[year].items():
        span = slice(*(round(time * scale * subject.fs) for time in bounds))
        parts[f"{segment}_ecog"] = ecog[span]
        parts[f"{segment}_glove"] = glove[span] if span.stop <= len(glove) else None
    return replace(subject, **parts)


def hold_out(subject: Subject, fraction: float = 1 / 3, gap: float = 1.0) -> Subject:
    """Make the end of the training data the test segment, for data without test labels.

    The split is in time, and not at random: neighbouring samples are so alike that a shuffled
    split would test the decoder on what it has already seen.

    Parameters
    ----------
    subject : Subject
        One with training ECoG and glove. Any test segment that it has is replaced.
    fraction : float
        The share of the training data to hold out, between 0 and 1.
    gap : float
        Seconds to drop between the two, so that no window or movement is in both.

    Examples
    --------
    >>> whole = ff.Subject("Ada", train_ecog=np.ones((9000, 8)), train_glove=np.ones((9000, 5)))
    >>> split = ff.hold_out(whole)
    >>> len(split.train_ecog), len(split.test_ecog)
    (5000, 3000)
    """
    ecog, glove = subject.require("train_ecog"), subject.require("train_glove")
    start = round(len(ecog) * (1 - fraction))
    end = start - round(gap * subject.fs)
    if not 0 < end <= start < len(ecog):
        raise InputError(
            f"{subject.name} has {len(ecog) / subject.fs:g} s of training data, which cannot "
            f"spare a fraction of {fraction:.2g} and a gap of {gap:g} s. Use a longer recording."
        )
    return replace(
        subject,
        train_ecog=ecog[:end],
        train_glove=glove[:end],
        train_cue=None if subject.train_cue is None else subject.train_cue[:end],
        test_ecog=ecog[start:],
        test_glove=glove[start:],
        is_held_out=True,
    )


def _joined(subject: Subject, signal: str) -> Array:
    train, test = subject.require(f"train_{signal}"), subject.parts.get(f"test_{signal}")
    return train if test is None else np.concatenate([train, test])
