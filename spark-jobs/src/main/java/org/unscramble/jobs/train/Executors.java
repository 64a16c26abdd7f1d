package org.unscramble.jobs.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.resource.ResourceProfile;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.jobs.train.MakeExamples.Report;
import org.unscramble.jobs.train.engines.Gathering;
import org.unscramble.learning.rounds.Probe;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.learning.workers.ExamplePlan;
import org.unscramble.network.Network;
import org.unscramble.search.devices.DeviceChoice;

/** The driver's side of the work that executors do with a broadcast network: making examples, and probing. */
final class Executors {
    private final JavaSparkContext spark;
    private final Stage stage;
    private final TargetTasks targetTasks;
    private final Broadcast<TrainingLevels> levels;
    private final Optional<ResourceProfile> targetProfile;
    private CollectionAccumulator<Report> reports;
    private Optional<Ahead> ahead = Optional.empty();
    private @Nullable Network frozenSent;
    private @Nullable Parcel<SharedNetwork> frozenBroadcast;

    private record Examples(JavaRDD<List<ExampleBlock>> blocks, CollectionAccumulator<Report> reports) {}

    /** The next round's examples, which a job of their own is making with this network. */
    private record Ahead(Examples examples, long round, Network frozen, Future<?> job) {}

    Executors(JavaSparkContext spark, Stage stage) {
        this.spark = spark;
        this.stage = stage;
        this.targetTasks = TargetTasks.of(stage);
        this.levels = spark.broadcast(stage.levels());
        this.reports = spark.sc().collectionAccumulator();
        this.targetProfile = targetTasks.profile(spark.getConf());
    }

    /** The blocks of each worker, computed when an engine asks for it. The driver never sees one. */
    @SuppressWarnings("ReferenceEquality") // A network that was replaced is another object.
    JavaRDD<List<ExampleBlock>> examples(Network frozen, Position position, Round round) {
        ahead.ifPresent(made -> await(made.job()));
        Examples examples = ahead.filter(made -> made.frozen() == frozen && made.round() == position.rounds())
                .map(Ahead::examples)
                .orElseGet(() -> plan(frozen, position, round));
        reports = examples.reports();
        ahead = startTheNext(frozen, position, round);
        spark.setJobDescription("Round " + (position.rounds() + 1) + ": targets and fitting");
        return examples.blocks();
    }

    /**
     * Tasks that are apart from the workers would be idle while those train. They go on if the frozen network is likely to
     * stay, and their work is dropped if it does not. So the weights are the same either way.
     */
    private Optional<Ahead> startTheNext(Network frozen, Position position, Round round) {
        Position next = position.after(round, position.seconds(), position.depth());
        StageSettings settings = stage.settings();
        if (!targetTasks.areApart()
                || stage.method().curriculum().isPresent()
                || settings.schedule().done(next) >= 1
                || settings.refreeze().appliesAfter(round, Double.POSITIVE_INFINITY, position.frozenAtStep())) {
            return Optional.empty();
        }
        spark.setJobDescription("Round " + (next.rounds() + 1) + ": targets");
        Examples examples = plan(frozen, next, settings.schedule().next(next));
        // This leaves them in the shuffle's files, where the round's own job finds them.
        return Optional.of(
                new Ahead(examples, next.rounds(), frozen, examples.blocks().foreachPartitionAsync(unread -> {})));
    }

    private static void await(Future<?> job) {
        try {
            job.get();
        } catch (ExecutionException | CancellationException e) {
            // The round's own job makes what is missing, and reports a failure that lasts.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Examples plan(Network frozen, Position position, Round round) {
        CollectionAccumulator<Report> ofRound = spark.sc().collectionAccumulator();
        int perWorker = targetTasks.perWorker();
        List<Integer> tasks =
                IntStream.range(0, round.workers() * perWorker).boxed().toList();
        MakeExamples make = new MakeExamples(
                ExamplePlan.of(stage, position, round),
                levels,
                broadcast(frozen),
                threadsOfEach(tasks.size()),
                ofRound);
        JavaRDD<List<ExampleBlock>> pieces =
                spark.parallelize(tasks, tasks.size()).map(make);
        if (!targetTasks.areApart()) {
            return new Examples(pieces, ofRound);
        }
        targetProfile.ifPresent(pieces::withResources);
        return new Examples(Gathering.inGroups(pieces, perWorker).map(Executors::joined), ofRound);
    }

    private static List<ExampleBlock> joined(List<List<ExampleBlock>> runs) {
        return runs.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    }

    /** If so many tasks run at once. */
    int threadsOfEach(int tasks) {
        return stage.settings().threads().orElseGet(() -> Cores.forEachOf(tasks, spark));
    }

    /** The mean time of the tasks that made the last examples. */
    double targetSeconds() {
        return reports.value().stream().mapToDouble(Report::seconds).average().orElse(Double.NaN);
    }

    /** The mean over the last tasks: each once and in order, since a task may have run twice and the next round depends on it. */
    double shareWon() {
        Map<Integer, double[]> byTask = new TreeMap<>();
        reports.value().forEach(report -> byTask.put(report.task(), report.sharesWon()));
        return byTask.values().stream()
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    List<String> targetPlaces() {
        return reports.value().stream().map(Report::place).toList();
    }

    List<Probe.Reading> read(Probe probe, Network network, long round) {
        spark.setJobDescription("Round " + round + ": probe");
        Parcel<SharedNetwork> current = Parcel.sent(shared(network, DeviceChoice.AUTO, 0), spark);
        // A local, so that the task does not take this object along.
        Broadcast<TrainingLevels> boards = levels;
        try {
            return spark.parallelize(probe.depths(), probe.depths().size())
                    .map(depth -> probe.read(
                            boards.value().appliedTo(current.value().puzzle()),
                            current.value().forThisTask().heuristic(),
                            depth))
                    .collect();
        } finally {
            current.discard();
        }
    }

    private SharedNetwork shared(Network network, DeviceChoice device, long evaluations) {
        NetworkSettings of = stage.network();
        return new SharedNetwork(
                of.rules(), of.encodingName(), network, stage.settings().inference(), device, evaluations);
    }

    @SuppressWarnings("ReferenceEquality") // Only a replaced network is sent again.
    private Parcel<SharedNetwork> broadcast(Network frozen) {
        if (frozenBroadcast == null || frozen != frozenSent) {
            if (frozenBroadcast != null) {
                frozenBroadcast.discard();
            }
            frozenBroadcast = Parcel.sent(shared(frozen, stage.device(), ExamplePlan.frozenEvaluations(stage)), spark);
            frozenSent = frozen;
        }
        return frozenBroadcast;
    }

    /** After the last round. */
    void close() {
        ahead.ifPresent(made -> made.job().cancel(true));
        if (frozenBroadcast != null && !spark.sc().isStopped()) {
            frozenBroadcast.discard();
        }
    }
}
