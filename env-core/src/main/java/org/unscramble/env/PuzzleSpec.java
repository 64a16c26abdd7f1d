package org.unscramble.env;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jetbrains.annotations.ApiStatus;

/** A puzzle's name and its options, as they travel to executors and into model files. */
public record PuzzleSpec(String name, Map<String, String> options) implements Serializable {

    /** The option that holds the text of a puzzle from a file. */
    @ApiStatus.Internal
    public static final String DEFINITION = "definition";

    private static final Map<PuzzleSpec, Puzzle> BUILT = new ConcurrentHashMap<>();

    public PuzzleSpec {
        // A map that Kryo can rebuild.
        options = new TreeMap<>(options);
    }

    /** What decides which models fit a puzzle. */
    public static PuzzleSpec ofRules(Puzzle puzzle) {
        return new PuzzleSpec(puzzle.name(), puzzle.variant());
    }

    /** With further options, which win. */
    public PuzzleSpec and(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(options);
        all.putAll(more);
        return new PuzzleSpec(name, all);
    }

    /** Built once in each JVM. */
    public Puzzle puzzle() {
        return BUILT.computeIfAbsent(this, spec -> Puzzles.create(name, options));
    }

    /** The puzzle with this goal in place of any other. It is built anew, since each row of a table may have its own. */
    @ApiStatus.Internal
    public Puzzle towards(String goal) {
        Map<String, String> others = new TreeMap<>(options);
        others.remove(Puzzles.GOAL_SCRAMBLE);
        others.put("goal", goal);
        try {
            return Puzzles.create(name, others);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("its goal: " + e.getMessage(), e);
        }
    }

    /** As on the command line. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name);
        shortOptions()
                .forEach((option, value) -> text.append(
                        option.equals(DEFINITION) ? " (definition " + value + ")" : " --" + option + " " + value));
        return text.toString();
    }

    /** With a checksum in place of a definition. */
    @ApiStatus.Internal
    public Map<String, String> shortOptions() {
        Map<String, String> shown = new TreeMap<>(options);
        shown.computeIfPresent(
                DEFINITION,
                (option, text) ->
                        UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8));
        return shown;
    }

    /** Whether both are one puzzle, apart from their options. A file may have been renamed. */
    @ApiStatus.Internal
    public boolean isSameKindAs(PuzzleSpec other) {
        return Objects.equals(
                options.getOrDefault(DEFINITION, name), other.options.getOrDefault(DEFINITION, other.name));
    }
}
