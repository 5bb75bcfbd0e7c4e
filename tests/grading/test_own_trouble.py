"""A busy computer, a full disk and a killed process are the grader's trouble, and no verdict."""

import errno
import json
import os
import shutil
import subprocess
import threading
import zipfile
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import psutil
import pytest

from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution import answer_runs
from fingerflex_lib.grading.execution.sandbox import Sandbox, watching
from fingerflex_lib.grading.execution.stage import workplace
from fingerflex_lib.grading.intake import parsing
from fingerflex_lib.grading.judgement import GraderError
from tests.helpers import mat_bytes, notebook, predictions_scoring, program, write_files, zipped

pytestmark = pytest.mark.usefixtures("sandboxed")
COMPUTES = "import time; end = time.process_time() + {}\nwhile time.process_time() < end: pass"


def statuses(cli, course, *more):
    done = cli("course", "grade", course.folder, *more, "--json")
    return [one["status"] for one in json.loads(done.out)["results"]]


@contextmanager
def hogged(each):
    """Keep this test to two cores, and start so many endless loops on each."""
    cores = os.sched_getaffinity(0)
    hogs = {
        subprocess.Popen(["sh", "-c", "while :; do :; done"], start_new_session=True): core
        for core in sorted(cores)[:2] * each
    }
    try:
        for hog, core in hogs.items():
            os.sched_setaffinity(hog.pid, {core})
        os.sched_setaffinity(0, set(hogs.values()))
        yield
    finally:
        os.sched_setaffinity(0, cores)
        for hog in hogs:
            hog.kill()
            hog.wait()


def test_a_batch_beside_a_hog_gets_the_same_marks(grade_all, monkeypatch):
    """Each honest one computes for half its limit, and gets at most a third of a core."""
    monkeypatch.setattr(answer_runs, "NEEDED_SECONDS", 2)
    answer = "def to_samples(seconds, fs): return round(seconds * fs * ONE)"
    works = f"exec({COMPUTES.format(1)!r}); "
    hand_ins = {
        "program": {"a.py": program(works)},
        "endless": {"a.py": program("while True: pass")},
        "asleep": {"a.py": program("import time; time.sleep(99)")},
        "lesson": {"a.ipynb": notebook(f"ONE = exec({COMPUTES.format(1)!r}) or 1", answer)},
    }
    with hogged(3):
        graded = grade_all(hand_ins, "--jobs", 4, seconds=2)
    assert [graded[name].status for name in hand_ins] == ["ok", "out of time", "out of time", "ok"]
    assert graded["lesson"].exercises[0]["outcome"] == "right", graded["lesson"].exercises


def test_a_run_that_hardly_gets_a_turn_is_given_up(monkeypatch):
    monkeypatch.setattr(watching, "GRACE_SECONDS", 0.5)
    monkeypatch.setattr(watching, "_awake_threads", lambda pid: 1)  # ready to run, and never run
    with workplace(Sandbox("none"), Limits()) as place, pytest.raises(GraderError, match="busy"):
        place.run(["/bin/sleep", "60"], place.home, [])


@pytest.mark.parametrize(
    ("start", "status"),
    [
        ("time.sleep(99)", "grader error"),
        ("os.kill(os.getpid(), signal.SIGKILL)", "grader error"),
        ("os.kill(os.getpid(), signal.SIGSEGV)", "unreadable"),
        ("os.kill(os.getpid(), signal.SIGXCPU)", "unreadable"),
    ],
)
def test_a_reader_is_blamed_on_the_file_only_if_it_crashes_or_is_exhausted(
    course, cli, tmp_path, monkeypatch, parsers_apart, short_subjects, start, status
):
    write_files(tmp_path, {"sitecustomize.py": f"import os, signal, time; {start}"})
    write_files(tmp_path / "in", {"a.mat": mat_bytes(predictions_scoring(0.4, short_subjects))})
    with monkeypatch.context() as patch:
        patch.setenv("PYTHONPATH", str(tmp_path))
        patch.setattr(parsing, "SECONDS", 0.5 if "sleep" in start else 300)
        assert statuses(cli, course, "in") == [status]
    assert statuses(cli, course, "in") == ["ok" if status == "grader error" else status]


def test_a_full_disk_is_no_verdict(course, cli, tmp_path, monkeypatch):
    hides_it = "1 / 0"  # as when a program meets a file that it could not write whole
    write_files(tmp_path / "in", {"a.py": program(hides_it), "b.zip": zipped({"b.py": program()})})

    read = zipfile.ZipExtFile.read

    def full(member, *size):
        if member.name == "b.py":
            raise OSError(errno.ENOSPC, "No space left on device")
        return read(member, *size)

    with monkeypatch.context() as patch:
        patch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=100 * 2**20))
        patch.setattr("zipfile.ZipExtFile.read", full)
        assert statuses(cli, course, "in") == ["grader error"] * 2
    assert statuses(cli, course) == ["error", "ok"]


def test_an_input_that_could_not_be_written_whole_is_not_run_on(course, cli, tmp_path, monkeypatch):
    """The disk has room again at once, as when the run beside it has just been cleared away."""
    copy = shutil.copyfile

    def full(source, target, **more):
        if os.fspath(target).endswith("truetest_data.mat"):
            raise OSError(errno.ENOSPC, "No space left on device")
        return copy(source, target, **more)

    monkeypatch.setattr(shutil, "copyfile", full)
    write_files(tmp_path / "in", {"a.py": "open('truetest_data.mat')"})
    assert statuses(cli, course, "in") == ["grader error"]


def test_a_program_that_is_killed_from_outside_is_run_again(kind, course, cli, tmp_path):
    waits = "import time; open('started', 'w'); time.sleep(99)"
    write_files(tmp_path / "in", {"a.py": program(waits)})
    done = threading.Event()

    def kill_it():
        while not done.wait(0.05):
            for child in psutil.Process().children(recursive=True):
                with suppress(psutil.Error, OSError):
                    if "started" in os.listdir(child.cwd()) and child.name() != "bwrap":  # noqa: PTH208
                        child.kill()

    threading.Thread(target=kill_it).start()
    try:
        assert statuses(cli, course, "in", "--isolation", kind) == ["grader error"]
    finally:
        done.set()
