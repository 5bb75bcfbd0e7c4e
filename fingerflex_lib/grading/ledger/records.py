"""A class as it stands: what the ledger's events add up to."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.events import Stamp

# How a student is known: from the roster, no longer from it, from the site, or, in a course with
# no class list at all, only as the name on a hand-in.
LISTED, DROPPED, UNLISTED, GUEST = "listed", "dropped", "unlisted", "guest"
OwnerAndItem = tuple[str, str]


@dataclass(frozen=True)
class Decision:
    """Who decided something, when, and why."""

    stamp: Stamp
    reason: str


@dataclass
class Student:
    id: str
    listing: str
    name: str
    email: str = ""
    canvas_id: str = ""
    login: str = ""
    sid: str = ""
    section: str = ""
    roster_team: str = ""
    team: str = ""
    is_identified: bool = False  # of a guest
    is_withdrawn: bool = False  # by staff, which no file undoes
    is_unlisted: bool = False  # their row has gone, and staff have not yet dropped them
    moves: list[tuple[float, str]] = field(default_factory=list)  # since when, and on which team
    aliases: list[str] = field(default_factory=list)  # earlier names and addresses
    registered_with: list[str] = field(default_factory=list)
    invited_at: dict[str, float] = field(default_factory=dict)  # by team

    @property
    def status(self) -> str:
        return DROPPED if self.is_withdrawn else self.listing

    def team_at(self, time: float) -> str:
        return next((team for since, team in reversed(self.moves) if since <= time), "")


@dataclass
class Team:
    id: str
    name: str
    by_staff: bool = False
    on_site: bool = False
    registered_at: float | None = None
    members: list[str] = field(default_factory=list)
    aliases: list[str] = field(default_factory=list)
    deleted: bool = False

    @property
    def number(self) -> int:
        return int(self.id[1:])

    @property
    def is_registered(self) -> bool:
        return self.by_staff or self.registered_at is not None


@dataclass
class Work:
    """A hand-in: how it arrived, whose it is, and what has been said of it since."""

    arrival: events.HandedIn
    stamp: Stamp
    team: str
    students: list[str]
    senders: list[str]
    time: float | None
    judgement: Judgement | None = None
    judged: events.Judged | None = None
    rehearsal: events.Rehearsed | None = None
    accepted: dict[str, Decision] = field(default_factory=dict)  # by item
    void: Decision | None = None
    cleared: Decision | None = None
    keeps_points: bool = False  # its verdict is from a ledger that held no program's points

    @property
    def number(self) -> int:
        return self.arrival.number

    @property
    def moment(self) -> float:
        """When it came, or failing that, the latest that it can have."""
        return self.time or self.arrival.moment or self.stamp.time

    @property
    def form(self) -> str:
        return self.judgement.form if self.judgement else "unknown"

    @property
    def score(self) -> float | None:
        return self.judgement.score if self.judgement else None

    @property
    def credits(self) -> dict[str, float]:
        """The share of each exercise's cases that it passes, by name."""
        tried = self.judgement.exercises if self.judgement else []
        return {one["name"]: one["credit"] for one in tried}

    @property
    def written(self) -> dict[str, str]:
        return self.judgement.written if self.judgement else {}

    @property
    def parts(self) -> list[str]:
        """The exercises, tasks and questions that it has, answered or not."""
        return [*self.credits, *self.written]

    @property
    def is_ungraded(self) -> bool:
        """A failure of the grader's own says nothing about the work."""
        is_unjudged = self.judgement is None or self.judgement.status == "grader error"
        return is_unjudged and self.arrival.box != "report"

    @property
    def has_failed(self) -> bool:
        """Until it is graded, only its rehearsal tells."""
        return self.is_ungraded and bool(self.rehearsal and self.rehearsal.status != "ok")

    @property
    def is_personal(self) -> bool:
        """The project is a team's, whoever sends it. A lesson under someone's name is theirs."""
        return "lessons" in (self.form, self.arrival.box) and bool(self.senders)

    @property
    def holder(self) -> str:
        """Its team, or with none, the first of those who share it."""
        return self.team or "".join(self.students[:1])

    @property
    def credited(self) -> list[str]:
        return self.senders if self.is_personal else self.students


