package org.unscramble.app;

import java.io.File;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unscramble.app.config.Settings;
import org.unscramble.app.config.Solvers;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.search.solver.SearchRequest;

/** The model to search with: the user's, or the shipped one. */
final class ModelFiles {
    static final String HELP = "Default: the puzzle's model in models/.";

    private ModelFiles() {}

    static EvaluatedSolver solver(Optional<String> file, Settings settings, SearchRequest request, Progress progress) {
        PuzzleSpec puzzle = settings.puzzle();
        Supplier<ModelSource> model =
                () -> ModelSource.read(settings.storage().at(file.orElseGet(() -> shipped(puzzle.puzzle()))), puzzle);
        return new Solvers(settings).choose(request, file.isPresent(), model, progress);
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
        File shipped = shippedFile(fileName(puzzle));
        if (!shipped.exists()) {
            throw new InvalidInputException("no model is shipped for this; run 'unscramble train "
                    + PuzzleSpec.ofRules(puzzle) + " --out DIR', and give --model DIR/" + ModelSource.FILE_NAME);
        }
        return shipped.getPath();
    }
}
