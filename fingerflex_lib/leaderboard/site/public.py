"""Pages for anyone: the front page, the board and the final ranking."""

import json
from collections import defaultdict
from typing import Any

from flask import Blueprint, abort, g, redirect, render_template, send_file, url_for
from flask.typing import ResponseReturnValue

from fingerflex_lib.grading.course.deadlines import deadline_of
from fingerflex_lib.grading.course.items import about_steps, points_possible
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.leaderboard.board import next_refresh, visible_board, with_yardsticks
from fingerflex_lib.leaderboard.site import charts
from fingerflex_lib.leaderboard.site.state import site

pages = Blueprint("public", __name__)


def _table(records: Records) -> dict[str, Any]:
    lines = visible_board(records, g.now)
    return {
        "lines": lines,
        "rows": with_yardsticks(lines, site().course.facts["scores"]),
        "refresh": next_refresh(records.rules, g.now),
        "published": bool(site().store.setting("published")),
    }


@pages.get("/")
def front() -> str:
    """The task, the rules and the deadlines, with the visitor's own extensions, and the board."""
    records = site().records()
    closes = {item: records.rules.closes(item) for item in records.rules.deadlines}
    if g.student:
        calendar = Calendar(records)
        closes = {item: calendar.closes(item, g.student.id) for item in closes}
    ahead = [item for item in list(closes)[bool(g.team) :] if closes[item] > g.now]
    points = defaultdict[str, float](float)
    for item, most in points_possible(records.rules).items():
        points[deadline_of(item)] += most
    return render_template(
        "front.html",
        closes=closes,
        about_steps=about_steps,
        coming=min(ahead, key=closes.__getitem__, default=None),
        possible=points,
        has_bundle=site().bundle.exists(),
        updated=site().updated(),
        **_table(records),
    )


@pages.get("/leaderboard")
def board() -> str:
    rules, table = site().rules(), _table(site().records())
    lines, baseline = table["lines"], site().course.facts["scores"]["baseline"]["test"]
    ranked = [line for line in lines if line.best is not None]
    levels = [step.r for item in rules.checkpoints for step in rules.steps(item)]
    chart = None
    if ranked:
        x = charts.time_axis(rules, ranked, g.now, 58, 700)
        scores = [max(0, score) for line in ranked for _, score in line.progress]
        y = charts.score_axis([baseline, *levels, *scores], 270, 14)
        chart = {"x": x, "y": y, "paths": [(line, charts.staircase(line, x, y)) for line in ranked]}
    return render_template("board.html", baseline=baseline, levels=levels, chart=chart, **table)


@pages.get("/<any(students, update):name>.zip")
def bundle(name: str) -> ResponseReturnValue:
    if not (g.student or g.staff):
        return redirect(url_for("entry.sign_in"), 303)
    if not (file := site().bundle.with_stem(name)).exists():
        abort(404, "Your instructor has not put the class's files here yet.")
    return send_file(file, as_attachment=True)


@pages.get("/final")
def final() -> str:
    rows, records = json.loads(site().store.setting("published") or "null"), site().records()
    given = [one for one in records.awards.values() if not records.teams[one.team].deleted]
    awards = [{"name": records.name_of(one.team), "text": one.text} for one in given]
    if rows is None:
        abort(404, "The final ranking has not been published yet.")
    points = [row for row in rows if row["hidden"] is not None and row["leaderboard"] is not None]
    scores = [row[key] for row in points for key in ("hidden", "leaderboard")]
    chart = None
    if points:
        chart = {"x": charts.score_axis(scores, 58, 470), "y": charts.score_axis(scores, 426, 14)}
    return render_template("final.html", rows=rows, points=points, chart=chart, awards=awards)


@pages.get("/style.css")
def style() -> ResponseReturnValue:
    return (TEMPLATES / "style.css").read_bytes(), {"Content-Type": "text/css; charset=utf-8"}
