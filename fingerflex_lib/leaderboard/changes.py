"""What an instructor can do to a team on the site. Each function returns what to tell them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rules import DEADLINES
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.records import Student, Team
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.leaderboard import teams

GONE = "That is no longer there. Look at the page again."


@dataclass
class Request:
    """One form. `secrets` collects any new ones, to be shown once and never logged."""

    change: Transaction
    team: Team
    form: Mapping[str, str]
    secrets: dict[str, str] = field(default_factory=dict)

    def value(self, key: str) -> str:
        return self.form.get(key, "").strip()

    def member(self) -> Student:
        """Find the member whom the form names."""
        for student in map(self.change.records.students.__getitem__, self.team.members):
            if self.value("email") in {student.email, student.id} - {""}:
                return student
        raise InputError(GONE)

    def number(self, among: Mapping[int, object]) -> int:
        """Find the hand-in or award that the form names, if it is this team's."""
        for number, thing in among.items():
            if (str(number), getattr(thing, "team", "")) == (self.value("id"), self.team.id):
                return number
        raise InputError(GONE)


def rename(request: Request) -> str:
    decisions.rename(request.change, request.team.id, request.value("name"))
    return f"renamed to {request.team.name}."


def add_member(request: Request) -> str:
    person = request.value("name"), request.value("email")
    email, secret = teams.add_member(request.change, request.team.id, *person)
    request.secrets[email] = secret
    return f"{email} was added."


def remove_member(request: Request) -> str:
    student = request.member()
    decisions.move(request.change, student.id, "")
    request.change.set_secret(student.id, None)
    return f"{student.name} was removed, and keeps the marks earned so far."


def reset_secret(request: Request) -> str:
    student = request.member()
    request.secrets[student.email or student.login] = teams.reset_secret(request.change, student.id)
    request.change.add(events.Noted(said := f"{student.name} was given a new secret."))
    return said


def delete(request: Request) -> str:
    records, team = request.change.records, request.team
    if team.id in records.reports and records.reports[team.id].marks:
        raise InputError("This team's report has marks, so it is kept.")
    if any(work.team == team.id for work in records.work.values()):
        raise InputError("This team has work, so it is kept. Void its submissions instead.")
    for student in team.members:
        request.change.set_secret(student, None)
    request.change.add(events.TeamDeleted(team.id))
    return "the team was deleted."


def extend(request: Request) -> str:
    item, text = request.value("item"), request.value("until")
    if item not in DEADLINES:
        raise InputError("Choose a deadline.")
    try:
        until = request.change.rules.moment(text) if text else None
    except ValueError as error:
        raise InputError(f"{error}.") from None
    decisions.extend(request.change, request.team.id, item, until)
    if until is None:
        return f"the extension of the {title(item).lower()} was removed."
    return f"{title(item).lower()} extended to {until:%Y-%m-%d %H:%M %Z}."


def void(request: Request) -> str:
    number, voided = request.number(request.change.records.work), request.value("void") == "1"
    request.change.add(events.Voided(number, voided))
    return f"submission {number} was {'voided' if voided else 'restored'}."


def mark(request: Request) -> str:
    texts = {part: request.value(f"mark-{part}") for part in request.change.rules.rubric}
    # Someone else may have marked a part since the page was loaded.
    edited = {part: text for part, text in texts.items() if text != request.form.get(f"was-{part}")}
    decisions.mark(request.change, request.team.id, edited)
    return "the report's marks are saved."


def award(request: Request) -> str:
    text = decisions.clean_text(request.value("text"), "An award", 200)
    request.change.add(events.Awarded(request.team.id, text))
    return f"given the award {text}."


def withdraw_award(request: Request) -> str:
    number = request.number(awards := request.change.records.awards)
    text = awards[number].text
    request.change.add(events.AwardWithdrawn(number))
    return f"the award {text} was withdrawn."


CHANGES: dict[str, Callable[[Request], str]] = {
    one.__name__: one
    for one in (
        rename,
        add_member,
        remove_member,
        reset_secret,
        delete,
        extend,
        void,
        mark,
        award,
        withdraw_award,
    )
}
