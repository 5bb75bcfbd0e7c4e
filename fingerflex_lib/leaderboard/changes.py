"""What staff can do on the site. Each change takes a form, and returns what to tell them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from werkzeug.datastructures import MultiDict

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.records import DROPPED, Records, Student, Team, Work
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.ledger.timing import deadlines_of
from fingerflex_lib.grading.marks import overrides
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.leaderboard import credentials, teams
from fingerflex_lib.leaderboard.report_marking import save_report

GONE = "That is no longer there. Look at the page again."
CAN_UNDO = "You can undo it on the Teams page."


@dataclass
class Request:
    """A form, on the page of the team or student `owner`, or of the hand-in `number`.

    `links` collects the codes of new ones by student or name, to be shown and never logged.
    `effects` are what staff must see, and confirm, even if no mark changes.
    """

    change: Transaction
    form: MultiDict[str, str]
    owner: str = ""
    number: int = 0
    links: dict[str, str] = field(default_factory=dict)
    effects: list[str] = field(default_factory=list)

    @property
    def records(self) -> Records:
        return self.change.records

    @property
    def team(self) -> Team:
        return self.records.teams[self.owner]

    @property
    def work(self) -> Work:
        return self.records.work[self.number or self.teams_own(self.records.work)]

    def value(self, key: str) -> str:
        return self.form.get(key, "").strip()

    def reason(self, *, is_needed: bool = True) -> str:
        if is_needed and not self.value("reason"):
            raise InputError("Give a reason. It goes in the log, and students may see it.")
        return " ".join(self.value("reason").split())

    def moment(self, key: str) -> datetime | None:
        try:
            return self.change.rules.moment(self.value(key)) if self.value(key) else None
        except ValueError as error:
            raise InputError(f"{error}.") from None

    def chosen(self, key: str, choices: Collection[str]) -> str:
        """Return a field that must be one of these."""
        if self.value(key) not in choices:
            raise InputError(GONE if self.value(key) else f"Choose the {key} first.")
        return self.value(key)

    def student(self) -> Student:
        """Return the student whose page it is, or the team's member whom the form names."""
        for one in map(self.records.students.__getitem__, self.records.members_of(self.owner)):
            if one.id == self.owner or self.value("email") in {one.email, one.id} - {""}:
                return one
        raise InputError(GONE)

    def teams_own(self, among: Mapping[int, object]) -> int:
        """Find the hand-in or award that the form names, if it is this team's."""
        for number, thing in among.items():
            if (str(number), getattr(thing, "team", "")) == (self.value("id"), self.owner):
                return number
        raise InputError(GONE)


def void(request: Request) -> str:
    number, is_void = request.work.number, request.value("void") == "1"
    request.change.add(events.Voided(number, is_void, reason=request.reason(is_needed=False)))
    return f"Hand-in {number} was {'voided' if is_void else 'restored'}."


def choose(request: Request) -> str:
    decisions.choose(request.change, request.work, request.reason())
    return f"Those that came after hand-in {request.work.number} were voided."


def accept(request: Request) -> str:
    work, is_undone = request.work, bool(request.value("undo"))
    missed = deadlines_of(work, request.change.rules)
    item = request.chosen("item", work.accepted if is_undone else missed)
    items = [one for one in work.accepted if one != item] + [item] * (not is_undone)
    reason = request.reason(is_needed=not is_undone)
    decisions.accept(request.change, work, items, work.time, reason)
    how = "goes by its own time" if is_undone else "counts as on time"
    return f"Hand-in {work.number} {how} for {title(item).lower()}."


def retime(request: Request) -> str:
    work, moment = request.work, request.moment("time")
    reason, time = request.reason(is_needed=False), moment.timestamp() if moment else None
    decisions.accept(request.change, work, list(work.accepted), time, reason)
    return f"Hand-in {work.number} has {'a new time' if moment else 'its own time again'}."


