"""Parsing Python, safely among the grader's threads."""

import ast
import threading
import warnings

# Python 3.11 keeps one count of depth for all threads, and raises SystemError if two parse at once.
_parsing = threading.RLock()


def syntax_tree(source: str | bytes, name: str = "<unknown>") -> ast.Module:
    """Like ast.parse, without its warnings about the code."""
    with _parsing, warnings.catch_warnings(action="ignore"):
        return ast.parse(source, name)
