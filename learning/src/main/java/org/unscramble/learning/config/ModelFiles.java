package org.unscramble.learning.config;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.network.file.ForeignWeights;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.Provenance;
import org.unscramble.search.solver.SearchRequest;

/** What guides a search: the user's model, or the shipped one, or else nothing. */
public final class ModelFiles {
    public static final String HELP = "Default: the puzzle's model in models/, or else a search from both ends.";

    /** The logarithm of a number of states. Below it, a search from both ends is quick, and its solutions are the shortest. */
    private static final double LEAST_RECOGNISED = Math.log(1e10);

    private ModelFiles() {}

    /** {@code typed} is the puzzle as the user named it. */
    public static EvaluatedSolver solver(String typed, Optional<String> file, Settings settings, Progress progress) {
        PuzzleSpec puzzle = settings.puzzle();
        Solvers solvers = new Solvers(settings);
        SearchRequest request = solvers.request();
        boolean isBlind = "both-ends".equals(settings.text("search.algorithm"));
        if (file.isEmpty() && !solvers.namesTheBaseline() && (isBlind || !isShipped(puzzle))) {
            Optional<ModelSource> known = isBlind ? Optional.empty() : recognised(puzzle, progress);
            return known.isPresent()
                    ? solvers.choose(request, false, known::get, progress)
                    : solvers.withoutAModel(request, training(typed, settings.rules()), progress);
        }
        Supplier<ModelSource> model = () -> ModelSource.read(
                settings.storage()
                        .at(file.orElseGet(
                                () -> shippedFile(fileName(puzzle.puzzle())).getPath())),
                puzzle);
        return solvers.choose(request, file.isPresent(), model, progress);
    }

    /** The shipped model of the puzzle that a file is, with whatever positions, labels and names of moves. */
    public static Optional<ModelSource> recognised(PuzzleSpec spec, Progress progress) {
        if (!spec.options().containsKey(PuzzleSpec.DEFINITION)
                || System.getProperty("unscramble.home") == null
                || !(spec.puzzle() instanceof PermutationPuzzle puzzle)
                || puzzle.logOfStates().orElse(0) < LEAST_RECOGNISED) {
            return Optional.empty();
        }
        for (String name : Puzzles.names()) {
            for (Map<String, String> options : List.of(Map.<String, String>of(), Map.of("metric", "half"))) {
                File file = shippedFile(name + (options.isEmpty() ? "" : "-half"));
                if (file.exists()
                        && new PuzzleSpec(name, options).puzzle() instanceof PermutationPuzzle known
                        && puzzle.likenessTo(known).isPresent()) {
                    Location model = new Storage(Map.of()).at(file.getPath());
                    progress.note(spec.name() + " is " + PuzzleSpec.ofRules(known)
                            + " in other terms, so its shipped model guides the search");
                    return ModelSource.of(model, model.read(Model::read)).translatedTo(spec);
                }
            }
        }
        return Optional.empty();
    }

    /** For a command that is about a model's estimates. */
    public static EvaluatedSolver guided(String typed, Optional<String> file, Settings settings, Progress progress) {
        EvaluatedSolver solver = solver(typed, file, settings, progress);
        if (solver.model().isEmpty()
                && !solver.factory().keys().settings().algorithm().needsHeuristic()) {
            throw new InvalidInputException("no model is shipped for this; " + training(typed, settings.rules()));
        }
        return solver;
    }

    /** Writes a model of weights that were trained elsewhere, with the searches of the settings. */
    public static void importWeights(Location weights, String encoding, Settings settings, Location target) {
        Features features = Features.named(encoding, settings.rules().puzzle());
        features.requireDense("model import");
        if (target.exists()) {
            throw new InvalidInputException(target + " exists; give --out another name");
        }
        Model model = new Model(
                features.puzzle(),
                features.encoding(),
                weights.read(in -> ForeignWeights.read(
                        in, features.encoding().inputs(), features.puzzle().moveCount())),
                new Provenance("imported", 0, 0, CodeVersion.current(), "{}", List.of(), ""),
                new Solvers(settings).efforts());
        target.prepareFile();
        target.write(model.toFile()::write);
    }

    /** Such as cube3, cube3-half or cube3-UR. */
    public static String fileName(Puzzle puzzle) {
        StringBuilder name = new StringBuilder(puzzle.name().replaceFirst("(\\.(kpuzzle|generators))?\\.\\w+$", ""));
        PuzzleSpec.ofRules(puzzle)
                .options()
                .forEach((option, value) -> name.append(
                        switch (option) {
                            case PuzzleSpec.DEFINITION -> "";
                            case "goal" -> "-goal" + Integer.toHexString(value.hashCode());
                            default -> "-" + value.replace(",", "");
                        }));
        return name.toString().replaceAll("[^\\p{L}\\p{N}_-]", "_");
    }

    /** Whether or not it exists. */
    public static File shippedFile(String name) {
        return new File(home(), "models/" + name + ".safetensors");
    }

    public static String home() {
        String home = System.getProperty("unscramble.home");
        if (home == null) {
            throw new InvalidInputException("give --model: the shipped models are found only through the launcher");
        }
        return home;
    }

    private static boolean isShipped(PuzzleSpec puzzle) {
        return !puzzle.options().containsKey(PuzzleSpec.DEFINITION)
                && shippedFile(fileName(puzzle.puzzle())).exists();
    }

    private static String training(String typed, PuzzleSpec rules) {
        StringBuilder command = new StringBuilder("unscramble run " + forAShell(typed));
        Map<String, String> options = new TreeMap<>(rules.options());
        options.remove(PuzzleSpec.DEFINITION);
        options.forEach((option, value) -> command.append(
                option.matches("metric|moves|goal")
                        ? " --" + option + " " + forAShell(value)
                        : " --set " + forAShell("rules." + option + "=" + value)));
        return "learn a model with `" + command + "`, and give --model runs/" + fileName(rules.puzzle()) + "/"
                + ModelSource.FILE_NAME;
    }

    private static String forAShell(String word) {
        return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
