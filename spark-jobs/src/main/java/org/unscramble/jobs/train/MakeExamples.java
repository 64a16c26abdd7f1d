package org.unscramble.jobs.train;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.learning.workers.ExamplePlan;
import org.unscramble.network.cpu.ThreadTeam;

/** The task that makes its part of a round's examples. */
record MakeExamples(
        ExamplePlan plan,
        Broadcast<TrainingLevels> levels,
        Parcel<SharedNetwork> frozen,
        int threads,
        CollectionAccumulator<Report> reports)
        implements Function<Integer, List<ExampleBlock>> {

    /** What a task tells the driver. {@code sharesWon} has one entry for each block. */
    record Report(int task, String place, double seconds, double[] sharesWon) implements Serializable {}

    @Override
    public List<ExampleBlock> call(Integer task) {
        long start = System.nanoTime();
        SharedNetwork shared = frozen.value();
        ThreadTeam team = Cores.team(shared.allowsHelpers() ? threads : 1);
        List<SharedHeuristic.Placed> placed =
                Stream.generate(shared::forThisTask).limit(team.size()).toList();
        List<Method.TaskResult> made = plan.make(
                task,
                levels.value(),
                placed.stream().map(SharedHeuristic.Placed::heuristic).toList(),
                team);
        reports.add(new Report(
                task,
                placed.get(0).place(),
                (double) (System.nanoTime() - start) / 1e9,
                made.stream().mapToDouble(Method.TaskResult::shareWon).toArray()));
        return made.stream().map(Method.TaskResult::block).collect(Collectors.toCollection(ArrayList::new));
    }
}
