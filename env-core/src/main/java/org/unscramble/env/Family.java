package org.unscramble.env;

import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;

/** Puzzles that differ only in size and in their parameters. The project provides each family as a service. */
@ApiStatus.Internal
public interface Family {
    record NoParameters() {}

    List<String> names();

    /** Whether it makes this puzzle. It may make more than it lists. */
    default boolean takes(String name, Map<String, String> parameters) {
        return names().contains(name);
    }

    default Look look(String name) {
        return Look.PLAIN;
    }

    /** Refuses a parameter that the family lacks, and a wrong value. */
    Puzzle create(String name, Map<String, String> parameters);
}
