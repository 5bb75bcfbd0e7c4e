import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace

import pytest

import fingerflex_lib as ff
from fingerflex_lib.datasets import save_course_files
from fingerflex_lib.grading.ledger import store
from fingerflex_lib.grading.ledger.opening import current_records
from fingerflex_lib.leaderboard import submissions
from fingerflex_lib.leaderboard.board import next_refresh
from tests.helpers import column, edit, mat_bytes, program, zipped
from tests.visitors import link_in, pdf

BOOK = "/instructor/gradebook.csv"


def setting(site, old, new):
    edit(site.course.folder / "course.toml", old, new)


def count(site, *kinds):
    return sum(type(event).__name__ in kinds for _, event in site.store.history())


def scores(course):
    return [round(work.score, 6) for work in current_records(course).work.values() if work.score]


def test_an_address_is_not_enough_and_secrets_are_hashed_limited_and_resettable(site):
    team, stranger = site.team(), site.visitor()
    assert not any(
        secret.encode() in site.store.path.read_bytes() for secret in [*team.secrets, site.secret]
    )
    codes = [
        stranger.post("/sign-in", email="b@x.edu", secret=team.secrets[0]).status_code
        for _ in range(11)
    ]
    assert codes == [401] * 10 + [429]
    site.at("02 09:11")
    assert "My team" in stranger.post("/sign-in", email="B@x.edu", secret=team.secrets[1]).text
    page = site.instructor().post("/instructor/teams/1/reset_secret", email="a@x.edu").text
    assert team.send(site.scoring(0.3)).status_code == 401 and "My team" not in team.text("/")
    team.enter(link_in(page))
    assert team.send(site.scoring(0.3)).status_code == 201
    assert team.secrets[0] not in site.instructor().text("/instructor")


def test_nothing_about_a_score_shows_before_the_refresh(site):
    teams = site.team("Low", "ab"), site.team("High", "cd")
    replies = [
        team.send(site.scoring(r)).json for team, r in zip(teams, (-0.111, 0.777), strict=True)
    ]
    assert replies[0] | {"id": 0} == replies[1] | {"id": 0}
    site.at("02 11:59:59")
    pages = teams[1].text("/") + teams[1].text("/team")
    assert not re.search(r"0\.777|passed|<svg|20 of 20", pages) and "12:00 EST" in pages
    site.at("02 12:00")
    board = site.visitor().text("/")
    assert (
        board.index("0.777") < board.index("Baseline") < board.index("0.111") and "@" not in board
    )
    assert teams[1].text("/team").count("0.777") > 12


@pytest.mark.parametrize(
    ("now", "refresh"),
    [
        ("02 00:00", "02 06:00"),
        ("10 01:00", "10 06:00"),
        ("12 18:01", "13 00:00"),
        ("13 14:10", "13 15:00"),
        ("25 22:30", "25 23:00"),
        ("26 01:00", "26 06:00"),
    ],
)
def test_refreshes_follow_the_wall_clock_and_quicken_near_deadlines(site, now, refresh):
    site.at(now)
    found = next_refresh(site.course.rules(), site.now)
    site.at(refresh)
    assert found == site.now


def test_the_quota_is_exact_and_repeats_and_bad_files_cost_nothing(site):
    setting(site, "submissions_a_day = 8", "submissions_a_day = 2")
    team, first = site.team(), site.scoring(0.3)
    assert "web page" in team.upload("predictions", "a.mat", b"<html>")
    assert "truncated" in team.send(first[:999]).json["error"]
    assert team.send(first).json["quota_left"] == 1
    assert team.send(first.replace(b"Created", b"CREATED", 1)).json["repeated"]

    def send(seed):
        (other := site.visitor()).secrets = team.secrets
        return other.send(site.scoring(0.4, seed)).status_code

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(send, range(4))) == [201, 429, 429, 429]
    assert team.send(first).status_code == 200
    site.at("03 00:00")
    assert team.send(site.scoring(0.5)).status_code == 201 and count(site, "HandedIn") == 3


def test_a_checkpoint_counts_by_upload_time_with_extensions_and_voiding(site):
    prompt, tardy, staff = site.team("Prompt", "ab"), site.team("Tardy", "cd"), site.instructor()
    site.at("13 23:59:59")
    prompt.send(site.scoring(0.34))
    site.at("14 00:00")
    tardy.send(site.scoring(0.41))
    site.at("14 06:00")

    def points():
        book = staff.text(BOOK)
        return [column(book, f"Checkpoint {number}") for number in (1, 2)]

    # Checkpoint 2 is still open, so having nothing for it is not a zero yet.
    assert points() == ["20 20 0 0", "- - 5 5"] and "0 of 20" in tardy.text("/team")
    staff.post("/instructor/teams/2/extend", item="checkpoint_1", until="2030-03-14T08:00")
    staff.post("/instructor/teams/1/void", id=1, void=1)
    assert points() == ["- - 20 20", "- - 5 5"] and "20 of 20" in tardy.text("/team")
    assert "Hand-in 1 was voided" in staff.text("/instructor") and "0.340" not in staff.text("/")
    site.at("25 23:00")
    assert "closed on 25 March" in tardy.send(site.scoring(0.5)).json["error"]


