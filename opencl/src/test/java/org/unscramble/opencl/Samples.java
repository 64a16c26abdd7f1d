package org.unscramble.opencl;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.baselines.Tables;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.search.heuristics.Features;

/** The device of the tests, and random work for it. */
final class Samples {
    static final Tables TABLES = (name, builder) -> builder.build(done -> {});

    private Samples() {}

    static boolean hasADevice() {
        return !new OpenClDevices().all().isEmpty();
    }

    static OpenClDevice device() {
        return (OpenClDevice) new OpenClDevices().all().get(0);
    }

    /** Its estimates vary by a few moves around the one given. */
    static Network network(Features features, Shape shape, boolean hasPolicy, long seed, float estimate) {
        Architecture architecture = features.architecture(
                shape, new Heads(false, hasPolicy ? features.puzzle().moveCount() : 0));
        Network network = Network.random(architecture, seed);
        Random random = new Random(seed);
        for (Architecture.Layer layer : architecture.layers()) {
            for (int at = layer.weightsAt(); at < layer.end(); at++) {
                network.parameters()[at] = at < layer.biasesAt()
                        ? network.parameters()[at] * (layer.isHead() ? 30 : 2)
                        : (float) (0.05 * random.nextGaussian());
            }
        }
        network.parameters()[architecture.valueLayer().biasesAt()] = estimate;
        return network;
    }

    /** Some have like labels, some moves without an inverse, and some states of fewer than eight bytes. */
    static Puzzle definition(SplittableRandom random) {
        int size = random.nextInt(5, 30);
        int kinds = random.nextBoolean() ? size : random.nextInt(2, size);
        boolean isReversible = random.nextInt(5) > 0;
        StringJoiner moves = new StringJoiner(",");
        for (int move = random.nextInt(2, 6); move > 0; move--) {
            int[] cycle = Arrays.copyOf(Permutations.random(size, random), random.nextInt(3, size));
            int[] motion = Permutations.identity(size);
            IntStream.range(0, cycle.length).forEach(at -> motion[cycle[at]] = cycle[(at + 1) % cycle.length]);
            moves.add("\"m" + move + "\":" + Arrays.toString(motion));
            if (isReversible) {
                moves.add("\"n" + move + "\":" + Arrays.toString(Permutations.invert(motion)));
            }
        }
        String goal =
                Arrays.toString(IntStream.range(0, size).map(at -> at % kinds).toArray());
        return new PuzzleSpec(
                        "random.json",
                        Map.of(
                                PuzzleSpec.DEFINITION,
                                "{\"central_state\":" + goal + ",\"generators\":{" + moves + "}}"))
                .puzzle();
    }
}
