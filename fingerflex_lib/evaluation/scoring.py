"""The official score: the mean r of thumb, index, middle and little finger over all subjects."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.datasets import FINGERS, SCORED_FINGERS, Subject, describe_source, load
from fingerflex_lib.datasets.entries import Entry, as_predictions, read_entry
from fingerflex_lib.datasets.subject import COURSE_FS
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.evaluation.checkpoints import CHECKPOINTS, checkpoints_here
from fingerflex_lib.evaluation.correlation import bootstrap_means, correlation
from fingerflex_lib.evaluation.lengths import require_length

__all__ = ["CHECKPOINTS", "Score", "score"]
BLOCK_SECONDS = 4.0  # one cue and its rest
MIN_BLOCKS = 5
UNKNOWN_SOURCE = "data of unstated origin"


@dataclass(frozen=True, eq=False, repr=False)
class Score:
    """The result of `score`. Printing it gives the table.

    Attributes
    ----------
    r : array of shape (subjects, 5)
        NaN for the ring finger, which is not scored.
    interval : (low, high), or None
        A 95% block-bootstrap interval for `mean`. None for under 20 s of data.
    source : str
        "real data" or "simulated data", where the labels say.
    """

    r: FloatArray
    names: tuple[str, ...]
    interval: tuple[float, float] | None = None
    source: str = UNKNOWN_SOURCE
    warnings: tuple[str, ...] = ()
    redraws: FloatArray | None = None  # the bootstrap's scores; equal lengths get equal blocks
    needed: dict[str, float] = field(default_factory=checkpoints_here)  # r, by checkpoint

    @property
    def mean(self) -> float:
        """The official score."""
        return float(self.by_subject.mean())

    @property
    def by_subject(self) -> FloatArray:
        """Each subject's mean over the scored fingers."""
        return np.asarray(self.r[:, SCORED_FINGERS].mean(axis=1))

    @property
    def checkpoints(self) -> dict[str, bool]:
        """Whether the score reaches each of the course's checkpoints."""
        return {name: self.mean >= needed for name, needed in self.needed.items()}

    def to_dict(self) -> dict[str, Any]:
        """Return plain values, fit for JSON."""
        return {
            "mean": self.mean,
            "r": [[None if np.isnan(r) else float(r) for r in row] for row in self.r],
            "subjects": list(self.names),
            "by_subject": self.by_subject.tolist(),
            "interval": list(self.interval) if self.interval else None,
            "checkpoints": self.checkpoints,
            "source": self.source,
            "warnings": list(self.warnings),
        }

    def __repr__(self) -> str:
        width = max(map(len, self.names))
        lines = [" " * width + "".join(f"{name:>8}" for name in (*FINGERS, "mean"))]
        for name, row, mean in zip(self.names, self.r, self.by_subject, strict=True):
            cells = ["-" if np.isnan(r) else f"{r:.3f}" for r in (*row, mean)]
            lines.append(name.ljust(width) + "".join(f"{cell:>8}" for cell in cells))
        within = " (95% interval {:.3f} to {:.3f})".format(*self.interval) if self.interval else ""
        lines += ["", f"Score on {self.source}: r = {self.mean:.4f}{within}"]
        for name, passed in self.checkpoints.items():
            verdict = "passed" if passed else "not yet"
            needed = f"{self.needed[name]:.4f}".rstrip("0").ljust(4, "0")
            lines.append(f"  {verdict:<8} {name} (r >= {needed})")
        return "\n".join(lines)


