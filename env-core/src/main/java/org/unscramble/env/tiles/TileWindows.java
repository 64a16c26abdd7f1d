package org.unscramble.env.tiles;

import static org.unscramble.env.tiles.WindowPatterns.NUMBERS;
import static org.unscramble.env.tiles.WindowPatterns.PAIR_REACH;
import static org.unscramble.env.tiles.WindowPatterns.SQUARE_REACH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.InputTracker;
import org.unscramble.env.tiles.Window.Step;

/**
 * The inputs of {@code tiles}, and then how often each pattern occurs in a few small {@link Window}s. A pattern has one
 * input wherever it lies and however it is turned, so what the network learns about tiles that are in each other's way
 * holds all over the board.
 */
final class TileWindows implements Encoding {
    private static final int PAIR_DIGITS = Window.digits(PAIR_REACH);
    private static final int SQUARE_DIGITS = Window.digits(SQUARE_REACH);

    private final int rows;
    private final int columns;
    private final int cells;
    private final Encoding tiles;
    private volatile @Nullable Layout layout;

    TileWindows(int rows, int columns, Encoding tiles) {
        this.rows = rows;
        this.columns = columns;
        this.cells = rows * columns;
        this.tiles = tiles;
    }

    @Override
    public String name() {
        return "windows";
    }

    @Override
    public int inputs() {
        return tiles.inputs() + WindowPatterns.COUNT;
    }

    @Override
    public int active() {
        return cells + layout().places.size();
    }

    @Override
    public boolean counts() {
        return true;
    }

    @Override
    public boolean startsWith(String encoding) {
        return encoding.equals(name()) || encoding.equals(tiles.name());
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        tiles.encode(states, at, features, featuresAt);
        Layout known = layout();
        known.findPatterns(features, featuresAt);
        int first = tiles.inputs();
        for (int i = featuresAt + cells, end = i + known.places.size(); i < end; i++) {
            features[i] = first + NUMBERS[features[i]];
        }
    }

    @Override
    public Optional<InputTracker> tracker() {
        return Optional.of(new Tracker());
    }

