"""The scores that pass each checkpoint: BE521's, unless a class's bundle gives its own."""

import json

from fingerflex_lib.datasets import data_folder

CHECKPOINTS = {"checkpoint 1": 0.33, "checkpoint 2, first step": 0.40, "checkpoint 2": 0.45}
CLASS_FILE = "grader.json"


def checkpoints_here() -> dict[str, float]:
    """Return each checkpoint's name and the r that it needs."""
    try:
        stated = json.loads((data_folder() / CLASS_FILE).read_bytes())["checkpoints"]
        return {str(name): float(needed) for name, needed in stated.items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return dict(CHECKPOINTS)  # `check` is what reports a damaged bundle
