"""`fingerflex check`: the final grading, rehearsed on the student's own computer."""

import secrets
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from fingerflex_lib.datasets import Subject, data_folder, default_subjects, hold_out, load
from fingerflex_lib.datasets.joining.loading import MissingPartError
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.execution.grader import Grader
from fingerflex_lib.grading.execution.packages import GraderFacts
from fingerflex_lib.grading.execution.sandbox import Sandbox, choose_isolation
from fingerflex_lib.grading.execution.tools import READY_MADE
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.judgement import PROGRAMS, Judgement
from fingerflex_lib.teaching.lesson_data import LESSON_PARTS, lesson_subjects
from fingerflex_lib.teaching.own_work.hand_in import is_behind

NEAR_CHANCE = 0.1  # shuffled labels score up to 0.02, and a short recording strays by 0.05
SANITY_SAMPLES = 60_037
BEST_FIRST = ("bubblewrap", "landlock", "none")


def dry_run(
    path: Path,
    data: Path | None = None,
    seconds: float | None = None,
    *,
    causality: bool = False,
    isolation: str | None = None,
) -> Judgement:
    """Grade a hand-in as the instructor will, on the test recording cut to an odd length."""
    if not path.exists():
        raise InputError(f"{path} does not exist. Name your hand-in's folder, zip or file.")
    if path.name == "make_predictions.py" and len(list(path.resolve().parent.iterdir())) > 1:
        note("Only that one file is checked. If it needs a model, name its folder instead.")
    facts = GraderFacts.read(data_folder())
    limits = facts.limits.model_copy(update={"seconds": seconds or facts.limits.seconds})
    read = default_subjects if data is None else partial(load, data)

    @cache
    def board() -> list[Subject]:
        try:
            return read(parts=["test_ecog", "test_glove"])
        except MissingPartError:
            note("There is no test recording, so the end of the training data is used.")
            return [hold_out(subject) for subject in read()]

    def training() -> list[Subject]:
        return lesson_subjects(read(parts=LESSON_PARTS), set())

    sandbox = Sandbox(choose_isolation([isolation] if isolation else BEST_FIRST))

    def grade(final: Callable[[], list[Subject]], causality: bool = False) -> Judgement:
        # Outside a class, all of the kit is the learner's to use.
        withheld = READY_MADE if facts.packages else ()
        setting = secrets.randbits(32), causality, "", facts.packages, withheld
        with Grader(sandbox, limits, final, board, training, *setting) as one:
            return one.grade(HandIn.at(path.resolve())).result

    result = grade(lambda: list(map(_shortened, board())), causality)
    if result.details:
        result.message = _warning_of_chance(result, "")
    elif result.status == "ok" and result.form in PROGRAMS and (known := _known_stretch(read)):
        # In a class the test labels are secret, but a model should fit what it learnt from.
        result.message = _warning_of_chance(grade(lambda: known), " on your own training data")
    if is_behind(path):
        result.notes.append(
            "my_work.py has changed since this was built. Build it again (lesson 12)."
        )
    return result


def _shortened(subject: Subject) -> Subject:
    """Keep about seven eighths, ending part of the way through a window."""
    ecog, glove = subject.require("test_ecog"), subject.test_glove
    end = len(ecog) * 7 // 800 * 100 + 37
    return replace(subject, test_ecog=ecog[:end], test_glove=None if glove is None else glove[:end])


def _known_stretch(read: Callable[..., list[Subject]]) -> list[Subject]:
    try:
        return [
            replace(
                subject,
                test_ecog=subject.require("train_ecog")[-SANITY_SAMPLES:],
                test_glove=subject.require("train_glove")[-SANITY_SAMPLES:],
            )
            for subject in read(parts=["train_ecog", "train_glove"])
        ]
    except InputError:
        return []


def _warning_of_chance(result: Judgement, where: str) -> str:
    scores = zip(*(result.details.get(key, ()) for key in ("subjects", "by_subject")), strict=True)
    if not (poor := [f"{name}: r = {r:.2f}" for name, r in scores if r < NEAR_CHANCE]):
        return ""
    return (
        f"WARNING: it runs, but its score{where} is near chance ({'; '.join(poor)}). "
        "If you changed the features, train the model again. Check also that each subject gets "
        "their own model, and that prediction repeats each step of training."
    )
