"""Reading a column of times as spreadsheets write them. A doubt is an error, never a guess."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import partial

from dateutil import parser

from fingerflex_lib.grading.course.rules import END_OF_DAY, RELATIVE, Rules

NUMERIC = re.compile(r"(?<![\d:/.-])(\d\d?)([/.-])(\d\d?)\2(\d\d|\d{4})\b")
SERIAL = re.compile(r"[45]\d{4}([.,]\d+)?")  # days since the end of 1899, from 2009 to 2064
EXAMPLE = '"2027-04-20 17:00" or "day 5 23:59"'


def is_day_first(texts: Iterable[str]) -> bool | None:
    """Tell the order of day and month from the whole column, if any of its dates shows it."""
    orders = set()
    for match in filter(None, map(NUMERIC.search, texts)):
        if int(match[1]) > 12 or match[2] == ".":  # dots are not used with the month first
            orders.add(True)
        elif int(match[3]) > 12:
            orders.add(False)
    return orders.pop() if len(orders) == 1 else None


def read_time(text: str, rules: Rules, day_first: bool | None = None) -> datetime:
    """Read one time, in the course's zone unless it names another. A bare date means 23:59."""
    text = text.strip()
    if RELATIVE.fullmatch(text):
        return rules.moment(text)
    if SERIAL.fullmatch(text):
        days = float(text.replace(",", "."))
        moment = datetime(1899, 12, 30) + timedelta(seconds=round(days * 86400))
        text = f"{moment:%Y-%m-%d}" if days.is_integer() else moment.isoformat()
    if not NUMERIC.search(text):
        return _parsed(text, rules, day_first=False)
    if day_first is None:
        day_first = is_day_first([text])
    if day_first is not None:
        return _parsed(text, rules, day_first)
    first, second = (_parsed(text, rules, order) for order in (False, True))
    if (first.date() < rules.start) != (second.date() < rules.start):
        return max(first, second)  # the other is before the course began
    if first != second:
        raise ValueError(
            f"{text!r} is ambiguous: it may be {first.day} {first:%B} or {second.day} {second:%B}. "
            f"Write it as {first:%Y-%m-%d %H:%M} or {second:%Y-%m-%d %H:%M}"
        )
    return first


def _parsed(text: str, rules: Rules, day_first: bool) -> datetime:
    read = partial(parser.parse, text, dayfirst=day_first, tzinfos=partial(_zone, rules))
    try:
        # Whatever the text leaves out comes from the default, so two defaults show what it has.
        moment, other = read(default=datetime(2000, 1, 1)), read(default=datetime(2004, 3, 3, 3))
    except (ValueError, OverflowError):
        raise ValueError(f"{text!r} is not a time like {EXAMPLE}") from None
    if moment.date() != other.date():
        raise ValueError(f"{text!r} lacks its day, month or year. Write it like {EXAMPLE}")
    if moment.hour != other.hour:
        return datetime.combine(moment.date(), END_OF_DAY, rules.zone)
    return moment if moment.tzinfo else moment.replace(tzinfo=rules.zone)


def _zone(rules: Rules, name: str | None, offset: int | None) -> tzinfo | None:
    if offset is not None:
        return timezone(timedelta(seconds=offset)) if offset else UTC
    seasons = [datetime(rules.start.year, month, 1, tzinfo=rules.zone) for month in (1, 7)]
    if name and name not in {one.tzname() for one in seasons}:
        raise ValueError(name)  # the same letters mean several zones
    return None