def score(predictions: object, labels: object, *, segment: str = "test") -> Score:
    """Score predictions against the true flexion.

    Parameters
    ----------
    predictions : a list with one (samples, 5) array a subject, or the path of an entry
    labels : a list of subjects, a list of (samples, 5) arrays, or the path of the labels
        With subjects or a path, the score also says whether the data is real or simulated.
    segment : "test", "hidden" or "train"
        Which of the subjects' gloves to score against.

    Examples
    --------
    >>> glove = np.random.default_rng(0).normal(size=(1000, 5))
    >>> round(score([3 * glove + 1], [glove]).mean, 6)
    1.0
    """
    is_path = isinstance(predictions, str | os.PathLike)
    entry = read_entry(predictions) if is_path else Entry(as_predictions(predictions))  # type: ignore[arg-type]
    subjects, source = _labelled_subjects(labels, f"{segment}_glove")
    gloves = [subject.require(f"{segment}_glove") for subject in subjects]
    try:
        _require_same_subjects(entry, subjects)
        for subject, predicted, glove in zip(subjects, entry.predictions, gloves, strict=True):
            require_length(subject.name, len(predicted), len(glove), subject.fs)
    except InputError as error:
        raise InputError(f"{predictions}: {error}" if is_path else str(error)) from None

    pairs = [
        (predicted[:, SCORED_FINGERS], glove[:, SCORED_FINGERS])
        for predicted, glove in zip(entry.predictions, gloves, strict=True)
    ]
    r = np.full((len(pairs), len(FINGERS)), np.nan)
    r[:, SCORED_FINGERS] = [correlation(*pair) for pair in pairs]
    names = tuple(subject.name for subject in subjects)
    warnings = _constant_fingers(names, pairs)
    for warning in warnings:
        note(warning)
    redraws = _redraws(pairs, subjects[0].fs)
    interval = None if redraws is None else tuple(np.percentile(redraws, [2.5, 97.5]).tolist())
    return Score(r, names, interval, source, warnings, redraws)


def _labelled_subjects(labels: object, part: str) -> tuple[list[Subject], str]:
    if part not in ("train_glove", "test_glove", "hidden_glove"):
        raise InputError(f"segment must be 'train', 'test' or 'hidden', not {part[:-6]!r}.")
    if isinstance(labels, str | os.PathLike):
        labels = load(labels, parts=[part])
    if isinstance(labels, Subject):
        labels = [labels]
    if isinstance(labels, Sequence) and labels and all(isinstance(s, Subject) for s in labels):
        return list(labels), describe_source(labels)
    subjects = [
        Subject(f"Subject {i}", COURSE_FS, False, number=None, truth=None, **{part: glove})
        for i, glove in enumerate(as_predictions(labels, "The labels"), start=1)
    ]
    return subjects, UNKNOWN_SOURCE


def _require_same_subjects(entry: Entry, subjects: list[Subject]) -> None:
    numbers = [subject.number for subject in subjects]
    if entry.numbers and None not in numbers and entry.numbers != numbers:
        raise InputError(
            f"The predictions are for subjects {entry.numbers}, but the labels are for {numbers}. "
            "Put one file for each subject in a folder, and score the folder."
        )
    if (found := len(entry.predictions)) != len(subjects):
        raise InputError(
            f"There are predictions for {found} subject{'s' * (found != 1)}, but labels for "
            f"{len(subjects)}. Give one (samples, 5) array for each subject, in order."
        )


def _constant_fingers(names: Sequence[str], pairs: list[tuple[Array, Array]]) -> tuple[str, ...]:
    warnings = []
    for name, pair in zip(names, pairs, strict=True):
        for kind, values in zip(("predicted", "true"), pair, strict=True):
            flat = (values == values[0]).all(axis=0)
            if fingers := [FINGERS[SCORED_FINGERS[column]] for column in np.flatnonzero(flat)]:
                warnings.append(
                    f"{name}: the {kind} flexion is constant for {', '.join(fingers)}. "
                    "A constant has no correlation, and counts 0."
                )
    return tuple(warnings)


def _redraws(pairs: list[tuple[Array, Array]], fs: float) -> FloatArray | None:
    block = max(1, round(BLOCK_SECONDS * fs))
    if min(len(actual) for _, actual in pairs) < MIN_BLOCKS * block:
        return None
    return bootstrap_means(pairs, block)
