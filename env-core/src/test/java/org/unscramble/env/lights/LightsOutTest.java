package org.unscramble.env.lights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.UnsolvableException;

class LightsOutTest {
    private final LightsOut puzzle = new LightsOut(3);
    private final Notation notation = puzzle.notation();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "111010000",
                "111\r\n010\r\n000",
                "1 1 1\n0 1 0\n0 0 0\n",
                "###\n.#.\n...",
                "[[1,1,1],[0,1,0],[0,0,0]]"
            })
    void everyLayoutGivesTheBoardOfOnePress(String text) {
        assertThat(notation.parseState(text)).isEqualTo(notation.parseScramble("r1c2"));
    }

    @Test
    void aMistakeNamesTheCause() {
        Map.of(
                        "11101000",
                        "9 cells, but this has 8",
                        "111020000",
                        "cell 5 holds '2'",
                        "1110\n10\n000",
                        "row 1 has 4 cells")
                .forEach((text, cause) -> assertThatThrownBy(() -> notation.parseState(text))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> notation.parseScramble("r1c1 r4c1")).hasMessageContaining("'r4c1' at character 6");
        assertThatThrownBy(() -> notation.parseScramble("r1c1x")).hasMessageContaining("'x'");
    }

    @Test
    void onFiveByFiveJustFiveSingleLightsCanBePutOut() {
        Notation five = new LightsOut(5).notation();
        for (int cell = 0; cell < 25; cell++) {
            String board = "0".repeat(cell) + "1" + "0".repeat(24 - cell);
            if (List.of(6, 8, 12, 16, 18).contains(cell)) {
                assertThat(five.formatState(five.parseState(board))).isEqualTo(board);
            } else {
                assertThatThrownBy(() -> five.parseState(board)).isInstanceOf(UnsolvableException.class);
            }
        }
    }

    @Test
    void pairsOfPressesCancel() {
        assertThat(notation.formatMoves(puzzle.simplify(new int[] {5, 0, 5, 3, 5, 0})))
                .isEqualTo("r2c1 r2c3");
    }
}
