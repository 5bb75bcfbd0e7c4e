"""Each guard, against files and a loopback server that the test sets up itself."""

import os
import socket
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

import psutil
import pytest

import fingerflex_lib as ff
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox import Sandbox, choose_isolation, isolation
from fingerflex_lib.grading.execution.stage import workplace
from tests.helpers import ROOT, notebook, program, write_files


def run(kind, code, hidden=(), **limits):
    with workplace(Sandbox(kind, hidden), Limits(**{"seconds": 60} | limits)) as place:
        return place.run([sys.executable, "-c", code], place.home, [])


def attempt(action):
    return (
        f"import os, socket\ntry:\n    {action}\n    print('did it')\nexcept OSError:\n"
        "    print('refused')"
    )


@pytest.fixture
def open_file():
    """A file that anyone may read and write, so that only the sandbox can be what protects it."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        (path := Path(folder, "labels")).write_text("secret")
        path.chmod(0o666)
        yield path


@pytest.mark.parametrize(
    "action",
    ["open({!r}).read()", "open({!r}, 'a').write('!')", "os.truncate({!r}, 0)", "os.unlink({!r})"],
)
def test_files_outside_are_out_of_reach(kind, open_file, action):
    code = attempt(action.format(str(open_file)))
    assert run(kind, code).output == "refused\n"
    assert open_file.read_text() == "secret"
    assert run("none", code).output == "did it\n"


def test_the_kits_solutions_and_judges_are_unseen_despite_an_editable_install(kind):
    for path in (
        ROOT / "solutions/settings.toml",
        ROOT / "fingerflex_lib/teaching/checks/judging.py",
    ):
        assert path.exists() and run(kind, attempt(f"open({str(path)!r})")).output == "refused\n"


def test_a_secret_among_the_software_is_hidden_too(kind):
    inside = Path(pytest.__file__).resolve()
    code = attempt(f"open({str(inside)!r})")
    assert run(kind, code).output == "did it\n"
    assert run(kind, code, hidden=(inside.parent,)).output == "refused\n"


@pytest.mark.parametrize("protocol", ["SOCK_STREAM", "SOCK_DGRAM"])
def test_there_is_no_network(kind, protocol):
    with socket.socket(type=getattr(socket, protocol)) as server:
        server.bind(("127.0.0.1", 0))
        server.settimeout(0.2)
        if protocol == "SOCK_STREAM":
            server.listen()
        receive = server.accept if protocol == "SOCK_STREAM" else lambda: server.recv(9)
        code = attempt(
            f"s = socket.socket(type=socket.{protocol}); "
            f"s.connect({server.getsockname()}); s.send(b'x')"
        )
        run(kind, code)
        with pytest.raises(TimeoutError):
            receive()
        run("none", code)
        assert receive()


def test_the_environment_is_not_passed_on(kind, monkeypatch):
    monkeypatch.setenv("A_TOKEN", "secret")
    assert run(kind, "import os; print(os.environ.get('A_TOKEN'))").output == "None\n"


SIGNALS = """
import os, subprocess
try:
    subprocess.run(["sleep", "60"], timeout=0.1)
except subprocess.TimeoutExpired:
    print("stopped", subprocess.call("timeout --foreground 0.1 sleep 60", shell=True))
for target in ({pid}, -{pid}):
    try:
        os.kill(target, 15)
    except OSError:
        print("refused")
"""


@pytest.mark.parametrize("scopes_from", [6, 99])
def test_a_hand_in_can_signal_its_children_and_nobody_else(
    kind, scopes_from, monkeypatch, tmp_path
):
    """With 99, this kernel's Landlock is taken for one too old to keep signals in."""
    source = isolation.CONFINE.read_text().replace("FROM = 6 ", f"FROM = {scopes_from} ")
    monkeypatch.setattr(isolation, "CONFINE", write_files(tmp_path, {"c.py": source}) / "c.py")
    if kind == "landlock":  # the run is then of the same user as the bystander
        monkeypatch.setattr(isolation, "is_root", lambda: False)
    with subprocess.Popen(["sleep", "60"], start_new_session=True) as bystander:
        output = run(kind, SIGNALS.format(pid=bystander.pid)).output
        is_alive = bystander.poll() is None
        bystander.kill()
    assert (output, is_alive) == ("stopped 124\nrefused\nrefused\n", True)


