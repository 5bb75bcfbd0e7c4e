"""A team's own page and uploads. No route here takes a team's id: it is always the caller's."""

import json
import shutil
import tempfile
from contextvars import copy_context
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
from fingerflex_lib.grading.gradebook import title
from fingerflex_lib.grading.rules import Rules
from fingerflex_lib.leaderboard import submissions
from fingerflex_lib.leaderboard.board import visible_board
from fingerflex_lib.leaderboard.schedule import next_refresh
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.teams import rules_with_extensions

pages = Blueprint("team", __name__)


@pages.before_request
def require_member() -> ResponseReturnValue | None:
    return None if g.member else redirect(url_for("public.sign_in"), 303)


def own_rules() -> Rules:
    with site().store.reading() as db:
        return rules_with_extensions(db, site().records().rules, g.member["team"])


@pages.get("/team")
def home() -> str:
    team, rules = g.member["team"], own_rules()
    with site().store.reading() as db:
        line = next(line for line in visible_board(db, rules, g.now) if line.id == team)
        rows = db.all("SELECT * FROM submissions WHERE team = ? ORDER BY time DESC, id DESC", team)
        # The page is never handed a score that it may not show.
        history = [
            {key: row[key] for key in ("id", "time", "email", "shown_at", "void")}
            | {"details": json.loads(row["details"]) if row["id"] in line.shown else None}
            for row in rows
        ]
        return render_template(
            "team.html",
            own=rules,
            line=line,
            history=history,
            members=db.all("SELECT name FROM members WHERE team = ?", team),
            quota=submissions.quota_left(db, rules, team, g.now),
            refresh=next_refresh(rules, g.now),
            uploads={
                item: submissions.latest_upload(db, team, item) for item in submissions.ENDINGS
            },
            endings=submissions.ENDINGS,
            final=next(
                (r for r in json.loads(db.setting("published") or "[]") if r["id"] == team), None
            ),
        )


def accept_predictions(stream: IO[bytes]) -> dict[str, Any]:
    """Parse, score and record an upload. Its time is when it arrived, not when its turn came."""
    state = site()
    state.uploads.count(g.member["team"], g.now)
    with (
        tempfile.TemporaryDirectory(dir=state.store.uploads / "incoming") as scratch,
        collected_notes() as notes,
    ):
        with (path := Path(scratch, "upload.mat")).open("wb") as file:
            shutil.copyfileobj(stream, file)
        job = state.scorers.submit(copy_context().run, submissions.evaluate, path, state.labels)
        result, digest = job.result()
    receipt = submissions.record(state.store, own_rules(), g.member, result, digest, g.now)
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
            submissions.require_open(own_rules(), item, g.member["team_name"], g.now)
            site().uploads.count(g.member["team"], g.now)
            submissions.keep_upload(site().store, g.member, item, file.filename, file.stream, g.now)
            flash(f"Your {title(item).lower()} is stored.", "good")
    except InputError as error:
        flash(f"Not accepted, and not counted. {error}"[:900], "bad")
    return redirect(url_for(".home"), 303)


@pages.get("/team/files/<any(hand_in, report):item>")
def own_file(item: str) -> ResponseReturnValue:
    return send_upload(g.member["team"], item)


def send_upload(team: int, item: str) -> ResponseReturnValue:
    """Send a stored file as a download, so that no browser shows it as part of this site."""
    with site().store.reading() as db:
        row = submissions.latest_upload(db, team, item) or abort(404, "Nothing has been uploaded.")
    path = site().store.uploads / row["stored_as"]
    return send_file(
        path, "application/octet-stream", as_attachment=True, download_name=row["file_name"]
    )
