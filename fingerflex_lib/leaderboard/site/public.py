"""Pages for anyone: the front page, the board and the final ranking, with their charts."""

import json
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from flask import Blueprint, abort, g, render_template, send_file
from flask.typing import ResponseReturnValue

from fingerflex_lib.grading.course.deadlines import deadline_of
from fingerflex_lib.grading.course.items import about_steps, points_possible
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.leaderboard.board import Line, next_refresh, visible_board, with_yardsticks
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to

pages = Blueprint("public", __name__)


@dataclass(frozen=True)
class Axis:
    """Maps `low` to `high` onto the pixels `start` to `end`. Plotting libraries are too slow."""

    low: float
    high: float
    start: float
    end: float
    ticks: Sequence[tuple[float, str]]

    def __call__(self, value: float) -> float:
        share = (min(max(value, self.low), self.high) - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)


def score_axis(scores: Sequence[float], start: float, end: float) -> Axis:
    """Span the scores in whole tenths."""
    low, high = math.floor(10 * min(scores) - 0.1), math.ceil(10 * max(scores) + 0.1)
    ticks = [(n / 10, f"{n / 10:.1f}") for n in range(low, high + 1)]
    return Axis(low / 10, high / 10, start, end, ticks)


def time_axis(rules: Rules, lines: Sequence[Line], now: float, start: float, end: float) -> Axis:
    """Span the days from the first submission until now, or until the competition's end."""
    times = [time for line in lines for time, _ in line.progress]
    first = datetime.fromtimestamp(min(times), rules.zone).replace(hour=0, minute=0, second=0)
    last = max(*times, min(now, rules.closes("competition"))) + 3600
    n_days = math.ceil((last - first.timestamp()) / 86400)
    days = [first + timedelta(days=n) for n in range(0, n_days, math.ceil(n_days / 5))]
    ticks = [(day.timestamp(), f"{day.day} {day:%b}") for day in days]
    return Axis(first.timestamp(), last, start, end, ticks)


def staircase(line: Line, x: Axis, y: Axis) -> str:
    """Return the SVG path of a team's best score so far."""
    (time, score), *rest = line.progress
    return f"M{x(time)} {y(score)}" + "".join(f"H{x(t)}V{y(s)}" for t, s in rest) + f"H{x.end}"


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
        x = time_axis(rules, ranked, g.now, 58, 700)
        scores = [max(0, score) for line in ranked for _, score in line.progress]
        y = score_axis([baseline, *levels, *scores], 270, 14)
        chart = {"x": x, "y": y, "paths": [(line, staircase(line, x, y)) for line in ranked]}
    return render_template("board.html", baseline=baseline, levels=levels, chart=chart, **table)


@pages.get("/<any(students, update):name>.zip")
def bundle(name: str) -> ResponseReturnValue:
    if not (g.student or g.staff):
        return go_to("entry.sign_in")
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
        chart = {"x": score_axis(scores, 58, 470), "y": score_axis(scores, 426, 14)}
    return render_template("final.html", rows=rows, points=points, chart=chart, awards=awards)


@pages.get("/style.css")
def style() -> ResponseReturnValue:
    return (TEMPLATES / "style.css").read_bytes(), {"Content-Type": "text/css; charset=utf-8"}
