package org.unscramble.search.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Network;
import org.unscramble.network.floats.PackedNetwork;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.Assemblies;

class CpuNetworkTest {
    private static Model shipped(String name) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("../models", name + ".safetensors"))) {
            return Model.read(in);
        }
    }

    static Stream<String> models() {
        return Stream.of(new File("../models").list())
                .map(name -> name.replace(".safetensors", ""))
                .sorted();
    }

    /** On states that did not set the ranges, each a move from the one before. */
    @ParameterizedTest
    @MethodSource("models")
    void everyShippedModelRunsInIntegersOrTrackedAndStaysCloseToFp32(String name) throws IOException {
        Model model = shipped(name);
        Puzzle puzzle = model.puzzle();
        CpuNetwork network = CpuNetwork.fastest(model.features(), model.network(), 1_000_000);
        assertThat(network.description().contains("16-bit"))
                .isNotEqualTo(model.features().isTracked());
        var random = new SplittableRandom(7);
        var states = new ByteArrayOutputStream();
        for (int walk = 0; walk < 100; walk++) {
            byte[] state = puzzle.scrambler(false, random).scramble(1 + walk * walk / 10);
            for (int step = 0; step < 15; step++) {
                state = puzzle.after(state, random.nextInt(puzzle.moveCount())).orElse(state);
                states.writeBytes(state);
            }
        }
        float[] exact = new float[1500];
        float[] rounded = new float[1500];
        Outputs plain = Outputs.of(
                model.features(),
                new PackedNetwork(model.network()).evaluator(model.encoding().active()));
        new LearnedHeuristic(puzzle, model.heads(), plain).estimate(states.toByteArray(), 0, 1500, exact);
        network.heuristic().estimate(states.toByteArray(), 0, 1500, rounded);
        // A search compares neighbours, so an error that they share does no harm.
        double[] ofSteps = IntStream.range(0, 1500)
                .filter(i -> i % 15 > 0)
                .mapToDouble(i -> Math.abs(exact[i] - exact[i - 1] - rounded[i] + rounded[i - 1]))
                .sorted()
                .toArray();
        assertThat(ofSteps[ofSteps.length / 2]).isLessThan(0.25);
        assertThat(ofSteps[ofSteps.length * 99 / 100]).isLessThan(1.5);

        Heuristic used = network.heuristic();
        byte[] all = states.toByteArray();
        float[] again = new float[1500];
        used.estimate(all, 0, 1500, again);
        IntStream.range(0, 1500).forEach(i -> used.estimate(all, i, i + 1, again));
        assertThat(again).as("one by one").isEqualTo(rounded);
        used.estimate(all, 0, 1500, again);
        assertThat(again).as("after many small batches").isEqualTo(rounded);
    }

    @Test
    void fp32StaysForAShortSearchAndWhereIntegersWouldMisrank() throws IOException {
        Model model = shipped("puzzle15");
        assertThat(CpuNetwork.fastest(model.features(), model.network(), 100).description())
                .doesNotContain("16-bit");
        assertThat(CpuNetwork.fastest(model.features(), model.network().scaled(1000), 1_000_000)
                        .description())
                .doesNotContain("16-bit");
    }

    @Test
    void fp32StaysWhereIntegersWouldSpoilOnlyThePolicy() throws IOException {
        Model model = shipped("cube3");
        float[] sharp = model.network().parameters().clone();
        var policy = model.network().architecture().headLayers().get(1);
        IntStream.range(policy.weightsAt(), policy.end()).forEach(at -> sharp[at] *= 100);
        assertThat(CpuNetwork.fastest(
                                model.features(), new Network(model.network().architecture(), sharp), 1_000_000)
                        .description())
                .doesNotContain("16-bit");
    }

    @Test
    void aNetworkThatFollowsItsInputsStaysInFp32EvenIfIntegersAreAskedFor() throws IOException {
        Model model = shipped("puzzle48");
        assertThat(CpuNetwork.inIntegers(model.features(), model.network()).description())
                .doesNotContain("16-bit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"puzzle15", "cube3"})
    void aSearchInIntegersIsTheSameOnAnyNumberOfThreads(String name) throws IOException {
        Model model = shipped(name);
        CpuNetwork network = CpuNetwork.inIntegers(model.features(), model.network());
        byte[] start = model.puzzle().randomState(new SplittableRandom(1));
        var outcomes = IntStream.of(1, 2, 5)
                .mapToObj(threads -> (Outcome.Solved) Assemblies.create(
                                model.effort("quick").settings(), model.puzzle(), 2, network::heuristic, threads)
                        .search(start, Budget.sharingHeap(1_000_000, Budget.NO_TIMEOUT, 1)))
                .toList();
        assertThat(outcomes)
                .allSatisfy(outcome ->
                        assertThat(outcome).usingRecursiveComparison().isEqualTo(outcomes.get(0)));
    }

    private record WithoutNotes(Heuristic heuristic) implements Heuristic {
        @Override
        public void estimate(byte[] states, int from, int to, float[] costToGo) {
            heuristic.estimate(states, from, to, costToGo);
        }
    }

    @Test
    void aBeamFindsTheSameFromNotesAsWithoutThemOnAnyNumberOfThreads() throws IOException {
        Model model = shipped("puzzle48");
        CpuNetwork network = CpuNetwork.inFloats(model.features(), model.network());
        assertThat(network.heuristic().noteLength()).isPositive();
        Supplier<Heuristic> withoutNotes = () -> new WithoutNotes(network.heuristic());
        byte[] start = model.puzzle().randomState(new SplittableRandom(1));
        var outcomes = IntStream.of(1, 2, 3)
                .mapToObj(threads -> (Outcome.Solved) Assemblies.create(
                                model.effort("quick").settings(),
                                model.puzzle(),
                                2,
                                threads == 2 ? withoutNotes : network::heuristic,
                                threads)
                        .search(start, Budget.sharingHeap(1_000_000, Budget.NO_TIMEOUT, 1)))
                .toList();
        assertThat(outcomes)
                .allSatisfy(outcome ->
                        assertThat(outcome).usingRecursiveComparison().isEqualTo(outcomes.get(0)));
    }
}
