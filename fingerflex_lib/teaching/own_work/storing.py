"""Reading and writing my_work.py so that no other kernel, and no editor, makes it lose an answer.

Each save puts a new stamp in the first line. An editor that was left open writes an old stamp
back, and the record of saves then tells which answers its copy never had.
"""

import hashlib
import json
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from filelock import BaseFileLock, FileLock

from fingerflex_lib.errors import InputError
from fingerflex_lib.files import system_reason, write_bytes
from fingerflex_lib.teaching import history
from fingerflex_lib.teaching.messages import warn
from fingerflex_lib.teaching.own_work.merging import merged
from fingerflex_lib.teaching.own_work.module_text import FIRST_LINE, FORMAT, ModuleText

RECORD_FORMAT = 1
# This line tells a copy that was put back on purpose from one that an editor saved by mistake.
FROM_HISTORY = "# From the history. To go back to this version, copy it over my_work.py.\n"


def read_text(path: Path) -> str:
    """Return what a file holds, or nothing if there is none."""
    try:
        text = path.read_text(encoding="utf-8-sig")
    except FileNotFoundError:
        return ""
    except UnicodeDecodeError:
        text = "\0"
    except OSError as error:
        raise InputError(f"{path.name} cannot be read: {system_reason(error)}.") from None
    if "\0" in text:  # which is also how UTF-16 looks without its mark
        raise InputError(f"{path.name} is not in UTF-8. Save it again with that encoding.")
    return text


@lru_cache(maxsize=8)
def parsed(text: str, name: str = "my_work.py") -> ModuleText:
    """Split the text into its statements, or say which line is not Python."""
    try:
        return ModuleText(text)
    except SyntaxError as error:
        raise InputError(
            f"{name} has a SyntaxError on line {error.lineno}: {error.msg}. Mend that line."
        ) from None


def read(path: Path) -> ModuleText:
    """Return my_work.py, with any answers put back that an older copy was saved over."""
    with lock(path.resolve()):
        text, record = read_text(path), _record(path)
        if text and text != record["latest"]:
            with suppress(InputError):  # a folder that cannot be written can still be read
                keep_copy(path, text)
        if record["latest"] and not text.strip():
            _say_where_it_is(path, record["latest"])
        work, stamps = parsed(text), [stamp for stamp, _ in record["saves"]]
        if text.startswith(FROM_HISTORY):
            _write(path, text, text.removeprefix(FROM_HISTORY), [])
        elif text.strip() and (stamp := _stamp(text)) in stamps:
            since = {name for _, names in record["saves"][stamps.index(stamp) :] for name in names}
            _put_back(path, work, parsed(record["latest"]), since)
        work = parsed(text := read_text(path))
        with suppress(InputError):
            _watch_additions(path, work, text)
        return work


def save(path: Path, old: ModuleText, new: ModuleText, names: Iterable[str]) -> bool:
    """Write `new`, unless the file is no longer `old`. Say whether it still was."""
    with lock(path.resolve()):
        if str(parsed(text := read_text(path))) != str(old):
            return False
        if str(new) not in (text, FIRST_LINE.sub("", text, count=1)):
            _write(path, text, str(new), names, by_hand={})  # what a check removes is not lost
        return True


def keep_copy(path: Path, text: str) -> Path:
    """Put a version of my_work.py in the history. Return where, from the student's folder."""
    copy = history.keep(path, (FROM_HISTORY + text.removeprefix(FROM_HISTORY)).encode())
    return (copy or path).relative_to(path.parent)


def passed_over(path: Path) -> dict[str, str]:
    """Return the answers whose last check was not kept, each with the code that stayed in use."""
    return dict(_record(path)["passed_over"])


def note_passed_over(path: Path, name: str, code: str | None) -> None:
    """Record that an older version stays in use, or with None, that it does so no longer."""
    with lock(path.resolve()), suppress(InputError):
        record = _record(path)
        if record["passed_over"].pop(name, None) != code:
            record["passed_over"] |= {name: code} if code else {}
            write_bytes(_record_file(path), json.dumps(record).encode())


