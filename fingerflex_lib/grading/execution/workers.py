"""Running many hand-ins: on threads here, or on a Dask cluster."""

import atexit
import hashlib
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from fingerflex_lib.datasets import Subject, load
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.course.folder import ECOG_FILES, TRAINING_FILE, Course
from fingerflex_lib.grading.course.machine import usable_mb
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.grader import Grader
from fingerflex_lib.grading.execution.sandbox import CrowdedError, Sandbox, choose_isolation
from fingerflex_lib.grading.execution.sandbox.watching import stop_everything
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.judgement import FULL_DISK, TRIED_AGAIN, Graded, Judgement, is_disk_full
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.lesson_data import training_subjects

SMALLEST_SHARE_MB = 2048
ToDo = dict[int, HandIn]
Finished = Iterator[tuple[int, Graded]]  # each hand-in's key and its judgement, as they finish


@dataclass(frozen=True)
class Settings:
    """All that a worker needs to grade as any other would."""

    course: Path
    limits: Limits
    isolations: tuple[str, ...] = ("bubblewrap", "landlock")
    hidden: tuple[Path, ...] = ()
    causality: bool = False
    segment: str = "hidden"  # what programs are run on: that, "test" or "rehearsal"
    matlab: str = ""

    def grader(self, share_mb: int | None = None) -> Grader:
        course = Course(self.course)
        sandbox = Sandbox(choose_isolation(self.isolations), (self.course, *self.hidden), share_mb)
        final, board = partial(course.labelled, self.segment), partial(course.labels, "test")
        if self.segment == "rehearsal":
            final = board = partial(_for_rehearsal, course)
        # The exercises' cases reach students, so they come from a hash of the seed and not from it.
        seed = int(hashlib.sha256(course.facts["seed"].encode()).hexdigest()[:12], 16)
        setting = self._training, seed, self.causality, self.matlab
        return Grader(sandbox, self.limits, final, board, *setting, checks=course.catalogue)

    def _training(self) -> list[Subject]:
        return training_subjects(load(Course(self.course).private / TRAINING_FILE))


def _for_rehearsal(course: Course) -> list[Subject]:
    """The leaderboard's ECoG, with no labels, at the length that the hidden set will have."""
    lengths = [len(one.require("hidden_glove")) for one in course.labels("hidden")]
    return [
        replace(one, test_ecog=one.require("test_ecog").take(range(length), 0, mode="wrap"))
        for one, length in zip(load(course.private / ECOG_FILES["test"]), lengths, strict=True)
    ]


def _guarded(grader: Grader, hand_in: HandIn) -> Graded:
    try:
        return grader.grade(hand_in)
    except Exception as error:
        if isinstance(error, InputError | CrowdedError) and not is_disk_full(error):
            raise  # the course's data or its computer is at fault, and would be for every hand-in
        return _failure(hand_in, error)


def _failure(hand_in: HandIn, error: BaseException) -> Graded:
    said = f"Grading failed ({type(error).__name__}: {error})."
    message = f"{FULL_DISK if is_disk_full(error) else said} {TRIED_AGAIN}"
    return Graded(Judgement(hand_in.name, "grader error", message=message))


def locally(todo: ToDo, settings: Settings, jobs: int) -> Finished:
    """Few hand-ins need their whole limit. One that outgrows its share is run again with more."""
    room, limit = usable_mb(), settings.limits.memory_mb
    if limit > room:
        note(f"This computer has {room:,} MB to spare, which is less than limits.memory_mb.")
    if (fitting := max(1, room // min(limit, SMALLEST_SHARE_MB))) < min(jobs, len(todo)):
        note(f"This computer's memory allows {fitting} at once, so --jobs {jobs} is lowered.")
    jobs, waiting = min(jobs, fitting, len(todo)), dict(todo)
    for at_once in (jobs, min(jobs, max(1, room // limit))):
        share = room // at_once if at_once > 1 and at_once * limit > room else None
        for index, graded in _on_threads(dict(waiting), settings, at_once, share):
            del waiting[index]
            yield index, graded
        if not waiting:
            return


def _on_threads(todo: ToDo, settings: Settings, jobs: int, share_mb: int | None) -> Finished:
    with settings.grader(share_mb) as grader:
        pool = ThreadPoolExecutor(jobs)
        try:
            futures = {pool.submit(_guarded, grader, one): index for index, one in todo.items()}
            for future in as_completed(futures):
                if not isinstance(future.exception(), CrowdedError):
                    yield futures.pop(future), future.result()
        finally:
            stop_everything.set()
            pool.shutdown(cancel_futures=True)
            stop_everything.clear()


_worker_graders: dict[Settings, Grader] = {}
_worker_lock = threading.Lock()


def grade_on_worker(hand_in: HandIn, settings: Settings) -> Graded:
    """Grade one hand-in on a Dask worker, which keeps its grader for the next."""
    with _worker_lock:
        if settings not in _worker_graders:
            _worker_graders[settings] = settings.grader().__enter__()
            atexit.register(_worker_graders[settings].__exit__)
        catalogue.switch_to(Course(settings.course).catalogue)  # there may be a new release
    if missing := [path for path, _ in hand_in.files if not path.exists()]:
        raise InputError(
            f"A worker cannot see {missing[0]}. Workers need the same files at the same paths."
        )
    return _guarded(_worker_graders[settings], hand_in)


def on_cluster(todo: ToDo, settings: Settings, address: str) -> Finished:
    """Grade on the workers of the Dask scheduler at this address."""
    try:
        import distributed
    except ImportError:
        raise InputError('--scheduler needs the cluster extra: pip install ".[cluster]"') from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=20, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {address} ({error}).") from None
    with client:
        futures = {client.submit(grade_on_worker, todo[i], settings, pure=False): i for i in todo}
        for future in dask.as_completed(futures, loop=client.loop):
            try:
                yield futures[future], future.result()
            except dask.KilledWorker as error:
                yield futures[future], _failure(todo[futures[future]], error)
