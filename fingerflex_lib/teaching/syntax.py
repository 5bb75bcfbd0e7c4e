"""Parsing Python, safely among the grader's threads."""

import ast
import threading
import warnings
from types import CodeType

# Python 3.11 keeps one count of depth for all threads, and raises SystemError if two parse at once.
_parsing = threading.RLock()


def syntax_tree(source: str | bytes, name: str = "<unknown>") -> ast.Module:
    """Like ast.parse, without its warnings about the code."""
    with _parsing, warnings.catch_warnings(action="ignore"):
        return ast.parse(source, name)


def compiled(source: str, name: str = "<unknown>", flags: int = 0) -> CodeType:
    """Compile a module, without warnings about the code."""
    with _parsing, warnings.catch_warnings(action="ignore"):
        code: CodeType = compile(source, name, "exec", flags, dont_inherit=True)
    return code
