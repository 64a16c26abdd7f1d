package org.unscramble.env.tiles;

import static org.unscramble.env.tiles.WindowLayout.DIGIT_BITS;
import static org.unscramble.env.tiles.WindowLayout.DIGIT_MASK;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.InputTracker;

/** Changes one cell at a time, and with it the places that cover its slots. */
final class WindowTracker implements InputTracker {
    private final WindowLayout layout;
    private final Encoding tiles;
    private final int cells;
    private final byte[] last;

    /** By a state's cell times the number of cells, plus the tile there. */
    private final int[] inputOfTile;

    /** These are by slot. */
    private final int[] digits;

    private final int[] firstInputs;
    private final int[][] pairsAt;
    private final int[][] squaresAt;

    WindowTracker(WindowLayout layout, Encoding tiles) {
        this.layout = layout;
        this.tiles = tiles;
        this.cells = tiles.active();
        this.last = new byte[cells];
        this.inputOfTile = Arrays.stream(tiles.inputsOfBytes())
                .flatMap(Arrays::stream)
                .mapToInt(only -> only[0])
                .toArray();
        this.digits = new int[layout.slots()];
        this.firstInputs =
                IntStream.range(0, digits.length).map(layout::firstInput).toArray();
        this.pairsAt = covering(2);
        this.squaresAt = covering(4);
        for (int cell = 0; cell < cells; cell++) {
            last[cell] = (byte) cell;
            layout.show(inputOfTile[cell * cells + cell], digits);
        }
    }

    @Override
    public int[] inputs() {
        int[] features = new int[layout.active()];
        tiles.encode(last, 0, features, 0);
        layout.addPatterns(features, 0);
        return features;
    }

    @Override
    public int mostChanges() {
        return 2 * cells
                + IntStream.range(0, digits.length)
                        .map(slot -> pairsAt[slot].length / 2 + squaresAt[slot].length / 4)
                        .sum();
    }

    @Override
    public int moveTo(byte[] states, int at, int[] changes) {
        int end = 0;
        for (int cell = nextChange(states, at, 0); cell < cells; cell = nextChange(states, at, cell + 1)) {
            int gained = inputOfTile[cell * cells + states[at + cell]];
            changes[end++] = gained;
            changes[end++] = inputOfTile[cell * cells + last[cell]];
            last[cell] = states[at + cell];
            for (int view = 0; view < layout.views; view++) {
                int shown = layout.shown[gained * layout.views + view];
                end = set(shown >>> DIGIT_BITS, shown & DIGIT_MASK, changes, end);
            }
        }
        return end;
    }

    @Override
    public void skipTo(byte[] states, int at) {
        for (int cell = nextChange(states, at, 0); cell < cells; cell = nextChange(states, at, cell + 1)) {
            last[cell] = states[at + cell];
            layout.show(inputOfTile[cell * cells + last[cell]], digits);
        }
    }

    private int[][] covering(int size) {
        return IntStream.range(0, digits.length)
                .mapToObj(slot -> layout.covering(slot, size))
                .toArray(int[][]::new);
    }

    private int nextChange(byte[] states, int at, int from) {
        int same = Arrays.mismatch(states, at + from, at + cells, last, from, cells);
        return same < 0 ? cells : from + same;
    }

    private int set(int slot, int after, int[] changes, int from) {
        int before = digits[slot];
        if (before == after) {
            return from;
        }
        digits[slot] = after;
        char[] numbers = layout.numbers;
        int first = firstInputs[slot];
        int end = from;
        int[] pairs = pairsAt[slot];
        for (int i = 0; i < pairs.length; i += 4) {
            int rest = pairs[i] + digits[pairs[i + 2]] * pairs[i + 3];
            changes[end++] = first + numbers[rest + after * pairs[i + 1]];
            changes[end++] = first + numbers[rest + before * pairs[i + 1]];
        }
        int[] squares = squaresAt[slot];
        for (int i = 0; i < squares.length; i += 8) {
            int rest = squares[i]
                    + digits[squares[i + 2]] * squares[i + 3]
                    + digits[squares[i + 4]] * squares[i + 5]
                    + digits[squares[i + 6]] * squares[i + 7];
            changes[end++] = first + numbers[rest + after * squares[i + 1]];
            changes[end++] = first + numbers[rest + before * squares[i + 1]];
        }
        return end;
    }
}
