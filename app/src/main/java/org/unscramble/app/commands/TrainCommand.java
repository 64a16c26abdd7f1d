package org.unscramble.app.commands;

import java.util.function.Supplier;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.app.terminal.Console;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.learning.config.RunSettings;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;

public final class TrainCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> out = required("--out", "DIR", "the folder for the model, metrics and checkpoints.");

    public TrainCommand() {
        super(
                "train",
                "Trains each stage of a recipe on Spark. The same command resumes.",
                Shortcut.TRAINING,
                Shortcut.DEVICE,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        SettingsBuilder configuration = configuration(puzzle.get()).choosingDefaults(console::note);
        Settings settings = configuration.build();
        Location folder = settings.storage().at(out.get());
        RecipeJob job = SparkJobs.training(configuration, folder, new LiveReport(console, folder, settings));
        try (Driver driver = new Driver("train", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            train(job, driver, console);
            console.result("Report: " + Report.write(folder, console::note));
        }
        return 0;
    }

    /** The model after the brief tuning of run, unless it has searches of its own. */
    static ModelSource tuned(ModelSource source, Settings settings, Driver driver, Console console) {
        RunSettings keys = settings.bind(RunSettings.class);
        SearchRequest request = new Solvers(settings).request();
        Model model = source.model();
        boolean untuned = model.provenance().tuning().isEmpty()
                && !model.effort("quick").settings().isAnytime();
        return keys.tunes() && untuned && !settings.isGiven("efforts") && !request.namesASearch()
                ? new TuneJob(settings.bind(TuneSettings.class).on(keys.tuneStates()), request, Solvers.ADVICE, console)
                        .run(driver, source, source.file())
                : source;
    }

    static ModelSource train(RecipeJob job, Driver driver, Console console) {
        console.warnIfKernelsAreSlow();
        Training.Trained trained = job.run(driver);
        console.result("Trained in " + Console.clock(trained.seconds()) + ": "
                + trained.source().model().describeTraining());
        console.result("Model: " + trained.source().file());
        return trained.source();
    }
}
