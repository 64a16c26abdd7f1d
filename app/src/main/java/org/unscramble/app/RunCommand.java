package org.unscramble.app;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.jobs.train.TrainJob;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.search.model.SearchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Trains a network from nothing, tunes its search, solves a test set with it, and writes a report.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RunCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP + " Default: cube3.",
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "cube3";

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for all files. Default: runs/PUZZLE.")
    private @Nullable String out;

    @Option(names = "--tests", paramLabel = "FILE", description = "The test set. Default: random states.")
    private @Nullable String tests;

    @Mixin
    private final TrainOptions training = new TrainOptions();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final RetryOption retry = new RetryOption();

    @Mixin
    private final PuzzleOptions variant = new PuzzleOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    /** Everything that the evaluation needs is checked first, so that no training is spent on a mistake. */
    @Override
    public void run() {
        Settings settings = common.settings(puzzle, training::addTo, search::addTo, retry::addTo, variant::addTo);
        Puzzle rules = settings.puzzle().puzzle();
        Storage storage = new Storage(settings.sparkProperties());
        Location folder = storage.at(out == null ? "runs/" + ModelOption.fileName(rules) : out);
        LiveReport live = new LiveReport(console, folder, settings);
        TrainJob trainJob = new TrainJob(settings, folder, live);
        trainJob.checkSearch();
        EvaluateJob evaluateJob = new EvaluateJob(settings, folder, live);
        TuneJob tuneJob = new TuneJob(settings, "run.tune-states", console);
        boolean tunes = settings.flag("run.tune")
                && !settings.isGiven("efforts")
                && !SearchRequest.from(settings).namesASearch();
        long limit = search.limit(tests == null ? settings.count("run.states", 1, Long.MAX_VALUE) : Long.MAX_VALUE);
        Optional<Integer> depth = GeneratedStates.depth(settings);
        Supplier<Survey> survey;
        if (tests == null) {
            survey = GeneratedTests.in(folder, rules, depth, limit, settings)::write;
        } else {
            Survey given = Survey.of(new TestSet(storage.at(tests), rules, limit, console::note));
            survey = () -> given;
        }
        try (Driver driver = new Driver("run", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            evaluateJob.checkFolder();
            ModelSource trained = TrainCommand.train(trainJob, driver, console);
            boolean untuned = trained.model().effort("quick").anytime() == SearchSettings.ONE_PASS;
            ModelSource model = (tunes && untuned && !evaluateJob.hasBegunWith(trained.model())
                            ? tuneJob.run(driver, trained, trained.file())
                            : trained)
                    .appliedTo(settings.puzzle());
            if (tests == null && depth.isPresent()) {
                console.note("Testing on scrambles of " + depth.get()
                        + " moves; --set run.depth=off takes fully scrambled states");
            }
            EvaluateCommand.report(
                    evaluateJob.run(driver, Guide.of(settings, model, console), survey.get()), folder, console);
        }
    }
}
