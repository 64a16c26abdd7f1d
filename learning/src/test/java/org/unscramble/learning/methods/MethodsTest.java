package org.unscramble.learning.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Targets;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Policy;
import org.unscramble.search.searches.IdaStar;

/** Each method's targets against true distances, with a frozen network that knows only the goal. */
class MethodsTest {
    private static final int COUNT = 300;

    /** For a puzzle whose encoding is one-hot in each byte. */
    private record Sample(ReversiblePuzzle puzzle, Method.TaskResult harvest) {
        static Sample of(String name, Method method, double depth) {
            var puzzle = (ReversiblePuzzle) Puzzles.named(name);
            var task = new Method.Task(
                    puzzle, puzzle.encodings().get(0), new Blind(puzzle, 10), depth, COUNT, new SplittableRandom(1));
            return new Sample(puzzle, method.examples(task));
        }

        Targets targets() {
            return harvest.block().targets();
        }

        byte[] state(int example) {
            byte[] state = new byte[puzzle.stateBytes()];
            var encoding = puzzle.encodings().get(0);
            var active = IntStream.of(harvest.block().features())
                    .skip((long) example * encoding.active())
                    .limit(encoding.active())
                    .boxed()
                    .toList();
            int[][][] ofBytes = encoding.inputsOfBytes();
            for (int i = 0; i < state.length; i++) {
                while (!IntStream.of(ofBytes[i][state[i]]).allMatch(active::contains)) {
                    state[i]++;
                }
            }
            return state;
        }

        int distance(byte[] state) {
            var budget = new Budget(1_000_000, Budget.NO_TIMEOUT, Long.MAX_VALUE);
            return ((Outcome.Solved) new IdaStar(puzzle, new Blind(puzzle, 1)).search(state, budget)).moves().length;
        }

        /** Of the child that the example's policy is sure of. */
        int distanceAfterItsMove(int example) {
            int move = IntStream.range(0, puzzle.moveCount())
                    .filter(any -> targets().policies()[example * puzzle.moveCount() + any] == 1)
                    .findFirst()
                    .orElseThrow();
            byte[] child = new byte[puzzle.stateBytes()];
            assertThat(puzzle.apply(state(example), 0, move, child, 0)).isTrue();
            return distance(child);
        }
    }

    private record Blind(ReversiblePuzzle puzzle, float elsewhere) implements Heuristic {
        @Override
        public void estimate(byte[] states, int from, int to, float[] costToGo) {
            for (int i = from; i < to; i++) {
                costToGo[i] = puzzle.isGoal(states, i * puzzle.stateBytes()) ? 0 : elsewhere;
            }
        }

        @Override
        public Optional<Policy> policy() {
            return Optional.of((states, from, to, costToGo, logProbabilities) -> {
                estimate(states, from, to, costToGo);
                int moves = puzzle.moveCount();
                Arrays.fill(logProbabilities, from * moves, to * moves, (float) -Math.log(moves));
            });
        }
    }

    /** So a run such as R R R or R L R' would show, and so would a move that a symmetry maps wrongly. */
    @ParameterizedTest
    @CsvSource({"cube3, 1", "cube3, 48", "cube2, 48", "puzzle8, 2"})
    void aScrambleOfThreeMovesIsAShortestPathAndItsPolicyLeadsBack(String puzzle, int copies) {
        Sample sample = Sample.of(puzzle, new EfficientCube(3, copies, false, 1), 1);
        assertThat(sample.targets().values()).containsOnly(1, 2, 3);
        for (int i = 0; i < COUNT; i++) {
            assertThat((float) sample.distance(sample.state(i)))
                    .isEqualTo(sample.targets().values()[i]);
            assertThat((float) sample.distanceAfterItsMove(i))
                    .isEqualTo(sample.targets().values()[i] - 1);
        }
    }

