package org.unscramble.app.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.env.Puzzles;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.model.Model;

/** What the tests of the jobs share. */
public final class Jobs {
    private Jobs() {}

    public static Location at(Path path) {
        return new Storage(Map.of()).at(path.toString());
    }

    /** Ten short rounds of a tiny network for the 8-puzzle, with these changes. */
    public static SettingsBuilder tiny(String... changes) {
        var builder = new SettingsBuilder(Puzzles.named("puzzle8"));
        Stream.of(
                        "network.shape=16/8/1",
                        "train.batch=32",
                        "train.averaging-period=4",
                        "train.examples=1280",
                        "frozen.max-age=12",
                        "probe.times=2",
                        "probe.states=10",
                        "checkpoint.every=0s",
                        "spark.master=local[2]")
                .forEach(builder::assignment);
        Stream.of(changes).forEach(builder::assignment);
        return builder;
    }

    public static Model train(SettingsBuilder settings, Path out, Progress progress) {
        var job = SparkJobs.training(settings, at(out), progress);
        try (var driver = new Driver("test", settings.build().sparkProperties(), at(out), progress)) {
            return job.run(driver).source().model();
        }
    }

    /** Keeps the notes, and stops the job at a chosen update as a crash would. */
    public static final class Watcher implements Progress {
        public static final class Crash extends RuntimeException {}

        public final List<String> notes = new ArrayList<>();
        public int updates;
        private final int crashAt;

        public Watcher() {
            this(-1);
        }

        public Watcher(int crashAt) {
            this.crashAt = crashAt;
        }

        @Override
        public void note(String line) {
            notes.add(line);
        }

        @Override
        public void update(String stage, double done, String detail) {
            if (++updates == crashAt) {
                throw new Crash();
            }
        }
    }
}
