"""Puzzles and their solvers."""

import json
import os
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from numbers import Number
from pathlib import Path
from typing import Any

import numpy as np
import safetensors.numpy
from numpy.typing import ArrayLike, NDArray

from ._calls import Estimator, result_of
from ._jvm import java, strings, translated
from ._result import Result, from_java

#: Any text that the command line takes, or a row of labels.
State = str | Sequence[int] | Sequence[str] | NDArray[Any]
Heuristic = Callable[[NDArray[np.int64]], ArrayLike]
File = str | os.PathLike[str]


class Puzzle:
    """A built-in puzzle, one from a file, or one with this goal and these generators.

    A generator makes `new[i] = old[generator[i]]`. Other keywords are the command
    line's options, such as `metric="half"`, and hold for all that the puzzle does.
    """

    def __init__(
        self,
        name: File | None = None,
        *,
        goal: State | Iterable[int] | None = None,
        generators: Mapping[str, ArrayLike] | None = None,
        **options: Any,
    ) -> None:
        if (name is None) == (generators is None):
            raise ValueError("give either a puzzle's name or file, or its generators")
        handles = java("python.PuzzleHandle")
        labels = goal if goal is None or isinstance(goal, str) else _plain(goal)
        with translated():
            if generators is None:
                text = (
                    " ".join(map(str, labels)) if isinstance(labels, list) else labels
                )
                self._handle = handles.of(str(name), _options(goal=text, **options))
                return
            moves = {str(move): _plain(row) for move, row in generators.items()}
            definition = {"central_state": labels} if labels is not None else {}
            self._handle = handles.defined(
                json.dumps({**definition, "generators": moves}), _options(**options)
            )

    def __repr__(self) -> str:
        return f"<Puzzle {self._handle.describe()}>"

    @cached_property
    def moves(self) -> list[str]:
        """Their names, in the order of a policy's logits."""
        return [str(move) for move in self._handle.moves()]

    @cached_property
    def labels(self) -> list[str]:
        """Unless all are whole numbers, an array has each as its index in this list."""
        return [str(label) for label in self._labels.names()]

    def random_states(
        self, count: int, *, depth: int | None = None, seed: int = 1
    ) -> NDArray[Any]:
        """Fully scrambled, or by `depth` moves: a row for each, or Sokoban's texts."""
        if count < 0 or (depth is not None and depth < 0):
            raise ValueError("count and depth must not be negative")
        with translated():
            texts = self._handle.randomStates(
                count, -1 if depth is None else depth, seed
            )
        try:
            places = int(self._labels.places())
        except ValueError:
            return np.array([str(text) for text in texts])
        if count == 0:
            return np.empty((0, places), np.int64)
        rows = self._handle.rowsOf(texts)
        return self._rows(np.frombuffer(memoryview(rows), np.int16), count)

    def inputs(self, encoding: str) -> int:
        """The length of an encoding's input vector."""
        with translated():
            return int(self._handle.inputs(encoding))

    def features(self, states: Iterable[State], encoding: str) -> NDArray[np.int64]:
        """For each state, the indices of its input vector's ones."""
        texts = self._texts(states)
        with translated():
            ones = np.array(self._handle.features(texts, encoding), np.int64)
        return ones.reshape(len(texts), ones.size // max(1, len(texts)))

    def verify(
        self, state: State, moves: str | Iterable[str], *, scramble: bool = False
    ) -> bool:
        """Whether these moves solve the state."""
        written = moves if isinstance(moves, str) else " ".join(moves)
        with translated():
            text = self._text(state, scramble)
            return bool(self._handle.verify(text, scramble, written))

    def train(self, out: File, *, progress: bool = True, **options: Any) -> "Solver":
        """Learns a model in a folder, or goes on with the training that is there."""
        call = self._handle.train(str(out), _options(self._handle.options(), **options))
        device = {key: options[key] for key in options.keys() & {"device"}}
        return Solver(self, model=str(result_of(call, progress)), **device)

    def solver(
        self,
        model: File | None = None,
        *,
        heuristic: Heuristic | None = None,
        **options: Any,
    ) -> "Solver":
        """With a model's file, with your own function, or with what `solve` takes."""
        return Solver(self, model, heuristic=heuristic, **options)

    def import_weights(
        self, weights: File | Mapping[str, Any], *, encoding: str, out: File
    ) -> "Solver":
        """Makes a model of a safetensors file, or of a PyTorch module's state_dict."""
        with tempfile.TemporaryDirectory() as folder, translated():
            if isinstance(weights, Mapping):
                arrays = {name: _array(tensor) for name, tensor in weights.items()}
                weights = Path(folder, "weights")
                safetensors.numpy.save_file(arrays, weights)
            self._handle.importWeights(str(weights), encoding, str(out))
        return Solver(self, out)

    @cached_property
    def _labels(self) -> Any:
        with translated():
            return self._handle.labels()

    @cached_property
    def _are_numbers(self) -> bool:
        return all(
            label.removeprefix("-").isdecimal() and str(int(label)) == label
            for label in self.labels
        )

    @cached_property
    def _values(self) -> NDArray[np.int64]:
        """What an array has for each label."""
        values = self.labels if self._are_numbers else range(len(self.labels))
        return np.array([int(value) for value in values], np.int64)

    def _rows(self, numbers: NDArray[np.int16], count: int) -> NDArray[np.int64]:
        places = int(self._labels.places())
        return self._values.take(numbers[: count * places]).reshape(count, places)

    def _text(self, state: State, scramble: bool = False) -> str:
        if isinstance(state, str):
            return str(state)
        labels = np.asarray(state).ravel().tolist()
        if scramble:
            return " ".join(map(str, labels))
        if not self._are_numbers:
            names = dict(enumerate(self.labels))
            labels = [names.get(label, label) for label in labels]
        with translated():
            return str(self._labels.textOf(" ".join(map(str, labels))))

    def _texts(self, states: Iterable[State], scramble: bool = False) -> Any:
        each = list(states)
        if isinstance(states, str) or any(isinstance(one, Number) for one in each):
            raise ValueError("this takes several states; put a single one in a list")
        return strings([self._text(state, scramble) for state in each])


class Solver:
    """Searches on all cores, or on a GPU.

    Keywords are the command line's options, such as `effort="quick"`, `width=4096`
    or `device="opencl"`. Those of a call win over the solver's.
    """

    def __init__(
        self,
        puzzle: Puzzle,
        model: File | None = None,
        *,
        heuristic: Heuristic | None = None,
        **options: Any,
    ) -> None:
        if model is not None and heuristic is not None:
            raise ValueError("give either a model or a heuristic")
        self.puzzle = puzzle
        self.model = None if model is None else Path(model)
        self._options = _options(puzzle._handle.options(), **options)
        self._estimator: Estimator | None = None
        if heuristic is not None:
            self._estimator = lambda rows, count: heuristic(puzzle._rows(rows, count))
        handles = java("python.SolverHandle")
        self._handle = handles(puzzle._handle, str(model or ""), heuristic is not None)
        result_of(self._handle.prepare(self._options), progress=False)

    def solve(self, state: State, *, scramble: bool = False, **options: Any) -> Result:
        """With `scramble`, the state is what those moves make of the solved puzzle."""
        (result,) = self.solve_all([state], scramble=scramble, **options)
        if result.status == "invalid":
            raise ValueError(result.message)
        return result

    def solve_all(
        self,
        states: Iterable[State],
        *,
        scramble: bool = False,
        progress: bool = False,
        **options: Any,
    ) -> list[Result]:
        """One result for each state. A wrong state has the status invalid."""
        texts = self.puzzle._texts(states, scramble)
        call = self._handle.solve(texts, scramble, _options(self._options, **options))
        return [from_java(row) for row in result_of(call, progress, self._estimator)]

    def estimate(self, states: Iterable[State]) -> NDArray[np.float64]:
        """The moves to the goal: 0 at the goal, and elsewhere at least 1."""
        call = self._handle.estimate(self.puzzle._texts(states), self._options)
        return np.array(result_of(call, False, self._estimator), np.float64)


def load(name: File, **options: Any) -> Solver:
    """The solver of a shipped model, such as "cube3", or of a model's file."""
    if not str(name).endswith(".safetensors"):
        return Puzzle(name, **options).solver()
    puzzle = Puzzle.__new__(Puzzle)
    handles = java("python.PuzzleHandle")
    with translated():
        puzzle._handle = handles.ofModel(str(name), _options(**options))
    return puzzle.solver(name)


def _options(earlier: Any = None, /, **options: Any) -> Any:
    """`set` is a mapping of keys of the configuration. None leaves an option out."""
    known = java("python.Options").NONE if earlier is None else earlier
    for key, value in (options.pop("set", None) or {}).items():
        known = known.with_("set", f"{key}={_spelt(value)}")
    for name, value in options.items():
        known = known if value is None else known.with_(name, _spelt(value))
    return known


def _spelt(value: Any) -> str:
    if isinstance(value, list | tuple):
        return ",".join(map(str, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def _plain(values: Any) -> list[Any]:
    """NumPy's numbers become Python's, which JSON takes."""
    rows = np.asarray(values if hasattr(values, "__len__") else list(values))
    return list(rows.ravel().tolist())


def _array(tensor: Any) -> NDArray[np.float32]:
    plain = tensor.detach().cpu().float() if hasattr(tensor, "detach") else tensor
    return np.ascontiguousarray(plain, np.float32)
