package org.unscramble.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.SolverFactory;
import org.unscramble.search.solver.SolverPool;

/** Solves a puzzle with a model's file, with what solve would take without one, or with Python's function. One call runs at a time. */
public final class SolverHandle {
    private static final int SOLVERS_KEPT = 4;

    private final PuzzleHandle puzzle;
    private final Optional<String> model;
    private final boolean asksPython;

    /** Preparing a network takes longer than a quick search does. */
    private final Map<Options, RowSolver> solvers = new HashMap<>();

    private @Nullable SolverPool estimator;

    /** {@code model} is empty without a file. */
    public SolverHandle(PuzzleHandle puzzle, String model, boolean asksPython) {
        this.puzzle = puzzle;
        this.model = Optional.of(model).filter(path -> !path.isEmpty());
        this.asksPython = asksPython;
    }

    /** Reads the model, so that a wrong one is refused at once. */
    public Call prepare(Options options) {
        return Call.start(call -> solverOf(options));
    }

    /** Its value is a list of results. */
    public Call solve(List<String> states, boolean areScrambles, Options options) {
        return Call.start(call -> {
            List<TestCase> cases = IntStream.range(0, states.size())
                    .mapToObj(id -> PuzzleHandle.caseOf(id, states.get(id), areScrambles))
                    .toList();
            AtomicInteger done = new AtomicInteger();
            synchronized (this) {
                return call.solve(solverOf(options), cases, () -> {
                    if (cases.size() > 1) {
                        call.update(
                                "Solving",
                                (double) done.incrementAndGet() / cases.size(),
                                done + " of " + cases.size() + " states");
                    }
                });
            }
        });
    }

    /** Its value is an array of doubles. */
    public Call estimate(List<String> states, Options options) {
        return Call.start(call -> {
            synchronized (this) {
                if (estimator == null) {
                    Settings settings = options.over(puzzle.named()).build();
                    SolverFactory factory = asksPython
                            ? factoryOf(settings).factory()
                            : ModelFiles.guided(puzzle.typed(), model, settings, call)
                                    .factory();
                    estimator = new SolverPool(
                            factory.puzzle(),
                            effort -> factory,
                            factory.model()
                                    .map(Model::heuristics)
                                    .orElseGet(factory::heuristics)
                                    .get());
                }
                return estimator.estimate(states);
            }
        });
    }

    private synchronized RowSolver solverOf(Options options) {
        if (solvers.size() == SOLVERS_KEPT && !solvers.containsKey(options)) {
            solvers.clear();
        }
        return solvers.computeIfAbsent(options, missing -> {
            EvaluatedSolver solver = factoryOf(options.over(puzzle.named()).build());
            return solver.factory().solver(solver.spec());
        });
    }

    private EvaluatedSolver factoryOf(Settings settings) {
        if (!asksPython) {
            return ModelFiles.solver(puzzle.typed(), model, settings, new OfTheCurrentCall());
        }
        Solvers configured = new Solvers(settings);
        Puzzle rules = settings.puzzle().puzzle();
        return new EvaluatedSolver(
                settings.puzzle(),
                SolverFactory.ofHeuristic(
                        rules,
                        new AskingPython(rules),
                        configured.efforts(),
                        configured.request(),
                        Solvers.ADVICE,
                        new OfTheCurrentCall().tables()),
                Optional.empty());
    }

    /** A solver outlives the call that made it, and builds its tables in a later one. A table's other threads have no call, and say nothing. */
    private static final class OfTheCurrentCall implements Progress {
        @Override
        public void note(String line) {
            Call.current().ifPresent(call -> call.note(line));
        }

        @Override
        public void update(String stage, double done, String detail) {
            Call.current().ifPresent(call -> call.update(stage, done, detail));
        }
    }
}
