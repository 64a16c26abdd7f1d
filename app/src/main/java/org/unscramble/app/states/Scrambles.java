package org.unscramble.app.states;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.RandomWalk;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.training.Outline;
import org.unscramble.search.Result;
import org.unscramble.search.solver.RowSolver;

/** Makes scrambles that a person can apply to a solved puzzle. */
public final class Scrambles {
    /** A long walk has so many times the moves that most states are from the goal. */
    private static final int MIXING = 5;

    private static final double USUAL_DISTANCE = 20;

    private final Puzzle puzzle;
    private final byte[] solved;
    private final RandomGenerator random;

    /** Refuses a puzzle without scrambles. */
    public Scrambles(Puzzle puzzle, RandomGenerator random) {
        this.puzzle = puzzle;
        this.solved = puzzle.notation().parseScramble("");
        this.random = random;
    }

    public String walk(int depth) {
        IntStream.Builder moves = IntStream.builder();
        new RandomWalk(puzzle, puzzle::apply, solved::clone, false, random).walk(depth, moves);
        return puzzle.notation().formatMoves(moves.build().toArray());
    }

    /** A solution of a random state in reverse, as competitions make them. Without a model, a long walk stands in. */
    public Supplier<String> full(EvaluatedSolver solver) {
        int depth = (int) (MIXING * Outline.of(puzzle).map(Outline::distance).orElse(USUAL_DISTANCE));
        Supplier<String> walk = () -> walk(depth + random.nextInt(2));
        if (solver.model().isEmpty() || !(puzzle instanceof ReversiblePuzzle) || !puzzle.isGoal(solved, 0)) {
            return walk;
        }
        RowSolver searching = solver.factory().solver(solver.spec());
        MoveTexts texts = new MoveTexts(puzzle);
        return () -> {
            Result result = searching.solve(new TestCase(
                    "", 0, TestCase.Kind.STATE, puzzle.notation().formatState(puzzle.randomState(random)), null));
            int[] moves = texts.read(result.moves());
            return result.length() == null
                    ? walk.get()
                    : puzzle.notation()
                            .formatMoves(IntStream.rangeClosed(1, moves.length)
                                    .map(back -> puzzle.inverse(moves[moves.length - back]))
                                    .toArray());
        };
    }
}
