"""Reading students' code without running it. What it does leaves out comments and prints."""

import ast
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.teaching.authoring.first_cell import INSTALLER
from fingerflex_lib.teaching.authoring.questions import answers_in
from fingerflex_lib.teaching.syntax import syntax_tree

MAX_BYTES, MAX_CELL_CHARACTERS = 100 * 2**20, 200_000
# These run their body as ordinary code, and only time it or hide what it prints.
WRAPPERS = re.compile(r"\A\s*%%(?:time|capture|prun)\b.*|(?m:^([ \t]*(?:[\w, ]+= *)?)%time +)")
OTHER_COPY = "\n\n[Another copy of the lesson has:]\n"
READERS = {"loadmat", "load", "read_mat", "File", "ArrayFile", "open", "upload"}
UNZIPS = re.compile(r"unzip|zipfile|ZipFile|unpack_archive|\b7z|jar x")
SET_UP = re.compile(r"drive\.mount\(|get_ipython\(\)\.\w+\('(?!run'|python)")
# A quote after a value is MATLAB's transpose, and not the start of a text.
MATLAB_TEXT = r"""(?<![\w)\]}.'])'(?:[^'\n]|'')*'|"[^"\n]*\""""
MATLAB_COMMENT = r"(?ms:^[ \t]*[%#]\{[ \t]*$.*?(?:^[ \t]*[%#]\}[ \t]*$|\Z))|[%#].*|(?<=\.\.\.).+"


def _cells(path: Path) -> list[tuple[bool, str]]:
    """Say of each cell of a notebook, or of its paired script, whether it is code, and its text."""
    if path.suffix.lower() == ".py":
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            parts = ["", *re.split(r"(?m)^# ?%%(?= |$)(.*)\n?", file.read(MAX_BYTES))]
        return [("[" not in k[:2], text) for k, text in zip(parts[::2], parts[1::2], strict=True)]
    try:
        if path.stat().st_size > MAX_BYTES:
            raise ValueError("it is over 100 MB; clear its outputs")
        cells = json.loads(path.read_bytes())["cells"]
        every = [(cell["cell_type"] == "code", "".join(cell["source"])) for cell in cells]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{path.name} is not a readable notebook ({error}). Save it again."
        ) from None
    return [(is_code, source.replace("\r\n", "\n")) for is_code, source in every]


def code_cells(path: Path) -> list[str]:
    """Return the source of each code cell. In a script, whatever is no comment is code."""
    if path.suffix.lower() == ".py":
        return [text.strip("\n") for _, text in _cells(path) if re.search(r"(?m)^[^#\n]", text)]
    return [text for is_code, text in _cells(path) if is_code]


def written_answers(paths: Iterable[Path]) -> dict[str, str]:
    """Return the answers to written questions. One in a deeper folder is taken for an old copy.

    Where copies side by side differ, a marker gets them all.
    """
    found, depths = dict[str, dict[str, str]](), dict[str, int]()
    for path in sorted(paths, key=lambda one: (len(one.parts), one)):
        for name, text in answers_in(_text_cells(path)).items():
            copies = found.setdefault(name, {})
            if text and depths.setdefault(name, len(path.parts)) == len(path.parts):
                copies.setdefault(" ".join(text.split()), text)
    return {name: OTHER_COPY.join(copies.values()) for name, copies in found.items()}


def _text_cells(path: Path) -> Iterator[str | None]:
    """Yield each cell's text, or None for code. A cell of comments alone is text."""
    for is_code, text in _cells(path):
        if is_code and re.search(r"(?m)^\s*[^#\s]", text):
            yield None
        else:
            yield re.sub(r"(?m)^# ?", "", text) if is_code or path.suffix.lower() == ".py" else text


def parse(source: str) -> ast.Module:
    """Parse a cell. Any failure is a SyntaxError."""
    try:
        if len(source) > MAX_CELL_CHARACTERS:
            raise ValueError("the cell is too long")
        return syntax_tree(source)
    except (ValueError, RecursionError, MemoryError) as error:
        raise SyntaxError(str(error)) from None


def plain_python(source: str) -> str:
    """Return a cell as IPython would turn it into Python."""
    with suppress(SyntaxError):
        parse(source)
        return source
    from IPython.core.inputtransformer2 import TransformerManager

    code = WRAPPERS.sub(r"\1", source)
    with suppress(Exception):  # the student's own mistake, which parsing will report
        if len(code) <= MAX_CELL_CHARACTERS:
            code = TransformerManager().transform_cell(code)  # type: ignore[no-untyped-call]
    return code


