package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.features.ByteInputs;

/**
 * An encoding as flat tables. A feature is a few bytes of a state, and a table from their values to one input. Every
 * encoding of a permutation puzzle is a way to fill these tables. The state's {@link Whereabouts} may follow it as further bytes.
 */
public final class FeatureTables implements Encoding {
    /** What a feature sees of one byte: a number for each of its values. */
    public record Reading(int cell, int[] numbers) {}

    /** Its input is {@code first} plus the entry at {@code start} and the index whose digits are the bytes' values. */
    public record Feature(int number, int[] cells, int[] bases, int start, int first) {}

    private static final int OF_A_SINGLE = 4;
    private static final int OF_A_PAIR = 6;

    private final String name;
    private final int inputs;
    private final int[] valueCounts;
    private final char[] entries;
    private final Feature[] all;
    private final Optional<Whereabouts> whereabouts;

    // The features by their number of bytes, since a loop over so few would cost more than the look-ups do.
    /** Each as its byte, start, first input and number. */
    private final int[] singles;

    /** Each as its bytes, the second one's base, its start, its first input and its number. */
    private final int[] pairs;

    private final Feature[] longer;

    private FeatureTables(String name, int inputs, Builder builder) {
        this.name = name;
        this.inputs = inputs;
        this.valueCounts = builder.valueCounts;
        this.entries = builder.entries.toString().toCharArray();
        this.whereabouts = builder.whereabouts;
        this.all = builder.features.toArray(Feature[]::new);
        this.singles = builder.features.stream()
                .filter(one -> one.cells.length == 1)
                .flatMapToInt(one -> IntStream.of(one.cells[0], one.start, one.first, one.number))
                .toArray();
        this.pairs = builder.features.stream()
                .filter(two -> two.cells.length == 2)
                .flatMapToInt(
                        two -> IntStream.of(two.cells[0], two.cells[1], two.bases[1], two.start, two.first, two.number))
                .toArray();
        this.longer =
                builder.features.stream().filter(more -> more.cells.length > 2).toArray(Feature[]::new);
    }

    /** One input for each value of each byte. */
    static Encoding ofSlots(Packing packing) {
        return new Builder(packing).addSlots().build("slots", packing.inputs());
    }

    /** By their numbers. */
    public List<Feature> features() {
        return List.of(all);
    }

    public char[] entries() {
        return entries.clone();
    }

    /** Empty if no feature reads them. */
    public Optional<Whereabouts> whereabouts() {
        return whereabouts;
    }

    /** For the states of another packing: what this makes of their images. */
    FeatureTables after(StateMap map, Packing packing, String otherName) {
        Builder tables = new Builder(packing);
        whereabouts.ifPresent(own -> tables.readAlso(own.after(map)));
        for (Feature feature : all) {
            List<Reading> readings = IntStream.range(0, feature.cells.length)
                    .mapToObj(digit -> before(map, feature.cells[digit], feature.bases[digit]))
                    .toList();
            tables.add(readings, feature.first, read -> {
                int index = 0;
                for (int digit = 0; digit < read.length; digit++) {
                    index = index * feature.bases[digit] + read[digit];
                }
                return entries[feature.start + index];
            });
        }
        return new FeatureTables(otherName, inputs, tables);
    }

