package org.unscramble.learning;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version of this build, and its commit if it was built in a git checkout. */
public final class CodeVersion {
    private CodeVersion() {}

    public static String current() {
        Properties build = new Properties();
        try (InputStream in = CodeVersion.class.getResourceAsStream("build.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String commit = build.getProperty("git.commit.id.abbrev", "");
        return build.getProperty("version", "unknown")
                + (commit.isEmpty() ? "" : "+" + commit)
                + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? ".modified" : "");
    }
}
