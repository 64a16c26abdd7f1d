package org.unscramble.app;

import java.io.File;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.jobs.train.TrainJob;
import picocli.CommandLine.Option;

/** The model to search with: the user's, or the shipped one. */
final class ModelOption {
    @Option(names = "--model", paramLabel = "FILE", description = "Default: the puzzle's model in models/.")
    private @Nullable String file;

    Guide guide(Settings settings, Progress progress) {
        PuzzleSpec puzzle = settings.puzzle();
        Storage storage = new Storage(settings.sparkProperties());
        return Guide.choose(
                settings,
                file != null,
                () -> ModelSource.read(storage.at(file == null ? shipped(puzzle.puzzle()) : file), puzzle),
                progress);
    }

    /** Such as cube3, cube3-half or cube3-UR. */
    static String fileName(Puzzle puzzle) {
        return puzzle.name()
                + PuzzleSpec.ofRules(puzzle).options().values().stream()
                        .map(value -> "-" + value.replace(",", ""))
                        .collect(Collectors.joining());
    }

    /** Whether or not it exists. */
    static File shippedFile(String name) {
        String home = System.getProperty("unscramble.home");
        if (home == null) {
            throw new InvalidInputException("give --model: the shipped models are found only through the launcher");
        }
        return new File(home, "models/" + name + ".safetensors");
    }

    private static String shipped(Puzzle puzzle) {
        PuzzleSpec rules = PuzzleSpec.ofRules(puzzle);
        File shipped = shippedFile(fileName(puzzle));
        if (!shipped.exists()) {
            throw new InvalidInputException("no model is shipped for this; run 'unscramble train " + rules
                    + " --out DIR', and give --model DIR/" + TrainJob.MODEL_FILE);
        }
        return shipped.getPath();
    }
}
