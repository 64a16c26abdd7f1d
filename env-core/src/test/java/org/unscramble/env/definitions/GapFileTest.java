package org.unscramble.env.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;

class GapFileTest {
    private static Puzzle read(String text) throws IOException {
        return DefinitionFactory.read("group.g", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .puzzle();
    }

    private static String after(Puzzle puzzle, String scramble) {
        return puzzle.notation().formatState(puzzle.notation().parseScramble(scramble));
    }

    private static String moves(Puzzle puzzle) {
        return puzzle.notation()
                .formatMoves(IntStream.range(0, puzzle.moveCount()).toArray());
    }

    @Test
    void aCycleTakesEachPointToTheNextAndComesWithItsInverse() throws IOException {
        Puzzle puzzle = read("# The symmetric group\r\na := (1, 2,\r\n 3,4);;\nb:=(1,2);  # a swap\nPrint(Size(a));\n");
        assertThat(moves(puzzle)).isEqualTo("a a' b");
        assertThat(after(puzzle, "a")).isEqualTo("4 1 2 3");
        assertThat(Math.exp(puzzle.logOfStates().orElseThrow())).isBetween(23.9, 24.1);
    }

    @Test
    void aListChoosesTheMovesAndAnotherSaysWhichPointsAreAlike() throws IOException {
        Puzzle puzzle = read(
                "M_U:=(1,2)(3,4);\nM_R:=(2,3);\nM_x:=(1,4);\nGen:=[\nM_U,M_R\n];\nip:=[[1],[2,3],[5]];\nc:=M_U*M_R;");
        assertThat(moves(puzzle)).isEqualTo("M_U M_R");
        assertThat(after(puzzle, "M_U")).isEqualTo("2 1 4 2 5");
        assertThat(moves(read("G := Group((1,2,3), (1,2)(3,4));"))).isEqualTo("g1 g1' g2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:=(1,2)(2,3);            | has the point 2 twice
            a:=(0,1);                 | count from 1
            a:=(1,2); b:=a^2;         | 'b:=a^2' is no permutation
            a:=(1,2); Gen:=[a,b];     | the generator 'b'
            a:=(1,2); a:=(2,3);       | two permutations have the name
            Exec("ls");               | it has no permutation
            a:=(1,99999);             | may have 1 to 4096
            """)
    void whatIsNoDataIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
