package org.unscramble.env.twisty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.BreadthFirst;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.MoveTexts;

class TwistyTest {
    private static String after(String puzzle, String scramble) {
        Notation notation = Puzzles.named(puzzle).notation();
        return notation.formatState(notation.parseScramble(scramble));
    }

    /** The Skewb's are OEIS A079745, and those of the Pyraminx without its tips A079744. */
    @ParameterizedTest
    @CsvSource({
        "skewb,,1 8 48 288 1728 10248",
        "pyraminx,U L R B,1 8 48 288 1728 9896",
        "megaminx,,1 24 408 6208",
        "cube4,,1 24 468 9000"
    })
    void theCountsAreThePublishedOnes(String name, String moves, String expected) {
        Puzzle puzzle =
                moves == null ? Puzzles.named(name) : Puzzles.named(name).with("moves", moves);
        int[] counts = new int[expected.split(" ", -1).length];
        BreadthFirst.distances(puzzle, counts.length - 1).values().forEach(distance -> counts[distance]++);
        assertThat(IntStream.of(counts).mapToObj(Integer::toString)).containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"skewb, 3149280, 6", "pyraminx, 75582720, 24", "megaminx, 1.0067e68, 120"})
    void theStabiliserChainCountsTheStates(String name, double states, int symmetries) {
        assertThat(Puzzles.named(name).logOfStates().orElseThrow()).isCloseTo(Math.log(states), within(1e-4));
        assertThat(Puzzles.named(name).symmetries().orElseThrow().count()).isEqualTo(symmetries);
    }

    @Test
    void turnsGoClockwiseAsTheWcaDefinesThem() {
        assertThat(after("cube4", "2R")).startsWith("UUFU".repeat(4) + "R".repeat(16) + "FFDF".repeat(4));
        assertThat(after("pyraminx", "u")).startsWith("RFFFFFFFF" + "LRRRRRRRR");
        assertThat(after("skewb", "R")).startsWith("UFUUU" + "RDDDD");
        assertThat(after("megaminx", "U")).contains("F R R R F").doesNotContain("F L L L F");
        assertThat(after("megaminx", "D++")).isEqualTo(after("megaminx", "U2"));
        assertThat(after("megaminx", "R-- R++")).isEqualTo(after("megaminx", ""));
    }

    @Test
    void aLargeCubeIsSolvedInAnyOrientationUnlessItHasAGoal() {
        Puzzle cube = Puzzles.named("cube4");
        int[] left = new MoveTexts(cube).read("L'");
        assertThat(cube.isSolvedBy(cube.notation().parseScramble("3Rw"), left)).isTrue();
        Puzzle fixed = cube.with("goal", after("cube4", ""));
        assertThat(fixed.variant()).isEmpty();
        assertThat(fixed.isSolvedBy(fixed.notation().parseScramble("3Rw"), left))
                .isFalse();
        assertThat(cube.notation().undoScramble("Rw x U").map(cube.notation()::formatMoves))
                .contains("U' 2R' R'");
        assertThatThrownBy(() -> after("cube4", "R2R")).hasMessageContaining("could be a count or a layer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube4", "cube5", "skewb", "pyraminx"})
    void anySymbolsAreReadAndASlipIsNamed(String name) {
        Puzzle puzzle = Puzzles.named(name);
        String letters = after(name, "R U' L B");
        String colours = letters.replace('U', '1')
                .replace('R', 'w')
                .replace('F', 'x')
                .replace('D', 'y')
                .replace('L', '2')
                .replace('B', 'z');
        assertThat(puzzle.isSolvedBy(puzzle.notation().parseState(colours), new MoveTexts(puzzle).read("B' L' U R'")))
                .isTrue();
        assertThatThrownBy(() -> puzzle.notation().parseState("q" + colours.substring(1)))
                .hasMessageContaining("1 of 'Q'");
    }

    @Test
    void aCubesCrossIsOneGoalAmong190080States() {
        Puzzle cross =
                Puzzles.named("cube3").with("goal", "????U???? ????R??R? ????F??F? ?D?DDD?D? ????L??L? ????B??B?");
        assertThat(Math.exp(cross.logOfStates().orElseThrow())).isCloseTo(190_080, within(0.1));
        assertThat(cross.isGoal(cross.notation().parseScramble("R U R'"), 0)).isTrue();
        assertThat(cross.isGoal(cross.notation().parseScramble("R U"), 0)).isFalse();
    }

    @Test
    void slicesMayBeMoves() {
        Puzzle lastSix = Puzzles.named("cube3").with("moves", "M,U");
        assertThat(BreadthFirst.distances(lastSix, 30)).hasSize(184_320);
        assertThatThrownBy(() -> lastSix.notation().parseScramble("F")).isInstanceOf(UnsolvableException.class);
    }
}
