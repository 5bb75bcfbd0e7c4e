"""From the site's database to the grader's records, the published ranking and a backup."""

import json
import shutil
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.handins import HandIn
from fingerflex_lib.grading.records import Attempt, Person, Records
from fingerflex_lib.grading.results import ResultStore
from fingerflex_lib.grading.rules import CHECKPOINTS, name_key
from fingerflex_lib.grading.standings import Standing, compute_standings
from fingerflex_lib.leaderboard.store import Database, Store
from fingerflex_lib.leaderboard.submissions import latest_upload
from fingerflex_lib.leaderboard.teams import rules_with_extensions


def records_with_site(course: Course, now: float | None = None) -> Records:
    """Return the course's records, with all that its site knows, if it has had one."""
    records = course.records()
    if Store.path_of(course).exists():
        with Store(course).reading() as db:
            _add_site(db, records)
    if records.site_teams:
        records.collecting_at = time.time() if now is None else now
    return records


def _add_site(db: Database, records: Records) -> None:
    rules = records.rules = rules_with_extensions(db, records.rules)
    names = {row["id"]: row["name"] for row in db.all("SELECT * FROM teams")}
    records.site_teams = {str(number): name for number, name in names.items()}
    if names:
        late = {
            name: False
            for name in records.registered
            if name_key(name) not in map(name_key, names.values())
        }
        rows = db.all("SELECT * FROM teams")
        records.registered = late | {
            r["name"]: r["time"] < rules.closes("registration", r["name"]) for r in rows
        }
    people = {person.email: person for person in records.people}
    for row in db.all("SELECT * FROM members"):
        person = people.get(row["email"], Person(row["name"], row["email"]))
        people[row["email"]] = replace(person, team=names[row["team"]])
    records.people = list(people.values())
    for row in db.all("SELECT team, time, score FROM submissions WHERE NOT void"):
        team = names[row["team"]]
        met = tuple(item for item in CHECKPOINTS if row["time"] < rules.closes(item, team))
        records.attempts.append(Attempt(team, row["score"], met))
    for row in db.all("SELECT * FROM marks"):
        if row["part"] in rules.rubric:
            records.marks.setdefault(names[row["team"]], {})[row["part"]] = row["mark"]
    for row in db.all("SELECT * FROM awards"):
        records.awards.setdefault(names[row["team"]], []).append(row["text"])


def uploaded_hand_ins(course: Course) -> list[HandIn]:
    """List each team's last hand-in on the site."""
    found = _uploads(Store(course)) if Store.path_of(course).exists() else []
    if not found:
        raise InputError(
            "The site has no hand-ins. To grade a folder of them, name it: course grade DIR HANDINS"
        )
    return found


def _uploads(store: Store) -> list[HandIn]:
    with store.reading() as db:
        pairs = [
            (team, latest_upload(db, team["id"], "hand_in"))
            for team in db.all("SELECT * FROM teams")
        ]
    return [
        HandIn(
            team["name"],
            ((store.uploads / row["stored_as"], row["file_name"]),),
            time=row["time"],
            site_team=str(team["id"]),
        )
        for team, row in pairs
        if row
    ]


def final_ranking(course: Course, now: float) -> str:
    """Return the ranking as JSON, fit to publish, or say why it is too early."""
    records, results = records_with_site(course, now), ResultStore(course.results / "runs")
    if waiting := [
        t for t in ("", *records.site_teams.values()) if now < records.rules.closes("hand_in", t)
    ]:
        raise InputError(
            f"Hand-ins are still open for {waiting[0] or 'the class'}. Publish after that deadline."
        )
    graded = {(r.site_team, r.time) for r in results.all() if r.status != "grader error"}
    ungraded = [one for one in _uploads(Store(course)) if (one.site_team, one.time) not in graded]
    if ungraded or not graded:
        raise InputError("Not every hand-in has been graded. Run: fingerflex course grade DIR")
    numbers = {name: int(number) for number, name in records.site_teams.items()}
    # Someone on the roster with no team is listed under their own name, which stays private.
    standings = [s for s in compute_standings(records, results) if s.team in numbers]
    return json.dumps([_published(standing, numbers[standing.team]) for standing in standings])


def _published(standing: Standing, number: int) -> dict[str, object]:
    final = standing.final or next((r for r in reversed(standing.results) if r.site_team), None)
    ranked = standing.rank is not None
    return {
        "id": number,
        "team": standing.team,
        "rank": standing.rank,
        "could_be": standing.could_be,
        "leaderboard": standing.leaderboard,
        "hidden": final.score if final and ranked else None,
        "details": final.details if final and ranked else None,
        "status": final.status if final and (ranked or final.status != "ok") else "no program",
        "message": final.message if final else "",
        "causal": final.causal if final else None,
        "prize": standing.prize,
    }


def back_up(course: Course, target: Path) -> None:
    """Copy the whole course to a new folder, safely even while the site runs."""
    if target.exists() or target.resolve().is_relative_to(course.folder):
        raise InputError(f"{target} exists, or is inside the course. Name a new folder elsewhere.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        # The database goes first, so that every upload that it names is there to be copied.
        (copy := Path(scratch, "course")).joinpath("private").mkdir(parents=True)
        if Store.path_of(course).exists():
            Store(course).back_up(Store.path_of(Course(copy)))
        skipped = shutil.ignore_patterns("leaderboard.sqlite*", "incoming", ".*.part")
        shutil.copytree(course.folder, copy, ignore=skipped, dirs_exist_ok=True)
        copy.rename(target)
