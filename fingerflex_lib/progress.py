"""Progress bars that appear only when the work turns out to be slow."""

from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

Item = TypeVar("Item")
PATIENCE_SECONDS = 2.0


def progress(items: Iterable[Item], label: str, unit: str = "step") -> Iterable[Item]:
    """Pass `items` through, drawing a bar on standard error after the first two seconds."""
    return tqdm(items, desc=label, unit=unit, delay=PATIENCE_SECONDS, mininterval=0.5, leave=False)
