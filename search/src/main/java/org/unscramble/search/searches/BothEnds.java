package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.views.Ends;
import org.unscramble.search.Advice;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;
import org.unscramble.search.states.StateTable;

/**
 * Breadth-first search from the start and from the goal, a level at a time, on the side whose last level is smaller. It
 * needs no heuristic, and its solution is a shortest one.
 */
public record BothEnds(Rules puzzle, Function<byte[], Ends> ends) implements Search {
    public BothEnds(Puzzle puzzle) {
        this(puzzle, puzzle::ends);
    }

    public record Settings() implements Algorithm {
        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new BothEnds((Puzzle) rules);
        }

        @Override
        public boolean needsHeuristic() {
            return false;
        }

        @Override
        public String describe() {
            return "a search from both ends";
        }
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        int[] finished = {0};
        Outcome outcome = Spending.within(budget, spending -> new Run(ends.apply(start), spending).outcome(finished));
        return outcome instanceof Outcome.GaveUp ? outcome.bounded(finished[0] + 1) : outcome;
    }

    @Override
    public List<Advice.Remedy> remedies() {
        return List.of(Advice.Remedy.A_MODEL);
    }

    private final class Run {
        private static final int ROOT = -1;
        private static final int STATES_BETWEEN_CHECKS = 1 << 12;

        private final Ends ends;
        private final Spending spending;
        private final StateTable states = new StateTable(puzzle.stateBytes());

        /** By state: the one from which it was reached, by which move, and whether from the goal's side. */
        private final IntArrayList parents = new IntArrayList();

        private final ByteArrayList moves = new ByteArrayList();
        private final BitSet fromTheGoal = new BitSet();

        /** The last level from the start, and the last from the goal. */
        private final IntArrayList[] levels = {new IntArrayList(), new IntArrayList()};

        Run(Ends ends, Spending spending) {
            this.ends = ends;
            this.spending = spending;
        }

        /** Counts the levels of both sides in {@code finished}. */
        Outcome outcome(int[] finished) {
            if (ends.starts().stream().anyMatch(start -> puzzle.isGoal(start, 0))) {
                return new Outcome.Solved(new int[0], 0);
            }
            ends.starts().forEach(start -> add(start, ROOT, 0, false));
            ends.goals().forEach(goal -> add(goal, ROOT, 0, true));
            byte[] child = new byte[puzzle.stateBytes()];
            Ends.Step forwards = puzzle::apply;
            for (; ; finished[0]++) {
                boolean back = !ends.goals().isEmpty() && levels[1].size() < levels[0].size();
                IntArrayList level = levels[back ? 1 : 0];
                if (level.isEmpty()) {
                    return new Outcome.Exhausted(spending.nodes());
                }
                levels[back ? 1 : 0] = new IntArrayList();
                for (int index = 0; index < level.size(); index++) {
                    int parent = level.getInt(index);
                    for (int move = 0; move < puzzle.moveCount(); move++) {
                        if ((back ? ends.backwards() : forwards)
                                .apply(states.page(parent), states.offset(parent), move, child, 0)) {
                            spending.countNode();
                            int id = add(child, parent, move, back);
                            if (fromTheGoal.get(id) != back) {
                                return solved(back ? id : parent, move, back ? parent : id);
                            } else if (ends.goals().isEmpty() && puzzle.isGoal(child, 0)) {
                                return solved(parent, move, ROOT);
                            }
                        }
                    }
                }
            }
        }

        private int add(byte[] state, int parent, int move, boolean back) {
            int id = states.intern(state, 0);
            if (id == parents.size()) {
                parents.add(parent);
                moves.add((byte) move);
                fromTheGoal.set(id, back);
                levels[back ? 1 : 0].add(id);
                if (id % STATES_BETWEEN_CHECKS == 0) {
                    // The lists take up to two and a half times their size while they grow.
                    long count = (long) id + STATES_BETWEEN_CHECKS;
                    spending.checkRoom(states.peakBytes(count) + count * 5 * Integer.BYTES, 2 * count);
                }
            }
            return id;
        }

        private Outcome solved(int near, int move, int far) {
            IntArrayList path = movesToTheRoot(near);
            Collections.reverse(path);
            path.add(move);
            path.addAll(movesToTheRoot(far));
            return Outcome.Solved.shortest(path.toIntArray(), spending.nodes());
        }

        private IntArrayList movesToTheRoot(int from) {
            IntArrayList path = new IntArrayList();
            for (int id = from; id != ROOT && parents.getInt(id) != ROOT; id = parents.getInt(id)) {
                path.add(moves.getByte(id) & 0xFF);
            }
            return path;
        }
    }
}
