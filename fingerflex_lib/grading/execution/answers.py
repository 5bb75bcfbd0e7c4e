"""Lifting one answer out of a lesson notebook, with only the definitions that it needs.

No other cell is run, so one that hangs or fails costs nothing but its own exercise.
"""

import ast
import re
from collections.abc import Collection
from dataclasses import dataclass, field

from fingerflex_lib.grading.intake.notebooks import parse, plain_python
from fingerflex_lib.teaching.catalogue import LESSON_OF, functions_of
from fingerflex_lib.teaching.own_work.names import names_used
from fingerflex_lib.teaching.running import PROBES
from fingerflex_lib.teaching.syntax import syntax_tree

SWAPS = {"use", "from_my_work"}  # in a notebook, these bring in another version of a function


@dataclass
class Answer:
    """A function's source, the statements to run before it, and the exercises that it calls."""

    source: str = ""
    needs: list[str] = field(default_factory=list)
    syntax_error: str = ""
    own: set[str] = field(default_factory=set)  # defined in `needs`
    earlier: set[str] = field(default_factory=set)  # to come from my_work.py, or from stand-ins

    @property
    def is_placeholder(self) -> bool:
        return bool(self.source) and _is_placeholder(syntax_tree(self.source).body[0])


def find_answer(cells: list[str], name: str, set_aside: Collection[str] = ()) -> Answer:
    """Take the last definition of `name`, wherever its cell is and whatever its metadata.

    The notebook's own versions of the exercises in `set_aside` are not used, nor are placeholders.
    """
    statements, place, syntax_error = _statements(cells, name)
    if place is None or syntax_error:
        return Answer(syntax_error=syntax_error)
    answer, together = Answer(ast.unparse(statements[place])), functions_of(name)
    needed, waiting = {place}, [place]
    while waiting:
        statement = statements[index := waiting.pop()]
        # A function reads its globals when it is called, and any other statement where it stands.
        when = place if isinstance(statement, ast.FunctionDef | ast.ClassDef) else index
        wanted = names_used(ast.unparse(statement)) | set(together)
        for one in wanted - {name, *PROBES.get(name, ())}:
            makers = _makers(statements, one, when if one not in together else place)
            if one in LESSON_OF and one not in together:
                if not makers or one in set_aside or _is_placeholder(statements[max(makers)]):
                    answer.earlier.add(one)
                    continue
                answer.own.add(one)
            waiting += makers - needed
            needed |= makers
    answer.needs = [ast.unparse(statements[index]) for index in sorted(needed - {place})]
    return answer


def _statements(cells: list[str], name: str) -> tuple[list[ast.stmt], int | None, str]:
    statements, place, syntax_error = list[ast.stmt](), None, ""
    for cell in cells:
        try:
            body = parse(plain_python(cell)[0]).body
        except SyntaxError as error:
            if re.search(rf"^def {name}\b", cell, re.MULTILINE):
                syntax_error = f"Its cell has a SyntaxError on line {error.lineno}: {error.msg}"
            continue
        for statement in (part for whole in body for part in _separately(whole)):
            if isinstance(statement, ast.FunctionDef) and statement.name == name:
                place, syntax_error = len(statements), ""
            statements.append(statement)
    return statements, place, syntax_error


def _makers(statements: list[ast.stmt], name: str, place: int) -> set[int]:
    makers = [i for i, one in enumerate(statements) if name in _defined_names(one)]
    imports = [i for i in makers if isinstance(statements[i], ast.Import)]
    return {*imports, *([i for i in makers if i < place] or makers)[-1:]}


def _separately(statement: ast.stmt) -> list[ast.stmt]:
    """Split `a, b = x, y`, so that one half can run without the other, and undo the swaps."""
    if isinstance(statement, ast.ImportFrom) and statement.module == "my_work":
        # Exercises are looked for there anyway, and my_work.py may not have been handed in.
        statement.names = [n for n in statement.names if n.asname or n.name not in LESSON_OF]
        return [statement] if statement.names else []
    if not isinstance(statement, ast.Assign) or len(statement.targets) > 1:
        return [statement]
    target, value = statement.targets[0], _unswapped(statement.value)
    pairs = [(target, value)]
    if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
        halves = list(zip(target.elts, value.elts, strict=False))
        crossed = any(
            ast.unparse(one) in names_used(ast.unparse(other))
            for index, (one, _) in enumerate(halves)
            for _, other in halves[index + 1 :]
        )
        is_starred = any(isinstance(one, ast.Starred) for one in (*target.elts, *value.elts))
        pairs = pairs if crossed or is_starred else halves
    lines = [(ast.unparse(one), ast.unparse(other)) for one, other in pairs]
    return [syntax_tree(f"{left} = {right}").body[0] for left, right in lines if left != right]


def _unswapped(value: ast.expr) -> ast.expr:
    """`use(f)` and `from_my_work("f")` both become `f`, whose source the grader chooses."""
    if isinstance(value, ast.Tuple):
        return ast.Tuple([_unswapped(one) for one in value.elts])
    if not (isinstance(value, ast.Call) and ast.unparse(value.func) in SWAPS and value.args):
        return value
    names = [ast.unparse(one).strip("'") for one in value.args]
    if not all(name in LESSON_OF for name in names):
        return value
    found: list[ast.expr] = [ast.Name(name) for name in names]
    return ast.Tuple(found) if len(found) > 1 else found[0]


def _is_placeholder(statement: ast.stmt) -> bool:
    if not isinstance(statement, ast.FunctionDef):
        return False
    body = statement.body[bool(ast.get_docstring(statement)) :]
    return [ast.unparse(line) for line in body] == ["raise NotImplementedError"]


def _defined_names(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {alias.asname or alias.name.partition(".")[0] for alias in statement.names}
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
        return {node.id for node in names if isinstance(node.ctx, ast.Store)}
    return set()
