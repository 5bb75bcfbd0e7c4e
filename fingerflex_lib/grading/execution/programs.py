"""Running a final project in each of its forms, and collecting its predictions."""

import filecmp
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.datasets.entries import as_predictions
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_ENTRY_BYTES
from fingerflex_lib.errors import InputError, collected_notes, note
from fingerflex_lib.grading.execution import packages
from fingerflex_lib.grading.execution.diagnosis import require_packages, require_success
from fingerflex_lib.grading.execution.inside.places import INPUT
from fingerflex_lib.grading.execution.matlab import run_matlab
from fingerflex_lib.grading.execution.sandbox import Execution
from fingerflex_lib.grading.execution.stage import Workplace
from fingerflex_lib.grading.intake.forms import Form
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.parsing import read_entry_safely
from fingerflex_lib.grading.intake.reading import Code, backslashed_in, code_cells, codes_in
from fingerflex_lib.grading.judgement import HandInError

Outcome = tuple[list[FloatArray], Execution]
NOTES = {
    "old name": "{0} has been removed, so {1} did its work. Write that in its place.",
    "failed line": "The shell line `{0}` failed, and the run went on: {1}",
    "passed over": "An error in {0} was shown, and the run went on: {1}",
    "no magic": "{0} was skipped, since that magic or extension is unknown to the grader.",
    "drive": "Google Drive is not here, so each of its folders held the hand-in's files.",
    "upload": "files.upload() gave it truetest_data.mat and the hand-in's files.",
}
MOST_ENTRIES = 6
NEVER_READS = f"It never reads {INPUT}, which holds the recordings that it must decode."
OVERWRITES = f"It overwrites {INPUT}, which the grader gives it. Take that line out."
NEVER_ASKS = f"The one variable in {INPUT} is truetest_data, which {{}} never names."
Stamp = tuple[int, int]  # a file's size and CRC, which is what a zip lists of its members


@dataclass(frozen=True)
class Program:
    """A hand-in's main file, in its workplace, with the folders of the kit and of the input."""

    form: Form
    place: Workplace
    kit: Path
    inputs: Path
    versions: Mapping[str, str]  # in a rehearsal, of the packages that the class's grader has
    matlab: str  # a real one, to use in place of Octave

    def predict(self) -> tuple[list[FloatArray], float]:
        """Run it. Return its predictions and the seconds that it took."""
        method = {"python": self._function, "octave": self._matlab}
        try:
            predictions, run = method.get(self.form.kind, self._notebook)(self.form.files[0])
        except InputError as error:
            raise HandInError("wrong shape", str(error)) from None
        return predictions, run.seconds

    @property
    def _input(self) -> Path:
        return self.inputs / INPUT

    def _run_python(self, path: Path, cells: Mapping[str, str], **more: object) -> Execution:
        place, files = self.place, _own_files(self.place.work)
        job = {"kind": self.form.kind, "program": str(path), **more}
        job |= {"cells": cells, "missing": packages.missing_from(self.versions)}
        if place.sandbox.isolation == "none":
            job["backslashed"] = backslashed_in(place.work)
        run = place.run_job(job, path.parent, [self.kit, self.inputs], hidden_set=str(self._input))
        for kind, text in NOTES.items():
            for remark in list(place.remarks(kind).items())[:10]:
                note(text.format(*remark))
        if "InconsistentVersionWarning" in run.output:
            note("A model was pickled by another version of scikit-learn, and may misbehave.")
        packages.note_pickles(place, self.versions)
        require_success(run, place, cells, files, packages.note_installs(place, self.versions))
        return run

    def _function(self, path: Path) -> Outcome:
        inputs = [str(file) for file in sorted(self.inputs.glob("*.npy"))]
        run = self._run_python(path, {}, inputs=inputs)
        files = self._returned("*.npy")
        limit = MAX_ENTRY_BYTES // len(files)
        arrays = [ArrayFile(f, "The result", limit, ("npy",)).read(f.stem) for f in files]
        return as_predictions(arrays), run

    def _notebook(self, path: Path) -> Outcome:
        """A script is run as a notebook is, beside the input."""
        sources = code_cells(path) if self.form.kind == "notebook" else []
        cells = {f"code cell {number}": one for number, one in enumerate(sources, start=1)}
        helpers = codes_in(self.place.work, ".py")
        is_named = any(code.names_input for code in (Code(path), *helpers))
        names_variable = re.search(rb"truetest_data(?!\.mat)", path.read_bytes())
        before = _lay_out(self._input, path.parent, self.place.work)
        try:
            run = self._run_python(path, cells)
        except HandInError as error:
            if not (is_named or self.place.remarks("input")):
                raise HandInError(error.status, f"{NEVER_READS}\n{error}") from None
            for early in _written_entries(self.place, before)[:1]:
                note(f"It wrote {early.name}, but a run that ends in an error is not scored.")
            if re.search("(?m)^KeyError", str(error)) and not names_variable:
                said = NEVER_ASKS.format(path.name)
                raise HandInError(error.status, f"{error}\n{said}") from None
            raise
        if not self.place.remarks("input"):
            if not is_named:
                raise HandInError("error", NEVER_READS)
            note(f"It names {INPUT}, but was not seen to open it.")
        return self._written(path.parent, before), run

    def _matlab(self, path: Path) -> Outcome:
        code, files = Code(path), _own_files(self.place.work)
        before = _lay_out(self._input, path.parent, self.place.work)
        run = run_matlab(code, self.place, [self.kit, self.inputs], files, self.matlab)
        if not code.is_function:
            return self._written(path.parent, before), run
        return read_entry_safely(self._returned("predicted.mat")[0], "the result").predictions, run

    def _returned(self, pattern: str) -> list[Path]:
        if not (files := list(filter(self.place.is_own, sorted(self.place.out.glob(pattern))))):
            raise HandInError("no output", "It ended without returning any predictions.")
        return files

    def _written(self, folder: Path, before: set[Stamp]) -> list[FloatArray]:
        # Predictions for some other recording must not be scored as if they were for this one.
        given = folder / INPUT
        if self.place.is_own(given) and not filecmp.cmp(self._input, given, shallow=False):
            raise HandInError("error", OVERWRITES)
        if not (written := _written_entries(self.place, before)):
            said = "It ran, but wrote no .mat file with predicted_dg in its folder."
            lacking = packages.note_installs(self.place, self.versions)
            missed = packages.missed_among(lacking, self.place, _own_files(self.place.work))
            require_packages(said, self.place, missed)
            raise HandInError("no output", said)
        # A notebook may also write predictions for the leaderboard, which are of another length.
        lengths = [len(np.load(file, "r")) for file in sorted(self.inputs.glob("*.npy"))]
        for path in written[:MOST_ENTRIES] if written[1:] else ():
            with suppress(InputError), collected_notes():
                if list(map(len, read_entry_safely(path, "").predictions)) == lengths:
                    written.insert(0, path)
                    break
        if written[1:]:
            note(f"Of the .mat files that it wrote, {written[0].name} was scored.")
        return read_entry_safely(written[0], written[0].name).predictions


