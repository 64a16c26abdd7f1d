"""Gets a cube model's estimate without Java, from its safetensors and its ONNX file.

python estimate.py models/cube3.safetensors cube3.onnx FACELETS
"""

import json
import sys
from typing import Any

import numpy as np
import onnxruntime
from safetensors.numpy import load_file

FACES = "URFDLB"

# The facelets of each slot, by side. A piece has the number of its slot when solved.
CORNERS = "U1L1B3 U3B1R3 U7F1L3 U9R1F3 D1L9F7 D3F9R7 D7B9L7 D9R9B7".split()
EDGES = "U2B2 U4L2 U6R2 U8F2 F4L6 F6R4 D2F8 D4L8 D6R8 D8B8 B4R6 B6L4".split()


def features(facelets: str) -> list[int]:
    """The active inputs of the encoding `pieces`, for facelets in URFDLB."""
    active: list[int] = []
    for slots in CORNERS, EDGES:
        shown = [
            "".join(
                facelets[9 * FACES.index(face) + int(number) - 1]
                for face, number in zip(slot[::2], slot[1::2])
            )
            for slot in slots
        ]
        for piece in slots:
            colours = piece[::2]
            slot = [set(other) for other in shown].index(set(colours))
            place = slot * len(colours) + shown[slot].index(colours[0])
            active.append(24 * len(active) + place)
    return active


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
    active = features(facelets)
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
