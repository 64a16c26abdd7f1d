package org.unscramble.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Walker;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.opencl.checks.Comparisons;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.Cutoff;
import org.unscramble.search.devices.Device;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.beam.BeamSearch.Ranking;
import org.unscramble.search.states.RedundantMoves;
import org.unscramble.search.states.Share;

/** Runs every kernel in Oclgrind's simulator, which reports each race and each bad access. */
class OclgrindIT {
    @TempDir
    Path folder;

    @Test
    void noKernelRacesOrLeavesItsBuffers() throws Exception {
        assertThat(simulate("kernels")).isEqualTo("every kernel ran\n");
    }

    @Test
    void aPlantedRaceIsFound() throws Exception {
        assertThat(simulate("race")).contains("data race", "Invalid write");
    }

    private String simulate(String work) throws Exception {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        "oclgrind",
                        "--data-races",
                        "--check-api",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@../conf/jvm.options",
                        "-Dorg.lwjgl.opencl.libname="
                                + System.getProperty("oclgrind.library", "/usr/lib/oclgrind/liboclgrind-rt.so"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Simulated.class.getName(),
                        work)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        return Files.readString(log).replaceAll("(?m)^(WARNING: Using incubator|Picked up).*\n", "");
    }

    static final class Simulated {
        private Simulated() {}

        public static void main(String[] arguments) {
            if (arguments[0].equals("race")) {
                String source = "kernel void deal(global int *out) { out[0] = get_global_id(0); out[100] = 1; }";
                try (WorkQueue queue = new OpenClDevice(Samples.device().hardware, 0, () -> source)
                        .context()
                        .borrow()) {
                    queue.run(Kernel.DEAL, 1, queue.space.words("out", 1));
                }
                return;
            }
            Set<Kernel> ran =
                    Samples.device().context().meter.timing(Simulated::runAll).keySet();
            System.out.println(
                    ran.containsAll(List.of(Kernel.values())) ? "every kernel ran" : "only these ran: " + ran);
        }

        private static void runAll() {
            Device device = Samples.device();
            var settings = new NetworkSettings(
                    new PuzzleSpec("cube3", Map.of()), "pieces", new Shape(50, 17, 1), new Heads(false, 12), false, 1);
            Features cube = settings.features();
            Network weights = Samples.network(cube, settings.shape(), true, 1, 9);
            byte[] start = cube.puzzle().randomState(new SplittableRandom(1));
            var endgame = Endgame.of(cube.puzzle(), 2, Samples.TABLES);
            CpuNetwork floats = CpuNetwork.inFloats(cube, weights);
            Features partners = Features.named("partners", cube.puzzle());
            Stream.of(
                            Comparisons.beam(
                                    device,
                                    CpuNetwork.inIntegers(cube, weights),
                                    new BeamSearch.Settings(12, Ranking.BOTH, 0.5, 0.5, true, 3),
                                    new Comparisons.Pass(start, endgame, Cutoff.NONE, 150)),
                            Comparisons.beam(
                                    device,
                                    floats,
                                    new BeamSearch.Settings(120, Ranking.VALUE, 1),
                                    new Comparisons.Pass(
                                            start, endgame, new Cutoff(4, 50, 9).of(new Share(0, 2)), 2500)),
                            Comparisons.beam(
                                    device,
                                    CpuNetwork.inFloats(
                                            partners, Samples.network(partners, settings.shape(), true, 1, 9)),
                                    new BeamSearch.Settings(5, Ranking.PROBABILITY, 1),
                                    new Comparisons.Pass(start, Optional.empty(), Cutoff.NONE, 10)),
                            Comparisons.steps(
                                    device,
                                    cube,
                                    settings.ties(0).appliedTo(settings.initial(1)),
                                    new Fitting(true, false, true, 0, 0).rules(settings)))
                    .flatMap(Optional::stream)
                    .forEach(System.out::println);
            ((Walker) device.heuristic(floats))
                    .examples(
                            new Walker.Walks(3, RedundantMoves.of(cube.puzzle(), start), true),
                            200,
                            new SplittableRandom(1));
        }
    }
}
