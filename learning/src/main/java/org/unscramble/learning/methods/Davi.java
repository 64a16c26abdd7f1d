package org.unscramble.learning.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.lookahead.Children;
import org.unscramble.learning.lookahead.Lookahead;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;

/**
 * Deep approximate value iteration: scramble the goal 1 to K times, and learn 1 + the least frozen estimate among the
 * state's children. With a horizon above 1, the values are backed up through a short search from the scrambled state,
 * and every expanded state is an example. docs/training.md explains each key.
 */
public record Davi(
        @Key(min = 1, max = Sampling.LONGEST, otherwise = "30")
        int maxScramble,

        @Key(otherwise = "false") boolean scramblesMayUndo,
        @Key(otherwise = "true") boolean capTargets,
        @Key(min = 1, max = 10_000, otherwise = "1") int horizon,
        @Key(max = 100, otherwise = "0.5") double horizonWeight,
        @Key(min = 1, otherwise = "1") int symmetricCopies,
        @Key(otherwise = "false") boolean inverseCopies,
        @Key(min = 1, max = 1_000_000, otherwise = "512") int childrenAtOnce,
        @Key(min = 0.1, max = 10, otherwise = "1") double scrambleSkew,

        @Key(min = 0.01, max = 100, otherwise = "off") @Nullable
        Double policyTemperature,

        @Key(min = 0.001, max = 1, otherwise = "1") double keptShare,
        @Key(max = 1, otherwise = "0") double chainedShare,
        @Key(min = 1, max = 10_000, otherwise = "16") int chainLength,
        @Key(max = 1, otherwise = "0") double beamShare,
        @Key(min = 1, max = 10_000, otherwise = "128") int beamWidth,
        @Key(min = 0.001, max = 1_000_000, otherwise = "4") double beamSamples,
        @Key(max = 1, otherwise = "0") double randomShare)
        implements Method {
    @Override
    public void check(Puzzle puzzle) {
        if (policyTemperature != null && inverseCopies) {
            throw new InvalidInputException(
                    "davi.inverse-copies must be false with a policy, since an inverse has other best moves");
        }
    }

    @Override
    public long frozenEvaluations(Puzzle puzzle, long examples) {
        long states = examples / symmetricCopies;
        long expanded = (long) ((double) states / keptShare);
        return expanded * puzzle.moveCount();
    }

    /** Enough searches side by side to fill the network's batches, and enough beams that the last one wastes little. */
    @Override
    public long fewestExamples() {
        double searches = 48.0 * horizon * keptShare * (chainedShare == 0 ? 1 : chainLength);
        double beams = beamShare == 0 ? 0 : 2 * beamSamples * maxScramble * horizon * keptShare / beamShare;
        return (long) (symmetricCopies * Math.max(128, Math.max(searches, beams)));
    }

    @Override
    public Heads heads(Puzzle puzzle) {
        return policyTemperature == null ? Heads.COST_ALONE : new Heads(false, puzzle.moveCount());
    }

    @Override
    public TaskResult examples(Task task) {
        Puzzle puzzle = task.puzzle();
        RandomGenerator random = task.random();
        Scrambler scrambler = puzzle.scrambler(scramblesMayUndo, random);
        ShuffledExamples examples = new ShuffledExamples(task, heads(puzzle), symmetricCopies, inverseCopies);
        // Chains end with the task, so no more run side by side than can reach their length.
        int sideBySide = Math.max(
                1,
                Math.min(
                        childrenAtOnce / puzzle.moveCount(),
                        searchesMissing(examples) / (chainedShare == 0 ? 1 : chainLength)));
        Children children = Children.withoutNotes(puzzle, task.frozen(), sideBySide);
        List<Lookahead> searches = new ArrayList<>();
        float[] policy = new float[heads(puzzle).moves()];
        BeamStates beams = new BeamStates(task, beamWidth, beamSamples);

        while (examples.statesMissing() > 0) {
            int needed = Math.min(sideBySide, searchesMissing(examples));
            while (searches.size() < needed) {
                searches.add(new Lookahead(puzzle, horizon, (float) horizonWeight, (float) maxScramble));
            }
            List<Lookahead> running = searches.subList(0, needed);
            for (int index = 0; index < needed; index++) {
                Lookahead search = running.get(index);
                boolean chained = index < chainedShare * sideBySide;
                if (chained && search.goOn(chainLength)) {
                    continue;
                }
                if (beamShare > 0 && random.nextDouble() < beamShare) {
                    search.start(beams.next(() -> farState(puzzle, scrambler, random)), Float.POSITIVE_INFINITY);
                } else if (randomShare > 0 && random.nextDouble() < randomShare) {
                    search.start(puzzle.randomState(random), Float.POSITIVE_INFINITY);
                } else {
                    int depth = depth(random);
                    search.start(scrambler.scramble(depth), capTargets ? (float) depth : Float.POSITIVE_INFINITY);
                }
            }
            for (int expansion = 0; expansion < horizon; expansion++) {
                children.clear();
                running.forEach(search -> search.expandBest(children));
                children.estimate();
                running.forEach(search -> search.readEstimates(children));
            }
            for (Lookahead search : running) {
                search.backUp((states, at, costToGo, ofChildren) -> {
                    if (keptShare == 1 || random.nextDouble() < keptShare) {
                        examples.add(states, at, costToGo, softened(ofChildren, policy), 1);
                    }
                });
            }
        }
        return new TaskResult(examples.block());
    }

    private byte[] farState(Puzzle puzzle, Scrambler scrambler, RandomGenerator random) {
        return randomShare > 0 && random.nextBoolean()
                ? puzzle.randomState(random)
                : scrambler.scramble(random.nextInt(maxScramble / 2, maxScramble) + 1);
    }

    private int searchesMissing(ShuffledExamples examples) {
        return (int) Math.ceil(examples.statesMissing() / (horizon * keptShare));
    }

    private int depth(RandomGenerator random) {
        return scrambleSkew == 1
                ? random.nextInt(1, maxScramble + 1)
                : 1 + (int) (maxScramble * StrictMath.pow(random.nextDouble(), scrambleSkew));
    }

    /** Fills the policy, if there is one, in proportion to exp(-child's cost-to-go / temperature). */
    private float[] softened(float[] ofChildren, float[] policy) {
        float least = Float.POSITIVE_INFINITY;
        for (int move = 0; move < policy.length; move++) {
            least = Math.min(least, ofChildren[move]);
        }
        float sum = 0;
        for (int move = 0; move < policy.length; move++) {
            policy[move] = ofChildren[move] == least
                    ? 1
                    : (float) Math.exp((least - ofChildren[move]) / Objects.requireNonNull(policyTemperature));
            sum += policy[move];
        }
        for (int move = 0; move < policy.length; move++) {
            policy[move] /= sum;
        }
        return policy;
    }
}
