"""One row of results."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Result:
    """The columns of results.csv. pandas.DataFrame takes a list of these."""

    id: int
    status: str
    length: int | None
    optimal: int | None
    nodes: int
    seconds: float
    moves: list[str]
    message: str
    lower_bound: int | None


def from_java(row: Any) -> Result:
    text = str(row.moves())
    length = _number(row.length())
    # Sokoban's moves have no spaces between them.
    are_letters = " " not in text and text.isalpha() and len(text) == length
    return Result(
        id=int(str(row.id())),
        status=str(row.status().label()),
        length=length,
        optimal=_number(row.optimal()),
        nodes=int(row.nodes()),
        seconds=float(row.seconds()),
        moves=list(text) if are_letters else text.split(),
        message=str(row.message()),
        lower_bound=_number(row.lowerBound()),
    )


def _number(boxed: Any) -> int | None:
    return None if boxed is None else int(boxed)
