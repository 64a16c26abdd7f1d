package org.unscramble.learning.tuning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.RandomStreams;
import org.unscramble.network.Architecture;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.model.Model;

/** The keys of tuning. conf/defaults.conf explains each. */
public record TuneSettings(
        @Key(name = "tune.time") Times times,
        @Key(name = "tune.states") States states,
        @Key(name = "tune.weights", max = 100) List<Double> weights,
        @Key(name = "tune.improve") boolean improves,
        @Key(name = "run.depth", max = 100_000) Optional<Integer> depth,
        @Key(min = Long.MIN_VALUE) long seed) {
    public record Times(Duration quick, Duration normal, Duration best) {}

    public record States(
            @Key(min = 1, max = 100_000) int quick,
            @Key(max = 100_000) int normal,
            @Key(max = 100_000) int best) {}
    /**
     * A node's time on two AVX2 cores, in nanoseconds, fitted to docs/speed.md. Nothing is timed, so that a model is
     * tuned alike on every machine.
     */
    private static final double NANOS_PER_NODE = 350;

    private static final double NANOS_PER_WEIGHT = 0.0155;

    /** For finding the inputs that change, where the first layer follows them, and for each of that layer's units. */
    private static final double NANOS_OF_TRACKING = 330;

    private static final double NANOS_PER_TRACKED_UNIT = 3;

    /** With no states, an effort takes the choice of the one before it. */
    public record Effort(String name, Duration time, int states) {
        long nodes(Model model) {
            Architecture network = model.network().architecture();
            long products = network.isDense()
                    ? CpuNetwork.livingWeights(model.features(), model.network())
                    : (long) network.denseWeights() * network.sites();
            double nanos = NANOS_PER_NODE
                    + NANOS_PER_WEIGHT * (double) products
                    + (model.features().isTracked()
                            ? NANOS_OF_TRACKING
                                    + NANOS_PER_TRACKED_UNIT
                                            * network.layers().get(0).outputs()
                            : 0);
            return Math.max(1, Tuner.rounded((double) time.toNanos() / nanos));
        }
    }

    public TuneSettings on(States other) {
        return new TuneSettings(times, other, weights, improves, depth, seed);
    }

    /** The states on which a model is tried, which no test shares. */
    List<byte[]> states(Puzzle puzzle, int count) {
        return Stream.generate(GeneratedStates.of(puzzle, depth, RandomStreams.TUNING.at(seed, 0, 0)))
                .limit(count)
                .toList();
    }

    List<TestCase> cases(Puzzle puzzle, int count) {
        return states(puzzle, count).stream()
                .map(state -> new TestCase(
                        "", 0, TestCase.Kind.STATE, puzzle.notation().formatState(state), null))
                .toList();
    }

    /** As a tuned model records it. */
    public String describe() {
        return efforts().stream()
                .map(effort -> effort.name() + " for " + effort.time().toMillis() + " ms on " + effort.states())
                .collect(Collectors.joining(", ", "", " generated states, seed " + seed));
    }

    List<Effort> efforts() {
        return List.of(
                new Effort("quick", times.quick(), states.quick()),
                new Effort("normal", times.normal(), states.normal()),
                new Effort("best", times.best(), states.best()));
    }
}
