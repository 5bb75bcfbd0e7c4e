"""How the pages write times, scores and links, and the replies that views share."""

import re
from datetime import datetime
from typing import Any

from flask import Response, flash, g, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup, escape

from fingerflex_lib.errors import counted
from fingerflex_lib.evaluation.checkpoints import written
from fingerflex_lib.leaderboard.site.state import site

COMMAND = re.compile(r"course (assign|accept|clear) DIR (\d{1,6})( \w+)?( --reason WHY)?")


def when(moment: float | datetime) -> str:
    """Write a time in the course's zone."""
    seconds = moment.timestamp() if isinstance(moment, datetime) else moment
    local = datetime.fromtimestamp(seconds, site().last_rules.zone)
    return f"{local:%a} {local.day} {local:%b, %H:%M %Z}"


def score(r: float | None, digits: int = 3) -> str:
    """Write a leaderboard score with the digits that explain its points."""
    levels = list(site().last_rules.thresholds().values())
    return "\N{EN DASH}" if r is None else written(r, levels, digits)


def wait(moment: float) -> str:
    """Say how long is left, rounded down, so that nobody thinks that they have longer."""
    if (left := moment - g.now) >= 2 * 86400:
        return counted(int(left // 86400), "day")
    unit, seconds = ("hour", 3600) if left >= 7200 else ("minute", 60)
    return counted(int(left // seconds), unit)


def page_of(owner: str) -> str:
    """Return the address of staff's page for a team or a student."""
    if owner.startswith("t"):
        return url_for("instructor.team_page", team=int(owner[1:]))
    return url_for("instructor.student_page", student=int(owner[1:]))


def linked(text: str) -> Markup:
    """Link each hand-in that is named. Where the commands say what to type, link to the form."""

    def link(number: str, words: str) -> str:
        return f'<a href="{url_for("instructor.hand_in_page", number=int(number))}">{words}</a>'

    html = re.sub(r"\b[Hh]and-in (\d{1,6})\b", lambda m: link(m[1], m[0]), str(escape(text)))
    html = COMMAND.sub(lambda m: link(m[2], f"{m[1]} it"), html)
    html = html.replace("course drop DIR --unlisted", "use each one's page")
    moving = "course move DIR STUDENT TEAM --since start"
    return Markup(html.replace(moving, "move them, as there all along"))


def tell(kind: str, *sentences: str) -> None:
    """Say something on the next page. It travels in a cookie, so it must be short."""
    flash(" ".join(filter(None, sentences))[:900], kind)


def as_download(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename={name}.csv"}
    return Response(content, headers=headers, mimetype="text/csv")


def go_to(endpoint: str, **values: Any) -> ResponseReturnValue:
    return redirect(url_for(endpoint, **values), 303)


def show_secret(secret: str, onward: str) -> str:
    return render_template("secrets.html", secret=secret, links={}, onward=url_for(onward))
