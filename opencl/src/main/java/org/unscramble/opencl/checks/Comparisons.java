package org.unscramble.opencl.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.Rules;
import org.unscramble.env.Symmetries;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.BothSides;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.devices.Device;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.TwoSidedHeuristic;
import org.unscramble.search.searches.beam.BeamSearch;

/** Does the same work on a device and on the CPU. Each method says what differs, if anything does. */
public final class Comparisons {
    /** Of the largest in a layer: by so much may rounding alone change a gradient. */
    private static final double TOLERANCE = 2e-3;

    private static final int BATCH = 70;

    private Comparisons() {}

    /** A second's work, on a cube with a random network: beams of both kinds, and steps of training. */
    public static Optional<String> small(Device device) {
        Features cube = Features.named("pieces", Puzzles.named("cube3"));
        // Without the vector kernels, the CPU rounds otherwise. But the sums of few such short weights are exact.
        Network random = Network.random(
                cube.architecture(new Shape(96, 32, IntegerNetwork.runsHere() ? 1 : 0), new Heads(false, 12)), 1);
        float[] weights = random.parameters();
        IntStream.range(0, weights.length).forEach(at -> weights[at] = (float) Math.rint(128 * weights[at]) / 32);
        weights[random.architecture().valueLayer().biasesAt()] = 12;
        Pass pass = new Pass(cube.puzzle().randomState(new SplittableRandom(1)), Optional.empty(), Cutoff.NONE, 6000);
        return beam(
                        device,
                        CpuNetwork.inIntegers(cube, random),
                        new BeamSearch.Settings(400, BeamSearch.Ranking.BOTH, 0.6, 0.5, true, 8),
                        pass)
                .or(() -> beam(
                        device,
                        CpuNetwork.inFloats(cube, random),
                        new BeamSearch.Settings(100, BeamSearch.Ranking.VALUE, 1),
                        pass))
                .or(() -> steps(
                        device,
                        cube,
                        Network.random(random.architecture(), 2),
                        new StepRules(0, Optional.empty(), Optional.empty())));
    }

    /** One pass of a beam, within so many nodes. */
    public record Pass(byte[] start, Optional<Endgame> endgame, Cutoff cutoff, long nodes) {
        public BeamSearch.Trace trace(Puzzle puzzle, Heuristic oneSided, BeamSearch.Settings settings) {
            Rules rules = endgame.isPresent() ? endgame.get() : puzzle;
            Heuristic heuristic = oneSided;
            if (settings.twoSided()) {
                Symmetries group = BothSides.groupOf(puzzle).orElseThrow();
                rules = new BothSides(rules, group);
                heuristic = new TwoSidedHeuristic(
                        puzzle, group, oneSided, endgame.map(Endgame::depth).orElse(0));
            }
            return new BeamSearch(
                            rules,
                            endgame.isPresent() ? endgame.get().toTableInOrder(heuristic) : heuristic,
                            settings,
                            cutoff)
                    .trace(start, Budget.sharingHeap(nodes, Budget.NO_TIMEOUT, 1));
        }
    }

    /** Every state of every depth must be the same, and so the moves and the nodes. */
    public static Optional<String> beam(Device device, CpuNetwork network, BeamSearch.Settings settings, Pass pass) {
        Puzzle puzzle = network.features().puzzle();
        BeamSearch.Trace expected = pass.trace(puzzle, network.heuristic(), settings);
        BeamSearch.Trace actual = pass.trace(puzzle, device.heuristic(network), settings);
        String search = "a search (" + settings.describe() + ")";
        for (int depth = 0;
                depth < Math.min(expected.edges().size(), actual.edges().size());
                depth++) {
            if (!Arrays.equals(expected.edges().get(depth), actual.edges().get(depth))) {
                return Optional.of("the states at depth " + (depth + 1) + " of " + search);
            }
        }
        return describe(expected.outcome()).equals(describe(actual.outcome()))
                ? Optional.empty()
                : Optional.of("the end of " + search + ": " + describe(actual.outcome()) + ", not "
                        + describe(expected.outcome()));
    }

    /**
     * One step on random targets. Adam's mean is then a tenth of the gradient. The step starts from variances of 1, since from 0 it
     * would scale the rounding noise of a gradient that is nearly 0 up to a whole change.
     */
    public static Optional<String> steps(Device device, Features features, Network network, StepRules rules) {
        Architecture architecture = network.architecture();
        int active = features.encoding().active();
        ExampleBlock batch = randomBatch(features, architecture.heads());
        TrainingState start = TrainingState.start(network);
        Arrays.fill(start.variance(), 1);
        List<Learner> both = List.of(
                new Trainer(architecture, active, rules, ThreadTeam.ALONE),
                device.learner(architecture, active, rules));
        both.forEach(learner -> learner.load(start).fit(batch.features(), batch.targets(), BATCH, 1, 0));
        double loss = both.get(0).losses()[0];
        if (!(Math.abs(both.get(1).losses()[0] - loss) <= TOLERANCE * loss)) {
            return Optional.of("the loss: " + both.get(1).losses()[0] + ", not " + loss);
        }
        TrainingState expected = both.get(0).state();
        TrainingState actual = both.get(1).state();
        for (Architecture.Layer layer : architecture.layers()) {
            if (differ(layer, expected.mean(), actual.mean(), start.mean())) {
                return Optional.of("the gradient of the layer " + layer.name());
            } else if (differ(layer, expected.parameters(), actual.parameters(), start.parameters())) {
                return Optional.of("Adam's step in the layer " + layer.name());
            }
        }
        return Optional.empty();
    }

    public static ExampleBlock randomBatch(Features features, Heads heads) {
        SplittableRandom random = new SplittableRandom(1);
        int active = features.encoding().active();
        ExampleBlock batch = new ExampleBlock(new int[BATCH * active], Targets.allocate(BATCH, heads));
        for (int example = 0; example < BATCH; example++) {
            features.encoding().encode(features.puzzle().randomState(random), 0, batch.features(), example * active);
            batch.targets().values()[example] = random.nextFloat();
            batch.targets().weights()[example] = 0.5f + random.nextFloat();
            if (heads.hasPolicy()) {
                batch.targets().policies()[example * heads.moves() + random.nextInt(heads.moves())] = 1;
            }
        }
        return batch;
    }

    private static boolean differ(Architecture.Layer layer, float[] expected, float[] actual, float[] before) {
        double largest = IntStream.range(layer.weightsAt(), layer.end())
                .mapToDouble(at -> Math.abs(expected[at] - before[at]))
                .max()
                .orElse(0);
        return !IntStream.range(layer.weightsAt(), layer.end())
                .allMatch(
                        at -> Math.abs(actual[at] - expected[at]) <= TOLERANCE * largest + 4 * Math.ulp(expected[at]));
    }

    private static String describe(Outcome outcome) {
        return outcome instanceof Outcome.Solved solved
                ? "the moves " + Arrays.toString(solved.moves()) + " after " + solved.nodes() + " nodes"
                : outcome.toString();
    }
}
