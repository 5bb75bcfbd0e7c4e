"""What all requests share."""

import logging
import secrets
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from pathlib import Path

from flask import current_app, g

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.execution.staleness import Judge
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.opening import changing, open_ledger, staff_name
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.reports.feedback import Figures
from fingerflex_lib.leaderboard.mail import send_links
from fingerflex_lib.leaderboard.site.answers import SentForms
from fingerflex_lib.leaderboard.submissions import QuotaError

PARSED_AT_ONCE = 2  # each may take a core and some hundreds of megabytes


class Throttle:
    """Allows `most` events for each key in any span of `seconds`."""

    def __init__(self, most: int, seconds: float, what: str) -> None:
        self.most, self.seconds, self.what = most, seconds, what
        self.events: dict[object, list[float]] = {}
        self.lock = threading.Lock()

    def count(self, key: object, now: float) -> None:
        """Count one event, or refuse it."""
        since = now - self.seconds
        with self.lock:
            if len(self.events) > 10_000:
                self.events = {k: v for k, v in self.events.items() if v and v[-1] > since}
            recent = [time for time in self.events.get(key, ()) if time > since]
            if len(recent) >= self.most:
                raise QuotaError(f"Too many {self.what}. Wait {self.seconds / 60:.0f} minutes.")
            self.events[key] = [*recent, now]

    def forgive(self, key: object) -> None:
        """Take back the latest event."""
        with self.lock:
            del self.events.get(key, [])[-1:]


class Site:
    """The course, its ledger, the clock and the limits."""

    def __init__(self, course: Course, clock: Callable[[], float]) -> None:
        self.course, self.clock, self.store = course, clock, open_ledger(course)
        self.labels = course.labels("test")
        self.judged_by = Judge(course, course.rules().limits).record("predictions")
        self.figures, self.bundle = Figures(self.store), course.folder / "students.zip"
        self.logger = logging.getLogger("fingerflex")
        # The same few threads do all the scoring, since each thread keeps the memory that it frees.
        self.scorers = ThreadPoolExecutor(PARSED_AT_ONCE)
        self.sign_ins = Throttle(10, 600, "failed sign-ins")
        self.sign_ins_by_place = Throttle(200, 600, "failed sign-ins from your network")
        self.registrations = Throttle(300, 3600, "requests from your network")
        self.uploads = Throttle(60, 3600, "uploads from your team")
        self.letters = Throttle(3, 3600, "links for that address")
        self.answers, self.postman = SentForms(), ThreadPoolExecutor(1)
        self.readers: dict[str, tuple[str, float]] = {}  # by marker: whose report, and since when
        self._stamp, self._lock = self._file_times(), threading.Lock()
        self.problem, self.notes = "", list[str]()
        self._take_inputs()

    def open(self) -> str:
        """Enter in the ledger that the class has a site, and return the key for its cookies."""
        with self.writing(staff_name(), self.clock()) as change:
            if not change.records.has_site:
                is_due = change.now >= change.rules.closes("registration")
                is_closed = "registration" in change.records.closed
                change.add(events.SiteOpened(not (is_due or is_closed)))
            key = self.store.setting("cookie_key") or secrets.token_hex(32)
            change.set("cookie_key", key)
        return key

    def rules(self) -> Rules:
        """Return the rules as last edited. A slip in any file leaves the old ones in force."""
        with self._lock:
            if (stamp := self._file_times()) != self._stamp:
                try:
                    self._take_inputs()
                except InputError as error:
                    self.problem = f"The earlier settings are still in use, because {error}"
                    self.logger.warning(self.problem)
                self._stamp = stamp
            return self.last_rules

    def records(self) -> Records:
        return self.store.records(self.rules())

    def marker(self) -> Marker:
        """Mark the class as at the time of this request."""
        return Marker(self.records().at(g.now))

    def writing(self, who: str, now: float) -> AbstractContextManager[Transaction]:
        return self.store.writing(self.rules(), who, "site", now)

    def incoming(self) -> Path:
        """Return the folder for uploads that are still being looked at."""
        (folder := self.course.private / "incoming").mkdir(exist_ok=True)
        return folder

    def mail(self, codes: dict[str, str]) -> None:
        """Send each address its link, without making the page wait, and log how that went."""
        rules = self.rules()

        def send() -> None:
            assert rules.mail
            said = send_links(rules.mail, rules.name, codes)
            with self.writing("Fingerflex", self.clock()) as change:
                change.add(events.Noted(said))

        self.postman.submit(send)

    def updated(self) -> float | None:
        """Return when the students' files were released again, if they have been."""
        when = self.store.setting("updated")
        return float(when) if when and self.bundle.with_stem("update").exists() else None

    def _take_inputs(self) -> None:
        with collected_notes() as notes, changing(self.store, self.clock()) as change:
            rules = change.rules
        # Filters run for every cell of a page, so they use these without a look at the files.
        self.last_rules, self.problem, self.notes = rules, "", notes

    def _file_times(self) -> dict[str, int]:
        paths = self.course.folder.iterdir()
        named = (path for path in paths if path.stem.lower() in ("course", "roster", "rubric"))
        files = filter(None, [*named, self.course.catalogue])
        return {path.name: path.stat().st_mtime_ns for path in files if path.exists()}


def site() -> Site:
    """Return the running application's state."""
    state: Site = current_app.extensions["site"]
    return state
