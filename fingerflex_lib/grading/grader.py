"""Grading one hand-in. The instructor's batch, the student's check and Gradescope all use this."""

import shutil
import threading
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.datasets import Subject
from fingerflex_lib.errors import InputError, collected_notes, note
from fingerflex_lib.evaluation import check_causality, score
from fingerflex_lib.grading.answer_runs import AnswerRunner
from fingerflex_lib.grading.forms import PROGRAMS, Form, detect_form
from fingerflex_lib.grading.handins import HandIn, Unpacker
from fingerflex_lib.grading.lessons import LessonGrader
from fingerflex_lib.grading.likeness import Differences
from fingerflex_lib.grading.parsing import read_entry_safely
from fingerflex_lib.grading.programs import Program
from fingerflex_lib.grading.results import Graded, HandInError, Result
from fingerflex_lib.grading.rules import Limits
from fingerflex_lib.grading.sandbox import Sandbox
from fingerflex_lib.grading.stage import (
    Workplace,
    scratch_folder,
    workplace,
    write_inputs,
    write_tools,
)
from fingerflex_lib.teaching.tasks.bench import Bench

CAUSALITY_SAMPLES = 20_000


@dataclass
class Grader:
    """Use it in a `with` block. Labels are in the subjects' `test_glove`, where they are known.

    Programs run on `final`'s `test_ecog`. Files of predictions are compared with `board`.
    The lessons' open tasks are judged on `training`, or without it, on practice data.
    """

    sandbox: Sandbox
    limits: Limits
    final: Callable[[], Sequence[Subject]]
    board: Callable[[], Sequence[Subject]]
    seed: int = 0
    causality: bool = False
    differences: Differences = field(default_factory=Differences)  # in a rehearsal
    training: Callable[[], Sequence[Subject]] = list
    _cleanup: ExitStack = field(default_factory=ExitStack)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def __enter__(self) -> Self:
        self._folder = self._cleanup.enter_context(scratch_folder())
        self._kit, bare = write_tools(self._folder)
        runner = AnswerRunner(self.sandbox, self.limits, self._kit, bare)
        self._lessons = LessonGrader(runner, self.seed, Bench(self.training))
        self._subjects: dict[str, Sequence[Subject]] = {}
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def grade(self, hand_in: HandIn) -> Graded:
        """Return a verdict, whatever the hand-in holds or does."""
        graded = Graded(result := Result(hand_in.name))
        with collected_notes() as notes, workplace(self.sandbox, self.limits) as place:
            try:
                form = self._unpack(hand_in, place)
                if hand_in.site_team and form.kind not in PROGRAMS:
                    raise HandInError(
                        "unreadable",
                        f"The final hand-in must be a program, but this holds {form.kind}.",
                    )
                result.form = form.kind
                if form.kind == "lessons":
                    self._grade_lessons(form, place, result)
                elif form.kind in PROGRAMS:
                    self._grade_program(hand_in, form, place, graded)
                else:
                    self._grade_predictions(form, place, graded)
            except HandInError as error:
                result.status, result.message = error.status, str(error)
        result.notes = list(dict.fromkeys(notes))
        return graded

    def _loaded(self, which: str) -> Sequence[Subject]:
        """Load the data on first use, and for programs write it where they can read it."""
        with self._lock:
            if which not in self._subjects:
                subjects = self.final() if which == "final" else self.board()
                if which == "final":
                    write_inputs(
                        self._folder / "inputs", [s.require("test_ecog") for s in subjects]
                    )
                self._subjects[which] = subjects
        return self._subjects[which]

    def _unpack(self, hand_in: HandIn, place: Workplace) -> Form:
        try:
            (work := place.home / "work").mkdir()
            Unpacker(work, self.limits.disk_mb).add_hand_in(hand_in)
            return detect_form(work)
        except InputError as error:
            raise HandInError("unreadable", str(error)) from None

    def _grade_lessons(self, form: Form, place: Workplace, result: Result) -> None:
        result.isolation = self.sandbox.isolation
        result.exercises = self._lessons.grade(form.files, place.home / "work")
        result.score = float(np.mean([exercise["credit"] for exercise in result.exercises]))

    def _grade_predictions(self, form: Form, place: Workplace, graded: Graded) -> None:
        path = form.files[0] if len(form.files) == 1 else place.home / "work"
        try:
            entry = read_entry_safely(path, path.name if path.is_file() else "the hand-in")
        except InputError as error:
            is_readable = "has shape" in str(error) or "values" in str(error)
            raise HandInError("wrong shape" if is_readable else "unreadable", str(error)) from None
        _score(entry.predictions, self._loaded("board"), graded)

    def _grade_program(self, hand_in: HandIn, form: Form, place: Workplace, graded: Graded) -> None:
        subjects, result = self._loaded("final"), graded.result
        result.isolation = self.sandbox.isolation
        program = Program(form, place, self._kit, self._folder / "inputs", self.differences)
        predictions, result.seconds = program.predict()
        _score(predictions, subjects, graded)
        if self.causality:
            shutil.rmtree(place.out, ignore_errors=True)
            result.causal = self._is_causal(hand_in, subjects)

    def _is_causal(self, hand_in: HandIn, subjects: Sequence[Subject]) -> bool | None:
        ecogs = [subject.require("test_ecog") for subject in subjects]
        length = min(CAUSALITY_SAMPLES, *map(len, ecogs))
        edges = np.cumsum([ecog.shape[1] for ecog in ecogs])[:-1]

        def predict(joined: Array) -> Array:
            # A fresh sandbox each time, so that no run can remember the one before.
            with workplace(self.sandbox, self.limits) as place:
                inputs = write_inputs(place.home.with_name("inputs"), np.hsplit(joined, edges))
                form = self._unpack(hand_in, place)
                program = Program(form, place, self._kit, inputs, self.differences)
                return np.nan_to_num(np.hstack(program.predict()[0]))

        try:
            return check_causality(predict, np.hstack([ecog[:length] for ecog in ecogs])).causal
        except (HandInError, ValueError) as error:
            note(f"The causality test gave no answer: {str(error).splitlines()[-1]}")
            return None


def _score(predictions: list[FloatArray], subjects: Sequence[Subject], graded: Graded) -> None:
    """Score the predictions, or without labels just check their shapes."""
    try:
        if any(subject.test_glove is None for subject in subjects):
            _check_without_labels(predictions, subjects)
            return
        result = score(predictions, list(subjects))
    except InputError as error:
        raise HandInError("wrong shape", str(error)) from None
    graded.result.score, graded.result.details = result.mean, result.to_dict()
    with np.errstate(over="ignore"):
        graded.arrays = {
            f"subject_{i}": p[::50].astype(np.float32) for i, p in enumerate(predictions)
        }
    if result.redraws is not None:
        graded.arrays["redraws"] = result.redraws


def _check_without_labels(predictions: list[FloatArray], subjects: Sequence[Subject]) -> None:
    """Scoring against a ramp gives the scorer's own refusals and warnings."""
    ramps = [np.arange(5.0 * len(s.require("test_ecog"))).reshape(-1, 5) for s in subjects]
    score(
        predictions, [replace(s, test_glove=ramp) for s, ramp in zip(subjects, ramps, strict=True)]
    )
