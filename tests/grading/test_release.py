"""The two zips, each installed in an environment of its own."""

import io
import json
import shutil
import subprocess
import sys
import zipfile

import jupytext
import nbformat
import pytest
from scipy.io import whosmat

import fingerflex_lib as ff
from fingerflex_lib.grading.bundles.release import write_release
from fingerflex_lib.grading.course import create_course
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox.watching import watch
from fingerflex_lib.teaching.authoring.sources import SOLUTION
from fingerflex_lib.teaching.catalogue import exercises
from tests.helpers import (
    ROOT,
    install_environment,
    mat_bytes,
    predictions_scoring,
    program,
    write_files,
)

PROJECT = "fingerflex_course/notebooks/15_your_project.py"
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX scripts")


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    return files | {
        k: v for name in files if name.endswith(".whl") for k, v in members(files[name]).items()
    }


def test_the_bundle_holds_no_label_seed_or_solution(course, cli):
    done = cli("course", "release", course.folder, "--install-source", "https://x.edu/kit.whl")
    assert done.code == 0 and "The lessons will refuse this data" in done.out
    files = members((course.folder / "students.zip").read_bytes())
    variables = {
        v[0]
        for name, data in files.items()
        if name.endswith(".mat")
        for v in whosmat(io.BytesIO(data))
    }
    assert variables == {"train_ecog", "train_dg", "leaderboard_ecog", "fs", "fingerflex_simulated"}
    texts = {
        n: one.decode() for n, one in files.items() if not n.endswith((".mat", ".whl", ".png"))
    }
    checks = [json.loads(texts.pop(name))["code"] for name in list(texts) if "/catalogue/" in name]
    text, catalogued = "".join(texts.values()), "\n".join(line for code in checks for line in code)
    assert course.facts["seed"] not in text + catalogued and "class StackedModel" not in text
    blocks = [
        m[0]
        for path in (ROOT / "solutions").glob("*.py")
        for m in SOLUTION.finditer(path.read_text("utf-8"))
    ]
    bodies = ["\n".join(block.split("\n")[1:-1]) for block in blocks]
    # The project starts from lesson 09's decoder, and so shows the plumbing of its last task.
    shown = [body for body in bodies if body in text]
    assert len(bodies) >= 45 and len(shown) == 2
    assert all("_model(" in body and body in texts[PROJECT] for body in shown)
    # The checks compare with each exercise's solution. A task's would earn marks, and stays out.
    assert sum(body in catalogued for body in bodies) == len(exercises())
    for name in (name for name in files if name.endswith(".ipynb")):
        script = texts[name.replace(".ipynb", ".py")]
        assert "'https://x.edu/kit.whl'" in script and "files.upload" not in script
        assert jupytext.writes(nbformat.reads(texts[name], 4), "py:percent") == script


@pytest.mark.slow
@pytest.mark.first
def test_a_student_works_from_the_bundle_alone(tmp_path):
    subject = ff.datasets.practice.simulate_subject(2, 5, seconds=160, cache=False)
    with pytest.warns(ff.FingerflexWarning, match="Subject 2 becomes Subject 1"):
        course = create_course(tmp_path / "course", [subject])
    shutil.unpack_archive(write_release(course, tmp_path / "a.zip"), tmp_path / "my class")
    folder = tmp_path / "my class/fingerflex_course"
    environment = install_environment(folder / ".venv")

    def run(*words):
        done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True)
        return done.stdout + done.stderr

    run(
        folder / ".venv/bin/pip",
        "install",
        "--ignore-installed",
        "--no-deps",
        *folder.glob("*.whl"),
    )
    assert "Saved" in run(sys.executable, "start.py", "run", "hand_in/train.py")
    assert "(python): ok" in run(sys.executable, "start.py", "check", "hand_in")
    assert "Choose from baseline." in run(
        sys.executable, "start.py", "demo", "--decoder", "reference"
    )
    # The lessons' scripts, all in one process, which spares starting a kernel for each.
    (folder / "all.py").write_text(
        "import pathlib, runpy, sys, "
        "matplotlib\nmatplotlib.use('Agg')\n"
        "import importlib.util as u\nfind = u.find_spec\n"
        "u.find_spec = lambda name, *rest: None if name == 'torch' else find(name, *rest)\n"
        "for path in sorted(pathlib.Path('notebooks').glob('*.py')): runpy.run_path(path)\n"
    )
    printed = run(folder / ".venv/bin/python", "all.py")
    lessons = list(folder.glob("notebooks/*.ipynb"))
    assert printed.count("0 of 8 tasks. my_progress()") == len(lessons) - 2, printed[-2000:]
    assert "PyTorch is not installed" in printed and printed.count("Nothing is written yet") == 7
    assert {path.name for path in folder.glob("output/*")} == {"toy_model.npz"}


@pytest.mark.needs("pandas", "xgboost", "lightgbm")
def test_gradescopes_scripts_in_its_own_layout(course, cli, tmp_path, short_subjects, sandboxed):
    assert cli("course", "gradescope", course.folder).code == 0
    root = tmp_path / "autograder"
    with zipfile.ZipFile(course.folder / "autograder.zip") as archive:
        archive.extractall(root / "source")
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
        assert not [name for name in archive.namelist() if "truetest" in name]
    environment = install_environment(root / "venv") | {"AUTOGRADER": str(root)}
    write_files(root, {"bin/apt-get": f'#!/bin/sh\necho "$@" >> "{root}/apt.log"'})
    (root / "bin/apt-get").chmod(0o755)
    environment["PATH"] = f"{root}/bin:{sys.base_prefix}/bin:{environment['PATH']}"
    subprocess.run(["bash", root / "source/setup.sh"], env=environment, check=True)
    asked = (root / "apt.log").read_text().split()
    assert "libgomp1" in asked and ("octave" in asked) == bool(shutil.which("octave-cli"))
    assert f"pytest=={pytest.__version__}\n" in (root / "source/requirements.txt").read_text()
    previous = []

    def submit(day, files):
        shutil.rmtree(root / "submission", ignore_errors=True)
        write_files(root / "submission", files)
        metadata = {
            "created_at": f"2030-03-{day:02}T14:22:32.365935-07:00",
            "previous_submissions": previous,
        }
        (root / "submission_metadata.json").write_text(json.dumps(metadata))
        limits = Limits(memory_mb=768, seconds=600)
        run = watch(
            ["bash", str(root / "source/run_autograder")],
            root / "results",
            root,
            environment,
            limits,
        )
        assert (run.code, run.stopped) == (0, None), run.output
        results = json.loads((root / "results/results.json").read_text())
        previous[:] = [{"score": 0}, {"results": results}]  # only the latest carries its results
        return [test["score"] for test in results["tests"]], results

    assert submit(2, {"a.mat": mat_bytes(predictions_scoring(0.3, short_subjects))})[0] == [0, 0]
    assert submit(15, {"a.mat": mat_bytes(predictions_scoring(0.46, short_subjects))})[0] == [0, 15]
    peek = program(f"open('/.{root}/source/private/leaderboard_labels.mat')")  # not Colab's /tmp
    scores, results = submit(16, {"make_predictions.py": peek})
    assert (
        scores == [0, 15]
        and "PermissionError" in results["output"]
        and results["output_format"] == "text"
    )
    scores, results = submit(17, {"make_predictions.py": program()})
    assert "ok, r =" in results["output"] and results["leaderboard"] == [
        {"name": "Best r", "value": 0.46}
    ]
    lesson = (ROOT / "solutions/00_start_here.ipynb").read_bytes()
    assert submit(18, {"a.ipynb": lesson})[0] == [0, 15, 1, 1]
