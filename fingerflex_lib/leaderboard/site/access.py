"""Who is asking, and whether their form really came from this site."""

import hmac
import secrets

from flask import abort, g, request, session

from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.submissions import MAX_MB
from fingerflex_lib.leaderboard.teams import Member, hashed, member_with


def form_token() -> str:
    """Return the value that every form must send back. Another site cannot read it."""
    return str(session.setdefault("token", secrets.token_urlsafe(24)))


def identify() -> None:
    """Set g.now, g.member and g.is_instructor, and refuse a forged form."""
    g.now, g.member, g.is_instructor = site().clock(), None, False
    if request.path.startswith("/api/"):  # no cookie counts here, so no form can be forged
        g.member = require_secret(
            "", request.headers.get("Authorization", "").removeprefix("Bearer")
        )
    elif key := session.get("key"):
        g.member = member_with(site().store, site().records(), key)
        g.is_instructor = key == site().store.setting("instructor_hash")
    item = (request.view_args or {}).get("item", "predictions")
    if request.blueprint == "team" and g.member and item in MAX_MB:
        request.max_content_length = MAX_MB[item] * 2**20 + 2**16
    if request.method == "POST" and not request.path.startswith("/api/"):
        if request.blueprint == "team" and not g.member:
            abort(403, "You are signed out, so nothing was stored. Sign in, and try again.")
        if not hmac.compare_digest(request.form.get("token", "").encode(), form_token().encode()):
            abort(403, "That form has expired. Go back, reload the page, and try again.")


def require_secret(email: str, secret: str, *, instructor: bool = False) -> Member | None:
    """Check a secret, within the limit on failures. Return the member, if it is a member's."""
    state, place = site(), request.remote_addr
    # Counting by place as well as address means that nobody can lock a classmate out.
    counts = (
        (state.sign_ins_by_place, place),
        (state.sign_ins, (place, email or hashed(secret), instructor)),
    )
    for throttle, key in counts:
        throttle.count(key, g.now)
    records = state.records()
    member = None if instructor else member_with(state.store, records, hashed(secret))
    is_instructor = instructor and hmac.compare_digest(
        hashed(secret), state.store.setting("instructor_hash") or ""
    )
    is_theirs = member and (
        not email or Directory(records).with_address(email) == member.student.id
    )
    if not (is_instructor or is_theirs):
        abort(
            401,
            "That secret is not right."
            + ("" if instructor else " Your instructor can give you a new one."),
        )
    for throttle, key in counts:
        throttle.forgive(key)
    return member


def start_session(secret: str) -> None:
    """Sign in. The cookie holds the secret's hash, so resetting the secret ends the session."""
    session.clear()
    session["key"] = hashed(secret)
