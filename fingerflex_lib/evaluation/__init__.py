"""Judging a decoder: the score, its interval and the checkpoints."""

from fingerflex_lib.evaluation.correlation import correlation
from fingerflex_lib.evaluation.scoring import CHECKPOINTS, Score, score

__all__ = ["CHECKPOINTS", "Score", "correlation", "score"]
