"""What an instructor can do to a team. Each function returns its line for the log."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.gradebook import title
from fingerflex_lib.grading.records import parse_mark
from fingerflex_lib.grading.rules import DEADLINES, Rules
from fingerflex_lib.leaderboard import teams
from fingerflex_lib.leaderboard.store import Database, Row


@dataclass
class Change:
    """One request. `secrets` collects any new ones, to be shown once and never logged."""

    db: Database
    rules: Rules
    team: int
    form: Mapping[str, str]
    secrets: dict[str, str] = field(default_factory=dict)

    def value(self, key: str) -> str:
        return self.form.get(key, "").strip()

    def own(self, table: str, key: str) -> Row:
        """Find the row that the form names, among this team's."""
        row: Row | None = self.db.one(
            f"SELECT * FROM {table} WHERE team = ? AND {key} = ?", self.team, self.value(key)
        )
        if row is None:
            raise InputError("That is no longer there. Look at the page again.")
        return row


def rename(change: Change) -> str:
    return f"renamed to {teams.rename(change.db, change.team, change.value('name'))}."


def add_member(change: Change) -> str:
    email, secret = teams.add_member(
        change.db, change.team, change.value("name"), change.value("email")
    )
    change.secrets[email] = secret
    return f"{email} was added."


def remove_member(change: Change) -> str:
    email = change.own("members", "email")["email"]
    change.db.change("DELETE FROM members WHERE email = ?", email)
    return f"{email} was removed."


def reset_secret(change: Change) -> str:
    email = change.own("members", "email")["email"]
    change.secrets[email] = teams.reset_secret(change.db, email)
    return f"{email} was given a new secret."


def delete(change: Change) -> str:
    if any(
        change.db.one(f"SELECT 1 FROM {table} WHERE team = ?", change.team)
        for table in ("submissions", "uploads")
    ):
        raise InputError(
            "This team has work on the site, so it is kept. Void its submissions instead."
        )
    change.db.change("DELETE FROM teams WHERE id = ?", change.team)
    return "the team was deleted."


def extend(change: Change) -> str:
    item, text = change.value("item"), change.value("until")
    if item not in DEADLINES:
        raise InputError("Choose a deadline.")
    change.db.change("DELETE FROM extensions WHERE team = ? AND item = ?", change.team, item)
    if not text:
        return f"the extension of the {title(item).lower()} was removed."
    try:
        until = change.rules.moment(text)
    except ValueError as error:
        raise InputError(f"{error}.") from None
    if until <= change.rules.deadline(item):
        raise InputError("That is not later than the class's own deadline.")
    change.db.change(
        "INSERT INTO extensions VALUES (?, ?, ?)", change.team, item, until.isoformat()
    )
    return f"{title(item).lower()} extended to {until:%Y-%m-%d %H:%M %Z}."


def void(change: Change) -> str:
    row = change.own("submissions", "id")
    voided = change.value("void") == "1"
    change.db.change("UPDATE submissions SET void = ? WHERE id = ?", voided, row["id"])
    return f"submission {row['id']} was {'voided' if voided else 'restored'}."


def mark(change: Change) -> str:
    given = {
        part: parse_mark(change.value(f"mark-{part}"), title(part), most)
        for part, most in change.rules.rubric.items()
        if change.value(f"mark-{part}")
    }
    change.db.change("DELETE FROM marks WHERE team = ?", change.team)
    for part, points in given.items():
        change.db.change("INSERT INTO marks VALUES (?, ?, ?)", change.team, part, points)
    return (
        f"report marks set to {', '.join(f'{part} {n:g}' for part, n in given.items()) or 'none'}."
    )


def award(change: Change) -> str:
    text = teams.clean_text(change.value("text"), "An award", 200)
    change.db.change("INSERT INTO awards (team, text) VALUES (?, ?)", change.team, text)
    return f"given the award {text}."


def withdraw_award(change: Change) -> str:
    row = change.own("awards", "id")
    change.db.change("DELETE FROM awards WHERE id = ?", row["id"])
    return f"the award {row['text']} was withdrawn."


CHANGES: dict[str, Callable[[Change], str]] = {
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
