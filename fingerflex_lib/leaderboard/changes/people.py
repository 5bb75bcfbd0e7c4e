"""Changes to who is in the class, on which team, and with which secret."""

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.records import DROPPED
from fingerflex_lib.leaderboard import assistants, credentials, teams
from fingerflex_lib.leaderboard.changes.request import GONE, Request

CAN_UNDO = "You can undo it on the Teams page."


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
    if team == student.team and _since(request) is None:
        raise InputError(f"{student.name} is there already.")
    reason, there = request.reason(is_needed=False), live.get(team, "no team")
    if _since(request) is not None:
        request.effects.append(
            f"Earlier work is credited as if {student.name} had been in {there}."
        )
    decisions.move(request.change, student.id, team, _since(request), reason)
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
    request.links.update([assistants.add(request.change, request.value("name"))])
    return "The assistant was added."


def remove_assistant(request: Request) -> str:
    assistants.remove(request.change, name := request.value("name"))
    return f"{name}'s secret no longer works."
