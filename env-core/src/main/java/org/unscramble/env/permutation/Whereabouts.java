package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A state tells which piece each slot has. This tells where each piece is: a byte for its slot and its twist, which is its <em>place</em>.
 * Pieces that are alike take their bytes in the order of their slots.
 */
public final class Whereabouts {
    /** The values of a byte. */
    static final int VALUES = 256;

    /** For each byte of a state, {@link #VALUES} entries: the first piece of the value's kind times {@link #VALUES}, plus its place. */
    private final int[] table;

    private final int cells;

    /** A byte of a state, and its value. */
    record Place(int cell, int value) {}

    /** The pieces from {@code first} on that are alike, and where such a piece can be. */
    record Kind(int first, int pieces, List<Place> places) {}

    private Whereabouts(int[] table) {
        this.table = table;
        this.cells = table.length / VALUES;
    }

    /** In the order in which the goal first has them. */
    static List<Kind> kindsOf(Packing packing) {
        Map<List<Object>, List<Place>> places = new LinkedHashMap<>();
        byte[] goal = packing.pack(packing.solved);
        List<List<Object>> ofGoal = IntStream.range(0, goal.length)
                .mapToObj(cell -> kindAt(packing, cell, goal[cell] & 0xFF))
                .toList();
        ofGoal.forEach(kind -> places.put(kind, new ArrayList<>()));
        for (int cell = 0; cell < goal.length; cell++) {
            for (int value = 0; value < packing.cells.get(cell).values(); value++) {
                Objects.requireNonNull(places.get(kindAt(packing, cell, value))).add(new Place(cell, value));
            }
        }
        List<Kind> kinds = new ArrayList<>();
        places.forEach((kind, own) -> kinds.add(
                new Kind(kinds.stream().mapToInt(Kind::pieces).sum(), Collections.frequency(ofGoal, kind), own)));
        return kinds;
    }

    private static List<Object> kindAt(Packing packing, int cell, int value) {
        Orbit orbit = packing.cells.get(cell).orbit();
        return List.of(orbit, orbit.kindOf(value));
    }

    /** No kind may have more than {@link #VALUES} places. */
    static Whereabouts of(List<Kind> kinds, int cells) {
        int[] table = new int[cells * VALUES];
        for (Kind kind : kinds) {
            for (int number = 0; number < kind.places.size(); number++) {
                Place place = kind.places.get(number);
                table[place.cell * VALUES + place.value] = kind.first * VALUES + number;
            }
        }
        return new Whereabouts(table);
    }

    /** For the states of another packing: those of their images, but for the order of like pieces. */
    Whereabouts after(StateMap map) {
        int[] before = new int[table.length];
        for (int cell = 0; cell < cells; cell++) {
            for (int value = 0; value < map.values[cell].length; value++) {
                before[map.sources[cell] * VALUES + value] = table[cell * VALUES + (map.values[cell][value] & 0xFF)];
            }
        }
        return new Whereabouts(before);
    }

    public int[] table() {
        return table.clone();
    }

    /** The bytes of a state and of its whereabouts. */
    int bytesOfBoth() {
        return 2 * cells;
    }

    /** So many states that lie {@code stride} apart, each followed by its whereabouts. */
    byte[] behind(byte[] states, int at, int stride, int count) {
        byte[] both = new byte[count * bytesOfBoth()];
        int[] found = new int[cells];
        for (int state = 0, from = at, to = 0; state < count; state++, from += stride, to += bytesOfBoth()) {
            System.arraycopy(states, from, both, to, cells);
            Arrays.fill(found, 0);
            for (int cell = 0; cell < cells; cell++) {
                int entry = table[cell * VALUES + (states[from + cell] & 0xFF)];
                int first = entry >>> Byte.SIZE;
                both[to + cells + first + found[first]++] = (byte) entry;
            }
        }
        return both;
    }
}
