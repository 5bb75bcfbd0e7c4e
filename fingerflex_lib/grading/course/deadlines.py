"""The items that have deadlines, and how a deadline is written."""

import re
from datetime import date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

HIDDEN = "hidden"  # the item for the final program's score
RELATIVE = re.compile(r"day\s*(\d{1,4})(?:,?\s+(\d\d?):(\d\d))?", re.IGNORECASE)
END_OF_DAY = time(23, 59)


@cache  # marking asks this and `deadline_of` about every hand-in, for each student and item
def is_checkpoint(item: str) -> bool:
    return bool(re.fullmatch(r"checkpoint_[1-9]\d*", item))


def is_lesson(item: str) -> bool:
    return item.startswith("lesson_")


@cache
def deadline_of(item: str) -> str:
    """Name the deadline that an item goes by. A lesson's task and questions share the lesson's."""
    return item[: len("lesson_00")] if is_lesson(item) else "hand_in" if item == HIDDEN else item


def place_in_term(item: str) -> tuple[int, int]:
    """Sort deadlines as the project runs, and then the lessons."""
    if is_checkpoint(item) or re.fullmatch(r"lesson_\d\d", item):
        return 5 if is_lesson(item) else 1, int(item.partition("_")[2])
    return {"registration": 0, "competition": 2, "hand_in": 3}.get(item, 4), 0


def parse_moment(text: str, start: date, zone: ZoneInfo) -> datetime:
    """Read "day 5 23:59" or "2027-04-20 17:00". With no time of day, it is 23:59."""
    text = text.strip()
    try:
        if match := RELATIVE.fullmatch(text):
            clock = time(int(match[2]), int(match[3])) if match[2] else END_OF_DAY
            return datetime.combine(start + timedelta(days=int(match[1])), clock, zone)
        if len(text) <= 10:
            return datetime.combine(date.fromisoformat(text), END_OF_DAY, zone)
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise ValueError(f'{text!r} is not like "day 5 23:59" or "2027-04-20 17:00"') from None
    return moment if moment.tzinfo else moment.replace(tzinfo=zone)


def just_after(deadline: datetime) -> float:
    """A deadline includes its last minute."""
    return deadline.replace(second=0, microsecond=0).timestamp() + 60
