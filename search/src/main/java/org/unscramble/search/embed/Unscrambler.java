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
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverPool;

/** Solves one puzzle with one model, on all cores. Threads may share it. A wrong state is a result, not an exception. */
public final class Unscrambler {
    private static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES, WIDER_BEAM -> "try a higher effort";
        case MORE_TIME -> "give withTimeout a longer limit";
        case MORE_MEMORY -> "raise the heap, or the limit of withMemory";
        default -> "";
    };

    private final SolverPool solvers;
    private final Duration timeout;
    private final long maxBytes;

    private Unscrambler(SolverPool solvers, Duration timeout, long maxBytes) {
        this.solvers = solvers;
        this.timeout = timeout;
        this.maxBytes = maxBytes;
    }

    /** Reads a model file, which names its puzzle. */
    public static Unscrambler load(Path model) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(model))) {
            return load(in);
        } catch (BadFileException e) {
            throw new IOException(model + " " + e.getMessage(), e);
        }
    }

    /** Reads a model, and leaves the stream open. */
    public static Unscrambler load(InputStream model) throws IOException {
        System.Logger log = System.getLogger(Unscrambler.class.getName());
        TableCache tables =
                TableCache.usual((table, done) -> {}, warning -> log.log(System.Logger.Level.WARNING, warning));
        return new Unscrambler(
                new SolverPool(Model.read(model), SearchRequest.USUAL, ADVICE, tables),
                Budget.NO_TIMEOUT,
                Budget.heapForSearches());
    }

    /** A solver whose searches end after this long, with the best solution so far if there is one. */
    public Unscrambler withTimeout(Duration limit) {
        return new Unscrambler(solvers, limit, maxBytes);
    }

    /** A solver whose searches each hold about this much at most, in place of 55% of the heap. */
    public Unscrambler withMemory(long bytes) {
        return new Unscrambler(solvers, timeout, bytes);
    }

    /** Takes any form of a state that the command line does. */
    public Result solve(String state, Effort effort) {
        return solvers.solve(TestCase.Kind.STATE, state, effort.label(), timeout, maxBytes);
    }

    /** Solves what these moves make of the solved puzzle. */
    public Result solveScramble(String moves, Effort effort) {
        return solvers.solve(TestCase.Kind.SCRAMBLE, moves, effort.label(), timeout, maxBytes);
    }

    /**
     * The network's estimate of the moves to the goal.
     *
     * @throws InvalidInputException if the network cannot take the state
     * @throws UnsolvableException if the state has no solution
     */
    public double estimate(String state) {
        return solvers.estimate(state);
    }

    /** Its rules and notation, such as for random states. */
    public Puzzle puzzle() {
        return solvers.puzzle();
    }
}
