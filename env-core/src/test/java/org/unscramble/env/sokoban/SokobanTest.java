package org.unscramble.env.sokoban;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.BreadthFirst;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.UnsolvableException;

class SokobanTest {
    private static final String PLAIN = "#######|#@-$-.#|#--*###|#######";

    private final Sokoban puzzle = new Sokoban();
    private final Notation notation = puzzle.notation();
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#######\n#@ $ .#\n#  *###\n#####\n",
                "\r\n   #######  \r\n   #@ $ .#\r\n   #  *###\r\n    ###\r\n\r\n",
                "--#######\n--#@_$-.#\n--#__*###\n--#####--",
                "7#|#@-$-.#|#2-*3#|5#",
                "7#|\n#p b .#|\n#2(-)B3(#)|2(2#)#|",
                "#######\n#@ $ .#\n#  *###\n#####*#\n    ###"
            })
    void everyWayOfWritingALevelGivesTheSameState(String text) {
        assertThat(notation.formatState(notation.parseState(text))).isEqualTo(PLAIN);
    }

    @Test
    void pushesAreCapitalsAndNeedRoom() {
        byte[] start = notation.parseState(PLAIN);
        assertThat(notation.formatMoves(new int[] {2, 6, 6})).isEqualTo("rRR");
        assertThat(puzzle.isSolvedBy(start, new int[] {2, 6, 6})).isTrue();
        assertThat(puzzle.isSolvedBy(start, new int[] {2, 2, 6})).isFalse();
        assertThat(puzzle.isSolvedBy(start, new int[] {6, 6, 6})).isFalse();
        assertThat(puzzle.after(notation.parseState("8#|#@$-$..#|8#"), 6, 6)).isEmpty();
        assertThat(BreadthFirst.toGoal(puzzle, notation.parseState("6#|#+$-#|#3-#|6#"), 9))
                .hasValue(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            5#|#-$.#|5#       ; one player (@ or +), but this has 0
            6#|#@$$.#|6#      ; this has 2 and 1
            5#|#@$.-|5#       ; walk out at row 2, column 5
            5#|#@$.#|#x3#     ; row 3 holds 'x'
            5#|#@$.#|5        ; repeats nothing
            5#|2(#@$.#|5#     ; never closed
            999(999(#))       ; more than 65,536 cells
            """)
    void aWrongLevelIsInvalid(String text, String cause) {
        assertThatThrownBy(() -> notation.parseState(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            5#|#$@.#|5#       ; no pushes take the box at row 2, column 2
            6#|#@$#.#|6#      ; target at row 2, column 5 is walled off
            """)
    void aHopelessLevelIsUnsolvable(String text, String cause) {
        assertThatThrownBy(() -> notation.parseState(text))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void pulledLevelsCanBePushedBackWithinTheirDepth() {
        var scrambler = puzzle.scrambler(false, random);
        assertThat(IntStream.range(0, 200)
                        .map(i -> BreadthFirst.toGoal(puzzle, scrambler.scramble(12), 12)
                                .orElseThrow())
                        .average()
                        .orElseThrow())
                .isGreaterThan(7);
    }

    @Test
    void withLevelsScramblesKeepTheirWallsAndTargets() {
        byte[] level = notation.parseState(PLAIN);
        var scrambler = puzzle.withLevels(level).scrambler(false, random);
        assertThat(Stream.generate(() -> scrambler.scramble(5)).limit(50))
                .allMatch(state -> Arrays.equals(state, 0, Board.BOXES, level, 0, Board.BOXES))
                .noneMatch(state -> puzzle.isGoal(state, 0));
    }

    @Test
    void onlyLargerLevelsAreOutsize() {
        assertThat(puzzle.outsize("10#|#@$5-.#|10#")).isEmpty();
        assertThat(puzzle.outsize("11#|#@$6-.#|11#").orElseThrow().reason()).contains("11x3 and 1");
        assertThat(puzzle.outsize("10#|#@$.4*-#|10#").orElseThrow().reason()).contains("10x3 and 5");
    }

    @Test
    void aLevelAloneBehavesAsOnTheGridAndItsBoundNeverOverestimates() {
        var scrambler = puzzle.scrambler(false, random);
        for (int i = 0; i < 100; i++) {
            byte[] state = scrambler.scramble(12);
            var alone = Pushing.of(Level.parse(notation.formatState(state)), "");
            var rules = alone.rules();
            var reachable = BreadthFirst.from(rules, alone.start(), 12);
            assertThat(List.copyOf(reachable.values()))
                    .isEqualTo(List.copyOf(BreadthFirst.from(puzzle, state, 12).values()));
            int distance = BreadthFirst.toGoal(puzzle, state, 12).orElseThrow();
            assertThat(BreadthFirst.toGoal(rules, alone.start(), 12)).hasValue(distance);
            assertThat(new BoundOnTheGrid().of(state, 0)).isBetween(Math.min(1f, distance), (float) distance);
        }
    }

    @Test
    void theBoundGivesEachBoxATargetOfItsOwnAndSeesJams() {
        var bound = new BoundOnTheGrid();
        assertThat(bound.of(notation.parseState("10#|#8-#|#@$-$.-.-#|#8-#|10#"), 0))
                .isEqualTo(6);
        assertThat(bound.of(
                        puzzle.after(notation.parseState("8#|#@$-$..#|#6-#|8#"), 6)
                                .orElseThrow(),
                        0))
                .isInfinite();
    }

    @Test
    void aLevelOfMoreThan256CellsHasTheSameRules() {
        var hall = puzzle.outsize("22#|19(#20-#|)#15-@-$-.#|22#").orElseThrow();
        assertThat(BreadthFirst.toGoal(hall.rules(), hall.start(), 4)).hasValue(3);
        assertThat(hall.rules().isSolvedBy(hall.start(), new int[] {2, 6, 6})).isTrue();
    }

    @Test
    void theAssignmentIsTheCheapestOfAllPermutations() {
        var assignment = new Assignment(4);
        for (int i = 0; i < 100; i++) {
            int[][] costs = Stream.generate(() -> random.ints(4, 0, 20).toArray())
                    .limit(4)
                    .toArray(int[][]::new);
            int least = IntStream.range(0, 256)
                    .filter(choice -> IntStream.range(0, 4)
                                    .map(row -> choice >> 2 * row & 3)
                                    .distinct()
                                    .count()
                            == 4)
                    .map(choice -> IntStream.range(0, 4)
                            .map(row -> costs[row][choice >> 2 * row & 3])
                            .sum())
                    .min()
                    .orElseThrow();
            assertThat(assignment.leastCost(costs)).isEqualTo(least);
        }
    }
}
