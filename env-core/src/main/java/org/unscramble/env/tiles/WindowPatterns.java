package org.unscramble.env.tiles;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.tiles.Window.Step;

/** Numbers the patterns of all windows. Those that a symmetry makes of one another get the same number. */
final class WindowPatterns {
    static final int PAIR_REACH = 2;
    static final int SQUARE_REACH = 1;

    /** Side by side, corner to corner, with a cell between them, and two by two. */
    private static final List<Window> WINDOWS = List.of(
            new Window(PAIR_REACH, List.of(new Step(0, 0), new Step(0, 1))),
            new Window(PAIR_REACH, List.of(new Step(0, 0), new Step(1, 1))),
            new Window(PAIR_REACH, List.of(new Step(0, 0), new Step(0, 2))),
            new Window(SQUARE_REACH, List.of(new Step(0, 0), new Step(0, 1), new Step(1, 0), new Step(1, 1))));

    /** Each window in each of its orientations, and where its patterns start in {@link #NUMBERS}. */
    static final Map<Window, Integer> STARTS = starts();

    static final int[] NUMBERS = numbers();
    static final int COUNT = IntStream.of(NUMBERS).max().orElseThrow() + 1;

    private WindowPatterns() {}

    private static Map<Window, Integer> starts() {
        Map<Window, Integer> starts = new LinkedHashMap<>();
        int next = 0;
        for (Window window : WINDOWS) {
            for (int symmetry = 0; symmetry < Window.SYMMETRIES; symmetry++) {
                next += starts.putIfAbsent(window.under(symmetry), next) == null ? window.patterns() : 0;
            }
        }
        return Collections.unmodifiableMap(starts);
    }

    private static int[] numbers() {
        int[] numbers =
                new int[STARTS.keySet().stream().mapToInt(Window::patterns).sum()];
        Arrays.fill(numbers, -1);
        int next = 0;
        for (Window window : WINDOWS) {
            int[][] images = IntStream.range(0, Window.SYMMETRIES)
                    .mapToObj(symmetry -> window.images(symmetry, STARTS.getOrDefault(window.under(symmetry), 0)))
                    .toArray(int[][]::new);
            for (int pattern = 0; pattern < images[0].length; pattern++) {
                if (numbers[images[0][pattern]] < 0) {
                    for (int[] image : images) {
                        numbers[image[pattern]] = next;
                    }
                    next++;
                }
            }
        }
        return numbers;
    }
}
