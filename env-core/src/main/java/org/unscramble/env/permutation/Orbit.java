package org.unscramble.env.permutation;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;

/**
 * The slots that one kind of piece can reach, and all that such a slot can show. A <em>value</em> is one piece in one
 * orientation: the labels at the slot's positions, in their order.
 */
public final class Orbit {
    /** Positions that move together in more ways than this are not worth treating as a piece. */
    private static final int MOST_VALUES = 128;

    /** The positions of each slot. */
    public final List<int[]> slots;

    /** In the order in which they were found: first those of the solved puzzle, slot by slot. */
    public final List<List<String>> values = new ArrayList<>();

    /** The ways in which moves can rearrange a slot's labels, the identity first. */
    public final List<int[]> twists;

    private final Map<List<String>, Integer> numbers = new HashMap<>();

    /** For each value, the slot and the twist that make it of the solved puzzle. */
    private final List<int[]> origins = new ArrayList<>();

    private Orbit(List<int[]> slots, List<int[]> twists, List<String> solved) {
        this.slots = slots;
        this.twists = twists;
        for (int twist = 0; twist < twists.size(); twist++) {
            for (int slot = 0; slot < slots.size(); slot++) {
                List<String> value = Definition.moved(labelsAt(slot, solved), twists.get(twist));
                if (numbers.putIfAbsent(value, values.size()) == null) {
                    values.add(value);
                    origins.add(new int[] {slot, twist});
                }
            }
        }
    }

    /** In the order of their first positions. */
    static List<Orbit> allOf(List<String> solved, List<int[]> motions) {
        int[] pieces = Blocks.of(solved.size(), motions);
        BitSet taken = new BitSet();
        List<Orbit> orbits = new ArrayList<>();
        for (int first = 0; first < solved.size(); first = taken.nextClearBit(first)) {
            int piece = pieces[first];
            int[] together = IntStream.range(first, pieces.length)
                    .filter(position -> pieces[position] == piece && !taken.get(position))
                    .toArray();
            Orbit orbit = around(together, solved, motions)
                    .filter(found -> found.values.size() <= MOST_VALUES)
                    .or(() -> around(new int[] {together[0]}, solved, motions))
                    .orElseThrow();
            orbit.slots.forEach(slot -> IntStream.of(slot).forEach(taken::set));
            orbits.add(orbit);
        }
        return orbits;
    }

    /** A slot's positions are in the order in which a piece first arrives there, so all slots share their values. */
    private static Optional<Orbit> around(int[] first, List<String> solved, List<int[]> motions) {
        List<int[]> slots = new ArrayList<>(List.of(first));
        int[] sideOf = new int[solved.size()];
        Arrays.fill(sideOf, -1);
        IntStream.range(0, first.length).forEach(side -> sideOf[first[side]] = side);
        Set<IntBuffer> generators = new LinkedHashSet<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int[] motion : motions) {
                int[] reached = Permutations.compose(slots.get(slot), motion);
                if (sideOf[reached[0]] < 0) {
                    slots.add(reached);
                    IntStream.range(0, reached.length).forEach(side -> sideOf[reached[side]] = side);
                }
                generators.add(IntBuffer.wrap(Permutations.compose(reached, sideOf)));
            }
        }
        List<int[]> twists = new ArrayList<>(List.of(Permutations.identity(first.length)));
        for (int known = 0; known < twists.size(); known++) {
            for (IntBuffer generator : generators) {
                int[] twist = Permutations.compose(twists.get(known), generator.array());
                if (twists.stream().noneMatch(other -> Arrays.equals(other, twist))) {
                    twists.add(twist);
                }
                if (twists.size() > MOST_VALUES) {
                    return Optional.empty();
                }
            }
        }
        slots.sort(Comparator.comparingInt(slot -> IntStream.of(slot).min().orElseThrow()));
        return Optional.of(new Orbit(slots, twists, solved));
    }

    public List<String> labelsAt(int slot, List<String> labels) {
        int[] positions = slots.get(slot);
        String[] shown = new String[positions.length];
        for (int side = 0; side < shown.length; side++) {
            shown[side] = labels.get(positions[side]);
        }
        return List.of(shown);
    }

    public void put(int slot, List<String> value, List<String> labels) {
        for (int side = 0; side < value.size(); side++) {
            labels.set(slots.get(slot)[side], value.get(side));
        }
    }

    /** A slot's labels in each way that moves can rearrange them. */
    public Stream<List<String>> twisted(List<String> value) {
        return twists.stream().map(twist -> Definition.moved(value, twist));
    }

    /** Whether the motion is an odd permutation of the slots. */
    boolean isOddOnSlots(int[] motion) {
        int[] slotOf = new int[motion.length];
        IntStream.range(0, slots.size())
                .forEach(slot -> IntStream.of(slots.get(slot)).forEach(position -> slotOf[position] = slot));
        return Permutations.isOdd(
                slots.stream().mapToInt(slot -> slotOf[motion[slot[0]]]).toArray());
    }

    /** -1 for labels that no slot can show. */
    public int numberOf(List<String> value) {
        return numbers.getOrDefault(value, -1);
    }

    /** Whether a value tells which piece it is, and how that is twisted. */
    boolean hasDistinctPieces() {
        return values.size() == slots.size() * twists.size();
    }

    /** The first slot of the solved puzzle whose piece can show this value. */
    int homeOf(int value) {
        return origins.get(value)[0];
    }

    /** The same for all values of one piece, and of pieces that are alike. */
    int kindOf(int value) {
        return twisted(values.get(value)).mapToInt(this::numberOf).min().orElseThrow();
    }

    /** Where pieces are distinct: what the inverse state has at the home of the piece that shows this value in this slot. */
    int valueOfInverse(int slot, int value, List<String> solved) {
        List<String> ofSlot = labelsAt(slot, solved);
        return numberOf(IntStream.of(twists.get(origins.get(value)[1]))
                .mapToObj(ofSlot::get)
                .toList());
    }

    /** Where pieces are distinct: writes to where the labels of the piece with this value have moved, if it is in this slot. */
    void writeMotion(int slot, int value, int[] motion) {
        int[] home = slots.get(homeOf(value));
        int[] twist = twists.get(origins.get(value)[1]);
        for (int side = 0; side < home.length; side++) {
            motion[home[side]] = slots.get(slot)[twist[side]];
        }
    }
}
