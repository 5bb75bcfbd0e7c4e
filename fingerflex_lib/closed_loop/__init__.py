"""The cursor task of Wander et al. (2016): its files, its control law, and its analyses."""

from fingerflex_lib.closed_loop.control import Controller, Normalizer, replay
from fingerflex_lib.closed_loop.files import load_session, save_session
from fingerflex_lib.closed_loop.loop import SimulatedUser, play
from fingerflex_lib.closed_loop.performance import hit_rate, learning_curve
from fingerflex_lib.closed_loop.report import analyse
from fingerflex_lib.closed_loop.session import DOWN, UP, Run, Session, Trial
from fingerflex_lib.closed_loop.simulation import simulate_session

__all__ = [
    "DOWN",
    "UP",
    "Controller",
    "Normalizer",
    "Run",
    "Session",
    "SimulatedUser",
    "Trial",
    "analyse",
    "hit_rate",
    "learning_curve",
    "load_session",
    "play",
    "replay",
    "save_session",
    "simulate_session",
]
