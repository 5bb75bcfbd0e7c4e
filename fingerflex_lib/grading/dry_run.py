"""`fingerflex check`: the final grading, rehearsed on the student's own computer."""

import secrets
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from fingerflex_lib.datasets import Subject, data_folder, default_subjects, hold_out, load
from fingerflex_lib.datasets.loading import MissingPartError
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.grader import Grader
from fingerflex_lib.grading.handins import HandIn
from fingerflex_lib.grading.likeness import GraderFacts, differences_from
from fingerflex_lib.grading.results import Result
from fingerflex_lib.grading.sandbox import Sandbox, choose_isolation


def dry_run(
    path: Path,
    data: Path | None = None,
    seconds: float | None = None,
    *,
    causality: bool = False,
    isolation: str | None = None,
) -> Result:
    """Grade a hand-in as the instructor will, on the test recording cut to an odd length."""
    if not path.exists():
        raise InputError(f"{path} does not exist. Name your hand-in's folder, zip or file.")
    if path.name == "make_predictions.py" and len(list(path.resolve().parent.iterdir())) > 1:
        note("Only that one file is checked. If it needs a model, name its folder instead.")
    facts = GraderFacts.read(data_folder())
    limits = facts.limits.model_copy(update={"seconds": seconds or facts.limits.seconds})

    @cache
    def board() -> list[Subject]:
        read = default_subjects if data is None else partial(load, data)
        try:
            return read(parts=["test_ecog", "test_glove"])
        except MissingPartError:
            note("There is no test recording, so the end of the training data is used.")
            return [hold_out(subject) for subject in read()]

    def shortened() -> list[Subject]:
        return list(map(_shortened, board()))

    sandbox = Sandbox(
        choose_isolation([isolation] if isolation else ["bubblewrap", "landlock", "none"])
    )
    seed, differences = secrets.randbits(32), differences_from(facts.packages)
    with Grader(sandbox, limits, shortened, board, seed, causality, differences) as grader:
        return grader.grade(HandIn.at(path.resolve())).result


def _shortened(subject: Subject) -> Subject:
    """Keep about seven eighths, ending part of the way through a window."""
    ecog, glove = subject.require("test_ecog"), subject.test_glove
    end = len(ecog) * 7 // 800 * 100 + 37
    return replace(subject, test_ecog=ecog[:end], test_glove=None if glove is None else glove[:end])
