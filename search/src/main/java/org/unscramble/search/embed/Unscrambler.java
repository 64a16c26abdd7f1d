package org.unscramble.search.embed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;
import org.unscramble.network.file.BadFileException;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.Model;
import org.unscramble.search.Result;
import org.unscramble.search.solver.Solver;

/** Solves one puzzle with one model, on all cores. Threads may share it. A wrong state is a result, not an exception. */
public final class Unscrambler {
    private final Model model;
    private final Searches searches;
    private final Heuristic heuristic;
    private final Duration timeout;
    private final long maxBytes;

    private Unscrambler(Model model, Searches searches, Heuristic heuristic, Duration timeout, long maxBytes) {
        this.model = model;
        this.searches = searches;
        this.heuristic = heuristic;
        this.timeout = timeout;
        this.maxBytes = maxBytes;
    }

    public static Unscrambler load(Path model) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(model))) {
            return load(in);
        } catch (BadFileException e) {
            throw new IOException(model + " " + e.getMessage(), e);
        }
    }

    /** Leaves the stream open. */
    public static Unscrambler load(InputStream model) throws IOException {
        Model read = Model.read(model);
        return new Unscrambler(
                read, new Searches(read), read.heuristics().get(), Budget.NO_TIMEOUT, Budget.heapForSearches());
    }

    /** A solver whose searches end after this long, with the best solution so far if there is one. */
    public Unscrambler withTimeout(Duration limit) {
        return new Unscrambler(
                model,
                searches,
                heuristic,
                limit.compareTo(Budget.NO_TIMEOUT) < 0 ? limit : Budget.NO_TIMEOUT,
                maxBytes);
    }

    /** A solver whose searches each hold about this much at most, in place of 55% of the heap. */
    public Unscrambler withMemory(long bytes) {
        return new Unscrambler(model, searches, heuristic, timeout, bytes);
    }

    /** Takes any form of a state that the command line does. */
    public Result solve(String state, Effort effort) {
        return solve(TestCase.Kind.STATE, state, effort);
    }

    /** Solves what these moves make of the solved puzzle. */
    public Result solveScramble(String moves, Effort effort) {
        return solve(TestCase.Kind.SCRAMBLE, moves, effort);
    }

    /**
     * The network's estimate of the moves to the goal.
     *
     * @throws InvalidInputException if the network cannot take the state
     * @throws UnsolvableException if the state has no solution
     */
    public double estimate(String state) {
        byte[] parsed = puzzle().notation().parseState(state);
        float[] costToGo = new float[1];
        synchronized (heuristic) {
            heuristic.estimate(parsed, 0, 1, costToGo);
        }
        return costToGo[0];
    }

    /** Its rules and notation, such as for random states. */
    public Puzzle puzzle() {
        return model.puzzle();
    }

    private Result solve(TestCase.Kind kind, String text, Effort effort) {
        Budget budget = new Budget(model.effort(effort.label()).maxNodes(), timeout, maxBytes);
        return new Solver(puzzle(), searches.of(effort), budget).solve(new TestCase("0", 0, kind, text, null));
    }
}
