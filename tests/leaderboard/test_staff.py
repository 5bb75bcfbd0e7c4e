"""Staff's pages where two people work at once, or the course's files have a say."""

import re

import pytest

from fingerflex_lib.grading.ledger.opening import current_records
from tests.helpers import column, edit, notebook, program, write_files, zipped
from tests.visitors import link_in, pdf

BOOK = "/instructor/gradebook.csv"
ROSTER = "name,email,team\nA,a@x.edu,One\nB,b@x.edu,One\n"
LESSON = notebook("def to_samples(t, fs): return round(t * fs)")


def seen_in(reply):
    return re.search(r'name="seen" value="(\w+)"', reply.text)[1]


def test_a_confirmation_holds_only_for_the_marks_that_were_shown(site):
    team, staff = site.team(), site.instructor()
    form, before = {"item": "checkpoint_1", "points": 7, "reason": "why"}, site.store.history()
    seen = seen_in(staff.post("/instructor/teams/1/override", seen="", **form))
    assert site.store.history() == before
    team.send(site.scoring(0.35))
    again = staff.post("/instructor/teams/1/override", seen=seen, **form)
    assert "changed since you looked" in again.text and "-13" in again.text
    assert column(staff.text(BOOK), "Checkpoint 1") == "20 20"
    staff.post("/instructor/teams/1/override", seen=seen_in(again), **form)
    assert column(staff.text(BOOK), "Checkpoint 1") == "7 7"


def test_two_markers_do_not_undo_each_other(site):
    site.team()
    staff, parts = site.instructor(), site.course.rules().rubric
    loaded = {f"{key}-{part}": "" for part in parts for key in ("mark", "was")}
    staff.post("/instructor/reports/t1", **loaded | {"mark-method": "8", "comment": "a\r\nb"})
    staff.post("/instructor/reports/t1", **loaded | {"mark-figure": "4", "mark-summary": "x"})
    saved = current_records(site.course).reports["t1", 0]
    assert (saved.marks, saved.comment) == ({"method": 8, "figure": 4}, "a\nb")


def test_marks_from_the_rubric_file_show_and_can_be_edited(site):
    site.team("One")
    parts = list(site.course.rules().rubric)
    write_files(
        site.course.folder, {"rubric.csv": f"team,{','.join(parts)},comment\nOne{',2' * 9},Fine"}
    )
    staff = site.instructor()
    assert "Method 2 of 15" in staff.text("/instructor/students/1")
    assert re.search(
        r'mark-method[^>]*value="2".*>Fine<', staff.text("/instructor/reports/t1"), re.S
    )


def test_the_roster_does_not_bring_back_a_student_whom_staff_dropped(site, cli):
    write_files(site.course.folder, {"roster.csv": ROSTER})
    team, staff = site.team("One"), site.instructor()
    staff.post("/instructor/students/1/drop", reason="left")
    write_files(site.course.folder, {"roster.csv": ROSTER.replace("A,", "Ann,")})
    assert "a@x.edu" not in staff.text(BOOK) and "Sign in" in team.text("/marks")
    count = len(site.store.history())
    assert "blank -> 5 for Ann" in cli("course", "drop", site.course.folder, "Ann", "--undo").out
    assert len(site.store.history()) == count + 1 and "Marks for Ann" in team.text("/marks")


def test_only_the_instructor_changes_the_staff(site):
    head, sam = site.instructor(), site.visitor()
    reply = head.post("/instructor/staff/add_assistant", name="Sam")
    assert "Welcome, <bdi>Sam" in sam.text(link_in(reply.text))
    sam.enter(link_in(reply.text))
    (secret,) = sam.secrets
    assert secret.encode() not in site.store.path.read_bytes()
    for name in ("sam", "The Instructor"):
        assert (
            "on the staff already" in head.post("/instructor/staff/add_assistant", name=name).text
        )
    assert "Signed in as <bdi>Sam" in sam.post("/sign-in?instructor=1", secret=secret).text
    assert sam.post("/instructor/staff/add_assistant", name="Other").status_code == 403


