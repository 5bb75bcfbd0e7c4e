"""Running a final project in each of its forms, and collecting its predictions."""

import shutil
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.datasets.entries import as_predictions
from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.datasets.formats.base import MAX_ENTRY_BYTES
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.execution.diagnosis import require_success
from fingerflex_lib.grading.execution.rehearsal import Differences
from fingerflex_lib.grading.execution.sandbox import Execution
from fingerflex_lib.grading.execution.stage import Workplace
from fingerflex_lib.grading.intake.forms import Form
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.notebooks import code_cells, plain_python
from fingerflex_lib.grading.intake.parsing import read_entry_safely
from fingerflex_lib.grading.judgement import HandInError

OCTAVE = """
for name = {'signal', 'statistics'} try pkg('load', name{1}); catch end; end
load truetest_data.mat
out = fullfile(getenv('HOME'), '..', 'out');
try
  predicted_dg = make_predictions(cellfun(@double, truetest_data, 'UniformOutput', false));
catch problem
  if strcmp(problem.identifier, 'Octave:bad-alloc')
    file = fopen(fullfile(out, 'error.json'), 'w');
    fputs(file, '{"limit": "out of memory"}');
    fclose(file);
  end
  rethrow(problem);
end
save('-v6', fullfile(out, 'predicted.mat'), 'predicted_dg');
"""


@dataclass(frozen=True)
class Program:
    """A hand-in's main file, in its workplace, with the folders of the kit and of the input."""

    form: Form
    place: Workplace
    kit: Path
    inputs: Path
    differences: Differences

    def predict(self) -> tuple[list[FloatArray], float]:
        """Run it. Return its predictions and the seconds that it took."""
        method = {"python": self._python, "notebook": self._notebook, "octave": self._octave}
        try:
            predictions, run = method[self.form.kind](self.form.files[0])
        except InputError as error:
            raise HandInError("wrong shape", str(error)) from None
        return predictions, run.seconds

    def _run_python(self, job: Mapping[str, object], folder: Path) -> Execution:
        job = {**job, **asdict(self.differences)}
        run = self.place.run_job(job, folder, [self.kit, self.inputs])
        if "InconsistentVersionWarning" in run.output:
            note("A model was pickled by another version of scikit-learn, and may misbehave.")
        unpickled = self.place.report("unpickled.json")
        for module, warning in self.differences.on_unpickling.items():
            if isinstance(unpickled, list) and module in unpickled:
                note(warning)
        require_success(run, self.place)
        return run

    def _python(self, path: Path) -> tuple[list[FloatArray], Execution]:
        inputs = [str(file) for file in sorted(self.inputs.glob("*.npy"))]
        job = {"kind": "python", "program": str(path), "inputs": inputs}
        run = self._run_python(job, path.parent)
        files = list(filter(self.place.is_own, sorted(self.place.out.glob("*.npy"))))
        if not files:
            raise HandInError("no output", "It ended without returning any predictions.")
        limit = MAX_ENTRY_BYTES // len(files)
        arrays = [ArrayFile(f, "The result", limit, ("npy",)).read(f.stem) for f in files]
        return as_predictions(arrays), run

    def _notebook(self, path: Path) -> tuple[list[FloatArray], Execution]:
        cells, skipped = zip(*map(plain_python, code_cells(path)), strict=True)
        if lines := [line[:80] for group in skipped for line in group]:
            note(f"These Colab or shell lines were skipped: {'; '.join(lines[:10])}")
        self._place_input(path.parent)
        before = self._mat_files()
        run = self._run_python({"kind": "notebook", "cells": cells}, path.parent)
        # A file that came with the hand-in proves nothing. Only one written by this run counts.
        fresh = [file for file, time in self._mat_files().items() if before.get(file) != time]
        if not fresh:
            raise HandInError(
                "no output",
                "The notebook ran, but wrote no .mat file with predicted_dg in its folder.",
            )
        chosen = max(fresh, key=lambda file: (_mentions_entry(file), file.stat().st_mtime_ns))
        return read_entry_safely(chosen, chosen.name).predictions, run

    def _octave(self, path: Path) -> tuple[list[FloatArray], Execution]:
        octave = shutil.which("octave-cli")
        if not octave:
            raise HandInError(
                "missing Octave",
                "Running make_predictions.m needs Octave, which is not installed here.",
            )
        path.replace(path.with_name("make_predictions.m"))  # Octave finds a function by its file
        self._place_input(path.parent)
        run = self.place.run(
            [octave, "--norc", "--quiet", "--no-history", "--eval", OCTAVE],
            path.parent,
            [self.inputs],
        )
        require_success(run, self.place)
        if not self.place.is_own(result := self.place.out / "predicted.mat"):
            raise HandInError("no output", "It ended without returning any predictions.")
        return read_entry_safely(result, "the result").predictions, run

    def _place_input(self, folder: Path) -> None:
        link, source = folder / "truetest_data.mat", self.inputs / "truetest_data.mat"
        link.unlink(missing_ok=True)  # the student's own stand-in
        try:
            link.symlink_to(source)
        except OSError:  # Windows
            shutil.copy(source, link)

    def _mat_files(self) -> dict[Path, int]:
        files = (f for f in regular_files(self.place.home / "work") if f.suffix.lower() == ".mat")
        return {file: file.stat().st_mtime_ns for file in files if self.place.is_own(file)}


def _mentions_entry(path: Path) -> bool:
    with path.open("rb") as file:
        return b"predicted_dg" in file.read(4096) or "pred" in path.name.lower()
