package org.unscramble.env;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unscramble.env.cube.Cube;
import org.unscramble.env.tiles.SlidingTiles;

/** The registry. Jobs send a puzzle's name to executors, which look it up here. */
public final class Puzzles {
    private static final Map<String, Puzzle> BY_NAME = new LinkedHashMap<>();

    static {
        for (Puzzle puzzle : List.of(new Cube(), new SlidingTiles(3), new SlidingTiles(4))) {
            BY_NAME.put(puzzle.name(), puzzle);
        }
    }

    private Puzzles() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static Puzzle named(String name) {
        Puzzle puzzle = BY_NAME.get(name);
        if (puzzle == null) {
            throw InvalidInputException.unknown("puzzle", name, names());
        }
        return puzzle;
    }
}
