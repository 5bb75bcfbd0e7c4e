"""A CSV or TSV file: one row a sample, one column a channel or finger."""

import array
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import dropwhile, islice
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.formats import explained, text
from fingerflex_lib.datasets.formats.base import MAX_RECORDING_BYTES, Budget, FormatError
from fingerflex_lib.datasets.names import columns as roles
from fingerflex_lib.datasets.names import vocabulary as words
from fingerflex_lib.datasets.names.columns import CHANNEL, TARGET, TIME, Choice, Column, role_of
from fingerflex_lib.datasets.reading.signals import Signal, Source
from fingerflex_lib.datasets.reading.sorting import sorted_signals
from fingerflex_lib.datasets.reading.stated import Facts, fact_of, posix_time
from fingerflex_lib.progress import progress

MAX_TITLE_ROWS = 50
FRACTION = re.compile(r"\d[.,:]\d*[1-9]")
# Such as "Recorded: 01/03/2030 10:00:02".
STAMP = re.compile(
    r"(?i)(?!\D*(?:end|stop|export|duration))\D*(?:start|record|date|time)\D*(.*\d:\d[\d:.]*)"
)
# Such as "Sampling rate: 500 Hz" or "fs,500".
SETTING = re.compile(
    r"([^\W\d][^\d:=,;|\t]{0,40}?(?:0(?=\W))?)[\s:=,;|]+(-?\d+(?:[.,]\d+)?(?:e-?\d+)?)"
    r"(?![\d:/-]) *(k?hz|m?s\b)?",
    re.IGNORECASE,
)


class SampleTable:
    """A table whose top has been read. Its `columns` have no headings if it has no header."""

    def __init__(self, path: Path, choice: Choice) -> None:
        self.path, self.choice = path, choice
        Budget(MAX_RECORDING_BYTES).charge(path.stat().st_size)
        with text.open_text(path) as file:
            self.separator = text.likely_separator(file) or ";"  # a single column
            top = list(islice(text.read_rows(path, self.separator), MAX_TITLE_ROWS))
            file.seek(0)  # a row has lost its empty last fields, but its line has not
            last = "".join([*islice(file, top[-1][0] if top else 0)][-1:])
        names, units, self.first_line = _find_header(top, last.count(self.separator) + 1)
        if names == [str(place) for place in range(len(names))]:  # as pandas writes no names
            names = [""] * len(names)
        first = [row + [""] * len(names) for line, row in top if line >= self.first_line]
        # pandas gives its index no name. One that is no whole number is the time.
        if any(names) and not names[0] and any(FRACTION.search(row[0]) for row in first):
            names = ["time", *names[1:]]
        described = enumerate(zip(names, units, zip(*first, strict=False), strict=False), start=1)
        self.columns = [_column(number, *one) for number, one in described]
        above = [row for line, row in top if line < self.first_line]
        titles = [row for row in above if sum(map(bool, row)) < max(len(names), 3)]
        self.settings = _settings(lines := list(map(self.separator.join, titles)))
        stamps = (STAMP.match(line[:200]) for line in lines)
        self.stamp = "".join(re.sub(r"\.0+$|\D", "", one[1]) for one in stamps if one)

    def read(self, source: Source) -> list[list[Signal]]:
        """Read the rows, and sort the columns."""
        with explained(source.label):
            values = self._numbers(flaws := dict[int, str]())
        columns = tuple(replace(one, flaw=flaws.get(one.number, "")) for one in self.columns)
        names, stated = tuple(one.heading for one in columns), dict(self.settings)
        for place, role in enumerate(roles.roles_of(columns, self.choice)):
            is_start = fact_of(name := names[place]) == "start" and "glove" in name.lower()
            stated |= {name: values[:, place]} if role == roles.RATE or is_start else {}
        facts = Facts(stated, stated.__getitem__, source.label, "", source.part)
        bad = facts.bad_places(own := names if any(names) else None, len(names), self.choice)
        columns = tuple(
            replace(c, fault=roles.MARKED_BAD) if i in bad else c for i, c in enumerate(columns)
        )
        whole = facts.timed(Signal(source, source.part, source.label, values, columns, own))
        whole = replace(whole, clock=replace(whole.clock, stamp=self.stamp))
        return [sorted_signals(whole, self.choice)]

    def _rows(self) -> Iterator[text.Row]:
        rows = text.read_rows(self.path, self.separator)
        return dropwhile(lambda row: row[0] < self.first_line, rows)

    def _numbers(self, flaws: dict[int, str]) -> Array:
        """What is no number becomes NaN, and is put in `flaws` in case its column is used."""
        mark = text.detect_decimal_mark(islice(self._rows(), 20_000), self.separator)
        width, values, budget = len(self.columns), array.array("d"), Budget(MAX_RECORDING_BYTES)
        parse = float if mark == "." else partial(text.parse_number, decimal_mark=mark)
        for line, fields in progress(self._rows(), f"Reading {self.path.name}", unit=" rows"):
            if len(fields) > width:
                raise FormatError(
                    f"has {len(fields)} values on line {line}, but {width} columns. "
                    "Correct that row, or delete it if it is not a sample."
                )
            budget.charge(8 * width)
            for column, field in zip(self.columns, fields + [""] * width, strict=False):
                try:
                    values.append(parse(field))
                except ValueError:
                    values.append(number := _number(field, mark, column.heading))
                    if math.isnan(number) and column.number not in flaws:
                        found = repr(field[:40]) if field.strip() else "nothing"
                        flaws[column.number] = f"{found} on line {line}, column {column.number}"
        return np.frombuffer(values).reshape(-1, width)


