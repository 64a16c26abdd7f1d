package org.unscramble.network.file;

import java.nio.BufferUnderflowException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A first layer that has each tied weight once. The rows of symmetric inputs hold the same weights in another order, and each symmetry has one
 * such order. Both are found from the weights alone, so reading them needs no knowledge of the puzzle.
 */
public final class TiedRows {
    private static final String PLAIN = "first.weight";
    private static final String ROWS = "first.rows";
    private static final String ORDERS = "first.orders";
    private static final String CHOICES = "first.choices";

    private final List<int[]> rows = new ArrayList<>();
    private final List<int[]> orders = new ArrayList<>();
    private final Map<IntBuffer, Integer> rowsBySortedWeights = new HashMap<>();

    private TiedRows() {}

    /** With the rows, the orders and each input's choice of them in place of the first layer's weights. */
    public static Map<String, Tensor> packed(Map<String, Tensor> plain) {
        Map<String, Tensor> tensors = new LinkedHashMap<>(plain);
        List<int[]> ofInputs = Objects.requireNonNull(tensors.remove(PLAIN)).rows();
        long[] distinct = ofInputs.stream()
                .mapToLong(row -> IntStream.of(row).distinct().count())
                .toArray();
        TiedRows found = new TiedRows();
        int[][] choices = new int[ofInputs.size()][];
        // A row whose weights all differ has only one order, which then serves the others too.
        IntStream.range(0, choices.length)
                .boxed()
                .sorted(Comparator.comparingLong(input -> -distinct[input]))
                .forEachOrdered(input -> choices[input] = found.choiceFor(ofInputs.get(input)));
        tensors.put(ROWS, Tensor.ofRows(Tensor.FLOATS, found.rows));
        tensors.put(ORDERS, Tensor.ofRows(Tensor.INTS, found.orders));
        tensors.put(CHOICES, Tensor.ofRows(Tensor.INTS, List.of(choices)));
        return tensors;
    }

    /** The file with a plain first layer. */
    static TensorFile unpacked(TensorFile file) throws BadFileException {
        if (!file.tensors().containsKey(CHOICES)) {
            return file;
        }
        Map<String, Tensor> tensors = new LinkedHashMap<>(file.tensors());
        try {
            List<int[]> rows = file.tensor(ROWS).rows();
            List<int[]> orders = file.tensor(ORDERS).rows();
            tensors.put(
                    PLAIN,
                    Tensor.ofRows(
                            Tensor.FLOATS,
                            file.tensor(CHOICES).rows().stream()
                                    .map(choice -> ordered(rows.get(choice[0]), orders.get(choice[1])))
                                    .toList()));
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw BadFileException.corrupt(ROWS + ", " + ORDERS + " and " + CHOICES + " do not fit one another");
        }
        return new TensorFile(file.metadata(), tensors);
    }

    private static int[] ordered(int[] row, int[] order) {
        int[] weights = new int[order.length];
        for (int unit = 0; unit < order.length; unit++) {
            weights[unit] = row[order[unit]];
        }
        return weights;
    }

    private int[] choiceFor(int[] weights) {
        int number = rowsBySortedWeights.computeIfAbsent(
                IntBuffer.wrap(IntStream.of(weights).sorted().toArray()), unseen -> {
                    rows.add(weights);
                    return rows.size() - 1;
                });
        return new int[] {number, orderFor(rows.get(number), weights)};
    }

    private int orderFor(int[] row, int[] weights) {
        for (int known = 0; known < orders.size(); known++) {
            int[] order = orders.get(known);
            if (IntStream.range(0, row.length).allMatch(unit -> row[order[unit]] == weights[unit])) {
                return known;
            }
        }
        Map<Integer, Integer> places = new HashMap<>();
        IntStream.range(0, row.length).forEach(place -> places.put(row[place], place));
        orders.add(IntStream.of(weights)
                .map(weight -> Objects.requireNonNull(places.get(weight)))
                .toArray());
        return orders.size() - 1;
    }
}
