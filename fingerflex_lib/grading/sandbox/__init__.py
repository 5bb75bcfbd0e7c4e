"""Running other people's code with no view of anything that matters."""

from fingerflex_lib.grading.sandbox.isolation import ISOLATIONS, Sandbox, choose_isolation
from fingerflex_lib.grading.sandbox.watching import Run

__all__ = ["ISOLATIONS", "Run", "Sandbox", "choose_isolation"]
