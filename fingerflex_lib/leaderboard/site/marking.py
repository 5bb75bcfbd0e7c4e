"""Marking reports: each one's PDF beside its form."""

import threading

from flask import Blueprint, abort, g, render_template, request, send_file
from flask.typing import ResponseReturnValue

from fingerflex_lib.grading.ledger.counting import merged
from fingerflex_lib.grading.ledger.crediting import report_authors
from fingerflex_lib.grading.reports.changes import Effect
from fingerflex_lib.leaderboard.report_marking import (
    ReportRow,
    next_unmarked,
    report_row,
    report_rows,
    save_report,
)
from fingerflex_lib.leaderboard.site.access import form_token
from fingerflex_lib.leaderboard.site.instructor import require_owner
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import go_to, tell

pages = Blueprint("marking", __name__, url_prefix="/instructor/reports")
READING_SECONDS = 3600  # for which a report that is open is not offered to others
_choosing = threading.Lock()


def _row(owner: str) -> ReportRow:
    marker = site().marker()
    return report_row(marker, require_owner(marker.records, owner))


def _pdf_of(row: ReportRow) -> str:
    files = row.work.arrival.files if row.work else []
    return next((key for name, key in files if name.lower().endswith(".pdf")), "")


@pages.get("")
def reports() -> str:
    rows = report_rows(site().marker())
    return render_template("staff/reports.html", rows=rows, first=next_unmarked(rows))


@pages.get("/next")
def following() -> ResponseReturnValue:
    """Go to an unmarked report that no other marker has open."""
    rows, after = report_rows(site().marker()), request.args.get("after", "")
    with _choosing:
        if row := next_unmarked(rows, after, _open_elsewhere()):
            site().readers[form_token()] = row.owner, g.now
            return go_to(".report", owner=row.owner)
    if next_unmarked(rows, after):
        tell("plain", "Other markers have the remaining reports open.")
    return go_to(".reports")


def _open_elsewhere() -> set[str]:
    """Markers are told apart by their browsers, since two may share one secret."""
    others = [one for token, one in list(site().readers.items()) if token != form_token()]
    return {owner for owner, since in others if g.now < since + READING_SECONDS}


@pages.get("/<owner>")
def report(owner: str, errors: dict[str, str] | None = None) -> str:
    marker, row = site().marker(), _row(owner)
    records, rows = marker.records, report_rows(marker)
    site().readers[form_token()] = owner, g.now
    if row.work:
        authors = [one for one in row.work.students if marker.counted(one, "report") is row.work]
    elif row.marks and row.marks.marks:
        authors = row.marks.students
    else:
        authors, _ = report_authors(records, owner, None, g.now)
    return render_template(
        "staff/report.html",
        records=records,
        row=row,
        offered=merged([one for one in (row.earlier, row.marks) if one]),
        authors=[records.name_of(a) for a in authors if records.is_enrolled(records.students[a])],
        errors=errors or {},
        has_pdf=bool(_pdf_of(row)),
        following=next_unmarked(rows, owner),
        is_open_elsewhere=owner in _open_elsewhere(),
        done=sum(one.total is not None for one in rows),
        count=len(rows),
    )


@pages.post("/<owner>")
def save(owner: str) -> ResponseReturnValue:
    """The marks that are typed are the change, so nobody is asked to confirm them."""
    name, work = (row := _row(owner)).name, row.work
    with site().writing(g.staff, g.now) as change:
        effect, name_of = Effect(change), change.records.name_of
        errors = save_report(change, owner, request.form)
        altered = effect.on_marks()
    said = [f"{name_of(c.student)}: {c.old or 'blank'} → {c.new or 'blank'}." for c in altered]
    is_stale = work and request.form.get("read", str(work.number)) != str(work.number)
    if is_stale:
        tell("bad", "Your marks are for what you read, but another report came while you marked.")
    if errors:
        tell("bad", *errors.values(), "The rest is saved.", *said)
        return report(owner, errors), 400
    if is_stale:
        return go_to(".report", owner=owner)
    is_whole = _row(owner).total is not None
    unmarked = "" if is_whole else "Some parts are not marked yet."
    tell("good", f"The marks of {name} are saved.", unmarked, *said)
    if "next" not in request.form:
        return go_to(".report", owner=owner)
    return go_to(".following", after=owner)


@pages.get("/<owner>/report.pdf")
def pdf(owner: str) -> ResponseReturnValue:
    """With this type, a browser gives the file to its PDF viewer and never reads it as a page."""
    key = _pdf_of(_row(owner)) or abort(404, "There is no PDF.")
    path = site().store.files.path(key)
    response = send_file(path, "application/pdf", download_name="report.pdf")
    response.headers["Content-Security-Policy"] = "frame-ancestors 'self'"
    return response
