import ast
import graphlib
import subprocess
import sys
import tomllib
from collections import Counter, defaultdict

import pytest
import yaml

from tests.helpers import ROOT

LAYERS = ["datasets", "features", "evaluation", "decoders", "plain", "closed_loop", "teaching"]
LAYERS += ["benchmark", "grading", "book", "leaderboard", "cli"]


def test_conda_and_pip_install_the_same():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    extras = project["optional-dependencies"]
    wanted = {*project["dependencies"], *extras["lab"], *extras["server"], *extras["test"]}
    wanted |= {f"python{project['requires-python']}", "pip", "-e ."}
    assert sorted(conda + pip["pip"]) == sorted(wanted)


def imports_in(package):
    """Yield each (importer, imported) pair of files, wherever in the file the import stands."""
    files = {p.relative_to(package.parent).with_suffix("").parts: p for p in package.rglob("*.py")}
    for importer, path in files.items():
        for node in ast.walk(ast.parse(path.read_bytes())):
            if not isinstance(node, ast.Import | ast.ImportFrom):
                continue
            start = importer[: -node.level] if getattr(node, "level", 0) else ()
            module = node.module.split(".") if getattr(node, "module", None) else ()
            for alias in node.names:
                name = (*start, *module, *alias.name.split("."))
                # The last part is a file, a folder, or a name in one of those.
                places = [name, (*name, "__init__"), name[:-1], (*name[:-1], "__init__")]
                if imported := next((place for place in places if place in files), None):
                    yield importer, imported


def folder_imports(pairs):
    """Turn imports between files into imports between the parts of each folder.

    The parts are its subfolders, each with all that is below it, and its own files as one. A
    folder's `__init__` and `__main__` are its front door, and may import whatever is inside.
    """
    for importer, imported in pairs:
        one, other = importer[:-1], imported[:-1]
        depth = 1
        while one != other and one[:depth] == other[:depth]:
            depth += 1
        if one != other and not (len(one) < depth and importer[-1] in ("__init__", "__main__")):
            yield one[:depth], other[:depth]


def circle_in(pairs):
    graph = defaultdict(set)
    for importer, imported in pairs:
        graph[".".join(importer)].add(".".join(imported))
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return set(error.args[1])
    return None


@pytest.fixture(scope="module")
def imports():
    return list(imports_in(ROOT / "fingerflex_lib"))


def test_a_package_imports_only_from_earlier_ones(imports):
    for importer, imported in imports:
        if importer[1] in LAYERS and imported[1] in LAYERS:
            assert LAYERS.index(imported[1]) <= LAYERS.index(importer[1]), (importer, imported)
    packages = {path.parent.name for path in ROOT.glob("fingerflex_lib/*/__init__.py")}
    assert packages == set(LAYERS)


def test_no_files_import_each_other_in_a_circle(imports):
    assert circle_in(imports) is None


def test_no_folders_import_each_other_in_a_circle(imports):
    assert circle_in(folder_imports(imports)) is None


@pytest.mark.parametrize(
    ("sources", "files", "folders"),
    [
        ({"a": "import kit.b", "b": "def f():\n from kit import a"}, {"kit.a", "kit.b"}, None),
        (
            {
                "a": "from .b import x",
                "b": "from . import c",
                "c": "if TYPE_CHECKING: import kit.a",
            },
            {"kit.a", "kit.b", "kit.c"},
            None,
        ),
        ({"__init__": "import kit.a", "a": "from kit import x"}, {"kit.__init__", "kit.a"}, None),
        (
            {"x/p/a": "import kit.x.q.a", "x/q/a": "", "x/q/deep/b": "from ...p import a"},
            None,
            {"kit.x.p", "kit.x.q"},
        ),
        (
            {"x/a": "from kit.x.p import y", "x/b": "", "x/p/__init__": "import kit.x.b"},
            None,
            {"kit.x", "kit.x.p"},
        ),
        ({"__init__": "import kit.x.a", "errors": "", "x/a": "import kit.errors"}, None, None),
    ],
    ids=["in a function", "for types", "by __init__", "two folders", "a subfolder", "no circle"],
)
def test_each_kind_of_circle_is_seen(tmp_path, sources, files, folders):
    for name, source in sources.items():
        path = tmp_path / "kit" / f"{name}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source)
    pairs = list(imports_in(tmp_path / "kit"))
    assert (circle_in(pairs), circle_in(folder_imports(pairs))) == (files, folders)


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_bytes()) for path in ROOT.glob("fingerflex_lib/**/*.py"))
    names = Counter(n.name for tree in trees for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, fingerflex_lib, fingerflex_lib.cli; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "numpy" in loaded
    assert not {"matplotlib", "IPython", "ipywidgets", "torch", "dask", "sklearn"} & set(loaded)
    assert not {"fingerflex_lib.grading", "scipy.ndimage", "scipy.fft", "scipy.io"} & set(loaded)
