"""What a decision does besides changing marks. The site and the commands both say it."""

import math
from dataclasses import dataclass

from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.standings import standings_of
from fingerflex_lib.leaderboard.releases import shows_hidden_labels


@dataclass(frozen=True)
class Situation:
    """The ranking, the feedback that is open, and the items that are closed before they are due."""

    scores: dict[str, float]  # on the hidden set, of those who are ranked
    shows_labels: bool
    closed_early: set[str]

    @classmethod
    def of(cls, records: Records, now: float) -> "Situation":
        finals = ((one.id, one.final) for one in standings_of(Marker(records)))
        scores = {who: one.score or 0 for who, one in finals if one and one.status == "ok"}
        closed = records.closed.keys() & records.rules.deadlines
        early = {item for item in closed if now < records.rules.closes(item)}
        return cls(scores, shows_hidden_labels(records, now), early)

    def rank(self, owner: str) -> float:
        own = self.scores.get(owner)
        return math.inf if own is None else 1 + sum(one > own for one in self.scores.values())

    def place(self, owner: str) -> str:
        own = self.scores.get(owner)
        return "unranked" if own is None else f"rank {self.rank(owner)} (r = {own:.3f})"


def consequences(before: Situation, after: Situation, records: Records) -> list[str]:
    """Say each in a sentence. A team that only makes room is named if that touches a prize."""

    def is_affected(owner: str) -> bool:
        ranks = {one.rank(owner) for one in (before, after)}
        has_moved = len(ranks) > 1 and min(ranks) <= len(records.rules.points.prizes)
        return has_moved or before.scores.get(owner) != after.scores.get(owner)

    said = [
        f"{records.name_of(owner)} goes from {before.place(owner)} to {after.place(owner)} in "
        "the final ranking, which the prizes follow."
        for owner in filter(is_affected, before.scores | after.scores)
    ]
    if before.shows_labels and not after.shows_labels and "hand_in" in records.released:
        said.append(
            "Feedback on programs has been open, and shows part of the hidden labels. Whoever "
            "hands in now may have seen them."
        )
    early = sorted(after.closed_early - before.closed_early)
    return said + [f"{title(item)} is not due yet." for item in early]
