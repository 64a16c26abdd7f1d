package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.definitions.DefinitionFactory;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.rounds.CheckpointFolder;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.training.Outline;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;
import org.unscramble.learning.tuning.Judge;
import org.unscramble.search.model.Model;

/** Lays the user's settings over the defaults of a puzzle and a method. Later calls win, and an unknown key is refused. */
public final class SettingsBuilder {
    private static final String SPARK = "spark.";
    private static final String STAGES = "stages";
    static final String AUTO = "auto";

    /** The puzzle itself says which parameters it takes. */
    private static final Pattern OPEN_KEYS = Pattern.compile("spark\\..+|(rules|input)\\.[\\w-]+");

    /** Keys whose values may look like numbers, and are not. */
    private static final Pattern TEXTS =
            Pattern.compile("(spark|input)\\..+|rules\\.(goal|moves)|train\\.(levels|from)");

    private static final Pattern OF_ALL_STAGES =
            Pattern.compile("puzzle|stages|train\\.from|(spark|rules|input|tune|run|search)\\..+");

    /** What a stage does not take over from the one before it. */
    private static final List<String> OF_ONE_RUN = List.of(
            "puzzle",
            "network.batch-norm",
            "train.examples",
            "train.time",
            "train.from",
            "train.levels",
            "train.engine",
            "train.target-tasks");

    private final PuzzleSpec puzzle;
    private Config defaults;
    private final Set<String> knownKeys;
    private final Map<String, String> options = new HashMap<>();
    private final List<Location> files = new ArrayList<>();
    private Config user = ConfigFactory.empty();
    private Config begun = ConfigFactory.empty();

    /** Of a puzzle whose defaults are chosen. */
    private Optional<Outline> outline = Optional.empty();

    private Consumer<String> notes = note -> {};
    private ChosenRecipe chosenRecipe = ChosenRecipe.NONE;

    /** What stands for train.workers = auto in a run that has not begun. */
    private int automaticWorkers = 1;

    /** The part of the user's settings that comes from no file, and so wins over every stage. */
    private Config commandLine = ConfigFactory.empty();

    public SettingsBuilder(Puzzle puzzle) {
        this(PuzzleSpec.ofRules(puzzle));
    }

    public SettingsBuilder(PuzzleSpec puzzle) {
        this.puzzle = puzzle;
        Config general = Defaults.general();
        this.knownKeys = keys(general.root(), List.of());
        this.defaults = Defaults.ofPuzzle(puzzle.name())
                .withFallback(general)
                .withValue("puzzle", ConfigValueFactory.fromAnyRef(puzzle.name()));
    }

    /** A built-in puzzle, or the one that a file defines. No puzzle's name has a dot or a slash. */
    public static PuzzleSpec named(String puzzle) {
        if (!puzzle.matches("(?s).*[./].*") && (Puzzles.names().contains(puzzle) || !new File(puzzle).isFile())) {
            return new PuzzleSpec(Puzzles.named(puzzle).name(), Map.of());
        }
        Location file = new Storage(Map.of()).at(puzzle);
        return file.read(in -> {
            try {
                PuzzleSpec defined = DefinitionFactory.read(file.name(), in);
                defined.puzzle();
                return defined;
            } catch (InvalidInputException e) {
                throw new InvalidInputException("invalid definition in " + file + ": " + e.getMessage(), e);
            }
        });
    }

    public SettingsBuilder file(Location file) {
        Config parsed = ConfigFiles.read(file, defaults, files::add);
        keys(parsed.root(), List.of()).forEach(key -> checkKnown(key, file + ": "));
        user = (parsed.hasPath("puzzle") ? parsed : parsed.withoutPath("puzzle")).withFallback(user);
        return this;
    }

