package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that could be read as another state than its writer meant. */
class ReadAsMeantTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cube3 | R [r] U        | R x U
            cube3 | R [u'] [f2] U  | R y' z2 U
            cube3 | R [ l ]' U     | R x U
            cube2 | R [f] U        | R z U
            cube3 | [r, U] [r: U]  | r U r' U' r U r'
            """)
    void aLoneSmallLetterInSquareBracketsIsARotation(String puzzle, String scramble, String meaning) {
        Notation notation = Puzzles.named(puzzle).notation();
        assertThat(notation.parseScramble(scramble)).isEqualTo(notation.parseScramble(meaning));
    }

    @Test
    void severalSmallLettersInSquareBracketsAreAmbiguous() {
        assertThatThrownBy(() -> Puzzles.named("cube3").notation().parseScramble("R [r u]"))
                .hasMessageContaining("write [r] [u]");
    }

    @Test
    void aBoardsRowsMustFitItsSide() {
        Notation eight = Puzzles.named("puzzle8").notation();
        assertThat(eight.parseState("123\n456\n708")).isEqualTo(eight.parseScramble("L"));
        assertThat(eight.parseState("[1 2 3 4 5 6 7\n 0 8]")).isEqualTo(eight.parseScramble("L"));
        assertThatThrownBy(() -> eight.parseState("1 2 3 4\n5 6\n7 0 8")).hasMessage("row 1 has 4 cells, not 3");
        assertThatThrownBy(() ->
                        Puzzles.named("puzzle15").notation().parseState("[[1,2,3,4,5,6,7,8],[9,10,11,12,13,14,15,0]]"))
                .hasMessageContaining("2 rows of 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '8#|#-$-$-.#|#--@---#|#--.---#|#------#|8#'          ; 2 boxes can reach only 1 target
            '8#|#--$$..#|#--@---#|8#'                            ; hold it there for good
            '13#|#-$-$------.#|#--@--------#|#--.--------#|#-----------#|13#' ; 2 boxes can reach only 1 target
            """)
    void boxesThatHinderOneAnotherAreUnsolvableAtOnce(String level, String cause) {
        assertThatThrownBy(() -> Puzzles.named("sokoban").notation().parseState(level))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining(cause);
    }
}
