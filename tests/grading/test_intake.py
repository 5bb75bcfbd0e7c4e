"""Rosters, times and downloads, as Canvas, Gradescope and spreadsheets write them."""

import csv
import json
from datetime import UTC, date, datetime
from pathlib import Path

import openpyxl
import pytest

import fingerflex_lib as ff
from fingerflex_lib.errors import collected_notes
from fingerflex_lib.grading.course.dates import is_day_first, read_time
from fingerflex_lib.grading.course.roster import RosterRow, read_roster
from fingerflex_lib.grading.intake.canvas import original_names
from fingerflex_lib.grading.intake.finding import find_hand_ins
from fingerflex_lib.grading.intake.forms import Form
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.directory import Directory
from tests.grading.terms import ADA, BO, CY, Term
from tests.helpers import (
    column,
    mat_bytes,
    notebook,
    predictions_scoring,
    program,
    write_files,
    zipped,
)

UUID = "0f8fad5b-d9cb-469f-a165-70867728950e"
ROSTERS = {
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Final Score\n,,,,,Manual Posting,\n"
    '  Points Possible,,,,,5.00,(read only)\n"Kay, Jo",71,9001,JO@u.edu,Lab A,4.00,80\n'
    '"Student, Test",99,,1f2e,Lab A,,0\n': (
        RosterRow("Kay, Jo", "jo@u.edu", "71", "JO@u.edu", None, "9001", "Lab A"),
        "Quiz (7), Final Score",
    ),
    "name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id\n"
    '"Kay, Jo",71,9001,jkay,Lab A,Owls,3\n': (
        RosterRow("Kay, Jo", "", "71", "jkay", "Owls", "9001", "Lab A"),
        "canvas_group_id",
    ),
    "First Name,Last Name,SID,Email,Section,\nJo,Kay,9001,jo@u.edu,1,late add\n": (
        RosterRow("Jo Kay", "jo@u.edu", "", "", None, "9001", "1"),
        "column 6",
    ),
}


def workbook(path, rows):
    book = openpyxl.Workbook()
    sheet = book.create_sheet()
    for row in rows:
        sheet.append([int(c) if str(c).isdigit() else c or None for c in row])
    book.save(path)
    return path


@pytest.mark.parametrize("text", ROSTERS)
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_rosters_are_read_and_unknown_columns_are_reported(tmp_path, text, suffix):
    (path := tmp_path / f"roster{suffix}").write_text(text)
    if suffix == ".xlsx":
        workbook(path, csv.reader(text.splitlines()))
    with collected_notes() as notes:
        assert read_roster(path) == [ROSTERS[text][0]]
    assert notes == [f"{path.name} has columns that are not used: {ROSTERS[text][1]}."]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,a@u.edu,1\nB,b@u.edu,1", "line 3: 1 is listed twice"),
        ("A,a@u.edu,8.00123E+11", "a spreadsheet has rounded the ID"),
        ("A,,", "line 2: a name and an e-mail"),
        ("A,a.u.edu,1", "line 2: a name and an e-mail"),
    ],
)
def test_a_doubtful_roster_is_refused(tmp_path, rows, message):
    write_files(tmp_path, {"roster.csv": f"name,email,id\n{rows}"})
    with pytest.raises(ff.InputError, match=message):
        read_roster(tmp_path / "roster.csv")


def test_workbooks_in_a_course(course, cli):
    workbook(course.folder / "roster.xlsx", [["name", "email", "team"], ["A", "a@u.edu", "T"]])
    parts = list(course.rules().rubric)
    workbook(course.folder / "rubric.xlsx", [["team", *parts], ["T", 4.5, *[1] * 8]])
    assert cli("course", "export", course.folder).code == 0
    assert column(course.results / "gradebook.csv", "Report") == "12.5"
    write_files(course.folder, {"roster.csv": "name,email\nB,b@u.edu"})
    assert "Keep only the one" in cli("course", "export", course.folder).err


@pytest.mark.parametrize(
    "text",
    [
        "2030-03-14 17:30",
        "2030/03/14 17:30:00",
        "3/14/2030 5:30 PM",
        "3/14/30 17:30",
        "14/03/2030 17:30",
        "14.03.2030 17:30",
        "14-Mar-30 17:30",
        "Thursday, March 14, 2030 at 5:30pm",
        "Mar 14, 2030 17:30 EDT",
        "2030-03-14T21:30:00Z",
        "2030/03/14 4:30:00 PM GMT-5",
        "2030-03-15 03:00 UTC+5:30",
        "2030-03-14 14:30 PDT-7",
        "Thu Mar 14 2030 17:30:00 GMT-0400",
        "2030-03-14 14:30:00.000000000 -07:00",
        "47556,729166667",
        "day 13 17:30",
    ],
)
def test_times_as_spreadsheets_write_them(text):
    rules = Term(time_zone="America/New_York").records.rules
    assert read_time(text, rules) == datetime(2030, 3, 14, 21, 30, tzinfo=UTC)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3/4/2030 9:00", "ambiguous: it may be 4 March or 3 April"),
        ("Mar 14 17:30", "lacks its day, month or year"),
        ("17:30", "lacks its day"),
        ("Mar 14, 2030 17:30 IST", "may mean several times"),
        ("########", "not a time like"),
        ("30-03-14 17:30", "would be in 2014"),
    ],
)
def test_a_doubtful_time_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        read_time(text, Term().records.rules)


