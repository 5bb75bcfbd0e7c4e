"""The final ranking, as the site shows it."""

import json

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import Ledger
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.marks.attention import why_pending
from fingerflex_lib.grading.marks.ranking import standings_in
from fingerflex_lib.grading.marks.standings import Standing


def final_ranking(ledger: Ledger, records: Records, now: float) -> str:
    """Return the ranking as JSON, fit to publish, or say why it is too early."""
    calendar, teams = Calendar(records), records.live_teams()
    if now < records.rules.closes("hand_in"):
        raise InputError("Hand-ins are still open for the class. Publish after that deadline.")
    for owner in (one for team in teams for one in (team.id, *team.members)):
        if now < calendar.closes("hand_in", owner):
            name = records.name_of(owner)
            raise InputError(f"Hand-ins are still open for {name}. Publish after that deadline.")
    standings = standings_in(ledger, records)
    project = (one for one in records.work.values() if one.arrival.box != "lessons")
    is_ungraded = any(work.is_ungraded and not work.void for work in project)
    if is_ungraded or not any(standing.entry or _refused(standing) for standing in standings):
        raise InputError("Not every hand-in has been graded. Run: fingerflex course grade DIR")
    if pending := [standing for standing in standings if standing.is_pending]:
        raise InputError(why_pending(pending[0]))
    # Someone with no team is listed under their own name, which stays private.
    pairs = ((one, records.teams[one.id]) for one in standings if one.id in records.teams)
    shown = [_published(one, team.number) for one, team in pairs if one.work or team.is_registered]
    return json.dumps(shown)


def is_out_of_date(published: str, standings: list[Standing]) -> bool:
    """Say whether a rank, a prize or a name is no longer as it was published."""
    now = {one.id: (one.team, one.rank, one.prize) for one in standings}
    rows = json.loads(published or "[]")
    then = {f"t{row['id']}": (row["team"], row["rank"], row["prize"]) for row in rows}
    return any(now.get(team, row) != row for team, row in then.items())


def _refused(standing: Standing) -> list[int]:
    """List what was put in the box for programs, and is none."""
    return [work.number for work in standing.work if work.arrival.box == "hand_in"]


def _published(standing: Standing, number: int) -> dict[str, object]:
    refused = [standing.results[number] for number in _refused(standing)]
    final = standing.final or next(reversed(refused), None)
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
        "notes": final.notes if final else [],
        "causal": final.causal if final else None,
        "prize": standing.prize,
    }
