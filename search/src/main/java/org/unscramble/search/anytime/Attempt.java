package org.unscramble.search.anytime;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.Puzzle;

/** What one pass tries to shorten, from which end, and how large it is beside the largest so far. */
enum Attempt {
    WHOLE_DOUBLED,
    WHOLE,
    WHOLE_BACKWARD,
    /** From the start to a state of the known solution. */
    HEAD,
    HEAD_BACKWARD,
    /** From a state of the known solution to the goal. */
    TAIL,
    TAIL_BACKWARD;

    /** Once passes have risen to their full size, or as far as the nodes allow, they go round a cycle. */
    static final List<Attempt> CYCLE = List.of(TAIL, HEAD, WHOLE, HEAD, TAIL, WHOLE_DOUBLED);

    /** Where any way can be reframed. A network errs alike on a board and its mirror, but differently from the other end. */
    static final List<Attempt> CYCLE_OF_BOTH_ENDS =
            List.of(WHOLE_BACKWARD, TAIL_BACKWARD, TAIL, HEAD, HEAD_BACKWARD, WHOLE_DOUBLED);

    /** Its multiples spread the cuts evenly along a solution. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** A head or a tail is at least a third of the solution. Where the rules allow no head, a tail stands in. */
    Subproblem within(Puzzle puzzle, byte[] start, int[] best, int number) {
        int fixed = fixedMoves(best, number);
        return switch (this) {
            case HEAD ->
                Subproblem.head(puzzle, best, best.length - fixed)
                        .orElseGet(() -> Subproblem.tail(puzzle, start, best, fixed));
            case TAIL -> Subproblem.tail(puzzle, start, best, fixed);
            default -> Subproblem.whole(start);
        };
    }

    Optional<Subproblem> reframed(Puzzle puzzle, byte[] start, int[] best, int number) {
        int fixed = fixedMoves(best, number);
        int from = this == TAIL || this == TAIL_BACKWARD ? fixed : 0;
        int to = best.length - (this == HEAD || this == HEAD_BACKWARD ? fixed : 0);
        boolean backward = this == WHOLE_BACKWARD || this == HEAD_BACKWARD || this == TAIL_BACKWARD;
        return Subproblem.between(puzzle, start, best, from, to, backward);
    }

    private static int fixedMoves(int[] best, int number) {
        return (int) (best.length * (number * GOLDEN_RATIO % 1) * 2 / 3);
    }
}
