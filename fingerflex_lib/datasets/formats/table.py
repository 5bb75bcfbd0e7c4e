"""A recording as CSV or TSV: one row a sample, one column a channel or finger."""

import array
import re
from collections.abc import Iterable
from functools import partial
from itertools import dropwhile, islice
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.formats import text
from fingerflex_lib.datasets.formats.base import Budget, FormatError, Variables
from fingerflex_lib.datasets.subject import FINGERS
from fingerflex_lib.progress import progress

MAX_TITLE_ROWS = 50
TIME_WORDS = {"t", "time", "times", "timestamp", "seconds", "sec", "ms", "milliseconds"}
COUNTER_WORDS = {"sample", "samples", "row", "unnamed"}
EVENT_WORDS = {"cue", "stim", "trigger", "marker", "event", "label"}


def read_table(path: Path, budget: Budget) -> Variables:
    """List what the columns hold: `ecog` and `glove` (or just `table`), and `fs` if timed."""
    separator = text.detect_separator(path)
    names, first_line = _find_header(list(islice(text.read_rows(path, separator), MAX_TITLE_ROWS)))
    roles = [_role(name) for name in names]
    if not any(name.strip() for name in names):
        roles = ["channel"] * len(names)
    parsed: list[Array] = []

    def columns(indices: list[int]) -> Array:
        if not parsed:
            parsed.append(_read_numbers(path, separator, first_line, roles, budget))
        return parsed[0][:, indices]

    channels = [index for index, role in enumerate(roles) if role == "channel"]
    fingers = _finger_columns(roles)
    variables: Variables = {"glove": partial(columns, fingers)} if fingers else {}
    if channels:
        variables["ecog" if fingers else "table"] = partial(columns, channels)
    if "time" in roles:
        time = roles.index("time")
        variables["fs"] = lambda: _sampling_rate(columns([time])[:, 0], names[time])
    return variables


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", name.lower().replace("pinky", "little"))


def _role(name: str) -> str:
    words = _words(name)
    first = words[0] if words else ""
    if first in TIME_WORDS and not re.match(r"\s*t\d", name.lower()):  # T3 is an electrode
        return "time"
    if not name.strip(" #") or first in COUNTER_WORDS | EVENT_WORDS:
        return "ignored"
    return next((finger for finger in FINGERS if finger in words), "channel")


def _finger_columns(roles: list[str]) -> list[int]:
    found = [role for role in roles if role in FINGERS]
    if found in ([], ["index"]):  # on its own, "index" numbers the rows
        return []
    if sorted(found) != sorted(FINGERS):
        raise FormatError(
            f"has columns for {', '.join(found)}, but one for each of {', '.join(FINGERS)} is "
            "needed. Rename the columns, and fill a finger that was not recorded with zeros."
        )
    return [roles.index(finger) for finger in FINGERS]


def _is_header(fields: list[str]) -> bool:
    labels = [field.strip() for field in fields if field.strip()]
    # pandas numbers the columns when they have no names.
    counts = [[str(first + offset) for offset in range(len(labels))] for first in (0, 1)]
    if len(labels) > 2 and labels in counts:
        return True
    # Channels may be named by numbers. One word alone may be a cue in a row of data.
    roles = [_role(label) for label in labels]
    named = roles[0] == "time" or sum(role != "channel" for role in roles) > 1
    return named or sum(map(text.is_number, labels)) < len(labels) / 2


def _find_header(rows: list[text.Row]) -> tuple[list[str], int]:
    """Return the columns' names (empty where there are none), and the first line of numbers."""
    data = list(
        dropwhile(lambda row: _is_header(row[1]) or len(row[1]) < len(rows[-1][1]) / 2, rows)
    )
    if not data:
        raise FormatError("has no rows of numbers. Save one row a sample, one column a channel.")
    width = max(len(fields) for _, fields in data[:2])
    above = rows[: len(rows) - len(data)]
    headers = [
        fields
        for _, fields in above
        if len(fields) >= width and all(_role(name) == "ignored" for name in fields[width:])
    ]
    if not headers:
        for line, fields in above:
            if sum(_role(name) in FINGERS for name in fields) > 1:
                raise FormatError(
                    f"names {len(fields)} columns on line {line}, but the rows below have {width}. "
                    "If the numbers have decimal commas, separate the columns with semicolons."
                )
        return [""] * width, data[0][0]
    # A row of units or of group titles may stand beside the names.
    return max(
        headers, key=lambda fields: len({_role(name) for name in fields} - {"ignored"})
    ), data[0][0]


def _read_numbers(
    path: Path, separator: str, first_line: int, roles: list[str], budget: Budget
) -> Array:
    def rows() -> Iterable[text.Row]:
        return dropwhile(lambda row: row[0] < first_line, text.read_rows(path, separator))

    mark = text.detect_decimal_mark(islice(rows(), 20_000), separator)
    ignored = [index for index, role in enumerate(roles) if role == "ignored"]
    width, values = len(roles), array.array("d")
    for line, fields in progress(rows(), f"Reading {path.name}", unit=" rows"):
        if set(range(len(fields), width)) <= set(ignored):  # a last column of rare events
            fields += [""] * (width - len(fields))
        if len(fields) != width:
            raise FormatError(
                f"has {len(fields)} values on line {line}, but {width} columns. "
                "Complete that row, or delete it if it is not a sample."
            )
        for index in ignored:
            fields[index] = "0"
        budget.charge(8 * width)
        values.extend(_parse_row(line, fields, mark))
    return np.frombuffer(values).reshape(-1, width)


def _parse_row(line: int, fields: list[str], mark: str) -> list[float]:
    if mark == ".":
        try:
            return list(map(float, fields))  # the usual case, many times as fast
        except ValueError:
            pass
    numbers = []
    for column, field in enumerate(fields, start=1):
        try:
            numbers.append(text.parse_number(field, mark))
        except ValueError:
            found = repr(field[:40]) if field.strip() else "nothing"
            raise FormatError(
                f"has {found} on line {line}, column {column}, where a number like 1{mark}5 is "
                "needed. Correct it, or delete that row or column if it is not signal."
            ) from None
    return numbers


def _sampling_rate(times: Array, name: str) -> Array:
    seconds = times / 1000 if {"ms", "milliseconds", "msec"} & set(_words(name)) else times
    steps = np.diff(seconds)
    step = steps.mean() if len(steps) else 0.0
    if not step > 0:
        raise FormatError(f"has a column {name!r} that does not rise. Correct it or delete it.")
    if np.abs(steps - step).max() > 0.6 * step:
        worst = times[np.abs(steps - step).argmax()]
        raise FormatError(
            f"has uneven steps in {name!r}, the worst after {worst:g}. "
            "Samples must be evenly spaced: fill the gap, or save the times with more decimals."
        )
    if step > 0.05:
        raise FormatError(
            f"has steps of {step:g} s in {name!r}, which is too slow for ECoG. "
            "If those are milliseconds, name the column time_ms."
        )
    # Rounded times give a rate that is slightly off the whole number that it was.
    rate = 1 / step
    return np.array(round(rate) if abs(rate - round(rate)) < rate / len(times) else rate)
