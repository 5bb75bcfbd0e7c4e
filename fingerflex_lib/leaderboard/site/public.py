"""Pages for anyone: the board, the final ranking, registering and signing in."""

import json

from flask import (
    Blueprint,
    Response,
    abort,
    g,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Unauthorized

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.rules import CHECKPOINTS, DEADLINES
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.leaderboard import teams
from fingerflex_lib.leaderboard.board import visible_board
from fingerflex_lib.leaderboard.schedule import next_refresh
from fingerflex_lib.leaderboard.site import access, charts
from fingerflex_lib.leaderboard.site.state import site

pages = Blueprint("public", __name__)


@pages.get("/")
def board() -> str:
    rules, lines = site().rules(), visible_board(site().records(), g.now)
    published = bool(site().store.setting("published"))
    baseline = site().course.facts["scores"]["baseline"]["test"]
    ranked = [line for line in lines if line.best is not None]
    levels = [step.r for item in CHECKPOINTS for step in rules.steps(item)]
    chart = None
    if ranked:
        x = charts.time_axis(rules, ranked, g.now, 58, 700)
        y = charts.score_axis(
            [baseline, *levels, *(max(0, s) for line in ranked for _, s in line.progress)], 270, 14
        )
        chart = {"x": x, "y": y, "paths": [(line, charts.staircase(line, x, y)) for line in ranked]}
    return render_template(
        "board.html",
        lines=lines,
        above_baseline=sum((line.best or 0) >= baseline for line in ranked),
        baseline=baseline,
        levels=levels,
        chart=chart,
        refresh=next_refresh(rules, g.now),
        deadlines=DEADLINES,
        published=published,
    )


@pages.get("/final")
def final() -> str:
    rows, records = json.loads(site().store.setting("published") or "null"), site().records()
    given = [one for one in records.awards.values() if not records.teams[one.team].deleted]
    awards = [{"name": records.name_of(one.team), "text": one.text} for one in given]
    if rows is None:
        abort(404, "The final ranking has not been published yet.")
    points = [row for row in rows if row["hidden"] is not None and row["leaderboard"] is not None]
    scores = [row[key] for row in points for key in ("hidden", "leaderboard")]
    chart = (
        {"x": charts.score_axis(scores, 58, 470), "y": charts.score_axis(scores, 426, 14)}
        if points
        else None
    )
    return render_template("final.html", rows=rows, points=points, chart=chart, awards=awards)


@pages.route("/register", methods=["GET", "POST"])
def register() -> ResponseReturnValue:
    if request.method != "POST":
        return render_template("register.html", error="")
    pairs = zip(request.form.getlist("name"), request.form.getlist("email"), strict=False)
    people = [(name, email) for name, email in pairs if name.strip() or email.strip()]
    site().registrations.count(request.remote_addr, g.now)
    try:
        with site().writing("a student", g.now) as change:
            secrets = teams.register(change, request.form.get("team", ""), people)
    except InputError as error:
        return render_template("register.html", error=error), 400
    access.start_session(next(iter(secrets.values())))
    return render_template("secrets.html", secrets=secrets, onward=url_for("team.home"))


@pages.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    instructor = "instructor" in request.args
    if request.method != "POST":
        return render_template("sign_in.html", error="", instructor=instructor)
    email, secret = (
        request.form.get("email", "").strip().lower() or "?",
        request.form.get("secret", ""),
    )
    try:
        access.require_secret(email[:254] if not instructor else "?", secret, instructor=instructor)
    except Unauthorized as error:
        return render_template("sign_in.html", error=error.description, instructor=instructor), 401
    access.start_session(secret)
    return redirect(url_for("instructor.home" if instructor else "team.home"), 303)


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.clear()
    return redirect(url_for(".board"), 303)


@pages.get("/style.css")
def style() -> Response:
    return Response((TEMPLATES / "style.css").read_bytes(), mimetype="text/css")
