package org.unscramble.app;

import org.unscramble.jobs.Driver;
import org.unscramble.learning.config.Settings;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.storage.TestSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Solves a test set on Spark and writes a report. The same command resumes.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class EvaluateCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Option(
            names = "--tests",
            required = true,
            paramLabel = "FILE",
            description = "Required: the test set, as TSV, CSV or one state to a line.")
    private String tests = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Required: the folder for the results and the report.")
    private String out = "";

    @Mixin
    private final ModelOption model = new ModelOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final RetryOption retry = new RetryOption();

    @Mixin
    private final PuzzleOptions variant = new PuzzleOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    EvaluateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = common.settings(puzzle, search::addTo, retry::addTo, variant::addTo);
        Storage storage = new Storage(settings.sparkProperties());
        EvaluateJob job =
                new EvaluateJob(settings, storage.at(out), new LiveReport(console, storage.at(out), settings));
        Guide guide = model.guide(settings, console);
        Survey survey = Survey.of(
                new TestSet(storage.at(tests), guide.spec().puzzle(), search.limit(Long.MAX_VALUE), console::note));
        console.warnIfKernelsAreSlow();
        try (Driver driver = new Driver("evaluate", settings.sparkProperties(), storage.at(out), console)) {
            Report.FILE.preparedIn(storage.at(out));
            report(job.run(driver, guide, survey), storage.at(out), console);
        }
    }

    static void report(EvaluateJob.Evaluation evaluation, Location folder, Console console) {
        Location page = Report.write(folder, console::note);
        console.result(evaluation.summary().toString());
        console.result("Report: " + page);
    }
}
