"""Waits for work in Java: shows its progress, answers its questions, and stops it."""

import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from tqdm import tqdm

from ._jvm import in_python, java

#: Takes the label numbers of some states, one state after another.
Estimator = Callable[[NDArray[np.int16], int], ArrayLike]

_POLL_MILLIS = 50


def result_of(call: Any, progress: bool, estimator: Estimator | None = None) -> Any:
    """Whatever ends the wait, Ctrl-C included, first lets the work save its state."""
    events = java("python.Call")
    bar: Any = None
    try:
        while not isinstance(event := call.nextEvent(_POLL_MILLIS), events.End):
            if isinstance(event, events.Question) and estimator:
                _answer(event, estimator)
                call.answer()
            elif isinstance(event, events.Update) and progress:
                bar = _show(bar, event)
            elif isinstance(event, events.Note):
                line = str(event.line())
                if progress or line.startswith("warning"):
                    tqdm.write(line, file=sys.stderr)
    except BaseException:
        call.stop()
        while call.isRunning():
            time.sleep(0.01)
        raise
    finally:
        if bar is not None:
            bar.close()
    if event.failure() is not None:
        raise in_python(event.failure())
    return event.value()


def _answer(question: Any, estimator: Estimator) -> None:
    rows = int(question.rows())
    labels = np.frombuffer(memoryview(question.labels()), np.int16)
    estimates = np.asarray(estimator(labels, rows), np.float32)
    if estimates.size != rows:
        raise ValueError(
            f"the heuristic got {rows} states, and returned the shape {estimates.shape}"
        )
    if np.isnan(estimates).any():
        raise ValueError("the heuristic returned NaN; a dead end takes infinity")
    answers = np.frombuffer(memoryview(question.estimates()), np.float32)
    answers[:rows] = estimates.ravel()


def _show(bar: Any, update: Any) -> Any:
    """Returns the bar for the next update. A stage's last one closes it."""
    if bar is None:
        layout = "{l_bar}{bar}| {elapsed}<{remaining}{postfix}"
        bar = tqdm(total=1.0, desc=str(update.stage()), bar_format=layout)
    bar.set_postfix_str(str(update.detail()), refresh=False)
    bar.update(update.done() - bar.n)
    if update.done() < 1:
        return bar
    bar.close()
    return None
