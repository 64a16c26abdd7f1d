package org.unscramble.env.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.BreadthFirst;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;

class TilesNotationTest {
    private final Notation notation = new SlidingTiles(3).notation();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3 4 0 6 7 5 8",
                "1,2,3\r\n4,_,6\r\n7,5,8",
                "[[1, 2, 3], [4, 9, 6], [7, 5, 8]]",
                "1 2 3\n4 . 6\n7 5 8",
                "1 2 3 4 x 6 7 5 8",
                "123406758"
            })
    void everyLayoutGivesTheSameBoard(String text) {
        assertThat(notation.parseState(text)).containsExactly(1, 2, 3, 4, 0, 6, 7, 5, 8);
    }

    @Test
    void aMoveIsWhereTheBlankGoes() {
        assertThat(notation.parseScramble("L U")).containsExactly(1, 2, 3, 4, 0, 6, 7, 5, 8);
        assertThatThrownBy(() -> notation.parseScramble("U D D"))
                .hasMessageContaining("move 3")
                .hasMessageContaining("off the board");
        assertThatThrownBy(() -> notation.parseScramble("U F")).hasMessageContaining("'F', is not U, D, L or R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 2 3                | 9 cells with the blank, but this has 3
            1 2 3 4 5 6 7 7 0    | tile 7 appears 2 times, and tile 8 is missing
            1 2 3 4 5 6 7 9 0    | the blank appears 2 times
            1 2 3 4 5 6 7 12 0   | cell 8 holds '12'
            1 2 3 4 5 6 7 -8 0   | cell 8 holds '-8'
            """)
    void aBadBoardNamesTheCause(String text, String cause) {
        assertThatThrownBy(() -> notation.parseState(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void samLoydsSwapIsUnsolvable() {
        assertThatThrownBy(() -> new SlidingTiles(4).notation().parseState("1 2 3 4 5 6 7 8 9 10 11 12 13 15 14 0"))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining("parity");
    }

    @Test
    void parityIsJudgedAgainstTheGoal() {
        String blankFirst = "0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15";
        Puzzle usual = new SlidingTiles(4);
        Puzzle aimed = usual.with("goal", blankFirst);
        assertThatThrownBy(() -> usual.notation().parseState(blankFirst)).hasMessageContaining("the blank first");
        assertThat(aimed.isGoal(aimed.notation().parseState(blankFirst), 0)).isTrue();
        assertThatThrownBy(() -> aimed.notation().parseState("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16"))
                .isInstanceOf(UnsolvableException.class);
    }

    @ParameterizedTest
    @CsvSource({"012345678, 0", "870654321, 0", "321654087, 0", "213456780, 0", "123804765, 2", "102345678, 1"})
    void theNetworkSeesABoardAsFarFromItsGoalAsTheTrueOneIsOrNearlySo(String goal, int slack) {
        Puzzle aimed = new SlidingTiles(3).with("goal", goal);
        var usual = BreadthFirst.distances(new SlidingTiles(3), 14);
        BreadthFirst.distances(aimed, 12).forEach((state, distance) -> {
            byte[] seen = new byte[9];
            int[] features = new int[9];
            state.get(0, seen);
            aimed.encoding("tiles").encode(seen, 0, features, 0);
            Arrays.stream(features).forEach(feature -> seen[feature / 9] = (byte) (feature % 9));
            assertThat(usual.get(ByteBuffer.wrap(seen))).isBetween(distance - slack, distance + slack);
        });
    }
}
