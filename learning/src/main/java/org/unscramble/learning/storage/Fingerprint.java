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

/** Everything that decides a job's output. A job goes on with a folder's work only if its fingerprint is the same. */
public record Fingerprint(Config values) {
    /** Keys that a stored fingerprint may lack, with the values that its job then had. */
    private static final Config IMPLIED = ConfigFactory.parseString("""
            train { from = off, centre-inputs = false }, davi { scramble-skew = 1, policy-temperature = off }, policy { commuting-moves = false, choices = 1 }
            davi { kept-share = 1, chained-share = 0, chain-length = 16 }
            anytime = 0, temperature = 1, smoothing = 0, two-sided = false, families = 1, spread = 1
            train { tie-weights = false, move-units = 0, bypass = 0 }, davi { beam-share = 0, random-share = 0 }
            """);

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

    /** Only the keys that were stored or implied are compared, so that a later release can add keys and still resume. */
    public String differencesFrom(Fingerprint earlier) {
        return earlier.values.withFallback(IMPLIED).entrySet().stream()
                .filter(stored -> earlier.values.hasPath(stored.getKey()) || values.hasPath(stored.getKey()))
                .filter(stored -> !show(stored.getValue()).equals(current(stored.getKey())))
                .sorted(Map.Entry.comparingByKey())
                .map(stored -> stored.getKey() + " was " + show(stored.getValue()) + ", and is now "
                        + current(stored.getKey()))
                .collect(Collectors.joining("; "));
    }

    public Fingerprint with(String key, String value) {
        return new Fingerprint(values.withValue(key, ConfigValueFactory.fromAnyRef(value)));
    }

    /** With this one's values for these keys, and the other's for the rest. */
    public Fingerprint laidOver(Fingerprint other, List<String> keys) {
        return new Fingerprint(keys.stream()
                .map(values::withOnlyPath)
                .reduce(ConfigFactory.empty(), Config::withFallback)
                .withFallback(other.values));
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
