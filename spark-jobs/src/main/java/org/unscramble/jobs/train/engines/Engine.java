package org.unscramble.jobs.train.engines;

import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** Fits examples on Spark workers by parameter averaging. It lives on the driver, and holds the averaged state. */
public interface Engine {
    /**
     * How a round went.
     *
     * @param loss as {@link NetworkSettings#reported}
     * @param spiked whether a worker's loss rose far above that of its first step; false if the engine cannot tell
     * @param seconds the time spent fitting, as a mean over the workers; NaN if the engine cannot tell
     * @param places where the workers ran
     */
    record Fit(double loss, boolean spiked, double seconds, List<String> places) {}

    /** Takes one round's steps on each partition, which holds one worker's blocks, and averages weights and optimiser state. If it fails, the state is as before. */
    Fit fit(JavaRDD<List<ExampleBlock>> examples, Round round, int threads);

    /** Goes back to the state before the last round. */
    void takeBack();

    /** After the last round. */
    default void close() {}

    /** The current weights, with batch normalisation and the output scale folded in. */
    Network network();

    /** All that {@link #restore} needs, under names that start with "engine.". */
    Map<String, Tensor> state();

    void restore(TensorFile checkpoint) throws BadFileException;
}
