package org.unscramble.env.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Notation;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.views.Places;

class CubingNamesTest {
    private static final String CLOCK = """
            {"orbits": [{"orbitName": "DIALS", "numPieces": 2, "numOrientations": 12}],
             "defaultPattern": {"DIALS": {"pieces": [0, 1], "orientation": [0, 0]}},
             "moves": {"U_PLUS_": {"DIALS": {"permutation": [0, 1], "orientationDelta": [1, -2]}},
                       "y2": {"DIALS": {"permutation": [1, 0]}}},
             "derivedMoves": {"B_PLUS_": "[y2: U_PLUS_]", "flip": "y2", "twice": "U_PLUS_2"}}""";

    private static Puzzle read(String text) throws IOException {
        return DefinitionFactory.read("file", new ByteArrayInputStream(text.getBytes(UTF_8)))
                .puzzle();
    }

    private static List<String> movesOf(Puzzle puzzle) {
        return IntStream.range(0, puzzle.moveCount())
                .mapToObj(move -> puzzle.notation().formatMoves(new int[] {move}))
                .toList();
    }

    /** Of a built-in puzzle's stickers, with only the single layers and rotations that cubing.js exports. */
    private static Puzzle exported(String name, String moves) throws IOException {
        int size = Puzzles.named(name).notation().places("", true).orElseThrow().start().length;
        StringBuilder text = new StringBuilder("Set S " + size + " 1\n");
        for (String move : moves.split(" ", -1)) {
            text.append("MoveTransformation " + move + "\nS\n" + numbers(after(name, move)) + "\nEnd\n");
        }
        return read(text.toString());
    }

    /** For each place, where its sticker came from. */
    private static int[] after(String name, String moves) {
        int[] labels = Permutations.identity(
                Puzzles.named(name).notation().places("", true).orElseThrow().start().length);
        for (String move : moves.split(" ", -1)) {
            Places places = Puzzles.named(name)
                    .with("moves", move)
                    .notation()
                    .places("", true)
                    .orElseThrow();
            places.steps().make(labels.clone(), 0, labels);
        }
        return labels;
    }

    private static String numbers(int[] labels) {
        return IntStream.of(labels).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cube4    | F 2F 2B B Fv D 2D 2U U Dv L 2L 2R R Lv          | Rw u 3Fw 2-3Rw 2-3d x y z
            cube5    | F 2F 3F 2B B Fv D 2D 3D 2U U Dv L 2L 3L 2R R Lv | 3Rw Uw 2-4Bw M E S 3U z
            """)
    void anExportTakesTheWideTurnsAndRotationsThatItDoesNotList(String name, String moves, String scramble)
            throws IOException {
        Puzzle puzzle = exported(name, moves);
        assertThat(puzzle.notation().places(scramble, true).orElseThrow().start())
                .isEqualTo(after(name, scramble));
        assertThat(movesOf(puzzle)).noneMatch(move -> move.contains("v"));
    }

    @Test
    void aClockTakesItsHoursAndIsSolvedAsItIsThenHeld() throws IOException {
        Puzzle clock = read(CLOCK);
        Notation notation = clock.notation();
        assertThat(movesOf(clock)).containsExactly("U_PLUS_", "U_PLUS_'", "B_PLUS_", "B_PLUS_'");
        assertThat(notation.formatState(notation.parseScramble("U5+ U0+ U2-"))).contains("\"orientation\":[3,6]");
        assertThat(notation.parseScramble("U1+ y2")).isEqualTo(notation.parseScramble("B1+"));
    }

    @Test
    void aMoveIsARotationOnlyIfItTurnsTheWholePuzzleAndAnAliasIsNoMove() throws IOException {
        String rows =
                "Set P 5 1\nMove A\nP\n2 1 3 4 5\nEnd\nMove rev\nP\n5 4 3 2 1\nEnd\nMove Av\nP\n1 3 4 5 2\nEnd\nMoveAlias B A rev\n";
        assertThat(movesOf(read(rows))).containsExactly("A", "rev", "Av", "Av'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            megaminx | DBR DBL' DFR | DR DL' FR
            megaminx | R'U2R        | R' U2 R
            cube3    | 2-3Rw . U    | M' L' U
            cube4    | 2-3Rw 1-2u   | 2R 3R Uw
            """)
    void theBuiltInPuzzlesTakeTheseNamesToo(String name, String scramble, String meaning) {
        Notation notation = Puzzles.named(name).notation();
        assertThat(notation.parseScramble(scramble)).isEqualTo(notation.parseScramble(meaning));
    }

    @ParameterizedTest
    @CsvSource({"U DBF, unknown move 'DBF'", "FRU, unknown move 'FRU'", "DBR DR, different faces"})
    void aNameThatCouldBeAnotherFaceIsRefused(String scramble, String cause) {
        assertThatThrownBy(() -> Puzzles.named("megaminx").notation().parseScramble(scramble))
                .hasMessageContaining(cause);
    }
}
