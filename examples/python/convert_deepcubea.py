"""Prints one of DeepCubeA's test sets as a file that Unscramble reads.

python convert_deepcubea.py DeepCubeA/data/cube3/test/data_0.pkl > cube3.tsv
"""

import pickle
import sys
from typing import Any

import numpy as np

THEIR_FACES = "UDLRBF"
ARRAY_PARTS = {"_reconstruct", "ndarray", "dtype", "scalar"}


class State:
    """Stands in for each of DeepCubeA's classes, so that its code is not needed."""

    def __setstate__(self, stored: Any) -> None:
        self.fields: dict[str, Any] = {}
        for part in stored if isinstance(stored, tuple) else [stored]:
            self.fields.update(part or {})


class StateReader(pickle.Unpickler):
    """A pickle can run any code, so this one may hold only arrays and states."""

    def find_class(self, module: str, name: str) -> Any:
        if module.startswith("environments."):
            return State
        if module.split(".")[0] == "numpy" and name in ARRAY_PARTS:
            return super().find_class(module, name)
        raise pickle.UnpicklingError(f"{module}.{name} is no part of a test set")


def facelets(stickers: Any) -> str:
    """Their faces are in another order, and each is turned by a quarter."""
    faces = np.reshape(stickers, (6, 3, 3)) // 9
    turned = [np.rot90(faces[THEIR_FACES.index(face)]) for face in "URFDLB"]
    return "".join(THEIR_FACES[colour] for colour in np.ravel(turned))


def level(fields: dict[str, Any]) -> str:
    signs = np.where(fields["walls"], "#", np.where(fields["goals"], ".", " "))
    signs = np.where(fields["boxes"], np.where(fields["goals"], "*", "$"), signs)
    player = tuple(fields["agent"])
    signs[player] = "+" if fields["goals"][player] else "@"
    return "\n".join("".join(row) for row in signs)


def board(tiles: Any) -> str:
    return ("" if max(tiles) <= 1 else " ").join(str(tile) for tile in tiles)


def main(path: str) -> None:
    with open(path, "rb") as file:
        test_set = StateReader(file).load()
    states = [state.fields for state in test_set["states"]]
    if "walls" in states[0]:
        for number, fields in enumerate(states):
            print(f"; {number}\n{level(fields)}\n")
        return
    print("id\tstate\toptimal")
    for number, fields in enumerate(states):
        text = (
            facelets(fields["colors"]) if "colors" in fields else board(fields["tiles"])
        )
        optimal = len(test_set["solutions"][number]) if "solutions" in test_set else ""
        print(f"{number}\t{text}\t{optimal}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
