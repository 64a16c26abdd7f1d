"""The installed package, as its users call it."""

import json
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pandas
import pytest
import torch
import unscramble

RING = {
    "L": [1, 2, 3, 4, 5, 6, 7, 0],
    "R": [7, 0, 1, 2, 3, 4, 5, 6],
    "X": [1, 0, 2, 3, 4, 5, 6, 7],
}


@pytest.fixture(scope="module")
def ring():
    return unscramble.Puzzle(goal=range(8), generators=RING)


def replayed(state, moves):
    for move in moves:
        state = np.asarray(state)[RING[move]]
    return list(state)


def in_another_process(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
    )


def test_a_shipped_model_solves_a_scramble_and_says_nothing_else():
    run = in_another_process(
        "import unscramble\n"
        "print(unscramble.load('cube3').solve('R U2', scramble=True).moves)\n"
        "print(unscramble._jvm.java('network.cpu.Processor').description())"
    )
    assert run.stderr == ""
    assert run.stdout.startswith("""['U2', "R'"]\n""")
    assert "vector kernels" in run.stdout


def test_a_ring_is_learned_and_its_results_are_a_data_frame(ring, tmp_path, capsys):
    solver = ring.train(tmp_path, examples=2e5)
    assert "Training: 100%" in capsys.readouterr().err
    states = ring.random_states(20, seed=3)
    results = solver.solve_all(states)
    shortest = ring.solver().solve_all(states)
    for state, result, exact in zip(states, results, shortest, strict=True):
        assert replayed(state, result.moves) == list(range(8))
        assert ring.verify(state, result.moves)
        assert result.length <= exact.length + 2
    assert not ring.verify(states[0], results[0].moves[:-1])
    frame = pandas.DataFrame(results)
    assert list(frame.columns) == [
        *["id", "status", "length", "optimal", "nodes", "seconds", "moves", "message"],
        "lower_bound",
    ]
    assert list(frame.length) == [len(result.moves) for result in results]
    again = unscramble.load(tmp_path / "model.safetensors")
    assert list(again.estimate(states)) == list(solver.estimate(states))


@pytest.mark.parametrize(
    "name", ["cube3", "puzzle15", "lightsout5", "skewb", "cube4", "sokoban"]
)
def test_each_kind_of_puzzle_takes_its_own_random_states_back(name):
    solver = unscramble.load(name, effort="quick")
    states = solver.puzzle.random_states(2, depth=5)
    for state, result in zip(states, solver.solve_all(states), strict=True):
        assert 0 < len(result.moves) <= result.length <= 5 or name == "sokoban"
        assert solver.puzzle.verify(state, result.moves)


def test_labels_keep_their_values_and_words_become_indices(tmp_path):
    tens = unscramble.Puzzle(goal=np.arange(80, 0, -10), generators=RING)
    assert sorted(tens.random_states(1)[0]) == list(range(10, 90, 10))
    assert tens.solver().solve([70, 80, 60, 50, 40, 30, 20, 10]).moves == ["X"]
    file = tmp_path / "beads.json"
    file.write_text(json.dumps({"central_state": list("baaaaaac"), "generators": RING}))
    beads = unscramble.Puzzle(file)
    assert beads.labels == ["b", "a", "c"]
    for state in [1, 0, 1, 1, 1, 1, 1, 2], list("abaaaaac"), "a b a a a a a c":
        assert beads.solver().solve(state).moves == ["X"]


