package org.unscramble.opencl.checks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.workers.ExamplePlan;
import org.unscramble.learning.workers.Worker;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Meter;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.devices.Device;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.beam.BeamSearch;

/** Checks and measures a device with real models, beside this machine's CPU. Each measure adds its figures to a JSON object. */
public record DeviceBenchmark(Device device, Meter meter, Duration time) {
    private static final int CHECKED_WIDTH = 2000;
    private static final int FIRST_WIDTH = 1 << 11;
    private static final int MOST_WIDTH = 1 << 23;

    /** A measured pass has the nodes for so many full depths. */
    private static final int DEPTHS = 10;

    private static final int FIRST_STEPS = 4;

    /** A model with the beam and the endgame table that solve would use. */
    public record Subject(Model model, BeamSearch.Settings beam, Optional<Endgame> endgame) {
        CpuNetwork network() {
            return CpuNetwork.fastest(model.features(), model.network(), Long.MAX_VALUE);
        }

        Comparisons.Pass pass(long nodes) {
            return new Comparisons.Pass(
                    model.puzzle().randomState(new SplittableRandom(1)), endgame, Cutoff.NONE, nodes);
        }
    }

    public Optional<String> checkSearch(Subject subject) {
        return Comparisons.beam(
                device, subject.network(), subject.beam.sized(CHECKED_WIDTH), subject.pass(30L * CHECKED_WIDTH));
    }

    public Optional<String> checkTraining(Stage stage) {
        return Comparisons.steps(
                device,
                stage.network().features(),
                stage.firstWeights(),
                stage.settings().fitting().rules(stage.network()));
    }

    /** The beam widens until a pass takes a fair part of the time. */
    public void measureSearch(Subject subject, ObjectNode figures) {
        CpuNetwork network = subject.network();
        Heuristic onDevice = device.heuristic(network);
        int width = FIRST_WIDTH;
        while (width < MOST_WIDTH && isBrief(subject, onDevice, width)) {
            width *= 4;
        }
        int widest = width;
        long[] before = counts();
        long start = System.nanoTime();
        BeamSearch.Trace trace = pass(subject, onDevice, width);
        figures.put("width", width)
                .put("nodes_per_second", perSecond(trace.outcome().nodes(), start));
        List<String> names = List.of("bytes_sent_per_depth", "bytes_returned_per_depth", "launches_per_depth");
        for (int index = 0; index < names.size(); index++) {
            figures.put(
                    names.get(index),
                    (counts()[index] - before[index])
                            / Math.max(1, trace.edges().size()));
        }
        Heuristic onCpu =
                new ParallelHeuristic(network::heuristic, Runtime.getRuntime().availableProcessors());
        pass(subject, onCpu, 4 * FIRST_WIDTH);
        start = System.nanoTime();
        figures.put(
                "nodes_per_second_on_cpu",
                perSecond(pass(subject, onCpu, 16 * FIRST_WIDTH).outcome().nodes(), start));
        addKernels(figures, () -> pass(subject, onDevice, widest));
    }

    /** Whole rounds of one worker: making the examples, and fitting them. */
    public void measureTraining(Stage stage, ObjectNode figures) {
        IntConsumer onDevice = rounds(stage, Optional.of(device));
        figures.put("examples_per_second", rateOf(stage, onDevice));
        figures.put("examples_per_second_on_cpu", rateOf(stage, rounds(stage, Optional.empty())));
        addKernels(figures, () -> onDevice.accept(4 * FIRST_STEPS));
    }

    /** Of rounds that grow to the recipe's own, or until one takes a fair part of the time. */
    private long rateOf(Stage stage, IntConsumer round) {
        int most = stage.settings().schedule().averagingPeriod();
        round.accept(1);
        for (int steps = FIRST_STEPS; ; steps *= 4) {
            long start = System.nanoTime();
            round.accept(Math.min(most, steps));
            if (steps >= most || !isBrief(start)) {
                return perSecond(
                        (long) Math.min(most, steps)
                                * stage.settings().schedule().batch(),
                        start);
            }
        }
    }

    /** Plays a round of so many steps. */
    private static IntConsumer rounds(Stage stage, Optional<Device> where) {
        ThreadTeam team = new ThreadTeam(Runtime.getRuntime().availableProcessors());
        Worker worker = new Worker(stage.network(), stage.settings().fitting(), team, where, "");
        TrainingState state = TrainingState.start(stage.firstWeights());
        CpuNetwork network = CpuNetwork.inFloats(stage.network().features(), stage.firstWeights());
        List<Heuristic> frozen = Stream.generate(Device.heuristics(where, network))
                .limit(team.size())
                .toList();
        return steps -> {
            Round round = new Round(1, stage.settings().schedule().batch(), 0, steps, 1e-4);
            List<ExampleBlock> blocks =
                    ExamplePlan.of(stage, Position.START, round).make(0, stage.levels(), frozen, team).stream()
                            .map(Method.TaskResult::block)
                            .toList();
            worker.fit(stage.method(), blocks, state, round);
        };
    }

    private static BeamSearch.Trace pass(Subject subject, Heuristic heuristic, int width) {
        return subject.pass((long) DEPTHS * width).trace(subject.model.puzzle(), heuristic, subject.beam.sized(width));
    }

    /** Whether a pass is over soon, and not for lack of memory. */
    private boolean isBrief(Subject subject, Heuristic heuristic, int width) {
        long start = System.nanoTime();
        return !(pass(subject, heuristic, width).outcome() instanceof Outcome.GaveUp gaveUp
                        && gaveUp.limit().isOfRoom())
                && isBrief(start);
    }

    private boolean isBrief(long startNanos) {
        return System.nanoTime() - startNanos < time.toNanos() / 3;
    }

    private long[] counts() {
        return new long[] {meter.bytesSent.sum(), meter.bytesReturned.sum(), meter.launches.sum()};
    }

    private void addKernels(ObjectNode figures, Runnable work) {
        ObjectNode kernels = figures.putObject("kernel_microseconds");
        meter.timing(work).entrySet().stream()
                .sorted(Map.Entry.<Kernel, Long>comparingByValue().reversed())
                .forEach(kernel -> kernels.put(kernel.getKey().label(), kernel.getValue() / 1000));
    }

    private static long perSecond(long count, long startNanos) {
        return Math.round((double) count * 1e9 / (double) (System.nanoTime() - startNanos));
    }
}
