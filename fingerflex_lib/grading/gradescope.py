"""Gradescope: building the autograder's zip, and what runs inside it.

Its results show at once, so it uses the leaderboard segment. The hidden one is never uploaded.
"""

import hashlib
import json
import sys
from datetime import datetime
from pathlib import Path
from typing import Any

from fingerflex_lib.files import atomic_write
from fingerflex_lib.grading.batch import Settings
from fingerflex_lib.grading.course import ECOG_FILES, LABEL_FILES, Course
from fingerflex_lib.grading.gradebook import title
from fingerflex_lib.grading.handins import HandIn
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.grading.results import Result
from fingerflex_lib.grading.rules import CHECKPOINTS, Rules, name_key
from fingerflex_lib.grading.summary import describe
from fingerflex_lib.grading.wheels import WHEEL_NAME, student_wheel, zip_bytes

# Gradescope gives 768 MB and ten minutes in all, and scores a timeout 0.
MOST = {"memory_mb": 500, "seconds": 420}


def write_autograder(course: Course, target: Path) -> Path:
    """Write the zip to upload to Gradescope."""
    facts = {"format": course.facts["format"], "source": course.facts["source"]}
    facts["seed"] = hashlib.sha256(f"gradescope {course.facts['seed']}".encode()).hexdigest()
    files = {
        **{name: (TEMPLATES / name).read_bytes() for name in ("setup.sh", "run_autograder")},
        WHEEL_NAME: student_wheel({}),
        "course.toml": (course.folder / "course.toml").read_bytes(),
        "private/cohort.json": json.dumps(facts).encode(),
        **{
            f"private/{name}": (course.private / name).read_bytes()
            for name in (ECOG_FILES["test"], LABEL_FILES["test"])
        },
    }
    with atomic_write(target) as stream:
        stream.write(zip_bytes(files))
    return target


def run(root: Path) -> None:
    """Grade root/submission, and write root/results/results.json."""
    course = Course.open(root / "source")
    rules = course.rules()
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    # First the old scores, so that not even a crash loses a team its best.
    crashed = Result("", "grader error", message="The autograder failed. Tell your instructor.")
    _write(root, results_json(crashed, metadata, rules))
    limits = rules.limits.model_copy(
        update={k: min(v, getattr(rules.limits, k)) for k, v in MOST.items()}
    )
    settings = Settings(
        course.folder, limits, ("landlock", "user"), (root / "results",), segment="test"
    )
    with settings.grader() as grader:
        result = grader.grade(
            HandIn("Your submission", ((root / "submission", "submission"),))
        ).result
    _write(root, results_json(result, metadata, rules))


def results_json(result: Result, metadata: dict[str, Any], rules: Rules) -> dict[str, Any]:
    """Turn a result into Gradescope's format, carrying the best scores so far forward."""
    best, time = _best_so_far(metadata), datetime.fromisoformat(metadata["created_at"]).timestamp()
    if result.status == "ok" and result.score is not None and result.form != "lessons":
        emails = {name_key(str(user.get("email"))) for user in metadata.get("users", ())}
        names = ["", *(name for name in rules.extensions if name_key(name) in emails)]
        for item in (*CHECKPOINTS, "competition"):
            if time < max(rules.closes(item, name) for name in names):
                best[item] = max(result.score, best.get(item, -1))
    if result.form == "lessons":
        tests = [
            _test(
                e["name"], e["credit"] * rules.points.exercise, rules.points.exercise, e["message"]
            )
            for e in result.exercises
        ]
    else:
        tests = [
            _test(
                title(item),
                rules.checkpoint_points(item, best.get(item)),
                rules.checkpoint_points(item, 1.0),
                f"Best r by the deadline: {best[item]:.4f}"
                if item in best
                else "No score by the deadline.",
            )
            for item in CHECKPOINTS
        ]
    board = (
        [{"name": "Best r", "value": round(best["competition"], 4)}]
        if "competition" in best
        else []
    )
    extra = {"best": best, "isolation": result.isolation}
    return {
        "output": describe(result),
        "output_format": "text",
        "tests": tests,
        "leaderboard": board,
        "extra_data": extra,
    }


def _best_so_far(metadata: dict[str, Any]) -> dict[str, float]:
    best: dict[str, float] = {}
    for previous in metadata.get("previous_submissions") or ():
        extra = (previous.get("results") or {}).get("extra_data") or {}
        for item, value in extra.get("best", {}).items():
            best[item] = max(value, best.get(item, -1))
    return best


def _test(name: str, points: float, most: float, output: str) -> dict[str, object]:
    return {
        "name": name,
        "score": points,
        "max_score": most,
        "output": output,
        "output_format": "text",
        "visibility": "visible",
    }


def _write(root: Path, results: dict[str, Any]) -> None:
    with atomic_write(root / "results" / "results.json") as stream:
        stream.write(json.dumps(results).encode())


if __name__ == "__main__":
    run(Path(sys.argv[1]).resolve())
