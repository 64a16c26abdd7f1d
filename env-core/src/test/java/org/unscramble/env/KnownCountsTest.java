package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void theSmallCubeHas3674160StatesAtMost14QuarterTurnsOut() {
        var cube = (ReversiblePuzzle) Puzzles.named("cube2");
        // A map of every state would not fit a small heap, so states are numbered by the places of six corners.
        var seen = new BitSet();
        List<Integer> counts = new ArrayList<>();
        List<byte[]> layer = List.of(cube.goal());
        seen.set(number(cube.goal()));
        while (!layer.isEmpty()) {
            counts.add(layer.size());
            List<byte[]> next = new ArrayList<>();
            for (byte[] state : layer) {
                for (int move = 0; move < cube.moveCount(); move++) {
                    byte[] child = new byte[8];
                    cube.apply(state, 0, move, child, 0);
                    if (!seen.get(number(child))) {
                        seen.set(number(child));
                        next.add(child);
                    }
                }
            }
            layer = next;
        }
        assertThat(counts)
                .containsExactly(
                        1, 6, 27, 120, 534, 2256, 8969, 33058, 114149, 360508, 930588, 1350852, 782536, 90280, 276);
        assertThat(seen.cardinality()).isEqualTo(3_674_160);
    }

    private static int number(byte[] corners) {
        int number = 0;
        for (int corner = 0; corner < 6; corner++) {
            number = 24 * number + corners[corner];
        }
        return number;
    }

    @Test
    void inHalfTurnsTheCubeHasThePublishedNumberOfStatesAtEachDistance() {
        int[] counts = new int[5];
        BreadthFirst.distances(Puzzles.named("cube3").with("metric", "half"), 4)
                .values()
                .forEach(distance -> counts[distance]++);
        assertThat(counts).containsExactly(1, 18, 243, 3240, 43239);
    }

    @ParameterizedTest
    @CsvSource({"3, 512, 9", "4, 4096, 7"})
    void lightsOutHasThePublishedStatesAndAcceptsJustThose(int side, int states, int furthest) {
        Puzzle puzzle = Puzzles.named("lightsout" + side);
        var distances = BreadthFirst.distances(puzzle, 100);
        assertThat(distances.size()).isEqualTo(states);
        assertThat(Collections.max(distances.values())).isEqualTo(furthest);
        int accepted = 0;
        for (int lights = 0; lights < 1 << side * side; lights++) {
            try {
                byte[] state = puzzle.notation()
                        .parseState(Integer.toBinaryString(lights | 1 << side * side)
                                .substring(1));
                assertThat(distances.get(ByteBuffer.wrap(state))).isNotNull();
                accepted++;
            } catch (UnsolvableException e) {
                assertThat(side).isEqualTo(4);
            }
        }
        assertThat(accepted).isEqualTo(states);
    }
}
