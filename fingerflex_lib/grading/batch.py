"""Grading many hand-ins: on threads here, or on a Dask cluster. Finished work is never redone."""

import atexit
import hashlib
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from tqdm import tqdm

from fingerflex_lib.datasets import Subject, load
from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course import ECOG_FILES, TRAINING_FILE, Course
from fingerflex_lib.grading.grader import Grader
from fingerflex_lib.grading.handins import HandIn, fingerprint
from fingerflex_lib.grading.results import Graded, Result, ResultStore
from fingerflex_lib.grading.rules import Limits
from fingerflex_lib.grading.sandbox import Sandbox, choose_isolation
from fingerflex_lib.grading.sandbox.watching import stop_everything
from fingerflex_lib.teaching.lesson_data import training_subjects

# These say more about the grader's computer than about the hand-in, so they are tried again.
RETRIED = ("grader error", "missing package", "missing Octave")


@dataclass(frozen=True)
class Settings:
    """All that a worker needs to grade as any other would."""

    course: Path
    limits: Limits
    isolations: tuple[str, ...] = ("bubblewrap", "landlock")
    hidden: tuple[Path, ...] = ()
    causality: bool = False
    segment: str = "hidden"  # what programs are run on

    def grader(self) -> Grader:
        course = Course(self.course)

        def final() -> list[Subject]:
            ecogs, labels = (
                load(course.private / ECOG_FILES[self.segment]),
                course.labels(self.segment),
            )
            return [
                replace(
                    s,
                    test_ecog=s.require(f"{self.segment}_ecog"),
                    test_glove=label.require(f"{self.segment}_glove"),
                )
                for s, label in zip(ecogs, labels, strict=True)
            ]

        def training() -> list[Subject]:
            return training_subjects(load(course.private / TRAINING_FILE))

        sandbox = Sandbox(choose_isolation(self.isolations), (self.course, *self.hidden))
        # The exercises' cases reach students, so they come from a hash of the seed and not from it.
        seed = int(hashlib.sha256(course.facts["seed"].encode()).hexdigest()[:12], 16)
        board = partial(course.labels, "test")
        return Grader(sandbox, self.limits, final, board, seed, self.causality, training=training)


def grade_batch(
    hand_ins: Sequence[HandIn],
    settings: Settings,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    checkpoint: str | None = None,
    again: bool = False,
) -> list[Result]:
    """Grade the hand-ins that have no stored result, and return a result for each, in order."""
    store, batch = ResultStore(Course(settings.course).results / "runs"), time.time()
    keys = [_key(hand_in, settings, checkpoint) for hand_in in hand_ins]
    results: dict[int, Result] = {}

    def keep(index: int, graded: Graded) -> None:
        one = hand_ins[index]
        results[index] = replace(
            graded.result,
            key=keys[index],
            batch=batch,
            checkpoint=checkpoint,
            time=one.time,
            canvas_id=one.canvas_id,
            marked_late=one.marked_late,
            site_team=one.site_team,
        )
        store.save(Graded(results[index], graded.arrays))

    for index, key in enumerate(keys):
        if not again and (stored := store.find(key)) and stored.status not in RETRIED:
            keep(index, Graded(stored))
    todo = {index: one for index, one in enumerate(hand_ins) if index not in results}
    if todo:
        finished = (
            _on_cluster(todo, settings, scheduler)
            if scheduler
            else _on_threads(todo, settings, jobs)
        )
        for index, graded in tqdm(
            finished, "Grading", len(hand_ins), False, initial=len(results), delay=2
        ):
            keep(index, graded)
    return [results[index] for index in range(len(hand_ins))]


def _key(hand_in: HandIn, settings: Settings, checkpoint: str | None) -> str:
    contents = "unreadable"
    with suppress(OSError):
        contents = fingerprint(hand_in)
    facts = (hand_in.name, contents, dict(settings.limits), settings.causality, checkpoint)
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:24]


def _guarded(grader: Grader, hand_in: HandIn) -> Graded:
    try:
        return grader.grade(hand_in)
    except InputError:
        raise  # the course's own data is at fault, which no hand-in should pay for
    except Exception as error:
        return _failure(hand_in, error)


def _failure(hand_in: HandIn, error: BaseException) -> Graded:
    message = f"Grading failed ({type(error).__name__}: {error}). The next run will try it again."
    return Graded(Result(hand_in.name, "grader error", message=message))


def _on_threads(
    todo: dict[int, HandIn], settings: Settings, jobs: int
) -> Iterator[tuple[int, Graded]]:
    with settings.grader() as grader:
        pool = ThreadPoolExecutor(jobs)
        try:
            futures = {pool.submit(_guarded, grader, one): index for index, one in todo.items()}
            for future in as_completed(futures):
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
    if missing := [
        path for path, _ in hand_in.files if not path.exists() and not path.is_symlink()
    ]:
        raise InputError(
            f"A worker cannot see {missing[0]}. Workers need the same files at the same paths."
        )
    return _guarded(_worker_graders[settings], hand_in)


def _on_cluster(
    todo: dict[int, HandIn], settings: Settings, address: str
) -> Iterator[tuple[int, Graded]]:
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
        futures = {
            client.submit(grade_on_worker, one, settings, pure=False): i for i, one in todo.items()
        }
        for future in dask.as_completed(futures, loop=client.loop):
            try:
                yield futures[future], future.result()
            except dask.KilledWorker as error:
                yield futures[future], _failure(todo[futures[future]], error)
