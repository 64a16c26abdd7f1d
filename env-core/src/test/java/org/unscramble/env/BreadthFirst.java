package org.unscramble.env;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** True distances, by the plainest possible search. */
public final class BreadthFirst {
    private BreadthFirst() {}

    /** From the goal. */
    public static Map<ByteBuffer, Integer> distances(Puzzle puzzle, int maxDepth) {
        return from(puzzle, ((ReversiblePuzzle) puzzle).goal(), maxDepth);
    }

    /** The moves that a state needs, if they are at most {@code maxDepth}. */
    @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole state.
    public static OptionalInt toGoal(Rules rules, byte[] start, int maxDepth) {
        return from(rules, start, maxDepth).entrySet().stream()
                .filter(entry -> rules.isGoal(entry.getKey().array(), 0))
                .mapToInt(Map.Entry::getValue)
                .min();
    }

    public static Map<ByteBuffer, Integer> from(Rules rules, byte[] start, int maxDepth) {
        Map<ByteBuffer, Integer> distances = new LinkedHashMap<>(Map.of(ByteBuffer.wrap(start), 0));
        List<byte[]> layer = List.of(start);
        for (int depth = 1; depth <= maxDepth && !layer.isEmpty(); depth++) {
            List<byte[]> next = new ArrayList<>();
            for (byte[] state : layer) {
                for (int move = 0; move < rules.moveCount(); move++) {
                    byte[] child = new byte[state.length];
                    if (rules.apply(state, 0, move, child, 0)
                            && distances.putIfAbsent(ByteBuffer.wrap(child), depth) == null) {
                        next.add(child);
                    }
                }
            }
            layer = next;
        }
        return distances;
    }
}
