package org.unscramble.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.opencl.checks.Comparisons;
import org.unscramble.opencl.runtime.Hardware;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.search.BothSides;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.devices.Device;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.beam.BeamSearch.Ranking;
import org.unscramble.search.states.Share;

@EnabledIf("org.unscramble.opencl.Samples#hasADevice")
class DeviceBeamTest {
    private static final Features CUBE = Features.named("pieces", Puzzles.named("cube3"));

    @ParameterizedTest
    @CsvSource({"cube3, 400, true", "cube3-half, 600, true", "cube4, 150, false"})
    void aShippedModelsBeamIsTheCpus(String name, int width, boolean solves) throws IOException {
        Model model;
        try (InputStream in = Files.newInputStream(Path.of("../models/" + name + ".safetensors"))) {
            model = Model.read(in);
        }
        var settings = ((BeamSearch.Settings) model.effort("normal").settings().algorithm()).sized(width);
        var network = CpuNetwork.fastest(model.features(), model.network(), Long.MAX_VALUE);
        byte[] start = model.puzzle().scrambler(false, new SplittableRandom(5)).scramble(solves ? 13 : 100);
        var pass = new Comparisons.Pass(start, Endgame.of(model.puzzle(), 3, Samples.TABLES), Cutoff.NONE, 30L * width);
        long launches = Samples.device().context().meter.launches.sum();
        assertThat(Comparisons.beam(Samples.device(), network, settings, pass)).isEmpty();
        assertThat(Samples.device().context().meter.launches.sum() - launches).isGreaterThan(100);
        assertThat(pass.trace(model.puzzle(), network.heuristic(), settings).outcome() instanceof Outcome.Solved)
                .isEqualTo(solves);
    }

    @Test
    void onRandomDefinitionsEveryBeamIsTheCpus() {
        Set<Object> endings = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("definitions", 120); seed++) {
            var random = new SplittableRandom(seed);
            Puzzle puzzle = Samples.definition(random);
            Encoding encoding =
                    puzzle.encodings().get(random.nextInt(puzzle.encodings().size()));
            var features = new Features(puzzle, encoding);
            Ranking ranking = List.of(Ranking.values()).get(random.nextInt(3));
            var shape = new Shape(random.nextInt(20, 200), random.nextInt(5, 50), random.nextInt(3));
            Network weights = Samples.network(
                    features, shape, ranking != Ranking.VALUE || random.nextBoolean(), seed, random.nextInt(16));
            var network = random.nextBoolean()
                    ? CpuNetwork.inIntegers(features, weights)
                    : CpuNetwork.inFloats(features, weights);
            var settings = new BeamSearch.Settings(
                    1 + random.nextInt(1 << random.nextInt(10)),
                    ranking,
                    random.nextDouble(2),
                    random.nextDouble(),
                    BothSides.groupOf(puzzle).isPresent() && random.nextBoolean(),
                    random.nextBoolean() ? 1 : random.nextInt(2, 20));
            Cutoff cutoff = random.nextBoolean()
                    ? Cutoff.NONE
                    : new Cutoff(random.nextInt(1, 20), random.nextFloat(10), random.nextInt(3, 20));
            var pass = new Comparisons.Pass(
                    puzzle.scrambler(true, random).scramble(random.nextInt(30)),
                    Endgame.of(puzzle, random.nextInt(4), Samples.TABLES),
                    random.nextInt(4) == 0 ? cutoff.of(new Share(1, 3)) : cutoff,
                    random.nextInt(1, 25 * settings.width()));
            assertThat(Comparisons.beam(Samples.device(), network, settings, pass))
                    .as("seed %d", seed)
                    .isEmpty();
            Outcome outcome = pass.trace(puzzle, network.heuristic(), settings).outcome();
            endings.add(outcome instanceof Outcome.GaveUp gaveUp ? gaveUp.limit() : outcome.getClass());
        }
        assertThat(endings).contains(Outcome.Solved.class, Outcome.Exhausted.class, Limit.NODES, Limit.WIDTH);
    }

    /** It has two waves in a depth, and more states than it remembers. */
    @Test
    void aWideBeamForgetsTheSameStates() {
        Features small = Features.named("pieces", Puzzles.named("cube2"));
        var network = CpuNetwork.inFloats(small, Samples.network(small, new Shape(8, 4, 0), false, 1, 9));
        var pass = new Comparisons.Pass(
                small.puzzle().randomState(new SplittableRandom(1)), Optional.empty(), Cutoff.NONE, 1_500_000);
        assertThat(Comparisons.beam(Samples.device(), network, new BeamSearch.Settings(90_000, Ranking.VALUE, 1), pass))
                .isEmpty();
    }

    @Test
    void aCheckNoticesADeviceThatErrsALittle() {
        Device honest = Samples.device();
        Device erring = new Device() {
            @Override
            public String name() {
                return "erring";
            }

            @Override
            public boolean isAGpu() {
                return true;
            }

            @Override
            public Optional<String> fault() {
                return Comparisons.small(this);
            }

            @Override
            public Heuristic heuristic(CpuNetwork network) {
                return honest.heuristic(
                        network.weights() instanceof CpuNetwork.Floats floats
                                ? CpuNetwork.inIntegers(network.features(), floats.network())
                                : network);
            }

            @Override
            public Learner learner(Architecture architecture, int active, StepRules rules) {
                return honest.learner(architecture, active, rules);
            }
        };
        assertThat(honest.fault()).isEmpty();
        assertThat(erring.fault()).get().asString().contains("the states at depth");
    }

    @Test
    void aBeamThatOutgrowsItsShareOfTheDeviceGivesUpAndTheNextOneRuns() {
        Hardware real = Samples.device().hardware;
        var small = new OpenClDevice(
                new Hardware(real.platform(), real.id(), "small", "", true, 8 << 20, 8 << 20), 0, Kernel::source);
        Heuristic heuristic =
                small.heuristic(CpuNetwork.inFloats(CUBE, Samples.network(CUBE, new Shape(8, 4, 0), false, 1, 9)));
        var pass = new Comparisons.Pass(
                CUBE.puzzle().randomState(new SplittableRandom(1)), Optional.empty(), Cutoff.NONE, 1_000_000);
        assertThat(pass.trace(CUBE.puzzle(), heuristic, new BeamSearch.Settings(100_000, Ranking.VALUE, 1))
                        .outcome())
                .extracting("limit")
                .isEqualTo(Limit.DEVICE_MEMORY);
        var brief = new Comparisons.Pass(pass.start(), Optional.empty(), Cutoff.NONE, 2000);
        assertThat(brief.trace(CUBE.puzzle(), heuristic, new BeamSearch.Settings(10, Ranking.VALUE, 1))
                        .outcome())
                .extracting("limit")
                .isEqualTo(Limit.NODES);
    }

    @Test
    void narrowBeamsShareTheDevice() {
        var network = CpuNetwork.inIntegers(CUBE, Samples.network(CUBE, new Shape(64, 16, 1), true, 1, 9));
        var settings = new BeamSearch.Settings(50, Ranking.BOTH, 1);
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(seed -> Comparisons.beam(
                                Samples.device(),
                                network,
                                settings,
                                new Comparisons.Pass(
                                        CUBE.puzzle().randomState(new SplittableRandom(seed)),
                                        Optional.empty(),
                                        Cutoff.NONE,
                                        1000))))
                .allMatch(Optional::isEmpty);
    }
}
