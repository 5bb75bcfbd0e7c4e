"""The rules on their own, with no course around them."""

import tomllib
from datetime import UTC, date, datetime

import pytest

import fingerflex_lib as ff
from fingerflex_lib.evaluation import CHECKPOINTS
from fingerflex_lib.grading.course.items import facts_of, item_called, points_possible, title
from fingerflex_lib.grading.course.rules import Rules, read_rules
from fingerflex_lib.grading.pages import render
from tests.helpers import edit

BARE = Rules(start=date(2030, 3, 1), time_zone="America/New_York")


@pytest.fixture
def path(tmp_path):
    text = render("course.toml", start=BARE.start, too_good=0.69, memory_mb=4096)
    (tmp_path / "course.toml").write_text(text)
    return tmp_path / "course.toml"


def test_the_defaults_are_the_rules_of_2016(path):
    rules = read_rules(path)
    assert list(points_possible(rules).values())[:5] == [5, 20, 15, 15, 60]
    assert [rules.checkpoint_points("checkpoint_1", r) for r in (None, 0.3299, 0.33)] == [0, 0, 20]
    assert rules.closes("hand_in") - rules.closes("competition") == 3600
    # The clocks go forward on 10 March, between these two.
    assert rules.closes("registration") == datetime(2030, 3, 7, 5, tzinfo=UTC).timestamp()
    assert rules.closes("checkpoint_1") == datetime(2030, 3, 14, 4, tzinfo=UTC).timestamp()
    assert rules.thresholds() == CHECKPOINTS


def test_a_key_that_is_left_out_has_the_value_that_a_new_file_gives_it(path):
    written = tomllib.loads(path.read_text())
    del written["format"], written["rubric"], written["points"]["prizes"]
    assert Rules(**written) == BARE


def test_an_extension_moves_one_deadline_of_one_team_and_never_back():
    rules = BARE.extended("Équipe  A", "report", "day 30").extended("Équipe  A", "report", "day 27")
    rules = rules.extended("Équipe  A", "checkpoint_1", "day 13")
    assert rules.closes("report", "ÉQUIPE a") - rules.closes("report", "B") == 4 * 86400
    assert rules.closes("hand_in", "Équipe A") == rules.closes("hand_in")


@pytest.mark.parametrize(
    ("text", "utc"),
    [
        ("Day 2", "03-04 04:59"),
        ("day 2, 7:05", "03-03 12:05"),
        (" 2030-03-03", "03-04 04:59"),
        ("2030-03-03 07", "03-03 12:00"),
        ("20300303T07", "03-03 12:00"),
        ("2030-03-03T07:05+01:00", "03-03 06:05"),
    ],
)
def test_times(text, utc):
    assert f"{BARE.moment(text).astimezone(UTC):%m-%d %H:%M}" == utc


def test_seconds_in_a_deadline_do_not_lengthen_its_last_minute():
    rules = BARE.extended("A", "report", "2030-04-01 10:00:30.5")
    assert rules.closes("report", "A") == BARE.moment("2030-04-01 10:01").timestamp()


def test_steps_are_named_in_order_and_add_up():
    steps = [{"r": r, "points": 1} for r in (0.5, 1, 0)]
    rules = Rules(**dict(BARE) | {"points": {"checkpoint_1": steps, "checkpoint_2": []}})
    names = ["checkpoint 1, first step", "checkpoint 1, step 2", "checkpoint 1"]
    assert list(rules.thresholds().items()) == list(zip(names, (0, 0.5, 1), strict=True))
    assert points_possible(rules)["checkpoint_1"] == 3


def test_items_are_found_however_they_are_typed():
    items = points_possible(BARE)
    typed = ("Hand-in", "checkpoint 1", "lesson 3", "Lesson 07 task")
    found = [item_called(text, items) for text in typed]
    assert list(map(title, found)) == ["Hand-in", "Checkpoint 1", "Lesson 03", "Lesson 07 task"]
    assert "lesson_00_task" not in items and items["lesson_05_task"] == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("smallest = 2", "smallest = 3"),
        ("day 5 23:59", "day 0 00:00"),
        ("# counted = [2, 3, 4, 5]", "shipped = [0, 14]\ncounted = [14]"),
        ("refresh_hours = 6", "refresh_hours = 0"),
        ("refresh_hours = 1", "refresh_hours = 24"),
        ("memory_mb = 3072\nminutes = 20", "memory_mb = 768\nminutes = 5"),
        ("format = 3", "format = 1"),
    ],
)
def test_the_edges_of_what_is_allowed(path, old, new):
    before = read_rules(path)
    edit(path, old, new)
    assert read_rules(path) != before


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("seconds =", "second =", "limits.second: there is no such key"),
        ("seconds = 3600", "seconds = -1", "limits.seconds: input .* than 0, but it is -1"),
        ("seconds = 3600", "seconds = inf", "limits.seconds: .* finite"),
        ("start = 2030-03-01", "", r"start: field required\.$"),
        ("America/New_York", "Philadelphia", "time_zone: 'Philadelphia' is not a time zone"),
        ("day 12 23:59", "12/03/2030", "deadlines.checkpoint_1: '12/03/2030' is not like"),
        ("day 12 23:59", "2029-03-12", "toml: deadlines.checkpoint_1: it is before the start"),
        ("r = 0.33", "r = 1.5", "points.checkpoint_1.0.r"),
        ("smallest = 2", "smallest = 4", "teams.smallest"),
        ("drop = 0.10", "drop = 0,10", "not valid TOML.*drop = 0,10"),
        ("format = 3", "format = 4", "Upgrade"),
        ("share = 0.0", "share = 10", "late.share"),
        ('every = "day"', 'every = "week"', "late.every"),
        ("# counted = [2, 3, 4, 5]", "shipped = [2]\ncounted = [2, 3]", "lesson 3 is not in"),
        ("# counted = [2, 3, 4, 5]", "shipped = [17]", "lessons.shipped"),
        ("refresh_hours = 6", "refresh_hours = 25", "leaderboard.refresh_hours"),
    ],
)
def test_a_mistake_is_reported_by_key(path, old, new, message):
    edit(path, old, new)
    with pytest.raises(ff.InputError, match=message):
        read_rules(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_course_toml_as_notepad_saves_it(path, encoding):
    before = read_rules(path)
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert read_rules(path) == before


def test_what_a_lesson_may_quote_of_the_rules():
    steps = [{"r": 0.45, "points": 10}, {"r": 0.4, "points": 5}]
    rules = Rules(
        start=BARE.start,
        time_zone="UTC",
        deadlines={"checkpoint_1": "day 5 17:00", "hand_in": "day 9"},
        points={"registration": 1, "checkpoint_1": steps, "checkpoint_2": [], "hand_in": 2},
        rubric={"summary": 3, "method": 4},
    )
    facts = facts_of(rules)
    assert (
        facts["checkpoints"] == "Checkpoint 1 gives 5 points at r ≥ 0.4, and 10 more at r ≥ 0.45. "
        "Checkpoint 2 gives no points."
    )
    assert (facts["checkpoint_1.r"], facts["project.points"]) == ("0.45", "25")
    assert float(facts["total.points"]) == 25 + float(facts["lessons.points"]) > 25
    assert facts["rubric"] == "summary, 3; method, 4"
    assert facts["checkpoint_1.deadline"] == "Wednesday 06 March 2030, 17:00 UTC"
    assert facts_of(rules, dated=False)["checkpoint_1.deadline"] == "day 5 17:00"
