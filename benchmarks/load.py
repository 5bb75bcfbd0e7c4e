"""Deadline night, against a server that this script starts on loopback.

python benchmarks/load.py [--teams 100] [--full-disk]      (--full-disk needs root on Linux)
"""

import argparse
import io
import socket
import sqlite3
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import psutil
import requests
from scipy.io import savemat

import fingerflex_lib as ff
from fingerflex_lib.datasets.cells import as_cell
from fingerflex_lib.grading.course import Course, create_course
from fingerflex_lib.grading.ledger.opening import changing, open_ledger
from fingerflex_lib.grading.ledger.store import Ledger, Transaction
from fingerflex_lib.leaderboard import credentials, submissions, teams
from fingerflex_lib.leaderboard.rehearsing import is_queued

AT_ONCE = 25
PROGRAM = """\
import numpy as np
from scipy import signal

def make_predictions(test_ecog):
    {line}
    band = signal.butter(4, (75, 115), "bandpass", fs=1000, output="sos")
    return [np.abs(signal.sosfilt(band, ecog, axis=0))[:, :5] for ecog in test_ecog]
"""


@dataclass
class Server:
    process: psutil.Popen
    address: str

    def session(self) -> requests.Session:
        session = requests.Session()
        session.trust_env = False  # never through a proxy
        return session

    def upload(self, secret: str, body: bytes) -> tuple[int, int | None]:
        """Return the status, or 0 if the connection broke, and the submission's id."""
        try:
            with self.session() as session:
                headers = {"Authorization": f"Bearer {secret}"}
                reply = session.post(
                    f"{self.address}/api/v1/submissions", body, headers=headers, timeout=300
                )
                return reply.status_code, reply.json().get("id")
        except requests.RequestException:
            return 0, None

    def memory(self) -> int:
        total = 0
        for process in (self.process, *self.process.children(recursive=True)):
            with suppress(psutil.Error):
                total += process.memory_info().rss
        return total


@contextmanager
def serving(course: Course) -> Iterator[Server]:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [
        sys.executable,
        "-m",
        "fingerflex_lib",
        "course",
        "serve",
        str(course.folder),
        "--port",
        str(port),
    ]
    process = psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    try:
        next(line for line in process.stdout if "The leaderboard is at" in line)
        yield Server(process, f"http://127.0.0.1:{port}")
    finally:
        with suppress(psutil.Error):
            process.kill()
        process.wait()


def full_size_file(subjects: list[ff.Subject]) -> bytes:
    rng = np.random.default_rng(0)
    guesses = [s.require("test_glove") + rng.normal(0, 2, (147_500, 5)) for s in subjects]
    savemat(buffer := io.BytesIO(), {"predicted_dg": as_cell(guesses)})
    return buffer.getvalue()


def variant(body: bytes, number: int) -> bytes:
    """Change the last prediction, so that the file counts as a new one."""
    return body[:-8] + np.float64(number / 1000).tobytes()