def _members(folder: Path) -> Iterator[tuple[Path, zipfile.ZipInfo]]:
    for path in regular_files(folder, ".zip"):
        with suppress(Exception), zipfile.ZipFile(path) as archive:  # it raises many kinds
            yield from ((path, member) for member in archive.infolist())


def _own_files(work: Path) -> list[str]:
    """Name the files that were handed in, those in zips too."""
    names = [path.relative_to(work).as_posix() for path in regular_files(work)]
    return names + [f"{path.name}/{member.filename}" for path, member in _members(work)]


def _lay_out(source: Path, folder: Path, work: Path) -> set[Stamp]:
    """Put the input beside the program, and in place of the student's own stand-ins for it.

    Return the stamps that tell each .mat file that is there, whatever name it is later copied to.
    """
    stand_ins = [path for path in regular_files(work) if path.name == INPUT]
    for path in {folder / INPUT, *stand_ins}:
        with suppress(IsADirectoryError, PermissionError):  # a folder of that name is their problem
            shutil.copyfile(source, path)
    members = [(path, one.filename) for path, one in _members(work)]
    inside = [(path, name) for path, name in members if re.split(r"[/\\]", name)[-1] == INPUT]
    for path, name in inside[:3]:
        with (
            suppress(KeyError, ValueError, zipfile.BadZipFile),
            zipfile.ZipFile(path, "a") as archive,
        ):
            archive.filelist[:] = [one for one in archive.filelist if one.filename != name]
            del archive.NameToInfo[name]
            archive.write(source, name)
    packed = {(member.file_size, member.CRC) for _, member in _members(work)}
    return packed | set(map(_stamp, regular_files(work, ".mat")))


def _written_entries(place: Workplace, before: set[Stamp]) -> list[Path]:
    """List the .mat files that the run wrote, likeliest first. Those handed in are left out."""
    files = (f for one in ("work", "drive", "tmp") for f in regular_files(place.home / one, ".mat"))
    fresh = [f for f in files if place.is_own(f) and _stamp(f) not in before]
    return sorted(fresh, key=lambda f: (_likeness(f), f.stat().st_mtime_ns), reverse=True)


def _stamp(path: Path) -> Stamp:
    check = 0
    with path.open("rb") as file:
        while block := file.read(2**20):
            check = zlib.crc32(block, check)
    return path.stat().st_size, check


def _likeness(path: Path) -> tuple[bool, bool]:
    """A file that holds predicted_dg comes first, and then one that is named like it."""
    with path.open("rb") as file:
        start = file.read(4096)
    with suppress(zlib.error):  # a compressed first variable begins after 136 bytes of headers
        start += zlib.decompressobj().decompress(start[136:], 4096)
    return b"predicted_dg" in start, "pred" in path.name.lower()
