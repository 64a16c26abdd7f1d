package org.unscramble.learning.methods;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.lookahead.BeamSegment;
import org.unscramble.learning.lookahead.Children;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;

/**
 * Value iteration along the network's own solutions. A narrow beam runs a short {@link BeamSegment}, and the states on its best
 * path learn what it found. The next leg starts where that path ends, so the network meets all the states that lie between a
 * scramble and the goal. docs/methods.md explains each key.
 */
record Relay(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 0.1, max = 10, otherwise = "1.5") double scrambleSkew,
        @Key(min = 1, max = 256, otherwise = "2") int width,
        @Key(min = 1, max = 100, otherwise = "10") int legLength,
        @Key(max = 1, otherwise = "0.5") double chainedShare,
        @Key(min = 1, max = 10_000, otherwise = "30") int chainLength,
        @Key(min = 1, max = 1_000_000, otherwise = "512") int childrenAtOnce,
        @Key(min = 1, otherwise = "1") int symmetricCopies)
        implements Method {
    @Override
    public void check(Puzzle puzzle) {
        if (!(puzzle instanceof ReversiblePuzzle)) {
            throw new InvalidInputException("--method relay needs moves that can be undone, which " + puzzle.name()
                    + " does not have; use davi");
        }
    }

    @Override
    public long frozenEvaluations(Puzzle puzzle, long examples) {
        return examples / symmetricCopies * width * puzzle.moveCount();
    }

    /** Several chains of full length. */
    @Override
    public long fewestExamples() {
        return 4L * chainLength * legLength * symmetricCopies;
    }

    @Override
    public TaskResult examples(Task task) {
        Puzzle puzzle = task.puzzle();
        RandomGenerator random = task.random();
        Scrambler scrambler = puzzle.scrambler(false, random);
        ShuffledExamples examples = new ShuffledExamples(task, Heads.COST_ALONE, symmetricCopies, false);
        int childrenOfALeg = width * puzzle.moveCount();
        // Chains end with the task, so no more run side by side than can reach their length twice.
        int sideBySide = Math.max(
                1, Math.min(childrenAtOnce / childrenOfALeg, examples.statesMissing() / legLength / (2 * chainLength)));
        Children batch = new Children(puzzle, task.frozen(), sideBySide * width);
        List<BeamSegment> legs = Stream.generate(() -> new BeamSegment(puzzle, batch, width, legLength))
                .limit(sideBySide)
                .toList();
        int chained = 0;
        for (int made = 0; examples.statesMissing() > 0; ) {
            for (BeamSegment leg : legs) {
                made++;
                if (leg.goOn()) {
                    chained++;
                } else {
                    int depth = 1 + (int) (maxScramble * StrictMath.pow(random.nextDouble(), scrambleSkew));
                    leg.start(
                            scrambler.scramble(depth), (float) depth, chained < chainedShare * made ? chainLength : 1);
                }
            }
            for (int step = 0; step < legLength; step++) {
                batch.clear();
                legs.forEach(BeamSegment::expand);
                batch.estimate();
                legs.forEach(BeamSegment::select);
            }
            legs.forEach(leg -> leg.teach(examples::add));
        }
        return new TaskResult(examples.block());
    }
}
