"""The final ranking, and its prizes."""

import numpy as np

from fingerflex_lib.grading.course.yardsticks import Yardsticks
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import Ledger
from fingerflex_lib.grading.marks.flags import add_flags
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.standings import ArraysOf, Standing, standings_of


def standings_in(ledger: Ledger, records: Records) -> list[Standing]:
    return ranked_standings(records, ledger.files.arrays, Yardsticks.of(ledger.course))


def ranked_standings(records: Records, arrays: ArraysOf, yardsticks: Yardsticks) -> list[Standing]:
    """Return every team's standing: ranked teams in order, then the rest by name."""
    everyone = standings_of(marker := Marker(records))
    add_flags(everyone, marker, arrays, yardsticks)
    ranked = _rank(everyone, arrays)
    _give_prizes(ranked, records)
    return ranked + [one for one in everyone if one.rank is None]


def _rank(everyone: list[Standing], arrays: ArraysOf) -> list[Standing]:
    entries = [(s, s.final) for s in everyone if s.final and s.final.status == "ok"]
    entries.sort(key=lambda entry: -(entry[1].score or 0))
    scores = np.array([result.score for _, result in entries])
    # Every team's redraws use the same blocks, so their differences give a paired test.
    redraws = np.array([arrays(result.key).get("redraws", [result.score]) for _, result in entries])
    for index, (standing, _) in enumerate(entries):
        standing.rank = 1 + int((scores > scores[index]).sum())
        low, high = np.percentile(redraws - redraws[index], [2.5, 97.5], axis=1)
        first, last = 1 + int((low > 0).sum()), len(entries) - int((high < 0).sum())
        standing.could_be = min(first, standing.rank), max(last, standing.rank)
    return [standing for standing, _ in entries]


def _give_prizes(ranked: list[Standing], records: Records) -> None:
    """Equal scores share a prize. It passes on from a team that is barred, or has left."""

    def can_win(standing: Standing) -> bool:
        authors = standing.entry.students if standing.entry else []
        is_here = any(records.is_enrolled(records.students[one]) for one in authors)
        return is_here and not standing.is_barred

    winners = list(filter(can_win, ranked))
    ranks = [standing.rank for standing in winners]
    for standing in winners:
        place = ranks.index(standing.rank)
        standing.prize = "".join(records.rules.points.prizes[place : place + 1])
