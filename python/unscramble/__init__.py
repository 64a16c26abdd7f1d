"""Learns to solve puzzles from their rules alone. docs/python.md is its manual."""

from ._puzzle import Puzzle, Solver, load
from ._result import Result

__all__ = ["Puzzle", "Result", "Solver", "load"]
