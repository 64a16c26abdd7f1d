package org.unscramble.app.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.app.config.Jobs;
import org.unscramble.learning.Progress;

/** -Drounds=1000 makes a longer trial. */
class ManyRoundsIT {
    private static final int ROUNDS = Integer.getInteger("rounds", 400);
    /** What Spark's stores hold before any collection, and the heap after one. */
    private record Footprint(long storedBytes, int cachedRdds, long heapBytes) {
        static Footprint now() {
            long stored = SparkEnv.get().memoryManager().storageMemoryUsed();
            int cached = SparkContext.getOrCreate().getPersistentRDDs().size();
            // Spark's cleaner frees on its own thread what the first collections find.
            for (int i = 0; i < 5; i++) {
                System.gc();
                LockSupport.parkNanos(100_000_000);
            }
            return new Footprint(
                    stored,
                    cached,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
    }

    /** The weights are 0.2 MB, so one copy of them left in each of the 200 rounds between the readings is 40 MB. */
    @ParameterizedTest
    @CsvSource({"vector, 1", "vector, 2", "dl4j, 1"})
    void memoryStaysFlat(String engine, int targetTasks, @TempDir Path out) {
        List<Footprint> readings = new ArrayList<>();
        Progress reader = new Progress() {
            private int rounds;

            @Override
            public void note(String line) {}

            @Override
            public void update(String stage, double done, String detail) {
                if (++rounds == 200 || rounds == ROUNDS) {
                    readings.add(Footprint.now());
                }
            }
        };
        Jobs.train(
                Jobs.tiny(
                        "train.engine=" + engine,
                        "train.target-tasks=" + targetTasks,
                        "network.shape=256/64/2",
                        "train.averaging-period=1",
                        "frozen.max-age=1",
                        "train.examples=" + 32 * ROUNDS,
                        "checkpoint.every=1h"),
                out,
                reader);
        assertThat(readings).hasSize(2).allMatch(reading -> reading.cachedRdds() == 0);
        assertThat(readings.get(1).storedBytes()).isLessThan(40 << 20);
        assertThat(readings.get(1).heapBytes() - readings.get(0).heapBytes()).isLessThan(10 << 20);
    }
}
