package org.unscramble.learning.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.unscramble.env.Puzzle;
import org.unscramble.learning.training.Method;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.beam.BeamSearch.Ranking;

/**
 * States that the frozen network's own beam visits. A beam seeks out the states that the network underrates, and no
 * scramble is like those.
 */
final class BeamStates implements Heuristic, Policy {
    /** A beam that has found no lower estimate for so many depths has stalled. */
    private static final int PATIENCE = 12;

    private final Puzzle puzzle;
    private final Heuristic frozen;
    private final RandomGenerator random;
    private final Search beam;
    private final double perDepth;
    private final List<byte[]> sampled = new ArrayList<>();

    /** Each beam gives about {@code perDepth} states for each of its depths. */
    BeamStates(Method.Task task, int width, double perDepth) {
        this.puzzle = task.puzzle();
        this.frozen = task.frozen();
        this.random = task.random();
        this.perDepth = perDepth;
        Ranking ranking = frozen.policy().isPresent() ? Ranking.BOTH : Ranking.VALUE;
        this.beam = new BeamSearch.Settings(width, ranking, 1)
                .create(puzzle, this, new Cutoff(Integer.MAX_VALUE, 0, PATIENCE));
    }

    /** Runs further beams, from states of {@code starts}, whenever the last one's states are used up. */
    byte[] next(Supplier<byte[]> starts) {
        while (sampled.isEmpty()) {
            beam.search(starts.get(), new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE));
        }
        Collections.swap(sampled, random.nextInt(sampled.size()), sampled.size() - 1);
        return sampled.remove(sampled.size() - 1);
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        frozen.estimate(states, from, to, costToGo);
        sample(states, from, to);
    }

    @Override
    public Optional<Policy> policy() {
        return frozen.policy().map(policy -> this);
    }

    @Override
    public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        frozen.policy().orElseThrow().predict(states, from, to, costToGo, logProbabilities);
        sample(states, from, to);
    }

    private void sample(byte[] states, int from, int to) {
        for (int left = Math.min(to - from, (int) (perDepth + random.nextDouble())); left > 0; left--) {
            int at = random.nextInt(from, to) * puzzle.stateBytes();
            sampled.add(Arrays.copyOfRange(states, at, at + puzzle.stateBytes()));
        }
    }
}