def test_times_when_the_clocks_change():
    rules = Term(time_zone="America/New_York").records.rules
    hours = [read_time(f"2030-11-03 01:30 {z}", rules).astimezone(UTC).hour for z in ("EDT", "EST")]
    assert hours == [5, 6]
    for text in ("2030-11-03 01:30", "2030-03-10 02:30", "2030-07-01 12:00 EST"):
        with pytest.raises(ValueError, match=r"may mean several times.*Give its offset"):
            read_time(text, rules)


@pytest.mark.parametrize(
    "sheet",
    [
        "Name,Date,Time\na,2030-03-14,17:30",
        "Time;Name;Date\n5:30 PM;a;14.03.2030",
        "name,date,time\na,day 13,17:30",
        "name,date,timestamp\na,2030-03-14,2030-03-14 17:30",
        "name,Time (UTC)\na,2030-03-14 21:30",
        "name,Time (UTC)\na,2030-03-14 16:30-05:00",
        "name,time,time zone\na,2030-03-14 4:30 PM,GMT-5",
    ],
)
def test_a_time_in_several_columns(tmp_path, sheet):
    write_files(tmp_path, {"a.py": "", "Times.CSV": sheet})
    (found,) = find_hand_ins(tmp_path, Term(time_zone="America/New_York").records.rules)
    assert found.time == datetime(2030, 3, 14, 21, 30, tzinfo=UTC).timestamp()


def test_a_reading_from_before_the_course_is_not_meant():
    rules = Term().records.rules
    assert read_time("3/2/2030", rules) == read_time("2/3/2030", rules) == rules.moment("day 1")


def test_one_date_in_a_column_tells_the_order_of_all(tmp_path):
    rules = Term().records.rules
    assert is_day_first(["13/1/30", "1/13/30"]) is None
    files = {"a.py": "", "lee_51_600_b.py": "", "c.py": ""}
    write_files(tmp_path, files | {"times.csv": "Team;Date\na;4/3/2030\n51;13/3/2030 08:00\nc;"})
    wanted = [rules.moment(text).timestamp() for text in ("day 3 23:59", "day 12 08:00")]
    with pytest.warns(ff.FingerflexWarning, match="no time for c"):
        assert [one.time for one in find_hand_ins(tmp_path, rules) if one.time] == wanted
    (tmp_path / "times.csv").unlink()
    rows = [["a", date(2030, 3, 4)], ["Lee", datetime(2030, 3, 13, 8)], ["c", "day 1"]]
    workbook(tmp_path / "times.xlsx", [["name", "time"], *rows])
    assert [one.time for one in find_hand_ins(tmp_path, rules)][::2] == wanted


@pytest.mark.parametrize(
    ("sent", "original"),
    [
        ("checkpoint_1-1.mat", "checkpoint_1.mat"),
        (f"run-{UUID}.py model-7.pkl.gz", "run.py model.pkl.gz"),
        ("v1.2-3.npz README-2", "v1.2.npz README"),
        ("model-1.npz model-2.npz run-1.py", "model-1.npz model-2.npz run.py"),
        (f"model-1-1.npz model-2-{UUID}.npz model-3.npz", "model-1.npz model-2.npz model-3.npz"),
        ("model.npz model-1.npz", "model.npz model-1.npz"),
        ("fit-2030.npz gain-05.npz", "fit-2030.npz gain-05.npz"),
    ],
)
def test_canvas_renaming_is_undone_and_a_students_numbers_are_kept(sent, original):
    assert " ".join(original_names(sent.split()).values()) == original


