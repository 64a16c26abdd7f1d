package org.unscramble.env.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;
import org.unscramble.env.Symmetries;

/** Symmetries as tables, and the inverses of states whose pieces all differ. */
public final class FoundSymmetries implements Symmetries {
    final List<StateMap> maps;

    /** By byte and value: the byte of the inverse that this decides, and in the low byte its value. Empty without inverses. */
    private final int[] inverses;

    /** By move, byte and value. A move on the inverse leaves every piece in its slot, and only renames it. */
    private final byte[][] renamings;

    private final int mostValues;
    private final int invertedBytes;

    FoundSymmetries(List<StateMap> maps, List<StateMap> moves, Packing packing, Group group) {
        this.maps = maps;
        this.mostValues =
                packing.cells.stream().mapToInt(Packing.Cell::values).max().orElse(0);
        this.invertedBytes = group.hasDistinctPieces() ? packing.stateBytes() : 0;
        this.inverses = IntStream.range(0, invertedBytes)
                .flatMap(at -> IntStream.of(Arrays.copyOf(inversesAt(at, packing), mostValues)))
                .toArray();
        this.renamings = moves.stream().map(move -> renaming(move, packing)).toArray(byte[][]::new);
    }

    private byte[] renaming(StateMap move, Packing packing) {
        byte[] renamed = new byte[inverses.length];
        int[] targets = invertedBytes == 0 ? move.sources : Permutations.invert(move.sources);
        for (int at = 0; at < invertedBytes; at++) {
            for (int value = 0; value < packing.cells.get(at).values(); value++) {
                int inverse = inverses[at * mostValues + value];
                int target = targets[inverse >>> Byte.SIZE];
                renamed[at * mostValues + value] =
                        (byte) inverses[target * mostValues + (move.values[target][inverse & 0xFF] & 0xFF)];
            }
        }
        return renamed;
    }

    @Override
    public boolean applyToInverse(Rules rules, byte[] from, int fromAt, int move, byte[] to, int toAt) {
        byte[] renamed = renamings[move];
        for (int at = 0; at < invertedBytes; at++) {
            to[toAt + at] = renamed[at * mostValues + (from[fromAt + at] & 0xFF)];
        }
        return invertedBytes > 0;
    }

    /** What {@link #applyToInverse} does, for each move. */
    public List<StateMap> movesOnInverse() {
        return Stream.of(renamings)
                .map(renamed -> new StateMap(
                        Permutations.identity(invertedBytes),
                        IntStream.range(0, invertedBytes)
                                .mapToObj(at -> Arrays.copyOfRange(renamed, at * mostValues, (at + 1) * mostValues))
                                .toArray(byte[][]::new)))
                .toList();
    }

    /** What {@link #invert} looks up. Each byte has equally many entries. */
    public int[] inverses() {
        return inverses.clone();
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
        for (int at = 0; at < invertedBytes; at++) {
            int inverse = inverses[at * mostValues + (from[fromAt + at] & 0xFF)];
            to[toAt + (inverse >>> Byte.SIZE)] = (byte) inverse;
        }
        return invertedBytes > 0;
    }
}
