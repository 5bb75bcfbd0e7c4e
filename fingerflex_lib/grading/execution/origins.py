"""Finding the kit's own work in a hand-in's files. They are only read, and never run."""

import ast
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from fingerflex_lib.datasets.formats import ArrayFile
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.grading.execution.sandbox.isolation import PACKAGE
from fingerflex_lib.grading.execution.tools import READY_MADE
from fingerflex_lib.grading.intake.forms import TEMPLATE, Form
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.reading import codes_in
from fingerflex_lib.grading.pages import EXAMPLE
from fingerflex_lib.teaching.catalogue import ENTRIES, exercises
from fingerflex_lib.teaching.hashes import FunctionHash, function_hashes, published
from fingerflex_lib.teaching.syntax import syntax_tree

# Honest answers to a short exercise often equal the solution, and now and then to a longer one. So
# it takes several long ones, or a whole lesson. Sizes are in nodes of the syntax tree.
TELLING_SIZE, TELLING_TOTAL, TELLING_WHOLE = 30, 110, 60
MAX_MANIFEST_BYTES, MAX_PICKLE_BYTES = 2**24, 2**28
DECODERS = [PACKAGE / "decoders" / f"{name}.py" for name in READY_MADE]
OPENS_MODEL = re.compile(r"\b(load_model|read_model_file|Cohort)\b")


def kits_own_in(form: Form, folder: Path) -> list[str]:
    """Name each piece of the kit's own work that a program or some lessons hold."""
    files, trees = list(regular_files(folder)), list(_trees(folder))
    hashes = {one for tree in trees for one in function_hashes(tree)}
    found = [*_solutions(hashes)]
    if form.kind != "lessons":
        code = "\n".join(map(ast.unparse, trees))
        decoders = sorted(set(_decoders(code, files)))
        found += [f"the ready-made {name} decoder" for name in decoders]
        is_untrained = all(path.suffix != ".npz" for path in files)
        if (decoders or is_untrained) and any(one.digest in _digests(TEMPLATE) for one in hashes):
            found.append(EXAMPLE)
        if _weight(one for one in hashes if one.digest in _digests(*DECODERS)) >= TELLING_TOTAL:
            found.append("code copied from the ready-made decoders")
    return found


def answer_hashes(folder: Path) -> dict[str, int]:
    """Give the size of each long answer that is not the published one, by "name hash"."""
    return {
        f"{one.name} {one.digest}": one.size
        for tree in _trees(folder)
        for one in function_hashes(tree)
        if one.name in ENTRIES and one.size >= TELLING_SIZE and one.digest not in published()
    }


def _trees(folder: Path) -> Iterator[ast.Module]:
    for tree in (tree for code in codes_in(folder, ".py", ".ipynb") for tree in code.trees):
        with suppress(RecursionError):
            if isinstance(tree, ast.Module):
                ast.unparse(tree)  # one that is too deep for this is too deep to compare
                yield tree


def _weight(hashes: Iterable[FunctionHash]) -> int:
    return sum({one.digest: one.size for one in hashes if one.size >= TELLING_SIZE}.values())


def _solutions(hashes: set[FunctionHash]) -> Iterator[str]:
    copied = defaultdict[int, dict[str, FunctionHash]](dict)
    for one in (one for one in hashes if one.digest in published()):
        lesson, name = published()[one.digest]
        copied[lesson][name] = one
    if numbers := [f"{lesson:02}" for lesson in sorted(copied) if _is_copy(lesson, copied[lesson])]:
        yield f"the published solution of lesson{'s' * (len(numbers) > 1)} {', '.join(numbers)}"


def _is_copy(lesson: int, same: dict[str, FunctionHash]) -> bool:
    is_whole = all(name in same for name in exercises(lesson))
    size = sum(one.size for one in same.values())
    return _weight(same.values()) >= TELLING_TOTAL or (is_whole and size >= TELLING_WHOLE)


def _decoders(code: str, files: Sequence[Path]) -> Iterator[str]:
    """A model file names its classes, whatever seed it was trained with."""
    classes = {recipe.window_model: name for name, recipe in RECIPES.items()}
    classes["KubanekDecoder"] = "baseline"
    for path in files:
        names = re.findall(r'"class": "(\w+)"', _manifest(path) if OPENS_MODEL.search(code) else "")
        names += _pickled_classes(path) if re.search("pickle|joblib|dill|torch", code) else []
        # The outermost comes first. It may hold others as its parts.
        yield from [classes[name] for name in names if name in classes][:1]


def _manifest(path: Path) -> str:
    with suppress(ValueError, KeyError, OSError, RecursionError):
        stored = ArrayFile(path, path.name, MAX_MANIFEST_BYTES, ("npz",)).read("manifest")
        return json.dumps(json.loads(stored.tobytes()))
    return ""


def _pickled_classes(path: Path) -> list[str]:
    with path.open("rb") as file:
        content = file.read(MAX_PICKLE_BYTES) if file.peek(1)[:1] == b"\x80" else b""
    found = re.findall(rb"(?s)fingerflex_lib\.decoders\.[a-z_]+.{1,10}?([A-Z][A-Za-z]+)", content)
    return [name.decode() for name in found]


@cache
def _digests(*paths: Path) -> set[str]:
    trees = (syntax_tree(path.read_bytes()) for path in paths if path.exists())
    return {one.digest for tree in trees for one in function_hashes(tree)}
