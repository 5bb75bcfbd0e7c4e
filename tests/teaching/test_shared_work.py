"""my_work.py between kernels, editors and teammates, and the way back through the history."""

import random
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import edit
from tests.teaching.conftest import SET_UP

WORK = Path("my_work.py")
# Each takes a value for K, which they all use, and a word by which this version is known.
ANSWERS = {
    "to_samples": "K = {0}\ndef to_samples(s, fs, tell=False):\n"
    "    return '{1}' if tell else round(s * fs * K / {0})\n",
    "count_windows": "K = {0}\ndef count_windows(n, a, b=1, tell=False):\n"
    "    return '{1}' if tell else max(0, (n - a) // b + K // {0})\n",
    "channel_ranges": "K = {0}\ndef channel_ranges(x, _=0, tell=False):\n"
    "    return np.array(['{1}']) if tell else np.ptp(x * (K / {0}), axis=0)\n",
}


def solve(cell, name, word, k=1, replace=False):
    return cell(f"{ANSWERS[name].format(k, word)}check({name}, replace={replace})")


def in_use(path=WORK):
    """The word of each function, as plain Python finds it."""
    module = runpy.run_path(str(path))
    own = {name: one() for name, one in module.items() if name.startswith("mine")}
    return own | {n: "".join(module[n](1, 1, tell=True)) for n in ANSWERS if n in module}


def in_history():
    return "".join(path.read_text() for path in Path("history").rglob("*.py"))


def teammate(cell, folder, *answers, own=""):
    """Let someone else work in a folder of their own, and return their file."""
    with pytest.MonkeyPatch.context() as patch:
        Path(folder).mkdir()
        patch.chdir(folder)
        cell.restart()
        for answer in answers:
            solve(cell, *answer)
        WORK.write_text(WORK.read_text() + own)
    cell.restart()
    return Path(folder, WORK)


def test_a_tab_that_was_left_open_loses_nothing(cell):
    solve(cell, "to_samples", "first")
    solve(cell, "channel_ranges", "first")
    tab = WORK.read_text() + "\n\ndef mine(): return 'typed'\n"
    solve(cell, "count_windows", "new", k=2)
    solve(cell, "to_samples", "second", k=4)
    wanted = {"to_samples": "second", "count_windows": "new", "channel_ranges": "first"}
    for _ in range(2):
        WORK.write_text(tab)
        assert "are back: to_samples, count_windows" in cell("my_progress()")
        assert in_use() == wanted | {"mine": "typed"} and "older copy" not in cell("my_progress()")

    WORK.write_text(tab.replace("'first' if", "'edited' if"))
    copy = re.search(r"Your edit of to_samples .* (history\S+py)", cell("my_progress()"))[1]
    assert in_use()["to_samples"] == "edited" and in_use(copy)["to_samples"] == "second"


def test_a_stale_tab_does_not_drop_what_another_editor_added(cell):
    solve(cell, "to_samples", "first")
    WORK.write_text((tab := WORK.read_text()) + "\n\ndef mine(): return 'typed'\n")
    solve(cell, "count_windows", "new")
    WORK.write_text(tab)
    assert "are back: mine, count_windows" in cell("my_progress()") and in_use()["mine"] == "typed"


@pytest.mark.parametrize("is_older", [True, False])
def test_a_function_that_was_only_fetched_does_not_go_without_a_word(cell, is_older):
    solve(cell, "to_samples", "first")
    older = WORK.read_text()
    solve(cell, "count_windows", "new")
    WORK.write_text((tab := WORK.read_text()) + "\n\ndef mine(): return 'typed'\n")
    assert cell("print(from_my_work('mine')())") == "typed\n"
    WORK.write_text((older if is_older else tab) + "\n\ndef mine_too(): return 'other'\n")
    copy = re.search(r"(?s)no longer has mine\b.*(history\S+py)", cell("my_progress()"))[1]
    assert in_use(copy)["mine"] == "typed" and in_use()["mine_too"] == "other"
    assert "no longer has" not in cell("my_progress()")


