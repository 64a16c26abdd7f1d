package org.unscramble.learning.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static Position at(long steps, double seconds) {
        return new Position(0, steps, 32 * steps, seconds, 0, 0, 1, 1);
    }

    @Test
    void aSpikeHalvesTheRateWhichThenRecovers() {
        var schedule = new Schedule(Optional.of(1L << 40), Optional.empty(), 1, 32, 10_000, 1, 0, 1);
        Position position = Position.START.atHalfTheRate();
        List<Double> rates = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            rates.add(Math.rint(100 * schedule.next(position).learningRate()));
            position = position.after(schedule.next(position), 0, 1);
        }
        assertThat(rates).containsExactly(50.0, 71.0, 100.0, 100.0);
    }

    @Test
    void theRateWarmsUpAndThenFallsInAStraightLine() {
        var schedule = new Schedule(Optional.of(32_000L), Optional.empty(), 2, 32, 4, 1, 40, 0.2);
        assertThat(schedule.next(at(0, 0)).learningRate()).isCloseTo(0.1, within(1e-9));
        assertThat(schedule.next(at(500, 0)).learningRate()).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void theLastRoundStopsWithinOneBatchOfTheBudget() {
        var schedule = new Schedule(Optional.of(161L), Optional.empty(), 2, 32, 4, 1, 0, 1);
        assertThat(schedule.next(at(0, 0)).steps()).isEqualTo(4);
        assertThat(schedule.next(at(4, 0)).steps()).isEqualTo(2);
        assertThat(schedule.done(at(6, 0))).isEqualTo(1);
    }

    @Test
    void theFirstBudgetToRunOutEndsTheRun() {
        var schedule = new Schedule(Optional.of(1280L), Optional.of(Duration.ofMinutes(1)), 2, 32, 4, 1, 0, 1);
        assertThat(schedule.done(at(4, 30))).isEqualTo(0.5);
        assertThat(schedule.done(at(30, 30))).isEqualTo(0.75);
    }

    @ParameterizedTest
    @CsvSource({
        "95, 0.04, 0, true",
        "95, 0.06, 0, false",
        "90, 0.04, 0, false",
        "100, 0.04, 0, false",
        "305, 9, 10, true",
        "300, 9, 10, false"
    })
    void theFrozenNetworkIsReplacedAtACheckWithALowLossOrWhenOld(
            long firstStep, double loss, long frozenAt, boolean replaced) {
        assertThat(new RefreezeRule(100, 0.05, Optional.of(300L))
                        .appliesAfter(new Round(1, 1, firstStep, 5, 0), loss, frozenAt))
                .isEqualTo(replaced);
    }
}
