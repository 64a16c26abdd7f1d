package org.unscramble.env.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.BreadthFirst;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.RulesCheck;
import org.unscramble.env.UnsolvableException;

class DefinitionsTest {
    /** A 2×2×2 that is held by one corner, in half turns of two faces and quarter turns of a third. */
    private static final String TWS = """
            Name Corners # a comment
            Set C 7 3
            Move U
            C
            4 1 2 3 5 6 7
            End
            Move R
            C
            5 2 3 1 7 6 4
            1 0 0 2 2 0 1
            End
            Move F
            C
            2 6 3 4 1 5 7
            2 1 0 0 1 2 0
            End
            """;

    private static final String KPUZZLE = """
            {"orbits": [{"orbitName": "C", "numPieces": 7, "numOrientations": 3}],
             "defaultPattern": {"C": {"pieces": [0, 1, 2, 3, 4, 5, 6], "orientation": [0, 0, 0, 0, 0, 0, 0]}},
             "moves": {"U": {"C": {"permutation": [3, 0, 1, 2, 4, 5, 6], "orientationDelta": [0, 0, 0, 0, 0, 0, 0]}},
                       "R": {"C": {"permutation": [4, 1, 2, 0, 6, 5, 3], "orientationDelta": [2, 0, 0, 1, 1, 0, 2]}},
                       "Fv": {"C": {"permutation": [1, 5, 2, 3, 0, 4, 6], "orientationDelta": [1, 2, 0, 0, 2, 1, 0]}}},
             "derivedMoves": {"F": "[Gv: Fv]", "Gv": "Fv2"}}""";

    private static final String PANCAKES = """
            {"central_state": [0, 1, 2, 3, 4, 5], "generators": {"2": [1, 0, 2, 3, 4, 5], "3": [2, 1, 0, 3, 4, 5],
             "4": [3, 2, 1, 0, 4, 5], "5": [4, 3, 2, 1, 0, 5], "6": [5, 4, 3, 2, 1, 0]}}""";

