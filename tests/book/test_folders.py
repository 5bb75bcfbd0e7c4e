"""Where a book may be written, and what the command says when it cannot make one."""

import json
import shutil

import pytest

from fingerflex_lib.book import editions, making
from fingerflex_lib.book.rendering import mathml
from fingerflex_lib.errors import InputError
from tests.book.samples import LESSON, needs_the_extra, write_book, write_checkout
from tests.helpers import edit, write_files


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != editions.LABEL)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture
def checkout(tmp_path):
    return write_checkout(tmp_path)


def test_a_new_book_replaces_the_old_one_and_nothing_else(tmp_path):
    write_book(tmp_path, {"index.html": "old", "notes/deep/01.html": "answers"}, answers=True)
    write_files(tmp_path, own := {".git/HEAD": "main", "CNAME": "example.org"})
    write_book(tmp_path, {"index.html": "new"})
    assert contents(tmp_path) == own | {"index.html": "new"}
    assert not (tmp_path / "notes").exists()
    with pytest.raises(InputError, match="CNAME is not part of the earlier book"):
        write_book(tmp_path, {"index.html": "newer", "CNAME": ""})
    assert contents(tmp_path) == own | {"index.html": "new"}


def test_a_label_cannot_have_a_file_outside_its_folder_deleted(tmp_path):
    book = write_book(write_files(tmp_path, {"thesis.txt": "mine"}) / "book")
    label = {"has_answers": False, "files": ["index.html", "../thesis.txt"]}
    write_files(book, {editions.LABEL: json.dumps(label)})
    write_book(book)
    assert (tmp_path / "thesis.txt").exists()


def test_an_interrupted_copy_is_not_served_and_can_be_redone(tmp_path, monkeypatch):
    def stop_after_copying(*arguments, copy=shutil.copytree, **options):
        copy(*arguments, **options)
        raise KeyboardInterrupt

    write_book(tmp_path)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(shutil, "copytree", stop_after_copying)
        write_book(tmp_path, {"notes.html": "answers"}, answers=True)
    with pytest.raises(InputError, match="unfinished"):
        editions.class_edition(tmp_path)
    assert contents(write_book(tmp_path)) == {"index.html": "A book"}


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"out/index.html": "mine"}, "is not an earlier book"),
        ({"out": "mine"}, "is a file"),
        ({f"out/{editions.LABEL}": '{"format": 2}'}, "later Fingerflex"),
        ({"solutions/01_waves.ipynb": "{"}, "is not a notebook"),
        ({"docs/guide.md": "# Guía".encode("latin-1")}, "guide.md is not UTF-8"),
    ],
)
@needs_the_extra
def test_bad_input_is_named_and_left_alone(checkout, cli, files, words):
    write_files(checkout, files)
    before = {path: path.read_bytes() for path in checkout.rglob("*") if path.is_file()}
    done = cli("lessons", "book", "out")
    assert done.code == 1 and words in done.err
    assert {path: path.read_bytes() for path in checkout.rglob("*") if path.is_file()} == before


@needs_the_extra
def test_what_is_missing_is_named(checkout, cli, monkeypatch):
    assert "kit's checkout" in cli("lessons", "book", "out", "--root", "docs").err
    (checkout / "solutions/diagrams/wave.png").unlink()
    assert "wave.png is missing" in cli("lessons", "book", "out").err
    (checkout / "solutions/01_waves.ipynb").unlink()
    assert "lessons build --execute" in cli("lessons", "book", "out").err
    monkeypatch.setattr(making, "NEEDED", ("not_installed",))
    assert 'pip install ".[book]"' in cli("lessons", "book", "out").err
    assert not (checkout / "out").exists()


@needs_the_extra
def test_an_answer_whose_end_cannot_be_found_stops_a_class_edition(checkout, cli):
    edit(checkout / "solutions/01_waves.ipynb", "# END SOLUTION", "# THE END")
    assert "do not pair up" in cli("lessons", "book", "out", "--for-class").err
    write_checkout(checkout, LESSON.replace("</details>", ""))
    assert "cannot be taken out" in cli("lessons", "book", "out", "--for-class").err


@pytest.mark.parametrize("latex", [r"\unheardof x", r"\left( x", "x^"])
@needs_the_extra
def test_an_equation_that_cannot_be_drawn_is_an_error(latex):
    with pytest.raises(InputError, match="equation"):
        mathml(latex, display=True)
