package org.unscramble.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SolverPool;

/** The routes that take and give JSON. A request picks a model by its name, and never names a file. */
public final class Api {
    private static final String PUZZLE = "puzzle";
    private static final List<String> OF_A_SOLVE = List.of(PUZZLE, "state", "scramble", "effort");
    private static final String BUSY = "the server is busy with other solves; try again in a moment";

    /** Only a write shows that a client has gone, so a silent search sends an empty line this often. */
    private static final long MILLIS_BETWEEN_LINES = 100;

    /** A pasted pack of levels may be longer than one state. */
    private static final int MOST_BYTES_OF_A_PACK = 1 << 20;

    private record Route(List<String> keys, Function<Fields, Reply> answer) {}

    private final Catalogue catalogue;
    private final Limits limits;
    private final Semaphore turns;
    private final Map<String, Route> routes;

    public Api(Catalogue catalogue, Limits limits) {
        this.catalogue = catalogue;
        this.limits = limits;
        this.turns = new Semaphore(limits.solves(), true);
        PageRoutes page = new PageRoutes(catalogue);
        this.routes = Map.of(
                "/api/solve", new Route(OF_A_SOLVE, this::solve),
                "/api/search", new Route(OF_A_SOLVE, this::search),
                "/api/puzzles", new Route(List.of(), page::puzzles),
                "/api/look", new Route(List.of(PUZZLE), page::look),
                "/api/read", new Route(List.of(PUZZLE, "text"), page::read),
                "/api/state", new Route(List.of(PUZZLE, "state", "scramble"), page::state),
                "/api/move", new Route(List.of(PUZZLE, "state", "move"), page::move),
                "/api/random", new Route(List.of(PUZZLE), page::random),
                "/api/estimate", new Route(List.of(PUZZLE, "states"), page::estimate));
    }

    boolean has(String path) {
        return routes.containsKey(path);
    }

    int mostBytes(String path) {
        return path.equals("/api/read") ? MOST_BYTES_OF_A_PACK : Notation.MAX_TEXT;
    }

    Reply answer(String path, byte[] body) {
        Route route = Objects.requireNonNull(routes.get(path));
        try {
            return route.answer().apply(Fields.parse(body, route.keys()));
        } catch (InvalidInputException | UnsolvableException e) {
            return Reply.refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
        } catch (Catalogue.UnreadableModelException e) {
            return Reply.refusal(HttpStatus.SERVICE_UNAVAILABLE_503, String.valueOf(e.getMessage()));
        }
    }

    private Reply solve(Fields request) {
        return inTurn(request)
                .apply(earlier -> {})
                .map(result -> Reply.json(
                        switch (result.status()) {
                            case SOLVED -> HttpStatus.OK_200;
                            case INVALID -> HttpStatus.BAD_REQUEST_400;
                            case UNSOLVABLE -> HttpStatus.UNPROCESSABLE_ENTITY_422;
                            case GAVE_UP -> HttpStatus.SERVICE_UNAVAILABLE_503;
                        },
                        ResultsFormat.json(result)))
                .orElseGet(() -> Reply.refusal(HttpStatus.SERVICE_UNAVAILABLE_503, BUSY));
    }

    /** A line of JSON for each solution as it is found, and then one for the result. It stops when the client goes. */
    private Reply search(Fields request) {
        Function<Consumer<Result>, Optional<Result>> search = inTurn(request);
        return Reply.lines(out -> {
            BlockingQueue<Result> found = new LinkedBlockingQueue<>();
            FutureTask<Boolean> task = new FutureTask<>(() -> found.add(
                    search.apply(found::add).orElse(new Result("0", Status.GAVE_UP, null, null, 0, 0, "", BUSY))));
            new Thread(task, "search").start();
            try {
                while (!task.isDone() || !found.isEmpty()) {
                    Result result = found.poll(MILLIS_BETWEEN_LINES, TimeUnit.MILLISECONDS);
                    out.write(((result == null ? "" : ResultsFormat.json(result)) + "\n").getBytes(UTF_8));
                    out.flush();
                }
                task.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            } finally {
                task.cancel(true);
            }
        });
    }

    /** Checks the request now. What it returns solves it, or is empty if the server stays busy. */
    private Function<Consumer<Result>, Optional<Result>> inTurn(Fields request) {
        SolverPool solver = catalogue.solver(request);
        TestCase test = request.testCase();
        String effort = request.choice("effort", Model.EFFORTS, Optional.of(catalogue.usualEffort()));
        return found -> {
            if (!awaitTurn()) {
                return Optional.empty();
            }
            try {
                return Optional.of(solver.solve(
                        test,
                        effort,
                        limits.timeout(),
                        Budget.heapForSearches() / Math.max(1, limits.solves()),
                        found));
            } finally {
                turns.release();
            }
        };
    }

    private boolean awaitTurn() {
        try {
            return turns.tryAcquire(limits.patience().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
