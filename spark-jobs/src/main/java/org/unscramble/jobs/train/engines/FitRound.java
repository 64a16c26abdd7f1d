package org.unscramble.jobs.train.engines;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.TaskContext;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.workers.Fitted;
import org.unscramble.learning.workers.Worker;
import org.unscramble.network.TrainingState;
import org.unscramble.search.devices.Device;
import org.unscramble.search.devices.DeviceChoice;
import scala.Function2;
import scala.collection.Iterator;

/** One worker's steps in a round of the vector engine. */
record FitRound(
        NetworkSettings settings,
        Method method,
        Fitting fitting,
        DeviceChoice device,
        Parcel<TrainingState> start,
        Round round,
        int threads)
        implements Function2<TaskContext, Iterator<List<ExampleBlock>>, Parcel<Fitted>>, Serializable {
    /** This JVM's workers between rounds. A round that is played again gets a new one, whose padding has not met the numbers that diverged. */
    private static final Queue<Idle> IDLE = new ConcurrentLinkedQueue<>();

    private record Idle(List<Object> purpose, Worker worker) {}

    static void forgetWorkers() {
        IDLE.clear();
    }

    @Override
    public Parcel<Fitted> apply(TaskContext task, Iterator<List<ExampleBlock>> partition) {
        return Parcel.returned(on(partition.next()));
    }

    Fitted on(List<ExampleBlock> blocks) {
        Optional<Device> own = Gpus.ofThisTask(device);
        Worker worker = worker(own);
        Fitted fitted = worker.fit(method, blocks, start.value(), round);
        IDLE.add(new Idle(purpose(own, round.firstStep() + round.steps()), worker));
        return fitted;
    }

    private List<Object> purpose(Optional<Device> own, long firstStep) {
        return List.of(settings, fitting, threads, own, firstStep);
    }

    private Worker worker(Optional<Device> own) {
        List<Object> purpose = purpose(own, round.firstStep());
        for (Idle idle; (idle = IDLE.poll()) != null; ) {
            if (idle.purpose().equals(purpose)) {
                return idle.worker();
            }
        }
        return new Worker(settings, fitting, Cores.team(threads), own, Gpus.place());
    }
}