    /** Built when it is first needed, since most uses of a puzzle only list this encoding. Two threads may both build it. */
    private Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = new Layout();
            layout = known;
        }
        return known;
    }

    /** A window on the board, and where its patterns start. */
    private record Place(int start, int[] cells) {}

    private final class Layout {
        /** The pairs, and then the squares. */
        final List<Place> places = new ArrayList<>();

        /** By the inputs of {@code tiles}. */
        final int[] pairDigits = digits(PAIR_REACH);

        final int[] squareDigits = digits(SQUARE_REACH);

        /** For each place in turn, its start and its cells. */
        private final int[] pairs;

        private final int[] squares;

        Layout() {
            WindowPatterns.STARTS.forEach((window, start) ->
                    window.places(rows, columns).forEach(covered -> places.add(new Place(start, covered))));
            this.pairs = flat(2);
            this.squares = flat(4);
        }

        /** After the inputs of {@code tiles}, writes each place's index in {@link WindowPatterns#NUMBERS}. */
        void findPatterns(int[] features, int at) {
            int next = at + cells;
            for (int i = 0; i < pairs.length; i += 3) {
                features[next++] = pairs[i]
                        + pairDigits[features[at + pairs[i + 1]]] * PAIR_DIGITS
                        + pairDigits[features[at + pairs[i + 2]]];
            }
            for (int i = 0; i < squares.length; i += 5) {
                int pattern = 0;
                for (int cell = 1; cell < 5; cell++) {
                    pattern = pattern * SQUARE_DIGITS + squareDigits[features[at + squares[i + cell]]];
                }
                features[next++] = squares[i] + pattern;
            }
        }

        /** For each place of this size that covers the cell: its number, and what the cell's digit is worth in it. */
        int[] covering(int cell, int size, int base) {
            IntStream.Builder found = IntStream.builder();
            for (int place = 0; place < places.size(); place++) {
                int[] covered = places.get(place).cells();
                int index = covered.length == size ? Arrays.binarySearch(covered, cell) : -1;
                if (index >= 0) {
                    found.add(place).add((int) Math.pow(base, size - 1 - index));
                }
            }
            return found.build().toArray();
        }

        private int[] flat(int size) {
            return places.stream()
                    .filter(place -> place.cells().length == size)
                    .flatMapToInt(place -> IntStream.concat(IntStream.of(place.start()), IntStream.of(place.cells())))
                    .toArray();
        }

        private int[] digits(int reach) {
            int[] digits = new int[tiles.inputs()];
            for (int input = 0; input < digits.length; input++) {
                int cell = input / cells;
                int home = input % cells - 1;
                Step way = new Step(home / columns - cell / columns, home % columns - cell % columns);
                digits[input] = home < 0 ? Window.digits(reach) - 1 : Window.digit(way, reach);
            }
            return digits;
        }
    }

    /** Changes one cell at a time, and with it the places that cover it. */
    private final class Tracker implements InputTracker {
        private final Layout known = layout();
        private final int first = tiles.inputs();
        private final byte[] last = new byte[cells];

        /** By a state's cell: the input of each tile there, and the places that cover it. */
        private final int[][] inputOfTile = new int[cells][];

        private final int[][] pairsAt = new int[cells][];
        private final int[][] squaresAt = new int[cells][];
        private final int[] patterns;

        Tracker() {
            int[][][] ofBytes = tiles.inputsOfBytes();
            for (int cell = 0; cell < cells; cell++) {
                last[cell] = (byte) cell;
                inputOfTile[cell] =
                        Arrays.stream(ofBytes[cell]).mapToInt(only -> only[0]).toArray();
                int shown = inputOfTile[cell][0] / cells;
                pairsAt[cell] = known.covering(shown, 2, PAIR_DIGITS);
                squaresAt[cell] = known.covering(shown, 4, SQUARE_DIGITS);
            }
            int[] features = new int[active()];
            tiles.encode(last, 0, features, 0);
            known.findPatterns(features, 0);
            this.patterns = Arrays.copyOfRange(features, cells, features.length);
        }

        @Override
        public int[] inputs() {
            int[] features = new int[active()];
            encode(last, 0, features, 0);
            return features;
        }

        @Override
        public int mostChanges() {
            return IntStream.range(0, cells)
                    .map(cell -> 2 + pairsAt[cell].length + squaresAt[cell].length)
                    .sum();
        }

        @Override
        public int moveTo(byte[] states, int at, int[] changes) {
            int end = 0;
            for (int cell = nextChange(states, at, 0); cell < cells; cell = nextChange(states, at, cell + 1)) {
                int gained = inputOfTile[cell][states[at + cell]];
                int lost = inputOfTile[cell][last[cell]];
                last[cell] = states[at + cell];
                changes[end++] = gained;
                changes[end++] = lost;
                end = shift(pairsAt[cell], known.pairDigits[gained] - known.pairDigits[lost], changes, end);
                end = shift(squaresAt[cell], known.squareDigits[gained] - known.squareDigits[lost], changes, end);
            }
            return end;
        }

        private int nextChange(byte[] states, int at, int from) {
            int same = Arrays.mismatch(states, at + from, at + cells, last, from, cells);
            return same < 0 ? cells : from + same;
        }

        /** Adds to one digit of some places' patterns. */
        private int shift(int[] covering, int by, int[] changes, int from) {
            if (by == 0) {
                return from;
            }
            for (int i = 0; i < covering.length; i += 2) {
                int before = patterns[covering[i]];
                int after = before + by * covering[i + 1];
                patterns[covering[i]] = after;
                changes[from + i] = first + NUMBERS[after];
                changes[from + i + 1] = first + NUMBERS[before];
            }
            return from + covering.length;
        }
    }
}
