package org.unscramble.app;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.config.Settings;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;

final class EvaluateCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> tests = required("--tests", "FILE", "the test set, as a table, a list or a pack.");
    private final Supplier<String> out = required("--out", "DIR", "the folder for the results and the report.");
    private final Supplier<Optional<String>> model = option("--model", "FILE", ModelFiles.HELP);
    private final LongUnaryOperator limit = limit();

    EvaluateCommand() {
        super(
                "evaluate",
                "Solves a test set on Spark. The same command resumes.",
                Shortcut.SEARCH,
                Shortcut.EVALUATION,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        Location folder = settings.storage().at(out.get());
        EvaluateJob job = settings.evaluateJob(folder, new LiveReport(console, folder, settings));
        EvaluatedSolver solver = ModelFiles.solver(puzzle.get(), model.get(), settings, console);
        Location file = settings.storage().at(tests.get());
        Survey survey =
                Survey.of(new TestSet(file, solver.spec().puzzle(), limit.applyAsLong(Long.MAX_VALUE), console::note));
        console.warnIfKernelsAreSlow();
        try (Driver driver = new Driver("evaluate", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            return report(job.run(driver, solver, survey), folder, console);
        }
    }

    static int report(EvaluateJob.Evaluation evaluation, Location folder, Console console) {
        Location page = Report.write(folder, console::note);
        console.result(evaluation.summary().toString());
        console.result("Report: " + page);
        return 0;
    }
}
