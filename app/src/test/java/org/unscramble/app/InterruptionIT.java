package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.search.model.Model;

/** Drivers that are killed, interrupted or started twice. -Dkills=100 makes a longer trial. */
class InterruptionIT {
    private static final String TRAIN =
            "unscramble train puzzle8 --set checkpoint.every=0s --set train.averaging-period=4 ";

    @TempDir
    Path folder;

    private List<String> checkpoints(String out) {
        return Stream.ofNullable(folder.resolve(out + "/checkpoints").toFile().list())
                .flatMap(Stream::of)
                .sorted()
                .toList();
    }

    private String newest(String out) {
        return checkpoints(out).stream()
                .filter(name -> name.startsWith("round"))
                .reduce("", (earlier, later) -> later);
    }

    private float[] weights(String out) throws IOException {
        try (var in = Files.newInputStream(folder.resolve(out + "/model.safetensors"))) {
            return Model.read(in).network().parameters();
        }
    }

    /** Lets the job save something new, and kills it: in a checkpoint's write, or at a random moment. */
    private void kill(String command, boolean whileWriting, RandomGenerator random) throws Exception {
        String before = newest("killed");
        var job = new Shell(folder).start(command + " --out killed");
        job.await(() -> !newest("killed").equals(before));
        if (whileWriting) {
            job.await(() -> checkpoints("killed").stream().anyMatch(name -> name.endsWith(".unfinished")));
        } else {
            Thread.sleep(random.nextInt(300));
        }
        assertThat(job.process().destroyForcibly().waitFor()).isEqualTo(137);
    }

    @Test
    void aRunThatIsKilledAgainAndAgainEndsWithTheSameWeights() throws Exception {
        int kills = Integer.getInteger("kills", 2);
        String command = TRAIN + "--examples " + 40_000 * kills;
        var random = new SplittableRandom(1);
        for (int i = 0; i < kills; i++) {
            kill(command, i % 2 == 0, random);
        }
        assertThat(new Shell(folder).succeed(command + " --out killed").err())
                .contains("Resuming after round")
                .doesNotContain("warning", "INFO", "WARN");
        new Shell(folder).succeed(command + " --out undisturbed");
        assertThat(weights("killed")).isEqualTo(weights("undisturbed"));
        assertThat(checkpoints("killed")).isEqualTo(checkpoints("undisturbed"));
        assertThat(folder.resolve("killed/metrics.csv"))
                .content()
                .hasLineCount(Files.readAllLines(folder.resolve("undisturbed/metrics.csv"))
                        .size());
    }

    /** Without Adam's state, the weights would differ by about the learning rate, 0.004. */
    @Test
    void aKilledDl4jRunGoesOnWithAdamsState() throws Exception {
        String command = TRAIN + "--engine dl4j --network 32/16/1 --examples 3e4";
        kill(command, true, new SplittableRandom(1));
        assertThat(new Shell(folder).succeed(command + " --out killed").err()).contains("Resuming after round");
        new Shell(folder).succeed(command + " --out undisturbed");
        assertThat(weights("killed")).containsExactly(weights("undisturbed"), within(1e-4f));
    }

    @Test
    void sparkThatExitsAsItStartsLeavesTheFolderFree() throws Exception {
        Run run = new Shell(folder).run(TRAIN + "--out run --set spark.ui.enabled=true --set spark.ui.filters=Absent");
        assertThat(run.code()).isNotZero();
        assertThat(run.err()).contains("Spark ended as it started", "UNSCRAMBLE_LOG");
        assertThat(folder.resolve("run").toFile().list()).noneMatch(name -> name.startsWith(".lock"));
    }

    @Test
    void aSecondJobIsRefusedAndASignalLeavesACheckpoint() throws Exception {
        String command = "unscramble train puzzle8 --time 1h --set checkpoint.every=1h --out run";
        var first = new Shell(folder).start(command);
        try {
            first.await(() -> Files.readString(first.err()).contains("examples, loss"));
            Run second = new Shell(folder).run(command);
            assertThat(second.code()).isEqualTo(2);
            assertThat(second.err())
                    .hasLineCount(1)
                    .contains(
                            "in use by another job (process " + first.process().pid());
            assertThat(checkpoints("run")).isEmpty();
        } finally {
            // SIGTERM, which the JVM treats as it does Ctrl-C; a process in the background may inherit a deaf SIGINT.
            first.process().destroy();
        }
        assertThat(first.finish().code()).isEqualTo(143);
        assertThat(checkpoints("run")).singleElement().asString().startsWith("round-");
        assertThat(folder.resolve("run").toFile().list()).noneMatch(name -> name.startsWith(".lock"));
    }
}
