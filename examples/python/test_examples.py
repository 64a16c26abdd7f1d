import json
import pickle
import subprocess
import sys
import tempfile
import types
import unittest
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE.parents[1] / "unscramble"
MODELS = HERE.parents[1] / "models"


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


class Examples(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_both_files_give_the_estimate_of_the_command(self):
        tests = self.folder / "cubes.tsv"
        tests.write_text(output(LAUNCHER, "generate", "cube3", "--count", "4"))
        self.compare(MODELS / "cube3.safetensors", tests)

    def test_the_encoding_by_relations_is_worked_out_too(self):
        tests = self.folder / "cubes.tsv"
        tests.write_text(output(LAUNCHER, "generate", "cube3", "--count", "4"))
        self.compare(MODELS / "cube3-half.safetensors", tests, "--metric", "half")

    def compare(self, model, tests, *rules):
        onnx = self.folder / "cube3.onnx"
        output(LAUNCHER, "model", "export", model, "--onnx", onnx)
        rows = output(
            LAUNCHER, "estimate", "cube3", "--file", tests, "--json", *rules
        ).splitlines()
        for line, row in zip(tests.read_text().splitlines()[1:], rows, strict=True):
            ours = json.loads(row)
            theirs = json.loads(
                output(
                    sys.executable, HERE / "estimate.py", model, onnx, line.split()[1]
                )
            )
            self.assertEqual(theirs["features"], ours["features"])
            self.assertAlmostEqual(theirs["safetensors"], ours["value"], delta=1e-3)
            self.assertAlmostEqual(theirs["onnx"], ours["value"], delta=1e-3)

    def test_the_table_of_results_counts_the_optimal_solutions(self):
        almost = " ".join(map(str, [*range(1, 15), 0, 15]))
        (self.folder / "puzzle15.tsv").write_text(
            f"id\tstate\toptimal\na\t{almost}\t1\nb\t{almost}\t1\n"
        )
        (self.folder / "puzzle15.optimal.tsv").write_text("id\toptimal\nb\t0\n")
        script = HERE / "measure_results.py"
        table = output(sys.executable, script, self.folder, "puzzle15")
        self.assertIn("| `puzzle15` | `normal` | 2 | 1.00 | 50% |", table)

    def converted(self, content):
        (self.folder / "data.pkl").write_bytes(pickle.dumps(content, protocol=4))
        return output(
            sys.executable, HERE / "convert_deepcubea.py", self.folder / "data.pkl"
        )

    def test_a_pickle_of_states_is_converted_and_any_other_is_refused(self):
        module = sys.modules["environments.cube3"] = types.ModuleType(
            "environments.cube3"
        )
        sys.modules["environments"] = types.ModuleType("environments")
        module.Cube = type("Cube", (), {"__module__": module.__name__})
        cube = module.Cube()
        cube.colors = np.arange(54)
        cube.colors[2] = 53
        facelets = "F" + "".join(9 * face for face in "URFDLB")[1:]
        self.assertEqual(
            self.converted({"states": [cube], "solutions": [["R"]]}),
            f"id\tstate\toptimal\n0\t{facelets}\t1\n",
        )
        with self.assertRaises(subprocess.CalledProcessError) as refusal:
            self.converted({"states": [print]})
        self.assertIn("builtins.print is no part", refusal.exception.stderr)
