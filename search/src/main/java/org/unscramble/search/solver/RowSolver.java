package org.unscramble.search.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Solves the rows of a test set, each towards its own goal if it has one. Not thread-safe. */
public final class RowSolver {
    private static final int GOALS_KEPT = 8;

    private record Towards(Solver solver, Searches searches, boolean losesItsGuide) {}

    private final PuzzleSpec spec;
    private final Towards usual;

    /** By the goal's text. Neighbouring rows mostly share one. */
    private final Map<String, Towards> recent = new HashMap<>();

    /** {@code solver} and {@code searches} are those of the rows without a goal. */
    public RowSolver(PuzzleSpec spec, Solver solver, Searches searches) {
        this.spec = spec;
        this.usual = new Towards(solver, searches, false);
    }

    public Result solve(TestCase test) {
        return solve(test, 1).get(0);
    }

    /** One row for each of up to so many different solutions, the shortest first. */
    public List<Result> solve(TestCase test, int solutions) {
        Towards goal;
        try {
            goal = test.goal().isEmpty() ? usual : towards(test.goal());
        } catch (InvalidInputException e) {
            return List.of(Solver.refusal(test, Status.INVALID, String.valueOf(e.getMessage())));
        }
        return goal.solver.solve(test, solutions, goal.searches).stream()
                .map(result -> goal.losesItsGuide && result.nodes() > 0
                        ? result.remarked("searched from both ends, since its goal changes the distances")
                        : result)
                .map(result -> test.file().isEmpty() || result.message().startsWith(test.file())
                        ? result
                        : result.remarked("from " + test.file()))
                .toList();
    }

    private Towards towards(String goal) {
        if (recent.size() == GOALS_KEPT && !recent.containsKey(goal)) {
            recent.clear();
        }
        return recent.computeIfAbsent(goal, text -> {
            Puzzle puzzle = spec.towards(text);
            Searches searches = usual.searches.towards(puzzle);
            return new Towards(
                    usual.solver.of(
                            puzzle, usual.searches.serve(puzzle) ? usual.solver::usualSearch : searches::create),
                    searches,
                    !usual.searches.canGuide(puzzle)
                            && usual.searches.assembly().search().algorithm().needsHeuristic());
        });
    }
}