    /** Reads a byte of a state's image from the state. The whereabouts are the image's already. */
    private static Reading before(StateMap map, int cell, int values) {
        return cell >= map.sources.length
                ? new Reading(cell, Permutations.identity(values))
                : new Reading(
                        map.sources[cell],
                        IntStream.range(0, values)
                                .map(value -> map.values[cell][value] & 0xFF)
                                .toArray());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int inputs() {
        return inputs;
    }

    @Override
    public int active() {
        return all.length;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        if (whereabouts.isPresent()) {
            lookUp(whereabouts.get().behind(states, at, 0, 1), 0, features, featuresAt);
        } else {
            lookUp(states, at, features, featuresAt);
        }
    }

    private void lookUp(byte[] states, int at, int[] features, int featuresAt) {
        for (int i = 0; i < singles.length; i += OF_A_SINGLE) {
            features[featuresAt + singles[i + 3]] =
                    singles[i + 2] + entries[singles[i + 1] + (states[at + singles[i]] & 0xFF)];
        }
        for (int i = 0; i < pairs.length; i += OF_A_PAIR) {
            int index = (states[at + pairs[i]] & 0xFF) * pairs[i + 2] + (states[at + pairs[i + 1]] & 0xFF);
            features[featuresAt + pairs[i + 5]] = pairs[i + 4] + entries[pairs[i + 3] + index];
        }
        for (Feature feature : longer) {
            features[featuresAt + feature.number] = inputOf(feature, states, at);
        }
    }

    private int inputOf(Feature feature, byte[] states, int at) {
        int index = 0;
        for (int digit = 0; digit < feature.cells.length; digit++) {
            index = index * feature.bases[digit] + (states[at + feature.cells[digit]] & 0xFF);
        }
        return feature.first + entries[feature.start + index];
    }

    /** Feature by feature, so that the look-ups alone are left in the inner loop. */
    @Override
    public void encodeAll(byte[] states, int at, int stateBytes, int count, int[] features) {
        if (whereabouts.isPresent()) {
            lookUpAll(
                    whereabouts.get().behind(states, at, stateBytes, count),
                    0,
                    whereabouts.get().bytesOfBoth(),
                    count,
                    features);
        } else {
            lookUpAll(states, at, stateBytes, count, features);
        }
    }

    private void lookUpAll(byte[] states, int at, int stateBytes, int count, int[] features) {
        for (Feature feature : all) {
            lookUpAll(feature, states, at, stateBytes, count, features);
        }
    }

    private void lookUpAll(Feature feature, byte[] states, int at, int stateBytes, int count, int[] features) {
        int[] cells = feature.cells;
        int active = all.length;
        int start = feature.start;
        int first = feature.first;
        int from = at + cells[0];
        int to = feature.number;
        if (cells.length == 1) {
            for (int left = count; left > 0; left--, from += stateBytes, to += active) {
                features[to] = first + entries[start + (states[from] & 0xFF)];
            }
        } else if (cells.length == 2) {
            int second = cells[1] - cells[0];
            int base = feature.bases[1];
            for (int left = count; left > 0; left--, from += stateBytes, to += active) {
                features[to] = first + entries[start + (states[from] & 0xFF) * base + (states[from + second] & 0xFF)];
            }
        } else if (cells.length == 4) {
            int[] bases = feature.bases;
            for (int left = count, state = at; left > 0; left--, state += stateBytes, to += active) {
                int index = (states[state + cells[0]] & 0xFF) * bases[1] + (states[state + cells[1]] & 0xFF);
                index = (index * bases[2] + (states[state + cells[2]] & 0xFF)) * bases[3]
                        + (states[state + cells[3]] & 0xFF);
                features[to] = first + entries[start + index];
            }
        } else {
            for (int state = 0; state < count; state++, to += active) {
                features[to] = inputOf(feature, states, at + state * stateBytes);
            }
        }
    }

    @Override
    public int[][][] inputsOfBytes() {
        if (active() > singles.length / OF_A_SINGLE) {
            return Encoding.super.inputsOfBytes();
        }
        Map<Integer, List<Integer>> ofCell = IntStream.iterate(0, i -> i < singles.length, i -> i + OF_A_SINGLE)
                .boxed()
                .collect(Collectors.groupingBy(i -> singles[i]));
        return ByteInputs.tabulate(
                valueCounts.length,
                IntStream.of(valueCounts).max().orElseThrow(),
                (cell, value) -> ofCell.getOrDefault(cell, List.of()).stream()
                        .mapToInt(i -> singles[i + 2] + entries[singles[i + 1] + value % valueCounts[cell]]));
    }

    public static final class Builder {
        private final Packing packing;
        private final int[] valueCounts;
        private final List<Feature> features = new ArrayList<>();
        private final StringBuilder entries = new StringBuilder();

        /** Equal tables are kept once, so that they stay in the cache. */
        private final Map<String, Integer> starts = new HashMap<>();

        private Optional<Whereabouts> whereabouts = Optional.empty();

        public Builder(Packing packing) {
            this.packing = packing;
            this.valueCounts =
                    packing.cells.stream().mapToInt(Packing.Cell::values).toArray();
        }

        void readAlso(Whereabouts ofPieces) {
            whereabouts = Optional.of(ofPieces);
        }

        /** Of a piece in the whereabouts, which has so many. */
        Reading placeOf(int piece, int places) {
            return new Reading(valueCounts.length + piece, Permutations.identity(places));
        }

        /** The features of {@code slots}, whose inputs are the first {@link Packing#inputs()}. */
        public Builder addSlots() {
            for (int cell = 0; cell < valueCounts.length; cell++) {
                add(List.of(packing.values(cell)), packing.firstInputs[cell], values -> values[0]);
            }
            return this;
        }

        /**
         * Adds a feature whose input is {@code first} plus a function of what it reads, which must fit 16 bits. The function
         * is asked about every choice of values, in their order, with the last byte's changing fastest.
         */
        public void add(List<Reading> readings, int first, ToIntFunction<int[]> offset) {
            int[] bases = readings.stream()
                    .mapToInt(reading -> reading.numbers.length)
                    .toArray();
            int[][] numbers = readings.stream().map(Reading::numbers).toArray(int[][]::new);
            char[] table = new char[IntStream.of(bases).reduce(1, Math::multiplyExact)];
            int[] read = new int[bases.length];
            for (int index = 0; index < table.length; index++) {
                for (int digit = bases.length - 1, rest = index; digit >= 0; rest /= bases[digit--]) {
                    read[digit] = numbers[digit][rest % bases[digit]];
                }
                table[index] = (char) offset.applyAsInt(read);
            }
            int start = starts.computeIfAbsent(
                    new String(table), added -> entries.append(added).length() - added.length());
            features.add(new Feature(
                    features.size(), readings.stream().mapToInt(Reading::cell).toArray(), bases, start, first));
        }

        public Encoding build(String name, int inputs) {
            return new FeatureTables(name, inputs, this);
        }
    }
}