def stored(course: Course) -> Counter[int]:
    with closing(sqlite3.connect((ledger := open_ledger(course)).path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    work = ledger.records(course.rules()).work.values()
    assert all(ledger.files.path(one.arrival.files[0][1]).exists() for one in work)
    return Counter(one.number for one in work)


def rush(course: Course, secrets: list[str], body: bytes, first: int = 0) -> None:
    """Every team uploads. One in five retries the same file, and one in five tries a second."""
    jobs = [(secret, 0) for secret in secrets]
    for index in reversed(range(0, len(secrets), 5)):
        jobs[index + 1 : index + 1] = [
            (secrets[index], 0),
            (secrets[min(index + 1, len(secrets) - 1)], 1),
        ]

    def number_of(secret: str, attempt: int) -> int:
        # Files that are alike are stored only once.
        return 10 * secrets.index(secret) + first + attempt

    waits, memory, done, before = list[float](), [], threading.Event(), stored(course)
    with serving(course) as server:

        def watch_board() -> None:
            with server.session() as session:
                while not done.wait(0.1):
                    start = time.perf_counter()
                    page = ("/", "/leaderboard")[len(waits) % 2]  # both have the board
                    session.get(server.address + page, timeout=60).raise_for_status()
                    waits.append(time.perf_counter() - start)
                    memory.append(server.memory())

        start = time.perf_counter()
        with ThreadPoolExecutor(AT_ONCE + 1) as pool:
            watcher = pool.submit(watch_board)
            replies = list(
                pool.map(lambda job: server.upload(job[0], variant(body, number_of(*job))), jobs)
            )
            done.set()
            watcher.result()
        seconds = time.perf_counter() - start
        wait_for_verdicts(course, start)
    accepted = Counter(number for status, number in replies if status == 201)
    assert accepted == stored(course) - before and len(accepted) == len(secrets)
    print(
        f"{len(jobs)} uploads of {len(body) / 1e6:.0f} MB, {AT_ONCE} at a time, in {seconds:.0f} s"
    )
    print(
        f"  with a quota of 1: {dict(Counter(status for status, _ in replies))}; stored "
        f"{len(accepted)}"
    )
    print(
        "  the board: median {:.0f} ms, 95th percentile {:.0f} ms".format(
            *np.percentile(waits, [50, 95]) * 1000
        )
    )
    print(f"  the server and all that it starts peak at {max(memory) / 1e6:.0f} MB")


def killed(course: Course, secrets: list[str], body: bytes) -> None:
    before = stored(course)
    with serving(course) as server, ThreadPoolExecutor(AT_ONCE) as pool:
        futures = [pool.submit(server.upload, secret, variant(body, 2)) for secret in secrets]
        futures[0].result()
        server.process.kill()
        acknowledged = {number for status, number in (f.result() for f in futures) if status == 201}
    assert acknowledged <= set(stored(course))
    with serving(course) as server, ThreadPoolExecutor(AT_ONCE) as pool:
        list(pool.map(lambda secret: server.upload(secret, variant(body, 2)), secrets))
    assert len(stored(course) - before) == len(secrets)
    assert not any(course.private.glob("incoming/*"))
    print(
        f"Killed with {len(acknowledged)} of {len(secrets)} acknowledged: none lost, "
        "and each counted once after a retry"
    )


def full_disk(course: Course, secret: str, body: bytes) -> None:
    before, filler = stored(course), course.folder / "filler"
    with serving(course) as server:
        with suppress(OSError), filler.open("wb", buffering=0) as file:
            for _ in range(4000):
                file.write(bytes(2**20))
        refused, _ = server.upload(secret, variant(body, 3))
        board = server.session().get(server.address, timeout=60).status_code
        assert (refused, board, stored(course)) == (503, 200, before)
        filler.unlink()
        assert server.upload(secret, variant(body, 3))[0] == 201
    print("On a full disk: refused with 503, the board still answered, and the retry counted once")


def registered(change: Transaction, number: int) -> str:
    """Register a team of two, and return one member's secret."""
    first, second = (teams.newcomer(change, one, f"{one}{number}@example.edu") for one in "ab")
    teams.register(change, first, f"Team {number}")
    teams.join(change, second, change.records.students[first].team)
    return credentials.reset_secret(change, first)


def queue_programs(change: Transaction, ledger: Ledger) -> None:
    """Every tenth one fails."""
    for team in change.records.live_teams():
        text = PROGRAM.format(line="1 / 0" if team.number % 10 == 0 else "pass")
        file = ["make_predictions.py", ledger.files.keep(io.BytesIO(text.encode()))]
        member = change.records.students[team.members[0]]
        submissions.add_upload(change, member, "hand_in", file)


def wait_for_verdicts(course: Course, start: float) -> None:
    ledger = open_ledger(course)
    while any(map(is_queued, (work := ledger.records(course.rules()).work).values())):
        assert time.perf_counter() < start + 3600
        time.sleep(1)
    if found := Counter(one.rehearsal.status for one in work.values() if one.rehearsal):
        print(f"  the verdicts, after {time.perf_counter() - start:.0f} s: {dict(found)}")


def scenario(folder: Path, n_teams: int, on_small_disk: bool) -> None:
    subjects = ff.simulate()
    course, body = create_course(folder, subjects), full_size_file(subjects)
    path = course.folder / "course.toml"
    rules = path.read_text().replace("refresh_hours = 6", "refresh_hours = 0")  # the board fills up
    path.write_text(rules.replace("submissions_a_day = 8", "submissions_a_day = 1"))
    with changing(open_ledger(course)) as change:
        secrets = [registered(change, number) for number in range(n_teams)]
    rush(course, secrets, body)
    with changing(ledger := open_ledger(course)) as change:
        queue_programs(change, ledger)
    print(f"Again, with a program of each of the {n_teams} teams waiting to be rehearsed")
    path.write_text(rules.replace("submissions_a_day = 8", "submissions_a_day = 2"))
    rush(course, secrets, body, first=5)
    path.write_text(rules)
    killed(course, secrets[:12], body)
    if on_small_disk:
        full_disk(course, secrets[0], body)


def main() -> None:
    parser = argparse.ArgumentParser(description="Load the leaderboard as on deadline night.")
    parser.add_argument("--teams", type=int, default=100)
    parser.add_argument(
        "--full-disk", action="store_true", help="run on a small tmpfs, and fill it"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.full_disk:
            subprocess.run(["mount", "-t", "tmpfs", "-o", "size=6g", "tmpfs", scratch], check=True)
        try:
            scenario(Path(scratch, "course"), options.teams, options.full_disk)
        finally:
            if options.full_disk:
                subprocess.run(["umount", scratch], check=True)


if __name__ == "__main__":
    main()