def assign(request: Request) -> str:
    records = request.records
    live = [team.id for team in records.live_teams()]
    owner = request.chosen("owner", [*live, *records.students])
    decisions.assign(request.change, request.work, [owner], request.reason(is_needed=False))
    return f"Hand-in {request.work.number} was given to {records.name_of(owner)}."


def clear(request: Request) -> str:
    number, is_cleared = request.work.number, not request.value("undo")
    reason = request.reason(is_needed=is_cleared)
    request.change.add(events.Cleared(number, is_cleared, reason=reason))
    how = "was cleared of its flags" if is_cleared else "has its flags again"
    return f"Hand-in {number} {how}."


def override(request: Request) -> str:
    item, reason = request.chosen("item", points_possible(request.change.rules)), request.reason()
    if request.value("excuse"):
        overrides.excuse(request.change, request.owner, item, reason)
        return f"{title(item)} is excused."
    overrides.override(request.change, request.owner, item, request.value("points"), reason)
    return f"{title(item)} is set to {request.value('points')}."


def undo_override(request: Request) -> str:
    made = request.records.overrides
    item = request.chosen("item", [item for owner, item in made if owner == request.owner])
    event, _ = made[request.owner, item]
    overrides.undo_override(request.change, request.owner, item, excusal=event.excused)
    return f"{title(item)} goes by the rules again."


def extend(request: Request) -> str:
    item, until = request.chosen("item", request.change.rules.deadlines), request.moment("until")
    decisions.extend(request.change, request.owner, item, until, request.reason(is_needed=False))
    if until is None:
        return f"The extension of the {title(item).lower()} was removed."
    return f"{title(item)} is extended to {request.change.rules.local(until.timestamp())}."


def mark(request: Request) -> str:
    errors = save_report(request.change, request.owner, request.form)
    saved = "The other marks are saved." if errors else "The marks are saved."
    return " ".join([*errors.values(), saved])


def close(request: Request) -> str:
    is_closed = not request.value("undo")
    for item in _items(request):
        request.change.add(events.Closed(item, is_closed))
    return f"{title(request.value('item'))}: {'closed' if is_closed else 'open again'}."


def release(request: Request) -> str:
    is_released = not request.value("undo")
    for item in _items(request):
        request.change.add(events.Released(item, is_released))
    return f"{title(request.value('item'))}: {'released' if is_released else 'withheld'}."


def _items(request: Request) -> list[str]:
    marker = Marker(request.records)
    item = request.chosen("item", [*marker.possible, "lessons"])
    return marker.lesson_items if item == "lessons" else [item]


def award(request: Request) -> str:
    text = decisions.clean_text(request.value("text"), "An award", 200)
    if text in (one.text for one in request.records.awards.values() if one.team == request.owner):
        raise InputError(f"The team has the award {text} already.")
    request.change.add(events.Awarded(request.owner, text))
    return f"The team was given the award {text}."


def withdraw_award(request: Request) -> str:
    number = request.teams_own(awards := request.records.awards)
    text = awards[number].text
    request.change.add(events.AwardWithdrawn(number))
    return f"The award {text} was withdrawn."


def create_team(request: Request) -> str:
    students = request.form.getlist("student")
    if not set(students) <= set(request.records.students):
        raise InputError(GONE)
    team = decisions.form_team(request.change, request.value("name"), students, _since(request), "")
    return f"The team {request.records.name_of(team)} was made."


def rename(request: Request) -> str:
    decisions.rename(request.change, request.owner, request.value("name"))
    return f"The team was renamed to {request.team.name}."


def delete(request: Request) -> str:
    records, team = request.records, request.team
    if any(one.owner == team.id and one.marks for one in records.reports.values()):
        raise InputError("This team's report has marks, so it is kept.")
    if any(work.team == team.id for work in records.work.values()):
        raise InputError("This team has work, so it is kept. Void its submissions instead.")
    names = records.names_of(team.members) or "Nobody"
    request.effects.append(f"{team.name} is deleted. {names} will be left with no team.")
    rows = [one for one in records.students.values() if records.is_enrolled(one)]
    request.change.add(events.TeamDeleted(team.id))
    if gone := "; ".join(one.name for one in rows if not records.is_enrolled(one)):
        request.effects.append(f"With no other team and no work, {gone} will leave the gradebook.")
    return f"{team.name}: the team was deleted. {CAN_UNDO}"


