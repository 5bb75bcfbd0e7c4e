"""The instructor's pages."""

from flask import Blueprint, Response, abort, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.gradebook import gradebook_csv
from fingerflex_lib.grading.results import ResultStore
from fingerflex_lib.grading.rules import DEADLINES
from fingerflex_lib.grading.standings import compute_standings
from fingerflex_lib.leaderboard import exports
from fingerflex_lib.leaderboard.changes import CHANGES, Change
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.team import send_upload
from fingerflex_lib.leaderboard.submissions import ENDINGS, latest_upload

pages = Blueprint("instructor", __name__, url_prefix="/instructor")
OVERVIEW = """
SELECT id, name, time,
    (SELECT group_concat(name, ', ') FROM members WHERE team = teams.id) AS members,
    (SELECT count(*) FROM submissions WHERE team = teams.id AND NOT void) AS count,
    (SELECT max(score) FROM submissions WHERE team = teams.id AND NOT void) AS best,
    EXISTS (SELECT 1 FROM uploads WHERE team = teams.id AND item = 'hand_in') AS hand_in,
    EXISTS (SELECT 1 FROM uploads WHERE team = teams.id AND item = 'report') AS report,
    (SELECT sum(mark) FROM marks WHERE team = teams.id) AS marks
FROM teams ORDER BY name_key
"""


@pages.before_request
def require_instructor() -> ResponseReturnValue | None:
    return None if g.is_instructor else redirect(url_for("public.sign_in", instructor=1), 303)


@pages.get("")
def home() -> str:
    with site().store.reading() as db:
        registered = {row["email"] for row in db.all("SELECT email FROM members")}
        return render_template(
            "instructor.html",
            teams=db.all(OVERVIEW),
            missing=[
                person for person in site().records().people if person.email not in registered
            ],
            log=db.all("SELECT * FROM log ORDER BY id DESC"),
            published=bool(db.setting("published")),
            problem=site().problem,
        )


@pages.get("/teams/<int(max=1000000):team>")
def team_page(team: int) -> str:
    with site().store.reading() as db:
        tables = ("members", "submissions", "extensions", "marks", "awards")
        return render_template(
            "instructor_team.html",
            team=db.one("SELECT * FROM teams WHERE id = ?", team) or abort(404),
            uploads={item: latest_upload(db, team, item) for item in ENDINGS},
            deadlines=DEADLINES,
            **{table: db.all(f"SELECT * FROM {table} WHERE team = ?", team) for table in tables},
        )


@pages.post("/teams/<int(max=1000000):team>/<action>")
def change(team: int, action: str) -> ResponseReturnValue:
    """Make one change and log it, in one transaction."""
    try:
        with site().store.writing() as db:
            row = db.one("SELECT * FROM teams WHERE id = ?", team)
            if row is None or action not in CHANGES:
                abort(404)
            made = Change(db, site().records().rules, team, request.form)
            done = f"{row['name']}: {CHANGES[action](made)}"
            db.log(g.now, done)
    except InputError as error:
        flash(str(error)[:900], "bad")
        return redirect(url_for(".team_page", team=team), 303)
    onward = url_for(".home") if action == "delete" else url_for(".team_page", team=team)
    if made.secrets:
        return render_template("secrets.html", secrets=made.secrets, onward=onward)
    flash(done[:900], "good")
    return redirect(onward, 303)


@pages.get("/teams/<int(max=1000000):team>/files/<any(hand_in, report):item>")
def team_file(team: int, item: str) -> ResponseReturnValue:
    return send_upload(team, item)


@pages.get("/gradebook.csv")
def gradebook() -> Response:
    with collected_notes():
        records = exports.records_with_site(site().course, g.now)
        standings = compute_standings(records, ResultStore(site().course.results / "runs"))
    headers = {"Content-Disposition": "attachment; filename=gradebook.csv"}
    return Response(gradebook_csv(standings, records.rules), headers=headers, mimetype="text/csv")


@pages.post("/<any(publish, withdraw):action>")
def publish(action: str) -> ResponseReturnValue:
    try:
        ranking = exports.final_ranking(site().course, g.now) if action == "publish" else ""
    except InputError as error:
        flash(str(error), "bad")
        return redirect(url_for(".home"), 303)
    with site().store.writing() as db:
        db.set("published", ranking)
        db.log(g.now, f"The final ranking was {'published' if ranking else 'withdrawn'}.")
    return redirect(url_for("public.final" if ranking else ".home"), 303)
