"""The instructor's pages."""

from dataclasses import replace

from flask import Blueprint, Response, abort, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.rules import DEADLINES, name_key
from fingerflex_lib.grading.judgement import PROGRAMS
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.records import DROPPED, Records, Team
from fingerflex_lib.grading.marks.attention import needs_attention
from fingerflex_lib.grading.marks.points import Marker, compute_marks
from fingerflex_lib.grading.reports.gradebook import gradebook_csv, warning_of_blanks
from fingerflex_lib.grading.reports.history import told
from fingerflex_lib.leaderboard.changes import CHANGES, Request
from fingerflex_lib.leaderboard.publishing import final_ranking
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.team import send_upload
from fingerflex_lib.leaderboard.submissions import ENDINGS, latest_upload, uploads

pages = Blueprint("instructor", __name__, url_prefix="/instructor")
WHO, LOG_LINES = "the instructor", 300
ROUTINE = (events.Enrolled, events.HandedIn, events.Judged)  # `course log` has these too


@pages.before_request
def require_instructor() -> ResponseReturnValue | None:
    return None if g.is_instructor else redirect(url_for("public.sign_in", instructor=1), 303)


def records_now() -> Records:
    records = site().records()
    return replace(records, now=max(records.now, g.now))


def team_numbered(records: Records, number: int) -> Team:
    team = records.teams.get(f"t{number}")
    return team if team and not team.deleted else abort(404)


@pages.get("")
def home() -> str:
    records, history = records_now(), site().store.history()
    marker = Marker(records)
    lines = zip(told(history, records.rules), history, strict=True)
    teams = sorted(records.live_teams(), key=lambda team: name_key(team.name))
    return render_template(
        "instructor.html",
        teams=[_overview(records, team) for team in teams],
        missing=[student for student in marker.rows() if not student.registered_with],
        attention=[*site().notes, *needs_attention(marker)],
        blanks=warning_of_blanks(marker.everyones()),
        log=[line for line, (_, event) in lines if not isinstance(event, ROUTINE)][:-LOG_LINES:-1],
        published=bool(site().store.setting("published")),
        problem=site().problem,
    )


def _overview(records: Records, team: Team) -> dict[str, object]:
    work = [one for one in records.work.values() if one.team == team.id and not one.void]
    sent = [one for one in work if one.form == "predictions" and one.score is not None]
    marks = records.reports[team.id].marks if team.id in records.reports else {}
    members = map(records.students.__getitem__, team.members)
    return {
        "id": team.number,
        "name": team.name,
        "members": ", ".join(one.name for one in members if one.status != DROPPED),
        "count": len(sent),
        "best": max((one.score or 0 for one in sent), default=None),
        "marks": sum(marks.values()) if marks else None,
        "hand_in": any(one.form in PROGRAMS or one.arrival.box == "hand_in" for one in work),
        "report": any(one.arrival.box == "report" for one in work),
    }


@pages.get("/teams/<int(max=1000000):team>")
def team_page(team: int) -> str:
    one = team_numbered(records := site().records(), team)
    return render_template(
        "instructor_team.html",
        team=one,
        members=[records.students[student] for student in one.members],
        uploads={item: latest_upload(records, one.id, item) for item in ENDINGS},
        submissions=uploads(records, one.id, "predictions"),
        extensions={
            item: e[0] for (owner, item), e in records.extensions.items() if owner == one.id
        },
        marks=records.reports[one.id].marks if one.id in records.reports else {},
        awards={number: award for number, award in records.awards.items() if award.team == one.id},
        deadlines=DEADLINES,
    )


@pages.post("/teams/<int(max=1000000):team>/<action>")
def change(team: int, action: str) -> ResponseReturnValue:
    """Make one change, in one transaction."""
    if action not in CHANGES:
        abort(404)
    try:
        with site().writing(WHO, g.now) as transaction:
            made = Request(transaction, team_numbered(transaction.records, team), request.form)
            done = f"{made.team.name}: {CHANGES[action](made)}"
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
    return send_upload(f"t{team}", item)


@pages.get("/gradebook.csv")
def gradebook() -> Response:
    records, headers = records_now(), {"Content-Disposition": "attachment; filename=gradebook.csv"}
    return Response(
        gradebook_csv(compute_marks(records), records), headers=headers, mimetype="text/csv"
    )


@pages.post("/<any(publish, withdraw):action>")
def publish(action: str) -> ResponseReturnValue:
    try:
        ranking = final_ranking(site().store, records_now(), g.now) if action == "publish" else ""
    except InputError as error:
        flash(str(error), "bad")
        return redirect(url_for(".home"), 303)
    with site().writing(WHO, g.now) as transaction:
        transaction.set("published", ranking)
        said = f"The final ranking was {'published' if ranking else 'withdrawn'}."
        transaction.add(events.Noted(said))
    return redirect(url_for("public.final" if ranking else ".home"), 303)