def test_the_ladder_shows_only_clear_gains(site):
    setting(site, "ladder_step = 0.0", "ladder_step = 0.02")
    team = site.team()
    for r in (0.351, 0.362, 0.383, 0.394):
        team.send(site.scoring(r))
    site.at("03 09:00")
    assert set(re.findall(r"0\.3[56789][1234]\b", team.text("/team"))) >= {"0.351", "0.383"}
    assert not re.search(r"0\.362|0\.394", team.text("/team") + team.text("/"))


def test_the_latest_upload_is_at_its_old_addresses(site):
    owner, other = site.team("Owner", "ab"), site.team("Other", "cd")
    assert "is stored" in owner.upload("hand_in", "../../mine.py", b"# private work")
    assert "private work" in owner.text("/team/files/hand_in")
    assert "private work" in site.instructor().text("/instructor/teams/1/files/hand_in")
    assert other.client.get("/team/files/hand_in").status_code == 404


def test_forms_need_their_token_sizes_are_limited_and_text_stays_text(site, monkeypatch):
    team, staff = site.team("<script>'; DROP TABLE teams"), site.instructor()
    assert staff.client.post("/instructor/teams/1/delete").status_code == 403
    assert team.client.post("/api/v1/submissions", data=site.scoring(0.3)).status_code == 401
    monkeypatch.setitem(submissions.MAX_MB, "predictions", 1)
    assert team.send(bytes(2 * 2**20)).status_code == 413
    for page in (team.text("/"), team.text("/team"), staff.text("/instructor/teams/1")):
        assert (
            "&lt;script&gt;" in page
            and "<script" not in page
            and "//" not in page.replace("http://localhost", "")
        )


def test_hand_ins_and_reports_are_checked_stored_and_closed(site, tmp_path):
    team = site.team()
    assert "not really a .zip" in team.upload("hand_in", "a.zip", zipped({"a": "b"})[:-9])
    assert "must be a .pdf" in team.upload("report", "a.docx", b"x")
    team.upload("hand_in", "a.py", f"open({str(tmp_path / 'ran')!r}, 'w')".encode())
    site.at("26 00:00")
    assert "closed on 25 March" in team.upload("hand_in", "b.py", program().encode())
    assert "is stored" in team.upload("report", "a.pdf", pdf("1.7"))
    assert "Not every hand-in has been graded" in site.instructor().post("/instructor/publish").text
    assert count(site, "HandedIn") == 2 and not (tmp_path / "ran").exists()


def test_the_instructor_fixes_a_team_and_each_change_is_logged(site):
    site.team()
    staff = site.instructor()
    marks = {f"mark-{part}": "4,5" for part in site.course.rules().rubric}
    changes = {"rename": {"name": "=Engines"}, "remove_member": {"email": "b@x.edu"}}
    changes |= {
        "add_member": {"name": "=Zed", "email": "z@x.edu"},
        "award": {"text": "Persistence"},
        "mark": marks,
    }
    for action, form in changes.items():
        staff.post(f"/instructor/teams/1/{action}", **form)
    assert "from 0 to 5" in staff.post("/instructor/teams/1/mark", **{"mark-summary": "9"}).text
    log = staff.text("/instructor")
    assert all(one in log for one in ("renamed from Ada", "left their", "summary 4.5", "Persist"))
    book = staff.text("/instructor/gradebook.csv")
    assert "'=Zed,,,z@x.edu,,5,40.5" in book and column(book, "Report") == "40.5 40.5 -"
    assert "report has marks, so it is kept" in staff.post("/instructor/teams/1/delete").text
    staff.post("/instructor/teams/1/mark")
    staff.post("/instructor/teams/1/delete")
    assert not current_records(site.course).live_teams() and not column(staff.text(BOOK), "Report")


def test_a_slip_in_course_toml_does_not_take_the_site_down(site):
    setting(site, "refresh_hours = 6", "refresh_hours = six")
    assert "Next refresh" in site.visitor().text("/")
    assert "earlier settings are still in use" in site.instructor().text("/instructor")


def test_a_full_database_acknowledges_nothing(site, monkeypatch):
    team, writing = site.team(), store.Ledger.writing

    @contextmanager
    def fails_to_commit(*arguments):
        with writing(*arguments) as db:
            yield db
            raise sqlite3.OperationalError("database or disk is full")

    with monkeypatch.context() as patch:
        patch.setattr(store.Ledger, "writing", fails_to_commit)
        assert team.send(site.scoring(0.3)).status_code == 503
        assert "nothing was counted" in team.upload("hand_in", "a.py", b"x")
    assert count(site, "HandedIn") == 0 and not list(site.course.private.glob("incoming/*"))
    assert team.send(site.scoring(0.3)).json["quota_left"] == 7


