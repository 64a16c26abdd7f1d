package org.unscramble.env.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unscramble.env.permutation.PairsTest.inputs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;

class PartnersTest {
    private static PermutationPuzzle pancakes(String file, int[] labels) {
        String flips = IntStream.rangeClosed(2, labels.length)
                .mapToObj(top -> "\"@" + top + "\":"
                        + IntStream.range(0, labels.length)
                                .map(at -> at < top ? top - 1 - at : at)
                                .boxed()
                                .toList())
                .collect(Collectors.joining(","));
        return (PermutationPuzzle) new PuzzleSpec(
                        file,
                        Map.of(
                                PuzzleSpec.DEFINITION,
                                "{\"central_state\":" + Arrays.toString(labels) + ",\"generators\":{" + flips + "}}"))
                .puzzle();
    }

    @Test
    void onPancakesAnInputTellsWhereTwoOfNeighbouringSizesLieAndNotWhichTheyAre() {
        Puzzle stack = pancakes("a.json", Permutations.identity(30));
        Encoding partners = stack.encoding("partners");
        assertThat(partners.inputs()).isEqualTo(30 * 30 + 30 * 29 / 2);
        Map<Set<Integer>, Integer> inputOfSlots = new HashMap<>();
        var random = new SplittableRandom(1);
        for (int sample = 0; sample < 200; sample++) {
            List<Integer> sizes =
                    IntStream.of(Permutations.random(30, random)).boxed().toList();
            int[] inputs = inputs(
                    partners,
                    stack.notation()
                            .parseState(sizes.stream().map(String::valueOf).collect(Collectors.joining(" "))));
            for (int size = 0; size < 29; size++) {
                int input = inputs[30 + size];
                assertThat(inputOfSlots.computeIfAbsent(
                                Set.of(sizes.indexOf(size), sizes.indexOf(size + 1)), first -> input))
                        .isEqualTo(input);
            }
        }
        assertThat(inputOfSlots.values()).hasSize(435).doesNotHaveDuplicates();
    }

    /** A corner and an edge have 24 or 60 places each. Stored models depend on the hashes. */
    @ParameterizedTest
    @CsvSource({"cube3, 44, 1056, -460530533", "megaminx, 110, 6600, 1480815526", "cube4, 428, 4848, -1721097077"})
    void theInputsAreDistinctAndNeverChange(String name, int active, int count, int hash) {
        var puzzle = (PermutationPuzzle) Puzzles.named(name);
        Encoding partners = puzzle.encoding("partners");
        byte[] state = puzzle.after(
                        puzzle.goal,
                        IntStream.range(0, 50)
                                .map(step -> step * step * 7 / 3 % puzzle.moveCount())
                                .toArray())
                .orElseThrow();
        assertThat(partners.inputs()).isEqualTo(count);
        assertThat(inputs(partners, state)).hasSize(active).doesNotHaveDuplicates();
        assertThat(Arrays.hashCode(inputs(partners, state))).isEqualTo(hash);
    }

    @Test
    void aFileLendsItsEncodingToOneWithOtherNamesForLikeLabels() {
        PermutationPuzzle lender = pancakes("a@b=c.json", new int[] {0, 0, 1, 2, 2, 3, 4, 5});
        PermutationPuzzle borrower = pancakes("d.json", new int[] {5, 5, 3, 0, 0, 1, 2, 4});
        Encoding lent = borrower.encoding(lender.lentName("partners"));
        int[] walk = new SplittableRandom(1).ints(30, 0, 7).toArray();
        assertThat(inputs(lent, borrower.after(borrower.goal, walk).orElseThrow()))
                .containsExactlyInAnyOrder(inputs(
                        lender.encoding("partners"),
                        lender.after(lender.goal, walk).orElseThrow()));
    }

    @Test
    void aGoalWithFewLabelsHasTooManyPartners() {
        Puzzle halves =
                pancakes("a.json", IntStream.range(0, 40).map(at -> at / 20).toArray());
        assertThatThrownBy(() -> halves.encoding("partners")).hasMessageContaining("pairs");
    }
}