class Code:
    """A notebook, a Python script or a MATLAB file. A damaged notebook raises InputError."""

    def __init__(self, path: Path) -> None:
        self.path, self.is_matlab = path, path.suffix.lower() == ".m"
        self.is_notebook = path.suffix.lower() == ".ipynb"
        if self.is_notebook:
            self.cells = code_cells(path)
        else:
            with path.open("rb") as file:
                text = file.read(2**20).decode("utf-8-sig", "replace")
            self.cells = [text.replace("\r\n", "\n").replace("\0", "")]

    @cached_property
    def trees(self) -> list[ast.Module | ast.Constant]:
        """One for each cell of Python. A cell that does not parse is one text."""
        return [] if self.is_matlab else list(map(_tree, self.cells))

    @cached_property
    def nodes(self) -> list[ast.AST]:
        return [node for tree in self.trees for node in _doing(tree)]

    @cached_property
    def words(self) -> str:
        """Its names and its texts, which is all that a search needs."""
        if self.is_matlab:
            return re.sub(r"\b(disp|fprintf|warning)\(.*", "", matlab_code(self.cells[0]))
        fields = (value for node in self.nodes for _, value in ast.iter_fields(node))
        return "\n".join(value for value in fields if isinstance(value, str))

    @cached_property
    def texts(self) -> list[str]:
        constants = (node.value for node in self.nodes if isinstance(node, ast.Constant))
        return [value for value in constants if isinstance(value, str)]

    @property
    def names_input(self) -> bool:
        return "truetest_data" in (self.words if self.is_matlab else "\n".join(self.texts))

    @property
    def reads_files(self) -> bool:
        return not READERS.isdisjoint(re.findall(r"\w+", self.words))

    @property
    def writes_entry(self) -> bool:
        return "predicted_dg" in self.words and "save" in self.words

    @property
    def is_function(self) -> bool:
        """Say whether it defines a make_predictions that can be given the ECoG alone."""
        if self.is_matlab:
            header = r"(?m)^\s*function\b(.*\.\.\..*\n)*.*\bmake_predictions\b"
            is_script = self.names_input and not self.words.lstrip().startswith("function")
            return bool(re.search(header, self.words)) and not is_script
        for node in self.nodes:
            if isinstance(node, ast.FunctionDef) and node.name == "make_predictions":
                needed = len(node.args.posonlyargs + node.args.args) - len(node.args.defaults)
                return needed <= 1 and bool(node.args.args or node.args.posonlyargs)
        return False

    @property
    def is_empty(self) -> bool:
        """Say whether it has only comments, imports and empty functions."""
        if self.is_matlab:
            frame = r"[%#].*|\bfunction\b[^)\n]*\)?|\b(end|endfunction|return)\b"
            return not re.search(r"\w", re.sub(frame, "", self.cells[0]))
        return all(_is_empty(plain_python(one) if self.is_notebook else one) for one in self.cells)


def _is_empty(source: str) -> bool:
    try:
        return all(map(_does_nothing, parse(source).body))
    except SyntaxError:  # a slip in real code is still a program, and prose is not
        return not re.search(r"(?m)^\s*(def|class|import|from|for|return)\b|\w\(|=", source)


def _does_nothing(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return all(map(_does_nothing, statement.body))
    if isinstance(statement, ast.ImportFrom):
        return not {"make_predictions", "*"} & {one.asname or one.name for one in statement.names}
    if isinstance(statement, ast.Expr | ast.Return | ast.Assign):
        value = statement.value
        is_print = isinstance(value, ast.Call) and ast.unparse(value.func) == "print"
        is_print |= bool(value and SET_UP.match(ast.unparse(value)))
        is_word = isinstance(statement, ast.Expr) and isinstance(value, ast.Name)
        return value is None or isinstance(value, ast.Constant) or is_print or is_word
    if isinstance(statement, ast.Raise):
        return "NotImplemented" in ast.unparse(statement)
    return isinstance(statement, ast.Pass | ast.Import)


def _tree(cell: str) -> ast.Module | ast.Constant:
    try:
        return parse(plain_python(cell))
    except SyntaxError:
        return ast.Constant(re.sub(r"#.*", "", cell))


def _doing(tree: ast.AST) -> Iterator[ast.AST]:
    """Walk a cell, past docstrings and what is printed."""
    waiting = [tree]
    while waiting:
        yield (node := waiting.pop())
        if isinstance(node, ast.FunctionDef) and node.name == INSTALLER:
            continue  # the course's own, which unzips and uploads only where the kit is missing
        is_said = isinstance(node, ast.Expr) or (
            isinstance(node, ast.Call) and getattr(node.func, "id", "") == "print"
        )
        texts = ast.Constant | ast.JoinedStr
        waiting += (c for c in ast.iter_child_nodes(node) if not (is_said and isinstance(c, texts)))


def matlab_code(text: str) -> str:
    """Take the comments out, and keep the lines' numbers."""
    return re.sub(
        f"({MATLAB_TEXT})|{MATLAB_COMMENT}", lambda m: m[1] or "\n" * m[0].count("\n"), text
    )


def codes_in(folder: Path, *suffixes: str) -> list[Code]:
    """Read each file of these kinds that can be read."""
    found = []
    for path in regular_files(folder, *suffixes):
        with suppress(InputError):
            found.append(Code(path))
    return found


def backslashed_in(folder: Path) -> list[str]:
    """List the texts in the code that put a backslash between the parts of a path."""
    found = []
    for code in codes_in(folder, ".py", ".ipynb"):
        found += [text for text in code.texts if "\\" in text and len(text) > 1]
        joined = (node for node in code.nodes if isinstance(node, ast.BinOp | ast.JoinedStr))
        parts = (part for node in joined for part in ast.iter_child_nodes(node))
        found += ["\\" for part in parts if getattr(part, "value", None) == "\\"]
    return sorted(set(found))
