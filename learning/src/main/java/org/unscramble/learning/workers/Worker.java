package org.unscramble.learning.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.unscramble.learning.training.Batches;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Loss;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Learner;
import org.unscramble.search.devices.Device;

/** Takes a round's steps with the sparse engine. It is worth keeping between rounds, since its buffers take as long to make as many steps. */
public final class Worker {
    /** A spike is so many times the loss of the round's first step, and the margin more, in the network's units. */
    private static final double SPIKE_FACTOR = 10;

    private static final double SPIKE_MARGIN = 1;

    private final NetworkSettings settings;
    private final ThreadTeam team;
    private final Learner learner;
    private final String place;

    /** {@code host} names the machine. */
    public Worker(NetworkSettings settings, Fitting fitting, ThreadTeam team, Optional<Device> device, String host) {
        this.settings = settings;
        this.team = team;
        this.learner = device.map(one ->
                        one.learner(settings.architecture(), settings.encoding().active(), fitting.rules(settings)))
                .orElseGet(() -> fitting.trainer(settings, team));
        this.place = host + device.map(one -> " with " + one.name()).orElse("");
    }

    public Fitted fit(Method method, List<ExampleBlock> blocks, TrainingState start, Round round) {
        long startNanos = System.nanoTime();
        learner.load(start);
        Batches batches = new Batches(blocks, round.steps(), settings.outputScale(), team);
        for (int step = 0; step < round.steps(); step++) {
            ExampleBlock batch = batches.of(step);
            Loss objective = method.loss()
                    .map(own -> own.of(batch, learner.values(batch.features(), batch.size()), settings.outputScale()))
                    .orElse(batch.targets());
            learner.fit(batch.features(), objective, batch.size(), round.learningRate(), round.firstStep() + step);
        }
        double[] losses = learner.losses();
        return new Fitted(
                learner.state(),
                settings.reported(DoubleStream.of(losses).sum() / losses.length),
                DoubleStream.of(losses).anyMatch(loss -> loss > SPIKE_FACTOR * losses[0] + SPIKE_MARGIN),
                (double) (System.nanoTime() - startNanos) / 1e9,
                new ArrayList<>(List.of(place)));
    }
}
