"""Packing the installed kit as a wheel, so that a bundle needs no checkout and no build tools."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from fingerflex_lib import __version__
from fingerflex_lib.grading.execution.sandbox.isolation import PACKAGE
from fingerflex_lib.grading.execution.tools import READY_MADE

WHEEL_NAME = f"fingerflex-{__version__}-py3-none-any.whl"
LEFT_OUT = {"__pycache__", "notebooks", "solutions"}


def student_wheel(lessons: Mapping[str, bytes]) -> bytes:
    """Return the library without the ready-made decoders, and with these lesson files."""
    withheld = {f"decoders/{name}.py" for name in READY_MADE}
    files = {f"fingerflex_lib/teaching/notebooks/{name}": lessons[name] for name in lessons}
    for path in sorted(PACKAGE.rglob("*")):
        name = path.relative_to(PACKAGE).as_posix()
        is_left_out = name in withheld or LEFT_OUT & set(name.split("/"))
        if path.is_file() and not is_left_out:
            files[f"fingerflex_lib/{name}"] = path.read_bytes()

    info, installed = f"fingerflex-{__version__}.dist-info", metadata.metadata("fingerflex")
    fields = ("Name", "Version", "Summary", "Requires-Python", "Requires-Dist", "Provides-Extra")
    lines = [f"{key}: {value}\n" for key in fields for value in installed.get_all(key) or ()]
    files[f"{info}/METADATA"] = "".join(["Metadata-Version: 2.1\nLicense: MIT\n", *lines]).encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\nfingerflex = fingerflex_lib.cli:main\n"
    extension = f"fingerflex-{__version__}.data/data/etc/jupyter/jupyter_server_config.d"
    files[f"{extension}/fingerflex.json"] = files["fingerflex_lib/teaching/copies/fingerflex.json"]
    for licence in (path for path in metadata.files("fingerflex") or () if path.name == "LICENSE"):
        files[f"{info}/LICENSE"] = licence.read_binary()
    return _packed(files)


def _packed(files: Mapping[str, bytes]) -> bytes:
    """Let `wheel pack` write the RECORD. That package has a command, but no public API."""
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in files.items():
            (path := Path(scratch, "kit", name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        command = [sys.executable, "-m", "wheel", "pack", "kit"]
        # With fixed dates, the same kit gives the same bytes, and is not installed again.
        environment = os.environ | {"SOURCE_DATE_EPOCH": "0"}
        subprocess.run(command, cwd=scratch, env=environment, stdout=subprocess.DEVNULL, check=True)
        return Path(scratch, WHEEL_NAME).read_bytes()
