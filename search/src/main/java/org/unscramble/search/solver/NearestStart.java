package org.unscramble.search.solver;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Wildcards;
import org.unscramble.search.endgame.Endgame;

/**
 * Where a puzzle is solved in any orientation, searches for the one that the heuristic thinks nearest. It also adds what the
 * endgame table proves.
 */
record NearestStart(Puzzle puzzle, Heuristic heuristic, Optional<Endgame> endgame, Search search) implements Search {
    @Override
    public Outcome search(byte[] start, Budget budget) {
        return search(start, budget, solution -> {});
    }

    @Override
    public Outcome search(byte[] start, Budget budget, Consumer<Outcome.Solved> found) {
        long startNanos = System.nanoTime();
        List<byte[]> all = puzzle.ends(start).starts();
        List<byte[]> starts = all.size() < 2 ? List.of(start) : nearestFirst(all);
        int ofTable = lowerBound(starts.get(0));
        Outcome outcome = new Outcome.Exhausted(0);
        for (int tried = 0; tried < starts.size() && outcome instanceof Outcome.Exhausted; tried++) {
            outcome = search.search(
                            starts.get(tried),
                            budget.less(outcome.nodes(), startNanos),
                            solution -> found.accept(new Outcome.Solved(solution.moves(), solution.nodes(), ofTable)))
                    .after(outcome.nodes());
        }
        // What a search proves of one orientation need not hold for the others.
        return outcome.bounded(Math.max(ofTable, starts.size() == 1 ? outcome.lowerBound() : 0));
    }

    @Override
    public Search allowing(Wildcards wildcards) {
        return new NearestStart(puzzle, heuristic, endgame, search.allowing(wildcards));
    }

    @Override
    public List<Advice.Remedy> remedies() {
        return search.remedies();
    }

    private List<byte[]> nearestFirst(List<byte[]> starts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        starts.forEach(all::writeBytes);
        float[] costToGo = new float[starts.size()];
        heuristic.estimate(all.toByteArray(), 0, costToGo.length, costToGo);
        return IntStream.range(0, costToGo.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(index -> lowerBound(starts.get(index)))
                        .thenComparingDouble(index -> costToGo[index]))
                .map(starts::get)
                .toList();
    }

    /** Within the table, it is the distance. */
    private int lowerBound(byte[] start) {
        return endgame.map(table -> table.lowerBound(start)).orElse(0);
    }
}
