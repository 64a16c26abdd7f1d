package org.unscramble.opencl.puzzles;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.permutation.FoundSymmetries;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.permutation.StateMap;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.BothSides;
import org.unscramble.search.states.RedundantMoves;

/** A permutation puzzle's moves and goal on a device. Where states have inverses, the moves on the inverse follow the puzzle's own. */
public final class DeviceMoves {
    public final Memory goal;
    private final int stateBytes;
    private final Memory maps;
    private final Memory values;
    private final Memory inverses;
    private final int inversesOfAByte;

    private DeviceMoves(PermutationPuzzle puzzle, Context context) {
        Optional<FoundSymmetries> group = BothSides.groupOf(puzzle).map(FoundSymmetries.class::cast);
        List<StateMap> all = new ArrayList<>(puzzle.maps());
        group.ifPresent(found -> all.addAll(found.movesOnInverse()));
        this.stateBytes = puzzle.stateBytes();
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        // Equal rows are kept once, so that they stay in the cache.
        Map<ByteBuffer, Integer> starts = new HashMap<>();
        IntStream.Builder pairs = IntStream.builder();
        for (StateMap map : all) {
            for (int at = 0; at < stateBytes; at++) {
                byte[] row = map.valuesOf(at);
                pairs.add(map.sourceOf(at)).add(starts.computeIfAbsent(ByteBuffer.wrap(row), first -> {
                    rows.writeBytes(row);
                    return rows.size() - row.length;
                }));
            }
        }
        int[] table = group.map(FoundSymmetries::inverses).orElseGet(() -> new int[0]);
        this.goal = context.upload(puzzle.goal);
        this.maps = context.upload(pairs.build().toArray());
        this.values = context.upload(rows.toByteArray());
        this.inverses = context.upload(table);
        this.inversesOfAByte = table.length / stateBytes;
    }

    public static DeviceMoves of(PermutationPuzzle puzzle, Context context) {
        return context.uploaded(puzzle, DeviceMoves.class, () -> new DeviceMoves(puzzle, context));
    }

    public static Memory wasteful(RedundantMoves redundant, Context context) {
        return context.uploaded(redundant, Memory.class, () -> context.upload(redundant.wastefulTable()));
    }

    /** What a kernel takes as MOVES, for the first so many. */
    public List<Object> arguments(int moves) {
        return List.of(stateBytes, moves, maps, values);
    }

    /** Of so many states, from {@code first} on. */
    public Memory invert(WorkQueue queue, Memory states, int first, int count) {
        Memory inverted = queue.space.bytes("inverses", (long) count * stateBytes);
        queue.run(
                Kernel.INVERT,
                (long) count * stateBytes,
                count,
                stateBytes,
                states,
                first,
                inversesOfAByte,
                inverses,
                inverted);
        return inverted;
    }
}
