"""The pages of the library's reference, which Sphinx fills in from the docstrings."""

import importlib
import inspect
from typing import Any

from fingerflex_lib.decoders.registry import SAVABLE
from fingerflex_lib.grading.execution.tools import READY_MADE

PACKAGES = {
    "fingerflex_lib": "Everyday functions",
    "fingerflex_lib.decoders": "Decoders and models",
    "fingerflex_lib.features": "Features",
    "fingerflex_lib.datasets": "Data sets",
    "fingerflex_lib.evaluation": "Evaluation",
    "fingerflex_lib.closed_loop": "The cursor task",
    "fingerflex_lib.teaching": "Tools of the lessons",
}
OPENING = "The examples assume ``import numpy as np`` and ``import fingerflex_lib as ff``."


def reference_pages(*, ready_made: bool) -> dict[str, str]:
    """Return each page by its name. A thing that several packages offer is on the first."""
    pages, seen = {}, set()
    for package, title in PACKAGES.items():
        entries = []
        for name, thing in _offered(package, ready_made).items():
            if _is_ours(thing) and thing not in seen:
                seen.add(thing)
                entries.append(_entry(name, thing))
        if entries:
            heading = f"{title}\n{'=' * len(title)}"
            pages[package.rpartition(".")[2]] = "\n\n".join([heading, OPENING, *entries]) + "\n"
    return pages


def _offered(package: str, ready_made: bool) -> dict[str, Any]:
    module = importlib.import_module(package)
    found = {f"{package}.{name}": getattr(module, name) for name in sorted(module.__all__)}
    if package == "fingerflex_lib.decoders":  # its classes are offered as ff.KubanekDecoder
        library = importlib.import_module("fingerflex_lib")
        names = sorted(n for n, file in SAVABLE.items() if ready_made or file not in READY_MADE)
        found |= {f"fingerflex_lib.{name}": getattr(library, name) for name in names}
    return found


def _is_ours(thing: object) -> bool:
    is_code = inspect.isroutine(thing) or inspect.isclass(thing)
    return is_code and str(getattr(thing, "__module__", "")).startswith("fingerflex_lib.")


def _entry(name: str, thing: Any) -> str:
    if not inspect.isclass(thing):
        return f".. autofunction:: {name}"
    # Inherited methods are wanted, such as `fit`, but not the many that scikit-learn adds.
    members = [
        f"   .. {'autoproperty' if isinstance(value, property) else 'automethod'}:: {member}"
        for member, value in inspect.getmembers(thing)
        if not member.startswith("_") and _is_ours(getattr(value, "fget", value))
    ]
    return "\n\n".join([f".. autoclass:: {name}", *members])
