package org.unscramble.env.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Lays a set of windows on a board, and numbers their patterns. Those that a symmetry makes of one another get the same number. */
final class WindowPatterns {
    private static final char NONE = Character.MAX_VALUE;

    /** A window on the board's cells, and where its patterns start in {@link #numbers}. */
    record Place(Window window, int[] cells, int start) {}

    final List<Place> places = new ArrayList<>();

    /** In 16 bits, since a search reads them all the time, and they should stay in the cache. */
    final char[] numbers;

    final int count;

    private final Map<Window, Integer> starts = new HashMap<>();
    private int length;

    WindowPatterns(WindowSet set, int rows, int columns) {
        for (Window shape : set.windows()) {
            for (Window turned : images(shape)) {
                turned.corners(rows, columns).forEach(corner -> {
                    Window window = set.seesBorders() ? turned.lyingAt(corner, rows, columns) : turned;
                    int[] cells = window.cells().stream()
                            .mapToInt(cell -> corner + cell.down() * columns + cell.right())
                            .toArray();
                    places.add(new Place(window, cells, startOf(window)));
                });
            }
        }
        List<Window> numbered = !set.seesBorders()
                ? set.windows()
                : set.windows().stream()
                        .flatMap(shape -> shape.withAnyBorders().stream())
                        .filter(window -> images(window).stream().anyMatch(starts::containsKey))
                        .toList();
        numbered.forEach(window -> images(window).forEach(this::startOf));
        this.numbers = new char[length];
        Arrays.fill(numbers, NONE);
        int next = 0;
        for (Window window : numbered) {
            next = number(window, next);
        }
        this.count = Objects.checkIndex(next, NONE);
    }

    private static List<Window> images(Window window) {
        return IntStream.range(0, Window.SYMMETRIES)
                .mapToObj(window::under)
                .distinct()
                .toList();
    }

    private int startOf(Window window) {
        return starts.computeIfAbsent(window, unknown -> {
            length += window.patterns();
            return length - window.patterns();
        });
    }

    /** Gives numbers from {@code first} on to the patterns that have none, and returns the next. */
    private int number(Window window, int first) {
        int[][] images = new int[Window.SYMMETRIES][];
        int[] startOfImage = new int[Window.SYMMETRIES];
        for (int symmetry = 0; symmetry < images.length; symmetry++) {
            images[symmetry] = window.images(symmetry);
            startOfImage[symmetry] = startOf(window.under(symmetry));
        }
        int next = first;
        for (int pattern = 0; pattern < images[0].length; pattern++) {
            if (numbers[startOfImage[0] + images[0][pattern]] == NONE) {
                for (int symmetry = 0; symmetry < images.length; symmetry++) {
                    numbers[startOfImage[symmetry] + images[symmetry][pattern]] = (char) next;
                }
                next++;
            }
        }
        return next;
    }
}
