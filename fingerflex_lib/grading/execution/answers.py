"""The answers in a notebook or in my_work.py: what each depends on, and when to try it.

All of the student's statements are run, in order. Reading them decides only which of the course's
own heavy statements are needed too, and how long each statement may take.
"""

import ast
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from fingerflex_lib.grading.intake.reading import parse, plain_python
from fingerflex_lib.teaching.catalogue import ENTRIES, functions_of
from fingerflex_lib.teaching.hashes import is_heavy_in_course
from fingerflex_lib.teaching.own_work.names import mentions
from fingerflex_lib.teaching.own_work.statements import Statement, called, split

SWAPS = {"use", "from_my_work"}  # these bring in another version of a function
UNREADABLE = re.compile(r"import \*|\b(exec|globals)\(|run_line_magic\('(run|load|store)'")
NO_COMMENTS = re.compile("")  # as a divider, it leaves a statement none of those above it
MOST_TRIES = 6  # of one answer; the last ones count


@dataclass(frozen=True, eq=False)
class CellStatement(Statement):
    """A statement of a notebook, with what it means for the exercises."""

    cell: int = 0

    @cached_property
    def reads(self) -> set[str]:
        """Also what it sets before it reads, since it may set that only under an `if`."""
        read = {one.name for one in mentions(self.code) if not one.is_set}
        return read - self.binds if self.is_swap else read

    @cached_property
    def binds(self) -> set[str]:
        """The names that it gives a value. Where reading cannot tell, any exercise's may be one."""
        return super().binds | (set(ENTRIES) if self.is_opaque else set())

    @cached_property
    def changes(self) -> set[str]:
        """The names whose values it may alter, as in `cfg["a"] = 1` and `bands.append(b)`."""
        bare = (one.value for one in self._run_now if isinstance(one, ast.Expr))
        functions = (one.func for one in bare if isinstance(one, ast.Call))
        return super().changes | {_root(one) for one in functions if not isinstance(one, ast.Name)}

    @cached_property
    def checks(self) -> set[str]:
        calls = (one for one in self._run_now if isinstance(one, ast.Call))
        given = (one for call in calls if called(call) == "check" for one in call.args)
        return set(map(_root, given)) & set(ENTRIES)

    @cached_property
    def is_opaque(self) -> bool:
        is_function = isinstance(self.nodes[0], ast.FunctionDef)
        is_known = self.code.startswith(("from my_work ", "from numpy", "from math "))
        return not (is_function or is_known) and bool(UNREADABLE.search(self.code))

    @cached_property
    def is_swap(self) -> bool:
        first = self.nodes[0]
        if isinstance(first, ast.ImportFrom):
            return first.module == "my_work"
        return isinstance(first, ast.Assign) and bool(self.calls) and self.calls <= SWAPS

    @cached_property
    def is_heavy_in_course(self) -> bool:
        return all(map(is_heavy_in_course, self.nodes))

    @property
    def is_import(self) -> bool:
        return isinstance(self.nodes[0], ast.Import | ast.ImportFrom)

    @property
    def is_placeholder(self) -> bool:
        if not isinstance(function := self.nodes[0], ast.FunctionDef):
            return False
        body = function.body[bool(ast.get_docstring(function)) :]
        return len(body) == 1 and ast.unparse(body[0]) == "raise NotImplementedError"


def _root(node: ast.expr) -> str:
    while isinstance(node, ast.Subscript | ast.Attribute | ast.Call):
        node = node.func if isinstance(node, ast.Call) else node.value
    return node.id if isinstance(node, ast.Name) else ""


def statements_of(cell: str, number: int) -> list[CellStatement]:
    """Split a cell, once IPython has turned its magics into Python. May raise SyntaxError."""
    parse(code := re.sub(r"\r\n?", "\n", plain_python(cell)))  # which refuses one that is too long
    found = (CellStatement(one.code.rstrip(), cell=number) for one in split(code, NO_COMMENTS))
    return [one for one in found if one.nodes]


