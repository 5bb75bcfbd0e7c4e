"""What is known about a class, from its roster, its rubric marks and its site."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.rules import Rules, name_key
from fingerflex_lib.grading.sheets import read_sheet

ROSTER_COLUMNS = {
    "name": ("student", "student name", "full name"),
    "email": ("email address", "mail"),
    "id": ("canvas id", "canvas user id"),
    "login": ("sis login id", "login id"),
    "team": ("team name", "group", "group name"),
}
EMAIL = re.compile(r"[^@\s,;<>]+@[^@\s,;<>]+\.[^@\s,;<>]+")


@dataclass(frozen=True)
class Person:
    name: str
    email: str = ""
    canvas_id: str = ""
    login: str = ""
    team: str = ""


@dataclass(frozen=True)
class Attempt:
    """A leaderboard score. `counts_for` names the checkpoints whose deadline it met."""

    team: str
    score: float
    counts_for: tuple[str, ...]


@dataclass
class Records:
    """`registered` says, for each team that is known, whether it registered in time."""

    rules: Rules
    people: list[Person] = field(default_factory=list)
    registered: dict[str, bool] = field(default_factory=dict)
    attempts: list[Attempt] = field(default_factory=list)
    marks: dict[str, dict[str, float]] = field(default_factory=dict)
    awards: dict[str, list[str]] = field(default_factory=dict)
    site_teams: dict[str, str] = field(default_factory=dict)  # a site's id: the team's name now
    # The time now, if a site may still be collecting work.
    collecting_at: float | None = field(default=None, compare=False)

    def team_of(self, name: str, canvas_id: str = "") -> str:
        """Find whose hand-in this is, by team, Canvas ID or a member's name."""
        found = (
            {person.team or person.name for person in self._with_id(canvas_id)}
            or self._teams_called(name)
            or {person.team or person.name for person in self._people_called(name)}
        )
        return found.pop() if len(found) == 1 else name

    def person_of(self, name: str, canvas_id: str = "") -> Person | None:
        """Find the one person whom a hand-in is named after, unless it is named after a team."""
        found = self._with_id(canvas_id) or self._people_called(name)
        return found[0] if len(found) == 1 and not self._teams_called(name) else None

    def _with_id(self, canvas_id: str) -> list[Person]:
        return [person for person in self.people if canvas_id and person.canvas_id == canvas_id]

    def _teams_called(self, name: str) -> set[str]:
        same = {team for team in self.registered if name_key(team) == name_key(name)}
        return same or {team for team in self.registered if _letters(team) == _letters(name) != ""}

    def _people_called(self, name: str) -> list[Person]:
        return [person for person in self.people if _letters(name) in _spellings(person) - {""}]


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", name_key(text))


def _spellings(person: Person) -> set[str]:
    *first, last = person.name.split() or [""]
    forms = (person.name, last + "".join(first), person.login, person.email.partition("@")[0])
    return set(map(_letters, forms))


def read_roster(path: Path) -> list[Person]:
    """Read roster.csv: name and email, and optionally id, login and team."""
    people: dict[str, Person] = {}
    spelling: dict[str, str] = {}
    for line, row in read_sheet(path, ROSTER_COLUMNS, ["name", "email"]):
        if row["name"].casefold() in ("points possible", "student, test"):  # Canvas adds these
            continue
        email = row["email"].lower()
        if not EMAIL.fullmatch(email) or not row["name"]:
            raise InputError(
                f"{path}, line {line}: a name and an e-mail address are needed, "
                f"not {row['name']!r} and {email!r}."
            )
        if email in people:
            raise InputError(f"{path}, line {line}: {email} is listed twice. Delete one row.")
        team = spelling.setdefault(name_key(row.get("team", "")), row.get("team", ""))
        people[email] = Person(
            row["name"],
            email,
            re.sub(r"[.,]0+$", "", row.get("id", "")),
            row.get("login", ""),
            team,
        )
    if not people:
        raise InputError(f"{path} lists nobody. Add one row a student, or delete the file.")
    return list(people.values())


def parse_mark(text: str, part: str, most: float) -> float:
    """Read one mark, with a decimal point or comma."""
    if (
        not re.fullmatch(r"\+?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", text)
        or float(text.replace(",", ".")) > most
    ):
        raise InputError(f"{part} must be a number from 0 to {most:g}, but is {text!r}.")
    return float(text.replace(",", "."))


def read_marks(path: Path, rubric: dict[str, float]) -> dict[str, dict[str, float]]:
    """Read rubric.csv: one row a team, one column a part. An empty cell is not marked yet."""
    columns = {"team": ("team name", "group"), **dict.fromkeys(rubric, ())}
    marks: dict[str, dict[str, float]] = {}
    for line, row in read_sheet(path, columns, list(columns)):
        try:
            if not row["team"] or name_key(row["team"]) in map(name_key, marks):
                raise InputError(f"the team {row['team']!r} is empty or listed twice.")
            marks[row["team"]] = {
                p: parse_mark(row[p], p, most) for p, most in rubric.items() if row[p]
            }
        except InputError as error:
            raise InputError(f"{path}, line {line}: {error}") from None
    return marks
