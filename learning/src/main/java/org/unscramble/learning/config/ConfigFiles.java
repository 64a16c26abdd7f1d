package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import java.util.function.Consumer;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.text.TextFiles;
import org.unscramble.learning.storage.Location;

/** Reads HOCON from any location. An include is found beside its file, and a missing one is an error. */
final class ConfigFiles {
    private static final int MAX_INCLUDE_DEPTH = 16;
    private static final int MAX_MEBIBYTES = 1;

    private ConfigFiles() {}

    /** A substitution may name a key of the file, a key of {@code defaults}, or an environment variable. {@code opened} is told of each file that is read. */
    static Config read(Location file, Config defaults, Consumer<Location> opened) {
        try {
            return parse(file, 0, opened)
                    .resolve(ConfigResolveOptions.defaults().setAllowUnresolved(true))
                    .resolveWith(defaults);
        } catch (ConfigException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()).replaceAll("\\s+", " "), e);
        }
    }

    private static Config parse(Location file, int depth, Consumer<Location> opened) {
        opened.accept(file);
        if (depth > MAX_INCLUDE_DEPTH) {
            throw new InvalidInputException(file + " includes itself");
        }

        ConfigIncluder beside = new ConfigIncluder() {
            @Override
            public ConfigIncluder withFallback(ConfigIncluder fallback) {
                return this;
            }

            @Override
            public ConfigObject include(ConfigIncludeContext context, String name) {
                return parse(file.sibling(name), depth + 1, opened).root();
            }
        };
        return ConfigFactory.parseString(
                file.read(in -> TextFiles.read(in, MAX_MEBIBYTES)),
                ConfigParseOptions.defaults()
                        .setOriginDescription(file.toString())
                        .setIncluder(beside));
    }
}
