package org.unscramble.search.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.searches.BatchWeightedAStar;

class SubproblemTest {
    private static int[] breadthFirst(Puzzle puzzle, byte[] start) {
        var search = new BatchWeightedAStar(
                puzzle, (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 0), 1, 1);
        return ((Outcome.Solved) search.search(start, new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE)))
                .moves();
    }

    /** The superflip has every symmetry, and keeps those of F' and of F2. With F2 U' it has none. */
    @ParameterizedTest
    @CsvSource({"R U F, 0", "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2, 3"})
    void aSymmetricStartKeepsTheFirstMovesOfItsSolution(String scramble, int kept) {
        var cube = (ReversiblePuzzle) Puzzles.named("cube3");
        int[] moves = new MoveTexts(cube).read(scramble);

        Subproblem tail =
                Subproblem.withoutSymmetry(cube, cube.after(cube.goal(), moves).orElseThrow(), cube.undoing(moves));

        assertThat(tail.fixedMoves()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"lightsout3, r1c2 r2c2, true", "cube3, R U, false", "puzzle8, U L, false"})
    void aDetourIsTakenOnlyWhereItCancelsOut(String name, String scramble, boolean taken) {
        Puzzle puzzle = Puzzles.named(name);
        byte[] start = puzzle.notation().parseScramble(scramble);
        Subproblem problem = Subproblem.afterFreeDetour(puzzle, start, 1);
        assertThat(!Arrays.equals(problem.start(), start)).isEqualTo(taken);
        int[] moves = puzzle.simplify(problem.toSolution()
                .apply(breadthFirst(puzzle, problem.start()))
                .orElseThrow());
        assertThat(moves).hasSize(2).matches(solution -> puzzle.isSolvedBy(start, solution));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cube3      ; R U F'              ; 4
            cube2      ; R U F' R            ; 4
            puzzle8    ; U L D R U U L D L   ; 2
            lightsout4 ; r1c2 r2c2 r4c3      ; 4
            sokoban    ; 6#|#4-#|#@$--#|#3-.#|6# ; 4
            """)
    void solvingAnyCopyOfAnyStretchSolvesTheStateAsShortly(String name, String text, int distinctCopies) {
        Puzzle puzzle = Puzzles.named(name);
        byte[] start = name.equals("sokoban")
                ? puzzle.notation().parseState(text)
                : puzzle.notation().parseScramble(text);
        int[] known = breadthFirst(puzzle, start);
        var stretches = new ArrayList<>(List.of(Subproblem.whole(start), Subproblem.tail(puzzle, start, known, 1)));
        IntStream.range(1, known.length)
                .forEach(to -> Subproblem.head(puzzle, known, to).ifPresent(stretches::add));
        assertThat(stretches.size() > 2).isEqualTo(!name.equals("sokoban"));
        var seen = new HashSet<String>();
        for (int copy = 0; copy < 4; copy++) {
            seen.add(Arrays.toString(stretches.get(0).copy(puzzle, copy).start()));
            for (Subproblem stretch : stretches) {
                Subproblem problem = stretch.copy(puzzle, copy);
                int[] own = breadthFirst(puzzle, problem.start());
                int[] moves = problem.toSolution().apply(own).orElseThrow();
                assertThat(moves).hasSameSizeAs(known).hasSize(own.length + problem.fixedMoves());
                assertThat(puzzle.isSolvedBy(start, moves)).isTrue();
            }
        }
        assertThat(seen).hasSize(distinctCopies);
    }
}
