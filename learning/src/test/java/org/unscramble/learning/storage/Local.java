package org.unscramble.learning.storage;

import java.nio.file.Path;
import java.util.Map;

public final class Local {
    private Local() {}

    public static Location at(Path path) {
        return new Storage(Map.of()).at(path.toString());
    }
}