    private static PuzzleSpec spec(String text) throws IOException {
        return DefinitionFactory.read("file", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static int[] counts(Puzzle puzzle, int depth) {
        var distances = BreadthFirst.distances(puzzle, depth).values();
        int[] counts = new int[Collections.max(distances) + 1];
        distances.forEach(distance -> counts[distance]++);
        return counts;
    }

    static Stream<String> cubes() {
        return Stream.of(TWS, KPUZZLE);
    }

    @ParameterizedTest
    @MethodSource("cubes")
    void bothFormatsGiveTheSmallCubeWithItsKnownCountsAndSymmetries(String text) throws IOException {
        Puzzle cube = spec(text).puzzle();
        assertThat(counts(cube, 6)).containsExactly(1, 6, 27, 120, 534, 2256, 8969);
        assertThat(counts(cube.with("metric", "half"), 4)).containsExactly(1, 9, 54, 321, 1847);
        assertThat(Math.exp(cube.logOfStates().orElseThrow())).isCloseTo(3_674_160, within(0.1));
        assertThat(cube.symmetries().orElseThrow().count()).isEqualTo(6);
        byte[] state = cube.notation().parseScramble("[R, U] F2'");
        assertThat(cube.notation().parseState(cube.notation().formatState(state)))
                .isEqualTo(state);
    }

    @Test
    void aTwistedCornerIsUnsolvableAtOnceAndARepeatedOneIsInvalid() throws IOException {
        Notation notation = spec(TWS).puzzle().notation();
        assertThatThrownBy(() -> notation.parseState("C 1 2 3 4 5 6 7 1 0 0 0 0 0 0"))
                .isInstanceOf(UnsolvableException.class);
        assertThatThrownBy(() -> notation.parseState("C 1 1 3 4 5 6 7"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("entry 2 of 'C'");
        var entries = notation.ownFiles()
                .orElseThrow()
                .entriesOf(
                        "Scramble one\nC\n4 1 2 3 5 6 7\nEnd\n# a comment\nScrambleState two\nC\n3 0 1 2 4 5 6\nEnd\nScrambleAlg three\nU2\nU'\nEnd\n");
        assertThat(entries).map(Notation.OwnFiles.Entry::name).containsExactly("one", "two", "three");
        assertThat(entries)
                .map(entry ->
                        entry.isScramble() ? notation.parseScramble(entry.text()) : notation.parseState(entry.text()))
                .allSatisfy(state -> assertThat(state).isEqualTo(notation.parseScramble("U")));
        assertThatThrownBy(() -> notation.ownFiles()
                        .orElseThrow()
                        .entriesOf("Scramble a\nC\n1 2 3 4 5 6 7\nEnd\nScrambleAlgs b\nU\nEnd"))
                .hasMessageContainingAll("line 5", "did you mean 'ScrambleAlg'");
    }

    @Test
    void pancakesHaveTheirKnownCountsAndAreDrawnUniformly() throws IOException {
        Puzzle pancakes = spec(PANCAKES).puzzle();
        assertThat(counts(pancakes, 9)).containsExactly(1, 5, 20, 79, 199, 281, 133, 2);
        var random = new SplittableRandom(1);
        var drawn = Stream.generate(() -> Arrays.toString(pancakes.randomState(random)))
                .limit(36_000)
                .collect(Collectors.groupingBy(state -> state, Collectors.counting()));
        assertThat(drawn.values()).hasSize(720).allMatch(count -> count > 22 && count < 82);
    }

    @Test
    void movesGatherAndNeedNoInverses() throws IOException {
        Puzzle ring = spec("{\"actions\": [[1, 2, 0]], \"names\": [\"-f.0\"]}").puzzle();
        assertThat(ring).isNotInstanceOf(ReversiblePuzzle.class);
        assertThat(ring.notation().formatState(ring.notation().parseScramble("-f.0")))
                .isEqualTo("1 2 0");
        assertThat(ring.notation()
                        .formatState(
                                ring.scrambler(false, new SplittableRandom(1)).scramble(1)))
                .isEqualTo("2 0 1");
        assertThatThrownBy(() -> ring.notation().parseState("[1, 0, 2]")).isInstanceOf(UnsolvableException.class);
        assertThatThrownBy(() -> ring.notation().parseState("0;0;1"))
                .hasMessageContaining("position 1 holds '0', once more");
    }

    @Test
    void aGoalKeepsTheModelsUnlessItChangesWhichPiecesAreAlike() throws IOException {
        Puzzle pancakes = spec(PANCAKES).puzzle();
        Puzzle reversed = pancakes.with("goal", "5 4 3 2 1 0");
        assertThat(reversed.variant()).isEqualTo(pancakes.variant());
        assertThat(reversed.isGoal(reversed.notation().parseScramble("6"), 0)).isTrue();
        assertThat(IntStream.of(counts(pancakes.with("goal", "a a a b b b"), 20))
                        .sum())
                .isEqualTo(20);
        Puzzle largest = pancakes.with("goal", "? ? ? ? ? 5");
        assertThat(largest.variant()).containsKey("goal");
        assertThat(counts(largest, 20)).containsExactly(1, 1, 4);
        assertThat(largest.isGoal(largest.notation().parseState("3 1 0 2 4 5"), 0))
                .isTrue();
    }

    @Test
    void aGoalThatAsksForOneOfSeveralLikePiecesTakesAny() throws IOException {
        Puzzle beads = spec(PANCAKES.replace("[0, 1, 2, 3, 4, 5],", "\"aaabbb\","))
                .puzzle()
                .with("goal", "b?????");
        assertThat(beads.isGoal(beads.notation().parseState("babbaa"), 0)).isTrue();
        assertThat(beads.isGoal(beads.notation().parseState("abbbaa"), 0)).isFalse();
    }

    @Test
    void thousandsOfLabelsFitAState() throws IOException {
        String shift = IntStream.range(0, 4096)
                .mapToObj(at -> String.valueOf((at + 1) % 4096))
                .collect(Collectors.joining(","));
        Puzzle ring = spec("{\"generators\": {\"L\": [" + shift + "]}}").puzzle();
        assertThat(ring.notation()
                        .formatState(ring.after(ring.notation().parseScramble("L.L"), 0)
                                .orElseThrow()))
                .startsWith("3 4 5 ")
                .endsWith(" 4095 0 1 2");
    }

    @Test
    void spacingAndCommentsMakeNoOtherPuzzle() throws IOException {
        assertThat(spec("\ufeff" + PANCAKES.replace(", ", ",\r\n"))).isEqualTo(spec(PANCAKES));
        assertThat(spec(TWS.replace("a comment", "another").replace("\n", "  \r\n")))
                .isEqualTo(spec(TWS));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        PANCAKES.replace("[2, 1, 0, 3", "[2, 1, 2, 3"),
                        "the move '3' is not a permutation: 2 stands at positions 0 and 2"),
                Arguments.of(PANCAKES.replace("[2, 1, 0, 3", "[2, 1, 0"), "the move '3' has 5 entries, and needs 6"),
                Arguments.of(PANCAKES.replace("[2, 1, 0, 3", "[2, 1, 0.5, 3"), "the move '3' has '0.5' at position 2"),
                Arguments.of(PANCAKES.replace("\"3\"", "\"2\""), "Duplicate"),
                Arguments.of("{\"central_state\": [0, null], \"generators\": {\"a\": [1, 0]}}", "null at position 1"),
                Arguments.of(PANCAKES.replace("\"3\"", "\"a\\u001bb\""), "without spaces"),
                Arguments.of(
                        "{\"central_state\": [" + "0,".repeat(4096) + "0], \"generators\": {\"a\": [0]}}",
                        "4097 positions"),
                Arguments.of("{\"generators\": {}}", "0 moves"),
                Arguments.of(PANCAKES.substring(0, 40), "not JSON at line 1"),
                Arguments.of(KPUZZLE.replace("Fv2", "Q"), "in the derived move"),
                Arguments.of(
                        KPUZZLE.replace("[2, 0, 0, 1, 1", "[3, 0, 0, 1, 1"), "of the move 'R' has '3' at position 0"),
                Arguments.of(KPUZZLE.replace("\"numPieces\": 7", "\"numPieces\": 4000"), "12000 positions"),
                Arguments.of(TWS.replace("5 2 3 1", "5 2 2 1"), "line 7: 'C' of the move 'R' is not a permutation"),
                Arguments.of(TWS.replace("Move F\nC", "Move F\nD"), "line 12: in the move 'F': unknown set 'D'"),
                Arguments.of(TWS.substring(0, TWS.lastIndexOf("End")), "line 12: 'Move F' has no End"),
                Arguments.of(TWS + "Illegal\nC\n1 2\nEnd", "bandaging (Illegal) is not supported"),
                Arguments.of(PANCAKES.replace("central_state", "central-state"), "did you mean 'central_state'"),
                Arguments.of(
                        PANCAKES.replace("\"central_state\": [0, 1, 2, 3, 4, 5]", "\"goal\": \"aaabbb\""),
                        "unknown key 'goal'"),
                Arguments.of(
                        KPUZZLE.replace("orientationDelta\": [2", "orientation\": [2"),
                        "did you mean 'orientationDelta'"),
                Arguments.of(KPUZZLE.replace("derivedMoves", "derived_moves"), "did you mean 'derivedMoves'"),
                Arguments.of(KPUZZLE.replace("orbits", "orbit"), "did you mean 'orbits'"),
                Arguments.of(" ".repeat((16 << 20) + 1), "16 MiB"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aBadDefinitionNamesTheMoveAndThePlace(String text, String cause) {
        assertThatThrownBy(() -> spec(text).puzzle())
                .isInstanceOfAny(InvalidInputException.class, IOException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedDefinitionIsReadOrRefused() throws IOException {
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            var text = new StringBuilder(List.of(TWS, KPUZZLE, PANCAKES).get(round % 3));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(8),
                    List.of("", "0", "-1", "?", "\n", "null", "[]", "{}", "\"", "99999999999")
                            .get(random.nextInt(10)));
            try {
                RulesCheck.of(spec(text.toString()).puzzle());
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).as(text.toString()).doesNotContain("breaks its rules");
                refused++;
            }
        }
        assertThat(refused).isBetween(750, 1490);
    }
}
