package org.unscramble.env.permutation;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;

/** The moves as motions: their names, and which undo each other. */
public final class Moves {
    public final List<String> names;
    public final List<int[]> motions;
    final int[] inverses;

    /** For each move, the first with the same motion. */
    final int[] firsts;

    private final Motions known;
    private final int[] identity;

    Moves(Definition definition) {
        this.names = List.copyOf(definition.moves().keySet());
        this.motions = definition.motions();
        this.identity = Permutations.identity(definition.solved().size());
        this.known = new Motions(motions);
        this.firsts = motions.stream().mapToInt(known::numberOf).toArray();
        this.inverses = motions.stream()
                .mapToInt(motion -> known.numberOf(Permutations.invert(motion)))
                .toArray();
    }

    boolean areReversible() {
        return IntStream.of(inverses).noneMatch(inverse -> inverse == Rules.NO_MOVE);
    }

    /** Whether this motion of the whole puzzle takes every move to a move. */
    boolean areKeptBy(int[] whole) {
        int[] back = Permutations.invert(whole);
        return motions.stream()
                .allMatch(motion -> known.numberOf(Permutations.compose(Permutations.compose(back, motion), whole))
                        != Rules.NO_MOVE);
    }

    int[] simplify(int[] moves) {
        return known.simplify(moves);
    }

    /** Takes these steps back. One that is no move is taken for a rotation of the whole puzzle, after which moves have other names. */
    public int[] undoing(List<int[]> steps) {
        IntStream.Builder moves = IntStream.builder();
        int[] sinceThen = identity;
        for (int step = steps.size() - 1; step >= 0; step--) {
            int[] back = Permutations.invert(steps.get(step));
            int move = known.numberOf(
                    Permutations.compose(Permutations.compose(Permutations.invert(sinceThen), back), sinceThen));
            if (move == Rules.NO_MOVE) {
                sinceThen = Permutations.compose(steps.get(step), sinceThen);
            } else {
                moves.add(move);
            }
        }
        return moves.build().toArray();
    }
}
