"""Staff's decisions. One that would alter marks is first tried, shown and taken back."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass

from flask import Blueprint, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.sheets import sheet_bytes
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.reports.changes import Effect, MarkChange
from fingerflex_lib.leaderboard import changes, credentials
from fingerflex_lib.leaderboard.changes import Change, Request
from fingerflex_lib.leaderboard.consequences import Situation, consequences
from fingerflex_lib.leaderboard.credentials import INSTRUCTOR
from fingerflex_lib.leaderboard.publishing import final_ranking
from fingerflex_lib.leaderboard.site.instructor import require_owner
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import as_download, go_to, page_of, tell

pages = Blueprint("deciding", __name__, url_prefix="/instructor")


@dataclass
class UnconfirmedError(Exception):
    """Raising it undoes the change. `seen` stands for exactly these alterations."""

    altered: list[tuple[str, MarkChange]]  # with each student's name
    lines: list[str]  # for the log
    seen: str
    warnings: list[str]


@pages.post("/teams/<int(max=1000000):team>/<action>")
def team(team: int, action: str) -> ResponseReturnValue:
    return _decide(changes.OF_A_TEAM, action, page_of(f"t{team}"), f"t{team}")


@pages.post("/students/<int(max=1000000):student>/<action>")
def student(student: int, action: str) -> ResponseReturnValue:
    return _decide(changes.OF_A_STUDENT, action, page_of(f"p{student}"), f"p{student}")


@pages.post("/hand-ins/<int(max=1000000):number>/<action>")
def hand_in(number: int, action: str) -> ResponseReturnValue:
    if number not in site().records().work:
        abort(404)
    back = url_for("instructor.hand_in_page", number=number)
    return _decide(changes.OF_A_HAND_IN, action, back, number=number)


@pages.post("/class/<action>")
def whole_class(action: str) -> ResponseReturnValue:
    page = "instructor.items" if action in ("close", "release") else "instructor.teams"
    return _decide(changes.OF_THE_CLASS, action, url_for(page))


@pages.post("/staff/<action>")
def staff(action: str) -> ResponseReturnValue:
    if g.staff != INSTRUCTOR:
        abort(403, "Only the instructor can add or remove assistants.")
    return _decide(changes.OF_THE_STAFF, action, url_for("instructor.staff"))


@pages.post("/class/issue_secrets")
def issue_secrets() -> ResponseReturnValue:
    """Make a link for each student who has no secret, to mail or for a mail merge."""
    state, codes = site(), []
    with state.writing(g.staff, g.now) as change:
        for one in filter(change.records.is_enrolled, change.records.students.values()):
            if (one.email or one.login) and not change.has_secret(one.id):
                codes.append((one, credentials.new_link(change, one.id)))
        change.add(events.Noted(f"Links were made for those with no secret: {len(codes)}."))
    if "mail" in request.form and change.rules.mail:
        state.mail(letters := {one.email: code for one, code in codes if one.email})
        sending = f"Links are being sent to {len(letters)} of {len(codes)}."
        tell("good", sending, "The log says how it went.")
        return go_to("instructor.teams")
    rows = [
        [one.name, one.email or one.login, url_for("entry.join", code=code, _external=True)]
        for one, code in codes
    ]
    return as_download("links", sheet_bytes([["name", "email", "link"], *rows]))


def _decide(
    choices: Mapping[str, Change], action: str, back: str, owner: str = "", number: int = 0
) -> ResponseReturnValue:
    """Make one change, in one transaction."""
    change = choices.get(action) or abort(404)
    try:
        with site().writing(g.staff, g.now) as transaction:
            owner = owner and require_owner(transaction.records, owner)
            made = Request(transaction, request.form, owner, number)
            said = _confirmed(change, made)
    except InputError as error:
        tell("bad", f"Nothing was changed. {error}")
        return redirect(back, 303)
    except UnconfirmedError as waiting:
        return render_template("staff/confirm.html", waiting=waiting, back=back)
    tell("good", said)
    if made.links:
        return render_template("secrets.html", secret="", links=made.links, onward=back)
    return go_to("instructor.teams") if change is changes.delete else redirect(back, 303)


def _confirmed(change: Change, made: Request) -> str:
    """The pages' forms all say what staff have seen. A program that posts here is not asked."""
    records, effect = made.records, Effect(made.change)
    situation = Situation.of(records, g.now)
    said = change(made)
    warnings = made.effects + consequences(situation, Situation.of(records, g.now), records)
    altered = effect.on_marks()
    cells = [(one.student, one.item, one.old, one.new) for one in altered]
    seen = hashlib.sha256(repr([cells, warnings]).encode()).hexdigest()
    if (altered or warnings) and made.form.get("seen", seen) != seen:
        named = [(records.name_of(one.student), one) for one in altered]
        raise UnconfirmedError(named, effect.in_log(), seen, warnings)
    return f"{said} Marks changed: {len(altered) or 'none'}."


@pages.post("/<any(publish, withdraw):action>")
def publish(action: str) -> ResponseReturnValue:
    state, ranking = site(), ""
    try:
        if action == "publish":
            ranking = final_ranking(state.store, state.records().at(g.now), g.now)
    except InputError as error:
        tell("bad", str(error))
        return go_to("instructor.items")
    with state.writing(g.staff, g.now) as transaction:
        transaction.set("published", ranking)
        said = f"The final ranking was {'published' if ranking else 'withdrawn'}."
        transaction.add(events.Noted(said))
    tell("good", said)
    return go_to("public.final" if ranking else "instructor.items")
