package org.unscramble.app;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.config.Recipes;
import org.unscramble.app.config.Settings;
import org.unscramble.app.config.SettingsBuilder;
import org.unscramble.app.config.Solvers;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;

final class RunCommand extends Subcommand {
    private static final String HELP = "Trains a network, tunes its search, solves a test set, and writes a report.";

    private final Supplier<String> puzzle = puzzle(false);
    private final Supplier<Optional<String>> out = option("--out", "DIR", "For all files. Default: runs/PUZZLE.");
    private final Supplier<Optional<String>> tests = option("--tests", "FILE", "The test set. Default: random states.");
    private final LongUnaryOperator limit = limit();

    RunCommand() {
        super("run", HELP, Shortcut.TRAINING, Shortcut.SEARCH, Shortcut.RETRY, Shortcut.INPUT, Shortcut.RULES);
    }

    /** Everything that the evaluation needs is checked first, so that no training is spent on a mistake. */
    @Override
    int run(Console console) {
        SettingsBuilder configuration = configuration(puzzle.get());
        Settings settings = configuration.build();
        RunSettings keys = settings.bind(RunSettings.class);
        Solvers solvers = new Solvers(settings);
        SearchRequest request = solvers.request();
        Puzzle rules = settings.puzzle().puzzle();
        Location folder = settings.storage().at(out.get().orElse("runs/" + ModelFiles.fileName(rules)));
        LiveReport live = new LiveReport(console, folder, settings);
        RecipeJob trainJob = Recipes.job(configuration, folder, live);
        solvers.checkWorksWith(trainJob.recipe().last());
        EvaluateJob evaluateJob = settings.evaluateJob(folder, live);
        TuneSettings tuning = settings.bind(TuneSettings.class).on(keys.tuneStates());
        boolean tunes = keys.tunes() && trainJob.recipe().last().keepsEfforts() && !request.namesASearch();
        Supplier<Survey> survey;
        if (tests.get().isEmpty()) {
            survey = GeneratedTests.in(folder, rules, keys.depth(), limit.applyAsLong(keys.states()), keys)::write;
        } else {
            Location file = settings.storage().at(tests.get().get());
            Survey given = Survey.of(new TestSet(file, rules, limit.applyAsLong(Long.MAX_VALUE), console::note));
            survey = () -> given;
        }
        try (Driver driver = new Driver("run", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            evaluateJob.checkFolder();
            ModelSource source = TrainCommand.train(trainJob, driver, console);
            Model model = source.model();
            boolean untuned = model.provenance().tuning().isEmpty()
                    && !model.effort("quick").settings().isAnytime();
            if (tunes && untuned && !evaluateJob.hasBegunWith(model)) {
                source = new TuneJob(tuning, request, Solvers.ADVICE, console).run(driver, source, source.file());
            }
            if (tests.get().isEmpty() && keys.depth().isPresent()) {
                console.note("Testing on scrambles of " + keys.depth().get()
                        + " moves; --set run.depth=off takes fully scrambled states");
            }
            EvaluatedSolver solver = solvers.of(source.appliedTo(settings.puzzle()), console);
            return EvaluateCommand.report(evaluateJob.run(driver, solver, survey.get()), folder, console);
        }
    }
}
