package org.unscramble.env.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.InputTracker;

class TileWindowsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static int[] features(SlidingTiles puzzle, byte[] state) {
        Encoding windows = puzzle.encoding("windows");
        int[] features = new int[windows.active()];
        windows.encode(state, 0, features, 0);
        return features;
    }

    /** Without the inputs of the tiles, and counted from 0. */
    private static int[] patterns(SlidingTiles puzzle, byte[] state) {
        return Arrays.stream(features(puzzle, state))
                .skip(state.length)
                .map(input -> input - state.length * state.length)
                .sorted()
                .toArray();
    }

    private static int[] counts(Encoding encoding, int[] features) {
        int[] counts = new int[encoding.inputs()];
        Arrays.stream(features).forEach(input -> counts[input]++);
        return counts;
    }

    /** The least number among the images of a pattern that keep it in the same window, as docs/encodings.md numbers them. */
    private static int leastImage(int reach, int[][] cells, int pattern) {
        int side = 2 * reach + 1;
        int base = side * side + 1;
        int least = pattern;
        for (int[] matrix : new int[][] {
            {-1, 0, 0, 1}, {1, 0, 0, -1}, {-1, 0, 0, -1}, {0, 1, 1, 0}, {0, -1, 1, 0}, {0, 1, -1, 0}, {0, -1, -1, 0}
        }) {
            int image = 0;
            int matched = 0;
            for (int from = 0; from < cells.length; from++) {
                int digit = pattern / (int) Math.pow(base, cells.length - 1 - from) % base;
                int[] way = times(matrix, new int[] {digit / side - reach, digit % side - reach});
                int turned = digit == base - 1 ? digit : (way[0] + reach) * side + way[1] + reach;
                for (int to = 0; to < cells.length; to++) {
                    if (Arrays.equals(times(matrix, cells[from]), cells[to])) {
                        image += turned * (int) Math.pow(base, cells.length - 1 - to);
                        matched++;
                    }
                }
            }
            least = matched == cells.length ? Math.min(least, image) : least;
        }
        return least;
    }

    private static int[] times(int[] matrix, int[] step) {
        return new int[] {matrix[0] * step[0] + matrix[1] * step[1], matrix[2] * step[0] + matrix[3] * step[1]};
    }

    /** Cells are given from the window's centre, in half cells. Shipped models depend on these numbers. */
    @Test
    void patternsAreNumberedInTheOrderOfTheirLeastImages() {
        int[][][] windows = {
            {{0, -1}, {0, 1}}, {{-1, -1}, {1, 1}}, {{0, -2}, {0, 2}}, {{-1, -1}, {-1, 1}, {1, -1}, {1, 1}}
        };
        int[] starts = {0, 2 * 676, 4 * 676, 6 * 676};
        int next = 0;
        for (int window = 0; window < windows.length; window++) {
            int[] numbers = new int[window < 3 ? 676 : 10_000];
            for (int pattern = 0; pattern < numbers.length; pattern++) {
                int least = leastImage(window < 3 ? 2 : 1, windows[window], pattern);
                numbers[pattern] = least == pattern ? next++ : numbers[least];
            }
            assertThat(Arrays.copyOfRange(WindowPatterns.NUMBERS, starts[window], starts[window] + numbers.length))
                    .isEqualTo(numbers);
        }
        assertThat(new SlidingTiles(7).encoding("windows").inputs()).isEqualTo(49 * 49 + next);
    }

    @Test
    void aCellShowsTheWayHomeAndTheBlankItself() {
        // The tiles must go right, up and left, and the square shows the digits 5, 9, 1 and 3.
        int[] found = features(new SlidingTiles(2), new byte[] {2, 0, 1, 3});
        assertThat(Arrays.copyOf(found, 4)).containsExactly(2, 4, 9, 15);
        assertThat(found[4]).isEqualTo(16 + WindowPatterns.NUMBERS[13 * 26 + 25]);
        assertThat(found[found.length - 1]).isEqualTo(16 + WindowPatterns.NUMBERS[6 * 676 + 5913]);
    }

    @Test
    void aMirroredBoardHasTheSamePatternsAndAnotherBoardOthers() {
        var puzzle = new SlidingTiles(6);
        byte[] state = puzzle.randomState(random);
        byte[] mirrored = new byte[state.length];
        puzzle.symmetries().orElseThrow().apply(state, 0, 1, mirrored, 0);
        assertThat(patterns(puzzle, state))
                .hasSize(60 + 50 + 48 + 25)
                .isEqualTo(patterns(puzzle, mirrored))
                .isNotEqualTo(patterns(puzzle, puzzle.randomState(random)));
    }

    @ParameterizedTest
    @CsvSource({"7, 7,", "2, 2,", "3, 5,", "6, 2,", "3, 3, 0 1 2 3 4 5 6 7 8", "3, 3, 1 2 3 8 0 4 7 6 5"})
    void aTrackersChangesLeadToTheInputsOfEachState(int rows, int columns, String goal) {
        var puzzle = goal == null ? new SlidingTiles(rows, columns) : new SlidingTiles(rows, columns).withGoal(goal);
        Encoding windows = puzzle.encoding("windows");
        InputTracker tracker = windows.tracker().orElseThrow();
        int[] counts = counts(windows, tracker.inputs());
        int[] changes = new int[tracker.mostChanges()];
        byte[] state = puzzle.goal();
        for (int step = 0; step < 100; step++) {
            state = step % 10 == 9
                    ? puzzle.randomState(random)
                    : puzzle.after(state, random.nextInt(4)).orElse(state);
            byte[] shifted = new byte[state.length + 3];
            System.arraycopy(state, 0, shifted, 3, state.length);
            for (int i = 0, length = tracker.moveTo(shifted, 3, changes); i < length; i++) {
                counts[changes[i]] += i % 2 == 0 ? 1 : -1;
            }
            assertThat(counts).isEqualTo(counts(windows, features(puzzle, state)));
        }
    }
}
