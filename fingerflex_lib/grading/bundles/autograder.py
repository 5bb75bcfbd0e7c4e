"""What runs on Gradescope: python -m fingerflex_lib.grading.bundles.autograder ROOT"""

import json
import math
import sys
import threading
from dataclasses import asdict, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from fingerflex_lib.files import write_bytes
from fingerflex_lib.grading.course.deadlines import deadline_of
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.course.rules import Rules, name_key
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox.watching import stop_everything
from fingerflex_lib.grading.execution.workers import Settings
from fingerflex_lib.grading.intake.carried import Carried, Try, carried_from
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.reports.summary import describe

OWN_MEMORY_MB, OWN_SECONDS = 400, 120  # what the autograder itself needs
NAME = "Your submission"
Json = dict[str, Any]


def run(root: Path) -> None:
    """Grade root/submission, and write root/results/results.json."""
    course = Course.open(root / "source")
    rules = course.rules()
    for email, item, until in course.facts["extensions"]:
        rules = rules.extended(email, item, until)
    metadata = json.loads((root / "submission_metadata.json").read_bytes())
    # First the old scores, so that not even a crash loses a team its best.
    crashed = Judgement("", "grader error", message="The autograder failed. Tell your instructor.")
    target = root / "results" / "results.json"
    write_bytes(target, json.dumps(results_json(crashed, metadata, rules)).encode())
    isolations, hidden = ("landlock", "user"), (target.parent,)
    settings = Settings(course.folder, limits_of(rules), isolations, hidden, segment="test")
    # Unlike our limits, Gradescope's counts waiting for a core. And it scores a time-out 0.
    alarm = threading.Timer(rules.gradescope.minutes * 60 - OWN_SECONDS / 2, stop_everything.set)
    alarm.daemon = True
    alarm.start()
    try:
        with settings.grader() as grader:
            result = grader.grade(HandIn(NAME, ((root / "submission", "submission"),))).result
    except KeyboardInterrupt:
        said = f"It was still running as Gradescope's {rules.gradescope.minutes:g} minutes ran out."
        result = Judgement(NAME, "out of time", message=said)
    write_bytes(target, json.dumps(results_json(result, metadata, rules)).encode())


def limits_of(rules: Rules) -> Limits:
    """Stop a program before Gradescope stops the autograder, which it would score 0."""
    limits, allowed = rules.limits, rules.gradescope
    memory_mb = min(limits.memory_mb, allowed.memory_mb - OWN_MEMORY_MB)
    seconds = min(limits.seconds, allowed.minutes * 60 - OWN_SECONDS)
    return limits.model_copy(update={"memory_mb": memory_mb, "seconds": seconds})


def results_json(result: Judgement, metadata: Json, rules: Rules) -> Json:
    """Turn a judgement into Gradescope's format, with all that was earned before it."""
    closes = _deadlines(metadata, rules)
    carried = carried_from(_earlier_tries(metadata), rules, closes)
    now = datetime.fromisoformat(metadata["created_at"]).timestamp()
    result = _with_lateness(result, now, closes, rules)
    for exercise in result.exercises:
        carried.add_credit(exercise["name"], exercise["credit"])
    counted, most = _counted_today(metadata, now, rules), rules.leaderboard.submissions_a_day
    if result.score is not None and result.form != "lessons":
        if len(counted) < most:
            carried.add_score(now, result.score)
            counted.append(now)
        else:
            said = (
                f"You have used your {most} submissions for today, and keep your earlier points. "
                f"The count starts again at midnight, {rules.time_zone} time."
            )
            result = Judgement(NAME, "not scored", message=said, form=result.form)
    scored = (*rules.checkpoints, "competition")
    offers = {item: carried.offers(item, closes[item], rules) for item in scored}
    best = {item: max(own)[1] for item, own in offers.items() if own}
    tests = _exercise_tests(result, carried, rules)
    if carried.known or carried.least or not carried.credits:
        tests = [_checkpoint_test(item, offers[item], rules) for item in rules.checkpoints] + tests
    board = [{"name": "Best r", "value": round(best[k], 4)} for k in best if k == "competition"]
    return {
        "score": max(carried.floor, round(sum(test["score"] for test in tests), 2)),
        "output": describe(result),
        "output_format": "text",
        "tests": tests,
        "leaderboard": board,
        "extra_data": {"best": best, "isolation": result.isolation, "counted": counted}
        | asdict(carried),
    }


