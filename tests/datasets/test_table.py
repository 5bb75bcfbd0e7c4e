import numpy as np
import pytest
from numpy.testing import assert_array_equal

import fingerflex_lib as ff

HEAD = "time,T3,ch 2,thumb,index,middle,ring,little"
ROWS = [f"{i / 500:g},{1200.5 + i},-{i},0.25,{i},2,3,4" for i in range(12)]
PLAIN = "\n".join([HEAD, *ROWS]) + "\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")
FORMS = {
    "plain": PLAIN.encode(),
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "Excel's Unicode text": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 unmarked": PLAIN.encode("utf-16-be"),
    "code page": PLAIN.replace("ch 2", "ch 2 (µV)").encode("cp1252"),
    "old Mac": PLAIN.replace("\n", "\r").encode(),
    "decimal commas": GERMAN.encode(),
    "thousands": GERMAN.replace(";12", ";1.2").encode(),
    "quoted decimal commas": "\n".join(
        ",".join(f'"{field}"' for field in line.split(";")) for line in GERMAN.splitlines()
    ).encode(),
    "declared separator": f"sep=;\n{GERMAN}".encode(),
    "title and empty rows": f"Session 4,,,,,,,\n\n{PLAIN},,,,,,,\n\n".encode(),
    "units row": PLAIN.replace("little\n", "little\ns,uV,uV,z,z,z,z,z\n").encode(),
    "capitals and spaces": PLAIN.upper().replace(",", " , ").encode(),
    "trailing separator": PLAIN.replace("\n", ",\n").encode(),
    "true minus": PLAIN.replace("-", "\N{MINUS SIGN}").encode(),
    "row numbers": "\n".join(["," + HEAD, *(f"{i},{r}" for i, r in enumerate(ROWS))]).encode(),
    "numpy's header": f"# {PLAIN}".encode(),
    "an empty last column": PLAIN.replace("little", "little,marker").encode(),
    "remarks": "\n".join([HEAD + ",who", *(f"{r},Ada" for r in ROWS)]).encode(),
    "a column of notes": "\n".join([HEAD + ",cue", *(f"{r},thumb" for r in ROWS)]).encode(),
}


@pytest.mark.filterwarnings("ignore:a. left out (marker|cue|who)")
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_recording(tmp_path, form):
    (tmp_path / "a.csv").write_bytes(FORMS[form])
    (subject,) = ff.load(tmp_path)
    assert_array_equal(subject.train_ecog, [[1200.5 + i, -i] for i in range(12)])
    assert_array_equal(subject.train_glove, [[0.25, i, 2, 3, 4] for i in range(12)])
    assert subject.fs == 500


def test_fingers_are_taken_by_name(tmp_path):
    (tmp_path / "a.csv").write_text("Pinky,ring,middle,index,thumb,c\n" + "5,4,3,2,1,9\n" * 6)
    assert_array_equal(ff.load(tmp_path, fs=100)[0].train_glove[0], [1, 2, 3, 4, 5])


@pytest.mark.parametrize("header", ["", "0,1,2,3,4", "a,b,c,d,e"])
def test_one_file_a_signal(tmp_path, rng, header):
    arrays = {part: rng.normal(size=(9, 5)) for part in ("train_ecog", "train_glove", "test_ecog")}
    for part, array in arrays.items():
        np.savetxt(tmp_path / f"sub2_{part}.csv", array, delimiter=",", header=header, comments="")
    (subject,) = ff.load(tmp_path, fs=250)
    assert subject.number == 2
    for part, array in arrays.items():
        assert_array_equal(subject.parts[part], array)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN.replace("1203.5", "#N/A"), "'#N/A' on line 5, column 2"),
        (PLAIN.replace("1200.5", "oops"), "'oops' on line 2, column 2"),
        (PLAIN.replace("1203.5", ""), "nothing on line 5, column 2"),
        (PLAIN.replace("1203.5", "NaN"), "NaN .* row 4"),
        (PLAIN.replace("0.006,", "#N/A,"), "'#N/A' on line 5, column 1"),
        (PLAIN.replace("0.006,", "NaN,"), "no time in row 4"),
        (PLAIN + "Total,1\n", "'Total' on line 14"),
        (PLAIN + "0.024,1\n", "nothing on line 14, column 4"),
        (PLAIN + "0.024" + ",1" * 8, "9 values on line 14"),
        (PLAIN.replace("ring", "rink"), "no column for the ring finger, but has 'rink'"),
        (PLAIN.replace(ROWS[5] + "\n", ""), "uneven steps"),
        (PLAIN.replace(".", ","), "decimal commas"),
        (GERMAN.replace("1203,5", "1203.5"), "'1203.5' on line 5"),
        ("c;thumb;index;middle;ring;little\n" + "1,234;1;2;3;4;5\n" * 6, "thousands separator"),
        ("\n".join([HEAD, *(f"{i},1,1,1,1,1,1,1" for i in range(9))]), "time_ms"),
        ("time,x,y\n0,1\n0.001,2\n0.002,1\n", "names 3 columns .* have 2"),
        ("\n".join([HEAD, *(f"{i / 500},{i % 7},{i % 5},,,,," for i in range(99))]), "nothing on"),
        ("A1,A2,A3\n" + "1,5,6,7\n" * 6, "names 3 columns .* have 4"),
        (HEAD, "no rows of numbers"),
    ],
)
def test_doubtful_tables_are_refused_with_the_place(tmp_path, text, message):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(ff.InputError, match=message):
        ff.load(tmp_path / "a.csv")
