package org.unscramble.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Walker;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Loss;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;
import org.unscramble.opencl.checks.Comparisons;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;
import org.unscramble.search.devices.DeviceException;
import org.unscramble.search.endgame.Distances;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.model.Model;
import org.unscramble.search.states.RedundantMoves;

@EnabledIf("org.unscramble.opencl.Samples#hasADevice")
class DeviceNetworkTest {
    private static final Features CUBE = Features.named("relations", Puzzles.named("cube3"));

    @ParameterizedTest
    @CsvSource({"cube3", "puzzle15", "puzzle48", "lightsout7", "sokoban"})
    void batchesGetTheCpusEstimatesToTheBit(String name) throws IOException {
        Model model;
        try (InputStream in = Files.newInputStream(Path.of("../models/" + name + ".safetensors"))) {
            model = Model.read(in);
        }
        int count = 77;
        ByteBuffer states = ByteBuffer.allocate(count * model.puzzle().stateBytes());
        Scrambler scrambler = model.puzzle().scrambler(false, new SplittableRandom(1));
        IntStream.range(0, count).forEach(depth -> states.put(scrambler.scramble(depth)));
        for (var network : List.of(
                CpuNetwork.inFloats(model.features(), model.network()),
                CpuNetwork.inIntegers(model.features(), model.network()))) {
            float[][] estimates = new float[2][count];
            float[][] policies = new float[2][count * model.heads().moves()];
            List<Heuristic> both = List.of(network.heuristic(), Samples.device().heuristic(network));
            for (int side = 0; side < 2; side++) {
                both.get(side)
                        .estimateChildren(
                                states.array(),
                                3,
                                count,
                                estimates[side],
                                policies[side],
                                Lineage.withoutParents(
                                        new float[count * both.get(side).noteLength()]));
            }
            assertThat(estimates[0][count - 1]).isGreaterThan(1);
            assertThat(estimates[1]).containsExactly(estimates[0]);
            assertThat(policies[1]).containsExactly(policies[0]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cube3, relations, 70/33/2, false, 0, plain",
        "cube3, relations, 96/20/1, false, 12, tied",
        "cube3, pieces, 37/9/0, true, 12, centred",
        "puzzle15, double-windows, 16/12/1, false, 0, bypass"
    })
    void aStepIsTheCpus(String puzzle, String encoding, String shape, boolean discounted, int moves, String kind) {
        var settings = new NetworkSettings(
                new PuzzleSpec(puzzle, Map.of()), encoding, Shape.parse(shape), new Heads(discounted, moves), false, 1);
        var fitting = new Fitting(
                kind.matches("tied|centred"),
                kind.equals("bypass"),
                kind.equals("tied"),
                0,
                kind.equals("bypass") ? 3 : 0);
        StepRules rules = fitting.rules(settings);
        Network network =
                rules.ties().map(ties -> ties.appliedTo(settings.initial(1))).orElse(settings.initial(1));
        assertThat(Comparisons.steps(Samples.device(), settings.features(), network, rules))
                .isEmpty();
    }

    @Test
    void aStateGoesFromADeviceToTheCpuAndBackWithAnyLoss() {
        Architecture architecture = CUBE.architecture(new Shape(40, 16, 1), Heads.COST_ALONE);
        ExampleBlock batch = Comparisons.randomBatch(CUBE, Heads.COST_ALONE);
        Loss own = (example, value) -> Math.max(-0.3f, value - batch.targets().values()[example]);
        Learner cpu = new Trainer(architecture, CUBE.encoding().active(), StepRules.PLAIN, ThreadTeam.ALONE);
        Learner device = Samples.device().learner(architecture, CUBE.encoding().active(), StepRules.PLAIN);
        List<float[]> learned = Stream.of(List.of(cpu, cpu, cpu), List.of(device, cpu, device))
                .map(turns -> {
                    TrainingState state = TrainingState.start(Network.random(architecture, 1));
                    for (int step = 0; step < 12; step++) {
                        Learner learner = turns.get(step / 4).load(state);
                        learner.fit(batch.features(), own, batch.size(), 0.003, step);
                        state = learner.state();
                    }
                    return cpu.load(state).values(batch.features(), batch.size());
                })
                .toList();
        assertThat(learned.get(0)[0]).isGreaterThan(0.05f);
        assertThat(learned.get(1)).containsExactly(learned.get(0), within(2e-3f));
    }

    /** Three quarter turns without a wasteful run are a shortest way, so a table of distances can judge them. */
    @Test
    void walksAreExamplesOfThePolicyMethod() {
        Puzzle cube = CUBE.puzzle();
        Map<List<Integer>, byte[]> near = new HashMap<>();
        for (int run = 0; run < 13 * 13 * 13; run++) {
            byte[] state = cube.after(
                            ((ReversiblePuzzle) cube).goal(),
                            IntStream.of(run % 13, run / 13 % 13, run / 169)
                                    .filter(move -> move < 12)
                                    .toArray())
                    .orElseThrow();
            int[] inputs = new int[CUBE.encoding().active()];
            CUBE.encoding().encode(state, 0, inputs, 0);
            near.put(IntStream.of(inputs).boxed().toList(), state);
        }
        Distances distances = Distances.of(cube, 4, 100_000, done -> {});
        var walker = (Walker) Samples.device()
                .heuristic(CpuNetwork.inFloats(CUBE, Samples.network(CUBE, new Shape(8, 4, 0), true, 1, 1)));
        var walks = new Walker.Walks(3, RedundantMoves.of(cube, cube.randomState(new SplittableRandom(1))), true);
        ExampleBlock block =
                walker.examples(walks, 3001, new SplittableRandom(1)).orElseThrow();
        Set<ByteBuffer> seen = new HashSet<>();
        int withSeveralWays = 0;
        for (int row = 0, active = CUBE.encoding().active(); row < block.size(); row++) {
            byte[] state = near.get(Arrays.stream(block.features(), row * active, (row + 1) * active)
                    .boxed()
                    .toList());
            seen.add(ByteBuffer.wrap(state));
            assertThat(block.targets().values()[row]).isEqualTo(distances.boundOf(state));
            float sum = 0;
            for (int move = 0; move < 12; move++) {
                float probability = block.targets().policies()[row * 12 + move];
                sum += probability;
                withSeveralWays += probability == 0.5f ? 1 : 0;
                assertThat(probability == 0
                                || distances.boundOf(cube.after(state, move).orElseThrow()) < distances.boundOf(state))
                        .isTrue();
            }
            assertThat(sum).isCloseTo(1, within(1e-6f));
        }
        assertThat(seen).hasSizeGreaterThan(700);
        assertThat(withSeveralWays).isGreaterThan(300);
        assertThat(Arrays.copyOf(block.targets().values(), 9)).isNotEqualTo(new float[] {1, 2, 3, 1, 2, 3, 1, 2, 3});
    }

    @Test
    void aFailureNamesTheDeviceAndItsCause() {
        var broken = new OpenClDevice(Samples.device().hardware, 3, () -> "kernel void wrong() { missing = 1; }");
        assertThatThrownBy(broken::context)
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("opencl:3", "could not build", "missing");
        assertThat(broken.fault()).get().asString().contains("could not build");
        assertThatThrownBy(() -> Samples.device().context().allocate(1L << 50))
                .hasMessageContainingAll("opencl:0", "memory is full");
    }

    /** A driver may install handlers for the signals by which the JVM finds these. */
    @Test
    void javaStillThrowsItsOwnExceptions() {
        assertThat(Samples.device().fault()).isEmpty();
        int zero = Integer.getInteger("no.such.property", 0);
        assertThatThrownBy(() -> assertThat(1 / zero).isZero()).isInstanceOf(ArithmeticException.class);
    }
}
