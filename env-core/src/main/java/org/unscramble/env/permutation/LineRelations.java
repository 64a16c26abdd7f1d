package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;

/**
 * The inputs of a {@link Packing}, and then how the four pieces of each line of a {@link Grid} stand to one another. Along an
 * edge, each two pieces that touch have an input for the rotation between them. A line across a face has like pieces, whose
 * rotations cannot be told, and so has an input for which of its pieces sit together as in the solved cube.
 */
final class LineRelations implements Encoding {
    private final Packing packing;

    /** By byte, rotation and value: the value with its labels renamed. */
    private final int[][][] rotated;

    private final List<Part> found = new ArrayList<>();
    private final Part[] parts;
    private int inputs;

    /** Some bytes of a state, and the input for each choice of their values, which are the digits of its index. */
    private record Part(int[] cells, int[] bases, short[] inputs) {
        int[] digits(int index) {
            int[] digits = new int[cells.length];
            for (int i = cells.length - 1, rest = index; i >= 0; rest /= bases[i--]) {
                digits[i] = rest % bases[i];
            }
            return digits;
        }
    }

    private LineRelations(Packing packing, Grid grid, int[][][] rotated) {
        this.packing = packing;
        this.rotated = rotated;
        this.inputs = packing.inputs();
        Set<Set<Integer>> known = new HashSet<>();
        for (int[] line : grid.lines()) {
            int[] cells = IntStream.of(line).map(packing::cellOf).toArray();
            if (!known.add(Set.copyOf(IntStream.of(cells).boxed().toList()))) {
                continue;
            }
            if (IntStream.of(cells)
                    .allMatch(cell -> packing.cells.get(cell).orbit().hasDistinctPieces())) {
                IntStream.range(1, cells.length).forEach(i -> addRotations(part(cells[i - 1], cells[i])));
            } else {
                addJoins(part(cells));
            }
        }
        this.parts = found.toArray(Part[]::new);
    }

    /** Empty unless the moves can bring every piece to every place that a rotation can. */
    static Optional<Encoding> of(Packing packing, Grid grid) {
        int[][][] rotated = packing.cells.stream()
                .map(Packing.Cell::orbit)
                .map(orbit -> grid.rotations().stream()
                        .map(names -> orbit.values.stream()
                                .mapToInt(value -> orbit.numberOf(value.stream()
                                        .map(label -> names.getOrDefault(label, label))
                                        .toList()))
                                .toArray())
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        boolean isWhole = packing.orbits.stream().allMatch(orbit -> orbit.values.size() > 1)
                && Arrays.stream(rotated)
                        .flatMap(Arrays::stream)
                        .flatMapToInt(IntStream::of)
                        .allMatch(value -> value >= 0);
        return isWhole ? Optional.of(new LineRelations(packing, grid, rotated)) : Optional.empty();
    }

    private Part part(int... cells) {
        int[] bases = IntStream.of(cells)
                .map(cell -> packing.cells.get(cell).values())
                .toArray();
        Part part = new Part(cells, bases, new short[IntStream.of(bases).reduce(1, Math::multiplyExact)]);
        found.add(part);
        return part;
    }

    /** Two values share an input with all that rotations make of both. */
    private void addRotations(Part pair) {
        for (int index = 0; index < pair.inputs.length; index++) {
            if (pair.inputs[index] == 0) {
                int[] values = pair.digits(index);
                for (int rotation = 0; rotation < rotated[0].length; rotation++) {
                    int first = rotated[pair.cells[0]][rotation][values[0]];
                    pair.inputs[first * pair.bases[1] + rotated[pair.cells[1]][rotation][values[1]]] = (short) inputs;
                }
                inputs++;
            }
        }
    }

    /** Two pieces sit together if one rotation of the solved cube has both where they are. */
    private void addJoins(Part line) {
        byte[] goal = packing.pack(packing.solved);
        int[][] rotationsWith = new int[line.cells.length][];
        for (int i = 0; i < rotationsWith.length; i++) {
            rotationsWith[i] = new int[line.bases[i]];
            for (int rotation = 0; rotation < rotated[0].length; rotation++) {
                rotationsWith[i][rotated[line.cells[i]][rotation][goal[line.cells[i]]]] |= 1 << rotation;
            }
        }
        Map<Integer, Integer> inputOf = new HashMap<>();
        for (int index = 0; index < line.inputs.length; index++) {
            int[] values = line.digits(index);
            int joins = 0;
            for (int one = 0; one < values.length; one++) {
                for (int other = 0; other < one; other++) {
                    joins = 2 * joins
                            + Integer.signum(rotationsWith[one][values[one]] & rotationsWith[other][values[other]]);
                }
            }
            line.inputs[index] =
                    inputOf.computeIfAbsent(joins, first -> inputs++).shortValue();
        }
    }

    @Override
    public String name() {
        return "relations";
    }

    @Override
    public int inputs() {
        return inputs;
    }

    @Override
    public int active() {
        return packing.active() + parts.length;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        packing.encode(states, at, features, featuresAt);
        int to = featuresAt + packing.active();
        for (Part part : parts) {
            int[] cells = part.cells;
            int[] bases = part.bases;
            int index = states[at + cells[0]] * bases[1] + states[at + cells[1]];
            if (cells.length > 2) {
                index = (index * bases[2] + states[at + cells[2]]) * bases[3] + states[at + cells[3]];
            }
            features[to++] = part.inputs[index];
        }
    }
}
