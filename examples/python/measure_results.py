"""Measures the main table of docs/results.md, and prints it as Markdown.

python measure_results.py TESTS [PUZZLE ...]

TESTS is a folder with PUZZLE.tsv for each puzzle, and sokoban.txt. Optima come from a
test set's own column, or from a table of ids and optima in PUZZLE.optimal.tsv.
"""

import csv
import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

HOME = Path(__file__).resolve().parents[2]

# The first so many states of each set, at each effort.
STATES = {
    "cube3": {"quick": 100, "normal": 100},
    "puzzle15": {"quick": 100, "normal": 100},
    "puzzle24": {"quick": 100, "normal": 100},
    "puzzle35": {"quick": 100, "normal": 100},
    "puzzle48": {"quick": 100, "normal": 100},
    "lightsout7": {"quick": 100, "normal": 100},
    "sokoban": {"quick": 100, "normal": 100},
}


def output(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def solved(tests: Path, puzzle: str, effort: str, states: int) -> list[dict[str, Any]]:
    """Fails unless the model's own search solves every state."""
    file = tests / (puzzle + (".txt" if puzzle == "sokoban" else ".tsv"))
    options = ["--file", file, "--effort", effort, "--limit", states, "--json"]
    lines = output(HOME / "unscramble", "solve", puzzle, *options).splitlines()
    results = [json.loads(line) for line in lines]
    for result in results:
        if result["message"]:
            sys.exit(f"{puzzle}, state {result['id']}: {result['message']}")
    return results


def optima_beside(tests: Path, puzzle: str) -> dict[str, int]:
    file = tests / f"{puzzle}.optimal.tsv"
    lines = file.read_text().splitlines() if file.exists() else []
    return {
        row["id"]: int(row["optimal"]) for row in csv.DictReader(lines, delimiter="\t")
    }


def cells(results: list[dict[str, Any]], optima: dict[str, int]) -> list[str]:
    def mean(key: str) -> float:
        return statistics.fmean(result[key] for result in results)

    known = [optima.get(result["id"], result["optimal"]) for result in results]
    hits = sum(
        result["length"] == best for result, best in zip(results, known, strict=True)
    )
    return [
        str(len(results)),
        f"{mean('length'):.2f}",
        "" if None in known else f"{hits / len(results):.0%}",
        f"{mean('nodes'):.1e}".replace("e+0", "e"),
    ]


def main(tests: Path, puzzles: list[str]) -> None:
    print("| Puzzle | Effort | States | Mean length | Optimal | Nodes |")
    print("|---" * 6 + "|")
    for puzzle in puzzles:
        for effort, states in STATES[puzzle].items():
            results = solved(tests, puzzle, effort, states)
            row = [f"`{puzzle}`", f"`{effort}`"]
            row += cells(results, optima_beside(tests, puzzle))
            print("| " + " | ".join(row) + " |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= STATES.keys():
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:] or list(STATES))
