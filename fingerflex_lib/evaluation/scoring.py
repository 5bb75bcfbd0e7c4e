"""The official score: the mean r of thumb, index, middle and little finger over all subjects."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.datasets import FINGERS, Predictions, Subject, describe_source, load
from fingerflex_lib.datasets.entries import Entry, as_predictions, read_entry, scored_columns
from fingerflex_lib.datasets.predictions import shared_targets, taken
from fingerflex_lib.errors import InputError, counted, note
from fingerflex_lib.evaluation.checkpoints import checkpoints_here, written
from fingerflex_lib.evaluation.correlation import bootstrap_means, correlation
from fingerflex_lib.evaluation.lengths import require_length
from fingerflex_lib.evaluation.order import require_same_order, require_same_subjects

BLOCK_SECONDS = 4.0  # one cue and its rest
MIN_BLOCKS = 5
UNKNOWN_SOURCE = "data of unstated origin"


@dataclass(frozen=True, eq=False, repr=False)
class Score:
    """The result of `score`. Printing it gives the table; `mean` is the one number to report.

    Attributes
    ----------
    r : array of shape (subjects, targets)
        Pearson's correlation for each target. NaN for the ring finger of five, which is not scored.
    names : tuple of str
        The subjects' names, one for each row of `r`.
    interval : (float, float), or None
        A 95% confidence interval for `mean`, from a bootstrap of 4 s blocks. None under 20 s.
    source : str
        "real data" or "simulated data", where the labels say.
    warnings : tuple of str
        Which targets were constant, and so counted 0.
    redraws : array of shape (replicates,), or None
        The bootstrap replicates of `mean`. Two scores on the same labels resample the same blocks,
        so their replicates can be subtracted for a paired comparison.
    needed : dict of str to float
        The r that each of the course's checkpoints needs. Empty unless subjects' five fingers were
        scored on their test segment, which is not one that `hold_out` made.
    targets : tuple of str
        The targets' names, one for each column of `r`.
    """

    r: FloatArray
    names: tuple[str, ...]
    interval: tuple[float, float] | None = None
    source: str = UNKNOWN_SOURCE
    warnings: tuple[str, ...] = ()
    redraws: FloatArray | None = None
    needed: dict[str, float] = field(default_factory=checkpoints_here)
    targets: tuple[str, ...] = FINGERS

    @property
    def mean(self) -> float:
        """The official score: the mean r over the subjects and their scored targets."""
        return float(self.by_subject.mean())

    @property
    def by_subject(self) -> FloatArray:
        """Each subject's mean r over the scored targets, of shape (subjects,)."""
        return np.asarray(self.r[:, scored_columns(self.targets)].mean(axis=1))

    @property
    def checkpoints(self) -> dict[str, bool]:
        """Whether the score reaches each of the course's checkpoints."""
        return {name: self.mean >= needed for name, needed in self.needed.items()}

    def to_dict(self) -> dict[str, Any]:
        """Return the score as plain values, fit for JSON. An r that is not scored is None."""
        return {
            "mean": self.mean,
            "r": [[None if np.isnan(r) else float(r) for r in row] for row in self.r],
            "subjects": list(self.names),
            "targets": list(self.targets),
            "by_subject": self.by_subject.tolist(),
            "interval": list(self.interval) if self.interval else None,
            "checkpoints": self.checkpoints,
            "source": self.source,
            "warnings": list(self.warnings),
        }

    def __repr__(self) -> str:
        width = max(map(len, self.names))
        column = max(6, *map(len, self.targets)) + 2
        lines = [" " * width + "".join(name.rjust(column) for name in (*self.targets, "mean"))]
        for name, row, mean in zip(self.names, self.r, self.by_subject, strict=True):
            cells = ["-" if np.isnan(r) else f"{r:.3f}" for r in (*row, mean)]
            lines.append(name.ljust(width) + "".join(cell.rjust(column) for cell in cells))
        within = " (95% interval {:.3f} to {:.3f})".format(*self.interval) if self.interval else ""
        official = written(self.mean, self.needed.values())
        lines += ["", f"Score on {self.source}: r = {official}{within}"]
        for name, passed in self.checkpoints.items():
            verdict = "passed" if passed else "not yet"
            needed = f"{self.needed[name]:.4f}".rstrip("0").ljust(4, "0")
            lines.append(f"  {verdict:<8} {name} (r >= {needed})")
        return "\n".join(lines)


