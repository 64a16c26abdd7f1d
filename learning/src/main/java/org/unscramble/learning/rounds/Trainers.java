package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Map;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** The workers of one stage, wherever they run, and the state that is averaged over them. It keeps Spark out of the round loop. */
public interface Trainers {
    /**
     * How a round went.
     *
     * @param loss as {@link NetworkSettings#reported}
     * @param spiked whether a worker's loss rose far above that of its first step
     * @param targetSeconds and {@code fitSeconds} are means over the tasks; NaN if they cannot tell
     * @param shareWon of the games that were played; NaN if there were none
     */
    record Fit(double loss, boolean spiked, double targetSeconds, double fitSeconds, double shareWon) {}

    /** Waits for the workers. It is called before the first round, and not at all for a stage that is complete. */
    void start();

    /** Each worker makes its examples with the frozen network and fits them, and all are averaged. If that fails, the state is as before. */
    Fit fit(Network frozen, Position position, Round round);

    /** Goes back to the state before the last round. */
    void takeBack();

    /** Another thread may call it while a round is fitted. */
    List<Probe.Reading> read(Probe probe, Network network, long round);

    /** The current weights, with batch normalisation and the output scale folded in. */
    Network network();

    /** All that {@link #restore} needs, under names that start with "engine.". */
    Map<String, Tensor> state();

    void restore(TensorFile checkpoint) throws BadFileException;

    /** Throws if another job has taken over the folder. It is called before each write. */
    void checkMayWrite();
}
