package org.unscramble.learning.workers;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.training.BlockPlan;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Schedule;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.Heuristic;

/** How one round's examples are made. Each task makes a run of one worker's blocks, which its threads share. */
public record ExamplePlan(
        Method method,
        NetworkSettings network,
        long seed,
        long round,
        double depth,
        BlockPlan blocks,
        int tasksPerWorker)
        implements Serializable {
    public static ExamplePlan of(Stage stage, Position position, Round round) {
        int tasks = stage.settings().targetTasks();
        return new ExamplePlan(
                stage.method(),
                stage.network(),
                stage.seedOfExamples(),
                position.rounds(),
                position.depth(),
                BlockPlan.of(round, stage.method(), tasks),
                tasks);
    }

    /** Of one task in a whole round, so that a resumed run makes the same choice of integers in a last, shorter one. */
    public static long frozenEvaluations(Stage stage) {
        Schedule schedule = stage.settings().schedule();
        long examples = (long) schedule.batchPerWorker() * schedule.averagingPeriod();
        return stage.method()
                .frozenEvaluations(
                        stage.network().puzzle(), examples / stage.settings().targetTasks());
    }

    /** {@code frozen} has a heuristic for each of the team's threads. */
    public List<Method.TaskResult> make(int task, TrainingLevels levels, List<Heuristic> frozen, ThreadTeam team) {
        int first = ThreadTeam.cut(blocks.count(), 1, task % tasksPerWorker, tasksPerWorker);
        int count = ThreadTeam.cut(blocks.count(), 1, task % tasksPerWorker + 1, tasksPerWorker) - first;
        long firstStream = (long) (task / tasksPerWorker) * blocks.count() + first;
        Puzzle puzzle = levels.appliedTo(network.puzzle());
        Encoding encoding = network.encoding();
        int all = IntStream.range(first, first + count).map(blocks::examplesOf).sum();
        // A device is busy only with a whole run at once.
        Optional<ExampleBlock> whole = method.examplesOnDevice(new Method.Task(
                puzzle, encoding, frozen.get(0), depth, all, RandomStreams.EXAMPLES.at(seed, round, firstStream)));
        if (whole.isPresent()) {
            return List.of(new Method.TaskResult(whole.get()));
        }
        Method.TaskResult[] made = new Method.TaskResult[count];
        team.run(new ThreadTeam.Job(
                count,
                (thread, block) -> made[block] = method.examples(new Method.Task(
                        puzzle,
                        encoding,
                        frozen.get(thread),
                        depth,
                        blocks.examplesOf(first + block),
                        RandomStreams.EXAMPLES.at(seed, round, firstStream + block)))));
        return List.of(made);
    }
}
