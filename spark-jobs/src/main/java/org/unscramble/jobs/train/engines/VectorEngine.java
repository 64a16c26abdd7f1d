package org.unscramble.jobs.train.engines;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Loss;
import org.unscramble.network.Network;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.network.training.Trainer;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** The CPU engine. One task makes a worker's examples and fits them, and the states are summed in a tree whose shape depends on the number of workers alone. */
final class VectorEngine implements Engine {
    private static final String PARAMETERS = "engine.parameters";
    private static final String MEAN = "engine.adam_mean";
    private static final String VARIANCE = "engine.adam_variance";

    /** The most states that a task or the driver holds at once. */
    private static final int FAN_IN = 8;

    private final NetworkSettings settings;
    private final Method method;
    private final Fitting fitting;
    private TrainingState state;

    VectorEngine(NetworkSettings settings, Network first, Method method, Fitting fitting) {
        this.method = method;
        this.fitting = fitting;
        this.settings = settings;
        this.state = TrainingState.start(first);
    }

    @Override
    public Fit fit(JavaRDD<ExampleBlock> examples, Round round) {
        Broadcast<TrainingState> start =
                JavaSparkContext.fromSparkContext(examples.context()).broadcast(state);
        Fitted all;
        try {
            all = Fitted.sum(
                    sums(examples, new FitBlock(settings, method, fitting, start, round)),
                    1f / (float) round.workers());
        } finally {
            start.destroy(false);
        }
        state = all.state();
        return new Fit(all.loss(), all.seconds(), all.places());
    }

    /** At most {@link #FAN_IN} partial sums over the workers. */
    private static List<Fitted> sums(JavaRDD<ExampleBlock> examples, FitBlock fit) {
        if (examples.getNumPartitions() <= FAN_IN) {
            // Not map and collect, whose lambdas Spark would parse for closure cleaning in every round.
            ClassTag<Fitted> type = ClassTag.apply(Fitted.class);
            return List.of((Fitted[]) examples.context().runJob(examples.rdd(), fit, type));
        }
        JavaRDD<Fitted> level = examples.map(fit::on);
        while (level.getNumPartitions() > FAN_IN) {
            level = Gathering.inGroups(level, FAN_IN).map(group -> Fitted.sum(group, 1));
        }
        return level.collect();
    }

    @Override
    public Network network() {
        return new Network(settings.architecture(), state.parameters()).scaled(settings.outputScale());
    }

    @Override
    public Map<String, Tensor> state() {
        return new TreeMap<>(Map.of(
                PARAMETERS,
                Tensor.of(state.parameters()),
                MEAN,
                Tensor.of(state.mean()),
                VARIANCE,
                Tensor.of(state.variance())));
    }

    @Override
    public void restore(TensorFile checkpoint) throws BadFileException {
        state = new TrainingState(
                checkpoint.tensor(PARAMETERS).floats(),
                checkpoint.tensor(MEAN).floats(),
                checkpoint.tensor(VARIANCE).floats());
    }

    /** One worker's result, or a sum of several. */
    private record Fitted(TrainingState state, double loss, double seconds, List<String> places)
            implements Serializable {
        static Fitted sum(List<Fitted> terms, float share) {
            return new Fitted(
                    TrainingState.sum(terms.stream().map(Fitted::state).toList(), share),
                    share * terms.stream().mapToDouble(Fitted::loss).sum(),
                    share * terms.stream().mapToDouble(Fitted::seconds).sum(),
                    terms.stream()
                            .flatMap(term -> term.places().stream())
                            .distinct()
                            .collect(Collectors.toCollection(ArrayList::new)));
        }
    }

    private record FitBlock(
            NetworkSettings settings, Method method, Fitting fitting, Broadcast<TrainingState> start, Round round)
            implements Function2<TaskContext, Iterator<ExampleBlock>, Fitted>, Serializable {
        @Override
        public Fitted apply(TaskContext task, Iterator<ExampleBlock> partition) {
            return on(partition.next());
        }

        Fitted on(ExampleBlock block) {
            Trainer trainer = fitting.trainer(settings, start.value());
            Targets targets = block.targets().withValuesDividedBy(settings.outputScale());
            long startNanos = System.nanoTime();
            double loss = 0;
            for (int step = 0; step < round.steps(); step++) {
                int first = step * round.batchPerWorker();
                Loss objective = method.loss()
                        .map(own -> own.of(
                                block,
                                first,
                                trainer.values(block.features(), first, round.batchPerWorker()),
                                settings.outputScale()))
                        .orElse(targets);
                loss += trainer.step(
                        block.features(),
                        objective,
                        first,
                        round.batchPerWorker(),
                        round.learningRate(),
                        round.firstStep() + step);
            }
            double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
            return new Fitted(
                    trainer.state(),
                    settings.reported(loss / round.steps()),
                    seconds,
                    new ArrayList<>(List.of(Gpus.place())));
        }
    }
}
