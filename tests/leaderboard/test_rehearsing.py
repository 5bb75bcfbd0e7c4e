"""Every upload gets a lasting, true answer."""

import re

import pytest

from fingerflex_lib.grading.ledger.opening import current_records
from fingerflex_lib.leaderboard import rehearsing
from tests.helpers import column, edit, program, write_files, zipped
from tests.visitors import pdf, rehearse, site_for

BOOK = "/instructor/gradebook.csv"
LESSON = "def to_samples(t, fs):\n    return round(t * fs)\n"


@pytest.fixture
def site(course, short_subjects):
    return site_for(course, short_subjects, rehearses=True)


def tags(visitor):
    rows = re.findall(
        r'(?s)<li id[^>]*><a href="/files[^>]*>(.*?)</a>(.*?)<br>', visitor.text("/team")
    )
    return {name: " ".join(re.findall(r">([^<>]+)</span>", rest)) for name, rest in rows}


def send(team, name, line=None):
    return team.upload("hand_in", name, (program(line) if line else program()).encode())


def test_a_team_sees_each_verdict_and_can_go_back(site, cli, sandboxed):
    team = site.team()
    (mate := site.visitor()).post("/sign-in", email="b@x.edu", secret=team.secrets[1])
    send(team, "good.py")
    send(team, "bad.py", "np.load('model.npy')")
    assert tags(mate) == {"bad.py": "the latest waiting", "good.py": "waiting"}
    rehearse(site)
    assert tags(mate) == {"bad.py": "the latest fails", "good.py": "runs"}
    page = mate.text("/team")
    assert "model.npy" in page and "Hand-in 1 ran" in page and 'good">the latest' not in page
    assert not re.search(r"r = |0\.\d{3}", page)
    site.at("26 09:00")  # on deadline night, the verdict may come too late for another upload
    assert "have changed" in mate.post("/team/go-back", number=2).text
    assert "Go back" not in mate.post("/team/go-back", number=1).text
    cli("course", "grade", site.course.folder)
    assert tags(team) == {"bad.py": "voided fails", "good.py": "counts runs"}
    assert column(site.instructor().text(BOOK), "Hand-in") == "15 15"


def test_a_rehearsal_gets_the_students_recording_at_the_hidden_length(
    site, short_subjects, sandboxed
):
    team, s = site.team(), short_subjects[0]
    send(team, "a.py", "raise ValueError(len(ecog[0]), ecog[0][:3, 0].sum().item())")
    rehearse(site)
    seen = re.search(r"ValueError: \((\d+), (-?[\d.]+)\)", team.text("/team"))
    assert (int(seen[1]), float(seen[2])) == (len(s.hidden_ecog), s.test_ecog[:3, 0].sum())


def test_a_failure_in_grading_is_a_warning_that_keeps_the_hidden_set_shut(site, cli, sandboxed):
    team, staff = site.team(), site.instructor()
    send(team, "a.py", "raise ValueError('hidden ' + 'signal')")
    cli("course", "grade", site.course.folder)
    assert tags(team) == {"a.py": "counts fails"} and "hidden signal" not in team.text("/team")
    site.at("28 09:00")
    staff.post("/instructor/class/release", item="hand_in")
    assert "hidden signal" in team.text("/team")


def test_what_is_no_program_and_what_is_slow_are_told_apart(site, monkeypatch, sandboxed):
    team = site.team()
    team.upload("hand_in", "notes.zip", zipped({"notes.txt": "x"}))
    send(team, "slow.py", "while True: pass")
    monkeypatch.setattr(rehearsing, "MOST_SECONDS", 1)
    rehearse(site)
    assert tags(team) == {"notes.zip": "fails", "slow.py": "the latest not rehearsed"}
    assert "Grading allows 3600 s" in team.text("/team")


