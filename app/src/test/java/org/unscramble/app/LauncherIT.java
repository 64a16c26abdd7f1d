package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;

/** The launcher and the built jars, as separate processes started from another folder. */
class LauncherIT {
    private static final Path HOME = Shell.HOME;

    @TempDir
    Path folder;

    private Run launch(Map<String, String> environment, String arguments) throws Exception {
        return new Shell(folder, environment).run("unscramble " + arguments);
    }

    @Test
    void standardErrorHoldsTheCauseAndNothingElse() throws Exception {
        assertThat(launch(Map.of(), "--version").out()).startsWith("unscramble 0.");
        Run run = launch(Map.of(), "train cube3 --out x --seed y");
        assertThat(run).isEqualTo(new Run(2, "", "unscramble: --seed must be a whole number, not 'y'\n"));
    }

    @Test
    void namesAndPrimesOutsideAsciiWorkInTheCLocale() throws Exception {
        // Through a script, since this JVM's own locale may not be able to spell them.
        Files.writeString(folder.resolve("script"), """
                set -e
                echo 123456708 >Käse.tsv
                "$1/unscramble" solve puzzle8 --file Käse.tsv
                "$1/unscramble" solve cube2 --scramble "R’" --effort quick
                "$1/unscramble" model export "$1/models/puzzle8.safetensors" --onnx Würfel.onnx
                test -s Würfel.onnx
                """);
        Run run = new Shell(folder)
                .with("LC_ALL", "C")
                .start(List.of("bash", "script", HOME.toString()))
                .finish();
        assertThat(run.out()).as(run.err()).isEqualTo("0\tsolved\t1\tR\nR\nWürfel.onnx\n");
        assertThat(run.code()).isZero();
    }

    @Test
    void aSecondSolveTakesItsClassesFromAnArchive() throws Exception {
        String solve = "solve puzzle8 123406758";
        assertThat(launch(Map.of(), solve).out()).isEqualTo("D R\n");
        launch(Map.of("UNSCRAMBLE_JAVA_OPTS", "-Xlog:class+load:file=classes.log"), solve);
        assertThat(folder.resolve("classes.log")).content().contains("SolveCommand source: shared objects file");
    }

    @Test
    void aJvmWithoutTheVectorModuleFallsBackAndSaysSo() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath =
                HOME + "/app/target/unscramble-app.jar:" + HOME + "/app/target/lib/*:" + HOME + "/app/target/spark/*";
        Run run = new Shell(folder)
                .start(List.of(
                        java,
                        "-Dunscramble.home=" + HOME,
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "solve",
                        "puzzle8",
                        "123406758"))
                .finish();
        assertThat(run.out()).isEqualTo("D R\n");
        assertThat(run.err()).contains("scalar kernels", "--add-modules=jdk.incubator.vector");
    }

    @Test
    void aSearchThatOutgrowsTheHeapGivesUp() throws Exception {
        // A state, since a scramble would be answered by its reversal.
        Puzzle cube = Puzzles.named("cube3");
        String state = cube.notation().formatState(cube.notation().parseScramble("(RUF'LD'B)5"));
        Run run = launch(Map.of("UNSCRAMBLE_HEAP", "96m"), "solve cube3 " + state + " --weight 3 --max-nodes 1e9");
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err()).contains("out of memory");
    }

    @Test
    void aMillionRowsAreStreamedThroughASmallHeap() throws Exception {
        try (var rows = Files.newBufferedWriter(folder.resolve("million.csv"))) {
            rows.write("id,state,optimal\n");
            // The ids alone would fill the heap, if they were all held.
            for (int row = 0; row < 1_000_000; row++) {
                rows.write("x".repeat(250) + row + ",1 2 3 4 5 6 7 8 0,0\n");
            }
        }
        var shell = new Shell(folder).with("UNSCRAMBLE_HEAP", "256m");
        assertThat(shell.succeed("unscramble evaluate puzzle8 --tests million.csv --out out")
                        .out())
                .contains("Solved 1000000 of 1000000");
        try (var rows = Files.lines(folder.resolve("out/results.csv"))) {
            var expected = IntStream.range(0, 1_000_000).iterator();
            assertThat(rows.skip(1).allMatch(row -> row.startsWith(expected.next() + ",solved", 250)))
                    .isTrue();
            assertThat(expected.hasNext()).isFalse();
        }
    }

    @Test
    void aLineLongerThanTheHeapIsRefusedAndTheNextIsSolved() throws Exception {
        try (var file = new GZIPOutputStream(Files.newOutputStream(folder.resolve("long.gz")))) {
            for (int i = 0; i < 300; i++) {
                file.write("1".repeat(1 << 20).getBytes(UTF_8));
            }
            file.write("\n123456708\n".getBytes(UTF_8));
        }
        Run run = launch(Map.of("UNSCRAMBLE_HEAP", "256m"), "solve puzzle8 --file long.gz");
        assertThat(run.out())
                .isEqualTo("0\tinvalid\t\tline 1: the row is too long; the limit is 2 MiB\n1\tsolved\t1\tR\n");
    }

    @Test
    void jobsGoThroughTheSparkSubmitOfSparkHome() throws Exception {
        Path script = Files.createDirectories(folder.resolve("bin")).resolve("spark-submit");
        assertThat(Files.writeString(script, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Run run = launch(Map.of("SPARK_HOME", folder.toString()), "train cube3 --out x --master yarn");
        assertThat(run.out().lines())
                .containsSequence("--master", "yarn")
                .containsSequence(HOME + "/app/target/unscramble-app.jar", "train", "cube3");
        assertThat(run.out())
                .contains("--add-modules=jdk.incubator.vector", "dl4j-spark")
                .doesNotContain("spark-core");
    }
}
