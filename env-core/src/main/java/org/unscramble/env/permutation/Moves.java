package org.unscramble.env.permutation;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;

/** The moves as motions: which undo each other, and which runs of them are as good as fewer. */
final class Moves {
    final List<String> names;
    final List<int[]> motions;
    final int[] inverses;
    private final Map<IntBuffer, Integer> numbers = new HashMap<>();
    private final int[] identity;

    Moves(Definition definition) {
        this.names = List.copyOf(definition.moves().keySet());
        this.motions = definition.motions();
        this.identity = Permutations.identity(definition.solved().size());
        IntStream.range(0, motions.size())
                .forEach(move -> numbers.putIfAbsent(IntBuffer.wrap(motions.get(move)), move));
        this.inverses = motions.stream()
                .mapToInt(motion -> numberOf(Permutations.invert(motion)))
                .toArray();
    }

    boolean areReversible() {
        return IntStream.of(inverses).noneMatch(inverse -> inverse == Rules.NO_MOVE);
    }

    /** Merges each move with the one or two like it that came before, across moves that commute with it. */
    int[] simplify(int[] moves) {
        List<Integer> kept = new ArrayList<>();
        IntStream.of(moves).forEach(move -> append(kept, move));
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Takes these steps back. One that is no move is taken for a rotation of the whole puzzle, after which moves have other names. */
    int[] undoing(List<int[]> steps) {
        IntStream.Builder moves = IntStream.builder();
        int[] sinceThen = identity;
        for (int step = steps.size() - 1; step >= 0; step--) {
            int[] back = Permutations.invert(steps.get(step));
            int move = numberOf(
                    Permutations.compose(Permutations.compose(Permutations.invert(sinceThen), back), sinceThen));
            if (move == Rules.NO_MOVE) {
                sinceThen = Permutations.compose(steps.get(step), sinceThen);
            } else {
                moves.add(move);
            }
        }
        return moves.build().toArray();
    }

    private void append(List<Integer> kept, int move) {
        int[] motion = motions.get(move);
        int twin = -1;
        for (int at = kept.size() - 1; at >= 0; at--) {
            int[] earlier = motions.get(kept.get(at));
            int[] product = Permutations.compose(earlier, motion);
            boolean isThird = twin >= 0 && kept.get(at) == move;
            int[] merged = isThird ? Permutations.compose(product, motion) : product;
            if (Arrays.equals(merged, identity) || numberOf(merged) != Rules.NO_MOVE) {
                if (isThird) {
                    kept.remove(twin);
                }
                kept.remove(at);
                if (!Arrays.equals(merged, identity)) {
                    kept.add(at, numberOf(merged));
                }
                return;
            }
            if (!Arrays.equals(product, Permutations.compose(motion, earlier))) {
                break;
            }
            twin = kept.get(at) == move ? at : twin;
        }
        kept.add(move);
    }

    private int numberOf(int[] motion) {
        return numbers.getOrDefault(IntBuffer.wrap(motion), Rules.NO_MOVE);
    }
}
