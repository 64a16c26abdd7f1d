package org.unscramble.app;

import org.unscramble.jobs.Driver;
import org.unscramble.learning.config.Settings;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.jobs.train.TrainJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        description = "Trains a network on Spark. The same command resumes after an interruption.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class TrainCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Required: the folder for the model, metrics and checkpoints.")
    private String out = "";

    @Mixin
    private final TrainOptions training = new TrainOptions();

    @Mixin
    private final RulesOptions rules = new RulesOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    TrainCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = common.settings(puzzle, training::addTo, rules::addTo);
        Location folder = new Storage(settings.sparkProperties()).at(out);
        TrainJob job = new TrainJob(settings, folder, new LiveReport(console, folder, settings));
        try (Driver driver = new Driver("train", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            train(job, driver, console);
            console.result("Report: " + Report.write(folder, console::note));
        }
    }

    static ModelSource train(TrainJob job, Driver driver, Console console) {
        console.warnIfKernelsAreSlow();
        TrainJob.Trained trained = job.run(driver);
        console.result("Trained in " + Console.clock(trained.seconds()) + ": "
                + trained.source().model().describeTraining());
        console.result("Model: " + trained.source().file());
        return trained.source();
    }
}
