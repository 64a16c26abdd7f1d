package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.model.Model;

/** Lays the user's settings over the defaults of a puzzle and a method. Later calls win, and an unknown key is refused. */
public final class SettingsBuilder {
    private static final String SPARK = "spark.";
    /** Keys whose values may look like numbers, and are not. */
    private static final Set<String> TEXTS = Set.of("input.goal", "train.levels", "train.from");

    private static final List<String> OF_ONE_RUN = List.of(
            "puzzle",
            "network.batch-norm",
            "train.examples",
            "train.time",
            "train.from",
            "train.levels",
            "train.engine",
            "train.target-tasks");

    private final Puzzle puzzle;
    private final Config defaults;
    private final Set<String> knownKeys;
    private final Map<String, String> options = new HashMap<>();
    private final List<Location> files = new ArrayList<>();
    private Config user = ConfigFactory.empty();

    public SettingsBuilder(Puzzle puzzle) {
        this.puzzle = puzzle;
        Config general = bundled("defaults");
        this.knownKeys = keys(general.root(), List.of());
        this.defaults = bundled(puzzle.name())
                .withFallback(general)
                .withValue("puzzle", ConfigValueFactory.fromAnyRef(puzzle.name()));
    }

    public SettingsBuilder file(Location file) {
        Config parsed = ConfigFiles.read(file, defaults, files::add);
        keys(parsed.root(), List.of()).forEach(key -> checkKnown(key, file + ": "));
        user = parsed.withFallback(user);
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

    /** Sets a key from the option with this name, if the option was given. */
    public SettingsBuilder option(String name, String key, @Nullable String value) {
        if (value != null) {
            set(key, value);
            options.put(key, name);
        }
        return this;
    }

    /** Gives a key another default than the puzzle's. */
    public SettingsBuilder preferring(String key, String value) {
        user = user.withFallback(ConfigFactory.parseMap(Map.of(key, value)));
        return this;
    }

    public Settings build() {
        Config chosen = user.withFallback(inherited());
        String method = new Settings(chosen.withFallback(defaults), options, user, files).text("train.method");
        Config ofMethod = method.matches("\\w+")
                ? bundled(puzzle.name() + "-" + method).withFallback(bundled("method-" + method))
                : ConfigFactory.empty();
        Settings settings = new Settings(
                chosen.withFallback(ofMethod).withFallback(defaults), Map.copyOf(options), user, List.copyOf(files));
        if (!settings.text("puzzle").equals(puzzle.name())) {
            throw new InvalidInputException("the configuration is for " + settings.text("puzzle")
                    + ", but the command is for " + puzzle.name());
        }
        boolean timeAlone = settings.optional("train.time", settings::text).isPresent()
                && user.hasPath("train.time")
                && !user.hasPath("train.examples");
        return timeAlone ? settings.with("train.examples", "off") : settings;
    }

    /** The recipe of the model that training goes on from, without what belonged to that one run. */
    private Config inherited() {
        Settings given = new Settings(user.withFallback(defaults), options, user, files);
        return given.optional("train.from", given::text)
                .map(path -> new Storage(given.sparkProperties()).at(path).read(Model::read))
                .filter(model -> model.puzzle().name().equals(puzzle.name()))
                .map(SettingsBuilder::recipe)
                .orElse(ConfigFactory.empty());
    }

    private static Config recipe(Model model) {
        Config recipe = ConfigFactory.parseString(model.provenance().recipe());
        for (String key : OF_ONE_RUN) {
            recipe = recipe.withoutPath(key);
        }
        return recipe.withFallback(
                ConfigFactory.parseMap(model.puzzle().variant()).atKey("rules"));
    }

    /** A Spark key stays one name, since one property's name may be the start of another's. */
    private void set(String key, String value) {
        boolean forSpark = key.startsWith(SPARK);
        String path = forSpark ? ConfigUtil.joinPath("spark", key.substring(SPARK.length())) : key;
        if (forSpark && key.matches("[\\w-]+(\\.[\\w-]+)+")) {
            user = user.withoutPath(key);
        }
        user = user.withValue(
                path,
                ConfigValueFactory.fromAnyRef(
                        forSpark || (TEXTS.contains(key) && !value.equals("null")) ? value : typed(value)));
    }

    /** As the value would be in a file, so that a run's recipe does not depend on how it was spelt. */
    private static @Nullable Object typed(String value) {
        if (value.equals("null")) {
            return null;
        }
        if (value.equals("true") || value.equals("false")) {
            return Boolean.valueOf(value);
        }
        return Counts.parse(value, Long.MIN_VALUE, Long.MAX_VALUE)
                .<Object>map(count -> count)
                .or(() -> Counts.decimal(value).map(Number::doubleValue))
                .orElse(value);
    }

    private void checkKnown(String key, String place) {
        if (!knownKeys.contains(key) && !key.startsWith(SPARK)) {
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

    /** An outside puzzle's jar may hold its defaults too. */
    private static Config bundled(String name) {
        return ConfigFactory.parseResources("org/unscramble/conf/" + name + ".conf")
                .resolve();
    }
}
