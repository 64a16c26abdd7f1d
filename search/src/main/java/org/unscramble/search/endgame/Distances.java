package org.unscramble.search.endgame;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.views.Ends;
import org.unscramble.search.states.StateHash;
import org.unscramble.search.states.StateTable;

/** The states at each distance from the goals, by a breadth-first search that ends at a depth, at a number of states, or with the last state. */
public final class Distances {
    private final Rules rules;
    private final Ends.Step backwards;
    private final StateTable states;

    /** For each complete level, the number of states up to and with it. */
    private final IntArrayList ends = new IntArrayList();

    private boolean exhausted;

    public Distances(Rules rules, Ends from, int maxDepth, int maxStates, DoubleConsumer done) {
        this.rules = rules;
        this.backwards = from.backwards();
        this.states = new StateTable(rules.stateBytes());
        from.goals().forEach(goal -> states.intern(goal, 0));
        ends.push(states.size());
        while (depth() < maxDepth && !exhausted && addLevel(maxStates)) {
            done.accept(Math.max((double) states.size() / maxStates, (double) depth() / maxDepth));
        }
    }

    public static Distances of(Puzzle puzzle, int maxDepth, int maxStates, DoubleConsumer done) {
        return new Distances(
                puzzle,
                puzzle.ends(puzzle.scrambler(true, new SplittableRandom(0)).scramble(0)),
                maxDepth,
                maxStates,
                done);
    }

    /** The greatest distance whose states are all known. */
    public int depth() {
        return ends.size() - 1;
    }

    public boolean holdEveryState() {
        return exhausted;
    }

    /** The states at each distance, from 0. */
    public int[] counts() {
        return IntStream.rangeClosed(0, depth())
                .map(depth -> ends.getInt(depth) - (depth == 0 ? 0 : ends.getInt(depth - 1)))
                .toArray();
    }

    /** The distance, or one more than {@link #depth()} for a state that is further. */
    public int boundOf(byte[] state) {
        int id = states.find(state, 0);
        int distance = 0;
        while (distance <= depth() && (id < 0 || id >= ends.getInt(distance))) {
            distance++;
        }
        return distance;
    }

    DistanceTable upTo(int depth) {
        DistanceTable table = DistanceTable.empty(ends.getInt(depth), depth);
        for (int distance = 0, id = 0; distance <= depth; distance++) {
            for (; id < ends.getInt(distance); id++) {
                table.add(StateHash.of(states.page(id), states.offset(id), rules.stateBytes()), distance);
            }
        }
        return table;
    }

    private boolean addLevel(int maxStates) {
        byte[] child = new byte[rules.stateBytes()];
        for (int id = depth() == 0 ? 0 : ends.getInt(depth() - 1); id < ends.topInt(); id++) {
            for (int move = 0; move < rules.moveCount(); move++) {
                if (backwards.apply(states.page(id), states.offset(id), move, child, 0)
                        && states.intern(child, 0) >= maxStates) {
                    return false;
                }
            }
        }
        exhausted = states.size() == ends.topInt();
        if (!exhausted) {
            ends.push(states.size());
        }
        return true;
    }
}