@dataclass(frozen=True)
class Moment:
    """A time to try an answer. Two of one `version` see the same code, as far as reading tells."""

    name: str
    after: CellStatement | None  # None is the notebook's end
    version: int


class Answers:
    """One notebook's statements. A cell that is not Python is left out, as Jupyter leaves it."""

    def __init__(self, cells: Sequence[str]) -> None:
        self.cells, self.statements = cells, list[CellStatement]()
        self.syntax_errors: dict[str, str] = {}  # by the function that has one
        self._needs: dict[str, list[CellStatement]] = {}
        for number, cell in enumerate(self.cells, start=1):
            try:
                self.statements += statements_of(cell, number)
            except SyntaxError as error:
                said = f"Its cell has a SyntaxError on line {error.lineno}: {error.msg}"
                self.syntax_errors |= dict.fromkeys(re.findall(r"(?m)^\s*def (\w+)", cell), said)

    @cached_property
    def checked(self) -> set[str]:
        return {name for one in self.statements for name in one.checks}

    @cached_property
    def lessons(self) -> set[int]:
        """The lesson that it is. It may be several, if their cells were pasted together."""
        defined = re.findall(r"(?m)^\s*(?:def (\w+)|(\w+) *= *lambda)", "\n".join(self.cells))
        names = [*{"".join(pair) for pair in defined} & set(ENTRIES), *self.checked]
        # A project's notebook takes up a lesson's task, and is not that lesson for doing so.
        taught = {one.lesson for one in ENTRIES.values() if not one.is_task}
        found = [ENTRIES[name] for name in names]
        counts = Counter(one.lesson for one in found if not (one.is_task and one.lesson in taught))
        return {lesson for lesson, count in counts.items() if count == max(counts.values())}

    def definitions(self, name: str) -> list[CellStatement]:
        return [one for one in self.statements if name in one.binds and not one.is_swap]

    def is_written(self, name: str) -> bool:
        """Say whether the student has given this name something of their own."""
        found = [one for one in self.definitions(name) if not one.is_placeholder]
        is_asked = name in self.checked or ENTRIES[name].lesson in self.lessons
        return any(is_asked or not one.is_opaque for one in found)

    def needs(self, name: str) -> list[CellStatement]:
        """List, in order, the statements that an answer may depend on."""
        if name not in self._needs:
            modules = {bound for one in self.statements if one.is_import for bound in one.binds}
            wanted, found = set(functions_of(name)), set[CellStatement]()
            while more := [
                one
                for one in self.statements
                if one not in found and wanted & (one.binds | (one.changes - modules))
            ]:
                found.update(more)
                wanted.update(*(one.reads - set(ENTRIES[name].probes) for one in more))
            self._needs[name] = [one for one in self.statements if one in found]
        return self._needs[name]

    def earlier(self, name: str) -> set[str]:
        """Return the other exercises that an answer may call."""
        words = re.findall(r"\w+", "\n".join(one.code for one in self.needs(name)))
        return set(words) & set(ENTRIES) - {*functions_of(name), *ENTRIES[name].probes}

    def moments(self, name: str) -> list[Moment]:
        """An answer is tried wherever it was checked, and as the notebook leaves it."""
        together, needs = set(functions_of(name)), set(self.needs(name))
        found, written, version = list[Moment](), set[str](), 0
        for one in self.statements:
            version += one in needs and not one.is_swap
            if not one.is_swap:
                own = one.binds & together
                written = written - own if one.is_placeholder else written | own
            if one.checks & together and written == together:
                found.append(Moment(name, one, version))
        if written == together:
            found.append(Moment(name, None, version))
        return found[-MOST_TRIES:]

    def to_run(self, needed: Collection[CellStatement]) -> list[CellStatement]:
        """List all but the course's own heavy statements that nothing needs."""
        kept = {one for one in self.statements if one in needed or not one.is_heavy_in_course}
        eager = (one for one in kept if one in needed or not one.code.startswith("def "))
        read = {name for one in eager for name in one.reads}
        return [
            one for one in self.statements if one in kept or (one.is_import and one.binds & read)
        ]
