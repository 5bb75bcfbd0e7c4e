"""Checking and accepting uploads. An answer is given only once they are on disk."""

import hashlib
import os
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path, PurePosixPath
from typing import IO, Any

import numpy as np

from fingerflex_lib.datasets import SCORED_FINGERS, Subject
from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.execution.scoring import add_score
from fingerflex_lib.grading.intake.forms import WHAT_TO_HAND_IN
from fingerflex_lib.grading.intake.hand_ins import digest_of
from fingerflex_lib.grading.intake.parsing import read_entry_safely
from fingerflex_lib.grading.intake.recognising import Recognition
from fingerflex_lib.grading.judgement import PROGRAMS, Graded, HandInError, Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.decisions import clean_text
from fingerflex_lib.grading.ledger.records import Records, Student, Work
from fingerflex_lib.grading.ledger.store import Ledger, Transaction
from fingerflex_lib.grading.ledger.timing import Calendar, is_entry
from fingerflex_lib.leaderboard.board import day_span, next_refresh

MAX_MB = {"predictions": 64, "hand_in": 256, "report": 32, "lessons": 64}
MAX_TEAM_MB = 8192  # of hand-ins and reports, all of which are kept
ENDINGS = {
    "hand_in": (".zip", ".py", ".ipynb", ".m"),
    "report": (".pdf",),
    "lessons": (".ipynb", ".py", ".zip"),
}
MOST_NAME_BYTES = 200
CALLED = {"hand_in": "The hand-in", "report": "The report", "lessons": "A lesson"}
ELSEWHERE = {
    "predictions": "Predictions go under Submit predictions, on your team's page.",
    "hand_in": "A final program goes under Final hand-in, on your team's page.",
    "report": "A report goes under Report, on your team's page.",
    "lessons": "Lessons go on the Lessons page.",
}
BOXES_OF_ENDING = {
    **dict.fromkeys((".mat", ".npz", ".npy"), ("predictions",)),
    **dict.fromkeys((".py", ".ipynb"), ("hand_in", "lessons")),
    ".m": ("hand_in",),
    ".pdf": ("report",),
}


class QuotaError(InputError):
    """Too many tries, for now."""


@dataclass(frozen=True)
class Receipt:
    """What a team is told at once. It holds no score."""

    id: int
    repeated: bool
    shown_at: float
    quota_left: int


def uploads(records: Records, owner: str, box: str) -> list[Work]:
    """List what a team has put in one of the site's boxes, or a student's lessons, oldest first."""
    boxed = (work for work in records.work.values() if work.arrival.box == box)
    found = [w for w in boxed if (owner in w.senders if w.is_personal else w.team == owner)]
    return sorted(found, key=lambda work: work.time or 0)


def may_see(student: Student, work: Work) -> bool:
    """A student sees the uploads that count for them, and those of their present team."""
    is_teams = work.team and work.team == student.team and not work.is_personal
    is_on_board = work.team and is_entry(work) and work.score is not None  # however it came
    is_listed = work.arrival.box or is_on_board or (work.team and work.form in PROGRAMS)
    return bool(is_listed and (is_teams or student.id in work.credited))


def is_open(records: Records, item: str, student: Student, now: float) -> bool:
    """Under a late policy, work is still taken after its deadline, until staff close the item."""
    takes_late = records.rules.late.covers(item) and item not in records.closed
    return takes_late or now < Calendar(records).closes(item, student.id)


def require_open(records: Records, item: str, student: Student, now: float) -> None:
    if not is_open(records, item, student, now):
        closes = Calendar(records).closes(item, student.id)
        closed = datetime.fromtimestamp(closes - 60, records.rules.zone)
        raise InputError(
            f"The {title(item).lower()} closed on {closed:%d %B at %H:%M %Z}. "
            "Ask your instructor for an extension."
        )


def quota_left(records: Records, team: str, now: float) -> int:
    """Count what is left of the day's submissions. A voided one is given back."""
    start, end = day_span(records.rules, now)
    sent = uploads(records, team, "predictions")
    used = sum(start <= work.stamp.time < end and not work.void for work in sent)
    return max(0, records.rules.leaderboard.submissions_a_day - used)


def evaluate(path: Path, labels: Sequence[Subject]) -> tuple[Graded, str]:
    """Score a file. The digest is of the numbers, since a .mat file's header holds the time."""
    entry, graded = read_entry_safely(path, "Your file"), Graded(Judgement("", form="predictions"))
    digest = hashlib.sha256()
    for predicted in entry.predictions:
        digest.update(np.ascontiguousarray(predicted[:, SCORED_FINGERS]).data)
    try:
        add_score(entry.predictions, labels, graded)
    except HandInError as error:
        raise InputError(str(error)) from None
    return graded, digest.hexdigest()


