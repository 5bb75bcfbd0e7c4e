"""Grading one hand-in. The instructor's batch, the student's check and Gradescope all use this."""

import shutil
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Self, TypeVar

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets import Subject
from fingerflex_lib.errors import InputError, ShapeError, collected_notes, note
from fingerflex_lib.evaluation import check_causality
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution import tools
from fingerflex_lib.grading.execution.answer_runs import AnswerRunner
from fingerflex_lib.grading.execution.electrodes import note_failing_electrodes
from fingerflex_lib.grading.execution.lessons import LessonGrader
from fingerflex_lib.grading.execution.matlab import doubting_octave
from fingerflex_lib.grading.execution.origins import answer_hashes, kits_own_in
from fingerflex_lib.grading.execution.programs import Program
from fingerflex_lib.grading.execution.sandbox import Sandbox
from fingerflex_lib.grading.execution.scoring import add_score
from fingerflex_lib.grading.execution.stage import PASSABLE, Workplace, imported, workplace
from fingerflex_lib.grading.intake.forms import NO_CODE, Form, form_of
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.intake.parsing import read_entry_safely
from fingerflex_lib.grading.intake.reading import written_answers
from fingerflex_lib.grading.intake.unpacking import Unpacker
from fingerflex_lib.grading.judgement import (
    PLACEHOLDER,
    PROGRAMS,
    TRIED_AGAIN,
    Graded,
    GraderError,
    HandInError,
    Judgement,
    is_disk_full,
)
from fingerflex_lib.scratch import scratch_folder
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.tasks.bench import Bench

CAUSALITY_SAMPLES = 20_000
Made = TypeVar("Made")


def _once(make: Callable[[], Made]) -> Callable[[], Made]:
    """Put off making something until a hand-in needs it, and then share it among the threads."""
    cached, lock = cache(make), threading.Lock()

    def made() -> Made:
        with lock:
            return cached()

    return made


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
    training: Callable[[], Sequence[Subject]] = list
    seed: int = 0
    causality: bool = False
    matlab: str = ""  # a real one, to use in place of Octave
    versions: Mapping[str, str] = field(default_factory=dict)  # in a rehearsal: see `Program`
    withheld: Sequence[str] = tools.READY_MADE  # the library's decoders that programs do not see
    checks: Path | None = None  # the catalogue of a course's own lessons

    def __enter__(self) -> Self:
        with ExitStack() as cleanup:
            folder = cleanup.enter_context(scratch_folder(mode=PASSABLE))
            self._kit, self._inputs = tools.write_tools(folder, self.withheld), folder / "inputs"
            if self.checks:
                cleanup.callback(catalogue.switch_to, None)
                catalogue.switch_to(self.checks)
            self._cleanup = cleanup.pop_all()
        self._board, self._final = _once(self.board), _once(self._write_final)
        bench, data = Bench(self.training), folder / "lesson_data"
        write = _once(partial(tools.write_lesson_data, data, bench))
        runner = AnswerRunner(self.sandbox, self.limits, self._kit, data, write)
        self._lessons = LessonGrader(runner, self.seed, bench)
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def grade(self, hand_in: HandIn) -> Graded:
        """Return a verdict, whatever the hand-in holds or does."""
        graded = Graded(result := Judgement(hand_in.name))
        imported.set(graded.modules)
        with collected_notes() as notes, workplace(self.sandbox, self.limits) as place:
            try:
                form = self._unpack(hand_in, place)
                result.form = form.kind
                if form.kind != "predictions":
                    result.kits_own = kits_own_in(form, place.work)
                if form.kind == "lessons":
                    self._grade_lessons(form, place, result)
                elif form.kind in PROGRAMS:
                    self._grade_program(hand_in, form, place, graded)
                else:
                    self._grade_predictions(form, place, graded)
            except GraderError as error:
                result.status, result.message = "grader error", f"{error}\n{TRIED_AGAIN}"
            except HandInError as error:
                if is_disk_full(error):
                    raise
                result.status, result.message = error.status, str(error)
                result.doubts += [error.doubt] * bool(error.doubt)
        result.notes = list(dict.fromkeys(notes))
        return graded

    def _write_final(self) -> Sequence[Subject]:
        subjects = self.final()
        tools.write_inputs(self._inputs, [one.require("test_ecog") for one in subjects])
        return subjects

    def _unpack(self, hand_in: HandIn, place: Workplace) -> Form:
        try:
            place.work.mkdir()
            (unpacker := Unpacker(place.work, self.limits.disk_mb)).add_hand_in(hand_in)
            return form_of(unpacker)
        except InputError as error:
            raise HandInError("unreadable", str(error)) from None

    def _grade_lessons(self, form: Form, place: Workplace, result: Judgement) -> None:
        result.isolation, result.answers = self.sandbox.isolation, answer_hashes(place.work)
        result.written = written_answers(form.files)
        result.exercises = self._lessons.grade(form.files, place.work)
        result.score = float(np.mean([one["credit"] for one in result.exercises] or 0))

    def _grade_predictions(self, form: Form, place: Workplace, graded: Graded) -> None:
        path = form.files[0] if len(form.files) == 1 else place.work
        try:
            entry = read_entry_safely(path, path.name if path.is_file() else "the hand-in")
        except InputError as error:
            status = "wrong shape" if isinstance(error, ShapeError) else "unreadable"
            raise HandInError(status, str(error)) from None
        add_score(entry.predictions, self._board(), graded)

    def _grade_program(self, hand_in: HandIn, form: Form, place: Workplace, graded: Graded) -> None:
        subjects, result = self._final(), graded.result
        result.isolation = self.sandbox.isolation
        program = Program(form, place, self._kit, self._inputs, self.versions, self.matlab)
        is_empty = form.is_placeholder  # read now, since a run may change its own files
        with doubting_octave(place, result, self.matlab):
            try:
                predictions, result.seconds = program.predict()
            except HandInError as error:
                if not is_empty:
                    raise
                result.form = PLACEHOLDER
                raise HandInError(error.status, f"{NO_CODE}\n{error}") from None
            add_score(predictions, subjects, graded)
        note_failing_electrodes(predictions, subjects, result.details.get("by_subject", []))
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
                inputs = tools.write_inputs(place.home.parent / "inputs", np.hsplit(joined, edges))
                form = self._unpack(hand_in, place)
                program = Program(form, place, self._kit, inputs, self.versions, self.matlab)
                return np.nan_to_num(np.hstack(program.predict()[0]))

        try:
            return check_causality(predict, np.hstack([ecog[:length] for ecog in ecogs])).causal
        except (HandInError, GraderError, ValueError) as error:
            note(f"The causality test gave no answer: {str(error).splitlines()[-1]}")
            return None
