"""Files as users have stored them must open in every later release. Never regenerate these.

They were made from `signals()` below, which is arithmetic and no recording. For a new version of
a format, add a folder beside the old one.
"""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import fingerflex_lib as ff
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.execution.packages import GraderFacts
from fingerflex_lib.grading.ledger.opening import current_records, open_ledger
from fingerflex_lib.grading.marks.points import compute_marks
from fingerflex_lib.grading.reports.feedback import write_results
from fingerflex_lib.leaderboard import credentials
from fingerflex_lib.leaderboard.credentials import hashed, staff_with
from fingerflex_lib.teaching import catalogue
from tests.helpers import column

STORED = Path(__file__).with_name("stored") / "version_1"


def signals():
    time = np.arange(1500)[:, np.newaxis]
    return np.sin(time**2 * [1e-3, 3e-3]) * 100, np.sin(time / [90, 110, 130, 150, 170])


def subject():
    ecog, glove = signals()
    return ff.Subject(
        "Subject 1", 1000, True, ecog, glove, ecog[:300], glove[:300], ecog[300:600], glove[300:600]
    )


@pytest.mark.parametrize("name", ["baseline", "ridge", "reference", "causal", "convnet", "best"])
def test_models(name):
    predicted = ff.load_model(STORED / f"{name}.npz").predict(signals()[0])
    assert_allclose(predicted[::50], np.load(STORED / "predictions.npz")[name], atol=1e-3)


def test_a_course_with_its_results_and_its_site(tmp_path):
    course = Course.open(shutil.copytree(STORED / "course", tmp_path / "course"))
    with closing(sqlite3.connect(course.private / "leaderboard.sqlite")) as connection:
        connection.executescript((STORED / "leaderboard.sql").read_text(encoding="utf-8"))
    with pytest.warns(ff.FingerflexWarning, match="now has a ledger"):
        (standing,) = write_results(course, current_records(course))
    assert (standing.team, standing.rank, standing.awards) == ("Équipe", 1, ["Persistence"])
    assert list(standing.points.values()) == [5, 20, 15, 15, 9]


def course_with(ledger, folder):
    shutil.copytree(STORED.with_name("version_2") / "course", folder)
    shutil.copy(STORED / "course/private/truetest_labels.mat", folder / "private")
    with closing(sqlite3.connect(folder / "private/ledger.sqlite")) as connection:
        connection.executescript((STORED.parent / ledger).read_text(encoding="utf-8"))
        with pytest.raises(sqlite3.IntegrityError, match="only appended to"):
            connection.execute("DELETE FROM events")
    return folder


def test_a_ledger_with_releases_withdrawals_lessons_and_assistants(tmp_path):
    course = Course.open(course_with("ledger_2/ledger.sql", tmp_path / "course"))
    records = current_records(course)
    work = records.work[max(records.work)]
    assert records.released == {"report"} and records.students["p2"].status == "dropped"
    assert (work.arrival.box, work.credited, work.judgement.doubts) == ("lessons", ["p1"], ["Why"])
    assert staff_with(open_ledger(course), hashed("sample")) == "Sam"


def test_a_ledger_whose_marks_name_their_reports(tmp_path, cli):
    folder = course_with("ledger_3/ledger.sql", tmp_path / "course")
    records = open_ledger(course := Course.open(folder)).records(course.rules())
    failed = records.work[9].judgement
    assert (failed.judged_by, failed.answers) == ({"the grader": "0"}, {"to_samples 0": 30})
    assert records.students["p3"].is_unlisted and records.work[4].keeps_points
    said = cli("course", "why", folder, "a@example.edu").out
    assert "Report: 18 of 60" in said and "Comment: Better." in said and "Hand-in: blank" in said
    assert "18 -> 9" in cli("course", "void", folder, 8, "--reason", "a draft").out


def test_a_ledger_with_links_sessions_rehearsals_and_an_undone_move(tmp_path):
    course = Course.open(course_with("ledger_4/ledger.sql", tmp_path / "course"))
    records = (ledger := open_ledger(course)).records(course.rules())
    assert records.work[9].rehearsal.notes == ["A note"] and records.students["p1"].team == "t1"
    assert list(records.students["p7"].invited_at) == ["t1"]
    assert credentials.whose_link(ledger, "3yfan-k7p5w-qjfhj-wy6xc", records.now) == "p1"
    assert credentials.student_of_session(ledger, records, "session", records.now).id == "p7"


def test_a_course_with_its_own_lesson_and_marked_answers(tmp_path):
    folder, sample = (
        course_with("course_3/ledger.sql", tmp_path / "course"),
        STORED.with_name("course_3"),
    )
    shutil.copy(sample / "course.toml", folder)
    shutil.copy(sample / "catalogue.json", folder / "private")
    course = Course.open(folder)
    marks = compute_marks(open_ledger(course).records(course.rules())).values()
    assert [one["lesson_20"].cell for one in marks] == ["5", "5", "5", "5", "0"]
    assert [one["lesson_20_questions"].cell for one in marks] == ["2.5", "1", "1", "0", "2"]


def test_a_students_copy_of_a_secret_exercise():
    record = catalogue.read_record(STORED.with_name("course_3") / "20_mobility.json")
    exercise = catalogue.run_declarations(record, {})["mobility"]
    ((x,),) = exercise.cases(np.random.default_rng(0))
    assert exercise.accepts(np.diff(x.T).std(1) / x.std(0), (x,))
    assert not exercise.accepts(x.std(0), (x,))


def test_a_course_with_a_ledger_of_every_kind_of_event(tmp_path, cli):
    folder = course_with("version_2/ledger.sql", tmp_path / "course")
    assert cli("course", "export", folder).code == 0
    items = ("Registration", "Checkpoint 1", "Checkpoint 2", "Hand-in", "Report")
    assert [column(folder / "results/gradebook.csv", item) for item in items] == [
        "5 5 - 5",
        "20 20 16 0",
        "15 15 5 -",
        "15 7.5 - 15",
        "9 9 EX -",
    ]
    assert (
        "Hand-in is 15. Hand-in 4 is a program that failed" in cli("course", "status", folder).out
    )
    assert "Deux: renamed from Two" in cli("course", "log", folder).out


def test_a_bundles_description_of_its_grader():
    facts = GraderFacts.read(STORED)
    assert (facts.limits.memory_mb, facts.packages) == (900, {"scikit-learn": "1.6.1"})


def test_a_local_board():
    assert "1. first" in repr(ff.LocalBoard(STORED / "my_board.json", [subject()], rivals=[]))