@dataclass
class ReportMarks:
    """The marks for one report, which is hand-in `work`, or with 0, is not in the ledger."""

    owner: str
    work: int
    students: list[str]
    time: float
    first: Stamp  # when a marker first saved it
    edited: Stamp  # and last
    marks: dict[str, float] = field(default_factory=dict)
    comment: str = ""
    is_untold: bool = False  # from before ledger 3, which did not record what was read


@dataclass
class FiledRow:
    """What a row of the rubric file last said."""

    name: str = ""
    marks: dict[str, float] = field(default_factory=dict)
    comment: str = ""


@dataclass
class Records:
    """The class, and the rules that are in force."""

    rules: Rules
    students: dict[str, Student] = field(default_factory=dict)
    teams: dict[str, Team] = field(default_factory=dict)
    work: dict[int, Work] = field(default_factory=dict)
    reports: dict[tuple[str, int], ReportMarks] = field(default_factory=dict)  # by owner and work
    filed: dict[str, FiledRow] = field(default_factory=dict)  # by owner
    # By question and answer: every mark that the answer has had, the present one last.
    answer_marks: dict[tuple[str, str], list[events.AnswerMarked]] = field(default_factory=dict)
    overrides: dict[OwnerAndItem, tuple[events.Overridden, Decision]] = field(default_factory=dict)
    extensions: dict[OwnerAndItem, tuple[str, Decision]] = field(default_factory=dict)
    closed: dict[str, Decision] = field(default_factory=dict)
    released: set[str] = field(default_factory=set)
    awards: dict[int, events.Awarded] = field(default_factory=dict)
    exported: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    rules_seen: dict[str, Any] = field(default_factory=dict)
    has_roster: bool = False
    has_site: bool = False
    site_in_time: bool = False
    now: float = 0.0  # the latest time that the ledger knows of

    @property
    def has_class_list(self) -> bool:
        return self.has_roster or self.has_site

    @property
    def registers_on_site(self) -> bool:
        """Say whether the roster's teams earn the points for registering only by doing so."""
        return self.site_in_time and self.rules.teams.must_register

    def at(self, now: float) -> "Records":
        """Return these records for marking at a later time. Marks know no clock but theirs."""
        return replace(self, now=max(self.now, now))

    def is_enrolled(self, student: Student) -> bool:
        """Say whether a student is a row of the gradebook."""
        if self.has_roster:
            return student.status == LISTED
        if self.has_site:
            return student.status == UNLISTED and self._has_taken_part(student)
        return not student.is_withdrawn

    def _has_taken_part(self, student: Student) -> bool:
        """Leaving a team costs no marks. Deleting a team takes back a mistaken registration."""
        was_on_team = any(team and not self.teams[team].deleted for _, team in student.moves)
        return was_on_team or any(student.id in work.credited for work in self.work.values())

    def is_waiting(self, work: Work) -> bool:
        """Say whether a hand-in still needs an owner."""
        is_owned = work.team or any(self.students[one].status != GUEST for one in work.students)
        return not (work.void or (is_owned if self.has_class_list else work.students))

    def waiting_work(self) -> list[Work]:
        """List the hand-ins that match nobody."""
        return [work for work in self.work.values() if self.is_waiting(work)]

    def name_of(self, owner: str) -> str:
        return (self.teams.get(owner) or self.students[owner]).name

    def names_of(self, owners: Iterable[str]) -> str:
        return "; ".join(map(self.name_of, owners))

    def members_of(self, owner: str) -> list[str]:
        """List a team's members, or the one student."""
        return list(self.teams[owner].members) if owner in self.teams else [owner]

    def speaker_for(self, owner: str) -> str:
        """A team of one is its member, with their own work and their own deadlines."""
        members = self.members_of(owner)
        return members[0] if len(members) == 1 else owner

    def live_teams(self) -> list[Team]:
        return [team for team in self.teams.values() if not team.deleted]

    def next_student(self) -> str:
        return f"p{len(self.students) + 1}"

    def next_team(self) -> str:
        return f"t{max((team.number for team in self.teams.values()), default=0) + 1}"

    def next_number(self) -> int:
        return next(reversed(self.work), 0) + 1
