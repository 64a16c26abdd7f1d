package org.unscramble.search.solver;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;

/** Where a puzzle is solved in any orientation, searches for the one that the heuristic thinks nearest. */
record NearestStart(Puzzle puzzle, Heuristic heuristic, Search search) implements Search {
    @Override
    public Outcome search(byte[] start, Budget budget) {
        return search.search(nearest(start), budget);
    }

    @Override
    public Outcome search(byte[] start, Budget budget, Consumer<Outcome.Solved> found) {
        return search.search(nearest(start), budget, found);
    }

    @Override
    public List<Advice.Remedy> remedies() {
        return search.remedies();
    }

    private byte[] nearest(byte[] start) {
        List<byte[]> starts = puzzle.ends(start).starts();
        if (starts.size() < 2) {
            return start;
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        starts.forEach(all::writeBytes);
        float[] costToGo = new float[starts.size()];
        heuristic.estimate(all.toByteArray(), 0, costToGo.length, costToGo);
        // An endgame table gives 0 to every state in it, so those are compared by their solutions.
        return IntStream.range(0, costToGo.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> costToGo[index] > 0 ? costToGo[index] : -1.0 / (1 + lengthFrom(starts.get(index)))))
                .map(starts::get)
                .orElseThrow();
    }

    private int lengthFrom(byte[] start) {
        return search.search(start, new Budget(Short.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE))
                        instanceof Outcome.Solved solved
                ? solved.moves().length
                : Short.MAX_VALUE;
    }
}
