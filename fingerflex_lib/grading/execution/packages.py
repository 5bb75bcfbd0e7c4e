"""The grader's packages, against those that a hand-in asks for and those that its student has.

A class's bundle describes the grader in its data folder, so that a rehearsal can fail alike.
"""

import re
import shutil
import sys
from collections.abc import Mapping, Sequence
from functools import cache
from importlib import metadata
from pathlib import Path

from packaging.requirements import InvalidRequirement, Requirement
from packaging.utils import canonicalize_name
from pydantic import BaseModel, ValidationError

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.evaluation.checkpoints import CHECKPOINTS, CLASS_FILE
from fingerflex_lib.grading.course.machine import new_memory_limit
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.stage import Workplace

FORMAT = 1
STABLE_PICKLES = {"numpy", "scipy", "joblib"}  # their arrays open under other versions
ALSO_CALLED = {"sklearn": "scikit-learn", "pytorch": "torch", "xgboost": "xgboost-cpu"}
NEVER_NEEDED = {"pip", "setuptools", "wheel", "python", "google-colab", "fingerflex"}
# Students name their own files with these words, and packages hardly ever do.
OWN_WORDS = {
    *("my", "our", "team", "util", "utils", "helper", "helpers", "function", "functions", "funcs"),
    *("model", "models", "features", "preprocess", "preprocessing", "train", "predict", "config"),
    *("predictions", "decoder", "pipeline", "final", "project", "be521", "ecog", "src", "main"),
}
_modules = cache(metadata.packages_distributions)


class GraderFacts(BaseModel):
    """The limits, each installed package's version, and the r that each checkpoint needs."""

    format: int = FORMAT
    limits: Limits = Limits()
    packages: dict[str, str] = {}
    checkpoints: dict[str, float] = CHECKPOINTS

    @classmethod
    def read(cls, folder: Path) -> "GraderFacts":
        """Read what a bundle says. With no bundle, the limits are those of a new course."""
        if not (path := folder / CLASS_FILE).exists():
            return cls(limits=Limits(memory_mb=new_memory_limit()))
        try:
            return cls.model_validate_json(path.read_bytes())
        except ValidationError:
            raise InputError(f"{path} is damaged. Unzip the class's bundle again.") from None


@cache
def installed_packages() -> dict[str, str]:
    """Return the version of each package here. Of two copies, the first is the one imported."""
    versions: dict[str, str] = {}
    for facts in (one.metadata for one in metadata.distributions()):
        if "Name" in facts:  # an interrupted installation leaves an empty record
            versions.setdefault(canonicalize_name(facts["Name"]), facts["Version"])
    return dict(sorted(versions.items()))


def _packages_of(module: str) -> set[str]:
    return {canonicalize_name(name) for name in _modules().get(module, ()) if name}


def version_of(module: str) -> str:
    """Give the version of the package that supplies a module, or nothing if none does."""
    return " ".join(installed_packages().get(name, "") for name in sorted(_packages_of(module)))


def missing_from(theirs: Mapping[str, str]) -> list[str]:
    """List the modules here that a grader with those packages lacks, if they are known."""
    allowed = _with_requirements(theirs.keys() & installed_packages())
    return [module for module in _modules() if theirs and not _packages_of(module) & allowed]


def _with_requirements(names: set[str]) -> set[str]:
    """Another version of a package may itself need something that the grader's does not."""
    lines = [line for name in names for line in metadata.requires(name) or ()]
    needed = (re.split(r"[^\w.-]", line)[0] for line in lines if "extra" not in line)
    more = (installed_packages().keys() & map(canonicalize_name, needed)) - names
    return _with_requirements(names | more) if more else names


def note_pickles(place: Workplace, theirs: Mapping[str, str]) -> None:
    """Warn of each package whose classes were unpickled, if the grader has another version."""
    for module in place.remarks("unpickled"):
        for name in _packages_of(module) & theirs.keys() - STABLE_PICKLES:
            ours, wanted = installed_packages()[name], theirs[name].partition("+")[0]
            if wanted != ours.partition("+")[0]:
                note(
                    f"Your model is a pickle of {name} objects. You have version {ours} and the "
                    f"grader has {wanted}, where it may fail. Save plain arrays instead, or run "
                    f"%pip install {name}=={wanted} and train again."
                )


