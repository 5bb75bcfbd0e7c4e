"""Telling an upload's form as the grader will, in a process of its own. Nothing in it is run."""

import json
import sys
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.intake import parsing
from fingerflex_lib.grading.intake.forms import NO_CODE, form_of
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.intake.unpacking import Unpacker
from fingerflex_lib.teaching import catalogue


@dataclass(frozen=True)
class Recognition:
    """With neither a form nor a problem, it could not be looked at, which is not its fault."""

    form: str = ""
    files: list[str] = field(default_factory=list)  # those that the grader would start from
    problem: str = ""
    notes: list[str] = field(default_factory=list)


def recognise(
    files: Sequence[tuple[Path, str]], disk_mb: int, scratch: Path, checks: Path | None = None
) -> Recognition:
    """Look at files, each with its name. They are unpacked below `scratch`.

    `checks` is the catalogue of a course's own lessons.
    """
    given = json.dumps([[(str(path), name) for path, name in files], disk_mb, str(checks or "")])
    return Recognition(**parsing.answer_of(__name__, given, str(scratch)) or {})


def _look(given: str, scratch: str) -> Recognition:
    files, disk_mb, checks = json.loads(given)
    catalogue.switch_to(Path(checks) if checks else None)
    (folder := Path(scratch, "unpacked")).mkdir()
    with collected_notes() as notes:
        try:
            hand_in = HandIn("", tuple((Path(path), name) for path, name in files))
            (unpacker := Unpacker(folder, disk_mb)).add_hand_in(hand_in)
            form = form_of(unpacker)
        except InputError as error:
            return Recognition(problem=str(error))
    problem = NO_CODE if form.is_placeholder else ""
    return Recognition(form.kind, [path.name for path in form.files], problem, notes)


if __name__ == "__main__":
    parsing.limit_this_process()
    print(json.dumps(asdict(_look(*sys.argv[1:]))))