def test_a_reader_that_is_held_up_is_the_servers_fault(site, monkeypatch, parsers_apart):
    monkeypatch.setattr("fingerflex_lib.grading.intake.parsing.SECONDS", 0.001)
    answer = site.team().send(site.scoring(0.3))
    assert answer.status_code == 503 and "nothing was counted" in answer.json["error"]


def test_migrations_keep_the_data_and_a_backup_opens_whole(site, cli, tmp_path, monkeypatch):
    team = site.team()
    team.send(site.scoring(0.3))
    team.upload("hand_in", "a.py", b"x")
    assert cli("course", "backup", site.course.folder, "copy").code == 0
    copy = type(site.course).open(tmp_path / "copy")
    assert current_records(copy).work == current_records(site.course).work
    assert b"x" in [path.read_bytes() for path in copy.private.glob("files/*")]

    scripts = {path.name: path.read_text() for path in store.MIGRATIONS.iterdir()}
    for name, text in (scripts | {"999_next.sql": "ALTER TABLE settings ADD motto TEXT"}).items():
        (tmp_path / name).write_text(text)
    with monkeypatch.context() as patch:
        patch.setattr(store, "MIGRATIONS", tmp_path)
        assert scores(copy) == [0.3]
    assert list(copy.private.glob("*.version-*.sqlite"))
    with pytest.raises(ff.InputError, match="newer Fingerflex"):
        current_records(copy)


def test_real_submissions_score_as_on_the_command_line(site, real):
    folder, team = real / "submissions", site.team()
    site.app.extensions["site"].labels = ff.load(folder / "leaderboard_labels.mat")
    for name in ("column_cell", "row_cell_constant_ring"):
        team.upload("predictions", "a.mat", (folder / f"{name}.mat").read_bytes())
    assert scores(site.course) == [0.416297, 0.408715]
    assert "(1, 147500)" in team.upload(
        "predictions", "a.mat", (folder / "one_finger_only.mat").read_bytes()
    )


def test_late_work_is_taken_under_a_policy_until_the_item_is_closed(site, cli, sandboxed):
    setting(site, "share = 0.0", "share = 0.2")
    team = site.team()
    site.at("14 09:00")
    team.send(site.scoring(0.35))
    site.at("27 09:00")
    assert "16 of 20" in team.text("/team")
    assert "2 days late, which costs 6 of 15" in team.upload(
        "hand_in", "make_predictions.py", program().encode()
    )
    assert "1 late" in cli("course", "grade", site.course.folder).out
    assert column(site.instructor().text(BOOK), "Hand-in") == "9 9"
    cli("course", "close", site.course.folder, "hand_in")
    assert "closed on 25 March" in team.upload("hand_in", "b.py", program().encode())


def test_the_commands_decisions_hold_on_the_running_site(site, cli):
    roster = "name,email\nA,a@x.edu\nB,b@x.edu\nC,c@x.edu\n"
    (site.course.folder / "roster.csv").write_text(roster)
    team, alone = site.team(), site.student("c")
    assert cli("course", "team", site.course.folder, "Solo", "C").code == 0
    assert "You are in Solo already" in alone.post("/register", team="Other").text
    cli("course", "extend", site.course.folder, "A", "hand_in", "day 30", "--reason", "ill")
    site.at("27 09:00")
    assert "is stored" in team.upload("hand_in", "a.py", program().encode())
    assert "closed on 25 March" in alone.upload("hand_in", "a.py", program().encode())
    assert "still open for A" in site.instructor().post("/instructor/publish").text


def test_predictions_are_kept_and_can_be_scored_again(site, cli, short_subjects, sandboxed):
    site.team().send(site.scoring(0.35))
    flipped = [replace(one, test_glove=-one.test_glove) for one in short_subjects]
    save_course_files(site.course.private, flipped)
    assert "r = -0.3500" in cli("course", "grade", site.course.folder, "--all", "--again").out
    assert scores(site.course) == [-0.35]


def test_a_note_on_predictions_stays_on_the_teams_page_and_with_the_mark(site, short_subjects):
    team, said = site.team(), "fit them far better as little, ring, middle, index, thumb"
    reply = team.send(mat_bytes([one.test_glove[:, ::-1] for one in short_subjects]))
    assert said in reply.json["notes"][0] and said in team.text("/team")
    site.at("14 09:00")
    site.instructor().post("/instructor/class/release", item="checkpoint_1")
    assert team.text("/marks").count(said) == 1


def test_a_void_is_explained_while_its_score_would_still_wait(site):
    team, staff = site.team(), site.instructor()
    staff.post("/instructor/class/release", item="checkpoint_1")
    team.send(site.scoring(0.777))
    staff.post("/instructor/hand-ins/1/void", void=1, reason="another team's file")
    page = team.text("/marks")
    assert "Hand-in 1 was voided" in page and "0.777" not in page
