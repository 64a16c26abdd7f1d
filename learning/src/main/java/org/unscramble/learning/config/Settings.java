package org.unscramble.learning.config;

import static org.unscramble.env.InvalidInputException.quote;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.storage.Location;
import org.unscramble.network.Shape;

/** The resolved configuration. Each getter checks its value, and names the key and the option if it is wrong. */
public final class Settings {

    private static final String OFF = "off";

    private final Config config;

    /** The option that set a key, where one did. */
    private final Map<String, String> options;

    /** What the user set. */
    private final Config given;

    /** The user's configuration files, with those that they include. */
    private final List<Location> files;

    Settings(Config config, Map<String, String> options, Config given, List<Location> files) {
        this.files = files;
        this.given = given;
        this.config = config;
        this.options = options;
    }

    /** What a model is trained for. */
    public PuzzleSpec rules() {
        return new PuzzleSpec(text("puzzle"), options("rules"));
    }

    /** The rules, with the user's goal and notation. */
    public PuzzleSpec puzzle() {
        return rules().and(options("input"));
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

    /** Whether the user set this key, or one in this section. */
    public boolean isGiven(String key) {
        return given.hasPath(key);
    }

    public String text(String key) {
        if (!config.hasPath(key)) {
            throw new InvalidInputException(key + " needs a value");
        }
        ConfigValue value = config.getValue(key);
        // getString keeps a number as it was written: a goal may start with 0.
        return value.valueType() == ConfigValueType.NUMBER
                ? config.getString(key)
                : value.unwrapped().toString();
    }

    public String choice(String key, Collection<String> choices) {
        if (!choices.contains(text(key))) {
            throw InvalidInputException.unknown(label(key), text(key), choices);
        }
        return text(key);
    }

    public boolean flag(String key) {
        try {
            return config.getBoolean(key);
        } catch (ConfigException e) {
            throw wrong(key, "true or false");
        }
    }

    public long count(String key, long least, long most) {
        return Counts.parse(text(key), least, most).orElseThrow(() -> wrong(key, Counts.describe(least, most)));
    }

    public int smallCount(String key, int least, int most) {
        return (int) count(key, least, most);
    }

    public double number(String key, double least, double most) {
        return Counts.decimal(text(key))
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= least && value <= most)
                .orElseThrow(() -> wrong(key, "a number from " + plain(least) + " to " + plain(most)));
    }

    /** A list, or one text with commas. */
    public List<Double> numbers(String key, double least, double most) {
        return Stream.of(text(key).replaceAll("^\\[|]$", "").split(",", -1))
                .map(item -> Counts.decimal(item.strip())
                        .map(BigDecimal::doubleValue)
                        .filter(value -> value >= least && value <= most)
                        .orElseThrow(() -> wrong(
                                key,
                                "numbers from " + plain(least) + " to " + plain(most) + ", with commas between them")))
                .toList();
    }

    /** HOCON would take a bare number as milliseconds, which nobody who types 10 means. */
    public Duration duration(String key) {
        String expected = "a duration with a unit, such as 30s or 10m";
        try {
            Duration duration = config.getDuration(key);
            if (duration.isNegative()
                    || (!duration.isZero() && Counts.decimal(text(key)).isPresent())) {
                throw wrong(key, expected);
            }
            return duration;
        } catch (ConfigException e) {
            throw wrong(key, expected);
        }
    }

    public Shape shape(String key) {
        try {
            return Shape.parse(text(key));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(label(key) + " is " + quote(text(key)) + ": " + e.getMessage(), e);
        }
    }

    /** Empty if the key is null or off. */
    public <T> Optional<T> optional(String key, Function<String, T> getter) {
        return config.hasPath(key) && !text(key).equals(OFF) ? Optional.of(getter.apply(key)) : Optional.empty();
    }

    public InvalidInputException wrong(String key, String expected) {
        return new InvalidInputException(label(key) + " must be " + expected + ", not " + quote(text(key)));
    }

    public Settings with(String key, Object value) {
        return new Settings(config.withValue(key, ConfigValueFactory.fromAnyRef(value)), options, given, files);
    }

    public boolean wereReadFrom(Location file) {
        return files.stream().anyMatch(file::isSameFileAs);
    }

    /** Only these top-level keys. */
    public Config sections(List<String> names) {
        return names.stream().map(config::withOnlyPath).reduce(ConfigFactory.empty(), Config::withFallback);
    }

    /** Everything but the Spark properties, which may hold secrets and belong to one cluster. */
    public Config withoutSpark() {
        return config.withoutPath("spark");
    }

    private Map<String, String> options(String section) {
        return config.getConfig(section).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> text(section + "." + entry.getKey())));
    }

    private String label(String key) {
        return options.getOrDefault(key, key);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
