"""The SQLite file of events, and the kept files. The commands and the site may use both at once."""

import hashlib
import io
import json
import shutil
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import IO

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.errors import InputError
from fingerflex_lib.files import atomic_write
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.ledger.events import KINDS, Event, Stamp, Undone
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.replaying import apply, replay

MIGRATIONS = Path(__file__).with_name("migrations")
FILE_NAME = "ledger.sqlite"
History = list[tuple[Stamp, Event]]


@dataclass(frozen=True)
class KeptFiles:
    """Hand-ins and predictions, each kept under the hash of its contents, and so only once.

    A file is on disk before the event that names it, so a crash can leave only a spare one.
    """

    folder: Path

    def path(self, key: str) -> Path:
        return self.folder / key

    def keep(self, stream: IO[bytes]) -> str:
        """Copy a file in, and return its key."""
        stream.seek(0)
        key: str = hashlib.file_digest(stream, "sha256").hexdigest()  # type: ignore[call-overload]
        if not self.path(key).exists():
            stream.seek(0)
            with atomic_write(self.path(key)) as copy:
                shutil.copyfileobj(stream, copy)
        return key

    def keep_file(self, path: Path) -> str:
        with path.open("rb") as stream:
            return self.keep(stream)

    def keep_arrays(self, arrays: Mapping[str, Array]) -> str:
        """Return "" if there are none."""
        np.savez(buffer := io.BytesIO(), **arrays)  # type: ignore[arg-type]
        return self.keep(buffer) if arrays else ""

    def arrays(self, key: str) -> dict[str, Array]:
        if not key:
            return {}
        with np.load(self.path(key)) as stored:
            return dict(stored)


@dataclass
class Transaction:
    """One change, with no other writer in between. All of it reaches the disk, or none."""

    connection: sqlite3.Connection
    before: History
    rules: Rules
    who: str
    route: str
    now: float

    @cached_property
    def records(self) -> Records:
        """The class, with what this transaction has added so far."""
        return replay(self.before, self.rules)

    def add(
        self, event: Event, *, who: str = "", route: str = "", time: float | None = None
    ) -> None:
        values = (self.now if time is None else time, who or self.who, route or self.route)
        added = self.connection.execute(
            "INSERT INTO events VALUES (NULL, ?, ?, ?, ?, ?)",
            (*values, type(event).__name__, json.dumps(vars(event))),
        )
        stamp = Stamp(added.lastrowid or 0, *values)
        self.before.append((stamp, event))
        if isinstance(event, Undone):  # in place, since callers hold the records
            now = self.records.now
            vars(self.records).update(vars(replay(self.before, self.rules)), now=now)
        elif "records" in vars(self):
            apply(self.records, stamp, event)

    def get(self, key: str) -> str | None:
        row = self.connection.execute("SELECT value FROM settings WHERE key = ?", (key,)).fetchone()
        return row[0] if row else None

    def has_secret(self, student: str) -> bool:
        query = "SELECT 1 FROM secrets WHERE student = ?"
        return bool(self.connection.execute(query, (student,)).fetchone())

    def set(self, key: str, value: str) -> None:
        self.connection.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (key, value))

    def set_secret(self, student: str, secret_hash: str | None) -> None:
        self.connection.execute("DELETE FROM secrets WHERE student = ?", (student,))
        if secret_hash:
            self.connection.execute("INSERT INTO secrets VALUES (?, ?)", (student, secret_hash))


class Ledger:
    """A course's events and kept files. Open it with `open_ledger`."""

    def __init__(self, course: Course) -> None:
        self.course, self.path = course, course.private / FILE_NAME
        self.files = KeptFiles(course.private / "files")
        self._history: History = []
        self._latest: tuple[int, Records] | None = None
        self._lock = threading.Lock()

    def history(self) -> History:
        """Return every event, oldest first."""
        with closing(self._connect()) as connection:
            return self._read(connection)

    def records(self, rules: Rules) -> Records:
        """Return the class as it stands. Callers share it, so none may change it."""
        history, latest = self.history(), self._latest
        if latest is None or latest[0] != len(history):
            latest = self._latest = len(history), replay(history, rules)
        return replace(latest[1], rules=rules)

    @contextmanager
    def writing(
        self, rules: Rules, who: str, route: str, now: float | None = None
    ) -> Iterator[Transaction]:
        """Append events. They are on disk when the block ends, unless it raises."""
        with closing(self._connect()) as connection:
            connection.execute("BEGIN IMMEDIATE")
            now = time.time() if now is None else now
            yield Transaction(connection, self._read(connection), rules, who, route, now)
            connection.execute("COMMIT")

    def setting(self, key: str) -> str | None:
        return self.value("SELECT value FROM settings WHERE key = ?", key)

    def value(self, query: str, *given: object) -> str | None:
        """Return the first thing that a query finds."""
        with closing(self._connect()) as connection:
            row = connection.execute(query, given).fetchone()
        return row[0] if row else None

    def back_up(self, target: Path) -> None:
        """Copy the database consistently, even while the site runs."""
        with closing(self._connect()) as source, closing(sqlite3.connect(target)) as copy:
            source.backup(copy)

    def upgrade(self, fill: Callable[[Transaction], None]) -> None:
        """Apply each numbered file in migrations/ once. `fill` gives a new ledger its past."""
        scripts = sorted(MIGRATIONS.glob("*.sql"))
        with closing(self._connect()) as connection:
            if (version := self._version(connection, len(scripts))) == len(scripts):
                return
            if version:
                self.back_up(self.path.with_suffix(f".version-{version}.sqlite"))
            connection.execute("BEGIN IMMEDIATE")
            version = self._version(connection, len(scripts))  # another process may have been first
            for script in scripts[version:]:
                _run_script(connection, script.read_text(encoding="utf-8"))
            if not version:
                rules = self.course.rules()
                fill(Transaction(connection, [], rules, "Fingerflex", "upgrade", time.time()))
            connection.execute(f"PRAGMA user_version = {len(scripts)}")
            connection.execute("COMMIT")

    def _version(self, connection: sqlite3.Connection, newest: int) -> int:
        version: int = connection.execute("PRAGMA user_version").fetchone()[0]
        if version > newest:
            raise InputError(f"{self.path} was written by a newer Fingerflex. Upgrade Fingerflex.")
        return version

    def _read(self, connection: sqlite3.Connection) -> History:
        """No event ever changes, so only the new ones are read."""
        last = self._history[-1][0].number if self._history else 0
        query = "SELECT * FROM events WHERE number > ? ORDER BY number"
        rows = connection.execute(query, (last,)).fetchall()
        with self._lock:
            for number, when, who, route, kind, facts in rows:
                if not self._history or number > self._history[-1][0].number:
                    event = KINDS[kind](**json.loads(facts))
                    self._history.append((Stamp(number, when, who, route), event))
            return list(self._history)

    def _connect(self) -> sqlite3.Connection:
        # The default journal, unlike a write-ahead log, can still be read when the disk is full.
        connection = sqlite3.connect(self.path, timeout=60, isolation_level=None)
        connection.execute("PRAGMA synchronous = EXTRA")
        return connection


def _run_script(connection: sqlite3.Connection, script: str) -> None:
    """`executescript` would commit what came before it, so the statements are run one by one."""
    statement = ""
    for line in script.splitlines(keepends=True):
        if sqlite3.complete_statement(statement := statement + line):
            connection.execute(statement)
            statement = ""
    connection.execute(statement)
