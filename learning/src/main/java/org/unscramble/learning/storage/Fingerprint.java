package org.unscramble.learning.storage;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Counts;

/**
 * Everything that decides a job's output. A job goes on with a folder's work only if its fingerprint is the same.
 *
 * @param defaults what a key was in a job that did not store it. So a new key's default must change nothing.
 */
public record Fingerprint(Config values, Config defaults) {
    public Fingerprint(Config values) {
        this(values, ConfigFactory.empty());
    }

    public String toJson() {
        return values.root().render(ConfigRenderOptions.concise());
    }

    /** Empty if the text is damaged, or lacks one of the keys that every release has stored. */
    public static Optional<Fingerprint> parse(String json, List<String> requiredKeys) {
        try {
            return Optional.of(ConfigFactory.parseString(
                            json, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON)))
                    .filter(stored -> requiredKeys.stream().allMatch(stored::hasPath))
                    .map(Fingerprint::new);
        } catch (ConfigException e) {
            return Optional.empty();
        }
    }

    /** Refuses to go on with a folder's {@code work}, such as "a training run", if that had other settings. */
    public void checkContinues(Fingerprint earlier, Location folder, String work, String remedy) {
        String differences = differencesFrom(earlier);
        if (!differences.isEmpty()) {
            throw new InvalidInputException(
                    folder + " holds " + work + " with other settings (" + differences + "); " + remedy);
        }
    }

    /** Describes the keys whose values differ, counting those that only one of the two has. */
    public String differencesFrom(Fingerprint earlier) {
        Fingerprint completed = new Fingerprint(earlier.values.withFallback(defaults));
        return values.withFallback(earlier.values).entrySet().stream()
                .map(Map.Entry::getKey)
                .filter(key -> !completed.current(key).equals(current(key)))
                .sorted()
                .map(key -> key + " was " + completed.current(key) + ", and is now " + current(key))
                .collect(Collectors.joining("; "));
    }

    public Fingerprint with(String key, String value) {
        return new Fingerprint(values.withValue(key, ConfigValueFactory.fromAnyRef(value)), defaults);
    }

    /** With this one's values for these keys, and the other's for the rest. */
    public Fingerprint laidOver(Fingerprint other, List<String> keys) {
        return new Fingerprint(
                keys.stream()
                        .map(values::withOnlyPath)
                        .reduce(ConfigFactory.empty(), Config::withFallback)
                        .withFallback(other.values),
                defaults);
    }

    public String current(String key) {
        return values.hasPath(key) ? show(values.getValue(key)) : "unset";
    }

    private static String show(ConfigValue value) {
        String text = value.unwrapped().toString();
        return Counts.decimal(text)
                .map(number -> number.stripTrailingZeros().toPlainString())
                .orElse(text);
    }
}
