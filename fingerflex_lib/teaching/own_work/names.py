"""Which global names some code reads and sets, and changing them without touching the rest."""

import ast
import dis
import inspect
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from types import CodeType
from typing import NamedTuple

from fingerflex_lib.errors import InputError
from fingerflex_lib.teaching.syntax import compiled, syntax_tree

MODULE = "my_work"


class Mention(NamedTuple):
    """One place where a global name is read or set."""

    name: str
    is_set: bool
    is_later: bool  # in a function, so not until that is called
    place: tuple[int, int]  # the line from 1, and the byte in it


@lru_cache(maxsize=4096)
def mentions(source: str) -> list[Mention]:
    """List them in the order in which they run. The compiler knows best which names are global."""
    try:
        code = compiled(source, flags=ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)  # as a notebook allows
        return list(_mentions(code, is_later=False, is_class=False))
    except (SyntaxError, RecursionError):
        return []


def _mentions(code: CodeType, is_later: bool, is_class: bool) -> Iterator[Mention]:
    attributes = set()
    for step in dis.get_instructions(code):
        action, _, kind = step.opname.partition("_")
        if isinstance(inner := step.argval, CodeType):
            is_function = bool(inner.co_flags & inspect.CO_NEWLOCALS)
            runs_now = not is_function or inner.co_name.endswith(("comp>", "<genexpr>"))
            yield from _mentions(inner, is_later or not runs_now, not is_function)
        elif is_class and step.opname == "STORE_NAME":
            attributes.add(step.argval)
        elif kind in ("NAME", "GLOBAL") and action != "IMPORT" and step.argval not in attributes:
            line, _, column, _ = step.positions or dis.Positions()
            if not re.fullmatch(r"__\w+__", step.argval):
                yield Mention(step.argval, action == "STORE", is_later, (line or 1, column or 0))


def renamed(source: str, new_names: Mapping[str, str]) -> str:
    """Change global names. An empty new name drops a module's prefix: `my_work.f` becomes `f`."""
    found = [one for one in mentions(source) if new_names.get(one.name, one.name) != one.name]
    lines, edits = [line.encode() for line in source.split("\n")], set()
    for name, _, _, (row, column) in found:
        pattern = rf"(?:(?:async +def|def|class|except .* as) +)?({name})(?!\w)".encode()
        if match := re.compile(pattern).match(lines[row - 1], column):
            edits.add((row, match.start(1), match.end(1) + (not new_names[name]), new_names[name]))
    for node in ast.walk(syntax_tree(source)) if found else ():
        edits.update(_renamed_declarations(node, found, new_names))
    for row, start, end, new in sorted(edits, reverse=True):
        lines[row - 1] = lines[row - 1][:start] + new.encode() + lines[row - 1][end:]
    result = b"\n".join(lines).decode()
    freed = {one.name for one in found} - {new_names[one.name] for one in found}
    if left := freed & {one.name for one in mentions(result)}:
        raise InputError(f"the name `{min(left)}` is taken in my_work.py. Give yours another.")
    return result


def _renamed_declarations(
    node: ast.AST, found: list[Mention], new_names: Mapping[str, str]
) -> Iterator[tuple[int, int, int, str]]:
    if isinstance(node, ast.Global):
        names = ", ".join(new_names.get(name, name) for name in node.names)
        yield node.lineno, node.col_offset, node.end_col_offset or 0, f"global {names}"
    elif isinstance(node, ast.Import | ast.ImportFrom):
        here = {one.name for one in found if one.place == (node.lineno, node.col_offset)}
        for alias in node.names:
            if (name := alias.asname or alias.name.partition(".")[0]) in here:
                # `import a.b` loads a.b and then binds a, which takes two steps with `as`.
                steps = dict.fromkeys([alias.name, alias.name if alias.asname else name])
                text = ", ".join(f"{step} as {new_names[name]}" for step in steps)
                yield alias.lineno, alias.col_offset, alias.end_col_offset or 0, text
