package org.unscramble.env.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.UnsolvableException;

class CubeVariantsTest {
    private static final ReversiblePuzzle CUBE = (ReversiblePuzzle) Puzzles.named("cube3");
    private static final ReversiblePuzzle SMALL = (ReversiblePuzzle) Puzzles.named("cube2");

    private static String after(Puzzle cube, String scramble) {
        return cube.notation().formatState(cube.notation().parseScramble(scramble));
    }

    @ParameterizedTest
    @CsvSource({
        "3, URFDLB, 43252003274489856000",
        "3, RU, 73483200",
        "3, U2D2R2L2F2B2, 663552",
        "3, UDR2L2F2B2, 19508428800",
        "2, URF, 3674160",
        "2, RU, 29160"
    })
    void movesReachThePublishedNumberOfStates(int side, String moves, BigInteger states) {
        Puzzle cube = Puzzles.named("cube" + side).with("metric", "half").with("moves", moves);
        assertThat(cube.logOfStates().orElseThrow())
                .isCloseTo(Math.log(states.doubleValue()), org.assertj.core.data.Offset.offset(1e-9));
    }

    @Test
    void restrictedMovesRefuseWhatTheyCannotSolve() {
        Puzzle twoFaces = CUBE.with("moves", "<r, U>");
        assertThat(twoFaces.variant()).isEqualTo(Map.of("moves", "U,R"));
        assertThat(twoFaces.symmetries().orElseThrow().count()).isEqualTo(4);
        assertThat(after(twoFaces, "L R U2 U2 L'")).isEqualTo(after(CUBE, "R"));
        // This swaps two corners and two edges of U, which R and U cannot do although they move all four.
        assertThatThrownBy(() -> after(twoFaces, "R U R' U' R' F R2 U' R' U' R U R' F'"))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining("U,R alone");
        assertThat(CUBE.with("moves", "B,L,D,F,R,U").with("metric", "quarter").variant())
                .isEmpty();
    }

    @Test
    void aWalkWithNowhereToGoEnds() {
        Puzzle oneMove = CUBE.with("metric", "half").with("moves", "R2");
        assertThat(oneMove.scrambler(false, new SplittableRandom(1)).scramble(10))
                .isEqualTo(oneMove.notation().parseScramble("R2"));
    }

    @Test
    void theInverseOfAStateIsThatOfTheInverseScramble() {
        for (ReversiblePuzzle cube : List.of(CUBE, SMALL)) {
            byte[] inverse = cube.goal();
            assertThat(cube.symmetries().orElseThrow().count()).isEqualTo(cube.equals(CUBE) ? 48 : 6);
            assertThat(cube.symmetries()
                            .orElseThrow()
                            .invert(cube.notation().parseScramble("R U' F2 R F"), 0, inverse, 0))
                    .isTrue();
            assertThat(inverse).isEqualTo(cube.notation().parseScramble("F' R' F2 U R'"));
        }
    }

    @Test
    void withAGoalOnlyTheMovesAfterItAreLeftToUndo() {
        for (ReversiblePuzzle cube : List.of(CUBE, SMALL)) {
            Notation aimed = cube.with("goal", after(cube, "F R U2")).notation();
            assertThat(aimed.parseState(after(cube, "F R U2 R' F")))
                    .isEqualTo(cube.notation().parseScramble("R' F"));
            assertThat(aimed.formatState(cube.goal())).isEqualTo(after(cube, "F R U2"));
            assertThat(aimed.parseScramble("F R U2 x y"))
                    .as("the goal, held another way")
                    .isEqualTo(cube.goal());
        }
    }

    @Test
    void aGoalWithATwistedCornerIsReachedOnlyFromACubeWithOne() {
        String twisted = "UUUF URRR FRFF DDDD LLLL BBBB";
        Notation aimed = SMALL.with("goal", twisted).notation();
        assertThat(aimed.parseState(twisted)).isEqualTo(SMALL.goal());
        assertThatThrownBy(() -> aimed.parseScramble("")).hasMessageContaining("twisted corner");
        assertThatThrownBy(() -> SMALL.notation().parseState(twisted)).isInstanceOf(UnsolvableException.class);
    }

    @Test
    void theSmallCubeIsNamedByItsHeldCorner() {
        assertThat(after(SMALL, "R")).isEqualTo("UFUFRRRRFDFDDBDBLLLLUBUB");
        assertThat(after(SMALL, "L")).isEqualTo(after(SMALL, "R"));
        assertThat(after(SMALL, "R L' U D' z")).isEqualTo(after(SMALL, ""));
        for (String text : List.of(
                "wgwg rrrr gygy ybyb oooo wbwb",
                "6464 1111 4343 3535 2222 6565",
                "  UF\n  UF\nLL FD RR UB\nLL FD RR UB\n  DB\n  DB")) {
            assertThat(SMALL.notation().parseState(text))
                    .isEqualTo(SMALL.notation().parseScramble("R"));
        }
    }

    @Test
    void aWrongSmallCubeNamesTheCause() {
        assertThatThrownBy(() -> SMALL.notation().parseState("UUUU FRRR FRFF DDDD LLLL BBBB"))
                .hasMessageContaining("corner at URF has the colours U-F-R");
        assertThatThrownBy(() -> SMALL.notation().parseState("UUUU RRRR FFFF DDDL LLDL BBBB"))
                .hasMessageContaining("DBL shows 'D' twice");
        assertThatThrownBy(() -> SMALL.notation().parseState(after(CUBE, "")))
                .hasMessageContaining("54, as cube3 does");
        assertThatThrownBy(() -> after(SMALL, "U Rw")).hasMessageContaining("'Rw' at character 3 turns a middle layer");
    }
}
