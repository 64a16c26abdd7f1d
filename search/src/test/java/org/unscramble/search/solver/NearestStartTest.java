package org.unscramble.search.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;

class NearestStartTest {
    /** A beam's estimate is below 0 for a state that only looks as if it were in the endgame table. */
    @Test
    void noSearchRunsOutsideTheTimeoutWhereEstimatesAreTooLow() {
        Puzzle cube = Puzzles.named("cube4");
        Heuristic tooLow = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, -2);
        List<Duration> timeouts = new ArrayList<>();
        Search stalled = (start, budget) -> {
            timeouts.add(budget.timeout());
            return new Outcome.GaveUp(Limit.TIME, 1);
        };
        Duration hour = Duration.ofHours(1);

        new NearestStart(cube, tooLow, Optional.empty(), stalled)
                .search(cube.notation().parseScramble("2R U"), new Budget(100, hour, Long.MAX_VALUE));

        assertThat(timeouts).singleElement().matches(timeout -> timeout.compareTo(hour) <= 0);
    }
}
