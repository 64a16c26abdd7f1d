"""Gets a cube model's estimate without Java, from its safetensors and its ONNX file.

python estimate.py models/cube3.safetensors cube3.onnx FACELETS
"""

import json
import sys
from typing import Any

import numpy as np
import onnxruntime
from safetensors import safe_open
from safetensors.numpy import load_file

FACES = "URFDLB"

# The facelets of each slot, by side. A piece has the number of its slot when solved.
CORNERS = "U1L1B3 U3B1R3 U7F1L3 U9R1F3 D1L9F7 D3F9R7 D7B9L7 D9R9B7".split()
EDGES = "U2B2 U4L2 U6R2 U8F2 F4L6 F6R4 D2F8 D4L8 D6R8 D8B8 B4R6 B6L4".split()

OPPOSITE = dict(zip("URFDLB", "DLBURF", strict=True))

# Each rotation's faces that come to R and to U, in the order of their numbers.
ROTATIONS = [
    (right, up)
    for right in "RUFDLB"
    for up in "RUFDLB"
    if up not in (right, OPPOSITE[right])
]

# Each corner's faces, clockwise and twice round.
CLOCKWISE = [corner[::2] * 2 for corner in CORNERS]

Rotation = dict[str, str]


def colours(facelets: str, slot: str) -> str:
    """What a slot shows, by side."""
    sides = zip(slot[::2], slot[1::2], strict=True)
    return "".join(facelets[9 * FACES.index(face) + int(at) - 1] for face, at in sides)


def pieces(facelets: str) -> list[int]:
    """The value of each group of 24 inputs, for facelets in URFDLB."""
    places: list[int] = []
    for slots in CORNERS, EDGES:
        shown = [colours(facelets, slot) for slot in slots]
        for piece in slots:
            own = piece[::2]
            slot = [set(other) for other in shown].index(set(own))
            places.append(slot * len(own) + shown[slot].index(own[0]))
    return places


def with_third(two: str) -> str:
    return two + next(run[run.index(two) + 2] for run in CLOCKWISE if two in run)


def rotation(sources: str, targets: str) -> Rotation:
    """Where each face goes, given where two that touch go."""
    goes = dict(zip(with_third(sources[:2]), with_third(targets[:2]), strict=True))
    return goes | {OPPOSITE[face]: OPPOSITE[to] for face, to in goes.items()}


def number(goes: Rotation) -> int:
    comes = {to: face for face, to in goes.items()}
    return ROTATIONS.index((comes["R"], comes["U"]))


def relations(facelets: str) -> list[int]:
    """The same for the encoding `relations`."""
    of = {
        slot: rotation(colours(facelets, slot), slot[::2]) for slot in CORNERS + EDGES
    }
    between = [
        {of[corner][face]: of[edge][face] for face in FACES}
        for corner in CORNERS
        for edge in EDGES
        if set(edge[::2]) < set(corner[::2])
    ]
    return [number(goes) for goes in [*of.values(), *between]]


def features(model: str, facelets: str) -> list[int]:
    with safe_open(model, "numpy") as file:
        encoding = {"pieces": pieces, "relations": relations}[
            file.metadata()["encoding"]
        ]
    return [24 * group + value for group, value in enumerate(encoding(facelets))]


def from_safetensors(path: str, inputs: Any) -> float:
    tensors = load_file(path)

    def layer(name: str, x: Any) -> Any:
        return x @ tensors[f"{name}.weight"] + tensors[f"{name}.bias"]

    x = np.maximum(0, layer("stem", np.maximum(0, layer("first", inputs))))
    for block in range(sum(name.endswith(".a.bias") for name in tensors)):
        inner = np.maximum(0, layer(f"block{block}.a", x))
        x = np.maximum(0, x + layer(f"block{block}.b", inner))
    return float(layer("value", x)[0, 0])


def from_onnx(path: str, inputs: Any) -> float:
    session = onnxruntime.InferenceSession(path, providers=["CPUExecutionProvider"])
    return float(session.run(["value"], {"input": inputs})[0][0, 0])


def main(model: str, onnx: str, facelets: str) -> None:
    active = features(model, facelets)
    inputs = np.zeros((1, 24 * len(active)), dtype=np.float32)
    inputs[0, active] = 1
    values = {
        "safetensors": from_safetensors(model, inputs),
        "onnx": from_onnx(onnx, inputs),
    }
    print(json.dumps({"features": active, **values}))


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
