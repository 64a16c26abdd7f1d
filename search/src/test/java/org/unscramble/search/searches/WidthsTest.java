package org.unscramble.search.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WidthsTest {
    private static int[] upToTheEighthDepth(Widths widths, long nodes) {
        return IntStream.rangeClosed(1, 8)
                .map(depth -> widths.at(depth, 9 - depth, nodes))
                .toArray();
    }

    @Test
    void aPolicyKeepsItsFullWidthForLongerThanValuesDo() {
        assertThat(upToTheEighthDepth(new Widths(64, 9, false), 1000)).containsExactly(64, 64, 64, 32, 16, 8, 4, 2);
        assertThat(upToTheEighthDepth(new Widths(64, 9, true), 1000)).containsExactly(64, 64, 64, 64, 64, 64, 32, 16);
    }

    @Test
    void withoutALengthToBeatItNeverNarrows() {
        assertThat(upToTheEighthDepth(new Widths(64, Integer.MAX_VALUE, true), 10))
                .containsOnly(64);
    }
}
