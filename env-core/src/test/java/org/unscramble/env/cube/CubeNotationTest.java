package org.unscramble.env.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.UnsolvableException;

class CubeNotationTest {
    private static final String SOLVED = "UUUUUUUUURRRRRRRRRFFFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB";
    private static final String AFTER_R = "UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB";

    private final Puzzle cube = Puzzles.named("cube3");
    private final Notation notation = cube.notation();

    private String after(String scramble) {
        return notation.formatState(notation.parseScramble(scramble));
    }

    /** Moves each listed sticker of the solved cube to the place before it in its cycle. */
    private static String cycled(int[]... cycles) {
        char[] facelets = SOLVED.toCharArray();
        for (int[] cycle : cycles) {
            for (int i = 0; i < cycle.length; i++) {
                facelets[cycle[i]] = SOLVED.charAt(cycle[(i + 1) % cycle.length]);
            }
        }
        return new String(facelets);
    }

    @Test
    void turnsGiveKociembasFaceletStrings() {
        assertThat(after("")).isEqualTo(SOLVED);
        assertThat(after("R")).isEqualTo(AFTER_R);
        assertThat(after("U")).isEqualTo("UUUUUUUUUBBBRRRRRRRRRFFFFFFDDDDDDDDDFFFLLLLLLLLLBBBBBB");
        String superflip = "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2";
        assertThat(after(superflip)).isEqualTo("UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB");
    }

    @Test
    void theStickerEncodingIsOneColourForEachFacelet() {
        int[] features = new int[54];
        cube.encoding("stickers").encode(notation.parseScramble("R"), 0, features, 0);
        assertThat(features)
                .isEqualTo(IntStream.range(0, 54)
                        .map(i -> 6 * i + "URFDLB".indexOf(AFTER_R.charAt(i)))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R2'           | R R
            R'2           | R R
            R3            | R'
            R’ U′ F`      | R' U' F'
            RUR'U'        | R U R' U'
            R, U          | R U
            (R U)3        | R U R U R U
            (R U)'        | U' R'
            [R, U]        | R U R' U'
            [R: U]        | R U R'
            [F: [R, U]]2  | F R U R' U' R U R' U' F'
            R // and more | R
            """)
    void scramblesAsCubersWriteThemEqualThePlainMoves(String written, String plain) {
        assertThat(after(written)).isEqualTo(after(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x U      | U
            U x      | B
            F y      | L
            U z      | R
            Rw       | L
            r U      | L U
            M x      | R L'
            E y      | U D'
            S z'     | F' B
            """)
    void theStateIsThatOfTheCubeAsItIsThenHeld(String written, String plain) {
        assertThat(after(written)).isEqualTo(after(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R Q U           | unknown move 'Q' at character 3
            R 2             | unknown move '2'
            R U)            | unknown move ')'
            (R U            | bracket at character 1 is never closed
            (R U)x3         | repeat or a rotation
            ((R U)1000)1000 | more than 100,000 moves
            """)
    void aBadScrambleNamesTheCause(String scramble, String cause) {
        assertThatThrownBy(() -> after(scramble))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void bracketsNestTo32Levels() {
        assertThat(after("(".repeat(32) + "R" + ")".repeat(32))).isEqualTo(AFTER_R);
        assertThatThrownBy(() -> after("(".repeat(33) + "R" + ")".repeat(33))).hasMessageContaining("32 levels");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wwgwwgwwg rrrrrrrrr ggyggyggy yybyybyyb ooooooooo wbbwbbwbb",
                "WWGWWGWWG,rrrrRRRRR\r\nggyggyggy,yybyybyyb,ooooooooo,WBBWBBWBB",
                "002002002111111111223223223335335335444444444055055055",
                "    UUF\n    UUF\n    UUF\nLLL FFD RRR UBB\nLLL FFD RRR UBB\nLLL FFD RRR UBB\n    DDB\n    DDB\n    DDB\n"
            })
    void anySixSymbolsAndLayoutsGiveTheSameCube(String text) {
        assertThat(notation.formatState(notation.parseState(text))).isEqualTo(AFTER_R);
    }

    @Test
    void aCubeThatCannotExistIsInvalid() {
        Map.of(
                        SOLVED.substring(1),
                        "54 facelets, but this has 53",
                        "R U R' U'",
                        "give them as a scramble",
                        "R" + SOLVED.substring(1),
                        "10 of 'R', 8 of 'U'",
                        cycled(new int[] {4, 9}),
                        "centres of U and R are both 'R'",
                        cycled(new int[] {9, 20}),
                        "corner at URF has the colours U-F-R, a piece that cannot exist",
                        cycled(new int[] {10, 25}),
                        "and so has the one at")
                .forEach((text, cause) -> assertThatThrownBy(() -> notation.parseState(text))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aReassembledCubeIsUnsolvableAndSaysWhy() {
        Map.of(
                        cycled(new int[] {8, 9, 20}), "twisted corner",
                        cycled(new int[] {5, 10}), "flipped edge",
                        cycled(new int[] {10, 19}), "swapped pieces")
                .forEach((text, cause) -> assertThatThrownBy(() -> notation.parseState(text))
                        .isInstanceOf(UnsolvableException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void twoEqualQuarterTurnsArePrintedAsAHalfTurn() {
        assertThat(notation.formatMoves(new int[] {2, 2, 1, 5, 5, 0})).isEqualTo("R2 U' F2 U");
    }

    @Test
    void aCrossMayHaveBorders() {
        String cross = """
                    +---+
                    |UUF|
                    |UUF|
                    |UUF|
                +---+---+---+---+
                |LLL|FFD|RRR|UBB|
                |LLL|FFD|RRR|UBB|
                |LLL|FFD|RRR|UBB|
                +---+---+---+---+
                    |DDB|
                    |DDB|
                    |DDB|
                    +---+
                """;
        assertThat(notation.formatState(notation.parseState(cross))).isEqualTo(AFTER_R);
    }

    @Test
    void facesMayComeInAnotherOrder() {
        String text = "UUFUUFUUF LLLLLLLLL FFDFFDFFD RRRRRRRRR UBBUBBUBB DDBDDBDDB";
        assertThat(cube.with("face-order", "ulfrbd").notation().parseState(text))
                .isEqualTo(notation.parseState(AFTER_R));
        assertThatThrownBy(() -> cube.with("face-order", "UUFRBD"))
                .hasMessageContaining("each of U, R, F, D, L and B once");
    }

    @Test
    void aWrongCubeIsStillDrawnInItsOwnColours() {
        var rows = notation.drawState("owgwwgwwg rrrrrrrrr ggyggyggy yybyybyyb ooooooooo wbbwbbwbb")
                .rows();
        assertThat(rows.get(0).subList(4, 7))
                .containsExactly(
                        new Picture.Cell("O ", Picture.Colour.ORANGE),
                        new Picture.Cell("W ", Picture.Colour.WHITE),
                        new Picture.Cell("G ", Picture.Colour.GREEN));
        assertThat(rows.get(3).stream().map(Picture.Cell::text).collect(Collectors.joining()))
                .isEqualTo("O O O  G G Y  R R R  W B B  ");
    }
}
