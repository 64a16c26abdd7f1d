package org.unscramble.jobs.train.engines;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import org.apache.spark.TaskContext;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.learning.training.Batches;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Loss;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Trainer;
import scala.Function2;
import scala.collection.Iterator;

/** One worker's steps in a round of the vector engine. */
record FitRound(
        NetworkSettings settings, Method method, Fitting fitting, Parcel<TrainingState> start, Round round, int threads)
        implements Function2<TaskContext, Iterator<List<ExampleBlock>>, Parcel<Fitted>>, Serializable {

    /** A spike is so many times the loss of the round's first step, and the margin more, in the network's units. */
    private static final double SPIKE_FACTOR = 10;

    private static final double SPIKE_MARGIN = 1;

    /**
     * This JVM's trainers between rounds, since their buffers take as long to make as many steps. A round that is played
     * again gets a new one, whose padding has not met the numbers that diverged.
     */
    private static final Queue<Idle> IDLE = new ConcurrentLinkedQueue<>();

    private record Idle(List<Object> purpose, Trainer trainer, ThreadTeam team) {}

    static void forgetTrainers() {
        IDLE.clear();
    }

    @Override
    public Parcel<Fitted> apply(TaskContext task, Iterator<List<ExampleBlock>> partition) {
        return Parcel.returned(on(partition.next()));
    }

    Fitted on(List<ExampleBlock> blocks) {
        long startNanos = System.nanoTime();
        Idle worker = worker();
        Trainer trainer = worker.trainer().load(start.value());
        Batches batches = new Batches(blocks, round.steps(), settings.outputScale(), worker.team());
        double[] losses = new double[round.steps()];
        for (int step = 0; step < losses.length; step++) {
            ExampleBlock batch = batches.of(step);
            Loss objective = method.loss()
                    .map(own ->
                            own.of(batch, trainer.values(batch.features(), 0, batch.size()), settings.outputScale()))
                    .orElse(batch.targets());
            losses[step] = trainer.step(
                    batch.features(), objective, 0, batch.size(), round.learningRate(), round.firstStep() + step);
        }
        TrainingState state = trainer.state();
        IDLE.add(new Idle(purpose(round.firstStep() + round.steps()), trainer, worker.team()));
        return new Fitted(
                state,
                settings.reported(DoubleStream.of(losses).sum() / losses.length),
                DoubleStream.of(losses).anyMatch(loss -> loss > SPIKE_FACTOR * losses[0] + SPIKE_MARGIN),
                (double) (System.nanoTime() - startNanos) / 1e9,
                new ArrayList<>(List.of(Gpus.place())));
    }

    private List<Object> purpose(long firstStep) {
        return List.of(settings, fitting, threads, firstStep);
    }

    private Idle worker() {
        List<Object> purpose = purpose(round.firstStep());
        for (Idle idle; (idle = IDLE.poll()) != null; ) {
            if (idle.purpose().equals(purpose)) {
                return idle;
            }
        }
        ThreadTeam team = Cores.team(threads);
        return new Idle(purpose, fitting.trainer(settings, team), team);
    }
}
