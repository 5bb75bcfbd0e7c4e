"""Bringing in a course of the first format: its site's tables, its result files and its marks."""

import csv
import json
import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from typing import Any

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.files import write_bytes
from fingerflex_lib.grading.course.folder import FORMAT, Course
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.judgement import PROGRAMS, Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.directory import Directory, only
from fingerflex_lib.grading.ledger.inputs import take_rubric
from fingerflex_lib.grading.ledger.receiving import receive
from fingerflex_lib.grading.ledger.records import UNLISTED, Work
from fingerflex_lib.grading.ledger.roster_edits import take_roster
from fingerflex_lib.grading.ledger.store import FILE_NAME, Ledger, Transaction

BACKUP, OLD_DATABASE = "backup_version_1", "leaderboard.sqlite"
TABLES = "settings teams members submissions uploads extensions marks awards log"
OLD_DIGEST = "version 1 "  # before a result's old key, where the files themselves were not kept
KEPT_AS_BEFORE = "it counted before the upgrade"
Row = dict[str, Any]


def bring_in(ledger: Ledger, change: Transaction) -> None:
    """Back an old course up, and append all that it knew. A new course has nothing to bring."""
    course = ledger.course
    if course.facts["format"] > 1:
        return
    with _site_tables(course) as tables:
        _back_up(course)
        old = OldCourse(ledger, change, tables)
        old.add_teams()
        old.add_work()
        take_rubric(course, change)
        old.add_decisions()
        old.close_what_was_zero()
        old.add_last_export()
    note(f"The course now has a ledger. It is kept as it was in {course.folder / BACKUP}.")


def put_away(course: Course) -> None:
    """Remove what the ledger replaces. An older Fingerflex then refuses the course."""
    if course.facts["format"] == 1:
        (course.private / OLD_DATABASE).unlink(missing_ok=True)
        for folder in (course.results / "runs", course.private / "uploads"):
            shutil.rmtree(folder, ignore_errors=True)
        course.facts["format"] = FORMAT
        write_bytes(course.private / "cohort.json", json.dumps(course.facts, indent=2).encode())


@contextmanager
def _site_tables(course: Course) -> Iterator[dict[str, list[Row]]]:
    tables: dict[str, list[Row]] = {name: [] for name in TABLES.split()}
    if not (path := course.private / OLD_DATABASE).exists():
        yield tables
        return
    with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as connection:
        connection.row_factory = sqlite3.Row
        connection.execute("BEGIN IMMEDIATE")  # an old site that is still running must wait
        names = [row[0] for row in connection.execute("SELECT name FROM sqlite_master")]
        for table in tables.keys() & names:
            tables[table] = [dict(row) for row in connection.execute(f"SELECT * FROM {table}")]
        yield tables


def _back_up(course: Course) -> None:
    def copy(source: str, target: str) -> None:
        try:  # the recordings are large and never change, so they can be shared
            os.link(source, target) if source.endswith(".mat") else shutil.copy2(source, target)
        except OSError:
            shutil.copy2(source, target)

    shutil.rmtree(target := course.folder / BACKUP, ignore_errors=True)  # from a try that failed
    skipped = shutil.ignore_patterns(BACKUP, f"{FILE_NAME}*")
    shutil.copytree(course.folder, target, True, skipped, copy)


