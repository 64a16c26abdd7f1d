package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnownCountsTest {
    @Test
    void theCubeHasThePublishedNumberOfStatesAtEachDistance() {
        int[] counts = new int[6];
        BreadthFirst.distances(Puzzles.named("cube3"), 5).values().forEach(distance -> counts[distance]++);
        assertThat(counts).containsExactly(1, 12, 114, 1068, 10011, 93840);
    }

    @Test
    void theEightPuzzleHas181440StatesAtMost31MovesOut() {
        var distances = BreadthFirst.distances(Puzzles.named("puzzle8"), 100);
        assertThat(distances.size()).isEqualTo(181_440);
        assertThat(Collections.max(distances.values())).isEqualTo(31);
    }

    @Test
    void theFifteenPuzzleHasThePublishedNumberOfStatesAtEachDistance() {
        int[] counts = new int[11];
        BreadthFirst.distances(Puzzles.named("puzzle15"), 10).values().forEach(distance -> counts[distance]++);
        assertThat(counts).containsExactly(1, 2, 4, 10, 24, 54, 107, 212, 446, 946, 1948);
    }

    @Test
    void randomEightPuzzlesAreSolvableAndHaveTheMeanDistanceOfAllStates() {
        Puzzle puzzle = Puzzles.named("puzzle8");
        var distances = BreadthFirst.distances(puzzle, 100);
        var random = new SplittableRandom(1);
        double mean = IntStream.range(0, 5000)
                .map(i -> distances.get(ByteBuffer.wrap(puzzle.randomState(random))))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(21.97, within(0.2));
    }
}
