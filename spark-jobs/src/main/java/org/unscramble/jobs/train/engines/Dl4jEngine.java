package org.unscramble.jobs.train.engines;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.spark.api.RDDTrainingApproach;
import org.deeplearning4j.spark.api.Repartition;
import org.deeplearning4j.spark.impl.graph.SparkComputationGraph;
import org.deeplearning4j.spark.impl.paramavg.ParameterAveragingTrainingMaster;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.api.MultiDataSet;
import org.nd4j.linalg.factory.Nd4j;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.Matrices;
import org.unscramble.learning.training.Batches;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** Trains with Deeplearning4j's {@link ParameterAveragingTrainingMaster}. Its loss is that of a round's last step. */
final class Dl4jEngine implements Engine {
    private static final String PARAMETERS = "engine.dl4j_parameters";
    private static final String UPDATER = "engine.dl4j_updater";

    /** Below this, a round's arrays are too small to be worth a collection. */
    private static final int PARAMETERS_WORTH_FREEING = 1_000_000;

    private final NetworkSettings settings;
    private final Dl4jNetwork network;
    private final ComputationGraph graph;
    private float[] parametersBefore = {};
    private float[] updaterBefore = {};

    Dl4jEngine(NetworkSettings settings, Network first) {
        Gpus.startNd4j();
        this.settings = settings;
        this.network = new Dl4jNetwork(first, settings.batchNorm());
        this.graph = network.graph();
    }

    @Override
    public Fit fit(JavaRDD<List<ExampleBlock>> examples, Round round, int threads) {
        parametersBefore = Matrices.floats(graph.params());
        updaterBefore = Matrices.floats(updaterState());
        graph.setLearningRate(new ContinuedAdamRate(round.learningRate(), round.firstStep()));
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(examples.context());
        long firstBroadcast = nextBroadcastId(spark);
        SparkComputationGraph distributed = new SparkComputationGraph(spark, graph, master(round));
        // The master counts the examples before it fits them, so they are cached: as blocks, which are compact.
        examples.persist(StorageLevel.MEMORY_AND_DISK());
        CollectionAccumulator<String> places = examples.context().collectionAccumulator();
        try {
            distributed.fitMultiDataSet(examples.flatMap(new ToBatches(settings, round, threads, places)));
        } finally {
            examples.unpersist(false);
        }
        // DL4J broadcasts the weights and never destroys them, and Spark's cleaner may wait long for a collection.
        LongStream.range(firstBroadcast, nextBroadcastId(spark))
                .forEach(id -> spark.env().broadcastManager().unbroadcast(id, true, false));
        freeArraysOfEarlierRounds(settings);
        return new Fit(settings.reported(distributed.getScore()), false, Double.NaN, List.copyOf(places.value()));
    }

    @Override
    public void takeBack() {
        assign(graph.params(), parametersBefore);
        assign(updaterState(), updaterBefore);
    }

    /** ND4J frees an array only after a collection, and nothing starts one, since arrays take no heap. */
    private static void freeArraysOfEarlierRounds(NetworkSettings settings) {
        if (settings.architecture().parameterCount() >= PARAMETERS_WORTH_FREEING) {
            Nd4j.getMemoryManager().invokeGc();
        }
    }

    @Override
    public Network network() {
        return network.folded().scaled(settings.outputScale());
    }

    @Override
    public Map<String, Tensor> state() {
        return new TreeMap<>(Map.of(
                PARAMETERS,
                Tensor.of(Matrices.floats(graph.params())),
                UPDATER,
                Tensor.of(Matrices.floats(updaterState()))));
    }

    @Override
    public void restore(TensorFile checkpoint) throws BadFileException {
        assign(graph.params(), checkpoint.tensor(PARAMETERS).floats());
        assign(updaterState(), checkpoint.tensor(UPDATER).floats());
    }

    /** Broadcasts are numbered in order. */
    private static long nextBroadcastId(JavaSparkContext spark) {
        Broadcast<Boolean> marker = spark.broadcast(true);
        marker.destroy(false);
        return marker.id() + 1;
    }

    private INDArray updaterState() {
        return graph.getUpdater().getStateViewArray();
    }

    private static void assign(INDArray target, float[] values) {
        target.assign(Matrices.of(values, 1, values.length).reshape(target.shape()));
    }

    /** Sized so that the whole RDD is one split, with each partition one worker's share. */
    private static ParameterAveragingTrainingMaster master(Round round) {
        return new ParameterAveragingTrainingMaster.Builder(round.workers(), round.batchPerWorker())
                .batchSizePerWorker(round.batchPerWorker())
                .averagingFrequency(round.steps())
                .saveUpdater(true)
                .aggregationDepth(round.workers() > 64 ? 3 : 2)
                .rddTrainingApproach(RDDTrainingApproach.Direct)
                .storageLevel(null)
                .repartionData(Repartition.Never)
                .workerPrefetchNumBatches(0)
                .build();
    }

    private record ToBatches(NetworkSettings settings, Round round, int threads, CollectionAccumulator<String> places)
            implements FlatMapFunction<List<ExampleBlock>, MultiDataSet> {
        @Override
        public Iterator<MultiDataSet> call(List<ExampleBlock> blocks) {
            // DL4J asks for its first batch before it builds its network, which so lands on the same GPU.
            places.add(Gpus.bindTask(Cores.team(threads).size()));
            freeArraysOfEarlierRounds(settings);
            Batches batches = new Batches(blocks, round.steps(), settings.outputScale(), ThreadTeam.ALONE);
            return IntStream.range(0, round.steps())
                    .mapToObj(batches::of)
                    .map(batch ->
                            Dl4jNetwork.dense(settings.encoding(), batch.features(), batch.targets(), 0, batch.size()))
                    .iterator();
        }
    }
}
