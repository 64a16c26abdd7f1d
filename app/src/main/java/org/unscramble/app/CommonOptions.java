package org.unscramble.app;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzles;
import org.unscramble.jobs.Sparks;
import org.unscramble.learning.config.Counts;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.storage.Storage;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class CommonOptions {
    static final String PUZZLE_HELP = "One of: ${COMPLETION-CANDIDATES}.";

    /** For the help text. */
    static final class PuzzleNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Puzzles.names().iterator();
        }
    }

    @Option(names = "--config", paramLabel = "FILE", description = "A HOCON file to lay over the defaults.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets one key; conf/defaults.conf lists them.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--master", paramLabel = "URL", description = "The Spark master for jobs. Default: local[*].")
    private @Nullable String master;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    /** {@code options} add the command's own, which win over --config and --set. */
    @SafeVarargs
    final Settings settings(String puzzle, Consumer<SettingsBuilder>... options) {
        SettingsBuilder builder = new SettingsBuilder(Puzzles.named(puzzle));
        files.forEach(file -> builder.file(new Storage(Map.of()).at(file)));
        assignments.forEach(builder::assignment);
        builder.option("--master", "spark.master", master);
        for (Consumer<SettingsBuilder> group : options) {
            group.accept(builder);
        }
        Settings settings = builder.build();
        Sparks.checkMaster(settings.sparkProperties());
        return settings;
    }

    /** For a command without a puzzle, which reads only keys that are the same for all. */
    Settings settingsOfAnyPuzzle() {
        return settings("cube3", builder -> builder.option("", "puzzle", "cube3"));
    }

    Storage storage() {
        return new Storage(settingsOfAnyPuzzle().sparkProperties());
    }

    /** The value of an option that is a count of at least 1, or {@code otherwise} if it was not given. */
    static long count(String option, @Nullable String text, long otherwise) {
        return text == null ? otherwise : count(option, text, 1, Long.MAX_VALUE);
    }

    static long count(String option, String text, long least, long most) {
        return Counts.parse(text, least, most)
                .orElseThrow(() -> new InvalidInputException(option + " must be " + Counts.describe(least, most)
                        + ", not " + InvalidInputException.quote(text)));
    }
}
