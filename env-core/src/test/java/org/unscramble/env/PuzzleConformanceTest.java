package org.unscramble.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every puzzle in the registry must do. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.unscramble.env.Puzzles#names")
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole state.
class PuzzleConformanceTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Puzzle puzzle;
    private final int size;

    PuzzleConformanceTest(String name) {
        puzzle = Puzzles.named(name);
        size = puzzle.stateBytes();
    }

    private List<byte[]> someStates() {
        return Stream.generate(() -> puzzle.randomState(random)).limit(200).toList();
    }

    @Test
    void onlyTheGoalIsAGoal() {
        BreadthFirst.distances(puzzle, 3)
                .forEach((state, distance) ->
                        assertThat(puzzle.isGoal(state.array(), 0)).isEqualTo(distance == 0));
    }

    @Test
    void theGoalCannotBeChangedFromOutside() {
        puzzle.goal()[0]++;
        assertThat(puzzle.notation().parseScramble("")).isEqualTo(puzzle.goal());
        assertThat(puzzle.goal()).isNotSameAs(puzzle.goal());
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
                    assertThat(puzzle.apply(child, 0, puzzle.inverse(move), back, 0))
                            .isTrue();
                    assertThat(back).isEqualTo(state);
                }
            }
            assertThat(legal)
                    .as("a scramble that never undoes a move needs another")
                    .isGreaterThan(1);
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
    void aScrambleIsNoFurtherThanItsDepthAndNeverUndoesItself() {
        var distances = BreadthFirst.distances(puzzle, 4);
        var scrambler = new Scrambler(puzzle, false, random);
        for (int i = 0; i < 200; i++) {
            assertThat(distances.get(ByteBuffer.wrap(scrambler.scramble(2)))).isEqualTo(2);
            assertThat(distances.get(ByteBuffer.wrap(scrambler.scramble(4)))).isBetween(0, 4);
        }
        var undoing = new Scrambler(puzzle, true, random);
        assertThat(Stream.generate(() -> undoing.scramble(2)).limit(200)).anyMatch(state -> puzzle.isGoal(state, 0));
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
        byte[] state = puzzle.goal();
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
    }

    @Test
    void encodingsStayInRangeAndTellStatesApart() {
        var states = BreadthFirst.distances(puzzle, 3).keySet();
        for (Encoding encoding : puzzle.encodings()) {
            Set<Set<Integer>> seen = new HashSet<>();
            for (ByteBuffer state : states) {
                byte[] shifted = new byte[size + 1];
                System.arraycopy(state.array(), 0, shifted, 1, size);
                int[] features = new int[encoding.active() + 2];
                encoding.encode(shifted, 1, features, 2);
                var active =
                        new HashSet<>(Arrays.stream(features).skip(2).boxed().toList());
                assertThat(active)
                        .hasSize(encoding.active())
                        .allMatch(index -> index >= 0 && index < encoding.inputs());
                seen.add(active);
            }
            assertThat(seen).hasSameSizeAs(states);
        }
    }

    @Test
    void symmetriesAreDistinctAndKeepTheDistance() {
        Symmetries symmetries = puzzle.symmetries().orElseThrow();
        var distances = BreadthFirst.distances(puzzle, 3);
        byte[] generic = puzzle.randomState(random);
        List<ByteBuffer> images = new ArrayList<>();
        for (int symmetry = 0; symmetry < symmetries.count(); symmetry++) {
            byte[] image = new byte[size];
            for (var entry : distances.entrySet()) {
                symmetries.apply(entry.getKey().array(), 0, symmetry, image, 0);
                assertThat(distances.get(ByteBuffer.wrap(image))).isEqualTo(entry.getValue());
            }
            symmetries.apply(generic, 0, symmetry, image, 0);
            images.add(ByteBuffer.wrap(image));
        }
        assertThat(images).doesNotHaveDuplicates().startsWith(ByteBuffer.wrap(generic));
    }

    @Test
    void damagedTextIsParsedOrRefusedOnOneLine() {
        String noise = "URFDLBMxw0123456789'()[]:,/ \n\t_.-\u2019\u0000\uffff\ud83d";
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text =
                    new StringBuilder(i % 2 == 0 ? puzzle.notation().formatState(puzzle.randomState(random)) : "U L");
            for (int edit = random.nextInt(1, 6); edit > 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(2), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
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
        assertThatThrownBy(() -> puzzle.notation().parseScramble(text)).hasMessageContaining("64 KiB");
    }
}
