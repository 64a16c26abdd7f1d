package org.unscramble.learning.config;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.learning.methods.Methods;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.searches.Algorithms;

/** An option that is a short form of a key of the configuration. One without a label is a flag. */
public record Shortcut(String option, String label, String key, String help) {
    public static final List<Shortcut> TRAINING = List.of(
            new Shortcut("--examples", "N", "train.examples", "Train on this many examples, such as 2e7."),
            new Shortcut("--time", "DURATION", "train.time", "Train for this long, such as 10m."),
            new Shortcut("--method", "METHOD", "train.method", oneOf(Methods.ALL.keySet()) + " Default: davi."),
            new Shortcut("--engine", "ENGINE", "train.engine", "auto, vector or dl4j."),
            new Shortcut("--network", "SHAPE", "network.shape", "first/width/blocks, such as 512/128/2."),
            new Shortcut("--seed", "N", "seed", "Decides the first weights and the scrambles."),
            new Shortcut("--levels", "FILE", "train.levels", "For sokoban: a pack, or a folder of packs, to train on."),
            new Shortcut("--from", "MODEL", "train.from", "Go on from this model's weights, and its settings."));

    private static final String SEARCHES =
            oneOf(Stream.of(Algorithms.values()).map(Parameter::spelling).toList());

    public static final List<Shortcut> SEARCH = List.of(
            new Shortcut("--effort", "EFFORT", "search.effort", "quick, normal or best. Default: normal."),
            new Shortcut("--search", "SEARCH", "search.algorithm", SEARCHES + " Default: the model's own."),
            new Shortcut(
                    "--heuristic",
                    "KIND",
                    "search.heuristic",
                    "network, or classical: the default for idastar and pushes."),
            new Shortcut("--weight", "LAMBDA", "search.weight", "Of the path cost. Higher gives shorter solutions."),
            new Shortcut("--batch", "N", "search.batch", "Nodes expanded at a time."),
            new Shortcut("--width", "W", "search.width", "States that a beam keeps at each depth."),
            new Shortcut(
                    "--scale", "N", "search.scale", "Search with N times the effort's nodes and width, as on a GPU."),
            new Shortcut("--max-nodes", "N", "search.max-nodes", "Give up on a state after generating this many."),
            new Shortcut("--timeout", "DURATION", "search.timeout", "Give up on a state after this long."));

    public static final List<Shortcut> EVALUATION = List.of(
            new Shortcut("--spread", "N", "evaluate.spread", "Search each state in N shares, with N times the nodes."),
            new Shortcut("--format", "FORMAT", "evaluate.format", "csv, or parquet to write results.parquet too."),
            new Shortcut("--retry", "", "evaluate.retry", "Solve again the states that gave up."));

    /** These change which moves there are, and so need a model of their own. */
    public static final List<Shortcut> RULES = List.of(
            new Shortcut("--metric", "METRIC", "rules.metric", "quarter, or half, in which R2 is one move."),
            new Shortcut("--moves", "MOVES", "rules.moves", "Make only these, such as R,U or M,U."));

    /** These change only how states are read, and so work with any model, unless a goal has a ? or like pieces. */
    public static final List<Shortcut> INPUT = List.of(
            new Shortcut(
                    "--goal", "STATE", "input.goal", "Reach this state, or the one in this file. A ? does not matter."),
            new Shortcut(
                    "--goal-scramble",
                    "MOVES",
                    "input.goal-scramble",
                    "Reach what these moves make of the solved puzzle."),
            new Shortcut("--face-order", "FACES", "input.face-order", "For cubes: the faces' order, if not URFDLB."));

    public static final List<Shortcut> DEVICE = List.of(new Shortcut(
            "--device", "DEVICE", DeviceChoice.KEY, "auto, cpu, opencl or opencl:N. auto takes a GPU for large jobs."));

    public static final List<Shortcut> MASTER =
            List.of(new Shortcut("--master", "URL", "spark.master", "The Spark master. Default: local[*]."));

    /** Some of the options of training, searching and evaluating. */
    public static List<Shortcut> named(String... options) {
        return Stream.of(TRAINING, SEARCH, EVALUATION)
                .flatMap(List::stream)
                .filter(shortcut -> List.of(options).contains(shortcut.option))
                .toList();
    }

    public static String oneOf(Collection<String> names) {
        return "One of: " + String.join(", ", names) + ".";
    }
}
