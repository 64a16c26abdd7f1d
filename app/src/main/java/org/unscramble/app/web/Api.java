package org.unscramble.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.StateTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverPool;

/** The routes that take and give JSON. A request picks a model by its puzzle's name, and never names a file. */
public final class Api {
    private static final String PUZZLE = "puzzle";
    private static final String STATE = "state";
    private static final String SCRAMBLE = "scramble";
    private static final int MAX_ESTIMATES = 500;

    private static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES, WIDER_BEAM -> "try a higher effort";
        case MORE_TIME -> "that is the server's limit";
        case MORE_MEMORY -> "the server needs a larger heap";
        default -> "";
    };

    private record Route(List<String> keys, Function<Fields, Reply> answer) {}

    private final Map<String, Path> models;
    private final Limits limits;
    private final Semaphore turns;
    private final SearchRequest search;
    private final TableCache tables;
    private final Map<String, SolverPool> loaded = new ConcurrentHashMap<>();
    private final Map<String, Route> routes = Map.of(
            "/api/solve", new Route(List.of(PUZZLE, STATE, SCRAMBLE, "effort"), this::solve),
            "/api/state", new Route(List.of(PUZZLE, STATE, SCRAMBLE), this::state),
            "/api/random", new Route(List.of(PUZZLE), this::random),
            "/api/estimate", new Route(List.of(PUZZLE, "states"), this::estimate));

    /** {@code models} has the file for each puzzle's name. A request may name another effort than {@code search}. */
    public Api(Map<String, Path> models, Limits limits, SearchRequest search, TableCache tables) {
        this.search = search;
        this.tables = tables;
        this.models = models;
        this.limits = limits;
        this.turns = new Semaphore(limits.solves(), true);
    }

    boolean has(String path) {
        return routes.containsKey(path);
    }

    Reply answer(String path, byte[] body) {
        Route route = Objects.requireNonNull(routes.get(path));
        try {
            return route.answer().apply(Fields.parse(body, route.keys()));
        } catch (InvalidInputException e) {
            return Reply.refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
        } catch (UnreadableModelException e) {
            return Reply.refusal(HttpStatus.SERVICE_UNAVAILABLE_503, String.valueOf(e.getMessage()));
        }
    }

    private Reply solve(Fields request) {
        SolverPool solver = solver(request);
        boolean isState = isState(request);
        String text = request.optional(isState ? STATE : SCRAMBLE).orElseThrow();
        String effort = request.choice("effort", Model.EFFORTS, Optional.of(search.effort()));
        if (!awaitTurn()) {
            return Reply.refusal(
                    HttpStatus.SERVICE_UNAVAILABLE_503, "the server is busy with other solves; try again in a moment");
        }
        Result result;
        try {
            result = solver.solve(
                    new TestCase("0", 0, isState ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE, text, null), effort, limits.timeout(), Budget.heapForSearches() / Math.max(1, limits.solves()), earlier -> {});
        } finally {
            turns.release();
        }
        int code =
                switch (result.status()) {
                    case SOLVED -> HttpStatus.OK_200;
                    case INVALID -> HttpStatus.BAD_REQUEST_400;
                    case UNSOLVABLE -> HttpStatus.UNPROCESSABLE_ENTITY_422;
                    case GAVE_UP -> HttpStatus.SERVICE_UNAVAILABLE_503;
                };
        return Reply.json(code, ResultsFormat.json(result));
    }

    private boolean awaitTurn() {
        try {
            return turns.tryAcquire(limits.patience().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Checks a state or a scramble, and gives the one form that the page plays with. To find it wrong is no failure. */
    private Reply state(Fields request) {
        Puzzle puzzle = solver(request).puzzle();
        Notation notation = puzzle.notation();
        boolean isState = isState(request);
        String text = request.optional(isState ? STATE : SCRAMBLE).orElseThrow();
        try {
            return ofState(
                    isState
                            ? new StateTexts(puzzle).onOneLine(text)
                            : notation.formatState(notation.parseScramble(text)));
        } catch (InvalidInputException | UnsolvableException e) {
            return Reply.ok(JsonNodeFactory.instance.objectNode().putNull(STATE).put("message", e.getMessage()));
        }
    }

    private Reply random(Fields request) {
        Puzzle puzzle = solver(request).puzzle();
        return ofState(puzzle.notation().formatState(puzzle.randomState(new SplittableRandom())));
    }

    /** Null for a state that the network cannot take. */
    private Reply estimate(Fields request) {
        SolverPool solver = solver(request);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode estimates = json.putArray("estimates");
        for (String state : request.texts("states", MAX_ESTIMATES)) {
            try {
                estimates.add(Math.rint(100 * solver.estimate(List.of(state))[0]) / 100);
            } catch (InvalidInputException | UnsolvableException e) {
                estimates.addNull();
            }
        }
        return Reply.ok(json);
    }

    private static Reply ofState(String state) {
        return Reply.ok(JsonNodeFactory.instance.objectNode().put(STATE, state));
    }

    private static boolean isState(Fields request) {
        if (request.optional(STATE).isPresent() == request.optional(SCRAMBLE).isPresent()) {
            throw new InvalidInputException("give exactly one of state and scramble");
        }
        return request.optional(STATE).isPresent();
    }

    private SolverPool solver(Fields request) {
        return loaded.computeIfAbsent(
                request.choice(PUZZLE, List.copyOf(models.keySet()), Optional.empty()), puzzle -> {
                    try (InputStream in =
                            new BufferedInputStream(Files.newInputStream(Objects.requireNonNull(models.get(puzzle))))) {
                        return new SolverPool(Model.read(in), search, ADVICE, tables);
                    } catch (IOException e) {
                        throw new UnreadableModelException(puzzle, e);
                    }
                });
    }

    /** The server's fault, and not the request's. */
    private static final class UnreadableModelException extends RuntimeException {
        UnreadableModelException(String puzzle, IOException cause) {
            super(
                    "the server cannot read its model for " + puzzle + "; 'unscramble model info' on its file says why",
                    cause);
        }
    }
}