@pytest.mark.parametrize(
    ("box", "name", "content", "said", "is_kept"),
    [
        ("hand_in", "a.zip", zipped({"x/00.ipynb": LESSON}), "take 00.ipynb as a lesson", False),
        ("hand_in", "a.zip", zipped({"p.mat": "x"}), "under Submit predictions", False),
        ("hand_in", "p.mat", "x", "under Submit predictions", False),
        ("hand_in", "a.pdf", pdf("").decode(), "A report goes under Report", False),
        ("hand_in", "a.zip", zipped({"notes.txt": "x"}), "nothing to grade", True),
        ("hand_in", "make_predictions.py", "# todo", "it is not a program", True),
        ("predictions", "00.ipynb", LESSON, "Lessons go on the Lessons page", False),
        ("report", "00.ipynb", LESSON, "Lessons go on the Lessons page", False),
        ("lessons", "00.ipynb", LESSON[:-9], "00.ipynb", False),
        ("lessons", "a.py", program(), "take a.py as a final program", False),
        ("lessons", "my_work.py", "def to_samples(t, fs): 1", "will mark my_work.py", True),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_of_the_wrong_kind_is_explained_at_once(site, box, name, content, said, is_kept):
    team = site.team()
    content = content if isinstance(content, bytes) else content.encode()
    page = (
        team.upload_lessons({name: content})
        if box == "lessons"
        else team.upload(box, name, content)
    )
    assert said in re.search(r'role="status">(.*?)</div>', page, re.S)[1]
    assert len(current_records(site.course).work) == is_kept


def test_a_hand_in_is_kept_if_it_cannot_be_looked_at(site, monkeypatch, parsers_apart):
    monkeypatch.setattr("fingerflex_lib.grading.intake.parsing.SECONDS", 0.001)
    assert "Your hand-in is stored" in site.team().upload("hand_in", "a.py", program().encode())


def test_whatever_slips_into_another_box_earns_and_displaces_nothing(
    site, cli, monkeypatch, sandboxed, parsers_apart
):
    team = site.team()
    team.upload("hand_in", "make_predictions.py", program().encode())
    site.at("03 09:00")
    monkeypatch.setattr("fingerflex_lib.grading.intake.parsing.SECONDS", 0.001)
    team.upload("hand_in", "a.zip", zipped({"a.mat": site.scoring(0.9)}))
    team.upload_lessons({"a.zip": zipped({"a.mat": site.scoring(0.9)})})
    team.upload_lessons({"a.py": program("1 / 0")})
    monkeypatch.setattr("fingerflex_lib.grading.intake.parsing.SECONDS", 60)
    done = cli("course", "grade", site.course.folder)
    assert "2 ok, 2 unreadable. Teams flagged for review: 0" in done.out
    assert "\n1,1,1,Ada & <Co>," in (site.course.results / "ranking.csv").read_text("utf-8")
    assert column(site.course.results / "gradebook.csv", "Checkpoint 1") == "- -"


def test_a_score_that_waits_is_not_shown_as_nothing_handed_in(site):
    team, staff = site.team(), site.instructor()
    team.send(site.scoring(0.35))
    for action in ("release", "close"):
        staff.post(f"/instructor/class/{action}", item="checkpoint_1")
    said = team.text("/marks")
    assert "appears on 2 Mar 2030 12:00" in said and "Nothing was" not in said
    assert "0 of 20" not in said and "0.35" not in said + team.text("/team")
    edit(site.course.folder / "course.toml", "\nrefresh_hours = 6", "\nrefresh_hours = 0")
    assert "r = 0.35" in team.text("/marks") and "0.350" in team.text("/leaderboard")


def test_an_override_waits_for_its_release(site):
    team, staff = site.team(), site.instructor()
    staff.post("/instructor/teams/1/override", item="checkpoint_1", points=7, reason="why")
    assert "7 of 20" not in team.text("/team")
    staff.post("/instructor/class/release", item="checkpoint_1")
    assert "7 of 20" in team.text("/team")


def full_marks(site, staff, team="t1"):
    marks = {f"mark-{part}": most for part, most in site.course.rules().rubric.items()}
    return staff.post(f"/instructor/reports/{team}", **marks)


@pytest.mark.parametrize(
    ("team", "item", "points", "expected"),
    [
        (1, "report", 0, "0 0 - -"),  # the author who has left shares the penalty
        (2, "report", 0, "60 60 0 0"),
        (1, "checkpoint_1", 12, "12 12 - -"),
        (2, "checkpoint_1", 10, "20 20 10 10"),  # her 20 is from her first team
        (2, "checkpoint_2", 15, "- 15 15 15"),  # she has earned nothing for this elsewhere
    ],
)
def test_a_teams_override_follows_the_work(site, team, item, points, expected):
    one, _, staff = site.team("One", "ab"), site.team("Two", "cd"), site.instructor()
    one.send(site.scoring(0.35))
    one.upload("report", "r.pdf", pdf(""))
    full_marks(site, staff)
    site.at("03 09:00")
    staff.post("/instructor/students/2/move", team="t2")
    staff.post(f"/instructor/teams/{team}/override", item=item, points=points, reason="why")
    assert column(staff.text(BOOK), item.capitalize().replace("_", " ")) == expected


def test_an_extended_checkpoint_does_not_reopen_the_competition(site):
    team, staff = site.team(), site.instructor()
    site.at("26 09:00")
    staff.post("/instructor/teams/1/extend", item="checkpoint_2", until="2030-03-28T12:00")
    assert "by Thu 28 Mar, 12:00" in team.text("/team")
    team.send(site.scoring(0.47))
    site.at("27 09:00")
    assert "15 of 15" in team.text("/team") and "0.470" not in team.text("/leaderboard")


def test_what_else_a_decision_does_is_said_first(site, cli, sandboxed):
    team, staff = site.team(), site.instructor()
    team.upload("hand_in", "make_predictions.py", program().encode())
    assert "not due yet" in staff.post("/instructor/class/close", item="hand_in", seen="").text
    site.at("28 09:00")
    cli("course", "grade", site.course.folder)
    staff.post("/instructor/class/release", item="hand_in")
    staff.post("/instructor/publish")
    later = {"item": "hand_in", "until": "2030-03-29T12:00", "seen": ""}
    assert "may have seen them" in staff.post("/instructor/teams/1/extend", **later).text
    assert "since it was published" not in staff.text("/instructor")
    score = current_records(site.course).work[1].score
    preview = staff.post("/instructor/hand-ins/1/void", void=1, seen="").text
    assert f"from rank 1 (r = {score:.3f}) to unranked" in preview
    staff.post("/instructor/hand-ins/1/void", void=1)
    assert "since it was published" in staff.text("/instructor")


def test_a_command_says_what_it_does_to_the_published_ranking(site, cli, sandboxed):
    site.team().upload("hand_in", "make_predictions.py", program().encode())
    site.at("28 09:00")
    cli("course", "grade", folder := site.course.folder)
    site.instructor().post("/instructor/publish")
    assert "Publish it again" not in cli("course", "status", folder).out
    said = cli("course", "void", folder, 1, "--reason", "copied").out
    assert "to unranked in the final ranking" in said and "Publish it again" in said
    assert "Publish it again" in cli("course", "status", folder).out
    assert "It counts for" not in site.instructor().text("/instructor/hand-ins/1")


def test_a_voided_file_that_counts_again_waits_for_staff(site, cli, tmp_path, sandboxed):
    team, staff, folder = site.team("Own"), site.instructor(), site.course.folder

    def listed():
        cli("course", "grade", folder)
        return re.findall(
            r"Hand-in (\d) is the voided hand-in", cli("course", "status", folder).out
        )

    team.upload("hand_in", "make_predictions.py", program().encode())
    staff.post("/instructor/hand-ins/1/void", void=1)
    write_files(tmp_path / "in" / "Own", {"make_predictions.py": program()})
    cli("course", "grade", folder, "in")
    assert listed() == ["2"]
    site.at("03 09:00")
    staff.post("/instructor/hand-ins/2/void", void=1)
    team.upload("hand_in", "renamed.py", program().encode())
    assert listed() == ["3"]
    team.upload("hand_in", "make_predictions.py", program().encode() + b"\nOWN = 1\n")
    assert listed() == []
    staff.post("/instructor/hand-ins/4/void", void=1)
    assert listed() == ["3"]
    staff.post("/instructor/hand-ins/3/clear", reason="it was their own")
    assert listed() == []


def test_a_lesson_that_comes_after_its_item_was_closed_waits_for_staff(site, cli, sandboxed):
    early, late, folder = site.team("A", "ab"), site.team("B", "cd"), site.course.folder
    early.upload_lessons({"00.ipynb": LESSON})
    cli("course", "grade", folder)
    cli("course", "close", folder, "lesson_00")
    late.upload_lessons({"00.ipynb": LESSON})
    said = cli("course", "grade", folder).out
    assert re.findall(r"Lesson 00 was closed before hand-in (\d)", said) == ["2"]


def test_a_program_from_a_batch_is_on_its_teams_page_alone(site, cli, tmp_path, sandboxed):
    own, other = site.team("Own", "ab"), site.team("Other", "cd")
    write_files(tmp_path / "in" / "Own", {"make_predictions.py": program()})
    cli("course", "grade", site.course.folder, "in")
    score, page = current_records(site.course).work[1].score, own.text("/team")
    assert 'id="hand-in-1"' in page and "time is not known" in page and f"{score:.3f}" not in page
    assert "hand-in-1" not in other.text("/team")
    assert [one.client.get("/files/1/0").status_code for one in (own, other)] == [200, 404]
    cli("course", "void", site.course.folder, 1, "--reason", "copied")
    assert "It is voided." in cli("course", "grade", site.course.folder, "in").out
