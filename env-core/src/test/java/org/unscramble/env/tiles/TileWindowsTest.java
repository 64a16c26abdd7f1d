package org.unscramble.env.tiles;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.InputTracker;

class TileWindowsTest {
    private static final int[][] ROTATIONS_AND_REFLECTIONS = {
        {1, 0, 0, 1},
        {-1, 0, 0, 1},
        {1, 0, 0, -1},
        {-1, 0, 0, -1},
        {0, 1, 1, 0},
        {0, -1, 1, 0},
        {0, 1, -1, 0},
        {0, -1, -1, 0}
    };

    /** As docs/encodings.md lists them: the reach, and then each cell's row and column. */
    private static final Map<String, int[][]> WINDOWS = Map.of(
            "windows",
            new int[][] {
                {2, 0, 0, 0, 1},
                {2, 0, 0, 1, 0},
                {2, 0, 0, 1, 1},
                {2, 0, 1, 1, 0},
                {2, 0, 0, 0, 2},
                {2, 0, 0, 2, 0},
                {1, 0, 0, 0, 1, 1, 0, 1, 1}
            },
            "double-windows",
            new int[][] {{3, 0, 0, 0, 1}, {3, 0, 0, 1, 0}, {3, 0, 0, 0, 2}, {3, 0, 0, 2, 0}, {1, 0, 0, 0, 1, 1, 0, 1, 1}
            });

    private final Random random = new Random(1);

    private static int[] features(Encoding encoding, byte[] state) {
        int[] features = new int[encoding.active()];
        encoding.encode(state, 0, features, 0);
        return features;
    }

    private static int[] counts(Encoding encoding, int[] features) {
        int[] counts = new int[encoding.inputs()];
        Arrays.stream(features).forEach(input -> counts[input]++);
        return counts;
    }

    /** What each place shows, in words that are the same however it is turned. */
    private static List<String> descriptions(String name, SlidingTiles puzzle, byte[] state) {
        int columns = puzzle.columns;
        int[][] waysHome = new int[state.length][];
        int[][] waysToTile = new int[state.length][];
        for (int cell = 0; cell < state.length; cell++) {
            int home = state[cell] - 1;
            if (home >= 0) {
                waysHome[cell] = new int[] {home / columns - cell / columns, home % columns - cell % columns};
                waysToTile[home] = new int[] {-waysHome[cell][0], -waysHome[cell][1]};
            }
        }
        boolean isDouble = name.equals("double-windows");
        var found = new ArrayList<String>();
        for (int[] window : WINDOWS.get(name)) {
            int height = Math.max(window[3], window[window.length - 2]);
            int width = Math.max(window[2], window[window.length - 1]);
            for (int top = 0; top + height < puzzle.rows; top++) {
                for (int left = 0; left + width < columns; left++) {
                    int[][] borders = {
                        {top == 0 ? -1 : 0, 0}, {top + height == puzzle.rows - 1 ? 1 : 0, 0},
                        {0, left == 0 ? -1 : 0}, {0, left + width == columns - 1 ? 1 : 0}
                    };
                    for (int[][] ways : isDouble ? List.of(waysHome, waysToTile) : List.<int[][]>of(waysHome)) {
                        var things = new ArrayList<int[][]>();
                        for (int i = 1; i < window.length; i += 2) {
                            int[] fromCentre = {2 * window[i] - height, 2 * window[i + 1] - width};
                            int[] way = ways[(top + window[i]) * columns + left + window[i + 1]];
                            things.add(
                                    way == null
                                            ? new int[][] {fromCentre}
                                            : new int[][] {fromCentre, cut(way, window[0])});
                        }
                        Stream.of(borders)
                                .filter(border -> isDouble)
                                .forEach(border -> things.add(new int[][] {border, {0, 0}, {0, 0}}));
                        found.add((ways == waysHome) + leastImage(things));
                    }
                }
            }
        }
        return found;
    }

    private static int[] cut(int[] way, int reach) {
        return IntStream.of(way)
                .map(steps -> Math.max(-reach, Math.min(reach, steps)))
                .toArray();
    }

