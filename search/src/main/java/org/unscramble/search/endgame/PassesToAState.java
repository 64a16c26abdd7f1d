package org.unscramble.search.endgame;

import org.unscramble.env.goals.Reframing;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;

/**
 * Makes the passes that end at a cutoff's target. The estimates lead to the goal, which is near it, and a small table around
 * the target finds the rest.
 *
 * @param usualDepth of the goal's table, up to which a cutoff counts its moves
 */
public record PassesToAState(Reframing puzzle, int usualDepth, Heuristic toGoal) {
    /** Every pass builds its own table, which at this depth holds a few thousand boards. */
    private static final int MOST_DEPTH = 9;

    public Search pass(Algorithm algorithm, Cutoff cutoff) {
        Endgame table = Endgame.of(
                        puzzle.withGoal(cutoff.target()),
                        Math.min(usualDepth, MOST_DEPTH),
                        (name, builder) -> builder.build(done -> {}))
                .orElseThrow();
        return table.toGoal(
                algorithm.create(table, table.toTableInOrder(toGoal), cutoff.longerBy(usualDepth - table.depth())));
    }
}