def _column(number: int, name: str, unit: str, cells: tuple[str, ...]) -> Column:
    """Describe a column by its heading, the unit under that, and its first cells."""
    values = np.array([_number(cell.replace(",", "."), ".", "") for cell in cells])
    has_numbers = any(re.search(r"\d", cell) for cell in cells)
    fault = roles.counting_fault(name, values) if has_numbers else "it holds no numbers"
    if role_of(name) == TIME and "".join(words.words_of(unit)) in words.SECONDS_BY_UNIT:
        name = f"{name} ({unit})"
    unit = "".join(words.words_of(unit or "".join(re.findall(r"[(\[].*|[_ ].?V$", name))))
    return Column(number, name, fault, words.VOLTS_BY_UNIT.get(unit))


def _number(field: str, mark: str, heading: str) -> float:
    """Read a number, or 12:30:01.5 with or without an ISO date. Anything else is NaN."""
    with suppress(ValueError):
        return text.parse_number(field, mark)
    if ":" not in field or role_of(heading) != TIME:
        return np.nan
    written, unit = field.strip().replace(",", "."), words.unit_of(heading, words.SECONDS_BY_UNIT)
    # pandas writes a duration as "0 days 00:00:01.5".
    if time := re.fullmatch(r"(?:(-?\d+) days \+?)?((\d+:){1,2}\d+(\.\d*)?)", written):
        seconds = sum(float(n) * 60.0**i for i, n in enumerate(reversed(time[2].split(":"))))
        return (int(time[1] or 0) * 86_400 + seconds) / unit
    return (posix_time(written) or np.nan) / unit


def _settings(lines: Iterable[str]) -> dict[str, Array]:
    found: dict[str, Array] = {}
    for line in lines:
        name, said = re.split(r"\s*[:=,;|\t]\s*|$", line.strip("# "), maxsplit=1)
        if fact_of(name) == "bads":
            items = [one for one in re.findall(r"[^,;|\s\[\]\"']+", said) if one.lower() != "none"]
            found[name] = np.array(items, int if all(map(str.isdecimal, items)) else str)
        elif fact_of(name) == "start" and posix_time(said):
            found[name] = np.array(said)
        else:
            for key, number, unit in SETTING.findall(line):
                mark = "," if "," in number and not text.GROUPED[","].fullmatch(number) else "."
                value = np.array(text.parse_number(number, mark))
                found.setdefault(f"{key.replace('.', ' ')} {unit}".strip(), value)
    return found


def _is_header(fields: list[str]) -> bool:
    labels = [field.strip() for field in fields if field.strip()]
    # pandas numbers the columns when they have no names.
    counts = [[str(first + offset) for offset in range(len(labels))] for first in (0, 1)]
    if len(labels) > 2 and labels in counts:
        return True
    # Channels may be named by numbers. One word alone may be a cue in a row of data.
    found = [role_of(label) for label in labels]
    named = found[0] == TIME or sum(role != CHANNEL for role in found) > 1
    return named or sum(map(text.is_number, labels)) < len(labels) / 2


def _find_header(rows: list[text.Row], cells: int) -> tuple[list[str], list[str], int]:
    """Return the columns' names and units, which may be empty, and the first line of numbers."""
    usual = min((len(fields) for _, fields in rows[-2:]), default=0)
    data = list(dropwhile(lambda row: _is_header(row[1]) or len(row[1]) < usual / 2, rows))
    if not data:
        raise FormatError("has no rows of numbers. Save one row a sample, one column a channel.")
    above = {line: list(map(str.strip, fields)) for line, fields in rows[: len(rows) - len(data)]}
    width = max(len(fields) for _, fields in data)
    if width not in map(len, above.values()) and cells in map(len, above.values()):
        width = cells  # the glove may not have begun yet
    if width not in map(len, above.values()):  # a slow glove may fill only a few rows
        width = max(len(fields) for _, fields in data[:2])
    headers = [
        fields
        for fields in above.values()
        if len(fields) >= width and not {CHANNEL, TARGET, TIME} & {*map(role_of, fields[width:])}
    ]
    for line, fields in () if headers else above.items():
        if _misfits(fields, width):
            raise FormatError(
                f"names {len(fields)} columns on line {line}, but the rows below have {width}. "
                "Name every column, and delete any empty one. If the numbers have decimal "
                "commas, separate the columns with semicolons."
            )
    # A row of units or of group titles may stand beside the names.
    headers.sort(key=lambda row: (-len({*map(role_of, row)} - {roles.NAMELESS}), -len(set(row))))
    names = headers[0] if headers else [""] * width
    known = words.SECONDS_BY_UNIT | words.VOLTS_BY_UNIT
    units = [""] * len(names)
    for fields in above.values():
        for place, unit in enumerate(fields[: len(names)] if fields is not names else ()):
            units[place] = unit if "".join(words.words_of(unit)) in known else units[place]
    return names, units, data[0][0]


def _misfits(fields: list[str], width: int) -> bool:
    """Tell a header of the wrong width from a title: read as a title, its names would be lost."""
    found = [role_of(name) for name in fields]
    is_names = len(fields) > 1 and not any(map(text.is_number, fields))
    is_near = found[0] == TIME or abs(len(found) - width) == 1
    return found.count(TARGET) > 1 or (is_names and is_near)