    private static String leastImage(List<int[][]> things) {
        return Stream.of(ROTATIONS_AND_REFLECTIONS)
                .map(m -> things.stream()
                        .map(vectors -> Stream.of(vectors)
                                .map(v -> List.of(m[0] * v[0] + m[1] * v[1], m[2] * v[0] + m[3] * v[1]))
                                .toList()
                                .toString())
                        .sorted()
                        .toList()
                        .toString())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** A pattern is known by how often each state shows it, so that the order of the places does not matter. */
    private static <T> List<String> occurrences(List<List<T>> ofEachState) {
        var counts = ofEachState.stream()
                .map(patterns -> patterns.stream().collect(groupingBy(pattern -> pattern, counting())))
                .toList();
        Set<T> all = new HashSet<>();
        ofEachState.forEach(all::addAll);
        return all.stream()
                .map(pattern -> counts.stream()
                        .map(of -> of.getOrDefault(pattern, 0L))
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"windows, 6, 6", "windows, 2, 5", "double-windows, 7, 7", "double-windows, 3, 3", "double-windows, 5, 2"
    })
    void placesShareAnInputJustIfASymmetryMakesOneOfTheOther(String name, int rows, int columns) {
        var puzzle = new SlidingTiles(rows, columns);
        Encoding encoding = puzzle.encoding(name);
        var states = IntStream.range(0, 12)
                .mapToObj(i -> puzzle.scrambler(false, random).scramble(5 * i * i))
                .toList();
        var inputs = states.stream()
                .map(state -> IntStream.of(features(encoding, state))
                        .filter(input -> input >= state.length * state.length)
                        .boxed()
                        .toList())
                .toList();
        assertThat(occurrences(inputs))
                .isEqualTo(occurrences(states.stream()
                        .map(state -> descriptions(name, puzzle, state))
                        .toList()));
    }

    /** Stored models depend on these numbers, so a digest of them must never change. */
    @ParameterizedTest
    @CsvSource({
        "windows, 7, 7, 4304, -3218041275514283",
        "windows, 2, 2, 1919, 8016653738444557632",
        "windows, 3, 5, 2128, -8700827909453485029",
        "double-windows, 7, 7, 21921, -6705418873773511867",
        "double-windows, 2, 2, 522, -5536073153708927904",
        "double-windows, 3, 5, 17853, 8136670859366551299"
    })
    void patternsKeepTheirNumbers(String name, int rows, int columns, int inputs, long expected) {
        var puzzle = new SlidingTiles(rows, columns);
        Encoding encoding = puzzle.encoding(name);
        long digest = 0;
        for (int i = 0; i < 20; i++) {
            int[] features = features(encoding, puzzle.randomState(random));
            Arrays.sort(features);
            digest = 31 * digest + Arrays.hashCode(features);
        }
        assertThat(encoding.inputs()).isEqualTo(inputs);
        assertThat(digest).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"7, 7,", "2, 2,", "3, 5,", "6, 2,", "3, 3, 0 1 2 3 4 5 6 7 8", "3, 3, 1 2 3 8 0 4 7 6 5"})
    void aTrackersChangesLeadToTheInputsOfEachState(int rows, int columns, String goal) {
        var puzzle = goal == null ? new SlidingTiles(rows, columns) : new SlidingTiles(rows, columns).withGoal(goal);
        for (String name : WINDOWS.keySet().stream().sorted().toList()) {
            Encoding windows = puzzle.encoding(name);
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
                if (step % 7 == 5) {
                    tracker.skipTo(shifted, 3);
                    counts = counts(windows, features(windows, state));
                    continue;
                }
                for (int i = 0, length = tracker.moveTo(shifted, 3, changes); i < length; i++) {
                    counts[changes[i]] += i % 2 == 0 ? 1 : -1;
                }
                assertThat(Arrays.mismatch(counts, counts(windows, features(windows, state))))
                        .isNegative();
            }
        }
    }
}
