package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.RefreezeRule;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Schedule;

class ScheduleTest {
    private static Position at(long steps, double seconds) {
        return new Position(0, steps, 32 * steps, seconds, 0, 0, 1);
    }

    @Test
    void theRateWarmsUpAndThenFallsInAStraightLine() {
        var schedule = Schedule.from(Jobs.tiny(
                "train.examples=32000",
                "train.learning-rate=1",
                "train.warm-up-steps=40",
                "train.final-rate-share=0.2"));
        assertThat(schedule.next(at(0, 0)).learningRate()).isCloseTo(0.1, within(1e-9));
        assertThat(schedule.next(at(500, 0)).learningRate()).isCloseTo(0.6, within(1e-9));
    }

    @Test
    void theLastRoundStopsWithinOneBatchOfTheBudget() {
        var schedule = Schedule.from(Jobs.tiny("train.examples=161"));
        assertThat(schedule.next(at(0, 0)).steps()).isEqualTo(4);
        assertThat(schedule.next(at(4, 0)).steps()).isEqualTo(2);
        assertThat(schedule.done(at(6, 0))).isEqualTo(1);
    }

    @Test
    void theFirstBudgetToRunOutEndsTheRun() {
        var schedule = Schedule.from(Jobs.tiny("train.time=1m"));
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
        assertThat(new RefreezeRule(100, 0.05, 300).appliesAfter(new Round(1, 1, firstStep, 5, 0), loss, frozenAt))
                .isEqualTo(replaced);
    }
}
