package org.unscramble.search;

import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;

/** Parses a case, searches, and replays the solution. Bad input is a result, not an exception. Not thread-safe. */
public final class Solver {
    private final Puzzle puzzle;
    private final Search search;
    private final Budget budget;

    public Solver(Puzzle puzzle, Search search, Budget budget) {
        this.puzzle = puzzle;
        this.search = search;
        this.budget = budget;
    }

    public Result solve(TestCase test) {
        byte[] start;
        String place = test.line() > 0 ? "line " + test.line() + ": " : "";
        try {
            start = test.parse(puzzle.notation());
        } catch (InvalidInputException e) {
            return unsolved(test, Status.INVALID, 0, 0, place + e.getMessage());
        } catch (UnsolvableException e) {
            return unsolved(test, Status.UNSOLVABLE, 0, 0, place + e.getMessage());
        }
        long startNanos = System.nanoTime();
        Outcome outcome = search.search(start, budget);
        double seconds = Math.rint((double) (System.nanoTime() - startNanos) / 1e5) / 1e4;
        if (outcome instanceof Outcome.Solved solved) {
            String moves = puzzle.notation().formatMoves(solved.moves());
            if (!puzzle.isSolvedBy(start, solved.moves())) {
                throw new IllegalStateException(
                        moves + " does not solve " + puzzle.notation().formatState(start));
            }
            return new Result(
                    test.id(),
                    Status.SOLVED,
                    solved.moves().length,
                    test.optimal(),
                    solved.nodes(),
                    seconds,
                    moves,
                    "");
        }
        if (outcome instanceof Outcome.GaveUp gaveUp) {
            return unsolved(test, Status.GAVE_UP, outcome.nodes(), seconds, explain(gaveUp));
        }
        return unsolved(test, Status.UNSOLVABLE, outcome.nodes(), seconds, "no reachable state is the goal");
    }

    private static Result unsolved(TestCase test, Status status, long nodes, double seconds, String message) {
        return new Result(test.id(), status, null, test.optimal(), nodes, seconds, "", message);
    }

    private static String explain(Outcome.GaveUp gaveUp) {
        String after = " after " + gaveUp.nodes() + " nodes; ";
        return switch (gaveUp.limit()) {
            case NODES -> "out of nodes" + after + "raise --max-nodes or --effort, or lower --weight";
            case TIME -> "out of time" + after + "raise --timeout, or lower --weight";
            case MEMORY ->
                "out of memory" + after
                        + "raise the heap (UNSCRAMBLE_HEAP, or spark.executor.memory on a cluster), or lower --weight";
        };
    }
}
