"""Lifting one answer out of a lesson notebook, with only the definitions that it needs.

No other cell is run, so one that hangs or fails costs nothing but its own exercise.
"""

import ast
import re
import symtable
from dataclasses import dataclass, field

from fingerflex_lib.grading.notebooks import parse, plain_python
from fingerflex_lib.teaching.running import PROBES


@dataclass
class Answer:
    """A function's source, and the statements to run before it."""

    source: str = ""
    needs: list[str] = field(default_factory=list)
    borrows: bool = False  # it names something imported from the library
    syntax_error: str = ""


def find_answer(cells: list[str], name: str) -> Answer:
    """Take the last definition of `name`, wherever its cell is and whatever its metadata."""
    statements, answer, place = list[ast.stmt](), Answer(), None
    for cell in cells:
        try:
            body = parse(plain_python(cell)[0]).body
        except SyntaxError as error:
            if re.search(rf"^def {name}\b", cell, re.MULTILINE):
                answer.syntax_error = (
                    f"Its cell has a SyntaxError on line {error.lineno}: {error.msg}"
                )
            continue
        for statement in (part for whole in body for part in _separately(whole)):
            if isinstance(statement, ast.FunctionDef) and statement.name == name:
                place, answer.syntax_error = len(statements), ""
            statements.append(statement)
    if place is None or answer.syntax_error:
        return answer

    needed, waiting = {place}, [place]
    while waiting:
        for wanted in _global_names(statements[waiting.pop()]) - {name, *PROBES.get(name, ())}:
            makers = [i for i, one in enumerate(statements) if wanted in _defined_names(one)]
            imports = [i for i in makers if isinstance(statements[i], ast.Import)]
            latest = ([i for i in makers if i < place] or makers)[-1:]
            waiting += set(imports + latest) - needed
            needed |= set(imports + latest)
    answer.source = ast.unparse(statements[place])
    answer.needs = [ast.unparse(statements[index]) for index in sorted(needed - {place})]
    answer.borrows = any("fingerflex_lib" in source for source in (answer.source, *answer.needs))
    return answer


def _separately(statement: ast.stmt) -> list[ast.stmt]:
    """Drop `f = use(f)`, which in a notebook swaps in the stand-in."""
    is_swap = isinstance(statement, ast.Assign) and "use" in _global_names(statement)
    return [] if is_swap else [statement]


def _global_names(statement: ast.stmt) -> set[str]:
    try:
        tables = [symtable.symtable(ast.unparse(statement), "cell", "exec")]
    except (SyntaxError, RecursionError):
        return set()
    names = set()
    while tables:
        table = tables.pop()
        names |= {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
        tables += table.get_children()
    return names


def _defined_names(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {alias.asname or alias.name.partition(".")[0] for alias in statement.names}
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
        return {node.id for node in names if isinstance(node.ctx, ast.Store)}
    return set()
