"""When scores appear, and what students may see of them. Every public page goes through this."""

import math
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from itertools import dropwhile

from fingerflex_lib.grading.course.rules import Rules, name_key
from fingerflex_lib.grading.course.yardsticks import Scores
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.grading.ledger.timing import Calendar, is_entry, is_for
from fingerflex_lib.grading.marks.offers import earned_by, offer_of

YARDSTICKS = ("reference", "baseline")


@dataclass
class Line:
    """A team on the board. `shown` holds the submissions whose scores are visible."""

    id: int
    name: str
    shown: dict[int, float] = field(default_factory=dict)
    progress: list[tuple[float, float]] = field(default_factory=list)  # each new best, and when
    by_deadline: dict[str, float] = field(default_factory=dict)  # the best that earned points
    count: int = 0
    last: float | None = None  # when the newest of those that are counted came
    rank: int | None = None

    @property
    def best(self) -> float | None:
        return self.progress[-1][1] if self.progress else None


@dataclass(frozen=True)
class Yardstick:
    """One of the kit's decoders, as a row of the board."""

    decoder: str
    best: float


def visible_board(records: Records, now: float) -> list[Line]:
    """Rank the teams by the scores that have been through a refresh."""
    shown = sorted(_shown_work(records, now), key=lambda work: work.time or work.stamp.time)
    active = {work.team for work in shown}
    teams = [team for team in records.live_teams() if team.is_registered or team.id in active]
    lines = {t.id: Line(t.number, t.name) for t in sorted(teams, key=lambda t: name_key(t.name))}
    calendar, step = Calendar(records), records.rules.leaderboard.ladder_step
    for work in shown:
        line, score = lines[work.team], work.score or 0
        line.count, line.last = line.count + 1, work.time or work.stamp.time
        improves = line.best is None or (score > line.best and score >= line.best + step)
        # An extension of a checkpoint can outlast the competition, and is for that checkpoint only.
        competes = (calendar.is_on_time(work, "competition", one) for one in work.students)
        if improves and any(competes):
            line.progress.append((work.time or work.stamp.time, score))
        if improves or not step:
            line.shown[work.number] = score
        for item in records.rules.checkpoints:
            if is_for(work, item) and _earns(work, item, calendar):
                line.by_deadline[item] = max(score, line.by_deadline.get(item, -1))
    bests = [line.best for line in lines.values() if line.best is not None]
    for line in lines.values():
        line.rank = None if line.best is None else 1 + sum(best > line.best for best in bests)
    return sorted(lines.values(), key=lambda line: line.rank or len(lines) + 1)


def _earns(work: Work, item: str, calendar: Calendar) -> bool:
    """It may be for one member only, under their own extension, or with a late penalty."""
    rules = calendar.rules
    earned, most = earned_by(work, item, rules), rules.checkpoint_points(item, 1.0)
    return any(offer_of(calendar, work, item, one, earned, most).points for one in work.students)


def with_yardsticks(lines: list[Line], scores: Scores) -> list[Line | Yardstick]:
    """Put the kit's own decoders among the teams. A team that equals one stands above it."""
    ours = [Yardstick(name, scores[name]["test"]) for name in YARDSTICKS if name in scores]
    rows: list[Line | Yardstick] = [*lines, *ours]
    return sorted(rows, key=lambda row: math.inf if row.best is None else -row.best)


def _shown_work(records: Records, now: float) -> list[Work]:
    waiting = waiting_scores(records, now)
    return [
        work
        for work in records.work.values()
        if work.team and work.number not in waiting and is_entry(work)
        if work.score is not None and not work.void
    ]


def day_span(rules: Rules, now: float) -> tuple[float, float]:
    """Return the last midnight and the next, in the course's time zone."""
    midnight = datetime.combine(datetime.fromtimestamp(now, rules.zone).date(), time(), rules.zone)
    return midnight.timestamp(), (midnight + timedelta(days=1)).timestamp()


def next_refresh(rules: Rules, now: float) -> float:
    """Return when a score uploaded now will appear: on the grid, or sooner at a deadline."""
    board = rules.leaderboard
    times = [_next_on_grid(rules, now, board.refresh_hours)]
    for closes in (rules.closes(item) for item in (*rules.checkpoints, "competition")):
        if now < closes:
            rush_begins = closes - 3600 * board.rush_hours
            rush = _next_on_grid(rules, max(now, rush_begins - 1), board.rush_refresh_hours)
            times += [closes, rush]
    return min(times)


def waiting_scores(records: Records, now: float) -> dict[int, float]:
    """Say when each score that is still hidden will appear, by its hand-in's number.

    That is when its sender was told, or sooner if the rules have changed since.
    """
    waiting = [work for work in records.work.values() if (work.arrival.shown_at or 0) > now]
    waiting.sort(key=lambda work: work.moment)
    hidden = list(dropwhile(lambda work: next_refresh(records.rules, work.moment) <= now, waiting))
    coming = next_refresh(records.rules, now) if hidden else now
    return {work.number: min(coming, work.arrival.shown_at or coming) for work in hidden}


def _next_on_grid(rules: Rules, now: float, hours: float) -> float:
    """The grid follows the clock on the wall, from midnight. With 0 hours there is no wait."""
    if not hours:
        return now
    midnight = datetime.fromtimestamp(day_span(rules, now)[0], rules.zone)
    first = max(1, math.floor((now - midnight.timestamp() - 3600) / 3600 / hours))
    ticks = (midnight + timedelta(hours=min(24, n * hours)) for n in range(first, first + 10**6))
    return next(tick.timestamp() for tick in ticks if tick.timestamp() > now)
