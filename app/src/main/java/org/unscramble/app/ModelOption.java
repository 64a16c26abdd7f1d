package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.storage.ModelSource;
import org.unscramble.jobs.storage.Storage;
import picocli.CommandLine.Option;

/** The model to search with: the user's, or the shipped one. */
final class ModelOption {
    @Option(names = "--model", paramLabel = "FILE", description = "Default: the puzzle's model in models/.")
    private @Nullable String file;

    ModelSource load(Storage storage, Puzzle puzzle) {
        if (file != null) {
            return ModelSource.read(storage.at(file), puzzle);
        }
        String home = System.getProperty("unscramble.home");
        if (home == null) {
            throw new InvalidInputException("give --model: the shipped models are found only through the launcher");
        }
        return ModelSource.read(storage.at(home + "/models/" + puzzle.name() + ".safetensors"), puzzle);
    }
}
