package org.unscramble.env.views;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * One case as its user sees it: a label in each place, and the user's own goal. Nothing here is renamed, packed or masked,
 * so a replay on it also checks the code that does those things.
 *
 * @param goals any one of them will do, such as each orientation of a large cube
 * @param wildcards so many places may differ from the goal at the end
 */
public record Places(Steps steps, int[] start, List<int[]> goals, int wildcards) {
    /** In a goal, a place that does not matter. Other labels count from 0, and fit a short. */
    public static final int ANY = -1;

    /** The puzzle's moves, with the puzzle's numbers. */
    public interface Steps {
        /** Writes the labels after the move, or returns false if it is not legal. */
        boolean make(int[] from, int move, int[] to);

        /** Writes the labels from which the move leads to these. By default, each move undoes itself. */
        default boolean undo(int[] from, int move, int[] to) {
            return make(from, move, to);
        }

        /** For each place, a number that it shares with all that its label can reach. Empty if moves change labels. */
        default int[] orbits() {
            return new int[0];
        }
    }

    /** Where each move takes the label of place i to place {@code motion[i]}. */
    public static Places permuted(List<int[]> motions, int[] start, List<int[]> goals) {
        return new Places(new Permuting(motions), start, goals, 0);
    }

    public Places allowing(int differences) {
        return new Places(steps, start, goals, differences);
    }

    public boolean isGoal(int[] labels) {
        for (int[] goal : goals) {
            int differences = 0;
            for (int place = 0; place < goal.length && differences <= wildcards; place++) {
                differences += goal[place] == ANY || goal[place] == labels[place] ? 0 : 1;
            }
            if (differences <= wildcards) {
                return true;
            }
        }
        return false;
    }

    /** The numbers of these moves after which the goal is met, up to the first that is not legal. */
    public BitSet solvedAfter(int[] moves) {
        BitSet solved = new BitSet();
        int[] labels = start.clone();
        for (int made = 0; ; made++) {
            solved.set(made, isGoal(labels));
            if (made == moves.length || !steps.make(labels.clone(), moves[made], labels)) {
                return solved;
            }
        }
    }

    private record Permuting(List<int[]> motions) implements Steps {
        @Override
        public boolean make(int[] from, int move, int[] to) {
            int[] motion = motions.get(move);
            for (int place = 0; place < motion.length; place++) {
                to[motion[place]] = from[place];
            }
            return true;
        }

        @Override
        public boolean undo(int[] from, int move, int[] to) {
            int[] motion = motions.get(move);
            for (int place = 0; place < motion.length; place++) {
                to[place] = from[motion[place]];
            }
            return true;
        }

        @Override
        public int[] orbits() {
            int[] orbits = new int[motions.get(0).length];
            Arrays.fill(orbits, -1);
            Deque<Integer> open = new ArrayDeque<>();
            for (int first = 0; first < orbits.length; first++) {
                for (open.add(first); !open.isEmpty(); ) {
                    int place = open.remove();
                    if (orbits[place] < 0) {
                        orbits[place] = first;
                        motions.forEach(motion -> open.add(motion[place]));
                    }
                }
            }
            return orbits;
        }
    }
}
