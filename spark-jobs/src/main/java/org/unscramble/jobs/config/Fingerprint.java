package org.unscramble.jobs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.Map;
import java.util.stream.Collectors;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.storage.Location;

/** Everything that decides a job's output. A job goes on with a folder's work only if its fingerprint is the same. */
public record Fingerprint(Config values) {
    /** Keys that a stored fingerprint may lack, with the values that its job then had. */
    private static final Config IMPLIED = ConfigFactory.parseString("""
            train { from = off, centre-inputs = false }, davi { scramble-skew = 1, policy-temperature = off }, policy.commuting-moves = false
            davi { kept-share = 1, chained-share = 0, chain-length = 16 }
            anytime = 0, temperature = 1
            """);

    public String toJson() {
        return values.root().render(ConfigRenderOptions.concise());
    }

    /** Only the keys that were stored or implied are compared, so that a later release can add keys and still resume. */
    public void checkContinues(String storedJson, Location folder, String work) {
        Config earlier;
        try {
            earlier = ConfigFactory.parseString(storedJson).resolve();
        } catch (ConfigException e) {
            throw new InvalidInputException(
                    folder + " holds " + work + " whose settings are damaged; choose another --out, or delete it", e);
        }
        String differences = earlier.withFallback(IMPLIED).entrySet().stream()
                .filter(stored -> earlier.hasPath(stored.getKey()) || values.hasPath(stored.getKey()))
                .filter(stored -> !show(stored.getValue()).equals(current(stored.getKey())))
                .sorted(Map.Entry.comparingByKey())
                .map(stored -> stored.getKey() + " was " + show(stored.getValue()) + ", and is now "
                        + current(stored.getKey()))
                .collect(Collectors.joining("; "));
        if (!differences.isEmpty()) {
            throw new InvalidInputException(folder + " holds " + work + " with other settings (" + differences
                    + "); choose another --out, or delete it");
        }
    }

    private String current(String key) {
        return values.hasPath(key) ? show(values.getValue(key)) : "unset";
    }

    private static String show(ConfigValue value) {
        String text = value.unwrapped().toString();
        return Counts.decimal(text)
                .map(number -> number.stripTrailingZeros().toPlainString())
                .orElse(text);
    }
}