def _earlier_tries(metadata: Json) -> list[Try]:
    tries = []
    for order, one in enumerate(metadata.get("previous_submissions") or (), start=1):
        text = one.get("submission_time")
        time = datetime.fromisoformat(text).timestamp() if text else order
        tries.append((time, one.get("score"), one.get("results")))
    return tries


def _counted_today(metadata: Json, now: float, rules: Rules) -> list[float]:
    """List the day's scored submissions. If a crash has lost that list, all of the day's count."""
    counted: list[float] = []
    earlier = zip(_earlier_tries(metadata), metadata.get("previous_submissions") or (), strict=True)
    for (time, _, results), facts in sorted(earlier, key=lambda pair: pair[0][0]):
        counted += [] if facts.get("autograder_error") else [time]
        counted = list(((results or {}).get("extra_data") or {}).get("counted", counted))
    today = datetime.fromtimestamp(now, rules.zone).date()
    midnight = datetime.combine(today, datetime.min.time(), rules.zone).timestamp()
    return [time for time in counted if midnight <= time <= now]


def _deadlines(metadata: Json, rules: Rules) -> dict[str, float]:
    """A group has one score, so any member's extension is everyone's."""
    emails = {name_key(str(user.get("email"))) for user in metadata.get("users", ())}
    return {item: max(rules.closes(item, who) for who in ("", *emails)) for item in rules.deadlines}


def _with_lateness(
    result: Judgement, now: float, closes: dict[str, float], rules: Rules
) -> Judgement:
    """Only credits are handed on, so a late lesson's penalty is shared out among them."""
    exercises = {one["name"]: one for one in result.exercises}
    for item, most in points_possible(rules).items():
        parts = [one for one in rules.syllabus.items.get(item, ()) if one.name in exercises]
        earned = sum(exercises[one.name]["credit"] * rules.worth(one) for one in parts)
        if earned and (late := now - closes.get(deadline_of(item), math.inf)) >= 0:
            lost = rules.late.penalty(earned, most, late) if rules.late.covers(item) else earned
            for one in (exercises[part.name] for part in parts):
                said = f"{one['message']}\n{title(item)} is late, which costs {lost:g} in all."
                credit = one["credit"] * (1 - lost / earned)
                exercises[one["name"]] = one | {"credit": credit, "message": said}
    return replace(result, exercises=list(exercises.values()))


def _checkpoint_test(item: str, offers: list[tuple[float, float, float]], rules: Rules) -> Json:
    most = rules.checkpoint_points(item, 1.0)
    if not offers:
        return _test(title(item), 0, most, "No score by the deadline.")
    points, r, lost = max(offers)
    late = f"r = {r:.4f} came late, which costs {lost:g}."
    return _test(title(item), points, most, late if lost else f"Best r that counts: {r:.4f}")


def _exercise_tests(result: Judgement, carried: Carried, rules: Rules) -> list[Json]:
    syllabus, counted = rules.syllabus, points_possible(rules)
    said = {
        e["name"]: e["message"]
        for e in result.exercises
        if e["credit"] == carried.credits[e["name"]]
    }
    return [
        _test(name, credit * most, most, said.get(name, "From an earlier submission."))
        for name, credit in carried.credits.items()
        if syllabus.item_of(name) in counted
        for most in [rules.worth(syllabus.parts[name])]
    ]


def _test(name: str, points: float, most: float, output: str) -> Json:
    return {
        "name": name,
        "score": points,
        "max_score": most,
        "output": output,
        "output_format": "text",
        "visibility": "visible",
    }


if __name__ == "__main__":
    run(Path(sys.argv[1]).resolve())
