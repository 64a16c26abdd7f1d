package org.unscramble.env;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A puzzle's name and its options, as they travel to executors and into model files. */
public record PuzzleSpec(String name, Map<String, String> options) implements Serializable {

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

    /** As on the command line. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name);
        options.forEach((option, value) -> text.append(" --" + option + " " + value));
        return text.toString();
    }
}
