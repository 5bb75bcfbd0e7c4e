"""Verdicts through upgrades, new packages, new data and new limits."""

from dataclasses import replace

import pytest
from scipy.io import loadmat, savemat

from fingerflex_lib.grading.execution import packages, staleness, workers
from fingerflex_lib.grading.execution.batch import _settled
from fingerflex_lib.grading.judgement import Graded, Judgement
from fingerflex_lib.grading.ledger.opening import current_records
from tests.helpers import mat_bytes, predictions_scoring, program, set_limit, write_files

pytestmark = pytest.mark.usefixtures("sandboxed")


class Grading:
    """A course with a program that works, one that fails, and a file of predictions."""

    def __init__(self, course, cli, monkeypatch):
        self.course, self.cli, self.patch, self.verdicts = course, cli, monkeypatch, {}
        guarded = workers._guarded

        def watched(grader, one):
            self.ran.append(one.name)
            told = self.verdicts.get(one.name)
            return Graded(replace(told)) if told else guarded(grader, one)

        monkeypatch.setattr(workers, "_guarded", watched)

    def grade(self, *more):
        """Return the names of those that were run."""
        self.ran = []
        self.done = self.cli("course", "grade", self.course.folder, *more)
        return sorted(self.ran)

    def upgrade(self, part):
        code = staleness._code
        self.patch.setattr(staleness, "_code", lambda one: code(one) + "+" * (one == part))

    def install(self, name):
        installed, modules = packages.installed_packages() | {name: "99"}, packages._modules()
        self.patch.setattr(packages, "installed_packages", lambda: installed)
        self.patch.setattr(packages, "_modules", lambda: {**modules, name: [name]})

    @property
    def kept(self):
        return {w.arrival.name: w.judgement for w in current_records(self.course).work.values()}

    @property
    def stale(self):
        return staleness.stale_hand_ins(self.course, current_records(self.course))


@pytest.fixture
def term(course, cli, monkeypatch, tmp_path, short_subjects):
    files = {"works.py": program("import joblib"), "fails.py": program("1 / 0")}
    files["scored.mat"] = mat_bytes(predictions_scoring(0.4, short_subjects))
    write_files(tmp_path / "in", files)
    return Grading(course, cli, monkeypatch)


def test_a_change_reruns_what_it_could_matter_to_and_only_once(term):
    assert term.grade("in") == ["fails", "scored", "works"] and term.grade("in") == []
    term.install("unused")
    set_limit(term.course.folder, "seconds", 100)
    assert term.grade("in") == []
    term.install("joblib")
    assert (
        "module joblib has made 1 verdict stale"
        in term.cli("course", "status", term.course.folder).out
    )
    assert list(term.stale.values()) == [["module joblib"]] and term.grade() == ["works"]
    set_limit(term.course.folder, "seconds", 4000)
    assert term.grade() == ["fails"]
    term.upgrade(staleness.GRADER)
    assert term.grade("in") == ["fails", "works"] and "2 verdicts stale" in term.done.err
    labels = term.course.private / "leaderboard_labels.mat"
    stored = {key: value for key, value in loadmat(labels).items() if key[0] != "_"}
    labels.unlink()  # it is a link to the file that all tests share
    savemat(labels, {key: -one if one.dtype == object else one for key, one in stored.items()})
    assert term.grade() == ["scored"] and term.kept["scored"].score == pytest.approx(-0.4)
    assert "was ok, r = 0.4000" in term.done.err and term.stale == {}


def test_bad_luck_after_an_upgrade_lowers_nothing(term):
    term.grade("in")
    score = term.kept["works"].score
    term.upgrade(staleness.GRADER)
    term.verdicts = {"works": Judgement("works", "grader error")}
    term.grade()
    assert term.kept["works"].score == score and len(term.stale) == 1
    term.verdicts = {"works": Judgement("works", "out of memory", form="python")}
    assert term.grade() == ["works"] and "now gives out of memory, but keeps ok" in term.done.err
    assert term.kept["works"].score == score and term.stale == {}
    assert (
        "Run again, it gives out of memory" in term.cli("course", "status", term.course.folder).out
    )
    term.grade("in", "--again")
    assert term.kept["works"].status == "out of memory"


def test_of_verdicts_with_no_record_the_failures_get_another_try(term):
    with term.patch.context() as patch:
        patch.setattr(staleness.Judge, "record", lambda *_: {})
        term.verdicts = {"works": Judgement("works", "wrong shape", form="python")}
        term.grade("in")
    term.verdicts = {}
    assert term.grade() == ["fails", "works"] and term.kept["works"].status == "ok"
    assert "(works) was wrong shape, and now gives ok" in term.done.err and term.stale == {}


def test_a_failure_is_stale_under_a_fuller_sandbox_and_not_a_weaker(term, kind):
    term.grade("in", "--isolation", "none")
    assert term.grade("in", "--isolation", kind) == ["fails"] * (kind == "bubblewrap")
    assert term.grade("in", "--isolation", "none") == []


def test_each_exercise_keeps_its_best():
    def lessons(*credits):
        exercises = [
            {"name": n, "lesson": 0, "credit": c} for n, c in zip("abc", credits, strict=True)
        ]
        return Judgement("", form="lessons", score=sum(credits) / 3, exercises=exercises)

    kept = _settled(lessons(1, 0, 0), lessons(0, 1, 1), [staleness.CHECKS])
    assert [one["credit"] for one in kept.exercises] == [1, 1, 1]
    assert kept.score == 1 and "67%" in kept.doubts[0]
