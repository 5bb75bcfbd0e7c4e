"""A student's own pages. No route here takes a student's id: it is always the caller's."""

import math

from flask import Blueprint, g, render_template, session
from flask.typing import ResponseReturnValue

from fingerflex_lib.grading.course.deadlines import is_lesson
from fingerflex_lib.grading.course.items import points_possible
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.leaderboard import credentials, lateness, releases, submissions
from fingerflex_lib.leaderboard.site import uploads
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to, show_secret

pages = Blueprint("student", __name__)


@pages.get("/marks")
def marks() -> str:
    shown = releases.shown_to(g.student.id, site().records(), g.now)
    given = [one for one in shown if one.mark and one.mark.points is not None]
    return render_template("marks.html", shown=shown, given=given, figures=site().figures)


@pages.get("/lessons")
def lessons() -> str:
    marker = releases.visible_marker(records := site().records(), g.now)
    lessons = filter(is_lesson, points_possible(records.rules))
    due = {item: marker.calendar.closes(item, g.student.id) for item in lessons}
    return render_template(
        "lessons.html",
        sent=submissions.uploads(records, g.student.id, "lessons")[::-1],
        summary=lambda work: releases.on_lessons(work, marker),
        due={item: closes for item, closes in due.items() if closes < math.inf},
        cost=lambda item: lateness.of_next_upload(marker, item, g.student.id, g.now),
        updated=site().updated(),
    )


@pages.post("/lessons/upload", defaults={"item": "lessons"})
def upload(item: str) -> ResponseReturnValue:
    with uploads.chosen_files() as files:
        uploads.accept_lessons(files)
    return go_to(f".{item}")


@pages.get("/files/<int:number>/<int:index>")
def file(number: int, index: int) -> ResponseReturnValue:
    work = site().records().work.get(number)
    return uploads.send_kept(work if work and submissions.may_see(g.student, work) else None, index)


@pages.post("/secret")
def replace_secret() -> str:
    """This session goes on, under the new secret. Any other ends."""
    site().uploads.count(g.student.id, g.now)
    with site().writing(uploads.sender(), g.now) as change:
        secret = credentials.reset_secret(change, g.student.id)
        credentials.open_session(change, session["id"], secret)
        change.add(events.Noted(f"{g.student.name} replaced their own secret."))
    return show_secret(secret, ".marks")
