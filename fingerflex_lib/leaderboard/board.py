"""What students may see of the scores at a given moment. Every public page goes through this."""

from dataclasses import dataclass, field

from fingerflex_lib.grading.rules import CHECKPOINTS, Rules
from fingerflex_lib.leaderboard.store import Database


@dataclass
class Line:
    """A team on the board. `shown` holds the submissions whose scores are visible."""

    id: int
    name: str
    shown: dict[int, float] = field(default_factory=dict)
    progress: list[tuple[float, float]] = field(default_factory=list)  # each new best, and when
    by_deadline: dict[str, float] = field(default_factory=dict)  # the best for each checkpoint
    count: int = 0
    rank: int | None = None

    @property
    def best(self) -> float | None:
        return self.progress[-1][1] if self.progress else None


def visible_board(db: Database, rules: Rules, now: float) -> list[Line]:
    """Rank the teams by the scores that have been through a refresh."""
    lines = {
        row["id"]: Line(row["id"], row["name"])
        for row in db.all("SELECT id, name FROM teams ORDER BY name_key")
    }
    closes = {
        number: {item: rules.closes(item, line.name) for item in CHECKPOINTS}
        for number, line in lines.items()
    }
    query = (
        "SELECT id, team, time, score FROM submissions "
        "WHERE shown_at <= ? AND NOT void ORDER BY time, id"
    )
    step = rules.leaderboard.ladder_step
    for number, team, time, score in db.all(query, now):
        line = lines[team]
        line.count += 1
        improves = line.best is None or (score > line.best and score >= line.best + step)
        if improves:
            line.progress.append((time, score))
        if improves or not step:
            line.shown[number] = score
        for item in (item for item in CHECKPOINTS if time < closes[team][item]):
            line.by_deadline[item] = max(score, line.by_deadline.get(item, -1))
    bests = [line.best for line in lines.values() if line.best is not None]
    for line in lines.values():
        line.rank = None if line.best is None else 1 + sum(best > line.best for best in bests)
    return sorted(lines.values(), key=lambda line: line.rank or len(lines) + 1)
