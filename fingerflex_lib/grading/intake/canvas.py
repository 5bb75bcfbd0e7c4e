"""Undoing what Canvas does to the names of files."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

# Canvas writes NAME[_LATE]_USER_UPLOAD_FILE. A group's name may hold underscores and digits, as in
# team_1, so long numbers are looked for first. A link or a typed text has no upload number.
ANONYMOUS = r"(?P<late>LATE_)?(?P<who>anon_(?P<id>[a-z0-9]+))_"
NAMED = r"(?P<who>{})(?P<late>_LATE)?_(?P<id>{})_"
UPLOAD, TYPED = r"(?P<upload>{})_(?P<file>.+)", r"(?P<upload>)(?P<file>(link|text)\.html)"
DOWNLOAD_NAMES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        ANONYMOUS + UPLOAD.format(r"\d+"),
        ANONYMOUS + TYPED,
        NAMED.format(".+?", r"\d{3,}") + UPLOAD.format(r"\d{3,}"),
        NAMED.format("[^_]+", r"\d+") + UPLOAD.format(r"\d+"),
        NAMED.format(".+?", r"\d+") + TYPED,
    )
]
# A repeated upload gets a number, or after the seventh a UUID, before all of its extensions.
REPEAT = re.compile(
    r"-([1-9]\d?|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})(?=(\.[A-Za-z][A-Za-z0-9]*)*(\.\w*)?$)"
)


@dataclass(frozen=True)
class DownloadName:
    who: str
    canvas_id: str
    is_late: bool
    upload: int
    file: str


def read_name(name: str) -> DownloadName | None:
    """Take apart the name of a file in Canvas's download, if it is one."""
    for pattern in DOWNLOAD_NAMES:
        if parts := pattern.fullmatch(name):
            upload = int(parts["upload"] or 0)
            return DownloadName(
                parts["who"], parts["id"], bool(parts["late"]), upload, parts["file"]
            )
    return None


def original_names(names: Sequence[str]) -> dict[str, str]:
    """Give each file of one upload the name that its author most likely gave it.

    Files that differ only in their numbers were numbered by the student, and keep them.
    """
    families = Counter(map(_bare, names))
    guesses = {}
    for name in names:
        shorter = REPEAT.sub("", name, count=1)
        is_surely_canvas = len(name) - len(shorter) > len("-99") or shorter != _bare(name)
        guesses[name] = shorter if families[_bare(name)] == 1 or is_surely_canvas else name
    taken = Counter(guesses.values())
    return {name: guess if taken[guess] == 1 else name for name, guess in guesses.items()}


def _bare(name: str) -> str:
    return name if (shorter := REPEAT.sub("", name, count=1)) == name else _bare(shorter)
