"""Who is asking, and whether their form really came from this site."""

import hmac
import secrets
from urllib.parse import urlsplit

from flask import abort, g, render_template, request, session
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Unauthorized

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.records import Student
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.leaderboard import credentials
from fingerflex_lib.leaderboard.credentials import (
    hashed,
    secret_of_session,
    staff_with,
    student_with,
)
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to
from fingerflex_lib.leaderboard.submissions import MAX_MB

FOR_STUDENTS = ("student", "team")  # blueprints. The second also needs a team
NO_TEAM = "You are on no team yet. Register one, or ask your instructor."


def form_token() -> str:
    """Return the value that every form must send back. Another site cannot read it."""
    return str(session.setdefault("token", secrets.token_urlsafe(24)))


def identify() -> ResponseReturnValue | None:
    """Set g.now, g.student, g.team and g.staff, and turn away whoever may not go on."""
    state, is_program = site(), request.path.startswith("/api/")
    g.now, g.student, g.team, g.staff = state.clock(), None, None, ""
    if is_program:  # no cookie counts here, so no form can be forged
        secret = request.headers.get("Authorization", "").removeprefix("Bearer")
        g.student = require_secret("", secret)
    elif key := session.get("id"):
        g.student = credentials.student_of_session(state.store, state.records(), key, g.now)
        if not g.student:
            g.staff = staff_with(state.store, secret_of_session(state.store, key, g.now))
    if g.student:
        g.team = state.records().teams.get(g.student.team)
    if refusal := _kept_for_later() or _turned_away():
        return refusal
    item = (request.view_args or {}).get("item", "predictions")
    if request.blueprint in FOR_STUDENTS and item in MAX_MB:
        request.max_content_length = MAX_MB[item] * 2**20 + 2**16
    if request.method == "POST" and not (is_program or _has_token()):
        abort(403, "That form has expired, or was sent already. Look at a fresh page first.")
    return None


def _has_token() -> bool:
    return hmac.compare_digest(request.form.get("token", "").encode(), form_token().encode())


def _kept_for_later() -> ResponseReturnValue | None:
    """Staff who have signed out in another tab get their form back, to sign in and send it."""
    is_ours = urlsplit(request.origin or "").netloc == request.host
    if not (request.method == "POST" and request.path.startswith("/instructor") and is_ours):
        return None
    problem = ""
    if not g.staff and "staff-secret" in request.form and _has_token():
        try:
            require_secret("?", secret := request.form["staff-secret"], instructor=True)
            sign_in(secret)
            g.student, g.team, g.staff = None, None, staff_with(site().store, hashed(secret))
        except (Unauthorized, InputError) as error:
            problem = getattr(error, "description", str(error))
    return None if g.staff and _has_token() else (render_template("again.html", error=problem), 401)


def _turned_away() -> ResponseReturnValue | None:
    """Staff's pages are guarded by their path, so that a new one cannot be left open."""
    if request.path.startswith("/instructor") and not g.staff:
        return go_to("entry.sign_in", instructor=1)
    if request.blueprint in FOR_STUDENTS and not g.student:
        if request.method == "POST":
            abort(403, "You are signed out, so nothing was stored. Sign in, and try again.")
        return go_to("entry.sign_in")
    if request.blueprint == "team" and not g.team:
        abort(403, NO_TEAM)
    return None


def require_secret(email: str, secret: str, *, instructor: bool = False) -> Student | None:
    """Check a secret, within the limit on failures. Return the student, if it is a student's."""
    state, place = site(), request.remote_addr
    # Counting by place as well as address means that nobody can lock a classmate out.
    counts = (
        (state.sign_ins_by_place, place),
        (state.sign_ins, (place, email or hashed(secret), instructor)),
    )
    for throttle, key in counts:
        throttle.count(key, g.now)
    records = state.records()
    student = None if instructor else student_with(state.store, records, hashed(secret))
    is_staff = instructor and staff_with(state.store, hashed(secret))
    is_theirs = student and (not email or Directory(records).with_address(email) == student.id)
    if not (is_staff or is_theirs):
        abort(401, "That secret is not right.")
    for throttle, key in counts:
        throttle.forgive(key)
    return student


def sign_in(secret: str) -> None:
    with site().writing("", g.now) as change:
        start_session(change, secret)


def start_session(change: Transaction, secret: str) -> None:
    """The cookie holds only a random name for the session, which the ledger can forget."""
    credentials.close_session(change, session.get("id", ""))
    session["id"] = credentials.new_secret()
    credentials.open_session(change, session["id"], secret)


def sign_out() -> None:
    with site().writing("", g.now) as change:
        credentials.close_session(change, session.get("id", ""))
    site().answers.forget(form_token())
    session.clear()
