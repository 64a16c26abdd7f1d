package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.input.TestCase;

/** What every puzzle in the registry must do, and some variants. */
@ParameterizedClass(name = "{0}")
@MethodSource("puzzles")
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole state.
class PuzzleConformanceTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Puzzle puzzle;
    private final int size;

    PuzzleConformanceTest(PuzzleSpec spec) {
        puzzle = spec.puzzle();
        size = puzzle.stateBytes();
    }

    static Stream<PuzzleSpec> puzzles() {
        return Stream.concat(
                Puzzles.names().stream().map(name -> new PuzzleSpec(name, Map.of())),
                Stream.of(
                        new PuzzleSpec("cube3", Map.of("metric", "half", "face-order", "ULFRBD")),
                        new PuzzleSpec("cube3", Map.of("moves", "R,U")),
                        new PuzzleSpec("cube3", Map.of("moves", "U,D,R2,L2,F2,B2", "metric", "half")),
                        new PuzzleSpec("cube2", Map.of("moves", "R,U", "metric", "half")),
                        new PuzzleSpec("tiles3x4", Map.of()),
                        new PuzzleSpec("puzzle8", Map.of("goal", "123804765"))));
    }

    private ReversiblePuzzle reversible() {
        assumeTrue(puzzle instanceof ReversiblePuzzle);
        return (ReversiblePuzzle) puzzle;
    }

    private List<byte[]> someStates() {
        return Stream.generate(() -> puzzle.randomState(random)).limit(200).toList();
    }

    @Test
    void onlyTheGoalIsAGoal() {
        BreadthFirst.distances(reversible(), 3)
                .forEach((state, distance) ->
                        assertThat(puzzle.isGoal(state.array(), 0)).isEqualTo(distance == 0));
    }

    @Test
    void theGoalCannotBeChangedFromOutside() {
        reversible().goal()[0]++;
        assertThat(puzzle.notation().parseScramble("")).isEqualTo(reversible().goal());
        assertThat(reversible().goal()).isNotSameAs(reversible().goal());
    }

    @Test
    void everyMoveChangesTheStateAndItsInverseRestoresIt() {
        for (byte[] state : someStates()) {
            int legal = 0;
            for (int move = 0; move < puzzle.moveCount(); move++) {
                byte[] child = new byte[size];
                byte[] back = new byte[size];
                if (puzzle.apply(state, 0, move, child, 0)) {
                    legal++;
                    assertThat(child).isNotEqualTo(state);
                    if (puzzle instanceof ReversiblePuzzle || puzzle.inverse(move) != Rules.NO_MOVE) {
                        assertThat(puzzle.apply(child, 0, puzzle.inverse(move), back, 0))
                                .isTrue();
                        assertThat(back).isEqualTo(state);
                    }
                }
            }
            assertThat(legal).isPositive();
        }
    }

    @Test
    void movesWorkAtAnyOffsetAndTouchNothingElse() {
        byte[] state = puzzle.randomState(random);
        for (int move = 0; move < puzzle.moveCount(); move++) {
            byte[] shared = new byte[3 * size + 3];
            System.arraycopy(state, 0, shared, 1, size);
            byte[] expected = shared.clone();
            byte[] child = new byte[size];
            if (puzzle.apply(state, 0, move, child, 0)) {
                System.arraycopy(child, 0, expected, size + 2, size);
            }
            puzzle.apply(shared, 1, move, shared, size + 2);
            assertThat(shared).isEqualTo(expected);
        }
    }

    @Test
    void aScrambleCanBeSolvedWithinItsDepth() {
        var scrambler = puzzle.scrambler(false, random);
        assertThat(puzzle.isGoal(scrambler.scramble(0), 0)).isTrue();
        assertThat(Stream.generate(() -> BreadthFirst.toGoal(puzzle, scrambler.scramble(2), 2)
                                .orElseThrow())
                        .limit(100))
                .contains(2)
                .doesNotContain(0);
    }

    @Test
    void aScrambleUndoesItselfOnlyIfItMay() {
        var undoing = reversible().scrambler(true, random);
        assertThat(Stream.generate(() -> undoing.scramble(2)).limit(500)).anyMatch(state -> puzzle.isGoal(state, 0));
    }

    @Test
    void printedStatesParseBack() {
        for (byte[] state : someStates()) {
            assertThat(puzzle.notation().parseState(puzzle.notation().formatState(state)))
                    .isEqualTo(state);
        }
    }

    @Test
    void printedMovesScrambleTheSameWayAndAreUndoneByTheirInverses() {
        byte[] state = reversible().goal();
        List<Integer> moves = new ArrayList<>();
        while (moves.size() < 200) {
            int move = random.nextInt(puzzle.moveCount());
            if (puzzle.apply(state.clone(), 0, move, state, 0)) {
                moves.add(move);
            }
        }
        String text = puzzle.notation()
                .formatMoves(moves.stream().mapToInt(move -> move).toArray());
        assertThat(puzzle.notation().parseScramble(text)).isEqualTo(state);
        Collections.reverse(moves);
        int[] solution = moves.stream().mapToInt(puzzle::inverse).toArray();
        assertThat(puzzle.isSolvedBy(state, solution)).isTrue();
        assertThat(puzzle.isSolvedBy(state, Arrays.copyOf(solution, 199))).isFalse();
        assertThat(puzzle.isSolvedBy(state, puzzle.simplify(solution))).isTrue();
    }

    @Test
    void encodingsStayInRangeAndTellStatesApart() {
        var states = new HashSet<>(
                BreadthFirst.from(puzzle, puzzle.randomState(random), 2).keySet());
        someStates().forEach(state -> states.add(ByteBuffer.wrap(state)));
        for (Encoding encoding : puzzle.encodings()) {
            Set<Set<Integer>> seen = new HashSet<>();
            for (ByteBuffer state : states) {
                byte[] shifted = new byte[size + 1];
                System.arraycopy(state.array(), 0, shifted, 1, size);
                int[] features = new int[encoding.active() + 2];
                encoding.encode(shifted, 1, features, 2);
                var active =
                        new HashSet<>(Arrays.stream(features).skip(2).boxed().toList());
                assertThat(encoding.counts() || active.size() == encoding.active())
                        .isTrue();
                assertThat(active).allMatch(index -> index >= 0 && index < encoding.inputs());
                seen.add(active);
            }
            assertThat(seen).hasSameSizeAs(states);
        }
    }

    @Test
    void symmetriesAreDistinctAndKeepGoalsAndNeighbours() {
        assumeTrue(puzzle.symmetries().isPresent());
        List<byte[]> states = someStates().subList(0, 10);
        List<List<ByteBuffer>> images = new ArrayList<>();
        for (int number = 0; number < puzzle.symmetries().orElseThrow().count(); number++) {
            int symmetry = number;
            assertThat(puzzle.isGoal(
                            image(puzzle.scrambler(false, random).scramble(0), symmetry)
                                    .array(),
                            0))
                    .isTrue();
            for (byte[] state : states) {
                assertThat(BreadthFirst.from(puzzle, state, 1).keySet().stream()
                                .map(near -> image(near.array(), symmetry)))
                        .hasSameElementsAs(
                                BreadthFirst.from(puzzle, image(state, symmetry).array(), 1)
                                        .keySet());
            }
            images.add(states.stream().map(state -> image(state, symmetry)).toList());
        }
        assertThat(images)
                .doesNotHaveDuplicates()
                .startsWith(states.stream().map(ByteBuffer::wrap).toList());
    }

    private ByteBuffer image(byte[] state, int symmetry) {
        byte[] image = new byte[size];
        puzzle.symmetries().orElseThrow().apply(state, 0, symmetry, image, 0);
        return ByteBuffer.wrap(image);
    }

    @Test
    void differentStatesAreDrawnDifferently() {
        var texts = someStates().stream().map(puzzle.notation()::formatState).collect(Collectors.toSet());
        assertThat(texts.stream().map(puzzle.notation()::drawState).distinct()).hasSameSizeAs(texts);
    }

    @Test
    void damagedTextIsParsedOrRefusedOnOneLine() {
        String noise = "#@$*+|rcURFDLBMxw0123456789'()[]:,/ \n\t_.-\u2019\u0000\uffff\ud83d";
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text =
                    new StringBuilder(i % 2 == 0 ? puzzle.notation().formatState(puzzle.randomState(random)) : "U L");
            for (int edit = random.nextInt(1, 6); edit > 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(2), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            assertThat(new TestCase(
                                    "",
                                    0,
                                    i % 2 == 0 ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE,
                                    text.toString(),
                                    null)
                            .draw(puzzle.notation()))
                    .isNotNull();
            try {
                byte[] state = i % 2 == 0
                        ? puzzle.notation().parseState(text.toString())
                        : puzzle.notation().parseScramble(text.toString());
                assertThat(state).hasSize(size);
            } catch (InvalidInputException | UnsolvableException e) {
                assertThat(e.getMessage()).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void overlongTextIsRefused() {
        String text = " ".repeat(Notation.MAX_TEXT + 1);
        assertThatThrownBy(() -> puzzle.notation().parseState(text)).hasMessageContaining("64 KiB");
        if (puzzle instanceof ReversiblePuzzle) {
            assertThatThrownBy(() -> puzzle.notation().parseScramble(text)).hasMessageContaining("64 KiB");
        }
    }

    /** A pattern that backtracks would overflow the stack on these, or take hours. */
    @Test
    void theLongestRepetitiveTextsAreParsedOrRefused() {
        for (String unit :
                List.of("R", "R ", "(", "[R,", "9", "9(", "#", "#|", "\n", " ", "|", "r1c1", "1,", "-", ".\n", "/")) {
            String text = unit.repeat(Notation.MAX_TEXT / unit.length() - 1) + "!";
            assertThatThrownBy(() -> puzzle.notation().parseState(text)).isInstanceOf(InvalidInputException.class);
            assertThatThrownBy(() -> puzzle.notation().parseScramble(text.replace("!", "\n!")))
                    .isInstanceOf(InvalidInputException.class);
        }
    }
}
