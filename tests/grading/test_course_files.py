import pytest

import fingerflex_lib as ff
from fingerflex_lib.grading.course import Course, create_course
from fingerflex_lib.grading.course.roster import read_roster
from fingerflex_lib.grading.course.rubric import read_rubric


@pytest.mark.slow
def test_init_reports_the_scores_keeps_the_seed_secret_and_overwrites_nothing(cli, tmp_path):
    done = cli("course", "init", "a", "--seconds", 40)
    made = Course.open(tmp_path / "a")
    assert (
        f"{made.facts['scores']['reference']['hidden']:.3f}" in done.out and "simulated" in done.out
    )
    assert len(made.facts["seed"]) > 30 and made.facts["seed"] not in done.out
    first, second, third = made.rules().thresholds().values()
    assert 0 < first < second < third < 1 and f"10 more at r ≥ {third:g}" in done.out
    assert "The lessons will refuse this data: they need 60 s" in done.out
    assert "already holds a course" in cli("course", "init", "a").err


def test_a_course_on_a_real_recording(real, tmp_path):
    with pytest.warns(ff.FingerflexWarning, match="Subject 2 becomes Subject 1"):
        course = create_course(tmp_path, ff.load(real / "two_channels"))
    assert course.facts["source"] == "real data" and course.rules().review.too_good == 0.69
    assert "cannot tell a better decoder" in course.facts["about_thresholds"]  # two idle channels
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
    rows = read_rubric(tmp_path / "a.csv", {"summary": 5, "flow_chart": 5})
    assert {row.team: row.marks for row in rows} == wanted


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.5", "-4.5", "line 2: summary must be a number"),
        ("4.5", "4,5", "more values on line 2"),
        ("=B", "équipe 1", "twice"),
        ("summary", "sum", "no column for summary"),
    ],
)
def test_doubtful_marks_are_refused(tmp_path, old, new, message):
    (tmp_path / "a.csv").write_text(MARKS.replace(old, new), "utf-8")
    with pytest.raises(ff.InputError, match=message):
        read_rubric(tmp_path / "a.csv", {"summary": 5, "flow_chart": 5})


def test_a_roster_in_a_code_page_is_read_with_a_note(tmp_path):
    (tmp_path / "a.csv").write_bytes("Name,Email,ID\nZoë,Z@X.edu,12.0\n".encode("cp1252"))
    with pytest.warns(ff.FingerflexWarning, match="Western European"):
        (person,) = read_roster(tmp_path / "a.csv")
    assert (person.name, person.email, person.canvas_id) == ("Zoë", "z@x.edu", "12")