def test_a_canvas_download_of_second_tries(course, cli, short_subjects, sandboxed):
    names = ["Kay, Jo", "Li Na", "Ana de la Cruz", "Sam"]
    rows = "".join(f'"{name}",{n}@u.edu,{n}\n' for n, name in enumerate(names, 701))
    write_files(course.folder, {"roster.csv": f"name,email,id\n{rows}".replace("u,703", "u,")})
    files = {
        "kayjo_701_9001_checkpoint_1-1.mat": mat_bytes(predictions_scoring(0.35, short_subjects)),
        f"anon_702_9002_make_predictions-{UUID}.py": program("open('model.pkl.gz')"),
        "anon_702_9003_model-1.pkl.gz": "",
        "delacruzana_703_9004_make_predictions-2.py": program("open('w-1.npy'), open('x-2.npy')"),
        **{
            f"delacruzana_703_900{n}_{name}.npy": "" for n, name in enumerate(["w-1", "x-1", "x-2"])
        },
        "LATE_anon_Kx7Pq_9009_make_predictions.py": program(),
        "sam_999_9010_make_predictions.py": program(),
    }
    Path("canvas.zip").write_bytes(zipped(files))
    report = json.loads(cli("course", "grade", course.folder, "canvas.zip", "--json").out)
    assert [one["status"] for one in report["results"]] == ["late", "ok", "ok", "ok", "ok"]
    assert [one["name"] for one in report["waiting"]] == ["anon_Kx7Pq", "sam"]
    book = course.results / "gradebook.csv"
    assert (column(book, "Checkpoint 1"), column(book, "Hand-in")) == ("- 20 - -", "15 - 15 -")


EXPORT = """---
submission_11:
  :submitters:
  - :name: !binary |-
      Wm/Dqw==
    :sid: '0042'
    :email: other@u.edu
  - :name: Bo
    :sid:
    :email: BO@u.edu
  :created_at: 2030-03-26 03:59:30.123456000 Z
  :score: 0.0
...
submission_12:
  :submitters:
  - :name: Cy
    :email: cy@u.edu
  :created_at: !ruby/object:ActiveSupport::TimeWithZone
    utc: 2030-03-26 04:00:00.000000000 Z
    zone: !ruby/object:ActiveSupport::TimeZone
      name: America/Los_Angeles
  :score: 20.0
"""


def test_gradescopes_export_with_its_submitters_and_times(course, cli, sandboxed):
    roster = "name,email,sid\nBo,bo@u.edu,\nCy,cy@u.edu,\nZoe,zoe@u.edu,0042\n"
    write_files(course.folder, {"roster.csv": roster})
    files = {f"submission_{n}/make_predictions.py": program() for n in (11, 12)}
    files["submission_metadata.yml"] = EXPORT
    Path("a.zip").write_bytes(zipped({f"assignment_5_export/{k}": v for k, v in files.items()}))
    assert "Zoë & Bo" in cli("course", "grade", course.folder, "a.zip").out
    book = course.results / "gradebook.csv"
    assert (column(book, "Hand-in"), column(book, "Checkpoint 1")) == ("15 0 15", "- - -")
    write_files(Path("cut"), files | {"submission_metadata.yml": EXPORT.replace(":created", ":c")})
    assert "':created_at' is missing" in cli("course", "grade", course.folder, "cut").err


def test_a_name_that_could_mean_two_matches_nobody():
    term = Term()
    term.add(events.Enrolled("p6", "listed", "Ada", "ada2@x.edu"), events.TeamRenamed("t2", "Bo"))
    term.add(events.TeamFormed("t3", "Ed"), events.Joined("p5", "t3", 0))
    for name, more in (("Ada", {}), ("Bo", {}), ("Ed", {}), ("ada", {"canvas_id": "101"})):
        term.program(name, **more)
    term.send("x", {}, submitters=[{"email": "ada@x.edu"}, {"email": "cy@x.edu"}])
    term.program("beta", canvas_id="101")
    credited = [[], [], ["p5"], [ADA, BO], [], [CY, "p4"]]
    assert [work.students for work in term.records.work.values()] == credited
    with pytest.raises(ff.InputError, match=r"id:p1 for Ada \(ada@x.edu\), id:p6"):
        Directory(term.records).owner("ada")
    assert Directory(term.records).owner("id:p6") == "p6"


@pytest.mark.parametrize(
    ("name", "source", "is_empty"),
    [
        ("a.py", "", True),
        ("a.py", "to do: write this", True),
        ("a.py", "import numpy\ndef make_predictions(e):\n    'Soon.'\n    pass", True),
        ("a.py", "def make_predictions(e):\n    print('hi')\n    raise NotImplementedError", True),
        ("a.py", "from decoder import make_predictions", False),
        ("a.py", "def make_prediction(e):\n    return [x[:, :5] for x in e]", False),
        ("a.py", "def make_predictions(e)\n    return e", False),
        ("a.m", "function p = make_predictions(e)\n% todo\nend", True),
        ("a.m", "function p = make_predictions(e) p = e; end", False),
        ("a.ipynb", notebook("!pip install x", "# read truetest_data.mat"), True),
        ("a.ipynb", notebook("", "load('truetest_data.mat')"), False),
    ],
)
def test_a_placeholder_is_told_from_a_broken_program(tmp_path, name, source, is_empty):
    kind = {"a.py": "python", "a.m": "octave", "a.ipynb": "notebook"}[name]
    assert Form(kind, (write_files(tmp_path, {name: source}) / name,)).is_placeholder == is_empty
