"""Forming teams. Each student acts for themselves, so nobody can sign a classmate up."""

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.roster import EMAIL
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.decisions import clean_text, free_name
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.records import DROPPED, UNLISTED, Records, Team
from fingerflex_lib.grading.ledger.store import Transaction

SIGN_IN_FIRST = "This class has a roster. Sign in first, by the link that your instructor sent you."


def newcomer(change: Transaction, name: str, email: str) -> str:
    """With no roster, admit someone under an address that the class does not have yet."""
    if change.records.has_roster:
        raise InputError(SIGN_IN_FIRST)
    email = checked_address(email)
    domains = [domain.lower().lstrip("@") for domain in change.rules.teams.email_domains]
    if domains and not any(email.endswith((f"@{one}", f".{one}")) for one in domains):
        raise InputError(f"{email} is not an address at {' or '.join(domains)}.")
    if Directory(change.records).with_address(email):
        raise InputError(f"{email} is in the class already. Sign in, or ask your instructor.")
    return enrol(change, name, email)


def enrol(change: Transaction, name: str, email: str) -> str:
    """Add a student who is on no roster, and return their id."""
    student = change.records.next_student()
    change.add(events.Enrolled(student, UNLISTED, clean_text(name, "A name", 100), email))
    return student


def checked_address(email: str) -> str:
    email = clean_text(email, "An e-mail address", 254).lower()
    if not EMAIL.fullmatch(email):
        raise InputError(f"{email!r} is not an e-mail address.")
    return email


def register(change: Transaction, student: str, name: str) -> None:
    """Register the team that the roster has a student in, or else start one of this name."""
    records = change.records
    _require_open(change)
    if (team := records.teams.get(records.students[student].team)) is None:
        formed = events.TeamFormed(records.next_team(), free_name(records, name), on_site=True)
        change.add(formed)
        join(change, student, formed.team)
    elif team.is_registered or team.on_site:
        raise InputError(f"You are in {team.name} already.")
    else:
        change.add(events.Registered(team.id, change.now))


def join(change: Transaction, student: str, team: str) -> None:
    """A team is registered when it has enough members. Someone alone in a new one may leave it."""
    records = change.records
    _require_open(change)
    if own := records.teams.get(records.students[student].team):
        has_work = any(work.team == own.id for work in records.work.values())
        if own.id == team or own.members != [student] or has_work or not own.on_site:
            raise InputError(f"You are in {own.name} already. Only staff can move you.")
        change.add(events.TeamDeleted(own.id))
    if records.teams[team].deleted or not places_left(records, records.teams[team]):
        raise InputError(f"{records.name_of(team)} has no place left.")
    change.add(events.Joined(student, team, change.now, invited=True))
    is_enough = len(records.teams[team].members) >= change.rules.teams.smallest
    if is_enough and records.teams[team].registered_at is None:
        change.add(events.Registered(team, change.now))


def places_left(records: Records, team: Team) -> int:
    """Count those whom a team may still invite. Only staff change a team that they made."""
    present = sum(records.students[one].status != DROPPED for one in team.members)
    return max(0, records.rules.teams.largest - present) if team.on_site else 0


def _require_open(change: Transaction) -> None:
    """Registering late is allowed. It only forfeits the points for registering."""
    if change.now >= change.rules.closes("hand_in"):
        raise InputError("The project has ended, so registration is closed.")
