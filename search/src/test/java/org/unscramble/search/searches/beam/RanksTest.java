package org.unscramble.search.searches.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.network.cpu.ThreadTeam;

class RanksTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1_000_000})
    void itTakesWhatAStableSortWouldAlsoAmongTiesAndGaps(int distinct) {
        var random = new SplittableRandom(distinct);
        double[] values =
                random.ints(40_000, 0, distinct).mapToDouble(i -> i / 8.0).toArray();
        int[] present =
                IntStream.range(0, values.length).filter(i -> i % 7 != 0).toArray();
        float[] floats = new float[values.length];
        Arrays.fill(floats, Float.POSITIVE_INFINITY);
        IntStream.of(present).forEach(i -> floats[i] = (float) values[i]);
        var ranks = new Ranks(floats, floats.length, new ThreadTeam(3));
        var sorted = IntStream.of(present)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        int taken = 0;
        for (int count : new int[] {1, 100, 25_000, 50_000}) {
            int[] expected = sorted.stream()
                    .skip(taken)
                    .limit(count)
                    .mapToInt(i -> i)
                    .sorted()
                    .toArray();
            assertThat(ranks.isEmpty()).isFalse();
            assertThat(ranks.takeLeast(count)).isEqualTo(expected);
            assertThat((double) ranks.rank(expected[0])).isEqualTo(values[expected[0]]);
            taken += count;
        }
        assertThat(ranks.isEmpty()).isTrue();
    }
}
