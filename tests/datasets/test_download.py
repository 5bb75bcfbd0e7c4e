"""The download, against a server that these tests start on loopback."""

import hashlib
import socket
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import numpy as np
import pytest

import fingerflex_lib as ff
from fingerflex_lib.datasets import download
from tests import helpers

FILES = {name: np.random.default_rng(0).bytes(200_000) for name in ("a.mat", "b.mat")}


def zipped(files):
    return helpers.zipped({f"folder/{name}": content for name, content in files.items()})


WHOLE = zipped(FILES)


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.ranges.append(self.headers["Range"])
        plan = self.server.plan.pop(0)
        if isinstance(plan, int):
            self.send_error(plan)
            return
        resumes = plan == "resume" and self.headers["Range"]
        body = plan if isinstance(plan, bytes) else WHOLE
        body = body[int(self.headers["Range"][6:-1]) :] if resumes else body
        self.send_response(206 if resumes else 200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:250_000] if plan == "cut" else body)

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def server():
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.ranges = []
        sums = {name: hashlib.sha256(content).hexdigest() for name, content in FILES.items()}
        server.archive = download.Archive("x", f"http://127.0.0.1:{server.server_port}/x", sums)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    "plan",
    [["whole"], ["cut", "resume"], ["cut", "whole"], [503, "whole"], [WHOLE[:-999], "whole"]],
    ids=["whole", "resumed", "restarted", "busy", "corrupt once"],
)
def test_fetch_recovers_and_then_has_nothing_to_do(server, tmp_path, plan):
    server.plan = list(plan)
    for _ in range(2):
        download.fetch(tmp_path, server.archive, pause=0)
    assert contents(tmp_path) == FILES
    assert len(server.ranges) == len(plan)
    assert (server.ranges[-1] is not None) == (plan[0] == "cut")


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        ([404], "404"),
        ([b"<html>"] * 4, "not a zip"),
        ([zipped(FILES | {"b.mat": b"changed"})], "b.mat does not match its checksum"),
        ([zipped({"a.mat": FILES["a.mat"]})], "no b.mat"),
    ],
    ids=["404", "error page", "wrong file", "missing file"],
)
def test_failures_install_nothing_and_say_what_to_do(server, tmp_path, plan, message):
    server.plan = list(plan)
    with pytest.raises(ff.InputError, match=f"{message}.*put a.mat, b.mat in"):
        download.fetch(tmp_path, server.archive, pause=0)
    assert contents(tmp_path) == {} and server.plan == []


def test_offline(server, tmp_path):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))  # ours, and not listening
        archive = replace(server.archive, url=f"http://127.0.0.1:{closed.getsockname()[1]}/")
        with pytest.raises(ff.InputError, match=r"offline.*by hand") as refusal:
            download.fetch(tmp_path, archive, pause=0)
    assert str(tmp_path) in str(refusal.value)


def test_a_users_own_file_is_not_replaced(server, tmp_path):
    (tmp_path / "a.mat").write_bytes(b"mine")
    with pytest.raises(ff.InputError, match="Move it away"):
        download.fetch(tmp_path, server.archive)
    assert contents(tmp_path) == {"a.mat": b"mine"}


def test_the_command_prints_terms_and_progress(server, cli):
    server.plan = [zipped(dict.fromkeys(download.COMPETITION.checksums, b"x"))] * 2
    refused = cli("data", "fetch", "here", "--url", server.archive.url)
    assert refused.code == 1 and "checksum" in refused.err
    done = cli("data", "fetch", "here", "--url", server.archive.url, "--no-verify")
    assert done.code == 0 and "Downloading" in done.err
    assert "CC BY-SA 4.0" in done.out and "Schalk et al. 2007" in done.out
