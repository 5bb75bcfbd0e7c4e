from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

import fingerflex_lib as ff
from fingerflex_lib.grading.course import Course, create_course
from fingerflex_lib.grading.course import creating as courses
from fingerflex_lib.grading.course.roster import read_roster
from fingerflex_lib.grading.course.rubric import read_marks
from fingerflex_lib.grading.course.rules import Rules
from tests.helpers import edit


def test_the_defaults_are_the_rules_of_2016(course):
    rules = course.rules()
    assert [rules.checkpoint_points("checkpoint_1", r) for r in (None, 0.3299, 0.33)] == [0, 0, 20]
    assert [rules.checkpoint_points("checkpoint_2", r) for r in (0.39, 0.40, 0.45)] == [0, 5, 15]
    assert sum(rules.rubric.values()) == 60
    assert rules.closes("hand_in") - rules.closes("competition") == 3600
    # The clocks go forward on 10 March, between these two.
    assert rules.closes("registration") == datetime(2030, 3, 7, 5, tzinfo=UTC).timestamp()
    assert rules.closes("checkpoint_1") == datetime(2030, 3, 14, 4, tzinfo=UTC).timestamp()
    bare = Rules(start=rules.start, time_zone=rules.time_zone)
    assert (bare.deadlines, bare.limits, bare.leaderboard) == (
        rules.deadlines,
        rules.limits,
        rules.leaderboard,
    )


def test_an_extension_moves_one_deadline_of_one_team(course):
    rules = course.rules().extended("Équipe  A", "report", "day 30")
    assert rules.closes("report", "ÉQUIPE a") - rules.closes("report", "B") == 4 * 86400
    assert rules.closes("hand_in", "Équipe A") == rules.closes("hand_in")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("memory_mb", "memory", "limits.memory: there is no such key"),
        ("seconds = 3600", "seconds = -1", "limits.seconds: .* greater than 0"),
        ("America/New_York", "Philadelphia", "time_zone: 'Philadelphia' is not a time zone"),
        ("day 12 23:59", "12/03/2030", "deadlines.checkpoint_1: '12/03/2030' is not like"),
        ("day 12 23:59", "2029-03-12", "deadlines.checkpoint_1: it is before the start"),
        ("r = 0.33", "r = 33", "points.checkpoint_1.0.r"),
        ("smallest = 2", "smallest = 4", "teams.smallest"),
        ("drop = 0.10", "drop = 0,10", "not valid TOML.*drop = 0,10"),
        ("format = 2", "format = 9", "Upgrade"),
    ],
)
def test_a_mistake_is_reported_by_key(course, old, new, message):
    edit(course.folder / "course.toml", old, new)
    with pytest.raises(ff.InputError, match=message):
        Course.open(course.folder)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_course_toml_as_notepad_saves_it(course, encoding):
    path, before = course.folder / "course.toml", course.rules()
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert course.rules() == before


def test_init_reports_the_scores_keeps_the_seed_secret_and_overwrites_nothing(cli, tmp_path):
    done = cli("course", "init", "a", "--seconds", 40)
    made = Course.open(tmp_path / "a")
    assert (
        f"{made.facts['scores']['reference']['hidden']:.3f}" in done.out and "simulated" in done.out
    )
    assert len(made.facts["seed"]) > 30 and made.facts["seed"] not in done.out
    assert "already holds a course" in cli("course", "init", "a").err


def test_a_cohort_that_is_too_hard_or_too_easy_is_drawn_again(monkeypatch, short_subjects):
    seeds, scores = [], iter([0.335, 0.401, 0.37, 0.36])
    monkeypatch.setattr(
        courses, "simulate", lambda seed, **_: seeds.append(seed) or short_subjects[:1]
    )
    monkeypatch.setattr(courses, "score", lambda *_: SimpleNamespace(mean=next(scores)))
    assert courses.fair_cohort(600)[0] == seeds[2] and len(set(seeds)) == 3


def test_a_course_on_a_real_recording(real, tmp_path):
    course = create_course(tmp_path, ff.load(real / "two_channels"))
    assert course.facts["source"] == "real data" and course.rules().review.too_good == 0.69
    assert len(course.labels("hidden")[0].hidden_glove) == round(349_000 * 151 / 600)


MARKS = "team,summary,flow_chart\nÉquipe 1,4.5,3\n=B,5,\n"


@pytest.mark.parametrize(
    "content",
    [
        MARKS.encode("utf-8-sig"),
        MARKS.replace("4.5", "4.5E+00").replace(" 1", "\xa01").encode(),
        MARKS.replace(",", ";").replace(".", ",").encode(),
        MARKS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        f"Report marks,,\n\n{MARKS},,\n".replace("=B", "'=B").encode(),
        MARKS.replace("flow_chart", "Flow Chart (5)")
        .replace("team", " TEAM")
        .replace("4.5", '"4,5"')
        .encode(),
    ],
)
def test_marks_as_spreadsheets_save_them(tmp_path, content):
    (tmp_path / "a.csv").write_bytes(content)
    wanted = {"Équipe 1": {"summary": 4.5, "flow_chart": 3}, "=B": {"summary": 5}}
    assert read_marks(tmp_path / "a.csv", {"summary": 5, "flow_chart": 5}) == wanted


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.5", "45", "line 2: summary .* 0 to 5"),
        ("4.5", "4,5", "more values on line 2"),
        ("=B", "équipe 1", "twice"),
        ("summary", "sum", "no column for summary"),
    ],
)
def test_doubtful_marks_are_refused(tmp_path, old, new, message):
    (tmp_path / "a.csv").write_text(MARKS.replace(old, new), "utf-8")
    with pytest.raises(ff.InputError, match=message):
        read_marks(tmp_path / "a.csv", {"summary": 5, "flow_chart": 5})


def test_a_roster_in_a_code_page_is_read_with_a_note(tmp_path):
    (tmp_path / "a.csv").write_bytes("Name,Email,ID\nZoë,Z@X.edu,12.0\n".encode("cp1252"))
    with pytest.warns(ff.FingerflexWarning, match="Western European"):
        (person,) = read_roster(tmp_path / "a.csv")
    assert (person.name, person.email, person.canvas_id) == ("Zoë", "z@x.edu", "12")
