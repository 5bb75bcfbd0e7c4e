"""Students' and staff's secrets, the links to them, and sessions. Only their hashes are stored."""

import hashlib
import json
import secrets

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.decisions import clean_text
from fingerflex_lib.grading.ledger.records import DROPPED, Records, Student
from fingerflex_lib.grading.ledger.store import Ledger, Transaction

LINK_DAYS, SESSION_DAYS, DAY = 14, 30, 86400
OPEN_SESSION = "SELECT secret_hash FROM sessions WHERE hash = ? AND expires > ?"
SPENT = f"That link has been used, or is over {LINK_DAYS} days old. Sign in, or ask for a new one."
INSTRUCTOR = "the instructor"
ASSISTANTS = "assistants"  # each one's name, and the hash of their secret
STAFF_LINK = "staff:"  # before an assistant's name, as the owner of a link


def new_secret() -> str:
    """Draw 100 random bits, in letters that are easy to copy."""
    return "-".join(
        "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz023456789") for _ in range(5))
        for _ in range(4)
    )


def hashed(secret: str) -> str:
    """A plain hash is enough: unlike a password, a random secret cannot be guessed from a list."""
    return hashlib.sha256(secret.strip().lower().encode(errors="replace")).hexdigest()


def student_with(ledger: Ledger, records: Records, secret_hash: str) -> Student | None:
    """Find a student by the hash of their secret. It follows them, until they leave the class."""
    query = "SELECT student FROM secrets WHERE hash = ?"
    return _in_class(records, ledger.value(query, secret_hash))


def student_of_session(ledger: Ledger, records: Records, key: str, now: float) -> Student | None:
    """It is one query, since the student may be replacing their secret at this moment."""
    query = f"SELECT student FROM secrets WHERE hash = ({OPEN_SESSION})"
    return _in_class(records, ledger.value(query, hashed(key), now))


def _in_class(records: Records, found: str | None) -> Student | None:
    student = records.students.get(found or "")
    return student if student and student.status != DROPPED else None


def reset_secret(change: Transaction, student: str) -> str:
    """Make a new secret, to show to this student alone. It signs them out everywhere."""
    change.set_secret(student, hashed(secret := new_secret()))
    revoke_links(change, student)
    return secret


def new_link(change: Transaction, whose: str) -> str:
    """Return the code of a link for a student, for an assistant, or to join a team."""
    row = hashed(code := new_secret()), whose, change.now + LINK_DAYS * DAY
    change.connection.execute("INSERT INTO links VALUES (?, ?, ?)", row)
    return code


def whose_link(ledger: Ledger, code: str, now: float) -> str:
    query = "SELECT whose FROM links WHERE hash = ? AND expires > ?"
    if (whose := ledger.value(query, hashed(code), now)) is None:
        raise InputError(SPENT)
    return whose


def spend_link(change: Transaction, code: str) -> None:
    """Of two who use a link at once, only one gets past this."""
    if not change.connection.execute("DELETE FROM links WHERE hash = ?", [hashed(code)]).rowcount:
        raise InputError(SPENT)


def revoke_links(change: Transaction, whose: str) -> None:
    change.connection.execute("DELETE FROM links WHERE whose = ?", [whose])


def open_session(change: Transaction, key: str, secret: str) -> None:
    """It is tied to the secret, so replacing that ends it."""
    row = hashed(key), hashed(secret), change.now + SESSION_DAYS * DAY
    change.connection.execute("INSERT OR REPLACE INTO sessions VALUES (?, ?, ?)", row)


def close_session(change: Transaction, key: str) -> None:
    query = "DELETE FROM sessions WHERE hash = ? OR expires < ?"
    change.connection.execute(query, (hashed(key), change.now))


def secret_of_session(ledger: Ledger, key: str, now: float) -> str:
    """Return the hash of the secret with which a session was opened, if it is still open."""
    return ledger.value(OPEN_SESSION, hashed(key), now) or ""


def assistants_in(ledger: Ledger) -> dict[str, str]:
    return dict(json.loads(ledger.setting(ASSISTANTS) or "{}"))


def staff_with(ledger: Ledger, secret_hash: str) -> str:
    """Name the instructor or assistant who has this secret, or else return ""."""
    staff = assistants_in(ledger) | {INSTRUCTOR: ledger.setting("instructor_hash")}
    return next((name for name, known in staff.items() if known == secret_hash), "")


def add_assistant(change: Transaction, name: str) -> tuple[str, str]:
    """Each has a secret of their own, so that the log can name them. Return the name and a link."""
    name = clean_text(name, "An assistant's name")
    known = json.loads(change.get(ASSISTANTS) or "{}")
    if name_key(name) in map(name_key, [INSTRUCTOR, *known]):
        raise InputError(f"{name} is on the staff already. For a new link, remove them first.")
    reset_assistant(change, name)  # which nobody sees: the link replaces it
    change.add(events.Noted(f"{name} was made an assistant."))
    return name, new_link(change, STAFF_LINK + name)


def reset_assistant(change: Transaction, name: str) -> str:
    known = json.loads(change.get(ASSISTANTS) or "{}")
    change.set(ASSISTANTS, json.dumps(known | {name: hashed(secret := new_secret())}))
    return secret


def remove_assistant(change: Transaction, name: str) -> None:
    known = json.loads(change.get(ASSISTANTS) or "{}")
    if not known.pop(name, None):
        raise InputError(f"There is no assistant called {name}.")
    change.set(ASSISTANTS, json.dumps(known))
    revoke_links(change, STAFF_LINK + name)
    change.add(events.Noted(f"{name} is no longer an assistant."))