def test_teams_take_turns_and_the_queue_has_its_limit(site, monkeypatch):
    order = []

    def rehearsed(worker, work, rules):
        order.append(work.number)
        return rehearsing.events.Rehearsed(
            work.number, "grader error" if work.number == 6 else "ok"
        )

    monkeypatch.setattr(rehearsing.Worker, "_rehearse", rehearsed)
    monkeypatch.setattr(rehearsing, "MOST_WAITING", 3)
    busy, calm = site.team("Busy", "ab"), site.team("Calm", "cd")
    for number, team in enumerate([busy] * 4 + [calm] * 2, start=1):
        send(team, f"p{number}.py")
    rehearse(site)
    assert order == [4, 6, 3, 5, 2] and tags(busy)["p1.py"] == "not rehearsed"
    assert "says nothing about your work" in calm.text("/team")
    rehearse(site)
    assert order[5:] == [6]


def test_lessons_are_marked_and_say_what_is_missing_or_earns_nothing(site, sandboxed):
    team, staff, rules = site.team(), site.instructor(), site.course.folder / "course.toml"
    team.upload_lessons({"my_work.py": LESSON})
    assert ">waiting<" in team.text("/lessons")
    rehearse(site)
    assert "Lesson 00: 1 of 2 solved.<" in team.text("/lessons").replace("\n", "")
    staff.post("/instructor/class/release", item="lessons")
    assert "solves 1 of 2, at 1 each. Not solved: " in team.text("/marks")
    edit(rules, "# counted = [2, 3, 4, 5]", "counted = [3]")
    assert "It earns nothing in this class" in team.text("/lessons")
    team.upload_lessons({"my_work.py": f"{LESSON}def broken(:\n"})
    rehearse(site)
    assert re.search(r"line 3", team.text("/lessons"))


def test_with_no_sandbox_the_site_says_so(course, short_subjects):
    team = site_for(course, short_subjects).team()
    assert "cannot rehearse" in send(team, "a.py") and tags(team) == {
        "a.py": "the latest not rehearsed"
    }


def test_the_board_has_every_score_and_every_pass_with_enough_digits(
    site, cli, tmp_path, sandboxed
):
    near, extended = site.team("Near", "ab"), site.team("Extended", "cd")
    folder = site.team("Folder", "ef")
    near.send(site.scoring(0.32996))
    site.instructor().post("/instructor/students/3/extend", item="checkpoint_1", until="day 15")
    site.at("15 09:00")
    extended.send(site.scoring(0.35))
    write_files(tmp_path / "in", {"Folder.mat": site.scoring(0.36)})
    cli("course", "grade", site.course.folder, tmp_path / "in", "--checkpoint", 1)
    site.at("16 09:00")
    rows = re.findall(r"(?s)<bdi>(\w+)</bdi>.*?<b>(.*?)<.*?<span[^>]*>(.*?)<", near.text("/"))
    assert rows == [
        ("Folder", "0.360", "passed"),
        ("Extended", "0.350", "passed"),
        ("Near", "0.32996", "\N{EN DASH}"),
    ]
    assert "r = 0.32996" in near.text("/team") and "0.3600" not in near.text("/team")
    page = folder.text("/team")
    assert "r = 0.3600" in page and "is for checkpoint 1, and for no other" in page


@pytest.mark.parametrize(
    ("box", "name", "content", "said"),
    [
        ("report", "a.pdf", pdf("x" * 9000)[:3000], "cut short"),
        ("hand_in", "界" * 90 + ".py", b"x", "name is too long"),
        ("predictions", "a.zip", zipped({"make_predictions.py": "x"}), "under Final hand-in"),
        ("predictions", "a.csv", b"1,2,3,4,5\n" * 9, "Save a .mat file"),
    ],
    ids=["pdf", "name", "zip", "csv"],
)
def test_a_refusal_gives_the_true_cause(site, box, name, content, said):
    assert said in site.team().upload(box, name, content) and not current_records(site.course).work


def test_my_work_alone_gets_advice_on_lessons(site):
    page = site.team().upload_lessons({"my_work.py": "def broken(:"})
    assert "Choose your lesson notebooks" in page and "make_predictions" not in page


def test_a_program_that_is_not_graded_is_not_called_held(site):
    send(site.team(), "a.py")
    page = site.instructor().text("/instructor")
    assert "not graded: hand-in" in page and "held: " not in page
