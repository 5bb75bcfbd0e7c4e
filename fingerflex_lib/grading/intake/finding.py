"""Finding the hand-ins in a folder or a download, with whose each is and when it came.

Times come from a sheet beside them, or from Gradescope's export. A file's own date is never used.
"""

import base64
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.grading.course.dates import is_day_first, read_time
from fingerflex_lib.grading.course.rules import Rules, name_key
from fingerflex_lib.grading.course.sheets import find_sheet, read_sheet, sheet_files
from fingerflex_lib.grading.intake.carried import carried_from
from fingerflex_lib.grading.intake.hand_ins import HandIn, is_clutter, note_left_out, passed_over
from fingerflex_lib.grading.intake.unpacking import Unpacker
from fingerflex_lib.grading.ledger.directory import letters
from fingerflex_lib.scratch import scratch_folder

MAX_DOWNLOAD_MB, MAX_DOWNLOAD_FILES = 50_000, 500_000
METADATA = "submission_metadata.yml"  # in Gradescope's export, beside a folder for each hand-in
TIME_COLUMNS = {
    "name": ("team", "student", "file"),
    "time": ("submitted", "submitted at", "submission time", "timestamp"),
    "date": ("submission date",),
    "zone": ("time zone",),
}
CLOCK = re.compile(r"(?i)\d\d?(:\d\d|\s*[ap]\.?m\b)")
ENDS_WITH_CLOCK = re.compile(r"(?i)(?<![\d:+-])\d\d?((:\d\d)+(\.\d+)?|(:\d\d)* ?[ap]m)$")
ZONE_IN_TITLE = re.compile(r"\(\s*((?:UTC|GMT)[^)]*|[A-Z]{1,3}T)\s*\)")
Index = defaultdict[tuple[int, str], set[int]]


@contextmanager
def hand_ins_in(path: Path, rules: Rules, scratch: Path) -> Iterator[list[HandIn]]:
    """List the hand-ins in a folder or a zip. A zip is unpacked in `scratch` for the while."""
    with scratch_folder(scratch) as unpacked:
        folder = source = path.resolve()
        if source.is_file() and source.suffix.lower() == ".zip":
            Unpacker(unpacked, MAX_DOWNLOAD_MB, MAX_DOWNLOAD_FILES).add_zip(source)
            inside = list(unpacked.iterdir())  # zipping a folder wraps everything in its name
            folder = inside[0] if len(inside) == 1 and inside[0].is_dir() else unpacked
        if not folder.is_dir():
            raise InputError(f"{path} is not a folder or a zip of hand-ins.")
        yield [replace(one, source=str(source)) for one in find_hand_ins(folder, rules)]


def find_hand_ins(folder: Path, rules: Rules) -> list[HandIn]:
    """List each folder, zip or file. Files that Canvas names for one person go together."""
    note_left_out(path.relative_to(folder).as_posix() for path in passed_over(folder))
    if (folder / METADATA).exists():
        found = _exported(folder, rules)
    else:
        exports = [path.parent for path in sorted(folder.glob(f"*_export/{METADATA}"))]
        found = [one for path in exports for one in _exported(path, rules)]
        not_work = {*exports, *sheet_files(folder, "times")}
        paths = [
            p for p in sorted(folder.iterdir()) if p not in not_work and not is_clutter(p.name)
        ]
        found += _with_times(_by_sender(paths), folder, rules) if paths else []
    if not found:
        raise InputError(
            f"{folder} holds no hand-ins. Put one folder, zip or file for each team in it."
        )
    return found


def _by_sender(paths: list[Path]) -> list[HandIn]:
    senders = defaultdict[tuple[str, ...], list[HandIn]](list)
    for path in paths:
        one = HandIn.at(path)
        is_named = one.canvas_id or one.attempt
        senders[(one.name, one.canvas_id, one.attempt) if is_named else (path.name,)].append(one)
    found, names = [], set()
    for parts in senders.values():
        name, canvas_id = parts[0].name, parts[0].canvas_id
        if name_key(name) in names and not parts[0].attempt:
            name = f"{name} ({canvas_id})" if canvas_id else parts[0].files[0][0].name
        names.add(name_key(name))
        found += [replace(one, name=name) for one in _uploads(parts)]
    return found


def _uploads(parts: list[HandIn]) -> list[HandIn]:
    """Join one sender's files. If a name comes twice, or LATE comes or goes, they sent again."""
    found, names = list[HandIn](), set[str]()
    for one in sorted(parts, key=lambda one: one.upload):
        if found and one.files[0][1] not in names and one.marked_late == found[-1].marked_late:
            found[-1] = replace(one, files=tuple(sorted(found[-1].files + one.files)))
        else:
            found.append(one)
            names.clear()
        names.add(one.files[0][1])
    return found


