package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitScriptsTest {
    @TempDir
    Path folder;

    /** The arguments that a shell makes of the printed command. */
    private List<String> dryRun(String command) throws Exception {
        Shell shell = new Shell(folder).with("SPARK_HOME", "/spark");
        String printed = shell.succeed(command + " --dry-run").out();
        return shell.start(List.of("bash", "-c", "printf '%s\\n' " + printed))
                .finish()
                .out()
                .lines()
                .toList();
    }

    @Test
    void standaloneAsksForItsCoresAndPassesTheCommandOn() throws Exception {
        assertThat(
                        dryRun(
                                "submit/standalone --master spark://a:1 --executors 3 --cores=4 --conf spark.x=it's train cube3 --out hdfs:///a"))
                .startsWith("/spark/bin/spark-submit", "--master", "spark://a:1")
                .contains("spark.cores.max=12", "spark.x=it's")
                .endsWith(Shell.HOME + "/app/target/unscramble-job.jar", "train", "cube3", "--out", "hdfs:///a");
    }

    @Test
    void yarnShipsTheConfigurationWithWhatItIncludesAndTheGpuScript() throws Exception {
        var words = dryRun(
                "submit/yarn --gpus train cube3 --config " + Shell.HOME + "/conf/paper/cube3.conf --out hdfs:///a");
        assertThat(words)
                .contains("spark.task.resource.gpu.amount=1", Shell.HOME + "/app/target/unscramble-job-cuda.jar")
                .containsSequence("--config", "cube3.conf");
        assertThat(words.get(words.indexOf("--files") + 1).split(",", -1))
                .contains(Shell.HOME + "/conf/paper/common.conf", Shell.HOME + "/submit/find-gpus")
                .doesNotHaveDuplicates();
    }

    @Test
    void gpusWithOpenClNeedNoCuda() throws Exception {
        assertThat(dryRun("submit/yarn --gpus train cube3 --device opencl --out hdfs:///a"))
                .contains("spark.task.resource.gpu.amount=1", Shell.HOME + "/app/target/unscramble-job.jar");
    }

    @Test
    void kubernetesTakesTheJarFromItsImage() throws Exception {
        assertThat(dryRun("submit/kubernetes --master k8s://https://a:1 --image mine evaluate cube3"))
                .contains("spark.kubernetes.container.image=mine", "local:///opt/unscramble/unscramble-job.jar");
    }

    @Test
    void kubernetesExitsWithTheCodeOfItsDriver() throws Exception {
        Path submit = Files.createDirectories(folder.resolve("spark/bin")).resolve("spark-submit");
        Files.writeString(submit, "#!/bin/sh\nprintf '\\t container state: terminated\\n\\t exit code: 4\\n' >&2\n");
        assertThat(submit.toFile().setExecutable(true)).isTrue();
        Shell shell = new Shell(folder).with("SPARK_HOME", folder.resolve("spark"));
        String command = Shell.HOME + "/submit/kubernetes --master k8s://127.0.0.1:1 --image mine train cube3";
        assertThat(shell.start(List.of(command.split(" "))).finish().code()).isEqualTo(4);
    }

    @Test
    void yarnsContainersGetTheJdkThatIsNamed() throws Exception {
        assertThat(dryRun("submit/yarn --java-home /jdk train cube3 --out hdfs:///a"))
                .contains("spark.executorEnv.JAVA_HOME=/jdk", "spark.yarn.appMasterEnv.JAVA_HOME=/jdk");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standalone train cube3                          | give --master
            yarn --memory 4 train cube3                     | such as 4g
            yarn --gpu train cube3                          | unknown option --gpu
            yarn solve cube3                                | give run, train, evaluate, tune, compare or compete
            kubernetes --master k8s://a train cube3         | give --image
            local-cluster restart                           | give start or stop
            """)
    void aMistakeGetsOneLine(String command, String cause) throws Exception {
        Run run = new Shell(folder).run("submit/" + command);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }
}
