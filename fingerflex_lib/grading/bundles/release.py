"""The students' bundle. It is built from a list of what goes in, never by leaving things out."""

import json
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path

from fingerflex_lib.evaluation.checkpoints import CLASS_FILE
from fingerflex_lib.files import write_bytes, zip_bytes
from fingerflex_lib.grading.bundles import lessons
from fingerflex_lib.grading.bundles.wheels import WHEEL_NAME, student_wheel
from fingerflex_lib.grading.course.folder import CATALOGUE_FILE, Course
from fingerflex_lib.grading.course.items import facts_of, title
from fingerflex_lib.grading.course.rules import Rules, read_rules
from fingerflex_lib.grading.course.syllabus import Syllabus
from fingerflex_lib.grading.execution.packages import GraderFacts, installed_packages
from fingerflex_lib.grading.execution.sandbox.isolation import PACKAGE
from fingerflex_lib.grading.pages import TEMPLATES, render
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.authoring import building
from fingerflex_lib.teaching.authoring.first_cell import install_cell
from fingerflex_lib.teaching.class_data import CLASS_MARK, PUBLIC_DATA, class_mark
from fingerflex_lib.teaching.workspace import DATA_README

FOLDER, UPDATE_NAME = "fingerflex_course", "update.zip"
LAUNCHERS = (PACKAGE / "teaching" / "start.py.txt", PACKAGE.parent / "start.py")  # wheel, checkout


def write_release(course: Course, target: Path, install_source: str | None = None) -> Path:
    """Write the zip, and beside it one with no recordings. A faulty lesson changes nothing."""
    scripts, is_own = lessons.sources_of(course), course.sources.exists()
    records = building.compile_all(scripts) if is_own else catalogue.read_all()
    rules = read_rules(course.folder / "course.toml", Syllabus.of(records))
    lessons.require_no_renaming(course, rules)
    shipped = [one for one in scripts if int(one.name[:2]) in rules.shipped_lessons]
    building.note_gaps(shipped, records, facts := facts_of(rules))
    given = dict(building.lesson_files(shipped, facts))
    if is_own:
        lessons.prove_by_running(course, shipped, records)
    given |= catalogue.as_files(
        {name: catalogue.for_students(one) for name, one in records.items()}
    )
    readme = render(
        "release.md",
        rules=rules,
        deadlines={title(item): rules.deadline(item) for item in rules.deadlines},
        checkpoints=facts["checkpoints"],
        source=course.facts["source"],
    )
    files = {"README.md": readme.encode()} | _files(course, rules, given, install_source or "")
    recordings = {f"data/{name}": (course.private / name).read_bytes() for name in PUBLIC_DATA}
    for path, own in ((target.with_name(UPDATE_NAME), files), (target, files | recordings)):
        write_bytes(path, zip_bytes({f"{FOLDER}/{name}": content for name, content in own.items()}))
    if is_own:
        write_bytes(course.private / CATALOGUE_FILE, lessons.catalogue_bytes(records))
    return target


def _files(course: Course, rules: Rules, given: dict[str, bytes], source: str) -> dict[str, bytes]:
    """Return the lessons, a hand-in template, the library and a launcher."""
    released = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"
    facts = GraderFacts(
        limits=rules.limits, packages=installed_packages(), checkpoints=rules.thresholds()
    )
    grader = facts.model_dump_json(indent=1).encode()
    about = {CLASS_MARK.name: class_mark(rules.name, course.private), CLASS_FILE: grader}
    dated = _pairs(given, install_cell(source, released))
    return {
        "released.txt": released.encode(),
        "start.py": next(filter(Path.exists, LAUNCHERS)).read_bytes(),
        "colab_installer.py": (PACKAGE / "teaching" / "colab_installer.py").read_bytes(),
        # The wheel's lessons have no date, so that the same kit is not installed again.
        WHEEL_NAME: student_wheel(given | _pairs(given, install_cell(source)) | about),
        **{f"notebooks/{name}": content for name, content in dated.items()},
        **{f"hand_in/{path.stem}": path.read_bytes() for path in TEMPLATES.glob("*.py.txt")},
        "data/README.md": DATA_README,
        f"data/{CLASS_FILE}": grader,
    }


def _pairs(given: Mapping[str, bytes], first_cell: str) -> dict[str, bytes]:
    """Return each lesson's two files, with this cell to install the kit in Colab."""
    files = {}
    for name in (name.removesuffix(".ipynb") for name in given if name.endswith(".ipynb")):
        notebook, script = json.loads(given[f"{name}.ipynb"]), given[f"{name}.py"].decode()
        (cell,) = (one for one in notebook["cells"] if "install" in one["metadata"].get("tags", ()))
        files[f"{name}.py"] = script.replace("".join(cell["source"]), first_cell).encode()
        cell["source"] = first_cell.splitlines(keepends=True)
        text = json.dumps(notebook, indent=1, ensure_ascii=False)
        files[f"{name}.ipynb"] = f"{text}\n".encode()
    return files
