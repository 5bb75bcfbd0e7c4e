"""Each student's own deadlines, and whether a hand-in met them."""

import math
from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto

from fingerflex_lib.grading.course.deadlines import deadline_of, is_checkpoint, just_after
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.ledger.directory import Directory, only
from fingerflex_lib.grading.ledger.records import Records, Work


class Punctuality(Enum):
    ON_TIME = auto()
    LATE = auto()
    MARKED_LATE = auto()  # Canvas says so, but not by how much
    UNKNOWN = auto()  # it has no time, and was first seen after the deadline


@dataclass(frozen=True)
class Timing:
    """`closes` is the first instant that was too late."""

    punctuality: Punctuality
    closes: float

    @property
    def is_on_time(self) -> bool:
        return self.punctuality is Punctuality.ON_TIME


class Calendar:
    """The class's deadlines, with the extensions in the ledger and in course.toml."""

    def __init__(self, records: Records) -> None:
        self.rules = rules = records.rules
        self._usual = {item: rules.closes(item) for item in rules.deadlines}
        self._given = {
            key: just_after(datetime.fromisoformat(until))
            for key, (until, _) in records.extensions.items()
        }
        # Gradescope knows a team only by a member, so course.toml may name one for the whole team.
        self._written: dict[tuple[str, str], float] = {}
        self.strangers: list[str] = []  # names in course.toml that mean nobody
        directory = Directory(records) if rules.extensions else None
        for name in rules.extensions:
            if not (directory and (owner := only(directory.owners(name)))):
                self.strangers.append(name)
                continue
            for item in rules.deadlines:
                earlier = self._written.get((owner, item), 0)
                self._written[owner, item] = max(earlier, rules.closes(item, name))
        self._records = records

    def closes(self, item: str, owner: str, work: Work | None = None) -> float:
        """Return the first instant that is too late for a team or student, with this work."""
        if (item := deadline_of(item)) not in self._usual:
            return math.inf
        if work:
            team, sharers = work.team, work.students
            if not team and work.is_personal:  # the site's lessons name no team
                team = self._records.students[work.senders[0]].team_at(work.moment)
                sharers = self._records.members_of(team) if team else sharers
        else:
            student = self._records.students.get(owner)
            team = student.team if student else owner
            sharers = self._records.members_of(team or owner)
        given = [self._given.get((one, item), 0) for one in (owner, team)]
        if owner == team:  # it has the time that all its members have
            given.append(min((self._given.get((one, item), 0) for one in sharers), default=0))
        return max(self._usual[item], *given, self.written(item, team, *sharers))

    def written(self, item: str, *owners: str) -> float:
        """Return the end of the longest extension that course.toml gives any of these, or 0."""
        return max(self._written.get((one, item), 0) for one in owners) if self._written else 0

    def is_extended(self, item: str, closes: float) -> bool:
        return closes > self._usual.get(deadline_of(item), math.inf)

    def timing(self, work: Work, item: str, owner: str) -> Timing:
        """Say whether a hand-in was in time for an item, for one of those who share it."""
        closes = self.closes(item, owner, work)
        return Timing(self._punctuality(work, deadline_of(item), closes), closes)

    def is_on_time(self, work: Work, item: str, owner: str) -> bool:
        return self.timing(work, item, owner).is_on_time

    def can_earn(self, work: Work, item: str, owner: str) -> bool:
        return self.rules.late.covers(item) or self.is_on_time(work, item, owner)

    def _punctuality(self, work: Work, item: str, closes: float) -> Punctuality:
        if item in work.accepted or closes == math.inf:
            return Punctuality.ON_TIME
        if work.time is not None:
            return Punctuality.ON_TIME if work.time < closes else Punctuality.LATE
        # Canvas's mark knows nothing of our extensions.
        if work.arrival.marked_late and not self.is_extended(item, closes):
            return Punctuality.MARKED_LATE
        is_vouched_for = not is_checkpoint(item) or work.arrival.checkpoint == item
        is_certain = is_vouched_for or work.stamp.time < closes
        return Punctuality.ON_TIME if is_certain else Punctuality.UNKNOWN


def why_hidden_set_is_shut(records: Records, now: float) -> str:
    """Say who can still hand in a program, for staff, or return "" if nobody can."""
    calendar = Calendar(records)
    if now < records.rules.closes("hand_in"):
        return "Hand-ins are still open for the class."
    for owner in (*(team.id for team in records.live_teams()), *records.students):
        if now < calendar.closes("hand_in", owner):
            return f"Hand-ins are still open for {records.name_of(owner)}."
    if records.rules.late.covers("hand_in") and "hand_in" not in records.closed:
        return "Late hand-ins are taken until you close that item."
    return ""


def is_entry(work: Work) -> bool:
    """Say whether a hand-in is for the leaderboard."""
    is_accepted = any(map(is_checkpoint, work.accepted))
    return work.form == "predictions" and (work.arrival.box != "hand_in" or is_accepted)


def deadlines_of(work: Work, rules: Rules) -> list[str]:
    """List the deadlines that a hand-in could be late for."""
    if work.arrival.box in ("report", "hand_in"):
        return [work.arrival.box]
    if "lessons" in (work.form, work.arrival.box):
        asked = {deadline_of(rules.syllabus.item_of(name)) for name in work.parts}
        return [item for item in rules.deadlines if item in asked]
    return rules.checkpoints if work.form == "predictions" else ["hand_in"]


def is_for(work: Work, checkpoint: str) -> bool:
    """Say whether predictions are an attempt at a checkpoint."""
    # The site's box for programs has no quota, so it is no way to the checkpoints.
    is_meant = work.arrival.checkpoint in (None, checkpoint) and work.arrival.box != "hand_in"
    return work.form == "predictions" and (is_meant or checkpoint in work.accepted)