    /** Takes key=value. */
    public SettingsBuilder assignment(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InvalidInputException("--set takes key=value, not " + InvalidInputException.quote(assignment));
        }
        String key = assignment.substring(0, equals).strip();
        checkKnown(key, "");
        String value = assignment.substring(equals + 1).strip();
        set(key, value.replaceFirst("^\"(.*)\"$", "$1"));
        return this;
    }

    /** Sets a key from the option with this name. */
    public SettingsBuilder option(String name, String key, String value) {
        set(key, value);
        options.put(key, name);
        return this;
    }

    /** Gives a key another default than the puzzle's. */
    public SettingsBuilder preferring(String key, String value) {
        user = user.withFallback(ConfigFactory.parseMap(Map.of(key, value)));
        return this;
    }

    /** Takes the defaults from the puzzle's size, if conf/ has none that fit it. A training then says what it chose. */
    public SettingsBuilder choosingDefaults(Consumer<String> listener) {
        notes = listener;
        Puzzle rules = build().rules().puzzle();
        boolean hasItsOwn = !Defaults.ofPuzzle(puzzle.name()).isEmpty()
                && !rules.variant().containsKey("goal")
                && !rules.variant().containsKey("moves");
        Optional.of(rules)
                .filter(unused -> !hasItsOwn)
                .flatMap(Outline::of)
                .map(found -> ChosenDefaults.of(rules, found, build().allowsTheSparseEngine()))
                .ifPresent(chosen -> {
                    defaults = chosen.config()
                            .withFallback(Defaults.general())
                            .withValue("puzzle", ConfigValueFactory.fromAnyRef(puzzle.name()));
                    outline = Optional.of(chosen.outline());
                });
        return this;
    }

    /** The settings of a command, without those of any one stage. */
    public Settings build() {
        return build(user, inherited(), begun);
    }

    /** Chooses the recipe for a folder. One whose training has begun keeps its workers, the defaults that depend on them, and former ones. */
    public SettingsBuilder trainingIn(Location out) {
        return choosingRecipe(recipeIn(Recipe.folderOf(0, 2, out)), recipeIn(out));
    }

    /** Chooses the recipe that an empty folder would get. */
    public SettingsBuilder trainingAfresh() {
        return choosingRecipe(ConfigFactory.empty(), ConfigFactory.empty());
    }

    private SettingsBuilder choosingRecipe(Config ofFirst, Config ofLast) {
        chosenRecipe = ChosenRecipe.NONE;
        outline.ifPresent(known -> chosenRecipe = ChosenRecipe.of(build(), known, ofFirst, ofLast));
        begun = stageCount() > 1 ? ofFirst : ofLast;
        outline.ifPresent(known -> notes.accept(chosenRecipe.describe(known, firstStage())));
        return this;
    }

    private static Config recipeIn(Location folder) {
        return CheckpointFolder.recipeIn(folder).map(Fingerprint::values).orElse(ConfigFactory.empty());
    }

    /** As a {@link Recipe}'s. */
    List<Judge.Bar> bars() {
        return chosenRecipe.bars();
    }

    /** Whether neither the user nor a run that has begun names their number. */
    public boolean leavesWorkersOpen() {
        return isAutomatic(ofFirstStage()) && !begun.hasPath(StageSettings.WORKERS);
    }

    public SettingsBuilder withAutomaticWorkers(int workers) {
        automaticWorkers = workers;
        return this;
    }

    int stageCount() {
        return Math.max(1, stages().size() + chosenRecipe.stages().size());
    }

    Settings firstStage() {
        return build(ofFirstStage(), chosenRecipe.keys().withFallback(inherited()), begun);
    }

    private Config ofFirstStage() {
        return stageCount() == 1 ? user : ownKeys(0).withFallback(user);
    }

    /** A chosen stage has its share of the user's budget. */
    private Config ownKeys(int stage) {
        if (chosenRecipe.stages().isEmpty()) {
            return commandLine.withFallback(stages().get(stage));
        }
        Config chosen = chosenRecipe.stages().get(stage);
        return chosen.withOnlyPath("train.time").withFallback(user).withFallback(chosen);
    }

    /** It goes on with the recipe of the stage before, in all that it does not set itself. */
    Settings laterStage(int index, Fingerprint before) {
        return build(
                ownKeys(index).withFallback(withoutOneRun(before.values())).withFallback(user),
                inherited().withOnlyPath("rules"),
                begun.withOnlyPath(StageSettings.WORKERS));
    }

    private Settings build(Config given, Config inherited, Config begun) {
        Config chosen = given.withFallback(inherited);
        if (isAutomatic(given)) {
            Object workers =
                    begun.hasPath(StageSettings.WORKERS) ? begun.getAnyRef(StageSettings.WORKERS) : automaticWorkers;
            chosen = chosen.withValue(StageSettings.WORKERS, ConfigValueFactory.fromAnyRef(workers));
        }
        String method =
                String.valueOf(settings(chosen.withFallback(defaults), given).text("train.method"));
        Config usual = Defaults.keptBy(begun, puzzle.name())
                .withFallback(Defaults.ofMethod(puzzle.name(), method))
                .withFallback(defaults);
        Settings settings =
                settings(chosen.withFallback(Scaling.of(chosen, usual, begun)).withFallback(usual), given);
        // A file may have been renamed.
        if (!puzzle.name().equals(settings.text("puzzle")) && !puzzle.options().containsKey(PuzzleSpec.DEFINITION)) {
            throw new InvalidInputException("the configuration is for " + settings.text("puzzle")
                    + ", but the command is for " + puzzle.name());
        }
        boolean timeAlone =
                !settings.isUnset("train.time") && given.hasPath("train.time") && !given.hasPath("train.examples");
        return timeAlone ? settings.with("train.examples", "off") : settings;
    }

    private static boolean isAutomatic(Config given) {
        return !given.hasPath(StageSettings.WORKERS) || AUTO.equals(given.getAnyRef(StageSettings.WORKERS));
    }

    private Settings settings(Config config, Config given) {
        return new Settings(puzzle, config, given, Map.copyOf(options), List.copyOf(files));
    }

    private List<? extends Config> stages() {
        List<? extends Config> stages;
        try {
            stages = user.hasPath(STAGES) ? user.getConfigList(STAGES) : List.of();
        } catch (ConfigException e) {
            throw new InvalidInputException(
                    "stages must be a list with the keys of each stage in braces: [{ ... }, { ... }]", e);
        }
        for (int index = 0; index < stages.size(); index++) {
            for (String key : keys(stages.get(index).root(), List.of())) {
                checkKnown(key, "stage " + (index + 1) + ": ");
                if (OF_ALL_STAGES.matcher(key).matches()) {
                    throw new InvalidInputException(
                            "stage " + (index + 1) + " sets " + key + ", which belongs outside the stages");
                }
            }
        }
        return stages;
    }

    /** The recipe of the model that training goes on from. */
    private Config inherited() {
        Settings given = settings(user.withFallback(defaults), user);
        return Optional.ofNullable(given.isUnset(Stage.FROM) ? null : given.text(Stage.FROM))
                .map(path -> given.storage().at(path).read(Model::read))
                .filter(model -> PuzzleSpec.ofRules(model.puzzle()).isSameKindAs(puzzle))
                .map(model -> withoutOneRun(
                                ConfigFactory.parseString(model.provenance().recipe()))
                        .withFallback(ConfigFactory.parseMap(model.puzzle().variant())
                                .withoutPath(PuzzleSpec.DEFINITION)
                                .atKey("rules")))
                .orElse(ConfigFactory.empty());
    }

    private static Config withoutOneRun(Config recipe) {
        Config rest = recipe;
        for (String key : OF_ONE_RUN) {
            rest = rest.withoutPath(key);
        }
        return rest;
    }

    /** A Spark key stays one name, since one property's name may be the start of another's. */
    private void set(String key, String value) {
        boolean forSpark = key.startsWith(SPARK);
        String path = forSpark ? ConfigUtil.joinPath("spark", key.substring(SPARK.length())) : key;
        if (forSpark && key.matches("[\\w-]+(\\.[\\w-]+)+")) {
            user = user.withoutPath(key);
        }
        ConfigValue parsed = ConfigValueFactory.fromAnyRef(
                TEXTS.matcher(key).matches() && (forSpark || !value.equals("null")) ? value : Defaults.typed(value));
        user = user.withValue(path, parsed);
        commandLine = commandLine.withValue(path, parsed);
    }

    private void checkKnown(String key, String place) {
        if (!knownKeys.contains(key) && !OPEN_KEYS.matcher(key).matches()) {
            throw new InvalidInputException(
                    place + InvalidInputException.unknown("key", key, knownKeys).getMessage());
        }
    }

    /** Unlike {@link Config#entrySet()}, this includes keys whose value is null. */
    private static Set<String> keys(ConfigObject section, List<String> path) {
        Set<String> keys = new TreeSet<>();
        section.forEach((name, value) -> {
            List<String> longer = new ArrayList<>(path);
            longer.add(name);
            keys.addAll(
                    value instanceof ConfigObject inner ? keys(inner, longer) : Set.of(ConfigUtil.joinPath(longer)));
        });
        return keys;
    }
}
