package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvolutionIT {
    /** There are 1,068 cubes three turns out, so 12 nodes leave little to luck. */
    @Test
    void theConvolutionalNetworkLearnsScramblesOfThreeTurns(@TempDir Path folder) throws Exception {
        Run run = new Shell(folder)
                .succeed("unscramble run --config " + Shell.HOME.resolve("conf/paper/selfplay.conf")
                        + " --network 32/12/1 --examples 4e4 --max-nodes 12 --limit 50 --set run.depth=3"
                        + " --set selfplay.max-scramble=3 --set selfplay.simulations=30 --set selfplay.symmetric-copies=8"
                        + " --set train.batch=64 --set train.averaging-period=12 --set frozen.max-age=12"
                        + " --set train.learning-rate=0.003 --set probe.times=1");
        assertThat(run.out()).contains("convolutional network").containsPattern("Solved (4[5-9]|50) of 50");
    }
}
