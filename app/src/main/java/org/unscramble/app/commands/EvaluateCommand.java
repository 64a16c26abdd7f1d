package org.unscramble.app.commands;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.data.ExecutorReader;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;

public final class EvaluateCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> tests = required(
            "--tests", "FILE", "the test set: a table, a list, a pack or Parquet, or a folder or glob of them.");
    private final Supplier<String> out = required("--out", "DIR", "the folder for the results and the report.");
    private final Supplier<Optional<String>> model = option("--model", "FILE", ModelFiles.HELP);
    private final Supplier<Optional<String>> column = column();
    private final LongUnaryOperator limit = limit();

    public EvaluateCommand() {
        super(
                "evaluate",
                "Solves a test set on Spark. The same command resumes.",
                Shortcut.SEARCH,
                Shortcut.DEVICE,
                Shortcut.EVALUATION,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        Location folder = settings.storage().at(out.get());
        EvaluateJob job = SparkJobs.evaluation(settings, folder, new LiveReport(console, folder, settings));
        EvaluatedSolver solver = ModelFiles.solver(puzzle.get(), model.get(), settings, console);
        Location file = settings.storage().at(tests.get());
        checkApart(file, folder);
        TestSet cases = new TestSet(file, solver.spec().puzzle(), limit.applyAsLong(Long.MAX_VALUE), console::note)
                .inColumn(column.get());
        // What the driver reads itself is checked before the folder is touched.
        Optional<Survey> read = ExecutorReader.suits(file) ? Optional.empty() : Optional.of(Survey.of(cases));
        console.warnIfKernelsAreSlow();
        try (Driver driver = new Driver("evaluate", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            Survey survey = read.orElseGet(() -> Survey.of(cases.readBy(new ExecutorReader(driver, solver.spec()))));
            return report(job.run(driver, solver, survey), folder, console);
        }
    }

    /** The job's own files would become parts of its test set. */
    static void checkApart(Location tests, Location out) {
        if (tests.isFolder() && (out.real() + "/").startsWith(tests.real() + "/")) {
            throw new InvalidInputException(out + " is within the test set " + tests + "; choose another --out");
        }
    }

    static int report(EvaluateJob.Evaluation evaluation, Location folder, Console console) {
        Location page = Report.write(folder, console::note);
        console.result(evaluation.summary().toString());
        console.result("Report: " + page);
        return 0;
    }
}
