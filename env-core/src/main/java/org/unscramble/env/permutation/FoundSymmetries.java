package org.unscramble.env.permutation;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.Symmetries;

/** Symmetries as tables, and the inverses of states whose pieces all differ. */
final class FoundSymmetries implements Symmetries {
    private final List<StateMap> maps;

    /** By byte and value: the byte of the inverse that this decides, and in the low byte its value. Empty without inverses. */
    private final int[][] inverses;

    FoundSymmetries(List<StateMap> maps, Packing packing, Group group) {
        this.maps = maps;
        this.inverses = IntStream.range(0, group.hasDistinctPieces() ? packing.stateBytes() : 0)
                .mapToObj(at -> inversesAt(at, packing))
                .toArray(int[][]::new);
    }

    private static int[] inversesAt(int at, Packing packing) {
        Packing.Cell cell = packing.cells.get(at);
        Orbit orbit = cell.orbit();
        return IntStream.range(0, cell.values())
                .map(value -> ((at - cell.slot() + orbit.homeOf(value)) << Byte.SIZE)
                        | orbit.valueOfInverse(cell.slot(), value, packing.solved))
                .toArray();
    }

    @Override
    public int count() {
        return maps.size();
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        maps.get(symmetry).apply(from, fromAt, to, toAt);
    }

    @Override
    public boolean invert(byte[] from, int fromAt, byte[] to, int toAt) {
        for (int at = 0; at < inverses.length; at++) {
            int inverse = inverses[at][from[fromAt + at] & 0xFF];
            to[toAt + (inverse >>> Byte.SIZE)] = (byte) inverse;
        }
        return inverses.length > 0;
    }
}
