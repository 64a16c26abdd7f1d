package org.unscramble.learning.config;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Stage;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.Algorithms;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverFactory;

/** Turns the configuration into searches and solvers. */
public record Solvers(Settings settings) {
    /** For the commands, whose users have options and keys. */
    public static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES -> "raise --max-nodes or --effort";
        case MORE_TIME -> "raise --timeout";
        case MORE_MEMORY -> "raise the heap (UNSCRAMBLE_HEAP, or spark.executor.memory on a cluster)";
        case SMALLER_SEARCH -> "lower --width or --scale, or use --spread on a cluster";
        case WIDER_BEAM -> "raise --width";
        case LOWER_WEIGHT -> "lower --weight";
        case SEARCH_WITHOUT_POLICY ->
            "use --search bwas, idastar, or beam with search.ranking=value, or a model of --method policy, adi or selfplay";
        case ANOTHER_GOAL -> "give such a goal with --goal";
        case A_MODEL -> "give a --model";
    };

    private record Keys(
            @Key(
                    name = "search.effort",
                    oneOf = {"quick", "normal", "best"})
            String effort,

            @Key(
                    name = "search.heuristic",
                    oneOf = {"auto", "network", "classical"})
            String heuristic,

            @Key(name = "search.timeout") Optional<Duration> timeout,

            BackEnd inference) {}

    public SearchRequest request() {
        Keys keys = settings.bind(Keys.class);
        Settings given = withoutOff("search.");
        Map<String, Object> overrides = new TreeMap<>();
        for (Parameter parameter : SearchKeys.PARAMETERS) {
            String key = "search." + parameter.name();
            if (!given.isUnset(key)
                    && !(parameter.name().equals(SearchKeys.ANYTIME) && "auto".equals(given.text(key)))) {
                overrides.put(parameter.name(), parameter.read(given, key));
            }
        }

        return new SearchRequest(
                keys.effort(),
                overrides,
                keys.timeout().orElse(Budget.NO_TIMEOUT),
                SearchRequest.endgameDepth(settings, "search.endgame"),
                SearchRequest.scale(settings, "search.scale"),
                keys.inference(),
                DeviceChoice.read(settings));
    }

    /** A file may hold the keys of every search, but whoever gives an option expects it to count. */
    private EvaluatedSolver warningOfUnusedOptions(EvaluatedSolver solver, Progress progress) {
        Algorithms search = Algorithms.of(solver.factory().assembly().search().algorithm());
        new TreeMap<>(settings.options()).forEach((key, option) -> {
            if (key.startsWith("search.") && !search.heeds(Set.of(key.substring("search.".length())))) {
                progress.note("warning: " + option + " does nothing for the search " + Parameter.spelling(search));
            }
        });
        return solver;
    }

    /** Reads the model only if search.heuristic needs one. */
    public EvaluatedSolver choose(
            SearchRequest request, boolean modelIsNamed, Supplier<ModelSource> model, Progress progress) {
        PuzzleSpec spec = settings.puzzle();
        if (request.endgame() > 0 && !(spec.puzzle() instanceof ReversiblePuzzle)) {
            progress.note("No endgame table: that needs one goal state, and moves that can be undone");
        }
        if (!isClassical(modelIsNamed)) {
            return warningOfUnusedOptions(EvaluatedSolver.of(model.get(), request, ADVICE, progress), progress);
        }
        if (!(spec.puzzle() instanceof Baseline)) {
            throw new InvalidInputException(
                    spec.name() + " has no classical baseline; --heuristic network searches with a model");
        }
        Map<String, SearchKeys> efforts = efforts(effort -> "baseline.max-nodes." + effort);
        efforts.replaceAll((effort, keys) -> keys.with(Map.of(
                SearchKeys.ALGORITHM,
                spec.puzzle() instanceof LevelPuzzle ? Algorithms.PUSHES : Algorithms.IDASTAR,
                SearchKeys.ANYTIME,
                SearchSettings.ONE_PASS)));
        SolverFactory factory = SolverFactory.ofBaseline(spec.puzzle(), efforts, request, ADVICE, progress.tables());
        return warningOfUnusedOptions(new EvaluatedSolver(spec, factory, Optional.empty()), progress);
    }

    /** Whether the settings ask for the puzzle's classical baseline. */
    public boolean namesTheBaseline() {
        return isClassical(false);
    }

    /** A search from both ends. If it gives up, it advises the command {@code training}. */
    public EvaluatedSolver withoutAModel(SearchRequest request, String training, Progress progress) {
        Map<String, SearchKeys> efforts = efforts();
        efforts.replaceAll((effort, keys) -> keys.with(
                Map.of(SearchKeys.ALGORITHM, Algorithms.BOTH_ENDS, SearchKeys.ANYTIME, SearchSettings.ONE_PASS)));
        if (request.appliedTo(efforts).settings().algorithm().needsHeuristic()) {
            throw new InvalidInputException("that search needs a model, and none is shipped for this; " + training);
        }
        Advice advice = remedy -> remedy == Advice.Remedy.A_MODEL ? training : ADVICE.on(remedy);
        PuzzleSpec spec = settings.puzzle();
        SolverFactory factory = SolverFactory.ofBaseline(spec.puzzle(), efforts, request, advice, progress.tables());
        return warningOfUnusedOptions(new EvaluatedSolver(spec, factory, Optional.empty()), progress);
    }

    /** For a model that the command itself has trained. */
    public EvaluatedSolver of(ModelSource trained, Progress progress) {
        return choose(request(), true, () -> trained, progress);
    }

    /** Refuses the configured search before any training, if the stage's model could not guide it. */
    public void checkWorksWith(Stage stage) {
        isClassical(true);
        SolverFactory.checkHeads(
                request().appliedTo(stage.efforts()),
                stage.network().heads(),
                "a " + stage.settings().methodName() + " model",
                ADVICE);
    }

    /** What a new model stores. */
    public Map<String, SearchKeys> efforts() {
        return efforts(effort -> "efforts." + effort + "." + SearchKeys.MAX_NODES);
    }

    /** An effort's own key wins over the one in efforts.all. */
    private Map<String, SearchKeys> efforts(UnaryOperator<String> keyOfMaxNodes) {
        Map<String, SearchKeys> efforts = new LinkedHashMap<>();
        for (String effort : Model.EFFORTS) {
            String own = "efforts." + effort + ".";
            efforts.put(
                    effort,
                    SearchKeys.read(
                            withoutOff(own),
                            name -> name.equals(SearchKeys.MAX_NODES)
                                    ? keyOfMaxNodes.apply(effort)
                                    : (settings.text(own + name) == null ? "efforts.all." : own) + name));
        }
        return efforts;
    }

    private Settings withoutOff(String section) {
        return "off".equals(settings.text(section + SearchKeys.ANYTIME))
                ? settings.with(section + SearchKeys.ANYTIME, SearchSettings.ONE_PASS)
                : settings;
    }

    private boolean isClassical(boolean modelIsNamed) {
        String asked = settings.bind(Keys.class).heuristic();
        if (modelIsNamed && asked.equals("classical")) {
            throw settings.wrong("search.heuristic", "network when a model is given or trained");
        }
        return asked.equals("auto")
                ? !modelIsNamed
                        && String.valueOf(settings.text("search.algorithm")).matches("idastar|pushes")
                : asked.equals("classical");
    }
}
