package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Starts the project's scripts as separate processes, in a folder of their own. */
record Shell(Path folder, Map<String, String> environment) {
    static final Path HOME = Path.of("..").toAbsolutePath().normalize();

    record Started(Process process, Path out, Path err) {
        Run finish() throws Exception {
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as(Files.readString(err))
                        .isTrue();
            } finally {
                process.destroyForcibly();
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        }

        /** Fails if the process ends first. */
        void await(Callable<Boolean> condition) throws Exception {
            while (!condition.call()) {
                assertThat(process.waitFor(1, TimeUnit.MILLISECONDS) && !condition.call())
                        .as("it ended first")
                        .isFalse();
            }
        }
    }

    Shell(Path folder) {
        this(folder, Map.of());
    }

    Shell with(String variable, Object value) {
        var more = new TreeMap<>(environment);
        more.put(variable, value.toString());
        return new Shell(folder, more);
    }

    /** Words are split at spaces, and the first is a path from the project's root. */
    Started start(String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        words.set(0, HOME.resolve(words.get(0)).toString());
        return start(words);
    }

    Started start(List<String> words) throws IOException {
        Path out = Files.createTempFile(folder, "stdout", "");
        Path err = Files.createTempFile(folder, "stderr", "");
        var builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("SPARK_HOME", "JAVA_TOOL_OPTIONS", "HADOOP_CONF_DIR", "MASTER"));
        builder.environment().putAll(environment);
        return new Started(builder.start(), out, err);
    }

    Run run(String command) throws Exception {
        return start(command).finish();
    }

    Run succeed(String command) throws Exception {
        Run run = run(command);
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }
}
