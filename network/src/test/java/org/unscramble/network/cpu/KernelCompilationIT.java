package org.unscramble.network.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.network.Architecture;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.floats.PackedNetwork;
import org.unscramble.network.floats.TrackedNetwork;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.network.integers.SampledNetwork;
import org.unscramble.network.training.Trainer;

/** A kernel that the JIT compiles badly is right but twenty times as slow, and shows it by allocating. */
class KernelCompilationIT {
    /** Prints the most bytes that are allocated, once compiled, by a training step or by any kind of inference. */
    static final class Steps {
        private Steps() {}

        public static void main(String[] arguments) {
            var architecture = new Architecture(100, new Shape(256, 96, 1));
            Network network = Network.random(architecture, 1);
            var trainer = Trainer.of(network, 36);
            var sampled = new SampledNetwork(
                    network,
                    List.of(
                            IntStream.range(0, 36).toArray(),
                            IntStream.range(30, 66).toArray()));
            int[][] rows =
                    IntStream.range(0, 100).mapToObj(row -> new int[] {row}).toArray(int[][]::new);
            var integers = new IntegerNetwork(sampled, new IntegerNetwork.Slots(36, rows, rows.length)).new Evaluator();
            Inference evaluator = new PackedNetwork(network).evaluator(36);
            var tracked = new TrackedNetwork(network, 36).new Evaluator(new int[0]);
            Network narrow = Network.random(new Architecture(100, new Shape(16, 64, 0)), 1);
            var narrowTrainer = Trainer.of(narrow, 36);
            var narrowTracked = new TrackedNetwork(narrow, 36).new Evaluator(new int[0]);
            float[] values = new float[128];

            int[] features = IntStream.range(0, 128 * 36).map(i -> i % 100).toArray();
            Targets targets = Targets.ofValues(new float[128]);
            var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long most = 0;
            for (int step = 0; step < 100; step++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                trainer.step(features, targets, 0, 128, 1e-4, step);
                long widelyTrained = threads.getCurrentThreadAllocatedBytes();
                narrowTrainer.step(features, targets, 0, 128, 1e-4, step);
                long trained = threads.getCurrentThreadAllocatedBytes();
                evaluator.evaluate(features, 128, values, Inference.NO_POLICY, 0);
                for (int example = 0; example < 128; example++) {
                    tracked.add(features, 20);
                    narrowTracked.add(features, 20);
                }
                tracked.evaluate(values, Inference.NO_POLICY, 0);
                narrowTracked.evaluate(values, Inference.NO_POLICY, 0);
                long between = threads.getCurrentThreadAllocatedBytes();
                integers.changes.findInRows(
                        128, (first, count, out) -> System.arraycopy(features, first * 36, out, 0, count * 36));
                integers.evaluate(128, values, Inference.NO_POLICY, 0);
                most = Math.max(
                        Math.max(widelyTrained - before, trained - widelyTrained),
                        Math.max(between - trained, threads.getCurrentThreadAllocatedBytes() - between));
            }
            System.out.print(most);
        }
    }

    /** Compiled four times as early, or before the Vector API has a profile, as happens when the JIT is busy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-XX:CompileCommand=CompileThresholdScaling,org.unscramble.network.cpu.Vector*::*,0.005 | 40000",
                "-XX:-TieredCompilation | 100000"
            })
    void kernelsKeepTheirVectorsOffTheHeap(String option, long mostBytes) throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@../conf/jvm.options",
                        "-Xbatch",
                        option,
                        "-cp",
                        "target/classes:target/test-classes",
                        Steps.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(Long.parseLong(new String(jvm.getInputStream().readAllBytes(), UTF_8)))
                .isLessThan(mostBytes);
    }
}
