"""Getting in: signing in and out, personal links, registering, and invitations."""

from flask import Blueprint, g, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Unauthorized

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.records import DROPPED, Student
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.leaderboard import credentials, lateness, teams
from fingerflex_lib.leaderboard.site import access
from fingerflex_lib.leaderboard.site.answers import SENT_ALREADY
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to, show_secret, tell

pages = Blueprint("entry", __name__)


@pages.get("/answers/<key>")
def answer(key: str) -> ResponseReturnValue:
    if "again" in request.args:
        return render_template("problem.html", message=SENT_ALREADY, first=request.path)
    return site().answers.page(key)


@pages.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    instructor = "instructor" in request.args
    if request.method != "POST":
        return render_template("sign_in.html", error="", instructor=instructor)
    email = request.form.get("email", "").strip().lower() or "?"
    secret = request.form.get("secret", "")
    try:
        address = "?" if instructor else email[:254]
        student = access.require_secret(address, secret, instructor=instructor)
    except Unauthorized as error:
        return render_template("sign_in.html", error=error.description, instructor=instructor), 401
    access.sign_in(secret)
    return go_to(_home_of(student))


def _home_of(student: Student | None) -> str:
    if student is None:
        return "instructor.home"
    return "team.home" if student.team else "public.front"


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    access.sign_out()
    return go_to("public.front")


@pages.post("/lost-secret")
def lost_secret() -> ResponseReturnValue:
    """The answer does not tell who is in the class. Only using the link ends the old secret."""
    state, records = site(), site().records()
    email = request.form.get("email", "").strip().lower()[:254]
    if not records.rules.mail:
        raise InputError("This site sends no mail. Ask your instructor for a new link.")
    state.registrations.count(request.remote_addr, g.now)
    state.letters.count(email, g.now)
    student = records.students.get(Directory(records).with_address(email))
    if student and student.email and student.status != DROPPED:
        with state.writing(student.email, g.now) as change:
            code = credentials.new_link(change, student.id)
        state.mail({student.email: code})
    tell("good", "If that address is in the class, a link is on its way to it.")
    return go_to(".sign_in")


@pages.route("/register", methods=["GET", "POST"])
def register() -> ResponseReturnValue:
    return _team_form(None, "")


@pages.route("/join/<code>", methods=["GET", "POST"])
def join(code: str) -> ResponseReturnValue:
    """Opening a link does not spend it, since mail filters open them too."""
    state, records = site(), site().records()
    whose = credentials.whose_link(state.store, code, g.now)
    if whose in records.teams:
        return _team_form(whose, code)
    student, name = records.students.get(whose), whose.removeprefix(credentials.STAFF_LINK)
    if student and student.status == DROPPED:
        raise InputError(f"{student.name} is no longer in the class. Ask your instructor.")
    name = student.name if student else name
    if g.staff or (g.student and g.student.id != whose):
        raise InputError(
            f"This link is for {name}, and you are signed in. It is still unused. "
            "If it is yours, sign out, and open it again."
        )
    if request.method != "POST":
        return render_template("join.html", name=name)
    with state.writing(name, g.now) as change:
        credentials.spend_link(change, code)
        if student:
            secret = credentials.reset_secret(change, student.id)
        else:
            secret = credentials.reset_assistant(change, name)
        change.add(events.Noted(f"{name} used their link."))
        access.start_session(change, secret)
    return show_secret(secret, _home_of(student))


def _team_form(invited_to: str | None, code: str) -> ResponseReturnValue:
    """Start a team, register the roster's, or accept an invitation."""
    state, problem = site(), ""
    if g.staff:
        raise InputError("You are signed in as staff. To make a team, use the Teams page.")
    if request.method == "POST":
        state.registrations.count(request.remote_addr, g.now)
        try:
            with state.writing(g.student.email if g.student else "a student", g.now) as change:
                secret = _enter(change, invited_to, code)
        except InputError as error:
            problem = str(error)
        else:
            return show_secret(secret, "team.home") if secret else go_to("team.home")
    records = state.records()
    whose = [one for one in (g.student and g.student.id, invited_to) if one]
    closes = max(Calendar(records).closes("registration", one) for one in whose or [""])
    cost = g.now >= closes and lateness.cost(records.rules, "registration", g.now - closes)
    page = render_template(
        "register.html", error=problem, records=records, invited_to=invited_to, cost=cost
    )
    return page, 400 if problem else 200


def _enter(change: Transaction, invited_to: str | None, code: str) -> str:
    """Return the secret of someone who is new to the class."""
    name, email = request.form.get("name", ""), request.form.get("email", "")
    student = g.student.id if g.student else teams.newcomer(change, name, email)
    if invited_to:
        credentials.spend_link(change, code)
        teams.join(change, student, invited_to)
    else:
        teams.register(change, student, request.form.get("team", ""))
    if g.student:
        return ""
    access.start_session(change, secret := credentials.reset_secret(change, student))
    return secret
