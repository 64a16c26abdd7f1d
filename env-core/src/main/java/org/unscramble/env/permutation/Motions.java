package org.unscramble.env.permutation;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;

/** A puzzle's moves as permutations of equal length, and which runs of them are as good as fewer. */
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

    /** Merges each move with earlier ones, across moves that commute with it, for as long as that gives fewer. */
    public int[] simplify(int[] moves) {
        List<Integer> kept = new ArrayList<>();
        IntStream.of(moves).forEach(move -> append(kept, move));
        int[] fewer = kept.stream().mapToInt(Integer::intValue).toArray();
        return fewer.length < moves.length ? simplify(fewer) : fewer;
    }

    private void append(List<Integer> kept, int move) {
        int[] motion = motions.get(move);
        List<Integer> twins = new ArrayList<>();
        int[] power = motion;
        for (int at = kept.size() - 1; at >= 0; at--) {
            int[] earlier = motions.get(kept.get(at));
            int[] product = Permutations.compose(earlier, motion);
            boolean isTwin = kept.get(at) == move;
            if (isTwin) {
                twins.add(at);
                power = Permutations.compose(power, motion);
            }
            List<Integer> merged = isTwin ? twins : List.of(at);
            Optional<List<Integer>> fewer = fewerFor(isTwin ? power : product, move, merged.size());
            if (fewer.isPresent()) {
                merged.forEach(index -> kept.remove((int) index));
                kept.addAll(at, fewer.get());
                return;
            }
            if (!Arrays.equals(product, Permutations.compose(motion, earlier))) {
                break;
            }
        }
        kept.add(move);
    }

    /** At most so many moves that make this motion: none, any one, or a run of the inverse of {@code move}. */
    private Optional<List<Integer>> fewerFor(int[] motion, int move, int most) {
        if (Arrays.equals(motion, Permutations.identity(motion.length))) {
            return Optional.of(List.of());
        } else if (numberOf(motion) != Rules.NO_MOVE) {
            return Optional.of(List.of(numberOf(motion)));
        }
        int[] back = Permutations.invert(motions.get(move));
        int[] run = back;
        for (int count = 2; count <= most && numberOf(back) != Rules.NO_MOVE; count++) {
            run = Permutations.compose(run, back);
            if (Arrays.equals(run, motion)) {
                return Optional.of(Collections.nCopies(count, numberOf(back)));
            }
        }
        return Optional.empty();
    }
}
