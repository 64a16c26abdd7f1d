package org.unscramble.jobs.train.engines;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.jobs.train.Engine;
import org.unscramble.jobs.train.ExampleBlock;
import org.unscramble.jobs.train.NetworkSettings;
import org.unscramble.jobs.train.Round;
import org.unscramble.network.Network;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.Trainer;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** The CPU engine. One task makes a worker's examples and fits them, and the driver averages in the workers' order. */
final class VectorEngine implements Engine {
    private static final String PARAMETERS = "engine.parameters";
    private static final String MEAN = "engine.adam_mean";
    private static final String VARIANCE = "engine.adam_variance";

    private final NetworkSettings settings;
    private TrainingState state;

    VectorEngine(NetworkSettings settings, long seed) {
        this.settings = settings;
        this.state = TrainingState.start(settings.initial(seed));
    }

    @Override
    public Fit fit(JavaRDD<ExampleBlock> examples, Round round) {
        Broadcast<TrainingState> start =
                JavaSparkContext.fromSparkContext(examples.context()).broadcast(state);
        List<Fitted> workers;
        try {
            // Not map and collect, whose lambdas Spark would parse for closure cleaning in every round.
            ClassTag<Fitted> type = ClassTag.apply(Fitted.class);
            workers = List.of(
                    (Fitted[]) examples.context().runJob(examples.rdd(), new FitBlock(settings, start, round), type));
        } finally {
            start.destroy(false);
        }
        state = TrainingState.average(workers.stream().map(Fitted::state).toList());
        return new Fit(
                workers.stream().mapToDouble(Fitted::loss).average().orElseThrow(),
                workers.stream().mapToDouble(Fitted::seconds).average().orElseThrow());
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

    private record Fitted(TrainingState state, double loss, double seconds) implements Serializable {}

    private record FitBlock(NetworkSettings settings, Broadcast<TrainingState> start, Round round)
            implements Function2<TaskContext, Iterator<ExampleBlock>, Fitted>, Serializable {
        @Override
        public Fitted apply(TaskContext task, Iterator<ExampleBlock> partition) {
            ExampleBlock block = partition.next();
            Trainer trainer =
                    new Trainer(settings.architecture(), settings.encoding().active(), start.value());
            float[] targets = block.targetsDividedBy(settings.outputScale());
            long startNanos = System.nanoTime();
            double loss = 0;
            for (int step = 0; step < round.steps(); step++) {
                int first = step * round.batchPerWorker();
                loss += trainer.step(
                        block.features(),
                        targets,
                        first,
                        round.batchPerWorker(),
                        round.learningRate(),
                        round.firstStep() + step);
            }
            double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
            return new Fitted(trainer.state(), loss / round.steps() * Math.pow(settings.outputScale(), 2), seconds);
        }
    }
}
