"""Reading a column of times as spreadsheets write them. A doubt is an error, never a guess."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone, tzinfo
from functools import partial

from dateutil import parser

from fingerflex_lib.grading.course.deadlines import END_OF_DAY, RELATIVE
from fingerflex_lib.grading.course.rules import Rules

NUMERIC = re.compile(r"(?<![\d:/.-])(\d\d?)([/.-])(\d\d?)\2(\d\d|\d{4})\b")
YEAR_FIRST = re.compile(r"\d{4}[/.-]")
SERIAL = re.compile(r"[45]\d{4}([.,]\d+)?")  # days since the end of 1899, from 2009 to 2064
# dateutil takes GMT-5 as POSIX does, for five hours east. People and Google mean west.
BEFORE_OFFSET = re.compile(r"(?i)(?<![a-z])(GMT|UTC|[a-z]{1,2}[sd]t) ?(?=[+-]\d)")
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
    if YEAR_FIRST.match(text) or not NUMERIC.search(text):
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
    plain = BEFORE_OFFSET.sub(" ", text.replace("\N{MINUS SIGN}", "-"))
    read = partial(parser.parse, plain, dayfirst=day_first, tzinfos=_zone)
    try:
        # Whatever the text leaves out comes from the default, so two defaults show what it has.
        moment, other = read(default=datetime(2000, 1, 1)), read(default=datetime(2004, 3, 3, 3))
    except (ValueError, OverflowError):
        raise ValueError(f"{text!r} is not a time like {EXAMPLE}") from None
    if moment.date() != other.date():
        raise ValueError(f"{text!r} lacks its day, month or year. Write it like {EXAMPLE}")
    if str(moment.year) not in text and abs(moment.year - rules.start.year) > 1:
        raise ValueError(f"{text!r} would be in {moment.year}. Write it like {EXAMPLE}")
    if moment.hour != other.hour:
        return datetime.combine(moment.date(), END_OF_DAY, rules.zone)
    return moment if moment.tzname() == "offset" else _local(moment, rules, text)


def _zone(name: str | None, offset: int | None) -> tzinfo | None:
    """Letters alone only label a time, since the same ones mean several zones."""
    if offset is not None:
        return timezone(timedelta(seconds=offset), "offset")
    return timezone(timedelta(0), name) if name else None


def _local(moment: datetime, rules: Rules, text: str) -> datetime:
    """When the clocks change, an hour comes twice or never, and letters such as EST tell which."""
    both = [moment.replace(tzinfo=rules.zone, fold=fold) for fold in (0, 1)]
    meant = [one for one in both if moment.tzname() in (None, one.tzname())]
    if len({one.utcoffset() for one in meant}) == 1:
        return meant[0]
    names = " or ".join(dict.fromkeys(str(one.tzname()) for one in both))
    raise ValueError(
        f"{text!r} may mean several times: the course's clocks then showed {names}. "
        f"Give its offset, as in {both[0]:%Y-%m-%d %H:%M %z}"
    )
