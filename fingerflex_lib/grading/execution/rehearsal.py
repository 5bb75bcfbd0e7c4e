"""How a student's computer differs from the grader's, so that a rehearsal fails as grading would.

A class's bundle describes the grader in its data folder.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import metadata
from pathlib import Path

from packaging.utils import canonicalize_name
from pydantic import BaseModel, ValidationError

from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation.checkpoints import CHECKPOINTS, CLASS_FILE
from fingerflex_lib.grading.course.machine import new_memory_limit
from fingerflex_lib.grading.course.sections import Limits

FORMAT = 1
STABLE_PICKLES = {"numpy", "scipy", "joblib"}  # their arrays open under other versions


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


@dataclass(frozen=True)
class Differences:
    """By module: those that the grader lacks, and what to say if one's classes are unpickled."""

    missing: list[str] = field(default_factory=list)
    on_unpickling: dict[str, str] = field(default_factory=dict)
    versions: dict[str, str] = field(default_factory=dict)  # of the grader's packages


def installed_packages() -> dict[str, str]:
    """Return the version of each package here. Of two copies, the first is the one imported."""
    versions: dict[str, str] = {}
    for facts in (one.metadata for one in metadata.distributions()):
        if "Name" in facts:  # an interrupted installation leaves an empty record
            versions.setdefault(canonicalize_name(facts["Name"]), facts["Version"])
    return dict(sorted(versions.items()))


def differences_from(theirs: Mapping[str, str]) -> Differences:
    """Compare the packages here with the grader's, if those are known."""
    differences = Differences(versions=dict(theirs))
    if not theirs:
        return differences
    ours = installed_packages()
    allowed = _with_requirements(set(theirs) & set(ours), set(ours))
    for module, names in metadata.packages_distributions().items():
        packages = {canonicalize_name(name) for name in names if name}
        if not packages & allowed:
            differences.missing.append(module)
        for name in packages & set(theirs) - STABLE_PICKLES:
            if (wanted := theirs[name].partition("+")[0]) != ours[name].partition("+")[0]:
                differences.on_unpickling[module] = (
                    f"Your model is a pickle of {name} objects. You have version {ours[name]} and "
                    f"the grader has {wanted}, where it may fail. Save plain arrays instead, or "
                    f"run %pip install {name}=={wanted} and train again."
                )
    return differences


def _with_requirements(names: set[str], installed: set[str]) -> set[str]:
    """Another version of a package may itself need something that the grader's does not."""
    lines = [line for name in names for line in metadata.requires(name) or ()]
    needed = (re.split(r"[^\w.-]", line)[0] for line in lines if "extra" not in line)
    more = installed.intersection(map(canonicalize_name, needed)) - names
    return _with_requirements(names | more, installed) if more else names