@cache  # once is enough for someone who meant to start afresh
def _say_where_it_is(path: Path, latest: str) -> None:
    with suppress(InputError):
        advice = f"To get them back, copy {keep_copy(path, latest)} over my_work.py."
        again = "Then check again whatever you have solved since."
        warn("my_work.py is gone or empty, and it had answers", advice, again)


def _watch_additions(path: Path, work: ModuleText, text: str) -> None:
    """Say where to find what was typed into the file since the last save, and has gone again.

    It is not put back: with no new stamp, an older copy looks the same as a deliberate deletion.
    """
    record = _record(path)
    saved, before = parsed(record["latest"]), record["by_hand"]
    if gone := sorted(name for name in before if name not in work):
        copies = ", ".join(sorted({before[name] for name in gone}))
        advice = f"If you did not mean to remove that, copy it back from {copies}."
        warn(f"my_work.py no longer has {', '.join(gone)}", advice)
    added = [n for one in work.blocks for n in one.binds if not one.origins and n not in saved]
    now = dict.fromkeys(added, str(keep_copy(path, text))) if added else {}
    if now != before:
        write_bytes(_record_file(path), json.dumps(record | {"by_hand": now}).encode())


def _put_back(path: Path, stale: ModuleText, latest: ModuleText, since: set[str]) -> None:
    since |= {name for one in latest.own_code() for name in one.binds if name not in stale}
    result = merged(stale, latest, [name for name in since if not stale.is_edited(name)], since)
    _write(path, str(stale), str(result.work), [])
    back = ", ".join(result.brought)
    lines = [f"These were missing or older there, and are back: {back}."] if back else []
    if edited := [name for name in result.clashes if name not in result.brought]:
        lines.append(
            f"Your edit of {', '.join(edited)} is in use. The version that passed since is in "
            f"{keep_copy(path, str(latest))}."
        )
    if lines:
        advice = "Your edits are kept. Close my_work.py in your editor, and open it again."
        warn("An older copy was saved over my_work.py", *lines, advice)


def _write(path: Path, old: str, new: str, names: Iterable[str], **changes: Any) -> None:
    record = _record(path) | changes
    if old:
        keep_copy(path, old)
    record["saves"].append([_stamp(old) if path.exists() else None, list(names)])
    stamp = hashlib.sha256(f"{record['saves']}{new}".encode()).hexdigest()[:8]
    text = f"# Fingerflex answers, format {FORMAT} [{stamp}]\n{FIRST_LINE.sub('', new, count=1)}"
    keep_copy(path, text)
    write_bytes(path.resolve(), text.encode())
    write_bytes(_record_file(path), json.dumps(record | {"latest": text}).encode())


def _record_file(path: Path) -> Path:
    return history.folder_of(path) / "saves.json"


def _stamp(text: str) -> str:
    return (stated[2] or "") if (stated := FIRST_LINE.search(text)) else ""


def _record(path: Path) -> dict[str, Any]:
    """The text last saved; and for each save, the stamp that it replaced and the names it wrote."""
    empty = {"format": RECORD_FORMAT, "latest": "", "saves": [], "passed_over": {}, "by_hand": {}}
    with suppress(OSError, ValueError):  # the student may have cleared the history
        record = json.loads(_record_file(path).read_bytes())
        if isinstance(record, dict) and record.get("format") == RECORD_FORMAT:
            return empty | record
    return empty


@cache
def lock(path: Path) -> BaseFileLock:
    """The lock is on the computer's own disk, since a network's folder may not support one."""
    name = hashlib.sha256(bytes(path)).hexdigest()[:16]
    return FileLock(Path(tempfile.gettempdir(), f"fingerflex-{name}.lock"))
