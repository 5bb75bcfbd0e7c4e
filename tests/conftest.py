import os
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import settings

import fingerflex_lib as ff
from fingerflex_lib.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def rng():
    return np.random.default_rng(521)


@pytest.fixture(scope="session")
def real():
    folder = os.environ.get("FINGERFLEX_REAL_DATA")
    if not folder:
        pytest.skip("needs real recordings: set FINGERFLEX_REAL_DATA")
    return Path(folder)


@pytest.fixture(scope="session")
def short_subjects():
    return ff.simulate(seed=1, seconds=80, cache=False)


@pytest.fixture
def octave(tmp_path):
    """Run Octave code in the test's folder, and return what it printed."""
    program = shutil.which("octave-cli")
    if not program:
        pytest.skip("needs Octave")

    def run(code):
        command = [program, "--norc", "--quiet", "--no-history", "--eval", code]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run the command in the test's folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code, out=out, err=err)

    return run
