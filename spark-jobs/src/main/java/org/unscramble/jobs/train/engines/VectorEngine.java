package org.unscramble.jobs.train.engines;

import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.workers.AveragedState;
import org.unscramble.learning.workers.Fitted;
import org.unscramble.network.Network;
import org.unscramble.network.TrainingState;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.devices.DeviceChoice;
import scala.reflect.ClassTag;

/** The sparse engine, on CPUs or OpenCL devices. One task makes a worker's examples and fits them, and the states are summed in a tree whose shape depends on the number of workers alone. */
final class VectorEngine implements Engine {

    /** The most states that a task or the driver holds at once. */
    private static final int FAN_IN = 8;

    private final NetworkSettings settings;
    private final Method method;
    private final Fitting fitting;
    private final DeviceChoice device;
    private final AveragedState state;

    VectorEngine(NetworkSettings settings, Network first, Method method, Fitting fitting, DeviceChoice device) {
        this.device = device;
        this.method = method;
        this.fitting = fitting;
        this.settings = settings;
        this.state = new AveragedState(settings, first);
    }

    @Override
    public Fit fit(JavaRDD<List<ExampleBlock>> examples, Round round, int threads) {
        Parcel<TrainingState> start =
                Parcel.sent(state.current(), JavaSparkContext.fromSparkContext(examples.context()));
        Fitted all;
        try {
            all = Fitted.sum(
                    sums(examples, new FitRound(settings, method, fitting, device, start, round, threads)),
                    1f / (float) round.workers());
        } finally {
            start.discard();
        }
        state.advanceTo(all.state());
        return new Fit(all.loss(), all.spiked(), all.seconds(), all.places());
    }

    @Override
    public void takeBack() {
        state.takeBack();
    }

    @Override
    public void close() {
        FitRound.forgetWorkers();
    }

    /** At most {@link #FAN_IN} partial sums over the workers. */
    @SuppressWarnings("unchecked") // Spark makes the array of the type that it is given.
    private static List<Fitted> sums(JavaRDD<List<ExampleBlock>> examples, FitRound fit) {
        if (examples.getNumPartitions() <= FAN_IN) {
            // Not map and collect, whose lambdas Spark would parse for closure cleaning in every round.
            ClassTag<Parcel<Fitted>> type = ClassTag.apply(Parcel.class);
            List<Parcel<Fitted>> parcels =
                    List.of((Parcel<Fitted>[]) examples.context().runJob(examples.rdd(), fit, type));
            List<Fitted> results = parcels.stream().map(Parcel::value).toList();
            parcels.forEach(Parcel::discard);
            return results;
        }
        JavaRDD<Fitted> level = examples.map(fit::on);
        while (level.getNumPartitions() > FAN_IN) {
            level = Gathering.inGroups(level, FAN_IN).map(group -> Fitted.sum(group, 1));
        }
        return level.collect();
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
}
