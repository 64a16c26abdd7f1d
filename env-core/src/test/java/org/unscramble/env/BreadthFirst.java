package org.unscramble.env;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** True distances, by the plainest possible search. */
final class BreadthFirst {
    private BreadthFirst() {}

    static Map<ByteBuffer, Integer> distances(Puzzle puzzle, int maxDepth) {
        Map<ByteBuffer, Integer> distances = new LinkedHashMap<>(Map.of(ByteBuffer.wrap(puzzle.goal()), 0));
        List<byte[]> layer = List.of(puzzle.goal());
        for (int depth = 1; depth <= maxDepth && !layer.isEmpty(); depth++) {
            List<byte[]> next = new ArrayList<>();
            for (byte[] state : layer) {
                for (int move = 0; move < puzzle.moveCount(); move++) {
                    byte[] child = new byte[state.length];
                    if (puzzle.apply(state, 0, move, child, 0)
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
