package org.unscramble.search.searches.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WidthsTest {
    private static int[] upToTheEighthDepth(Widths widths, long nodes) {
        return IntStream.rangeClosed(1, 8).map(depth -> widths.at(depth, nodes)).toArray();
    }

    @Test
    void theWidthIsHalvedAtEachOfTheLastDepths() {
        assertThat(upToTheEighthDepth(new Widths(64, 9, 5, 0), 1000)).containsExactly(64, 64, 64, 32, 16, 8, 4, 2);
        assertThat(upToTheEighthDepth(new Widths(64, 9, 2, 0), 1000)).containsExactly(64, 64, 64, 64, 64, 64, 32, 16);
    }

    @Test
    void withoutALengthToBeatItNeverNarrows() {
        assertThat(upToTheEighthDepth(new Widths(64, Integer.MAX_VALUE, 2, 1), 10))
                .containsOnly(64);
    }
}
