"""The site's SQLite database. Each numbered file in migrations/ is applied once, in order."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course import Course

MIGRATIONS = Path(__file__).with_name("migrations")
Row = sqlite3.Row


class Database:
    """One open transaction."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self.connection = connection

    def all(self, query: str, *values: object) -> list[Row]:
        return self.connection.execute(query, values).fetchall()

    def one(self, query: str, *values: object) -> Any:
        return self.connection.execute(query, values).fetchone()

    def change(self, query: str, *values: object) -> int:
        """Run a statement, and return the id of the row that it inserted, if any."""
        return self.connection.execute(query, values).lastrowid or 0

    def setting(self, key: str) -> str | None:
        row = self.one("SELECT value FROM settings WHERE key = ?", key)
        return row["value"] if row else None

    def set(self, key: str, value: str) -> None:
        self.change("INSERT OR REPLACE INTO settings VALUES (?, ?)", key, value)

    def log(self, time: float, text: str) -> None:
        self.change("INSERT INTO log (time, text) VALUES (?, ?)", time, text)


class Store:
    """The database and the uploads of one course."""

    def __init__(self, course: Course) -> None:
        self.path = self.path_of(course)
        self.uploads = course.private / "uploads"
        try:
            self._migrate()
        except sqlite3.DatabaseError as error:
            raise InputError(
                f"{self.path} cannot be opened ({error}). Restore it from a backup."
            ) from None

    @staticmethod
    def path_of(course: Course) -> Path:
        return course.private / "leaderboard.sqlite"

    @contextmanager
    def reading(self) -> Iterator[Database]:
        """See the database as it is at one moment."""
        with closing(self._connect()) as connection:
            connection.execute("BEGIN")
            yield Database(connection)

    @contextmanager
    def writing(self) -> Iterator[Database]:
        """Change it, with no other writer in between. All of it is on disk, or none."""
        with closing(self._connect()) as connection:
            connection.execute("BEGIN IMMEDIATE")
            yield Database(connection)
            connection.execute("COMMIT")

    def back_up(self, target: Path) -> None:
        """Copy the database consistently, even while the site runs."""
        with closing(self._connect()) as source, closing(sqlite3.connect(target)) as copy:
            source.backup(copy)

    def _connect(self) -> sqlite3.Connection:
        # The default journal, unlike a write-ahead log, can still be read when the disk is full.
        connection = sqlite3.connect(self.path, timeout=60, isolation_level=None)
        connection.row_factory = sqlite3.Row
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA synchronous = EXTRA")
        return connection

    def _migrate(self) -> None:
        scripts = sorted(MIGRATIONS.glob("*.sql"))
        with closing(self._connect()) as connection:
            version = connection.execute("PRAGMA user_version").fetchone()[0]
            if version > len(scripts):
                raise InputError(
                    f"{self.path} was written by a newer Fingerflex. Upgrade Fingerflex."
                )
            if 0 < version < len(scripts):
                self.back_up(self.path.with_suffix(f".version-{version}.sqlite"))
            for number, script in enumerate(scripts[version:], start=version + 1):
                connection.executescript(
                    f"BEGIN; {script.read_text()}; PRAGMA user_version = {number}; COMMIT"
                )
