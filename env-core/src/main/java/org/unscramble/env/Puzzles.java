package org.unscramble.env;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Look;

/** The registry: the built-in puzzles, and those that jars on the class path provide as services. */
public final class Puzzles {
    static final String GOAL_SCRAMBLE = "goal-scramble";

    private static final List<Factory> BUILT_IN =
            ServiceLoader.load(Factory.class, Factory.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** The order in which {@link Puzzle#with} is promised these parameters. */
    private static final List<String> ORDER = List.of("metric", "moves", "face-order", "goal");

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    /** The names that no jar may take. */
    private static final Pattern RESERVED = Pattern.compile("cube[23]|puzzle(8|15|24|35|48)|lightsout[3-7]|sokoban");

    /** Makes the built-in puzzles that differ only in size and in their parameters. Each factory is a service. */
    @ApiStatus.Internal
    public interface Factory {
        record NoParameters() {}

        List<String> names();

        /** Whether it makes this puzzle. It may make more than it lists. */
        default boolean takes(String name, Map<String, String> parameters) {
            return names().contains(name);
        }

        default Look look(String name) {
            return Look.PLAIN;
        }

        /** Refuses a parameter that these puzzles lack, and a wrong value. */
        Puzzle create(String name, Map<String, String> parameters);
    }

    private Puzzles() {}

    /** The names that {@link #named} takes. */
    public static List<String> names() {
        return Stream.concat(
                        BUILT_IN.stream().flatMap(factory -> factory.names().stream()), provided().keySet().stream())
                .distinct()
                .toList();
    }

    /** The puzzle with its usual moves and goal. An unknown name is an {@link InvalidInputException}. */
    public static Puzzle named(String name) {
        return create(name, Map.of());
    }

    /** A puzzle with a goal of its own, or from a jar or a file, has only the plain one. */
    @ApiStatus.Internal
    public static Look look(Puzzle puzzle) {
        return BUILT_IN.stream()
                .filter(factory -> factory.takes(puzzle.name(), Map.of())
                        && !puzzle.variant().containsKey("goal"))
                .filter(factory -> !provided().containsKey(puzzle.name()))
                .findFirst()
                .map(factory -> factory.look(puzzle.name()))
                .orElse(Look.PLAIN);
    }

    static Puzzle create(String name, Map<String, String> parameters) {
        if (parameters.containsKey(GOAL_SCRAMBLE)) {
            return create(name, withGoalOfScramble(name, parameters));
        }
        Optional<Factory> factory =
                BUILT_IN.stream().filter(known -> known.takes(name, parameters)).findFirst();
        // A jar that gave its puzzle a name before it was built in keeps it.
        Puzzle puzzle = factory.isPresent() && RESERVED.matcher(name).matches()
                ? null
                : provided().get(name);
        if (puzzle == null && factory.isPresent()) {
            return factory.get().create(name, parameters);
        }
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

    private static Map<String, String> withGoalOfScramble(String name, Map<String, String> parameters) {
        Map<String, String> others = new TreeMap<>(parameters);
        String scramble = Objects.requireNonNull(others.remove(GOAL_SCRAMBLE));
        if (others.containsKey("goal")) {
            throw new InvalidInputException("give a goal or a scramble that makes it, and not both");
        }
        Notation notation = create(name, others).notation();
        others.put("goal", notation.formatState(notation.parseScramble(scramble)));
        return others;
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
                if (RESERVED.matcher(puzzle.name()).matches() || puzzles.put(puzzle.name(), puzzle) != null) {
                    throw new InvalidInputException(claim + ", a name that is taken");
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException("a puzzle on the class path cannot be loaded: " + e.getMessage(), e);
        }
        return puzzles;
    }
}
