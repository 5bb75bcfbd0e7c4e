"""Which names a statement needs and makes, and changing them without touching the rest."""

import ast
import symtable
from collections.abc import Mapping

from fingerflex_lib.teaching.syntax import syntax_tree

MODULE = "my_work"


def names_used(source: str) -> set[str]:
    """Return the global names that some code reads, in its functions too."""
    tables, names = _tables(source), set()
    while tables:
        table = tables.pop()
        names |= {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
        tables += table.get_children()
    return names


def names_made(source: str) -> set[str]:
    """Return the global names that some code binds."""
    symbols = [symbol for table in _tables(source) for symbol in table.get_symbols()]
    return {s.get_name() for s in symbols if s.is_assigned() or s.is_imported()}


def same_code(first: str, second: str) -> bool:
    """Say whether two pieces of code differ only in comments and layout."""
    return ast.dump(syntax_tree(first)) == ast.dump(syntax_tree(second))


def renamed(source: str, new_names: Mapping[str, str]) -> str:
    """Change global names. An empty new name drops a module's prefix: `my_work.f` becomes `f`."""
    known = names_used(source) | names_made(source)
    changes = {old: new for old, new in new_names.items() if old in known and old != new}
    tree, lines = syntax_tree(source), [line.encode() for line in source.split("\n")]
    places = [
        (node.lineno - 1, node.col_offset, node.id)
        for node in ast.walk(tree)
        if isinstance(node, ast.Name) and node.id in changes
    ]
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name in changes:
            keyword = "def" if isinstance(node, ast.FunctionDef) else "class"
            column = lines[node.lineno - 1].index(node.name.encode(), len(keyword))
            places.append((node.lineno - 1, column, node.name))
    for row, column, old in sorted(places, reverse=True):  # the parser's columns count bytes
        end = column + len(old.encode()) + (not changes[old])
        lines[row] = lines[row][:column] + changes[old].encode() + lines[row][end:]
    return b"\n".join(lines).decode()


def _tables(source: str) -> list[symtable.SymbolTable]:
    try:
        return [symtable.symtable(source, "cell", "exec")]
    except (SyntaxError, RecursionError):
        return []