def add_member(request: Request) -> str:
    change, email = request.change, teams.checked_address(request.value("email"))
    known = Directory(request.records).with_address(email)
    student = request.records.students[known or teams.enrol(change, request.value("name"), email)]
    if student.team:
        raise InputError(f"{email} is in a team already. Move them, from their own page.")
    request.effects.append(f"{student.name} joins {request.team.name}, and will see its work.")
    decisions.move(change, student.id, request.owner)
    if not change.has_secret(student.id):
        request.links[email] = credentials.new_link(change, student.id)
    return f"{email} was added. {CAN_UNDO}"


def remove_member(request: Request) -> str:
    student = request.student()
    request.effects.append(f"{student.name} leaves {request.team.name}, and shares no later work.")
    decisions.move(request.change, student.id, "")
    if request.records.is_enrolled(student):
        request.effects.append("They stay in the gradebook, unless you drop them on their page.")
    credentials.revoke_links(request.change, request.owner)  # they may have an invitation to it
    return f"{student.name} was removed, and keeps the marks earned so far. {CAN_UNDO}"


def move(request: Request) -> str:
    student, live = request.student(), {team.id: team.name for team in request.records.live_teams()}
    team = request.chosen("team", [*live, "none"]).replace("none", "")
    since, there = _since(request), live.get(team, "no team")
    if team == student.team and since is None:
        raise InputError(f"{student.name} is there already.")
    if since is not None:
        credited = f"Earlier work is credited as if {student.name} had been in {there}."
        request.effects.append(credited)
    decisions.move(request.change, student.id, team, since, request.reason(is_needed=False))
    return f"{student.name} is now in {there}. {CAN_UNDO}"


def undo(request: Request) -> str:
    known = map(str, decisions.undoable(request.change.before))
    decisions.undo(request.change, int(request.chosen("event", list(known))))
    return "That is undone."


def _since(request: Request) -> float | None:
    since = request.moment("since")
    return events.START if request.value("all_along") else since.timestamp() if since else None


def drop(request: Request) -> str:
    student, is_dropped = request.student(), not request.value("undo")
    reason = request.reason(is_needed=is_dropped)
    decisions.drop(request.change, student.id, reason, undo=not is_dropped)
    return f"{student.name} {'was dropped' if is_dropped else 'is back in the class'}."


def reset_secret(request: Request) -> str:
    """The old secret may have been stolen, so it stops working at once."""
    student = request.student()
    if student.status == DROPPED or not (address := student.email or student.login):
        raise InputError(f"{student.name} needs to be in the class, with an address or a login.")
    request.change.set_secret(student.id, None)
    credentials.revoke_links(request.change, student.id)
    request.links[address] = credentials.new_link(request.change, student.id)
    request.change.add(events.Noted(f"{student.name} was given a link to a new secret."))
    return f"{student.name}'s secret no longer works."


def add_assistant(request: Request) -> str:
    request.links.update([credentials.add_assistant(request.change, request.value("name"))])
    return "The assistant was added."


def remove_assistant(request: Request) -> str:
    credentials.remove_assistant(request.change, name := request.value("name"))
    return f"{name}'s secret no longer works."


Change = Callable[[Request], str]


def _named(*changes: Change) -> dict[str, Change]:
    return {one.__name__: one for one in changes}


# Each can be made only from its own kind of page.
_OF_EITHER = _named(override, undo_override, extend, reset_secret)
OF_A_STUDENT = _OF_EITHER | _named(move, drop)
OF_A_TEAM = _OF_EITHER | _named(
    rename, delete, add_member, remove_member, mark, award, withdraw_award, void
)
OF_A_HAND_IN = _named(void, choose, accept, retime, assign, clear)
OF_THE_CLASS = _named(create_team, undo, close, release)
OF_THE_STAFF = _named(add_assistant, remove_assistant)
