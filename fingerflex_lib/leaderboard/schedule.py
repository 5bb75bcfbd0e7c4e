"""When scores appear, and when a day's quota begins."""

import math
from datetime import datetime, time, timedelta

from fingerflex_lib.grading.course.rules import CHECKPOINTS, Rules


def day_span(rules: Rules, now: float) -> tuple[float, float]:
    """Return the last midnight and the next, in the course's time zone."""
    midnight = datetime.combine(datetime.fromtimestamp(now, rules.zone).date(), time(), rules.zone)
    return midnight.timestamp(), (midnight + timedelta(days=1)).timestamp()


def next_refresh(rules: Rules, now: float) -> float:
    """Return when a score uploaded now will appear: on the grid, or sooner at a deadline."""
    board = rules.leaderboard
    times = [_next_on_grid(rules, now, board.refresh_hours)]
    for closes in (rules.closes(item) for item in (*CHECKPOINTS, "competition")):
        if now < closes:
            rush_begins = closes - 3600 * board.rush_hours
            times += [
                closes,
                _next_on_grid(rules, max(now, rush_begins - 1), board.rush_refresh_hours),
            ]
    return min(times)


def _next_on_grid(rules: Rules, now: float, hours: float) -> float:
    """The grid follows the clock on the wall, from midnight. With 0 hours there is no wait."""
    if not hours:
        return now
    midnight = datetime.fromtimestamp(day_span(rules, now)[0], rules.zone)
    first = max(1, math.floor((now - midnight.timestamp() - 3600) / 3600 / hours))
    ticks = (midnight + timedelta(hours=min(24, n * hours)) for n in range(first, first + 10**6))
    return next(tick.timestamp() for tick in ticks if tick.timestamp() > now)