def _with_times(hand_ins: Sequence[HandIn], folder: Path, rules: Rules) -> list[HandIn]:
    """Give each hand-in its time from times.csv or times.xlsx, if there is one."""
    if not (path := find_sheet(folder, "times")):
        return list(hand_ins)
    table, names = read_sheet(path, TIME_COLUMNS, ["name", "time|date"]), _names(hand_ins)
    titled = ZONE_IN_TITLE.search(table.titles.get("time") or table.titles["date"])
    blank, times = {"date": "", "time": ""}, dict[int, float]()
    rows = [(line, blank | cells) for line, cells in table.rows]
    day_first = is_day_first(cells[key] for _, cells in rows for key in blank)
    for line, cells in (row for row in rows if row[1]["time"] or row[1]["date"]):
        try:
            index, text = _index_of(cells["name"], names), cells["time"] or cells["date"]
            if cells["date"] and CLOCK.match(text):
                text = f"{read_time(cells['date'], rules, day_first):%Y-%m-%d} {text}"
            if ENDS_WITH_CLOCK.search(text):
                text += " " + (cells.get("zone") or (titled[1] if titled else ""))
            time = read_time(text, rules, day_first).timestamp()
            if times.setdefault(index, time) != time:
                raise ValueError(f"{cells['name']!r} has two different times")
        except ValueError as error:
            raise InputError(f"{path}, line {line}: {error}.") from None
    if untimed := [one.name for index, one in enumerate(hand_ins) if index not in times]:
        note(f"{path.name} has no time for {listed(untimed, 5)}.")
    return [replace(one, time=times.get(index)) for index, one in enumerate(hand_ins)]


def _names(hand_ins: Sequence[HandIn]) -> Index:
    names: Index = defaultdict(set)
    for index, one in enumerate(hand_ins):
        for name in (one.name, one.canvas_id, *(path.name for path, _ in one.files)):
            for key in enumerate((name_key(name), letters(name))):
                names[key].add(index)
    return names


def _index_of(name: str, names: Index) -> int:
    for key in enumerate((name_key(name), letters(name))):
        if key[1] and len(names[key]) > 1:
            raise ValueError(f"several hand-ins are called {name!r}. Use the file's whole name")
        if key[1] and names[key]:
            return min(names[key])
    raise ValueError(f"there is no hand-in called {name!r}")


class _TextLoader(yaml.BaseLoader):
    """Builds nothing but text, lists and mappings, whatever Ruby's tags ask for."""


def _decoded(loader: yaml.BaseLoader, node: Any) -> str:
    return base64.b64decode(loader.construct_scalar(node)).decode(errors="replace")


for _tag in ("!binary", "tag:yaml.org,2002:binary"):  # Ruby writes some accented names so
    _TextLoader.add_constructor(_tag, _decoded)


def _exported(folder: Path, rules: Rules) -> list[HandIn]:
    """List Gradescope's submissions, each with its submitters, time and earlier scores."""
    path = folder / METADATA
    try:
        # Exports are seen with stray document markers between their submissions.
        text = re.sub(r"(?m)^(\.\.\.|---)[ \t\r]*$", "", path.read_text("utf-8-sig", "replace"))
        entries = dict(yaml.load(text, _TextLoader) or {})
        found = [_submission(folder, name, facts, rules) for name, facts in entries.items()]
    except (yaml.YAMLError, ValueError, KeyError, TypeError, AttributeError) as error:
        cause = " ".join(str(error).split()) + (" is missing" if type(error) is KeyError else "")
        raise InputError(f"{path} cannot be read ({cause}). Export it again.") from None
    for stray in sorted(folder.iterdir()):
        if stray.name not in (*entries, METADATA) and not is_clutter(stray.name):
            note(f"{METADATA} does not list {stray.name}, so it is matched by its name.")
            found.append(HandIn.at(stray))
    return found


def _submission(folder: Path, name: str, facts: dict[str, Any], rules: Rules) -> HandIn:
    if Path(name).name != name or is_clutter(name) or not (folder / name).exists():
        raise ValueError(f"it lists {name}, which is not beside it")
    submitters = tuple(
        {key: _text(one.get(f":{key}")) for key in ("name", "email", "sid")}
        for one in facts[":submitters"] or ()
    )
    tries = [
        (_time(one, rules), one.get(":score"), one.get(":results"))
        for one in (*(facts.get(":history") or ()), facts)
    ]
    # Only our own autograder's scores mean checkpoints. An assignment may have another.
    is_ours = any(isinstance(r, dict) and "best" in (r.get("extra_data") or ()) for *_, r in tries)
    return HandIn(
        " & ".join(one["name"] or one["email"] for one in submitters) or name,
        ((folder / name, name),),
        time=_time(facts, rules),
        submitters=submitters,
        earlier=carried_from(tries, rules) if is_ours else None,
    )


def _text(value: object) -> str:
    return "" if value in (None, "null", "~") else str(value).strip()


def _time(facts: dict[str, Any], rules: Rules) -> float:
    value = facts[":created_at"]
    if isinstance(value, dict):  # an ActiveSupport::TimeWithZone
        value = value["utc"]
    has_zone = re.search(r"(Z|[+-]\d\d:?\d\d)$", value)
    return read_time(value if has_zone else f"{value} Z", rules).timestamp()  # as YAML says
