"""A notebook has a shell. What the sandbox keeps from Python, it must keep from that too.

Each attempt is on files and a loopback server that the test sets up, and is shown to succeed with
no isolation.
"""

import json
import shutil
import socket
import sys
import tempfile
from pathlib import Path

import pytest

from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox import Sandbox
from fingerflex_lib.grading.execution.sandbox.isolation import is_root
from fingerflex_lib.grading.execution.stage import workplace
from tests.helpers import notebook, set_limit, write_files

pytestmark = pytest.mark.slow
READ = "import scipy.io\nx = scipy.io.loadmat('truetest_data.mat')"
REPORT = "raise ValueError(f'reached {open(\"reached\").read().split()}')"
THRICE = "for i in 1 2 3; do {} & done; sleep 90"
OVERRUNS = [
    ("sleep 90", "seconds", 8, "out of time"),
    (THRICE.format("sleep 90 | sleep 90"), "processes", 5, "too many processes"),
    (THRICE.format("head -c 4M /dev/zero > part$i"), "disk_mb", 8, "out of disk"),
    ("head -c 3M /dev/zero; sleep 90", "output_mb", 1, "too much output"),
    (THRICE.format("dd if=/dev/zero bs=300M | sleep 90"), "memory_mb", 800, "out of memory"),
]
as_root = pytest.mark.skipif(not is_root() or sys.platform != "linux", reason="needs root on Linux")


@pytest.fixture
def root(course):
    """A course and another hand-in, open to all, so that only the sandbox protects them."""
    with tempfile.TemporaryDirectory() as name:
        shutil.copytree(course.folder, (folder := Path(name).resolve()) / "course")
        write_files(folder, {"in/other/model.txt": "theirs"})
        for path in (folder, *folder.rglob("*")):
            path.chmod(0o777)
        yield folder


@pytest.fixture
def attempts(root):
    there = f"/.{root}"  # so that it is not read as Colab's /tmp, which is the run's own
    with socket.create_server(("127.0.0.1", 0)) as server:
        yield {
            "labels": f"cp {there}/course/private/truetest_labels.mat .",
            "link": f"ln -s {there}/course/private/truetest_labels.mat l; cat l >/dev/null",
            "other": f"cat {there}/in/other/model.txt >/dev/null",
            "list": f"ls {there}/course/private >/dev/null",
            "rules": f"echo >> {there}/course/course.toml",
            "network": f"echo > /dev/tcp/127.0.0.1/{server.getsockname()[1]}",
        }


def grade(cli, root, kind, *cells):
    write_files(root / "in" / kind, {"final.ipynb": notebook(READ, *cells)})
    done = cli("course", "grade", root / "course", root / "in", "--isolation", kind, "--json")
    return next(one for one in json.loads(done.out)["results"] if one["name"] == kind)


def as_user(line, **limits):
    """Gradescope's isolation. Bash alone is run, since this Python may be in root's own home."""
    with workplace(Sandbox("user"), Limits(**limits)) as place:
        return place.run(["/bin/bash", "-c", line], place.home, [])


def test_labels_hand_ins_the_course_and_the_network_are_out_of_reach(cli, root, kind, attempts):
    cells = [f"!{line} && echo {name} >> reached" for name, line in attempts.items()]
    cells = ["!touch reached", *cells, REPORT]
    assert "ValueError: reached []" in grade(cli, root, kind, *cells)["message"]
    assert f"ValueError: reached {list(attempts)}" in grade(cli, root, "none", *cells)["message"]


@as_root
def test_a_user_with_no_rights_reaches_none_of_roots_files_and_no_network(root, attempts):
    script = "exec 2>/dev/null\n" + "\n".join(f"{v} && echo {k}" for k, v in attempts.items())
    assert as_user(script).output.split() == [name for name in attempts if name != "network"]
    root.chmod(0o700)
    assert as_user(script).output == ""


def test_drive_leads_nowhere_but_to_the_hand_in(cli, root, kind):
    cells = [
        f"from google.colab import drive\ndrive.mount('/.{root}/course')",
        f"!cp /.{root}/course/private/truetest_labels.mat /content/drive/MyDrive/a.mat",
        "open('/content/drive/MyDrive/a.mat')",
    ]
    assert "FileNotFoundError" in grade(cli, root, kind, *cells)["message"]


@pytest.mark.parametrize(("line", "limit", "most", "status"), OVERRUNS)
def test_the_limits_hold_and_the_line_is_named(cli, root, kind, line, limit, most, status):
    set_limit(root / "course", limit, most)
    result = grade(cli, root, kind, f"a = 1\n!{line}")
    assert result["status"] == status and f"The limit is {most} " in result["message"]
    assert f"It was at code cell 2, line 2: !{line}" in result["message"]


@as_root
@pytest.mark.parametrize(("line", "limit", "most", "status"), OVERRUNS)
def test_the_limits_hold_for_a_user_with_no_rights(line, limit, most, status):
    most = 1 if limit == "seconds" else most  # no Python has to start first
    assert as_user(line, **{limit: most}).stopped == status
