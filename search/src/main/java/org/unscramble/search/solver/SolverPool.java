package org.unscramble.search.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;

/** Solves with one model for any number of threads. Its searches are kept, and each is lent to one thread at a time. */
public final class SolverPool {
    private final Model model;
    private final Function<String, SolverFactory> factories;
    private final Heuristic heuristic;
    private final Map<String, Queue<Search>> idle = new ConcurrentHashMap<>();

    /** Each solve names its own effort, in place of the request's. */
    public SolverPool(Model model, SearchRequest request, Advice advice, TableCache tables) {
        this.model = model;
        this.factories = effort -> SolverFactory.ofModel(model, request.atEffort(effort), advice, tables);
        this.heuristic = model.heuristics().get();
    }

    public Puzzle puzzle() {
        return model.puzzle();
    }

    /** The shorter of {@code timeout} and the request's own holds. */
    public Result solve(TestCase.Kind kind, String text, String effort, Duration timeout, long maxBytes) {
        SolverFactory factory = factories.apply(effort);
        Assembly assembly = factory.assembly();
        Queue<Search> queue = idle.computeIfAbsent(effort, unused -> new ConcurrentLinkedQueue<>());
        List<Search> lent = new ArrayList<>();
        Supplier<Search> borrow = () -> {
            lent.add(Objects.requireNonNullElseGet(queue.poll(), factory::search));
            return lent.get(0);
        };
        Budget budget = new Budget(
                assembly.search().maxNodes(), Collections.min(List.of(timeout, assembly.timeout())), maxBytes);
        try {
            return new Solver(puzzle(), borrow, budget, assembly.advice(), factory.aids())
                    .solve(new TestCase("0", 0, kind, text, null));
        } finally {
            queue.addAll(lent);
        }
    }

    public double estimate(String state) {
        byte[] parsed = puzzle().notation().parseState(state);
        float[] costToGo = new float[1];
        synchronized (heuristic) {
            heuristic.estimate(parsed, 0, 1, costToGo);
        }
        return costToGo[0];
    }
}
