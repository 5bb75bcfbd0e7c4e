"""How much memory this computer can give to hand-ins."""

from contextlib import suppress
from pathlib import Path

import psutil

from fingerflex_lib.grading.course.sections import Limits

COLAB_MB = 12 * 1024
KEPT_BACK_MB = 1536  # for the system, and the grader's own copy of the data
CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def usable_mb() -> int:
    """Return the memory that all running hand-ins may have between them."""
    total = psutil.virtual_memory().total
    for path in CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            total = min(total, int(Path(path).read_text()))
    return max(total // 2**20 - KEPT_BACK_MB, total // 2**21)


def new_memory_limit() -> int:
    """Return Colab's memory, or as much of it as there is, but no less than courses have had."""
    return max(min(COLAB_MB, usable_mb() // 256 * 256), Limits().memory_mb)
