"""Small tables of text, as spreadsheets save and open them."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from fingerflex_lib.datasets.formats import explained
from fingerflex_lib.datasets.formats.base import FormatError
from fingerflex_lib.datasets.formats.text import detect_encoding
from fingerflex_lib.errors import InputError, note

MAX_BYTES = 5_000_000
Row = tuple[int, dict[str, str]]  # a line number, and the cells by column


def read_text(path: Path) -> str:
    """Read a small text file in whatever encoding it has."""
    with explained(str(path)):
        if path.stat().st_size > MAX_BYTES:
            raise FormatError(
                "is far too large for a list of a class. Check that it is the right file."
            )
        data = path.read_bytes()
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf")):
            raise FormatError("is a workbook. Save the sheet as CSV.")
    encoding = detect_encoding(data)
    if encoding == "cp1252":
        note(
            f"{path} is not Unicode, and is read as Western European. "
            "If names look wrong, save it as UTF-8."
        )
    text = data.decode(encoding, errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def column_key(title: str) -> str:
    """Reduce a column's title, so that "Flow chart (5)" and "flow_chart" compare equal."""
    return re.sub(r"\(.*?\)|[\W_]", "", title.casefold())


def read_sheet(
    path: Path, columns: Mapping[str, Sequence[str]], required: Sequence[str]
) -> list[Row]:
    """Read the rows below the header. `columns` gives each column's other accepted titles."""
    titles = {
        column_key(title): name for name, others in columns.items() for title in (name, *others)
    }
    text, best = read_text(path), set[str]()
    for separator in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        with explained(str(path)):
            rows = [(reader.line_num, [_cell(c) for c in cells]) for cells in reader]
        for index, (_, cells) in enumerate(rows[:20]):
            header = [titles.get(column_key(cell), "") for cell in cells]
            best = max(best, set(header) & set(required), key=len)
            if set(required) <= set(header):
                return [
                    _row(path, header, *row)
                    for row in rows[index + 1 :]
                    if any(row[1]) and row[1] != cells
                ]
    missing = ", ".join(name for name in required if name not in best)
    raise InputError(
        f"{path} has no column for {missing}. Its header needs: {', '.join(required)}."
    )


def _cell(text: str) -> str:
    text = " ".join(re.sub(r"[\x00\u200b]", "", text).split())
    return text[1:] if re.match(r"'[=+\-@]", text) else text  # undoes `as_text`


def _row(path: Path, header: list[str], line: int, cells: list[str]) -> Row:
    if any(cells[len(header) :]):
        raise InputError(
            f"{path} has more values on line {line} than it has columns. Put quotes round any "
            "value that holds the separator, or save it again from a spreadsheet."
        )
    values = dict.fromkeys(header, "")
    for name, cell in zip(header, cells, strict=False):
        values[name] = values[name] or cell
    return line, values


def as_text(value: object) -> object:
    """Keep a spreadsheet from running a name such as =1+1 as a formula."""
    if isinstance(value, float):
        return f"{round(value, 6):g}"
    return (
        f"'{value}" if isinstance(value, str) and re.match(r"\s*[=+\-@]|[\t\r]", value) else value
    )


def sheet_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """Write CSV with the mark that tells Excel that it is UTF-8."""
    csv.writer(buffer := io.StringIO()).writerows([as_text(value) for value in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig", errors="replace")
