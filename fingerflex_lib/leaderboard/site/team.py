"""A team's own page and uploads. No route here takes a team's id: it is always the caller's."""

import json
import shutil
import tempfile
from contextvars import copy_context
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import IO, Any

from flask import (
    Blueprint,
    abort,
    flash,
    g,
    jsonify,
    redirect,
    render_template,
    request,
    send_file,
    url_for,
)
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rules import CHECKPOINTS
from fingerflex_lib.grading.ledger.records import DROPPED, Records
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.timing import Calendar
from fingerflex_lib.leaderboard import submissions
from fingerflex_lib.leaderboard.board import Line, visible_board
from fingerflex_lib.leaderboard.schedule import next_refresh
from fingerflex_lib.leaderboard.site.state import site

pages = Blueprint("team", __name__)


@pages.before_request
def require_member() -> ResponseReturnValue | None:
    return None if g.member else redirect(url_for("public.sign_in"), 303)


@pages.get("/team")
def home() -> str:
    records, member, ledger = site().records(), g.member, site().store
    team, calendar = member.team, Calendar(records)
    lines = {line.id: line for line in visible_board(records, g.now)}
    line = lines.get(team.number, Line(team.number, team.name))
    # The page is never handed a score that it may not show.
    history = [
        {"id": work.number, "time": work.time, "email": work.stamp.who, "void": bool(work.void)}
        | {"shown_at": work.arrival.shown_at}
        | {
            "details": work.judgement.details
            if work.judgement and work.number in line.shown
            else None
        }
        for work in reversed(submissions.uploads(records, team.id, "predictions"))
    ]
    published = json.loads(ledger.setting("published") or "[]")
    return render_template(
        "team.html",
        line=line,
        history=history,
        members=[
            s.name for s in map(records.students.__getitem__, team.members) if s.status != DROPPED
        ],
        points=_checkpoint_points(records, g.now),
        closes=lambda item: calendar.closes(item, member.student.id),
        is_open=lambda item: submissions.is_open(records, item, member, g.now),
        quota=submissions.quota_left(records, team.id, g.now),
        refresh=next_refresh(records.rules, g.now),
        uploads={
            item: submissions.latest_upload(records, team.id, item) for item in submissions.ENDINGS
        },
        size_of=partial(submissions.size_of, ledger),
        endings=submissions.ENDINGS,
        final=next((row for row in published if row["id"] == team.number), None),
    )


def _checkpoint_points(records: Records, now: float) -> dict[str, float]:
    """Give the member's own marks, by the gradebook's rules, on the scores that are visible."""
    visible = {n: w for n, w in records.work.items() if (w.arrival.shown_at or 0) <= now}
    marker = Marker(replace(records, work=visible))
    marks = marker.marks(g.member.student.id)
    return {item: marks[item].points or 0 for item in CHECKPOINTS}


def _sender() -> str:
    return str(g.member.student.email or g.member.student.name)


def accept_predictions(stream: IO[bytes]) -> dict[str, Any]:
    """Parse, score and record an upload. Its time is when it arrived, not when its turn came."""
    state, files = site(), site().store.files
    state.uploads.count(g.member.team.id, g.now)
    with (
        tempfile.TemporaryDirectory(dir=submissions.incoming_folder(state.store)) as scratch,
        collected_notes() as notes,
    ):
        with (path := Path(scratch, "upload.mat")).open("wb") as file:
            shutil.copyfileobj(stream, file)
        job = state.scorers.submit(copy_context().run, submissions.evaluate, path, state.labels)
        graded, digest = job.result()
        # Asked first so that no refused file is kept, and again once no other upload can intervene.
        if not (receipt := submissions.earlier_receipt(state.records(), g.member, digest, g.now)):
            with submissions.storing():
                kept = [path.name, files.keep_file(path)]
                graded.result.key = files.keep_arrays(graded.arrays)
            with state.writing(_sender(), g.now) as change:
                receipt = submissions.record(change, g.member, kept, graded.result, digest)
    opening = (
        "These predictions were received before, and count once."
        if receipt.repeated
        else "Received."
    )
    appears = (
        f"appears at {state.local_time(receipt.shown_at)}"
        if receipt.shown_at > g.now
        else "is on your team's page"
    )
    message = f"{opening} The score {appears}. Submissions left today: {receipt.quota_left}."
    return vars(receipt) | {"message": message, "notes": notes}


def accept_file(item: str, name: str, stream: IO[bytes]) -> str:
    """Store a hand-in or a report, unopened, and return what to tell its sender."""
    state, records = site(), site().records()
    submissions.require_open(records, item, g.member, g.now)
    submissions.require_room(state.store, records, g.member.team.id)
    state.uploads.count(g.member.team.id, g.now)
    name = submissions.checked_name(item, name, stream)
    with submissions.storing():
        key = state.store.files.keep(stream)
    with state.writing(_sender(), g.now) as change:
        submissions.add_upload(change, g.member, item, [name, key])
    is_late = g.now >= Calendar(records).closes(item, g.member.student.id)
    late = " It is late. If one was on time, that one still counts." * is_late
    return f"Your {title(item).lower()} is stored.{late}"


@pages.post("/api/v1/submissions")
def submit_by_program() -> ResponseReturnValue:
    receipt = accept_predictions(request.stream)
    return jsonify(receipt), 200 if receipt["repeated"] else 201


@pages.post("/team/upload/<any(predictions, hand_in, report):item>")
def upload(item: str) -> ResponseReturnValue:
    file = request.files.get("file")
    try:
        if not file or not file.filename:
            raise InputError("Choose a file first.")
        if item == "predictions":
            receipt = accept_predictions(file.stream)
            flash(" ".join([receipt["message"], *receipt["notes"]])[:900], "good")
        else:
            flash(accept_file(item, file.filename, file.stream), "good")
    except InputError as error:
        flash(f"Not accepted, and not counted. {error}"[:900], "bad")
    return redirect(url_for(".home"), 303)


@pages.get("/team/files/<any(hand_in, report):item>")
def own_file(item: str) -> ResponseReturnValue:
    return send_upload(g.member.team.id, item)


def send_upload(team: str, item: str) -> ResponseReturnValue:
    """Send a stored file as a download, so that no browser shows it as part of this site."""
    work = submissions.latest_upload(site().records(), team, item)
    name, key = (work or abort(404, "Nothing has been uploaded.")).arrival.files[0]
    path = site().store.files.path(key)
    return send_file(path, "application/octet-stream", as_attachment=True, download_name=name)
