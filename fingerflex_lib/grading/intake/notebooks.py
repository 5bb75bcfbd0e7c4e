"""Reading students' notebooks as plain Python, without running them."""

import ast
import json
import re
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.syntax import syntax_tree

MAX_BYTES, MAX_CELL_CHARACTERS = 100 * 2**20, 200_000
MAGIC = re.compile(r"\s*(\w+\s*=\s*)?[!%]|\s*(pip|cd|ls)\s|\s*[\w.]+\?\??\s*$")
COLAB = re.compile(
    r"(from|import) google(\.| import )colab"
    r"|(\w+ = )?(drive\.(mount|flush_and_unmount)|files\.(up|down)load|auth\.authenticate_user)\("
    r"|output\.enable_custom_widget_manager\(|os\.chdir\([\"']/content|get_ipython\(\)\."
)
HARMLESS_CELL_MAGICS = ("time", "capture")


def code_cells(path: Path) -> list[str]:
    """Return the source of each code cell. Metadata is not looked at."""
    try:
        if path.stat().st_size > MAX_BYTES:
            raise ValueError("it is over 100 MB; clear its outputs")
        cells = json.loads(path.read_bytes())["cells"]
        sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{path.name} is not a readable notebook ({error}). Save it again."
        ) from None
    return [source.replace("\r\n", "\n") for source in sources]


def parse(source: str) -> ast.Module:
    """Parse a cell. Any failure is a SyntaxError."""
    try:
        if len(source) > MAX_CELL_CHARACTERS:
            raise ValueError("the cell is too long")
        return syntax_tree(source)
    except (ValueError, RecursionError, MemoryError) as error:
        raise SyntaxError(str(error)) from None


def plain_python(source: str) -> tuple[str, list[str]]:
    """Return a cell without what only Jupyter or Colab can run, and the lines that were skipped.

    Line numbers are kept, so that a traceback points to the right line.
    """
    lines, skipped = source.split("\n"), []
    if magic := re.match(r"\s*%%(\w+) *(.*)\n?", source):
        body = source[magic.end() :]
        if magic[1] == "writefile":
            return (
                f"__import__('pathlib').Path({magic[2].strip()!r}).write_text({body!r}, 'utf-8')",
                [],
            )
        if magic[1] not in HARMLESS_CELL_MAGICS:
            return "", [magic[0].strip()]
        lines = ["", *body.split("\n")]

    def skip(index: int) -> None:
        skipped.append(lines[index].strip())
        lines[index] = lines[index][: -len(lines[index].lstrip())] + "pass"

    # A line may start with % in plain Python too, so only lines that fail to parse are suspects.
    for _ in range(200):
        try:
            tree = parse("\n".join(lines))
        except SyntaxError as error:
            index = min(error.lineno or 1, len(lines)) - 1
            if re.match(r"\s*%time ", lines[index]):
                lines[index] = lines[index].replace("%time ", "", 1)
            elif MAGIC.match(lines[index]):
                while lines[index].endswith("\\") and index + 1 < len(lines):
                    lines[index] = lines[index][:-1] + lines.pop(index + 1)
                skip(index)
            else:
                break  # the student's own mistake, which running it will report
        else:
            simple = (ast.Import, ast.ImportFrom, ast.Expr, ast.Assign)
            for node in (node for node in ast.walk(tree) if isinstance(node, simple)):
                if COLAB.match(lines[node.lineno - 1].strip()):
                    skip(node.lineno - 1)
                    for index in range(node.lineno, node.end_lineno or 0):
                        lines[index] = ""
            break
    return "\n".join(lines), skipped
