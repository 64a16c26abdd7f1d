package org.unscramble.search.embed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;
import org.unscramble.network.file.BadFileException;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverFactory;
import org.unscramble.search.solver.SolverPool;

/** Solves one puzzle with one model or heuristic. Threads may share it. A wrong state is a result, not an exception. */
public final class Unscrambler {
    private static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES, WIDER_BEAM -> "try a higher effort";
        case MORE_TIME -> "give withTimeout a longer limit";
        case MORE_MEMORY -> "raise the heap, or the limit of withMemory";
        case SMALLER_SEARCH -> "give withSearch a lower width or scale";
        default -> "";
    };

    /** For the caller's own heuristic, the nodes of each effort. */
    private static final Map<String, String> MAX_NODES = Map.of("quick", "3e6", "normal", "2e7", "best", "1e8");

    private final Function<SearchRequest, SolverPool> source;
    private final SearchRequest request;
    private final SolverPool solvers;
    private final Duration timeout;
    private final long maxBytes;

    private Unscrambler(
            Function<SearchRequest, SolverPool> source,
            SearchRequest request,
            SolverPool solvers,
            Duration timeout,
            long maxBytes) {
        this.source = source;
        this.request = request;
        this.solvers = solvers;
        this.timeout = timeout;
        this.maxBytes = maxBytes;
    }

    private Unscrambler(Function<SearchRequest, SolverPool> source) {
        this(
                source,
                SearchRequest.USUAL,
                source.apply(SearchRequest.USUAL),
                Budget.NO_TIMEOUT,
                Budget.heapForSearches());
    }

    /** Reads a model file, which names its puzzle or holds its definition. Its searches run on all cores. */
    public static Unscrambler load(Path model) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(model))) {
            return load(in);
        } catch (BadFileException e) {
            throw new IOException(model + " " + e.getMessage(), e);
        }
    }

    /** Reads a model, and leaves the stream open. */
    public static Unscrambler load(InputStream model) throws IOException {
        Model read = Model.read(model);
        return new Unscrambler(request -> new SolverPool(read, request, ADVICE, tables()));
    }

    /** A solver with the caller's own heuristic. It searches by batch weighted A*, until {@link #withSearch} says otherwise. */
    public static Unscrambler of(Puzzle puzzle, Estimator estimator) {
        Object turn = new Object();
        Heuristic heuristic = (states, from, to, costToGo) -> {
            synchronized (turn) {
                estimator.estimate(states, from, to, costToGo);
            }
            for (int state = from; state < to; state++) {
                costToGo[state] = puzzle.isGoal(states, state * puzzle.stateBytes()) ? 0 : Math.max(1, costToGo[state]);
            }
        };
        Map<String, SearchKeys> efforts = new HashMap<>();
        MAX_NODES.forEach((effort, nodes) -> efforts.put(
                effort,
                SearchKeys.read(
                        Map.of(
                                "algorithm",
                                "bwas",
                                "weight",
                                "0.8",
                                "batch",
                                "1000",
                                "width",
                                "8192",
                                "max-nodes",
                                nodes)::get,
                        key -> key)));
        return new Unscrambler(request -> new SolverPool(
                puzzle,
                effort -> SolverFactory.ofHeuristic(
                        puzzle, heuristic, efforts, request.atEffort(effort), ADVICE, tables()),
                heuristic));
    }

    /** A solver whose searches end after this long, with the best solution so far if there is one. */
    public Unscrambler withTimeout(Duration limit) {
        return new Unscrambler(source, request, solvers, limit, maxBytes);
    }

    /** A solver whose searches each hold about this much at most, in place of 55% of the heap. */
    public Unscrambler withMemory(long bytes) {
        return new Unscrambler(source, request, solvers, timeout, bytes);
    }

    /**
     * A solver with other settings for its search, in place of those of each effort. They are the keys of the section
     * {@code search} of the configuration, such as {@code Map.of("algorithm", "beam", "width", 4096, "endgame", "off")}. So is {@code device},
     * which needs the artifact unscramble-opencl.
     *
     * @throws InvalidInputException for an unknown key or a wrong value
     */
    public Unscrambler withSearch(Map<String, ?> settings) {
        SearchRequest changed = request.with(settings);
        return new Unscrambler(source, changed, source.apply(changed), timeout, maxBytes);
    }

    /** Takes any form of a state that the command line does. */
    public Result solve(String state, Effort effort) {
        return solve(0, TestCase.Kind.STATE, state, effort);
    }

    /** One result for each state, with its index as its id. */
    public List<Result> solveAll(List<String> states, Effort effort) {
        return IntStream.range(0, states.size())
                .mapToObj(index -> solve(index, TestCase.Kind.STATE, states.get(index), effort))
                .toList();
    }

    /** Solves what these moves make of the solved puzzle. */
    public Result solveScramble(String moves, Effort effort) {
        return solve(0, TestCase.Kind.SCRAMBLE, moves, effort);
    }

    /**
     * The network's estimate of the moves to the goal.
     *
     * @throws InvalidInputException if the network cannot take the state
     * @throws UnsolvableException if the state has no solution
     */
    public double estimate(String state) {
        return estimateAll(List.of(state))[0];
    }

    /** As {@link #estimate}, for a batch at once. */
    public double[] estimateAll(List<String> states) {
        return solvers.estimate(states);
    }

    /** Its rules and notation, such as for random states. */
    public Puzzle puzzle() {
        return solvers.puzzle();
    }

    private Result solve(int id, TestCase.Kind kind, String text, Effort effort) {
        return solvers.solve(
                new TestCase(Integer.toString(id), 0, kind, text, null),
                effort.label(),
                timeout,
                maxBytes,
                earlier -> {});
    }

    private static TableCache tables() {
        System.Logger log = System.getLogger(Unscrambler.class.getName());
        return TableCache.usual((table, done) -> {}, warning -> log.log(System.Logger.Level.WARNING, warning));
    }
}
