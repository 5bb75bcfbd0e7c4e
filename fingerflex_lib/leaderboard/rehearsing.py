"""Trying each uploaded program, and marking each upload of lessons, while the site runs.

The queue is whatever the ledger has no verdict for, so a kill loses nothing. The work is done in a
process of its own, at low priority: python -m fingerflex_lib.leaderboard.rehearsing COURSE
"""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections import Counter, defaultdict
from contextlib import suppress
from pathlib import Path

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.execution.batch import as_kept, grade_batch
from fingerflex_lib.grading.execution.workers import Settings, locally
from fingerflex_lib.grading.judgement import PROGRAMS
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.opening import open_ledger
from fingerflex_lib.grading.ledger.records import Records, Work

MOST_SECONDS, MOST_WAITING = 600, 10  # for one program; of one team's programs
TRIES, RETRY_SECONDS, IDLE_SECONDS = 3, 60, 1
UNKNOWN = "not rehearsed"  # a status that says nothing about the program
CROWDED = f"Over {MOST_WAITING} of your team's programs were waiting, so this one was passed over."


def is_queued(work: Work) -> bool:
    """Say whether an upload still needs its verdict."""
    is_untried = work.rehearsal is None or work.rehearsal.status == "grader error"
    is_wanted = work.arrival.box == "lessons" or (work.arrival.box == "hand_in" and is_untried)
    return is_wanted and work.is_ungraded and not work.void


class Worker:
    """Gives teams and students a turn each, and starts with the newest upload of each."""

    def __init__(self, course: Course) -> None:
        self.course, self.ledger = course, open_ledger(course)
        self._served, self._tries = dict[str, float](), Counter[int]()
        self._not_before: dict[int, float] = {}

    def step(self) -> bool:
        """Take the next upload, and say whether there was one."""
        rules = self.course.rules()
        if not (queues := self._queues(self.ledger.records(rules))):
            return False
        owner = min(queues, key=lambda one: (self._served.get(one, 0), queues[one][0].number))
        self._served[owner], work = time.monotonic(), queues[owner][-1]
        self._tries[work.number] += 1
        self._not_before[work.number] = time.monotonic() + RETRY_SECONDS * self._tries[work.number]
        with collected_notes():
            if work.arrival.box == "lessons":
                settings = Settings(self.course.folder, rules.limits)
                grade_batch([as_kept(work, self.ledger)], settings)
                return True
            for crowded in queues[owner][:-MOST_WAITING]:
                self._record(events.Rehearsed(crowded.number, UNKNOWN, CROWDED), rules)
            self._record(self._rehearse(work, rules), rules)
        return True

    def _queues(self, records: Records) -> dict[str, list[Work]]:
        """After trouble of our own, an upload waits a while, so that it holds nobody up."""
        queues = defaultdict[str, list[Work]](list)
        for work in filter(is_queued, records.work.values()):
            is_due = self._not_before.get(work.number, 0) <= time.monotonic()
            if is_due and self._tries[work.number] < TRIES:
                queues[work.holder].append(work)
        return queues

    def _rehearse(self, work: Work, rules: Rules) -> events.Rehearsed:
        seconds = min(rules.limits.seconds, MOST_SECONDS)
        limits = rules.limits.model_copy(update={"seconds": seconds})
        settings = Settings(
            self.course.folder, limits, segment="rehearsal", matlab=rules.programs.matlab
        )
        ((_, graded),) = locally({work.number: as_kept(work, self.ledger)}, settings, 1)
        result = graded.result
        if result.status == "out of time" and seconds < rules.limits.seconds:
            said = f"It was stopped after {seconds:g} s. Grading allows {rules.limits.seconds:g} s."
            return events.Rehearsed(work.number, UNKNOWN, said)
        if result.status == "ok" and result.form not in PROGRAMS:
            return events.Rehearsed(work.number, "unreadable", "It is not a program.")
        return events.Rehearsed(work.number, result.status, result.message, result.notes)

    def _record(self, event: events.Rehearsed, rules: Rules) -> None:
        with self.ledger.writing(rules, "Fingerflex", "site") as change:
            change.add(event)


def start(course: Course) -> None:
    """Keep a worker running for as long as this process lives."""

    def keep_running() -> None:
        command = [sys.executable, "-P", "-m", __name__, str(course.folder)]
        while True:
            with subprocess.Popen(command, stdin=subprocess.PIPE) as worker:
                worker.wait()
            time.sleep(5)

    threading.Thread(target=keep_running, daemon=True).start()


def _stop_with_the_server() -> None:
    """However the server ends, its end of our standard input closes."""
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGINT)


def _work_for(course: Course) -> None:
    os.nice(15)  # the programs inherit this, so the site's pages come first
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=_stop_with_the_server, daemon=True).start()
    worker = Worker(course)
    while True:
        try:
            time.sleep(0 if worker.step() else IDLE_SECONDS)
        except InputError as error:  # such as a slip in the roster, which staff will mend
            logging.getLogger("fingerflex").warning("Rehearsals wait: %s", error)
            time.sleep(RETRY_SECONDS)
            worker = Worker(course)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        _work_for(Course(Path(sys.argv[1])))
