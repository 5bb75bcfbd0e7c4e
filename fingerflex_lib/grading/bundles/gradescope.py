"""Building the zip for Gradescope.

Its results show at once, so it uses the leaderboard segment. The hidden one is never uploaded.
"""

import hashlib
import json
import shutil
import sys
from datetime import UTC, datetime
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.files import write_bytes, zip_bytes
from fingerflex_lib.grading.bundles.wheels import WHEEL_NAME, student_wheel
from fingerflex_lib.grading.course.folder import ECOG_FILES, LABEL_FILES, Course
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.execution.packages import installed_packages
from fingerflex_lib.grading.ledger.opening import current_records
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.teaching import catalogue

SCRIPTS = ("setup.sh", "run_autograder")
MOST_MINUTES = 40
OCTAVE = ("octave", "octave-signal", "octave-statistics")
UNWANTED = ("fingerflex", "triton", "nvidia-", "cuda-")  # the last three are for GPUs


def write_autograder(course: Course, target: Path) -> Path:
    if (minutes := (rules := course.rules()).gradescope.minutes) > MOST_MINUTES:
        raise InputError(
            f"gradescope.minutes in course.toml is {minutes:g}, but Gradescope allows at most "
            f"{MOST_MINUTES}, and scores a longer run 0. Lower it."
        )
    facts = {"format": course.facts["format"], "source": course.facts["source"]}
    facts["seed"] = hashlib.sha256(f"gradescope {course.facts['seed']}".encode()).hexdigest()
    facts["extensions"] = _extensions(current_records(course))
    files = {
        **{name: (TEMPLATES / name).read_bytes() for name in SCRIPTS},
        **{name: "\n".join([*lines, ""]).encode() for name, lines in _software(rules).items()},
        WHEEL_NAME: student_wheel(catalogue.as_files(catalogue.read_all(course.catalogue))),
        "course.toml": (course.folder / "course.toml").read_bytes(),
        "private/cohort.json": json.dumps(facts).encode(),
        **{
            f"private/{name}": (course.private / name).read_bytes()
            for name in (ECOG_FILES["test"], LABEL_FILES["test"])
        },
    }
    write_bytes(target, zip_bytes(files))
    return target


def _software(rules: Rules) -> dict[str, list[str]]:
    """A course allows what is installed beside its grader, so setup.sh installs the same."""
    has_octave = bool(rules.programs.matlab or shutil.which("octave-cli"))
    return {
        "python.txt": ["{}.{}".format(*sys.version_info)],
        "apt.txt": ["python3-venv", "libgomp1", *OCTAVE * has_octave],
        "requirements.txt": [
            f"{name}=={version.partition('+')[0]}"
            for name, version in installed_packages().items()
            if name not in ("pip", "setuptools") and not name.startswith(UNWANTED)
        ],
    }


def settings_to_choose(rules: Rules) -> str:
    """Say what the instructor must set on Gradescope."""
    return (
        f"In the assignment's settings, allow at least {rules.gradescope.memory_mb} MB and "
        f"{rules.gradescope.minutes:g} minutes, as course.toml has it. Turn on the leaderboard, "
        f"and group submission for up to {rules.teams.largest}. The autograder itself scores at "
        f"most {rules.leaderboard.submissions_a_day} submissions a day."
    )


def _extensions(records: Records) -> list[tuple[str, str, str]]:
    """Gradescope knows students by their addresses alone."""
    calendar = Calendar(records)
    return [
        (student.email, item, datetime.fromtimestamp(closes - 60, UTC).isoformat())
        for student in records.students.values()
        for item in records.rules.deadlines
        if student.email and calendar.is_extended(item, closes := calendar.closes(item, student.id))
    ]
