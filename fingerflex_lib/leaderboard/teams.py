"""Teams, their members, and the secrets by which members are known."""

import hashlib
import secrets
import unicodedata
from collections.abc import Sequence

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.records import EMAIL, Records
from fingerflex_lib.grading.rules import Rules, name_key
from fingerflex_lib.leaderboard.store import Database, Row

MAX_NAME = 60
# Control characters, and those that would reverse the text around a name.
FORBIDDEN = {*map(chr, range(0x202A, 0x202F)), *map(chr, range(0x2066, 0x206A))}


def new_secret() -> str:
    """Draw 100 random bits, in letters that are easy to copy."""
    return "-".join(
        "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz023456789") for _ in range(5))
        for _ in range(4)
    )


def hashed(secret: str) -> str:
    """A plain hash is enough: unlike a password, a random secret cannot be guessed from a list."""
    return hashlib.sha256(secret.strip().lower().encode(errors="replace")).hexdigest()


def clean_text(text: str, what: str, longest: int = MAX_NAME) -> str:
    """Tidy a name in any script, or refuse it."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    kinds = {unicodedata.category(character) for character in text}
    visible = any(kind[0] in "LNSP" for kind in kinds)
    if not visible or len(text) > longest or kinds & {"Cc", "Cs"} or FORBIDDEN & set(text):
        raise InputError(f"{what} must have 1 to {longest} ordinary characters.")
    return text


def rules_with_extensions(db: Database, rules: Rules, team: int | None = None) -> Rules:
    """Add the extensions granted on the site, for one team or all, to those in course.toml."""
    query = "SELECT name, item, until FROM extensions JOIN teams ON id = team WHERE ? IN (0, id)"
    for row in db.all(query, team or 0):
        rules = rules.extended(row["name"], row["item"], row["until"])
    return rules


def member_with(db: Database, secret_hash: str) -> Row | None:
    """Find a member, with `team` and `team_name`, by the hash of their secret."""
    query = "SELECT members.*, teams.name AS team_name FROM members JOIN teams ON id = team"
    member: Row | None = db.one(f"{query} WHERE secret_hash = ?", secret_hash)
    return member


def register(
    db: Database, records: Records, name: str, people: Sequence[tuple[str, str]], now: float
) -> dict[str, str]:
    """Make a team of (name, address) pairs, and return each address's secret.

    Registering late is allowed. It only forfeits the points for registering.
    """
    sizes = records.rules.teams
    if now >= records.rules.closes("hand_in"):
        raise InputError("The project has ended, so registration is closed.")
    if not sizes.smallest <= len(people) <= sizes.largest:
        raise InputError(
            f"A team has {sizes.smallest} to {sizes.largest} members, and this has {len(people)}."
        )
    for _, email in people:
        _require_admitted(email.strip().lower(), name, records)
    name = _free_name(db, name, None)
    team = db.change(
        "INSERT INTO teams (name, name_key, time) VALUES (?, ?, ?)", name, name_key(name), now
    )
    return dict(add_member(db, team, *person) for person in people)


def add_member(db: Database, team: int, name: str, email: str) -> tuple[str, str]:
    """Put a person in a team, and return their address and new secret."""
    email, secret = clean_text(email, "An e-mail address", 254).lower(), new_secret()
    if not EMAIL.fullmatch(email):
        raise InputError(f"{email!r} is not an e-mail address.")
    if db.one("SELECT 1 FROM members WHERE email = ?", email):
        raise InputError(f"{email} is in a team already. If that is wrong, ask your instructor.")
    db.change(
        "INSERT INTO members VALUES (?, ?, ?, ?)",
        email,
        clean_text(name, "A member's name", 100),
        team,
        hashed(secret),
    )
    return email, secret


def reset_secret(db: Database, email: str) -> str:
    """Give a member a new secret, which also signs them out everywhere."""
    db.change(
        "UPDATE members SET secret_hash = ? WHERE email = ?", hashed(secret := new_secret()), email
    )
    return secret


def rename(db: Database, team: int, name: str) -> str:
    """Change a team's name."""
    name = _free_name(db, name, team)
    db.change("UPDATE teams SET name = ?, name_key = ? WHERE id = ?", name, name_key(name), team)
    return name


def _free_name(db: Database, name: str, team: int | None) -> str:
    name = clean_text(name, "A team's name")
    if db.one("SELECT 1 FROM teams WHERE name_key = ? AND id IS NOT ?", name_key(name), team):
        raise InputError(f"There is a team called {name} already. Choose another name.")
    return name


def _require_admitted(email: str, team: str, records: Records) -> None:
    domains = [domain.lower().lstrip("@") for domain in records.rules.teams.email_domains]
    if records.people:
        person = next((person for person in records.people if person.email == email), None)
        if person is None:
            raise InputError(
                f"{email} is not on the class's roster. Use the address that the university has."
            )
        if person.team and name_key(person.team) != name_key(team):
            raise InputError(
                f"The roster has {email} in another team. Use the name that your instructor gave."
            )
    elif domains and not any(email.endswith((f"@{domain}", f".{domain}")) for domain in domains):
        raise InputError(f"{email} is not an address at {' or '.join(domains)}.")