@dataclass
class OldCourse:
    """Turns each table and file of the first format into events."""

    ledger: Ledger
    change: Transaction
    tables: dict[str, list[Row]]

    def add_teams(self) -> None:
        change, records = self.change, self.change.records
        for row in self.tables["teams"]:
            first, *later = self._names(row["name"])
            change.add(events.TeamFormed(f"t{row['id']}", first, on_site=True), time=row["time"])
            for name in later:
                change.add(events.TeamRenamed(f"t{row['id']}", name))
        take_roster(self.ledger.course, change)
        directory = Directory(records)
        for row in self.tables["members"]:
            if not (student := directory.with_address(row["email"])):
                student = records.next_student()
                change.add(events.Enrolled(student, UNLISTED, row["name"], row["email"]))
            change.add(events.Joined(student, f"t{row['team']}", events.START, True))
            change.set_secret(student, row["secret_hash"])
        if self.tables["teams"]:
            change.add(events.SiteOpened())
        for row in self.tables["teams"]:
            change.add(events.Registered(f"t{row['id']}", row["time"]))

    def _names(self, name: str) -> list[str]:
        """Read a team's earlier names out of the log, oldest first."""
        names = [name]
        for row in reversed(self.tables["log"]):
            if row["text"].endswith(ending := f": renamed to {names[0]}."):
                names.insert(0, row["text"].removesuffix(ending))
        return names

    def add_work(self) -> None:
        for row in self.tables["extensions"]:  # first, since they decide which report was marked
            self.change.add(events.Extended(f"t{row['team']}", row["item"], row["until"]))
        for row in self.tables["submissions"]:
            details = json.loads(row["details"])
            work = self._from_site(row, "predictions", [], row["digest"], row["id"])
            name, score = work.arrival.name, row["score"]
            self._judge(work, Judgement(name, "ok", score, form="predictions", details=details))
            if row["void"]:
                self.change.add(events.Voided(work.number))
        uploads = {}
        for row in self.tables["uploads"]:
            path = self.ledger.course.private / "uploads" / row["stored_as"]
            key = self.ledger.files.keep_file(path) if path.exists() else ""
            files = [[row["file_name"], key]] if key else []
            number = self.change.records.next_number()
            work = self._from_site(row, row["item"], files, key, number)
            uploads[str(row["team"]), row["time"]] = work
        for result in self._results():
            if result.site_team:
                if known := uploads.get((result.site_team, result.time)):
                    self._judge(known, result)
            else:
                self._from_folder(result)
        self._set_aside_replaced(list(uploads.values()))
        self.change.add(events.PointsKept())

    def _from_site(
        self, row: Row, box: str, files: list[list[str]], digest: str, number: int
    ) -> Work:
        records = self.change.records
        team = records.teams[f"t{row['team']}"]
        arrival = events.HandedIn(
            number,
            team.name,
            files,
            digest,
            team.id,
            list(team.members),
            box=box,
            time=row["time"],
            shown_at=row.get("shown_at"),
        )
        self.change.add(arrival, who=row["email"], route="site", time=row["time"])
        return records.work[number]

    def _from_folder(self, result: Judgement) -> None:
        arrival = events.HandedIn(
            0,
            result.name,
            [],
            OLD_DIGEST + result.key,
            time=result.time,
            marked_late=result.marked_late,
            checkpoint=result.checkpoint,
            canvas_id=result.canvas_id,
        )
        (work,) = receive(self.change, [arrival])
        self._judge(work, result)
        is_bare = result.time is None and not (result.checkpoint or result.marked_late)
        if result.form == "predictions" and is_bare:
            every = self.change.rules.checkpoints
            self.change.add(events.Accepted(work.number, every, reason=KEPT_AS_BEFORE))

    def _judge(self, work: Work, result: Judgement) -> None:
        arrays = self.ledger.course.results / "runs" / f"{result.key}.npz"
        key = self.ledger.files.keep_file(arrays) if arrays.exists() else ""
        limits, was_tested = dict(self.change.rules.limits), result.causal is not None
        judgement = vars(replace(result, key=key))
        self.change.add(events.Judged(work.number, judgement, limits, was_tested))

    def _results(self) -> list[Judgement]:
        found = []
        for path in (self.ledger.course.results / "runs").glob("*.json"):
            try:
                values = json.loads(path.read_bytes())
                del values["format"]
                found.append(Judgement(**values))
            except (ValueError, KeyError, TypeError):
                raise InputError(f"{path} is damaged. Restore it, or delete it.") from None
        return sorted(found, key=lambda result: (result.batch, result.name))

    def _set_aside_replaced(self, uploads: list[Work]) -> None:
        """The site kept three uploads of each kind. Older ones can never be graded."""
        for work in uploads:
            if not work.arrival.files and work.judgement is None:
                self.change.add(events.Voided(work.number, reason="it was replaced, and not kept"))

    def add_decisions(self) -> None:
        change, records = self.change, self.change.records
        counting = Counting(records)
        for row in self.tables["marks"]:
            team, marks = f"t{row['team']}", {row["part"]: row["mark"]}
            read = work.number if (work := counting.counted(team, "report")) else 0
            change.add(events.Marked(team, records.members_of(team), marks, read=read))
        for row in self.tables["awards"]:
            change.add(events.Awarded(f"t{row['team']}", row["text"]))
        for row in self.tables["log"]:
            change.add(events.Noted(row["text"]), route="site", time=row["time"])
        for row in self.tables["settings"]:
            change.set(row["key"], row["value"])

    def close_what_was_zero(self) -> None:
        """Missing work was 0 once anyone had begun an item, unless the site was still open."""
        records = self.change.records
        begun = {"registration"} if records.teams else set()
        for work in records.work.values():
            if work.form in PROGRAMS:
                begun.add("hand_in")
            elif work.form == "predictions" and work.score is not None:
                meant = work.arrival.checkpoint
                begun.update([meant] if meant else records.rules.checkpoints)
        for item in (item for item in records.rules.deadlines if item in begun):
            if not records.has_site or self.change.now >= records.rules.closes(item):
                self.change.add(events.Closed(item, reason="missing work was 0 before the upgrade"))

    def add_last_export(self) -> None:
        """The next export can then list any mark that the upgrade has corrected."""
        path = self.ledger.course.results / "gradebook.csv"
        text = path.read_text("utf-8-sig", "replace") if path.exists() else ""
        directory, marks = Directory(self.change.records), {}
        for row in csv.DictReader(text.splitlines()):
            names = (row.get(key) or "" for key in ("ID", "SIS Login ID", "Student"))
            if student := next(filter(None, (only(directory.students(n)) for n in names)), ""):
                cells = {item: row.get(title(item)) for item in points_possible(self.change.rules)}
                marks[student] = {item: [cell, ""] for item, cell in cells.items() if cell}
        self.change.add(events.Exported(marks))
