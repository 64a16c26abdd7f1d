package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.parameters.Counts;
import org.unscramble.env.parameters.Values;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.learning.storage.Storage;
import org.unscramble.network.Shape;

/**
 * The resolved configuration.
 *
 * @param named the puzzle that the command names, without options
 * @param given what the user set
 * @param options the option that set a key, where one did
 * @param files the user's configuration files, with those that they include
 */
public record Settings(PuzzleSpec named, Config config, Config given, Map<String, String> options, List<Location> files)
        implements Values {
    private static final String OFF = "off";

    /** Fills a record whose components name their own sections. */
    public <R> R bind(Class<R> record) {
        return bind("", record);
    }

    /** What a model is trained for. A goal is part of that if it changes the distances, as one with a ? does. */
    public PuzzleSpec rules() {
        String goal = puzzle().puzzle().variant().get("goal");
        return with(named, "rules").and(goal == null ? Map.of() : Map.of("goal", goal));
    }

    /** The rules, with the user's goal and notation. */
    public PuzzleSpec puzzle() {
        return with(with(named, "rules"), "input");
    }

    public Storage storage() {
        return new Storage(sparkProperties());
    }

    public Map<String, String> sparkProperties() {
        Map<String, String> properties = new TreeMap<>();
        config.withOnlyPath("spark")
                .entrySet()
                .forEach(entry -> properties.put(
                        String.join(".", ConfigUtil.splitPath(entry.getKey())),
                        entry.getValue().unwrapped().toString()));
        return properties;
    }

    /** Whether nothing asks for the dl4j engine. */
    boolean allowsTheSparseEngine() {
        return !"dl4j".equals(text("train.engine")) && !"true".equals(text("network.batch-norm"));
    }

    /** Whether the user set this key, or one in this section. */
    public boolean isGiven(String key) {
        return given.hasPath(key);
    }

    /** What an evaluation writes of them into its folder. */
    public RecordedSettings ofAnEvaluation() {
        return new RecordedSettings(
                with("evaluate.retry", false).sections("puzzle", "rules", "input", "inference", "search", "evaluate"),
                files);
    }

    @Override
    public @Nullable String text(String key) {
        if (!config.hasPath(key) || config.getValue(key) instanceof ConfigObject) {
            return null;
        }
        ConfigValue value = config.getValue(key);
        // getString keeps a number as it was written: a goal may start with 0.
        return value.valueType() == ConfigValueType.NUMBER
                ? config.getString(key)
                : value.unwrapped().toString();
    }

    @Override
    public String label(String key) {
        return options.getOrDefault(key, key);
    }

    @Override
    public boolean isUnset(String key) {
        return text(key) == null || OFF.equals(text(key));
    }

    @Override
    public Object parse(String key, Class<?> type) {
        try {
            return type == Shape.class ? Shape.parse(config.getString(key)) : duration(key);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    label(key) + " is " + InvalidInputException.quote(config.getString(key)) + ": " + e.getMessage(),
                    e);
        }
    }

    public Settings with(String key, Object value) {
        return new Settings(named, config.withValue(key, ConfigValueFactory.fromAnyRef(value)), given, options, files);
    }

    /** Adds a section's keys as parameters one by one, so that a refusal can name the option that is at fault. */
    private PuzzleSpec with(PuzzleSpec start, String section) {
        PuzzleSpec spec = start;
        for (String name : new TreeSet<>(config.getObject(section).keySet())) {
            String key = ConfigUtil.joinPath(section, name);
            String value = text(key);
            spec = value == null ? spec : spec.and(Map.of(name, value));
            try {
                spec.puzzle();
            } catch (InvalidInputException e) {
                throw new InvalidInputException(label(key) + ": " + e.getMessage(), e);
            }
        }
        return spec;
    }

    Config sections(String... names) {
        return Stream.of(names).map(config::withOnlyPath).reduce(ConfigFactory.empty(), Config::withFallback);
    }

    /** HOCON would take a bare number as milliseconds, which nobody who types 10 means. */
    private Duration duration(String key) {
        String expected = "a duration with a unit, such as 30s or 10m";
        try {
            Duration duration = config.getDuration(key);
            if (duration.isNegative()
                    || (!duration.isZero()
                            && Counts.decimal(config.getString(key)).isPresent())) {
                throw wrong(key, expected);
            }
            return duration;
        } catch (ConfigException e) {
            throw wrong(key, expected);
        }
    }
}