def earlier_receipt(records: Records, student: Student, digest: str, now: float) -> Receipt | None:
    """Recognise predictions that were sent before. Refuse new ones that are late or over quota."""
    rules, left = records.rules, quota_left(records, student.team, now)
    for work in reversed(uploads(records, student.team, "predictions")):
        if work.arrival.digest == digest and work.void:
            raise InputError("These predictions were sent before, and your instructor voided them.")
        # Someone who has joined since does not share the earlier one.
        if work.arrival.digest == digest and {*records.members_of(student.team)} <= {
            *work.students
        }:
            return Receipt(work.number, True, work.arrival.shown_at or now, left)
    if not any(now < Calendar(records).closes(i, student.id) for i in rules.checkpoints):
        require_open(records, "competition", student, now)
    if not left:
        raise QuotaError(
            f"Your team has used its {rules.leaderboard.submissions_a_day} submissions for "
            f"today. The count starts again at midnight, {rules.time_zone} time."
        )
    return None


def record(
    change: Transaction, student: Student, file: list[str], judgement: Judgement, digest: str
) -> Receipt:
    """Count a scored file once, however often it is sent, and only within the quota."""
    records, now = change.records, change.now
    if receipt := earlier_receipt(records, student, digest, now):
        return receipt
    shown_at = next_refresh(change.rules, now)
    number = add_upload(change, student, "predictions", file, digest=digest, shown_at=shown_at)
    named = replace(judgement, name=records.name_of(student.team))
    change.add(events.Judged(number, vars(named)))
    return Receipt(number, False, shown_at, quota_left(records, student.team, now))


def add_upload(
    change: Transaction, student: Student, box: str, file: list[str], **more: Any
) -> int:
    """Enter a kept file as the team's, and return its number."""
    team, number = change.records.teams[student.team], change.records.next_number()
    facts = {"digest": file[1], "team": team.id, "students": list(team.members), **more}
    change.add(events.HandedIn(number, team.name, [file], box=box, time=change.now, **facts))
    return number


def add_lessons(change: Transaction, student: Student, files: list[list[str]]) -> None:
    """Enter kept lessons as one student's own."""
    own, number = [student.id], change.records.next_number()
    facts: dict[str, Any] = {"students": own, "senders": own, "box": "lessons", "time": change.now}
    change.add(events.HandedIn(number, student.name, files, digest_of(files), **facts))


def require_room(ledger: Ledger, records: Records, owner: str) -> None:
    kept = [work for box in ENDINGS for work in uploads(records, owner, box) if not work.void]
    files = (ledger.files.path(key) for work in kept for _, key in work.arrival.files)
    if sum(file.stat().st_size for file in files) > MAX_TEAM_MB * 2**20:
        raise InputError(
            f"You have uploaded over {MAX_TEAM_MB:,} MB. Ask your instructor to void some."
        )


def checked_name(item: str, name: str, stream: IO[bytes]) -> str:
    """Return a file's own name, if it looks whole and has an ending that the box takes."""
    name = clean_text(PurePosixPath(name.replace("\\", "/")).name, "The file's name", 150)
    ending, start = PurePosixPath(name).suffix.lower(), stream.read(1024)
    if len(name.encode()) > MOST_NAME_BYTES:
        raise InputError("The file's name is too long for the grader's disk. Shorten it.")
    if ending not in ENDINGS[item]:
        said = f"{CALLED[item]} must be a {' or '.join(ENDINGS[item])} file, not {name}."
        raise InputError(f"{said} {where_else(name, item, stream)}".strip())
    is_broken_pdf = ending == ".pdf" and not _is_whole_pdf(start, stream)
    if not start or is_broken_pdf or (ending == ".zip" and not zipfile.is_zipfile(stream)):
        raise InputError(
            f"{name} is empty, cut short, or not really a {ending} file. Save it again."
        )
    stream.seek(0)
    return name


def _is_whole_pdf(start: bytes, stream: IO[bytes]) -> bool:
    """Some programs leave a little after the mark at the end."""
    stream.seek(max(0, stream.seek(0, os.SEEK_END) - 1024))
    return b"%PDF" in start and b"%%EOF" in stream.read()


def where_else(name: str, item: str, stream: IO[bytes]) -> str:
    """Say which other boxes take such a file, unless this one does. A zip goes by its code."""
    names = [name]
    with suppress(Exception), zipfile.ZipFile(stream) as archive:  # it raises many kinds
        names += [one for one in archive.namelist() if one.endswith((".py", ".ipynb", ".m"))]
    endings = [PurePosixPath(one).suffix.lower() for one in names]
    boxes = next(filter(None, map(BOXES_OF_ENDING.get, endings)), ())
    return "" if item in boxes else " ".join(ELSEWHERE[box] for box in boxes)


def require_right_box(item: str, seen: Recognition) -> None:
    """A doubtful final hand-in is still kept, since there may be no time to send another."""
    box = "hand_in" if seen.form in PROGRAMS else seen.form
    if box and box != item:
        what = {"hand_in": "a final program", "lessons": "a lesson"}.get(box, box)
        raise InputError(f"The grader would take {seen.files[0]} as {what}. {ELSEWHERE[box]}")
    if item == "lessons" and seen.problem:
        advice = "Choose your lesson notebooks, together with my_work.py."
        raise InputError(seen.problem.replace(WHAT_TO_HAND_IN, advice))
