package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;

/** The jobs on submit/local-cluster: HDFS, a master and two workers. */
class ClusterIT {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static String master;
    private static String storage;

    @BeforeAll
    static void start() throws Exception {
        shell = new Shell(folder).with("UNSCRAMBLE_CLUSTER_DIR", folder.resolve("cluster"));
        String printed =
                shell.succeed("submit/local-cluster start --pretend-gpus").out();
        assertThat(printed).matches("MASTER=spark://127.0.0.1:\\d+\nSTORAGE=hdfs://127.0.0.1:\\d+\n");
        var lines = printed.lines().map(line -> line.split("=", 2)[1]).toList();
        master = " --master " + lines.get(0);
        storage = lines.get(1);
        hdfs("tests.tsv")
                .writeText(Run.of("generate", "puzzle8", "--count", 10, "--depth", "1..8")
                        .out());
    }

    @AfterAll
    static void stop() throws Exception {
        List<ProcessHandle> workers = workers().toList();
        shell.succeed("submit/local-cluster stop");
        assertThat(workers)
                .hasSize(2)
                .noneMatch(worker -> worker.info().command().isPresent());
    }

    private static Location hdfs(String path) {
        return new Storage(Map.of()).at(storage + "/" + path);
    }

    private static Stream<ProcessHandle> workers() throws IOException {
        return Stream.of(
                        Files.readString(folder.resolve("cluster/worker1.pid")),
                        Files.readString(folder.resolve("cluster/worker2.pid")))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid.strip())).stream());
    }

    private static void killAnExecutor() throws IOException {
        assertThat(workers()
                        .flatMap(ProcessHandle::children)
                        .findFirst()
                        .orElseThrow()
                        .destroyForcibly())
                .isTrue();
    }

    private static List<Result> rows(Location results) {
        List<Result> rows = new ArrayList<>();
        ResultsFormat.read(results, rows::add);
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "dl4j"})
    void theJobJarTrainsAndEvaluatesOnHdfs(String engine) throws Exception {
        String submit = "submit/standalone --memory 1g" + master;
        Run trained =
                shell.succeed(submit + " train puzzle8 --examples 5e4 --engine " + engine + " --out " + hdfs(engine));
        assertThat(trained.err()).contains("vector kernels").doesNotContain("executor driver", "scalar");
        assertThat(hdfs(engine + "/checkpoints").list()).isNotEmpty();
        shell.succeed(submit + " evaluate puzzle8 --model " + hdfs(engine + "/model.safetensors") + " --tests "
                + hdfs("tests.tsv") + " --out " + hdfs(engine));
        assertThat(rows(hdfs(engine + "/results.csv")))
                .hasSize(10)
                .allMatch(row -> row.status() == Status.SOLVED && row.length() <= 8);
        assertThat(hdfs(engine + "/report.html").readText()).contains("10 of 10");
    }

    @Test
    void trainingLosesNothingWithItsExecutorOrItsDriver() throws Exception {
        String command = "unscramble train puzzle8 --examples 2e5 --set checkpoint.every=0s --out ";
        var first = shell.start(command + hdfs("killed") + master);
        first.await(() -> !hdfs("killed/checkpoints").list().isEmpty());
        first.process().destroyForcibly().waitFor();
        var second = shell.start(command + hdfs("killed") + master);
        second.await(() -> Files.readString(second.err()).contains("Targets on"));
        killAnExecutor();
        Run run = second.finish();
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).contains("Resuming after round");
        // One for each executor, as the cluster chose.
        shell.succeed(command + hdfs("undisturbed") + " --set train.workers=2");
        assertThat(hdfs("killed/model.safetensors").read(Model::read).network().parameters())
                .isEqualTo(hdfs("undisturbed/model.safetensors")
                        .read(Model::read)
                        .network()
                        .parameters());
    }

    @Test
    void evaluationLosesAndDoublesNoRowWithAnExecutor() throws Exception {
        hdfs("many.tsv").writeText(Run.of("generate", "puzzle15", "--count", 80).out());
        var job = shell.start("unscramble evaluate puzzle15 --batch 500 --tests " + hdfs("many.tsv") + " --out "
                + hdfs("many") + master);
        job.await(() -> hdfs("many/evaluation").list().size() > 8);
        killAnExecutor();
        assertThat(hdfs("many/results.csv").exists()).isFalse();
        assertThat(job.finish().out()).contains("Solved 80 of 80");
        assertThat(rows(hdfs("many/results.csv")))
                .map(Result::id)
                .isEqualTo(IntStream.range(0, 80).mapToObj(Integer::toString).toList());
    }

    @Test
    void eachTaskBindsToTheGpuThatSparkGaveIt() throws Exception {
        Run run = shell.succeed(
                "unscramble run puzzle8 --set run.tune=false --examples 2e4 --engine dl4j --set inference=dl4j --tests "
                        + hdfs("tests.tsv")
                        + " --out gpus" + master
                        + " --set spark.executor.resource.gpu.amount=1 --set spark.task.resource.gpu.amount=1 --set spark.scheduler.minRegisteredResourcesRatio=1 --set spark.cores.max=2");
        for (String stage : List.of("Targets on ", "training on ", "Solved on ")) {
            assertThat(run.err().split(stage, 2)[1].split("[;\n]", 2)[0]).contains("with GPU 1", "with GPU 2");
        }
        assertThat(run.out()).contains("Solved 10 of 10");
    }

    @Test
    void eachTaskTakesTheOpenClDeviceThatSparkGaveIt() throws Exception {
        Path three = Files.writeString(
                folder.resolve("three.conf"), "spark.executorEnv.POCL_DEVICES = \"basic basic basic\"");
        Run run = shell.succeed(
                "unscramble run cube3 --device opencl --method policy --network 64/32/0 --examples 6e4 --width 500 --limit 6"
                        + " --set run.depth=8 --out opencl --config " + three + master
                        + " --set spark.executor.resource.gpu.amount=1 --set spark.task.resource.gpu.amount=1 --set spark.scheduler.minRegisteredResourcesRatio=1 --set spark.cores.max=2");
        for (String stage : List.of("Targets on ", "training on ", "Solved on ")) {
            assertThat(run.err().split(stage, 2)[1].split("[;\n]", 2)[0]).contains("with opencl:1", "with opencl:2");
        }
        assertThat(run.out()).contains("Solved 6 of 6");
    }

    @Test
    void targetsRunOnOtherExecutorsThanTraining() throws Exception {
        Run run = shell.succeed(
                "unscramble train puzzle8 --examples 2e4 --out apart" + master
                        + " --set train.target-tasks=2 --set target-executors.cores=1 --set spark.dynamicAllocation.maxExecutors=1");
        var places = Pattern.compile("Targets on executor (\\d+) [^,;]*; training on executor (\\d+)\n")
                .matcher(run.err());
        assertThat(places.find()).as(run.err()).isTrue();
        assertThat(places.group(1)).isNotEqualTo(places.group(2));
    }

    /** As docs/adding-a-puzzle.md does it. */
    @Test
    void theGuidesPuzzleTrainsOnExecutorsAndSolves() throws Exception {
        Path example = Shell.HOME.resolve("examples/pancakes");
        assertThat(Files.readAllLines(example.resolve("Pancakes.java"))).hasSizeLessThan(80);
        assertThat(tool(
                        "javac",
                        "-Xlint:all,-classfile",
                        "-Werror",
                        "-cp",
                        Shell.HOME.resolve("app/target/lib/unscramble-env-core-0.1.0.jar"),
                        "-d",
                        folder.resolve("classes"),
                        example.resolve("Pancakes.java")))
                .isZero();
        assertThat(tool(
                        "jar",
                        "cf",
                        folder.resolve("pancakes.jar"),
                        "-C",
                        folder.resolve("classes"),
                        ".",
                        "-C",
                        example,
                        "."))
                .isZero();
        Shell withJar = shell.with("UNSCRAMBLE_CLASSPATH", "pancakes.jar");
        assertThat(withJar.succeed("unscramble run pancakes --out pancakes" + master)
                        .out())
                .contains("128/32/1", "Solved 20 of 20");
        assertThat(withJar.succeed("unscramble solve pancakes 45321678 --model pancakes/model.safetensors")
                        .out())
                .isEqualTo("2 5\n");
        assertThat(shell.run("unscramble model info pancakes/model.safetensors").err())
                .contains("unknown puzzle 'pancakes'");
    }

    private static int tool(String name, Object... arguments) {
        return java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
