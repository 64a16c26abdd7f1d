"""Reads the files that Unscramble's jobs write. docs/formats.md describes them."""

import json
import os
from pathlib import Path
from typing import Any

import pandas as pd

# Length, share optimal and nodes in DeepCubeA's paper (Agostinelli and others, 2019).
PUBLISHED: dict[str, tuple[float, float | None, float | None]] = {
    "cube3": (21.50, 0.603, 6.6e6),
    "puzzle15": (52.03, 0.994, 3.9e6),
    "puzzle24": (89.49, 0.970, 6.4e6),
    "puzzle35": (124.64, None, 9.3e6),
    "puzzle48": (253.35, None, 2.0e7),
    "lightsout7": (24.26, 1.0, 1.1e6),
    "sokoban": (32.88, None, None),
}


def folder(variable: str, default: str) -> Path:
    """The folder that an environment variable names, or else the default."""
    path = Path(os.environ.get(variable, default))
    if not path.is_dir():
        raise FileNotFoundError(
            f"there is no folder {path}; set {variable} to a job's --out folder"
        )
    return path


def metrics(run: Path) -> pd.DataFrame:
    return pd.read_csv(run / "metrics.csv", index_col="examples")


def by_depth(table: pd.DataFrame, prefix: str) -> pd.DataFrame:
    """The probed rounds of the metrics, with a column for each scramble depth."""
    probed = table.filter(regex=f"^{prefix}_").dropna()
    depths = [int(name.rsplit("_", 1)[1]) for name in probed.columns]
    return probed.set_axis(pd.Index(depths, name="scramble depth"), axis="columns")


def results(run: Path) -> pd.DataFrame:
    return pd.read_csv(run / "results.csv", dtype={"id": str})


def summary(run: Path) -> dict[str, Any]:
    return _json(run / "summary.json")


def analysis(run: Path) -> dict[str, Any]:
    return _json(run / "analysis.json")


def table_row(run: Path) -> pd.DataFrame:
    """A run's totals, above the paper's if that has the same puzzle."""
    totals = summary(run)
    keys = ["mean_length", "share_optimal", "mean_nodes"]
    rows = {"here": [totals[key] for key in keys]}
    if totals["puzzle"] in PUBLISHED and not totals["options"]:
        rows["the paper, on its test set"] = list(PUBLISHED[totals["puzzle"]])
    return pd.DataFrame.from_dict(rows, orient="index", columns=keys)


def comparison(run: Path) -> pd.DataFrame:
    """A row for each method and depth of a compare command; full scrambles last."""
    rows = []
    for file in sorted(run.glob("*/*/summary.json")):
        totals = _json(file)
        depth = file.parent.name.removeprefix("depth")
        rows.append(
            {
                "method": file.parent.parent.name,
                "scramble": depth if depth.isdigit() else "full",
                "order": int(depth) if depth.isdigit() else float("inf"),
                "share solved": totals["solved"] / totals["cases"],
                "mean length": totals["mean_length"],
                "mean nodes": totals["mean_nodes"],
            }
        )
    if not rows:
        raise FileNotFoundError(f"{run} holds no results of the compare command")
    return pd.DataFrame(rows).sort_values("order").drop(columns="order")


def _json(file: Path) -> dict[str, Any]:
    content: dict[str, Any] = json.loads(file.read_text(encoding="utf-8"))
    return content