@pytest.mark.parametrize("was_saved", [True, False])
def test_a_tab_from_before_the_first_check_loses_nothing(cell, was_saved):
    tab = "def mine(): return 'typed'\n"
    WORK.write_text(tab if was_saved else "")
    solve(cell, "to_samples", "new")
    WORK.write_text(tab)
    solve(cell, "count_windows", "new")
    assert in_use() == {"mine": "typed", "to_samples": "new", "count_windows": "new"}


def test_what_is_deleted_or_copied_back_on_purpose_stays_so(cell):
    solve(cell, "to_samples", "first")
    (copy,) = Path("history/my_work").glob("*.py")
    for word in ("second", "third"):
        solve(cell, "to_samples", word)
        shutil.copy(copy, WORK)
        assert "1 of 60" in cell("my_progress()") and in_use() == {"to_samples": "first"}
        assert word in in_history()
    WORK.unlink()
    solve(cell, "count_windows", "afresh")
    assert in_use() == {"count_windows": "afresh"}


@pytest.mark.slow
def test_kernels_that_pass_at_one_moment_all_keep_their_answers(tmp_path):
    kernels = []
    for name, answer in ANSWERS.items():
        rounds = (f"input()\n{answer.format(2, n)}check({name})\nprint('done')\n" for n in range(8))
        Path(f"{name}_kernel.py").write_text(f"{SET_UP}\n{''.join(rounds)}")
        pipes = dict.fromkeys(["stdin", "stdout"], subprocess.PIPE)
        command = [sys.executable, "-u", f"{name}_kernel.py"]
        kernels.append(subprocess.Popen(command, text=True, bufsize=1, **pipes))
    try:
        for number in range(8):
            for kernel in kernels:
                kernel.stdin.write("\n")
            for kernel in kernels:
                assert any(line == "done\n" for line in kernel.stdout)
            assert in_use() == dict.fromkeys(ANSWERS, str(number))
    finally:
        for kernel in kernels:
            kernel.communicate()


def test_merge_names_each_clash_and_loses_neither_side(cell, cli):
    own = "\n\nLABEL = 'theirs'\ndef mine(): return LABEL\ndef mine_too(): return mine()\n"
    file = teammate(cell, "ada", ("count_windows", "hers", 3), ("to_samples", "hers", 5), own=own)
    solve(cell, "to_samples", "ours", k=2)
    WORK.write_text(WORK.read_text() + "\n\ndef mine(): return 'ours'\n")
    before = file.read_bytes()

    said = cli("merge", ".", file).out
    assert "your own to_samples. Yours stays" in said and "the name K is taken" in said
    assert "theirs is now mine_2" in said and before.decode() in in_history()
    joined = {"mine": "ours", "mine_2": "theirs", "mine_too": "theirs", "count_windows": "hers"}
    assert in_use() == joined | {"to_samples": "ours"} and file.read_bytes() == before
    shown = cell('my_progress()\nfinished_work("count_windows", "to_samples")')
    assert "2 of 60" in shown and "edited" not in shown

    text = WORK.read_text()
    assert "my_work.py: nothing" in cli("merge", ".", file).out and WORK.read_text() == text
    assert "Theirs is in use" in cli("merge", ".", file, "--take", "to_samples").out
    assert in_use() == joined | {"to_samples": "hers"} and text in in_history()
    assert "Clash" not in cli("merge", ".", file).out


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("def f(:\n", "theirs.py has a SyntaxError on line 1"),
        ("import absent\nx = absent.y\n", "No module named 'absent'"),
        ('{"cells": []}', "defines nothing"),
        (None, "is not a file"),
    ],
)
def test_merge_refuses_a_file_that_would_break_yours(cell, cli, content, reason):
    solve(cell, "to_samples", "ours")
    text = WORK.read_text()
    if content:
        Path("theirs.py").write_text(content)
    done = cli("merge", ".", "theirs.py")
    assert done.code == 1 and reason in done.err and WORK.read_text() == text