def score(predictions: object, labels: object, *, segment: str = "test") -> Score:
    """Score predictions by their mean correlation (Pearson's r) with the true flexion.

    r is computed over all samples for each subject and target, and then averaged. Of five fingers
    the ring finger is left out, as in the competition, since it moves with its neighbours. Any
    other targets all count. Scale and offset do not matter, but a shift in time does.
    Print the result for the table, or take its `mean`.

    Parameters
    ----------
    predictions : list of arrays of shape (samples, targets), or a path
        One array for each subject, with a row for every sample of the ECoG; or a saved entry.
        The columns of an entry, a DataFrame, or what `Cohort.predict` gives are matched by name.
    labels : list of Subject, list of arrays of shape (samples, targets), or a path
        The truth. With subjects or a path, the score also names the targets, and says whether
        the data is real or simulated. Bare arrays are taken to be at 1000 Hz.
    segment : {"test", "hidden", "train"}
        Which of the subjects' gloves to score against.

    Examples
    --------
    >>> glove = np.random.default_rng(0).normal(size=(1000, 5))
    >>> round(ff.score([3 * glove + 1], [glove]).mean, 6)
    1.0
    """
    is_path = isinstance(predictions, str | os.PathLike)
    given = Predictions() if is_path else taken(predictions, "The predictions")
    subjects, source = _labelled_subjects(labels, f"{segment}_glove", is_path or given.is_named)
    gloves = [subject.require(f"{segment}_glove") for subject in subjects]
    if isinstance(predictions, str | os.PathLike):
        targets = shared_targets(subject.targets for subject in subjects)
        entry = read_entry(predictions, targets=targets)
        given = cast(Predictions, entry.predictions)
        if source == UNKNOWN_SOURCE:  # only now is it known whether the columns have names
            taken(labels, "The labels", may_reorder=given.is_named)
    else:
        targets = _targets_to_score(given, subjects)
        numbers = predictions.numbers if isinstance(predictions, Entry) else None
        entry = Entry(as_predictions(given, targets=targets), numbers)
    try:
        if source != UNKNOWN_SOURCE:
            require_same_subjects(given.whose, entry.numbers, subjects)
        _require_same_count(entry, subjects)
        for subject, predicted, glove in zip(subjects, entry.predictions, gloves, strict=True):
            require_length(subject.name, len(predicted), len(glove), subject.fs)
        require_same_order(entry.predictions, gloves, subjects, is_named=given.is_named)
    except InputError as error:
        raise InputError(f"{predictions}: {error}" if is_path else str(error)) from None

    scored = scored_columns(targets)
    pairs = [
        (predicted[:, scored], glove[:, scored])
        for predicted, glove in zip(entry.predictions, gloves, strict=True)
    ]
    r = np.full((len(pairs), len(targets)), np.nan)
    r[:, scored] = [correlation(*pair) for pair in pairs]
    names = tuple(subject.name for subject in subjects)
    warnings = _constant_targets(names, [targets[column] for column in scored], pairs)
    for warning in warnings:
        note(warning)
    redraws = replicates(pairs, subjects[0].fs)
    interval = None if redraws is None else tuple(np.percentile(redraws, [2.5, 97.5]).tolist())
    # A checkpoint is a score on the test segment, which bare arrays may well not be.
    is_hand = sorted(targets) == sorted(FINGERS)
    is_official = is_hand and segment == "test" and source != UNKNOWN_SOURCE
    needed = checkpoints_here() if is_official and not any(s.is_held_out for s in subjects) else {}
    return Score(r, names, interval, source, warnings, redraws, needed, targets)


def _labelled_subjects(labels: object, part: str, may_reorder: bool) -> tuple[list[Subject], str]:
    if part not in ("train_glove", "test_glove", "hidden_glove"):
        raise InputError(f"segment must be 'train', 'test' or 'hidden', not {part[:-6]!r}.")
    if isinstance(labels, str | os.PathLike):
        labels = load(labels, parts=[part])
    if isinstance(labels, Subject):
        labels = [labels]
    if isinstance(labels, Sequence) and labels and all(isinstance(s, Subject) for s in labels):
        return list(labels), describe_source(labels)
    given = taken(labels, "The labels", may_reorder=may_reorder)
    names = given.targets if given.is_named else None
    gloves: list[Any] = as_predictions(given, "The labels", targets=names)
    numbered = enumerate(gloves, start=1)
    subjects = [Subject(f"Subject {i}", target_names=names, **{part: one}) for i, one in numbered]
    return subjects, UNKNOWN_SOURCE


def _targets_to_score(predictions: Predictions, subjects: list[Subject]) -> tuple[str, ...]:
    """Labels with no names take those of the predictions, so that five need not be fingers."""
    targets = shared_targets(subject.targets for subject in subjects)
    if not predictions.is_named or any(one.target_names for one in subjects):
        return targets
    own = predictions.targets
    return own if len(own) == len(targets) and set(own) != set(targets) else targets


def _require_same_count(entry: Entry, subjects: list[Subject]) -> None:
    if (found := len(entry.predictions)) != len(subjects):
        raise InputError(
            f"There are predictions for {counted(found, 'subject')}, but labels for "
            f"{len(subjects)}. Give one (samples, {len(subjects[0].targets)}) array for each "
            "subject, in order."
        )


def _constant_targets(
    names: Sequence[str], targets: Sequence[str], pairs: list[tuple[Array, Array]]
) -> tuple[str, ...]:
    warnings = []
    for name, pair in zip(names, pairs, strict=True):
        for kind, values in zip(("predicted", "true"), pair, strict=True):
            flat = (values == values[0]).all(axis=0)
            if fingers := [one for one, is_flat in zip(targets, flat, strict=True) if is_flat]:
                warnings.append(
                    f"{name}: the {kind} flexion is constant for {', '.join(fingers)}. "
                    "A constant has no correlation, and counts 0."
                )
    return tuple(warnings)


def replicates(pairs: list[tuple[Array, Array]], fs: float, seed: int = 0) -> FloatArray | None:
    """Return the bootstrap replicates of the mean r, or None if there are too few blocks."""
    block = max(1, round(BLOCK_SECONDS * fs))
    if min(len(actual) for _, actual in pairs) < MIN_BLOCKS * block:
        return None
    return bootstrap_means(pairs, block, seed=seed)