@pytest.mark.parametrize("search", [{"width": 200}, {"weight": 0.5, "batch": 50}])
def test_a_python_function_guides_the_search_with_whole_batches(search):
    tiles = unscramble.Puzzle("puzzle8")
    home = np.array([8, 0, 1, 2, 3, 4, 5, 6, 7])
    sizes = []

    def manhattan(batch):
        sizes.append(len(batch))
        here, there = np.arange(9), home[batch]
        steps = abs(here // 3 - there // 3) + abs(here % 3 - there % 3)
        return (steps * (batch != 0)).sum(axis=1)

    solver = tiles.solver(heuristic=manhattan, set={"search.endgame": "off"}, **search)
    result = solver.solve([8, 6, 7, 2, 5, 4, 3, 0, 1])
    assert result.length == 31
    assert result.nodes < 40_000
    assert max(sizes) > 50
    assert list(solver.estimate([[1, 2, 3, 4, 5, 6, 0, 7, 8]])) == [2]


def test_a_heuristics_exception_comes_back_as_it_was_raised(ring):
    class OwnError(Exception):
        pass

    raised = OwnError()

    def failing(batch):
        raise raised

    far = [7, 6, 5, 4, 3, 2, 1, 0]
    with pytest.raises(OwnError) as caught:
        ring.solver(heuristic=failing).solve(far)
    assert caught.value is raised
    assert caught.traceback[-1].name == "failing"
    with pytest.raises(ValueError, match="returned the shape"):
        ring.solver(heuristic=lambda batch: batch).solve(far)
    with pytest.raises(ValueError, match="NaN"):
        ring.solver(heuristic=lambda batch: batch[:, 0] * np.nan).solve(far)


def test_a_network_trained_in_pytorch_imports_with_the_same_estimates(ring, tmp_path):
    torch.manual_seed(1)
    inputs = ring.inputs("slots")
    net = torch.nn.ModuleDict(
        {
            "first": torch.nn.Linear(inputs, 32),
            "stem": torch.nn.Linear(32, 16),
            "value": torch.nn.Linear(16, 1),
        }
    )
    states = ring.random_states(200)
    ones = torch.from_numpy(ring.features(states, "slots"))
    dense = torch.zeros(len(states), inputs).scatter_(1, ones, 1)
    lengths = [result.length for result in ring.solver().solve_all(states)]

    def values():
        return net["value"](net["stem"](net["first"](dense).relu()).relu())[:, 0]

    optimiser = torch.optim.Adam(net.parameters(), 0.02)
    for _ in range(100):
        optimiser.zero_grad()
        (values() - torch.tensor(lengths)).square().mean().backward()
        optimiser.step()
    out = tmp_path / "mine.safetensors"
    solver = ring.import_weights(net.state_dict(), encoding="slots", out=out)
    expected = values().numpy(force=True)
    assert expected.std() > 1
    np.testing.assert_allclose(solver.estimate(states), expected, atol=1e-4)
    assert solver.solve(states[0]).status == "solved"
    wrong = {**net.state_dict(), "stem.weight": torch.zeros(16, 31)}
    with pytest.raises(ValueError, match=r"stem\.weight is F32 of shape \[16, 31\]"):
        ring.import_weights(wrong, encoding="slots", out=tmp_path / "wrong")


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda ring: unscramble.load("cube9"), "unknown puzzle 'cube9'"),
        (lambda ring: unscramble.load("no.safetensors"), "cannot read no.safetensors"),
        (lambda ring: unscramble.Puzzle(generators={"a": [0, 0]}), "not a permutation"),
        (lambda ring: ring.solver().solve([1, 2]), "a state has 8 labels"),
        (lambda ring: ring.solver().solve_all(range(8)), "several states"),
        (lambda ring: ring.solver(efort="best"), "did you mean 'effort'"),
        (lambda ring: ring.solver(max_nodes=-1), "max_nodes must be"),
        (lambda ring: ring.train("unused", engine="dl4j"), "only the command line"),
        (lambda ring: ring.features([range(8)], "pieces"), "unknown .* encoding"),
    ],
)
def test_a_wrong_argument_is_a_value_error_without_java(ring, mistake, message):
    with pytest.raises(ValueError, match=message) as caught:
        mistake(ring)
    assert caught.value.__cause__ is None
    assert "java" not in str(caught.value).lower()


def press_ctrl_c_when(condition):
    def wait():
        while not condition():
            threading.Event().wait(0.05)
        os.kill(os.getpid(), signal.SIGINT)

    # A job in the background starts with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=wait, daemon=True).start()


@pytest.mark.parametrize("search", [{"scale": 1000}, {"weight": 1}])
def test_ctrl_c_stops_a_search_and_the_solver_goes_on(search):
    solver = unscramble.load("cube3")
    state = solver.puzzle.random_states(1)[0]
    later = threading.Event()
    threading.Timer(1.5, later.set).start()
    press_ctrl_c_when(later.is_set)
    with pytest.raises(KeyboardInterrupt):
        solver.solve(state, effort="best", device="cpu", timeout="1m", **search)
    assert solver.solve(state, effort="quick").status == "solved"


def test_ctrl_c_keeps_a_checkpoint_from_which_the_same_model_comes(tmp_path, capsys):
    tiles = unscramble.Puzzle("puzzle8", network="64/32/1", examples=6e5)
    each_round = {"checkpoint.every": "0s"}
    press_ctrl_c_when((tmp_path / "broken/metrics.csv").exists)
    with pytest.raises(KeyboardInterrupt):
        tiles.train(tmp_path / "broken", set=each_round)
    assert not (tmp_path / "broken/model.safetensors").exists()
    resumed = tiles.train(tmp_path / "broken")
    assert "Resuming after round" in capsys.readouterr().err
    whole = tiles.train(tmp_path / "whole", progress=False)
    assert resumed.model.read_bytes() == whole.model.read_bytes()


def test_a_device_gives_the_cpus_result():
    solver = unscramble.load("cube3", effort="quick")
    state = solver.puzzle.random_states(1, depth=12)[0]
    on_cpu, on_device = (solver.solve(state, device=one) for one in ("cpu", "opencl"))
    assert (on_device.moves, on_device.nodes) == (on_cpu.moves, on_cpu.nodes)


def test_a_missing_or_old_java_says_what_to_install(tmp_path):
    server = tmp_path / "lib/server"
    server.mkdir(parents=True)
    (server / "libjvm.so").touch()
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    code = "import unscramble; unscramble.load('cube3')"
    old = in_another_process(code, JAVA_HOME=str(tmp_path)).stderr
    assert "is 11.0.2; install Java 17" in old
    nowhere = (
        "import jpype._jvmfinder as finder\n"
        "finder.JVMFinder.get_jvm_path = lambda self: "
        "(_ for _ in ()).throw(finder.JVMNotFoundException())\n"
    )
    assert "no Java was found; install" in in_another_process(nowhere + code).stderr


def test_the_package_is_small_and_has_neither_spark_nor_dl4j():
    home = Path(unscramble.__file__).parent
    assert sum(file.stat().st_size for file in home.rglob("*")) < 60e6
    jar = (home / "home/unscramble.jar").read_bytes()
    assert b"org/unscramble/opencl" in jar
    assert b"org/apache/spark" not in jar
    assert b"org/nd4j" not in jar
