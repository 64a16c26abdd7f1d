package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.parameters.Counts;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.learning.methods.Methods;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;

/** The configuration that is built into the jars: the files of conf/, and the keys that searches and methods declare. */
public final class Defaults {
    private Defaults() {}

    /** Every key, with its value for no puzzle in particular. */
    public static Config general() {
        Config file = bundled("defaults");
        Map<String, @Nullable Object> declared = new HashMap<>();
        Methods.ALL.forEach((name, method) ->
                Parameter.allOf(method).forEach(key -> declared.put(name + "." + key.name(), usual(key))));
        for (Parameter key : SearchKeys.PARAMETERS) {
            declared.put("search." + key.name(), null);
            Model.EFFORTS.forEach(effort -> declared.put("efforts." + effort + "." + key.name(), null));
            if (!file.hasPath("efforts.quick." + key.name())) {
                declared.put("efforts.all." + key.name(), usual(key));
            }
        }
        return file.withFallback(ConfigFactory.parseMap(declared));
    }

    /** An outside puzzle's jar keeps its defaults beside the folders. */
    static Config ofPuzzle(String name) {
        return bundled("puzzles/" + name).withFallback(bundled(name));
    }

    /** The puzzle's former defaults that a run has begun with. */
    public static Config keptBy(Config begun, String puzzle) {
        Config kept = ConfigFactory.empty();
        String section = ConfigUtil.joinPath(puzzle);
        Config former = bundled("former").withFallback(kept.atPath(section)).getConfig(section);
        Fingerprint ofRun = new Fingerprint(begun);
        Fingerprint ofRelease = new Fingerprint(former);
        for (Map.Entry<String, ConfigValue> entry : former.entrySet()) {
            if (ofRun.current(entry.getKey()).equals(ofRelease.current(entry.getKey()))) {
                kept = kept.withValue(entry.getKey(), entry.getValue());
            }
        }
        return kept;
    }

    static Config ofMethod(String puzzle, String method) {
        return method.matches("\\w+")
                ? ofPuzzle(puzzle + "-" + method).withFallback(bundled("methods/" + method))
                : ConfigFactory.empty();
    }

    /** As the value would be in a file, so that a run's recipe does not depend on how it was spelt. */
    static @Nullable Object typed(String value) {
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

    private static @Nullable Object usual(Parameter parameter) {
        return parameter.key().otherwise().isEmpty()
                ? null
                : typed(parameter.key().otherwise());
    }

    private static Config bundled(String name) {
        return ConfigFactory.parseResources("org/unscramble/conf/" + name + ".conf")
                .resolve();
    }
}