class Term:
    """A student's steps. Each writes a new `word`, and says what should then be in use."""

    STEPS = ("check", "check", "edit", "add", "restart", "open_tab", "save_tab", "merge")

    def __init__(self, cell, cli, seed):
        self.cell, self.cli, self.random = cell, cli, random.Random(seed)
        self.written, self.wanted, self.edited, self.tab = [], {}, set(), None
        self.check("start")

    def check(self, word):
        name, replace = self.random.choice(list(ANSWERS)), self.random.random() < 0.5
        shown = solve(self.cell, name, word, self.random.choice([1, 2, 4]), replace)
        is_kept = replace or name not in self.edited
        assert ("Kept in" in shown) == is_kept
        if is_kept:
            self.edited.discard(name)
            self._wrote(name, word)

    def edit(self, word):
        name = self.random.choice(sorted(set(self.wanted) & set(ANSWERS)))
        edit(WORK, f"'{self.wanted[name]}'", f"'{word}'")
        self.edited.add(name)
        self._wrote(name, word)
        self.tab = None  # an editor saves over its own edits, and over nobody else's

    def add(self, word):
        WORK.write_text(f"{WORK.read_text()}\n\ndef mine_{word}(): return '{word}'\n")
        self._wrote(f"mine_{word}", word)
        self.tab = None

    def restart(self, word):
        self.cell.restart()

    def open_tab(self, word):
        self.tab = WORK.read_text(), {name: self.wanted[name] for name in self.edited}

    def save_tab(self, word):
        if self.tab:
            text, edits = self.tab
            self.tab = f"{text}\n\ndef mine_{word}(): return '{word}'\n", edits
            WORK.write_text(self.tab[0])
            self._wrote(f"mine_{word}", word)
            self.wanted |= edits
            self.edited |= set(edits)
            self.cell("my_progress(0)")

    def merge(self, word):
        name, takes = self.random.choice(list(ANSWERS)), self.random.random() < 0.5
        own = f"\n\ndef mine_{word}(): return '{word}x'\n"
        file = teammate(self.cell, word, (name, word, 8), own=own)
        assert self.cli("merge", ".", file, *["--take", name] * takes).code == 0
        shutil.rmtree(word)
        self._wrote(f"mine_{word}", f"{word}x")
        self.written.append(word)
        if takes or name not in self.wanted:
            self.wanted[name] = word
            self.edited.discard(name)

    def verify(self):
        assert in_use() == self.wanted
        everything = WORK.read_text() + in_history()
        assert [word for word in self.written if f"'{word}'" not in everything] == []

    def _wrote(self, name, word):
        self.wanted[name] = word
        self.written.append(word)
        if name in ANSWERS and name in self.edited:
            self.cell("my_progress(0)")  # the kit sees this edit before the next replaces it


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_every_text_that_was_written_is_in_use_or_in_the_history(cell, cli, seed):
    term = Term(cell, cli, seed)
    for number in range(30):
        getattr(term, term.random.choice(term.STEPS))(f"w{number}")
        term.verify()
    assert "no longer pass" not in cell("my_progress()")


@pytest.mark.parametrize("lose", [Path.unlink, lambda path: path.write_text("")])
def test_a_file_that_has_gone_is_found_in_the_history(cell, lose):
    solve(cell, "to_samples", "first")
    solve(cell, "count_windows", "last")
    lose(WORK)
    copy = re.search(r"(?s)gone or empty.*(history\S+py)", cell("my_progress()"))[1]
    assert "gone or empty" not in cell("my_progress()")
    shutil.copy(copy, WORK)
    assert "2 of 60" in cell("my_progress()")
    assert in_use() == {"to_samples": "first", "count_windows": "last"}


def test_a_helper_that_a_check_removes_is_not_called_lost(cell):
    solve(cell, "to_samples", "first")
    shutil.rmtree("history")  # as when the file is taken to another computer
    cell.restart()
    said = cell("def to_samples(s, fs): return round(s * fs)\ncheck(to_samples)\nmy_progress()")
    assert "K =" not in WORK.read_text() and "no longer has" not in said


def test_an_answer_with_a_named_mistake_gets_one_piece_of_advice(cell):
    cell("x = np.load('x.npy') if False else np.ones((5000, 3))")
    said = cell("def channel_ranges(e): return np.ptp(x, axis=0)\ncheck(channel_ranges)")
    assert "It reads `x`" in said and "Nor could it be kept" not in said