def note_installs(place: Workplace, versions: Mapping[str, str]) -> list[str]:
    """Note each install, and return those that the grader lacks. `versions` may be another's."""
    versions, lacking = versions or installed_packages(), []
    for text in list(place.remarks("install"))[:50]:
        wanted = _requirement(text)
        name = canonicalize_name(wanted.name) if wanted else ""
        version = versions.get(name) or versions.get(ALSO_CALLED.get(name, ""))
        if not wanted or name in NEVER_NEEDED or name in sys.stdlib_module_names:
            note(f"Installing {text} was skipped.")
        elif not version:
            lacking.append(wanted.name)
            note(f"It installs {wanted.name}, which the grader does not have.")
        elif wanted.specifier.contains(version.partition("+")[0], prereleases=True):
            note(f"It installs {wanted.name}, which the grader has already, as version {version}.")
        else:
            note(f"It installs {text}, but runs with the grader's version, {version}.")
    for name in list(place.remarks("system install"))[:50]:
        there = "has it already" if shutil.which(name) else "installs no system packages"
        note(f"It installs {name}, but the grader {there}.")
    return lacking


def missed_among(lacking: Sequence[str], place: Workplace, own_files: Sequence[str]) -> list[str]:
    """Of the installs that the grader lacks, return those that the run was seen to need."""
    own = {Path(part).stem for name in own_files for part in name.split("/")}
    there = {*_modules(), *own, "fingerflex_lib"}
    absent = {name: by for name, by in place.remarks("import").items() if name not in there}
    if not all(absent.values()):  # its own code asked for one, which any package may supply
        return list(lacking)
    commands = re.findall(r"(\S+): (?:command )?not found", str(place.remarks("failed line")))
    missed = set(map(canonicalize_name, [*absent, *commands]))
    return [one for one in lacking if canonicalize_name(one) in missed]


def _requirement(text: str) -> Requirement | None:
    """Read `name==1.0`, conda's `name=1.0`, a wheel's file name, or an address."""
    if named := re.search(r"#egg=([\w.-]+)|([\w.]+)-\d[^/]*\.(?:whl|tar\.gz)$", text):
        text = named[1] or named[2]
    elif "://" in text and " @ " not in text:
        text = text.rstrip("/").rpartition("/")[2].partition("@")[0].removesuffix(".git")
    try:
        return Requirement(re.sub(r"(?<=\w)=(?=\d)", "==", text))
    except InvalidRequirement:  # such as a folder
        return None


def why_not_a_package(module: str, own_files: list[str], lacking: list[str]) -> str:
    """Say why a module that cannot be imported is not the grader's lack, or else nothing."""
    top = module.partition(".")[0]
    if canonicalize_name(top) in map(canonicalize_name, lacking):
        return ""
    own = re.compile(rf"(?i)(^|/){re.escape(top)}(\.(py|ipynb)$|/.*\.py$)")
    if found := next(filter(own.search, own_files), None):
        return (
            f"The hand-in has {found}, but Python does not find {module} there. Put it beside the "
            "program, as a .py file with the very name that is imported."
        )
    if top == "fingerflex_lib":
        return (
            "A hand-in sees the students' library alone, which has no ready-made decoder and none "
            "of the lessons' tools. Hand in a decoder of your own (lesson 12)."
        )
    if module.startswith("google.colab"):
        return "That part of Colab is not imitated by the grader."
    if top != module and top in _modules() and top != "google":
        return (
            f"The grader has {top}, but its version has no {module}. If that comes from a pickled "
            "model, save its weights as plain arrays (lesson 12)."
        )
    if set(top.lower().split("_")) & OWN_WORDS:
        return f"{top}.py is not in the hand-in. Hand it in too."
    return ""
