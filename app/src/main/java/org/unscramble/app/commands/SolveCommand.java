package org.unscramble.app.commands;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.options.Cases;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Answers;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.SolverFactory;

public final class SolveCommand extends Subcommand {
    private static final int MOST_SOLUTIONS = 10_000;

    private final Supplier<String> puzzle = puzzle(true);
    private final Cases cases = new Cases(this);
    private final Supplier<Optional<String>> solutions =
            option("--solutions", "N", "Print up to N different solutions, the shortest first.");
    private final BooleanSupplier json = flag("--json", "Print one JSON object for each state.");
    private final Supplier<Optional<String>> model = option("--model", "FILE", ModelFiles.HELP);
    private final LongUnaryOperator limit = limit();

    public SolveCommand() {
        super(
                "solve",
                "Solves a state, a scramble or a file of them, without Spark.",
                Shortcut.SEARCH,
                Shortcut.DEVICE,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        Optional<TestCase> single = cases.single();
        long count = limit.applyAsLong(Long.MAX_VALUE);
        int each = (int) count("--solutions", solutions.get().orElse("1"), 1, MOST_SOLUTIONS);
        EvaluatedSolver evaluated = ModelFiles.solver(puzzle.get(), model.get(), settings, console);
        SolverFactory factory = evaluated.factory();
        if (evaluated.model().isEmpty()) {
            console.note(
                    factory.keys().settings().algorithm().needsHeuristic()
                            ? "Baseline: " + evaluated.identity()
                            : "Searching from both ends, without a model");
        }
        console.warnIfKernelsAreSlow();
        RowSolver solver = factory.solver(evaluated.spec());
        Answers answers = new Answers(
                test -> solver.solve(test, each), each, factory.puzzle().notation(), json.getAsBoolean(), console);
        single.ifPresentOrElse(
                answers::alone, () -> answers.all(cases.inTheFile(settings, factory.puzzle(), count, console)));
        return answers.exitCode();
    }
}
