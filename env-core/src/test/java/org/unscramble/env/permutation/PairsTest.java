package org.unscramble.env.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;

class PairsTest {
    private static Puzzle of(int size, List<int[]> moves) {
        String generators = IntStream.range(0, moves.size())
                .mapToObj(move -> "\"m" + move + "\":" + Arrays.toString(moves.get(move)))
                .collect(Collectors.joining(","));
        return new PuzzleSpec(
                        "a.json",
                        Map.of(
                                PuzzleSpec.DEFINITION,
                                "{\"central_state\":" + Arrays.toString(Permutations.identity(size))
                                        + ",\"generators\":{" + generators + "}}"))
                .puzzle();
    }

    private static List<int[]> flips(int size) {
        return IntStream.rangeClosed(2, size)
                .mapToObj(top -> IntStream.range(0, size)
                        .map(at -> at < top ? top - 1 - at : at)
                        .toArray())
                .toList();
    }

    static int[] inputs(Encoding encoding, byte[] state) {
        int[] inputs = new int[encoding.active()];
        encoding.encode(state, 0, inputs, 0);
        return inputs;
    }

    @ParameterizedTest
    @CsvSource({"10, 30, 2", "12, 13, 2", "15, 39, 1", "0, 2, 1", "1, 3, 2"})
    void onPancakesThePairsCountTheGaps(int first, int last, int gaps) {
        var stack = (ReversiblePuzzle) of(40, flips(40));
        Encoding pairs = stack.encoding("pairs");
        assertThat(pairs.active()).isEqualTo(40 + 39);
        int[] ofGoal = inputs(pairs, stack.goal());
        String reversed = IntStream.range(0, 40)
                .mapToObj(at -> Integer.toString(at < first || at > last ? at : first + last - at))
                .collect(Collectors.joining(" "));
        int[] own = inputs(pairs, stack.notation().parseState(reversed));
        assertThat(IntStream.range(40, own.length).filter(at -> own[at] != ofGoal[at]))
                .hasSize(gaps);
    }

    /** A turn parts each of its face's corners from the edge that leads away from the face. */
    @ParameterizedTest
    @CsvSource({"cube3, 20, 24, 4", "megaminx, 50, 60, 5"})
    void onATwistyPuzzleThePairsAreThePiecesThatTouch(String name, int slots, int touching, int parted) {
        var puzzle = (ReversiblePuzzle) Puzzles.named(name);
        Encoding pairs = puzzle.encoding("pairs");
        assertThat(pairs.active()).isEqualTo(slots + touching);
        int[] ofGoal = inputs(pairs, puzzle.goal());
        int[] turned = inputs(pairs, puzzle.after(puzzle.goal(), 0).orElseThrow());
        assertThat(IntStream.range(slots, pairs.active())
                        .filter(at -> turned[at] != ofGoal[at])
                        .count())
                .isEqualTo(parted);
    }

    /** Stored models read these very inputs. */
    @ParameterizedTest
    @CsvSource({"cube3, -1947582037", "cube4, -136654666"})
    void theInputsNeverChange(String name, int hash) {
        var puzzle = (ReversiblePuzzle) Puzzles.named(name);
        byte[] state = puzzle.after(
                        puzzle.goal(),
                        IntStream.range(0, 50)
                                .map(step -> step * step * 7 / 3 % puzzle.moveCount())
                                .toArray())
                .orElseThrow();
        assertThat(Arrays.hashCode(inputs(puzzle.encoding("pairs"), state))).isEqualTo(hash);
    }

    @Test
    void aMoveThatIsListedTwiceAddsNoSymmetry() {
        List<int[]> ring = List.of(new int[] {1, 2, 3, 4, 0}, new int[] {4, 0, 1, 2, 3}, new int[] {1, 0, 2, 3, 4});
        Puzzle twice =
                of(5, Stream.concat(ring.stream(), Stream.of(ring.get(2))).toList());
        assertThat(IntStream.range(0, 4).filter(twice::repeatsAMove)).containsExactly(3);
        assertThat(twice.symmetries().orElseThrow().count())
                .isEqualTo(of(5, ring).symmetries().orElseThrow().count())
                .isEqualTo(2);
    }
}
