package org.unscramble.search.anytime;

import static org.unscramble.search.anytime.Attempt.HEAD;
import static org.unscramble.search.anytime.Attempt.TAIL;
import static org.unscramble.search.anytime.Attempt.WHOLE;
import static org.unscramble.search.anytime.Attempt.WHOLE_DOUBLED;

import java.util.List;
import org.unscramble.env.Puzzle;
import org.unscramble.env.goals.Reframing;
import org.unscramble.search.Algorithm;
import org.unscramble.search.BothSides;
import org.unscramble.search.anytime.Attempt.Part;
import org.unscramble.search.searches.beam.BeamSearch;

/** The passes that follow the first solution. They rise in size, and then go round a cycle. */
sealed interface Plan {
    int GROWTH = 16;

    List<Attempt> cycle();

    /** The size of the pass after one of size {@code last}, while they rise. The nodes left afford one of {@code affordable}. */
    long grown(long last, long full, long affordable);

    /** Whether passes may rise again, once the cycle has begun. */
    boolean risesAgain();

    Subproblem stretch(Attempt attempt, byte[] start, int[] best, int fixedMoves);

    static Plan of(Puzzle puzzle, Algorithm algorithm, int endgameDepth, byte[] start) {
        boolean isBeam = algorithm instanceof BeamSearch.Settings;
        if (isBeam
                && endgameDepth > 0
                && puzzle instanceof Reframing reframing
                && reframing.reframe(start, start).isPresent()) {
            return new FromBothEnds(puzzle, reframing);
        }
        // Copies alternate with their inverses, where a network errs least alike. A two-sided pass has seen both.
        boolean inverseIsNew =
                isBeam && !algorithm.isTwoSided() && BothSides.groupOf(puzzle).isPresent();
        return new Forward(
                puzzle,
                inverseIsNew
                        ? List.of(WHOLE, TAIL, HEAD, HEAD, TAIL, WHOLE_DOUBLED)
                        : List.of(TAIL, HEAD, WHOLE, HEAD, TAIL, WHOLE_DOUBLED));
    }

    record Forward(Puzzle puzzle, List<Attempt> cycle) implements Plan {
        @Override
        public long grown(long last, long full, long affordable) {
            return Math.min(full, GROWTH * last);
        }

        @Override
        public boolean risesAgain() {
            return true;
        }

        /** Where the rules allow no head, a tail stands in. */
        @Override
        public Subproblem stretch(Attempt attempt, byte[] start, int[] best, int fixedMoves) {
            return switch (attempt.part()) {
                case WHOLE -> Subproblem.whole(start);
                case HEAD ->
                    Subproblem.head(puzzle, best, best.length - fixedMoves)
                            .orElseGet(() -> Subproblem.tail(puzzle, start, best, fixedMoves));
                case TAIL -> Subproblem.tail(puzzle, start, best, fixedMoves);
            };
        }
    }

    /**
     * Alternates forward and backward passes, for puzzles such as tiles in which any state can be made the goal. A network errs
     * alike on a board and its mirror, but differently from the other end.
     */
    record FromBothEnds(Puzzle puzzle, Reframing reframing) implements Plan {
        /** The nodes must last for so many passes of the largest size: one from each end, and one of a tail. */
        private static final double LARGEST_PASSES = 2.7;

        @Override
        public List<Attempt> cycle() {
            return List.of(WHOLE.backward(), TAIL.backward(), TAIL, HEAD, HEAD.backward(), WHOLE_DOUBLED);
        }

        /** The largest size that the nodes allow, or first one step below it. */
        @Override
        public long grown(long last, long full, long affordable) {
            long most = Math.min(full, (long) ((double) affordable / LARGEST_PASSES));
            return 2 * GROWTH * last < most ? most / GROWTH : most;
        }

        @Override
        public boolean risesAgain() {
            return false;
        }

        @Override
        public Subproblem stretch(Attempt attempt, byte[] start, int[] best, int fixedMoves) {
            int from = attempt.part() == Part.TAIL ? fixedMoves : 0;
            int to = best.length - (attempt.part() == Part.HEAD ? fixedMoves : 0);
            return Subproblem.between(puzzle, reframing, start, best, from, to, attempt.isBackward());
        }
    }
}
