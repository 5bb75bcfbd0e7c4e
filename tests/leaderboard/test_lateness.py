"""What is said of a late upload, before it and after, is what the gradebook does."""

from dataclasses import replace

import pytest

from fingerflex_lib.grading.course.syllabus import Part
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.leaderboard import lateness, submissions
from fingerflex_lib.leaderboard.releases import visible_marker
from tests.helpers import column, edit, program
from tests.leaderboard.test_reports import labels, mark, reports, signed_in
from tests.visitors import pdf

BOOK = "/instructor/gradebook.csv"


@pytest.fixture(autouse=True)
def late_policy(site):
    edit(site.course.folder / "course.toml", "share = 0.0", "share = 0.1")
    edit(site.course.folder / "course.toml", '# lesson_03 = "day 7', 'lesson_00 = "day 7')


def test_the_only_report_pays_for_being_late(site):
    team, staff, cost = site.team(), site.instructor(), "1 day late, which costs 6 of 60"
    assert "costs" not in team.text("/team")
    site.at("28 09:00")
    assert f"Report: An upload now is {cost}." in team.text("/team")
    assert f"stored. It is {cost}.<" in team.upload("report", "r.pdf", pdf("ours"))
    site.at("30 09:00")
    page = team.text("/team")
    assert f"It is {cost}." in page and "costs 18 of 60, and replaces hand-in 1" in page
    mark(staff, "t1", 5)
    assert labels(team) == {"r.pdf": "counts"} and reports(staff) == "39 39"


@pytest.mark.parametrize(
    ("item", "name", "content"),
    [("report", "a.pdf", pdf("1")), ("hand_in", "a.py", program().encode())],
    ids=["report", "program"],
)
def test_late_work_after_work_on_time_costs_nothing(site, item, name, content):
    team, said = site.team(), "is late, and does not count, since hand-in 1 was on time"
    team.upload(item, name, content)
    site.at("28 09:00")
    assert f"An upload now {said}" in team.text("/team")
    assert team.upload(item, name, content + b"\n").count(f"It {said}") == 2  # and in the list
    assert "It is 1 day late" not in team.text("/team")


def test_a_late_report_says_that_it_replaces_one_for_a_teammate_with_an_extension(site):
    ann, staff = site.team(), site.instructor()
    bo = signed_in(site, "b", ann.secrets[1])
    ann.upload("report", "first.pdf", pdf("1"))
    mark(staff, "t1", 5)
    staff.post("/instructor/students/2/extend", item="report", until="2030-03-29T12:00")
    site.at("28 09:00")
    said = (
        "For you, {0} is late, and does not count, since hand-in 1 was on time. "
        "For Person b, {0} is on time, and replaces hand-in 1."
    )
    assert said.format("an upload now") in ann.text("/team")
    assert ann.upload("report", "second.pdf", pdf("2")).count(said.format("it")) == 2
    assert "For you, it is on time, and replaces hand-in 1. For Person a, " in bo.text("/team")
    assert reports(staff) == "45 -"


def test_late_predictions_cost_nothing_to_a_team_that_has_the_points(site):
    early, late = site.team("Early", "ab"), site.team("Late", "cd")
    early.send(site.scoring(0.35))
    site.at("14 09:00")
    said = "is late, and does not count, since hand-in 1 earns at least as much"
    assert said in early.text("/team") and said in early.send(site.scoring(0.36)).text
    cost = "is 1 day late, which costs 2 of 20, and counts only if it still earns most"
    assert cost in late.send(site.scoring(0.35)).text
    assert cost in late.text("/team")  # or it would give away the score before the refresh
    assert column(site.instructor().text(BOOK), "Checkpoint 1") == "20 20 18 18"


def hand_in_lesson(site, solved=0, **written):
    """Enter the first student's upload with its verdict, which spares the sandbox."""
    rules = site.course.rules()
    exercises = [
        {"name": part.name, "credit": 1, "lesson": 0, "outcome": "right"}
        | {"mistake": None, "message": ""}
        for part in rules.syllabus.items["lesson_00"][:solved]
    ]
    verdict = Judgement("", "ok", form="lessons", exercises=exercises, written=written)
    with site.store.writing(rules, "a@x.edu", "site", site.now) as change:
        submissions.add_lessons(change, change.records.students["p1"], [])
        change.add(events.Judged(change.records.next_number() - 1, vars(verdict)))


def test_a_late_lesson_counts_only_if_it_earns_more(site):
    team, staff = site.team(), site.instructor()
    hand_in_lesson(site, 1)
    site.at("09 09:00")
    assert "costs 0.2 of 2, and counts only if it still earns most" in team.text("/lessons")
    hand_in_lesson(site, 1)
    assert "solved. It is late, and does not count, since hand-in 1 earns" in team.text("/lessons")
    assert column(staff.text(BOOK), "Lesson 00") == "1 -"
    hand_in_lesson(site, 2)
    page = team.text("/lessons")
    assert "2 of 2 solved. It is 1 day late, which costs 0.2 of 2." in page
    assert "An upload now is late, and does not count, since hand-in 3 earns" in page
    assert column(staff.text(BOOK), "Lesson 00") == "1.8 -"


def test_a_teams_extension_of_a_lesson_holds_for_a_members_upload(site):
    team, staff = site.team(), site.instructor()
    staff.post("/instructor/teams/1/extend", item="lesson_00", until="2030-03-12T12:00")
    site.at("10 09:00")
    hand_in_lesson(site, 2)
    assert " late" not in team.text("/lessons") and column(staff.text(BOOK), "Lesson 00") == "2 -"


def test_a_late_answer_counts_only_for_a_question_that_had_none(site):
    site.team()
    rules, item = site.course.rules(), "lesson_00_questions"
    parts = rules.syllabus.parts | {name: Part(name, item, 5) for name in ("why", "how")}
    rules = rules.model_copy(update={"syllabus": replace(rules.syllabus, parts=parts)})
    hand_in_lesson(site, why="Because.")
    site.at("09 09:00")
    said = "is 1 day late, which costs up to 0.5 of 5, and is read only for how."
    marker = visible_marker(site.store.records(rules), site.now)
    assert said in lateness.of_next_upload(marker, item, "p1", site.now)
    hand_in_lesson(site, why="Better.", how="So.")
    marker = visible_marker(site.store.records(rules), site.now)
    assert said in lateness.of_upload(marker, marker.records.work[2], item, "p1")
    assert "does not count" in lateness.of_next_upload(marker, item, "p1", site.now)
    why = marker.by_rule("p1", item).why
    assert "why: the answer in hand-in 1" in why and "how: the answer in hand-in 2" in why


def test_predictions_after_the_leaderboard_closed_say_that_they_are_not_ranked(site):
    team = site.team()
    team.send(site.scoring(0.35))
    site.instructor().post(
        "/instructor/teams/1/extend", item="checkpoint_2", until="2030-03-30T12:00"
    )
    site.at("29 09:00")
    assert "not ranked" not in team.text("/team")
    assert team.send(site.scoring(0.5)).status_code == 201
    assert team.text("/team").count("so it is not ranked") == 1
