package org.unscramble.env;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** A puzzle's moves as permutations of equal length, and which runs of them are as good as fewer. */
@ApiStatus.Internal
public final class Motions {
    private final List<int[]> motions;
    private final Map<IntBuffer, Integer> numbers = new HashMap<>();

    public Motions(List<int[]> motions) {
        this.motions = motions;
        IntStream.range(0, motions.size())
                .forEach(move -> numbers.putIfAbsent(IntBuffer.wrap(motions.get(move)), move));
    }

    /** The first move with this motion, or {@link Rules#NO_MOVE}. */
    public int numberOf(int[] motion) {
        return numbers.getOrDefault(IntBuffer.wrap(motion), Rules.NO_MOVE);
    }

    /** Merges each move with the one or two like it that came before, across moves that commute with it. */
    public int[] simplify(int[] moves) {
        List<Integer> kept = new ArrayList<>();
        IntStream.of(moves).forEach(move -> append(kept, move));
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private void append(List<Integer> kept, int move) {
        int[] motion = motions.get(move);
        int[] identity = Permutations.identity(motion.length);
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
}
