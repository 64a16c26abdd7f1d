package org.unscramble.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.search.heuristics.TwoSidedHeuristic;

class BothSidesTest {
    /** The last two moves of a scramble are taken back at the front, and its first three at the back. */
    @ParameterizedTest
    @ValueSource(strings = {"cube2", "cube3", "megaminx"})
    void movesAtBothEndsAndThoseBetweenThemMakeTheReversedScramble(String name) {
        ReversiblePuzzle puzzle = (ReversiblePuzzle) Puzzles.named(name);
        BothSides both = new BothSides(puzzle, BothSides.groupOf(puzzle).orElseThrow());
        int back = puzzle.moveCount();
        int[] scramble = new SplittableRandom(1).ints(7, 0, back).toArray();
        int[] reversed =
                IntStream.range(0, 7).map(i -> puzzle.inverse(scramble[6 - i])).toArray();
        int[] made = {back + scramble[0], reversed[0], back + scramble[1], back + scramble[2], reversed[1]};
        Search joined = both.joining((start, budget) -> new Outcome.Solved(made, 5), left -> {
            assertThat(left)
                    .isEqualTo(puzzle.after(puzzle.goal(), scramble[3], scramble[4])
                            .orElseThrow());
            return new int[] {reversed[2], reversed[3]};
        });

        Outcome outcome = joined.search(
                puzzle.after(puzzle.goal(), scramble).orElseThrow(), new Budget(5, Budget.NO_TIMEOUT, Long.MAX_VALUE));

        assertThat(((Outcome.Solved) outcome).moves()).isEqualTo(reversed);
    }

    @Test
    void theEstimateIsTheMeanOfBothSidesAndNearTheGoalOneSideIsRuledOut() {
        ReversiblePuzzle cube = (ReversiblePuzzle) Puzzles.named("cube3");
        Symmetries group = BothSides.groupOf(cube).orElseThrow();
        int bytes = cube.stateBytes();
        int count = 1300;
        byte[] states = new byte[count * bytes];
        byte[] inverses = new byte[count * bytes];
        SplittableRandom random = new SplittableRandom(1);
        for (int at = 0; at < states.length; at += bytes) {
            System.arraycopy(cube.randomState(random), 0, states, at, bytes);
            group.invert(states, at, inverses, at);
        }
        float[] costToGo = new float[count];
        float[] policies = new float[count * 24];

        new TwoSidedHeuristic(cube, group, new ReadingBytes(bytes), 3).predict(states, 3, count, costToGo, policies);

        for (int state = 3; state < count; state++) {
            int at = state * bytes;
            assertThat(costToGo[state]).isEqualTo((states[at] + inverses[at]) / 2f);
            assertThat(policies[state * 24 + 5]).isEqualTo(states[at + 5]);
            assertThat(policies[state * 24 + 12 + 5])
                    .isEqualTo(costToGo[state] < 6 ? TwoSidedHeuristic.RULED_OUT : inverses[at + 5]);
        }
    }

    /** A state's first byte is its estimate, and its first twelve are its policy. */
    private record ReadingBytes(int bytes) implements Heuristic, Policy {
        @Override
        public void estimate(byte[] states, int from, int to, float[] costToGo) {
            IntStream.range(from, to).forEach(state -> costToGo[state] = states[state * bytes]);
        }

        @Override
        public Optional<Policy> policy() {
            return Optional.of(this);
        }

        @Override
        public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
            estimate(states, from, to, costToGo);
            IntStream.range(12 * from, 12 * to)
                    .forEach(edge -> logProbabilities[edge] = states[edge / 12 * bytes + edge % 12]);
        }
    }

    @Test
    void aMoveIsUndoneOnItsOwnSide() {
        Puzzle cube = Puzzles.named("cube3");
        BothSides both = new BothSides(cube, BothSides.groupOf(cube).orElseThrow());
        byte[] state = cube.randomState(new SplittableRandom(1));
        for (int move = 0; move < both.moveCount(); move++) {
            assertThat(both.after(state, move, both.inverse(move)).orElseThrow())
                    .isEqualTo(state);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube4", "puzzle15", "sokoban"})
    void statesWithLikePiecesOrABlankHaveNoInverses(String name) {
        assertThat(BothSides.groupOf(Puzzles.named(name))).isEmpty();
    }
}
