"""Reading the report marks: one row a team, one column a part, and a comment."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.course.sheets import read_sheet


@dataclass(frozen=True)
class RubricRow:
    """An empty cell is not marked yet, and is left out of `marks`."""

    line: int
    team: str
    marks: dict[str, float]
    comment: str


def parse_mark(text: str, part: str, most: float) -> float:
    """Read one mark, with a decimal point or comma."""
    is_number = re.fullmatch(r"\+?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d\d?)?", text)
    if not is_number or float(text.replace(",", ".")) > most:
        within = f" from 0 to {most:g}" if most < math.inf else ", 0 or more"
        raise InputError(f"{part} must be a number{within}, but is {text!r}.")
    return float(text.replace(",", "."))


def read_rubric(path: Path, rubric: Mapping[str, float]) -> list[RubricRow]:
    """Read the rows. A mark above its maximum is kept, since the maximum may be what changed."""
    columns = {"comment": ("comments", "feedback"), "team": ("team name", "group", "student")}
    bare = {part: part.partition("(")[0].strip() for part in rubric}
    parts = {part: [name] * ([*bare.values()].count(name) == 1) for part, name in bare.items()}
    rows: dict[str, RubricRow] = {}
    table, above = read_sheet(path, columns | parts, ["team", *rubric]), None
    for line, cells in table.rows:
        if cells == above:  # as when a team's cells are merged over a row for each member
            continue
        above = cells
        try:
            if not cells["team"] or name_key(cells["team"]) in rows:
                raise InputError(f"the team {cells['team']!r} is empty or listed twice.")
            marks = {p: parse_mark(cells[p], p, math.inf) for p in rubric if cells[p]}
        except InputError as error:
            raise InputError(f"{path}, line {line}: {error}") from None
        comment = "" if "comment" in rubric else cells.get("comment", "")
        rows[name_key(cells["team"])] = RubricRow(line, cells["team"], marks, comment)
    return list(rows.values())
