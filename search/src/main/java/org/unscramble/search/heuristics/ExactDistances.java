package org.unscramble.search.heuristics;

import it.unimi.dsi.fastutil.shorts.ShortArrayList;
import java.util.Optional;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.Heuristic;
import org.unscramble.search.StateTable;

/** Every state of a small puzzle with its distance, by breadth-first search from the goal. Threads may share it. */
public final class ExactDistances implements Heuristic {
    private final int stateBytes;
    private final StateTable states;
    private final ShortArrayList distances = ShortArrayList.of((short) 0);

    private ExactDistances(int stateBytes) {
        this.stateBytes = stateBytes;
        this.states = new StateTable(stateBytes);
    }

    /** Empty if the puzzle has more states than that. */
    public static Optional<Heuristic> of(ReversiblePuzzle puzzle, int maxStates) {
        ExactDistances exact = new ExactDistances(puzzle.stateBytes());
        StateTable states = exact.states;
        byte[] child = puzzle.goal();
        states.intern(child, 0);
        for (int node = 0; node < states.size(); node++) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (puzzle.apply(states.page(node), states.offset(node), move, child, 0)
                        && states.intern(child, 0) == exact.distances.size()) {
                    exact.distances.add((short) (exact.distances.getShort(node) + 1));
                }
            }
            if (states.size() > maxStates) {
                return Optional.empty();
            }
        }
        return Optional.of(exact);
    }

    /** Only for states that can be solved, which the table holds already. */
    @Override
    public void estimate(byte[] batch, int from, int to, float[] costToGo) {
        for (int i = from; i < to; i++) {
            costToGo[i] = distances.getShort(states.intern(batch, i * stateBytes));
        }
    }
}