def test_ubuntus_block_on_bubblewrap_comes_with_its_cure(monkeypatch, tmp_path, sandboxed):
    write_files(tmp_path, {"bwrap": "#!/bin/sh\necho setting up uid map: denied", "setting": "1"})
    (tmp_path / "bwrap").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(isolation, "APPARMOR", tmp_path / "setting")
    assert "denied. Ubuntu's AppArmor" in isolation.why_not.__wrapped__("bubblewrap")
    (tmp_path / "setting").write_text("0")
    assert isolation.why_not.__wrapped__("bubblewrap").endswith("denied")


def test_no_process_is_left_behind(kind):
    mark = uuid.uuid4().hex
    child = (
        "import os, time\ntry: os.setsid()\nexcept OSError: pass\n"
        f"print('up', flush=True); time.sleep(90) # {mark}"
    )
    code = (
        "import subprocess, sys\n"
        f"print(subprocess.Popen([sys.executable, '-c', {child!r}], stdout=-1).stdout.readline())"
    )
    assert "up" in run(kind, code).output
    assert not [
        p for p in psutil.process_iter(["cmdline"]) if mark in "".join(p.info["cmdline"] or ())
    ]


@pytest.mark.parametrize(
    ("code", "limits", "stopped"),
    [
        ("while True: pass", {"seconds": 1}, "out of time"),
        ("for _ in range(8): os.fork() or time.sleep(30)", {"processes": 5}, "too many processes"),
        ("os.fork(); os.fork(); x = b'x' * 90_000_000", {"memory_mb": 200}, "out of memory"),
        (
            "for i in range(9): open(str(i), 'wb').write(bytes(2**20))",
            {"disk_mb": 4},
            "out of disk",
        ),
        ("print('x' * 3_000_000)", {"output_mb": 1}, "too much output"),
    ],
)
def test_limits(kind, code, limits, stopped):
    assert run(kind, f"import os, time\n{code}\ntime.sleep(30)", **limits).stopped == stopped


@pytest.mark.slow
def test_an_unprivileged_user_cannot_read_what_is_roots(open_file):
    if not isolation.is_root() or sys.platform != "linux":
        pytest.skip("needs root on Linux")
    for mode, seen in ((0o777, True), (0o700, False)):
        open_file.parent.chmod(mode)
        with workplace(Sandbox("user"), Limits()) as place:
            assert (
                "secret" in place.run(["/bin/cat", str(open_file)], place.home, []).output
            ) == seen


def test_a_link_to_the_labels_is_not_followed_afterwards(kind, course, cli, tmp_path):
    labels = f"/.{course.private}/truetest_labels.mat"  # so as not to be read as Colab's /tmp
    files = {
        "a/run.ipynb": notebook(
            f"import os\nopen('truetest_data.mat')\nos.symlink({labels!r}, 'predicted_dg.mat')"
        ),
        "b/make_predictions.py": program(
            f"import os; os.symlink({labels!r}, '../out/000.npy'); os._exit(0)"
        ),
    }
    done = cli(
        "course", "grade", course.folder, write_files(tmp_path / "in", files), "--isolation", kind
    )
    assert "2 no output" in done.out


def test_without_isolation_the_grader_refuses_unless_told(monkeypatch, course, cli, tmp_path):
    monkeypatch.setattr(isolation, "why_not", lambda kind: None if kind == "none" else "blocked")
    with pytest.raises(ff.InputError, match="bubblewrap: blocked; landlock: blocked"):
        choose_isolation()
    folder = write_files(tmp_path / "in", {"a.py": program()})
    assert "--isolation none" in cli("course", "grade", course.folder, folder).err
    done = cli("course", "grade", course.folder, folder, "--isolation", "none", "--json")
    assert '"isolation": "none"' in done.out and '"status": "ok"' in done.out


def test_a_hand_in_has_no_rights_of_root(kind):
    assert run(kind, "import os; print(os.getuid())").output != "0\n" or os.getuid() != 0


def test_all_cores_means_one_however_many_the_computer_has(kind):
    assert run(kind, "import joblib; print(joblib.effective_n_jobs(-1))").output.endswith("1\n")


def test_multiprocessing_works_or_is_named_as_the_cause(kind, course, cli, tmp_path):
    body = "import multiprocessing; multiprocessing.Pool(2).map(abs, [1, 2])"
    write_files(tmp_path, {"a.py": program(body)})
    done = cli("check", "a.py", "--data", course.private, "--isolation", kind)
    assert ("(python): ok" if kind == "bubblewrap" else "Use a plain loop") in done.out
