"""What staff read. Their forms go to `deciding` and `marking`."""

import re
from collections import Counter

from flask import Blueprint, Response, abort, g, render_template, request
from flask.typing import ResponseReturnValue

from fingerflex_lib.grading.course.deadlines import is_lesson
from fingerflex_lib.grading.course.items import points_possible
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.events import Stamp
from fingerflex_lib.grading.ledger.records import GUEST, Records
from fingerflex_lib.grading.ledger.timing import Calendar, deadlines_of, why_hidden_set_is_shut
from fingerflex_lib.grading.marks.attention import needs_attention
from fingerflex_lib.grading.marks.points import Marker, compute_marks
from fingerflex_lib.grading.marks.ranking import standings_in
from fingerflex_lib.grading.marks.standings import reported
from fingerflex_lib.grading.reports.gradebook import canvas_csv, columns_of, gradebook_csv
from fingerflex_lib.grading.reports.history import told
from fingerflex_lib.leaderboard import credentials, overview
from fingerflex_lib.leaderboard.publishing import is_out_of_date
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.uploads import send_kept
from fingerflex_lib.leaderboard.site.wording import as_download

pages = Blueprint("instructor", __name__, url_prefix="/instructor")
LATEST_LINES = 15
ROUTINE = (events.Enrolled, events.HandedIn, events.Judged, events.Rehearsed)


def require_owner(records: Records, owner: str) -> str:
    is_team = owner in records.teams and not records.teams[owner].deleted
    return owner if is_team or owner in records.students else abort(404)


def _log(records: Records, owner: str = "", *, whole: bool = True) -> list[tuple[Stamp, str]]:
    history = site().store.history()
    lines = zip(told(history, records.rules), history, strict=True)
    return [
        (stamp, text)
        for (stamp, text, concerned), (_, event) in lines
        if (not owner or owner in concerned) and (whole or not isinstance(event, ROUTINE))
    ][::-1]


def _class_page(template: str, records: Records, **values: object) -> str:
    """Add what a page needs to name and to choose people."""
    teams = sorted(records.live_teams(), key=lambda team: name_key(team.name))
    students = [one for one in records.students.values() if one.status != GUEST]
    students.sort(key=lambda student: name_key(student.name))
    return render_template(template, records=records, teams=teams, students=students, **values)


@pages.get("")
def home() -> str:
    marker = Marker(records := site().records().at(g.now))
    rows = overview.class_rows(marker, standings := standings_in(site().store, records))
    section, is_sifted = request.args.get("section"), "concerns" in request.args
    shown = [row for row in rows if section in (None, row.student.section)]
    return _class_page(
        "staff/class.html",
        records,
        rows=[row for row in shown if row.concerns or not is_sifted],
        size=len(rows),
        sections=sorted({row.student.section for row in rows}),
        items=[item for item in marker.possible if not is_lesson(item)],
        flagged=[standing for standing in standings if standing.flags],
        attention=[*site().notes, *needs_attention(marker)],
        log=_log(records, whole=False)[:LATEST_LINES],
        problem=site().problem,
        is_stale=is_out_of_date(site().store.setting("published") or "", standings),
        has_bundle=site().bundle.exists(),
    )


@pages.get("/teams")
def teams() -> str:
    records = site().records().at(g.now)
    standings = {one.id: one for one in standings_in(site().store, records)}
    sent = Counter(w.team for w in records.work.values() if w.form == "predictions" and not w.void)
    undoable = decisions.undoable(site().store.history())
    moves = [line for line in _log(records) if line[0].number in undoable][:LATEST_LINES]
    return _class_page("staff/teams.html", records, standings=standings, sent=sent, moves=moves)


def _owner_page(template: str, owner: str) -> str:
    marker = Marker(records := site().records().at(g.now))
    portfolio, members = marker.portfolios[require_owner(records, owner)], records.members_of(owner)
    everyone = standings_in(site().store, records)
    standings = [one for one in everyone if {*members} & {p.id for p in one.people}]
    return _class_page(
        template,
        records,
        owner=owner,
        marks=marker.marks(owner),
        possible=points_possible(records.rules),
        portfolio=portfolio,
        comments=marker.comments(owner),
        work=sorted([*portfolio.work, *portfolio.voided], key=lambda one: -one.number),
        entries=[standing.entry for standing in standings],
        flags=[flag for standing in standings for flag in standing.flags],
        extensions=overview.extensions_of(records, owner),
        log=_log(records, owner),
    )


@pages.get("/teams/<int(max=1000000):team>")
def team_page(team: int) -> str:
    return _owner_page("staff/team.html", f"t{team}")


@pages.get("/students/<int(max=1000000):student>")
def student_page(student: int) -> str:
    return _owner_page("staff/student.html", f"p{student}")


@pages.get("/hand-ins/<int(max=1000000):number>")
def hand_in_page(number: int) -> str:
    records = site().records().at(g.now)
    work, calendar = records.work.get(number) or abort(404), Calendar(records)
    deadlines, named = deadlines_of(work, records.rules), re.compile(rf"[Hh]and-in {number}\b")
    flags = (flag for one in standings_in(site().store, records) for flag in one.flags)
    return _class_page(
        "staff/hand_in.html",
        records,
        work=work,
        result=reported(work, records, calendar) if work.judgement else None,
        late_for=[item for item in deadlines if not calendar.is_on_time(work, item, work.holder)],
        rivals=decisions.rivals_of(records, work),
        flags=list(filter(named.search, flags)),
        figures=site().figures,
    )


@pages.get("/items")
def items() -> str:
    marker = site().marker()
    marks = marker.everyones()
    return render_template(
        "staff/items.html",
        records=marker.records,
        possible=marker.possible,
        marks={item: [own[item] for own in marks.values()] for item in marker.possible},
        lessons=marker.lesson_items,
        shut=why_hidden_set_is_shut(marker.records, g.now),
        marked=columns_of(marks),
        published=bool(site().store.setting("published")),
    )


@pages.get("/log")
def log() -> str:
    return render_template("staff/log.html", log=_log(site().records()))


@pages.get("/staff")
def staff() -> str:
    names = sorted(credentials.assistants_in(site().store))
    is_instructor = g.staff == credentials.INSTRUCTOR
    return render_template("staff/staff.html", names=names, is_instructor=is_instructor)


@pages.get("/teams/<int(max=1000000):team>/files/<any(hand_in, report):item>")
def team_file(team: int, item: str) -> ResponseReturnValue:
    return send_kept(Marker(site().records()).counted(f"t{team}", item))


@pages.get("/hand-ins/<int(max=1000000):number>/files/<int:index>")
def file(number: int, index: int) -> ResponseReturnValue:
    return send_kept(site().records().work.get(number), index)


@pages.get("/gradebook.csv")
def gradebook() -> Response:
    records = site().records().at(g.now)
    return as_download("gradebook", gradebook_csv(compute_marks(records), records))


@pages.get("/canvas/<item>.csv")
def for_canvas(item: str) -> Response:
    marks = compute_marks(records := site().records().at(g.now))
    if item not in columns_of(marks):
        abort(404, "Nobody has a mark for that.")
    return as_download(item, canvas_csv(marks, item, records))
