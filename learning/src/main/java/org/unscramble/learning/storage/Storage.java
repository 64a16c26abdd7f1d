package org.unscramble.learning.storage;

import java.net.URI;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;

/** Turns the user's paths into locations. A path without a scheme is a file on the driver's machine. */
public final class Storage {
    private static final Pattern URI = Pattern.compile("file:/.*|[A-Za-z][A-Za-z0-9+.-]+://.*");
    private static final FileStore LOCAL = new LocalFiles();

    private final Map<String, String> sparkProperties;
    private @Nullable FileStore remote;

    public Storage(Map<String, String> sparkProperties) {
        this.sparkProperties = sparkProperties;
    }

    public Location at(String path) {
        if (path.isBlank()) {
            throw new InvalidInputException("a path is empty");
        }
        return new Location(this, path);
    }

    static boolean isUri(String path) {
        return URI.matcher(path).matches();
    }

    synchronized FileStore storeOf(String path) {
        if (!isUri(path) || LocalFiles.SCHEME.matcher(path).lookingAt()) {
            return LOCAL;
        }
        if (remote == null) {
            remote = ServiceLoader.load(FileStore.Provider.class, Storage.class.getClassLoader())
                    .findFirst()
                    .orElseThrow()
                    .open(sparkProperties);
        }
        return remote;
    }
}
