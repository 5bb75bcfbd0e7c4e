"""The web site: Flask, served by Waitress. This process never runs a hand-in."""

import sqlite3
import time
from collections.abc import Callable
from pathlib import Path
from secrets import token_urlsafe
from typing import Any

from flask import Flask, Response, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import ChoiceLoader, FileSystemLoader, StrictUndefined
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from fingerflex_lib.book.editions import class_edition
from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.course.deadlines import deadline_of
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.opening import staff_name
from fingerflex_lib.grading.ledger.store import Ledger
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.leaderboard.credentials import hashed, new_secret
from fingerflex_lib.leaderboard.site import (
    access,
    deciding,
    entry,
    instructor,
    marking,
    public,
    reading,
    student,
    teaching,
    team,
    wording,
)
from fingerflex_lib.leaderboard.site.state import Site, site
from fingerflex_lib.leaderboard.submissions import ENDINGS, MAX_MB, QuotaError

POLICY = "Content-Security-Policy"
HEADERS = {
    POLICY: (
        "default-src 'none'; style-src 'self'; img-src 'self' data:; form-action 'self'; "
        "frame-src 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def create_app(
    course: Course,
    clock: Callable[[], float] = time.time,
    *,
    https: bool = False,
    book: Path | None = None,
    rehearses: bool = False,
) -> Flask:
    """Make the application. `clock` gives the time in seconds since 1970.

    `book` is the folder of a class's edition of the book, to be served at /book/. `rehearses`
    says whether a worker is running, so that the pages promise no verdict that will not come.
    """
    if book:
        class_edition(book)
    app = Flask(__name__)
    state = app.extensions["site"] = Site(course, clock)
    app.secret_key = state.open()
    app.config.update(
        MAX_CONTENT_LENGTH=2**18,  # the upload routes raise this, once they know who is asking
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=https,
        REHEARSES=rehearses,
        BOOK=book and book.resolve(),
    )
    assert app.jinja_loader
    app.jinja_env.loader = ChoiceLoader([app.jinja_loader, FileSystemLoader(TEMPLATES)])
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.filters.update(when=wording.when, linked=wording.linked, wait=wording.wait)
    app.jinja_env.filters.update(score=wording.score)
    app.jinja_env.globals.update(title=title, form_token=access.form_token, page_of=wording.page_of)
    app.jinja_env.globals.update(
        max_mb=MAX_MB, endings=ENDINGS, deadline_of=deadline_of, once=token_urlsafe
    )
    app.context_processor(_page_values)
    app.before_request(access.identify)
    app.after_request(_add_headers)
    app.register_error_handler(Exception, _explain)
    for module in (public, entry, student, team, instructor, deciding, marking, teaching):
        app.register_blueprint(module.pages)
    if book:
        app.register_blueprint(reading.pages)
    for name, view in app.view_functions.items():
        app.view_functions[name] = state.answers.acting_once(view)
    return app


def _page_values() -> dict[str, object]:
    return {"rules": site().rules(), "source": site().course.facts["source"]}


def _add_headers(response: Response) -> Response:
    # A report brings a policy of its own, to be shown beside its marks. So does the book.
    own = response.headers.get(POLICY, HEADERS[POLICY])
    response.headers.update(HEADERS | {POLICY: own})
    return response


def _explain(error: Exception) -> ResponseReturnValue:
    if isinstance(error, InputError):
        status, message = 429 if isinstance(error, QuotaError) else 400, str(error)
    elif isinstance(error, HTTPException):
        status, message = error.code or 400, error.description or ""
        if status == 413:
            megabytes = (request.max_content_length or 0) / 2**20
            message = (
                f"That is too large. The limit is about {megabytes:.3g} MB. Nothing was stored."
            )
    else:
        site().logger.error("%s %s failed", request.method, request.path, exc_info=error)
        status = 503 if isinstance(error, OSError | sqlite3.OperationalError) else 500
        message = (
            "The server could not do that, and nothing was counted. It may be too busy, or "
            "its disk full. "
            "Try again, and tell your instructor."
        )
    if request.path.startswith("/api/"):
        return jsonify(error=message), status
    return render_template("problem.html", message=message), status


def instructor_secret(store: Ledger, now: float, *, reset: bool) -> str | None:
    """Make the instructor's secret if there is none, or on request. It can be shown only now."""
    if store.setting("instructor_hash") and not reset:
        return None
    with store.writing(store.course.rules(), staff_name(), "command", now) as change:
        change.set("instructor_hash", hashed(secret := new_secret()))
        change.add(events.Noted("The instructor was given a new secret."))
    return secret


def make_server(app: Flask, host: str, port: int, *, behind_proxy: bool = False) -> Any:
    """Bind the port. Call `run` on the result to serve."""
    proxy: dict[str, Any] = {
        "trusted_proxy": "127.0.0.1",
        "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto",
    }
    try:
        return create_server(
            app,
            host=host,
            port=port,
            # Uploads wait their turn on threads. There must be enough left over for the board,
            # and for each upload to be timed when it arrives.
            threads=128,
            connection_limit=500,
            asyncore_use_poll=True,
            recv_bytes=2**18,
            max_request_body_size=2**30,  # below this, our own page says what the limit is
            **(proxy if behind_proxy else {}),
        )
    except (OSError, ValueError) as error:
        raise InputError(
            f"Cannot listen on {host}, port {port} ({error}). Try another --port."
        ) from None
