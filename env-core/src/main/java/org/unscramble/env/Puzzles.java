package org.unscramble.env;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.cube.Cube;
import org.unscramble.env.lights.LightsOut;
import org.unscramble.env.sokoban.Sokoban;
import org.unscramble.env.tiles.SlidingTiles;

/** The registry: the built-in puzzles, and those that jars on the class path provide as services. */
public final class Puzzles {
    private static final Map<String, Supplier<Puzzle>> BUILT_IN = builtIn();
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    private Puzzles() {}

    public static List<String> names() {
        return Stream.concat(BUILT_IN.keySet().stream(), provided().keySet().stream())
                .toList();
    }

    public static Puzzle named(String name) {
        Supplier<Puzzle> builtIn = BUILT_IN.get(name);
        if (builtIn != null) {
            return builtIn.get();
        }
        Puzzle puzzle = provided().get(name);
        if (puzzle == null) {
            throw InvalidInputException.unknown("puzzle", name, names());
        }
        RulesCheck.of(puzzle);
        return puzzle;
    }

    private static Map<String, Supplier<Puzzle>> builtIn() {
        Map<String, Supplier<Puzzle>> puzzles = new LinkedHashMap<>();
        puzzles.put("cube2", Cube::twoByTwo);
        puzzles.put("cube3", Cube::threeByThree);
        IntStream.rangeClosed(3, 7)
                .forEach(side -> puzzles.put("puzzle" + (side * side - 1), () -> new SlidingTiles(side)));
        IntStream.rangeClosed(3, 7).forEach(side -> puzzles.put("lightsout" + side, () -> new LightsOut(side)));
        puzzles.put("sokoban", Sokoban::new);
        return puzzles;
    }

    /** Through the thread's class loader, which on an executor is the one that holds the job's jars. */
    private static Map<String, Puzzle> provided() {
        Map<String, Puzzle> puzzles = new TreeMap<>();
        try {
            for (Puzzle puzzle : ServiceLoader.load(Puzzle.class)) {
                String claim = puzzle.getClass().getName() + " calls its puzzle " + quote(puzzle.name());
                if (!NAME.matcher(puzzle.name()).matches()) {
                    throw new InvalidInputException(claim + "; use lower-case letters and digits");
                }
                if (BUILT_IN.containsKey(puzzle.name()) || puzzles.put(puzzle.name(), puzzle) != null) {
                    throw new InvalidInputException(claim + ", a name that is taken");
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException("a puzzle on the class path cannot be loaded: " + e.getMessage(), e);
        }
        return puzzles;
    }
}
