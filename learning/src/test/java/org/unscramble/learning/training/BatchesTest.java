package org.unscramble.learning.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.network.Targets;
import org.unscramble.network.cpu.ThreadTeam;

class BatchesTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "7, 3", "64, 5", "1023, 128"})
    void aRoundUsesEachExampleOnceAndKeepsPairsTogether(int batch, int count) {
        var plan = new BlockPlan(count, batch, 4);
        List<ExampleBlock> blocks = IntStream.range(0, count)
                .mapToObj(block -> numbered(1000 * block, plan.examplesOf(block)))
                .toList();
        var batches = new Batches(blocks, 4, 2, new ThreadTeam(3));

        Set<Integer> seen = new HashSet<>();
        for (int step = 0; step < 4; step++) {
            ExampleBlock taken = batches.of(step);
            for (int row = 0; row < batch; row++) {
                int number = taken.features()[row];
                seen.add(number);
                assertThat(2 * taken.targets().values()[row]).isEqualTo((float) number);
                if (row > 0 && number % 2 == 1) {
                    assertThat(taken.features()[row - 1]).isEqualTo(number - 1);
                }
            }
        }
        assertThat(seen).hasSize(4 * batch);
    }

    private static ExampleBlock numbered(int first, int size) {
        var block = new ExampleBlock(IntStream.range(first, first + size).toArray(), Targets.ofValues(new float[size]));
        IntStream.range(0, size).forEach(row -> block.targets().values()[row] = (float) block.features()[row]);
        return block;
    }
}
