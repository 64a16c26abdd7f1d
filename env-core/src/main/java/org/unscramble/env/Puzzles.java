package org.unscramble.env;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The registry: the built-in puzzles, and those that jars on the class path provide as services. */
public final class Puzzles {
    private static final Map<String, Family> BUILT_IN = builtIn();

    /** The order in which {@link Puzzle#with} is promised these parameters. */
    private static final List<String> ORDER = List.of("metric", "moves", "face-order", "goal");

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    private Puzzles() {}

    /** The names that {@link #named} takes. */
    public static List<String> names() {
        return Stream.concat(BUILT_IN.keySet().stream(), provided().keySet().stream())
                .toList();
    }

    /** The puzzle with its usual moves and goal. An unknown name is an {@link InvalidInputException}. */
    public static Puzzle named(String name) {
        return create(name, Map.of());
    }

    static Puzzle create(String name, Map<String, String> parameters) {
        Family family = BUILT_IN.get(name);
        if (family != null) {
            return family.create(name, parameters);
        }
        Puzzle puzzle = provided().get(name);
        if (puzzle == null) {
            throw InvalidInputException.unknown("puzzle", name, names());
        }
        RulesCheck.of(puzzle);
        for (String parameter : parameters.keySet().stream()
                .sorted(Comparator.comparingInt(ORDER::indexOf))
                .toList()) {
            puzzle = puzzle.with(parameter, Objects.requireNonNull(parameters.get(parameter)));
        }
        return puzzle;
    }

    private static Map<String, Family> builtIn() {
        Map<String, Family> families = new LinkedHashMap<>();
        ServiceLoader.load(Family.class, Family.class.getClassLoader())
                .forEach(family -> family.names().forEach(name -> families.put(name, family)));
        return families;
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
