package org.unscramble.search.solver;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;

/** Solves one puzzle for any number of threads. Its searches are kept, and each is lent to one thread at a time. */
public final class SolverPool {
    private final Puzzle puzzle;
    private final Function<String, SolverFactory> factories;
    private final Heuristic heuristic;
    private final Map<String, Queue<Search>> idle = new ConcurrentHashMap<>();

    /** {@code factories} takes an effort, and {@code heuristic} gives the estimates that people ask for. */
    public SolverPool(Puzzle puzzle, Function<String, SolverFactory> factories, Heuristic heuristic) {
        this.puzzle = puzzle;
        this.factories = factories;
        this.heuristic = heuristic;
    }

    /** Each solve names its own effort, in place of the request's. */
    public SolverPool(Model model, SearchRequest request, Advice advice, TableCache tables) {
        this(
                model.puzzle(),
                effort -> SolverFactory.ofModel(model, request.atEffort(effort), advice, tables),
                model.heuristics().get());
    }

    public Puzzle puzzle() {
        return puzzle;
    }

    /** The shorter of {@code timeout} and the request's own holds. {@code found} gets the solutions before the last. */
    public Result solve(TestCase test, String effort, Duration timeout, long maxBytes, Consumer<Result> found) {
        SolverFactory factory = factories.apply(effort);
        Assembly assembly = factory.assembly();
        Queue<Search> queue = idle.computeIfAbsent(effort, unused -> new ConcurrentLinkedQueue<>());
        List<Search> lent = new ArrayList<>();
        Supplier<Search> borrow = () -> {
            lent.add(Objects.requireNonNullElseGet(queue.poll(), factory.searches()::create));
            return lent.get(0);
        };
        Budget budget = new Budget(
                assembly.search().maxNodes(), Collections.min(List.of(timeout, assembly.timeout())), maxBytes);
        try {
            return new Solver(puzzle, borrow, budget, assembly.advice(), factory.fallbacks()).solve(test, found);
        } finally {
            queue.addAll(lent);
        }
    }

    /** Where any orientation counts as solved, a state's estimate is that of the nearest. */
    public double[] estimate(List<String> states) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int[] ends = new int[states.size() + 1];
        for (int index = 0; index < states.size(); index++) {
            byte[] state = puzzle.notation().parseState(states.get(index));
            List<byte[]> starts = puzzle.ends(state).starts();
            (starts.size() > 1 ? starts : List.of(state)).forEach(packed::writeBytes);
            ends[index + 1] = ends[index] + starts.size();
        }
        float[] costToGo = new float[ends[states.size()]];
        synchronized (heuristic) {
            heuristic.estimate(packed.toByteArray(), 0, costToGo.length, costToGo);
        }
        return IntStream.range(0, states.size())
                .mapToDouble(index -> IntStream.range(ends[index], ends[index + 1])
                        .mapToDouble(start -> costToGo[start])
                        .min()
                        .orElseThrow())
                .toArray();
    }
}
