package org.unscramble.jobs.train;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.Parcel;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.training.BlockPlan;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.network.cpu.ThreadTeam;

/** One task's part of a round's examples: a run of one worker's blocks, which its threads share. */
record MakeExamples(
        Method method,
        NetworkSettings network,
        Broadcast<TrainingLevels> levels,
        Parcel<SharedNetwork> frozen,
        long seed,
        long round,
        double depth,
        BlockPlan blocks,
        int tasksPerWorker,
        int threads,
        CollectionAccumulator<Report> reports)
        implements Function<Integer, List<ExampleBlock>> {

    /** What a task tells the driver. {@code sharesWon} has one entry for each block. */
    record Report(int task, String place, double seconds, double[] sharesWon) implements Serializable {}

    @Override
    public List<ExampleBlock> call(Integer task) {
        long start = System.nanoTime();
        int first = ThreadTeam.cut(blocks.count(), 1, task % tasksPerWorker, tasksPerWorker);
        int count = ThreadTeam.cut(blocks.count(), 1, task % tasksPerWorker + 1, tasksPerWorker) - first;
        long firstStream = (long) (task / tasksPerWorker) * blocks.count() + first;
        SharedNetwork shared = frozen.value();
        ThreadTeam team = Cores.team(shared.allowsHelpers() ? threads : 1);
        SharedHeuristic.Placed[] heuristics = new SharedHeuristic.Placed[team.size()];
        Arrays.setAll(heuristics, thread -> shared.forThisTask());
        Puzzle puzzle = levels.value().appliedTo(network.puzzle());
        Encoding encoding = network.encoding();
        Method.TaskResult[] made = new Method.TaskResult[count];
        team.run(new ThreadTeam.Job(
                count,
                (thread, block) -> made[block] = method.examples(new Method.Task(
                        puzzle,
                        encoding,
                        heuristics[thread].heuristic(),
                        depth,
                        blocks.examplesOf(first + block),
                        RandomStreams.EXAMPLES.at(seed, round, firstStream + block)))));
        reports.add(new Report(
                task,
                heuristics[0].place(),
                (double) (System.nanoTime() - start) / 1e9,
                Stream.of(made).mapToDouble(Method.TaskResult::shareWon).toArray()));
        return Stream.of(made).map(Method.TaskResult::block).collect(Collectors.toCollection(ArrayList::new));
    }
}
