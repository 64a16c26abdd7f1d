package org.unscramble.jobs.train.engines;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.storage.StorageLevel;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.spark.api.RDDTrainingApproach;
import org.deeplearning4j.spark.api.Repartition;
import org.deeplearning4j.spark.impl.graph.SparkComputationGraph;
import org.deeplearning4j.spark.impl.paramavg.ParameterAveragingTrainingMaster;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.DataSet;
import org.unscramble.jobs.train.Engine;
import org.unscramble.jobs.train.ExampleBlock;
import org.unscramble.jobs.train.NetworkSettings;
import org.unscramble.jobs.train.Round;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** Trains with Deeplearning4j's {@link ParameterAveragingTrainingMaster}. Its loss is that of a round's last step. */
final class Dl4jEngine implements Engine {
    private static final String PARAMETERS = "engine.dl4j_parameters";
    private static final String UPDATER = "engine.dl4j_updater";

    private final NetworkSettings settings;
    private final Dl4jNetwork network;
    private final ComputationGraph graph;

    Dl4jEngine(NetworkSettings settings, long seed) {
        this.settings = settings;
        this.network = new Dl4jNetwork(settings.initial(seed), settings.batchNorm());
        this.graph = network.graph();
    }

    @Override
    public Fit fit(JavaRDD<ExampleBlock> examples, Round round) {
        graph.setLearningRate(new ContinuedAdamRate(round.learningRate(), round.firstStep()));
        SparkComputationGraph distributed =
                new SparkComputationGraph(JavaSparkContext.fromSparkContext(examples.context()), graph, master(round));
        // The master counts the examples before it fits them, so they are cached: as blocks, which are compact.
        examples.persist(StorageLevel.MEMORY_AND_DISK());
        try {
            distributed.fit(examples.flatMap(new ToBatches(settings, round)));
        } finally {
            examples.unpersist(false);
        }
        return new Fit(distributed.getScore() * Math.pow(settings.outputScale(), 2), Double.NaN);
    }

    @Override
    public Network network() {
        return network.folded().scaled(settings.outputScale());
    }

    @Override
    public Map<String, Tensor> state() {
        return new TreeMap<>(Map.of(
                PARAMETERS,
                Tensor.of(Dl4jNetwork.floats(graph.params())),
                UPDATER,
                Tensor.of(Dl4jNetwork.floats(updaterState()))));
    }

    @Override
    public void restore(TensorFile checkpoint) throws BadFileException {
        assign(graph.params(), checkpoint.tensor(PARAMETERS).floats());
        assign(updaterState(), checkpoint.tensor(UPDATER).floats());
    }

    private INDArray updaterState() {
        return graph.getUpdater().getStateViewArray();
    }

    private static void assign(INDArray target, float[] values) {
        target.assign(Dl4jNetwork.matrix(values, 1, values.length).reshape(target.shape()));
    }

    /** Sized so that the whole RDD is one split, with each partition one worker's share. */
    private static ParameterAveragingTrainingMaster master(Round round) {
        return new ParameterAveragingTrainingMaster.Builder(round.workers(), round.batchPerWorker())
                .batchSizePerWorker(round.batchPerWorker())
                .averagingFrequency(round.steps())
                .saveUpdater(true)
                .rddTrainingApproach(RDDTrainingApproach.Direct)
                .storageLevel(null)
                .repartionData(Repartition.Never)
                .workerPrefetchNumBatches(0)
                .build();
    }

    private record ToBatches(NetworkSettings settings, Round round) implements FlatMapFunction<ExampleBlock, DataSet> {
        @Override
        public Iterator<DataSet> call(ExampleBlock block) {
            Dl4jNetwork.useThreads(TaskContext.get().cpus());
            float[] targets = block.targetsDividedBy(settings.outputScale());
            int batch = round.batchPerWorker();
            return IntStream.range(0, round.steps())
                    .mapToObj(step ->
                            Dl4jNetwork.dense(settings.encoding(), block.features(), targets, step * batch, batch))
                    .iterator();
        }
    }
}
