package org.unscramble.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.learning.rounds.Probe;
import org.unscramble.learning.rounds.Trainers;
import org.unscramble.learning.storage.FolderLock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.workers.AveragedState;
import org.unscramble.learning.workers.ExamplePlan;
import org.unscramble.learning.workers.Fitted;
import org.unscramble.learning.workers.Worker;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.Heuristic;
import org.unscramble.search.devices.Device;
import org.unscramble.search.heuristics.CpuNetwork;

/** A stage's workers in this JVM, one after another, each on all of its threads. */
final class LocalTrainers implements Trainers {
    private final Stage stage;
    private final Call call;
    private final FolderLock lock;
    private final AveragedState state;
    private final ThreadTeam team;
    private Optional<Device> device = Optional.empty();
    private @Nullable Worker worker;
    private @Nullable Network prepared;
    private List<Heuristic> heuristics = List.of();

    LocalTrainers(Stage stage, Call call, FolderLock lock) {
        this.stage = stage;
        this.call = call;
        this.lock = lock;
        this.state = new AveragedState(stage.network(), stage.firstWeights());
        this.team = new ThreadTeam(
                stage.settings().threads().orElse(Runtime.getRuntime().availableProcessors()));
    }

    @Override
    public void start() {
        device = stage.device().find(call::note);
    }

    @Override
    public Fit fit(Network frozen, Position position, Round round) {
        call.checkNotStopped();
        Worker own =
                worker == null ? new Worker(stage.network(), stage.settings().fitting(), team, device, "") : worker;
        worker = own;
        ExamplePlan plan = ExamplePlan.of(stage, position, round);
        List<Fitted> fitted = new ArrayList<>();
        DoubleStream.Builder sharesWon = DoubleStream.builder();
        long nanos = 0;
        for (int first = 0; first < round.workers() * plan.tasksPerWorker(); first += plan.tasksPerWorker()) {
            long start = System.nanoTime();
            List<Method.TaskResult> made = new ArrayList<>();
            for (int task = first; task < first + plan.tasksPerWorker(); task++) {
                made.addAll(plan.make(task, stage.levels(), heuristicsOf(frozen), team));
            }
            nanos += System.nanoTime() - start;
            made.forEach(result -> sharesWon.add(result.shareWon()));
            fitted.add(own.fit(
                    stage.method(), made.stream().map(Method.TaskResult::block).toList(), state.current(), round));
        }
        Fitted all = Fitted.sum(fitted, 1f / (float) round.workers());
        state.advanceTo(all.state());
        return new Fit(
                all.loss(),
                all.spiked(),
                (double) nanos / 1e9 / round.workers(),
                all.seconds(),
                sharesWon.build().filter(Double::isFinite).average().orElse(Double.NaN));
    }

    /** The worker goes too, since its padding has met the numbers that diverged. */
    @Override
    public void takeBack() {
        state.takeBack();
        worker = null;
    }

    @Override
    public List<Probe.Reading> read(Probe probe, Network network, long round) {
        Heuristic heuristic = stage.settings()
                .inference()
                .onCpu(stage.network().features(), network, 0)
                .heuristic();
        return probe.depths().stream()
                .map(depth ->
                        probe.read(stage.levels().appliedTo(stage.network().puzzle()), heuristic, depth))
                .toList();
    }

    @Override
    public Network network() {
        return state.network();
    }

    @Override
    public Map<String, Tensor> state() {
        return state.tensors();
    }

    @Override
    public void restore(TensorFile checkpoint) throws BadFileException {
        state.restore(checkpoint);
    }

    @Override
    public void checkMayWrite() {
        lock.check();
    }

    @SuppressWarnings("ReferenceEquality") // A network that was replaced is another object.
    private List<Heuristic> heuristicsOf(Network frozen) {
        if (frozen != prepared) {
            CpuNetwork network = stage.settings()
                    .inference()
                    .onCpu(stage.network().features(), frozen, ExamplePlan.frozenEvaluations(stage));
            heuristics = Stream.generate(Device.heuristics(device, network))
                    .limit(team.size())
                    .toList();
            prepared = frozen;
        }
        return heuristics;
    }
}
