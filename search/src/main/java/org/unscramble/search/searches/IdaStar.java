package org.unscramble.search.searches;

import static org.unscramble.env.Rules.NO_MOVE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.unscramble.env.Rules;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;
import org.unscramble.search.states.RedundantMoves;

/** Korf's iterative-deepening A* (1985). With a heuristic that never overestimates, its solution is a shortest one. */
public record IdaStar(Rules puzzle, Heuristic heuristic) implements Search {
    /** Well within the thread's stack. */
    private static final int MAX_DEPTH = 2000;

    public record Settings() implements Algorithm {
        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new IdaStar(rules, heuristic);
        }

        @Override
        public String describe() {
            return "idastar";
        }
    }

    /** The children of one node on the path. */
    private record Children(byte[] states, int[] moves, float[] costToGo) {}

    @Override
    public Outcome search(byte[] start, Budget budget) {
        int[] tried = {0};
        Outcome outcome = Spending.within(budget, spending -> new Run(spending, start).deepen(start, tried));
        return heuristic.isALowerBound() ? outcome.bounded(tried[0]) : outcome;
    }

    private final class Run {
        private final Spending spending;
        private final IntArrayList path = new IntArrayList();
        private final List<Children> byDepth = new ArrayList<>();

        private final RedundantMoves redundant;

        private float bound;
        private float leastBeyond;

        Run(Spending spending, byte[] start) {
            this.spending = spending;
            this.redundant = RedundantMoves.of(puzzle, start);
        }

        /** Keeps the bound of the current pass in {@code tried}. */
        Outcome deepen(byte[] start, int[] tried) {
            float[] estimate = new float[1];
            heuristic.estimate(start, 0, 1, estimate);
            for (leastBeyond = estimate[0]; leastBeyond < Float.POSITIVE_INFINITY; ) {
                // Lengths are whole, and a network's estimates would otherwise make a pass for each node.
                bound = (float) Math.ceil(leastBeyond);
                tried[0] = (int) bound;
                leastBeyond = Float.POSITIVE_INFINITY;
                if (findsGoal(start, 0, NO_MOVE, NO_MOVE)) {
                    return new Outcome.Solved(path.toIntArray(), spending.nodes());
                }
            }
            return new Outcome.Exhausted(spending.nodes());
        }

        private boolean findsGoal(byte[] states, int at, int beforeLast, int last) {
            if (puzzle.isGoal(states, at)) {
                return true;
            }
            int size = puzzle.stateBytes();
            Children children = childrenAt(path.size());
            int count = 0;
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (!redundant.isRepeated(redundant.run(beforeLast, last), move)
                        && puzzle.apply(states, at, move, children.states(), count * size)) {
                    spending.countNode();
                    children.moves()[count++] = move;
                }
            }
            heuristic.estimate(children.states(), 0, count, children.costToGo());
            for (int i = 0; i < count; i++) {
                float f = (float) (path.size() + 1) + children.costToGo()[i];
                if (f > bound) {
                    leastBeyond = Math.min(leastBeyond, f);
                    continue;
                }
                path.push(children.moves()[i]);
                if (findsGoal(children.states(), i * size, last, children.moves()[i])) {
                    return true;
                }
                path.popInt();
            }
            return false;
        }

        private Children childrenAt(int depth) {
            if (depth == MAX_DEPTH) {
                throw new Spending.Overspent(Limit.MEMORY);
            }
            if (depth == byDepth.size()) {
                int moves = puzzle.moveCount();
                byDepth.add(new Children(new byte[moves * puzzle.stateBytes()], new int[moves], new float[moves]));
            }
            return byDepth.get(depth);
        }
    }
}