    /** This network takes a cube to be the nearer, the more of its corners are at home. */
    @Test
    void withChoicesScramblesLookNearerThanOthersAndAreStillShortestPaths() {
        var cube = (ReversiblePuzzle) Puzzles.named("cube3");
        byte[] goal = cube.goal();
        ToIntFunction<byte[]> astray = state ->
                (int) IntStream.range(0, 8).filter(at -> state[at] != goal[at]).count();
        Heuristic byCorners = (states, from, to, costToGo) -> IntStream.range(from, to)
                .forEach(i -> costToGo[i] =
                        astray.applyAsInt(Arrays.copyOfRange(states, i * goal.length, (i + 1) * goal.length)));
        var sums = new ArrayList<Integer>();
        for (double choices : new double[] {1, 8}) {
            var task = new Method.Task(cube, cube.encodings().get(0), byCorners, 1, COUNT, new SplittableRandom(1));
            Sample sample = new Sample(cube, new EfficientCube(3, 1, false, choices).examples(task));
            for (int i = 0; i < COUNT; i++) {
                assertThat(sample.distanceAfterItsMove(i) + 1f)
                        .isEqualTo(sample.targets().values()[i]);
            }
            sums.add(IntStream.range(0, COUNT)
                    .mapToObj(sample::state)
                    .mapToInt(astray)
                    .sum());
        }
        assertThat(sums.get(1)).isLessThan(sums.get(0) * 95 / 100);
    }

    @Test
    void withCommutingMovesEveryPressOfAScrambleIsTakenBackAlike() {
        Sample sample = Sample.of("lightsout7", new EfficientCube(30, 1, true, 1), 1);
        for (int i = 0; i < COUNT; i++) {
            int example = i;
            float depth = sample.targets().values()[i];
            int[] presses = IntStream.range(0, 49)
                    .filter(move -> sample.targets().policies()[49 * example + move] == 1 / depth)
                    .toArray();
            byte[] state =
                    sample.puzzle().after(sample.puzzle().goal(), presses).orElseThrow();
            int[] features = new int[49];
            sample.puzzle().encodings().get(0).encode(state, 0, features, 0);
            assertThat(presses).hasSize((int) depth);
            assertThat(features)
                    .isEqualTo(Arrays.copyOfRange(sample.harvest().block().features(), 49 * i, 49 * i + 49));
        }
    }

    @Test
    void adiTakesTheBestChildAndWeighsByTheScramblesLength() {
        Sample sample = Sample.of("cube3", new Adi(2, 4), 1);
        assertThat(sample.targets().values()).containsOnly(1, 11);
        for (int i = 0; i < COUNT; i++) {
            int distance = sample.distance(sample.state(i));
            assertThat(sample.targets().weights()[i]).isEqualTo(1f / (float) distance);
            assertThat(sample.targets().values()[i]).isEqualTo(distance == 1 ? 1 : 11);
            assertThat(sample.distanceAfterItsMove(i) == 0).isEqualTo(distance == 1);
        }
    }

    @Test
    void depthTwoSeesTwoMovesAheadAndTheOracleAllTheWay() {
        Sample two = Sample.of("puzzle8", new DepthTwo(4, 2), 1);
        Sample oracle = Sample.of("puzzle8", new Oracle(14, 2), 1);
        for (int i = 0; i < COUNT; i++) {
            int distance = two.distance(two.state(i));
            assertThat(two.targets().values()[i]).isEqualTo(distance <= 2 ? distance : 12);
            assertThat(oracle.targets().values()[i]).isEqualTo(oracle.distance(oracle.state(i)));
        }
    }

    @Test
    void aWonGameTeachesItsMovesAndTheirDiscountedReward() {
        Sample sample = Sample.of("puzzle8", new SelfPlay(30, 2, 200, 1, 0), 3);
        assertThat(sample.harvest().shareWon()).isEqualTo(1);
        for (int i = 0; i < COUNT; i++) {
            int distance = sample.distance(sample.state(i));
            assertThat((double) sample.targets().values()[i]).isCloseTo(Math.pow(0.95, distance), within(1e-5));
            assertThat(sample.distanceAfterItsMove(i)).isEqualTo(distance - 1);
        }
    }

    @Test
    void aLostGameTeachesZeroAndTheCurriculumAimsAtHalf() {
        var method = new SelfPlay(30, 4, 20, 1, 0);
        Sample sample = Sample.of("cube3", method, 20);
        assertThat(sample.harvest().shareWon()).isZero();
        assertThat(sample.targets().values()).containsOnly(0);
        assertThat(IntStream.range(0, 12 * COUNT)
                        .mapToDouble(i -> sample.targets().policies()[i])
                        .sum())
                .isCloseTo(COUNT, within(1e-2));
        var curriculum = method.curriculum().orElseThrow();
        assertThat(curriculum.nextDepth(5, 0.4)).isLessThan(5);
        assertThat(curriculum.nextDepth(5, 0.5)).isEqualTo(5);
        assertThat(curriculum.nextDepth(5, 0.6)).isGreaterThan(5);
        assertThat(curriculum.nextDepth(1, 0)).isEqualTo(1);
        assertThat(curriculum.nextDepth(30, 1)).isEqualTo(30);
    }
}
