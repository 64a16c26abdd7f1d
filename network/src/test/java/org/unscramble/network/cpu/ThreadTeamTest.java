package org.unscramble.network.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadTeamTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void everyTaskOfEveryJobRunsOnceAndNoTwoThreadsShareANumber(int size) {
        var team = new ThreadTeam(size);
        for (int tasks = 0; tasks < 200; tasks++) {
            var runs = new AtomicIntegerArray(tasks + 3);
            var busy = new AtomicIntegerArray(size);
            team.run(ThreadTeam.Job.of(3, runs::incrementAndGet), new ThreadTeam.Job(tasks, (thread, task) -> {
                runs.addAndGet(3 + task, busy.incrementAndGet(thread));
                busy.decrementAndGet(thread);
            }));
            assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
        }
    }

    @Test
    void aFailureReachesTheCallerAndTheTeamGoesOn() {
        var team = new ThreadTeam(3);
        assertThatThrownBy(() -> team.forEach(50, task -> Objects.checkIndex(task, 49)))
                .isInstanceOf(IndexOutOfBoundsException.class);

        int[] squares = new int[4];
        team.forEach(4, task -> squares[task] = task * task);
        assertThat(squares).containsExactly(0, 1, 4, 9);
    }
}
