package org.unscramble.app;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.learning.storage.Storage;

/** Both jobs on submit/local-cluster's YARN, with the driver in a container. */
class YarnIT {
    @Test
    void aRunTrainsAndSolvesInClusterMode(@TempDir Path folder) throws Exception {
        var shell = new Shell(folder).with("UNSCRAMBLE_CLUSTER_DIR", folder.resolve("cluster"));
        Map<String, String> cluster = shell.succeed("submit/local-cluster start --yarn")
                .out()
                .lines()
                .map(line -> line.split("=", 2))
                .collect(toMap(pair -> pair[0], pair -> pair[1]));
        try {
            String out = cluster.get("STORAGE") + "/run";
            shell.with("HADOOP_CONF_DIR", cluster.get("HADOOP_CONF_DIR"))
                    .with("SPARK_LOCAL_IP", "127.0.0.1")
                    .succeed("submit/yarn --memory 1g run puzzle8 --examples 5e4 --limit 4 --set run.tune=false --out "
                            + out);
            assertThat(new Storage(Map.of()).at(out + "/results.csv").readText().lines())
                    .filteredOn(row -> row.contains(",solved,"))
                    .hasSize(4);
        } finally {
            shell.succeed("submit/local-cluster stop");
        }
    }
}
