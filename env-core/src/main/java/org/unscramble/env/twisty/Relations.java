package org.unscramble.env.twisty;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.Motions;
import org.unscramble.env.permutation.Packing;

/**
 * Features for how neighbouring pieces of a cube stand to one another. A piece's rotation is that of the whole cube which
 * would bring it to its slot from home. Two pieces that touch along an edge have an input for the rotation that leads from
 * the one's to the other's. A turn moves a third or half of the pieces, but parts few of those pairs, so they tell of a
 * scramble for longer.
 */
final class Relations {
    static final String NAME = "relations";

    private static final int ROTATIONS = 24;

    private final CubeShape shape;
    private final Packing packing;
    private final FeatureTables.Builder tables;

    /** For each slot and value, the rotations of the solved cube that show it there, as bits. A centre piece has four. */
    private final List<FeatureTables.Reading> rotations;

    /** By two rotations, the one that leads from the first to the second. */
    private final int[][] between = new int[ROTATIONS][ROTATIONS];

    private int inputs;

    Relations(CubeShape shape, Packing packing) {
        this.shape = shape;
        this.packing = packing;
        this.tables = new FeatureTables.Builder(packing);
        List<List<String>> held = shape.rotations.stream()
                .map(rotation -> Definition.moved(shape.solved, rotation))
                .toList();
        this.rotations =
                shape.slots.stream().map(slot -> rotationsAt(slot, held)).toList();
        Motions numbers = new Motions(shape.rotations);
        for (int first = 0; first < ROTATIONS; first++) {
            for (int step = 0; step < ROTATIONS; step++) {
                between[first][
                        numbers.numberOf(Permutations.compose(shape.rotations.get(first), shape.rotations.get(step)))] = step;
            }
        }
    }

    /** For a cube with one piece between two corners: each corner's and edge's own rotation, and then the pairs. */
    Encoding ofCornersAndEdges() {
        int pieces = CubeShape.CORNERS + shape.slotsWith(2).size();
        for (int slot = 0; slot < pieces; slot++, inputs += ROTATIONS) {
            tables.add(List.of(rotations.get(slot)), inputs, read -> Integer.numberOfTrailingZeros(read[0]));
        }
        for (int corner = 0; corner < CubeShape.CORNERS; corner++) {
            for (int edge = CubeShape.CORNERS; edge < pieces; edge++) {
                if (shape.facesOf(shape.slots.get(corner)).containsAll(shape.facesOf(shape.slots.get(edge)))) {
                    tables.add(List.of(rotations.get(corner), rotations.get(edge)), inputs, this::between);
                    inputs += ROTATIONS;
                }
            }
        }
        return tables.build(NAME, inputs);
    }

    /**
     * The inputs of {@code slots}, and then those of each line of each face. A line across a face has like pieces, whose
     * rotations cannot be told, and so has an input for which of its pieces sit together as in the solved cube.
     */
    Encoding ofLines() {
        tables.addSlots();
        inputs = packing.inputs();
        Set<Set<Integer>> known = new HashSet<>();
        shape.lines().filter(line -> known.add(Set.copyOf(line))).forEach(line -> {
            if (line.stream().allMatch(slot -> shape.slots.get(slot).length > 1)) {
                IntStream.range(1, line.size()).forEach(at -> addNumbered(line.subList(at - 1, at + 1), this::between));
            } else {
                addNumbered(line, Relations::together);
            }
        });
        return tables.build(NAME, inputs);
    }

    /** Gives each result that occurs an input, in the order in which they first do. */
    private void addNumbered(List<Integer> slots, ToIntFunction<int[]> relation) {
        Map<Integer, Integer> numbers = new HashMap<>();
        tables.add(
                slots.stream().map(rotations::get).toList(),
                inputs,
                read -> numbers.computeIfAbsent(relation.applyAsInt(read), first -> numbers.size()));
        inputs += numbers.size();
    }

    private FeatureTables.Reading rotationsAt(int[] slot, List<List<String>> held) {
        Map<List<String>, Integer> showing = new HashMap<>();
        for (int rotation = 0; rotation < ROTATIONS; rotation++) {
            showing.merge(IntStream.of(slot).mapToObj(held.get(rotation)::get).toList(), 1 << rotation, Integer::sum);
        }
        return packing.reading(slot, labels -> Objects.requireNonNull(showing.get(labels)));
    }

    private int between(int[] read) {
        return between[Integer.numberOfTrailingZeros(read[0])][Integer.numberOfTrailingZeros(read[1])];
    }

    /** A bit for each two pieces, which is set if one rotation of the solved cube has both where they are. */
    private static int together(int[] read) {
        int bits = 0;
        for (int one = 0; one < read.length; one++) {
            for (int other = 0; other < one; other++) {
                bits = 2 * bits + Integer.signum(read[one] & read[other]);
            }
        }
        return bits;
    }
}
