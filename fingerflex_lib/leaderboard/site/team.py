"""A team's own page and uploads. No route here takes a team's id: it is always the caller's."""

import json
from functools import partial
from typing import IO, Any

from flask import Blueprint, current_app, g, jsonify, render_template, request, url_for
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.judgement import PROGRAMS
from fingerflex_lib.grading.ledger import decisions
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.records import DROPPED, Records, Work
from fingerflex_lib.grading.ledger.timing import is_for, why_hidden_set_is_shut
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.leaderboard import (
    credentials,
    lateness,
    releases,
    submissions,
    teams,
)
from fingerflex_lib.leaderboard.board import Line, next_refresh, visible_board, waiting_scores
from fingerflex_lib.leaderboard.site import uploads
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to, tell

pages = Blueprint("team", __name__)


@pages.get("/team")
def home() -> str:
    records, team = site().records(), g.team
    marker = releases.visible_marker(records, g.now)
    closes = partial(marker.calendar.closes, owner=g.student.id)
    lines = {line.id: line for line in visible_board(records, g.now)}
    shown = {number for line in lines.values() for number in line.shown}
    own = [work for work in reversed(records.work.values()) if submissions.may_see(g.student, work)]
    marks = releases.checkpoint_marks(g.student.id, marker)
    members = map(records.students.__getitem__, team.members)
    return render_template(
        "team.html",
        line=lines.get(team.number, Line(team.number, team.name)),
        members=[student.name for student in members if student.status != DROPPED],
        sent=[_entry(work, marker, work.number in shown) for work in own],
        marks=marks,
        registration=marker.by_rule(g.student.id, "registration"),
        places=teams.places_left(records, team),
        program=getattr(marker.counted(g.student.id, "hand_in"), "number", 0),
        fallback=_fallback(marker),
        cost=lambda item: lateness.of_next_upload(marker, item, g.student.id, g.now),
        waiting=waiting_scores(records, g.now),
        counted=releases.labels_of(marker, team.id),
        closes=closes,
        last_call=max(map(closes, (*records.rules.checkpoints, "competition"))),
        is_open=lambda item: submissions.is_open(records, item, g.student, g.now),
        quota=submissions.quota_left(records, team.id, g.now),
        refresh=next_refresh(records.rules, g.now),
        final=_final(records),
    )


def _entry(work: Work, marker: Marker, is_shown: bool) -> dict[str, Any]:
    """The page is never handed a score or a verdict that it may not show."""
    records, files = marker.records, work.arrival.files
    box = work.arrival.box or ("hand_in" if work.form in PROGRAMS else "predictions")
    is_timed = box in ("hand_in", "report")
    checkpoints = [title(one).lower() for one in records.rules.checkpoints if is_for(work, one)]
    rehearses = current_app.config["REHEARSES"]
    is_former = work.team and work.team != g.student.team
    return {
        **{"number": work.number, "box": box, "time": work.time or work.stamp.time},
        "sender": work.stamp.route == "site" and work.arrival.box and work.stamp.who,
        "only_for": checkpoints if work.arrival.checkpoint else [],
        "has_time": work.time is not None,
        "void": bool(work.void),
        "is_ranked": any(marker.calendar.is_on_time(work, "competition", s) for s in work.students),
        "is_late": is_timed and not marker.calendar.is_on_time(work, box, g.student.id),
        "cost": is_timed and lateness.of_upload(marker, work, box, g.student.id),
        "verdict": box == "hand_in" and releases.on_program(work, records, g.now, rehearses),
        "files": [name for name, _ in files],
        "former_team": records.name_of(work.team) if is_former else "",
        "is_shared": g.student.id in work.students,
        "score": work.score if is_shown else None,
        "details": work.judgement.details if work.judgement and is_shown else None,
        "notes": work.judgement.notes if work.judgement and box == "predictions" else [],
    }


def _fallback(counting: Counting) -> Work | None:
    """Once the ranking is out, only staff may change it."""
    is_published = site().store.setting("published")
    return None if is_published else releases.earlier_that_ran(counting, g.student.id, g.now)


@pages.post("/team/go-back")
def go_back() -> ResponseReturnValue:
    with site().writing(uploads.sender(), g.now) as change:
        work = _fallback(Counting(change.records))
        if work is None or str(work.number) != request.form.get("number"):
            raise InputError("Your team's programs have changed. Look at its page again.")
        decisions.choose(change, work, "it failed, and the team went back")
    tell("good", f"Hand-in {work.number} counts again.")
    return go_to(".home")


@pages.post("/team/invite")
def invite() -> str:
    site().uploads.count(g.student.id, g.now)
    if not teams.places_left(site().records(), g.team):
        raise InputError("Your team has no place left.")
    with site().writing(uploads.sender(), g.now) as change:
        links = {"One teammate": credentials.new_link(change, g.team.id)}
    return render_template("secrets.html", secret="", links=links, onward=url_for(".home"))


def _final(records: Records) -> dict[str, Any] | None:
    """An error's message could quote the hidden recording, so it waits with the other feedback."""
    rows = json.loads(site().store.setting("published") or "[]")
    row = next((one for one in rows if one["id"] == g.team.number), None)
    if row and why_hidden_set_is_shut(records, g.now):
        return {**row, "message": "", "notes": []}
    return row and {"notes": [], **row}


@pages.post("/api/v1/submissions")
def submit_by_program() -> ResponseReturnValue:
    receipt = uploads.accept_predictions(request.stream)
    return jsonify(receipt), 200 if receipt["repeated"] else 201


@pages.post("/team/upload/<any(predictions, hand_in, report):item>")
def upload(item: str) -> ResponseReturnValue:
    with uploads.chosen_files() as files:
        if not files:
            raise InputError("Choose a file first.")
        if item == "predictions":
            _upload_predictions(files[0].filename or "", files[0].stream)
        else:
            uploads.accept_file(item, files[0])
    return go_to(".home")


def _upload_predictions(name: str, stream: IO[bytes]) -> None:
    """What a file holds decides, so its name only helps to explain a refusal."""
    try:
        receipt = uploads.accept_predictions(stream)
    except InputError:
        if advice := submissions.where_else(name, "predictions", stream):
            raise InputError(f"{name} is not a file of predictions. {advice}") from None
        raise
    tell("good", receipt["message"], *receipt["notes"])


@pages.get("/team/files/<any(hand_in, report):item>")
def own_file(item: str) -> ResponseReturnValue:
    work = Counting(site().records()).counted(g.student.id, item)
    return uploads.send_kept(work if work and submissions.may_see(g.student, work) else None)
