"""Accepting predictions, hand-ins and reports. An answer is given only once they are on disk."""

import hashlib
import json
import secrets
import shutil
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO

import numpy as np

from fingerflex_lib.datasets import SCORED_FINGERS, Subject
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import Score, score
from fingerflex_lib.files import atomic_write
from fingerflex_lib.grading.gradebook import title
from fingerflex_lib.grading.parsing import read_entry_safely
from fingerflex_lib.grading.rules import Rules
from fingerflex_lib.leaderboard.schedule import day_span, next_refresh
from fingerflex_lib.leaderboard.store import Database, Row, Store
from fingerflex_lib.leaderboard.teams import clean_text

MAX_MB = {"predictions": 64, "hand_in": 256, "report": 32}
ENDINGS = {"hand_in": (".zip", ".py", ".ipynb", ".m"), "report": (".pdf",)}


class QuotaError(InputError):
    """Too many tries, for now."""


@dataclass(frozen=True)
class Receipt:
    """What a team is told at once. It holds no score."""

    id: int
    repeated: bool
    shown_at: float
    quota_left: int


def require_open(rules: Rules, item: str, team: str, now: float) -> None:
    """Refuse what comes after its deadline."""
    if now >= rules.closes(item, team):
        closed = f"{rules.deadline(item, team):%d %B at %H:%M %Z}"
        raise InputError(
            f"The {title(item).lower()} closed on {closed}. Ask your instructor for an extension."
        )


def quota_left(db: Database, rules: Rules, team: int, now: float) -> int:
    """Count what is left of the day's submissions. A voided one is given back."""
    query = (
        "SELECT count(*) FROM submissions WHERE team = ? AND time >= ? AND time < ? AND NOT void"
    )
    return max(
        0, rules.leaderboard.submissions_a_day - int(db.one(query, team, *day_span(rules, now))[0])
    )


def evaluate(path: Path, labels: Sequence[Subject]) -> tuple[Score, str]:
    """Score a file. The digest is of the numbers, since a .mat file's header holds the time."""
    entry = read_entry_safely(path, "Your file")
    digest = hashlib.sha256()
    for predicted in entry.predictions:
        digest.update(np.ascontiguousarray(predicted[:, SCORED_FINGERS]).data)
    return score(entry.predictions, list(labels)), digest.hexdigest()


def record(
    store: Store, rules: Rules, member: Row, result: Score, digest: str, now: float
) -> Receipt:
    """Count a scored file once, however often it is sent, and only within the quota."""
    team = member["team"]
    with store.writing() as db:
        left = quota_left(db, rules, team, now)
        if same := db.one("SELECT * FROM submissions WHERE team = ? AND digest = ?", team, digest):
            if same["void"]:
                raise InputError(
                    "These predictions were sent before, and your instructor voided them."
                )
            return Receipt(same["id"], True, same["shown_at"], left)
        require_open(rules, "competition", member["team_name"], now)
        if not left:
            raise QuotaError(
                f"Your team has used its {rules.leaderboard.submissions_a_day} submissions for "
                f"today. The count starts again at midnight, {rules.time_zone} time."
            )
        shown_at = next_refresh(rules, now)
        values = (
            team,
            member["email"],
            now,
            shown_at,
            digest,
            result.mean,
            json.dumps(result.to_dict()),
        )
        columns = "team, email, time, shown_at, digest, score, details"
        number = db.change(
            f"INSERT INTO submissions ({columns}) VALUES (?, ?, ?, ?, ?, ?, ?)", *values
        )
    return Receipt(number, False, shown_at, left - 1)


def latest_upload(db: Database, team: int, item: str) -> Row | None:
    """Return the hand-in or report that counts: the last one."""
    row: Row | None = db.one(
        "SELECT * FROM uploads WHERE team = ? AND item = ? ORDER BY time DESC, id DESC", team, item
    )
    return row


def keep_upload(
    store: Store, member: Row, item: str, name: str, stream: IO[bytes], now: float
) -> None:
    """Store a hand-in or a report, unopened. It replaces the team's earlier one."""
    name = clean_text(PurePosixPath(name.replace("\\", "/")).name, "The file's name", 150)
    ending, start = PurePosixPath(name).suffix.lower(), stream.read(1024)
    if ending not in ENDINGS[item]:
        raise InputError(
            f"The {title(item).lower()} must be a {' or '.join(ENDINGS[item])} file, not {name}."
        )
    if (
        not start
        or (ending == ".pdf" and b"%PDF" not in start)
        or (ending == ".zip" and not zipfile.is_zipfile(stream))
    ):
        raise InputError(
            f"{name} is empty, cut short, or not really a {ending} file. Save it again."
        )
    stream.seek(0)
    path = store.uploads / f"{secrets.token_hex(12)}{ending}"
    try:
        with atomic_write(path) as file:
            shutil.copyfileobj(stream, file)
    except InputError as error:
        raise OSError("the upload could not be stored") from error
    try:
        with store.writing() as db:
            values = (
                member["team"],
                item,
                member["email"],
                now,
                name,
                path.name,
                path.stat().st_size,
            )
            db.change("INSERT INTO uploads VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)", *values)
            query = "SELECT * FROM uploads WHERE team = ? AND item = ? ORDER BY time DESC, id DESC"
            old = db.all(query, member["team"], item)[
                3:
            ]  # the last three are kept, in case of a slip
    except BaseException:
        path.unlink()
        raise
    for row in old:
        (store.uploads / row["stored_as"]).unlink(missing_ok=True)


def sweep(store: Store) -> None:
    """Remove the drafts that a killed server left. Call it before serving."""
    for path in store.uploads.glob(".*.part"):
        path.unlink()
    shutil.rmtree(store.uploads / "incoming", ignore_errors=True)
    (store.uploads / "incoming").mkdir(parents=True, exist_ok=True)
