package org.unscramble.app.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.LiveReport;
import org.unscramble.app.report.Report;
import org.unscramble.app.states.GeneratedTests;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.RunSettings;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.network.Shape;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;

public final class RunCommand extends Subcommand {
    private static final int MOST_SEEDS = 100;

    private static final String HELP = "Trains a network, tunes its search, solves a test set, and writes a report.";

    private final Supplier<String> puzzle = puzzle(false);
    private final Supplier<Optional<String>> out = option("--out", "DIR", "For all files. Default: runs/PUZZLE.");
    private final Supplier<Optional<String>> tests = option("--tests", "FILE", "The test set. Default: random states.");
    private final Supplier<Optional<String>> seeds =
            option("--seeds", "A..B", "One run for each seed, in DIR/seed-N, and a report that compares them.");
    private final Supplier<Optional<String>> column = column();
    private final LongUnaryOperator limit = limit();

    public RunCommand() {
        super(
                "run",
                HELP,
                Shortcut.TRAINING,
                Shortcut.SEARCH,
                Shortcut.DEVICE,
                Shortcut.EVALUATION,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        SettingsBuilder configuration = configuration(puzzle.get()).choosingDefaults(console::note);
        Settings settings = configuration.build();
        Location folder = settings.storage()
                .at(out.get()
                        .orElse("runs/" + ModelFiles.fileName(settings.puzzle().puzzle())));
        if (seeds.get().isEmpty()) {
            return run(configuration, folder, console);
        }
        List<Long> all = seeds(seeds.get().get());
        List<Location> runs =
                all.stream().map(seed -> folder.resolve("seed-" + seed)).toList();
        Location page = Report.FILE.preparedIn(folder);
        for (int index = 0; index < all.size(); index++) {
            console.note("Seed " + all.get(index));
            run(configuration.option("--seeds", "seed", all.get(index).toString()), runs.get(index), console);
        }
        Report.compare(runs, page, console::note);
        console.result("Report of all seeds: " + page);
        return 0;
    }

    /** Takes A..B, or seeds with commas between them. */
    private static List<Long> seeds(String text) {
        List<Long> seeds = Stream.of(text.split(",", -1))
                .map(range -> range.strip().split("\\.\\.", 2))
                .flatMap(ends -> {
                    long first = count("--seeds", ends[0], 0, Long.MAX_VALUE);
                    return LongStream.rangeClosed(first, count("--seeds", ends[ends.length - 1], first, Long.MAX_VALUE))
                            .limit(MOST_SEEDS + 1)
                            .boxed();
                })
                .distinct()
                .toList();
        if (seeds.size() > MOST_SEEDS) {
            throw new InvalidInputException("--seeds takes at most " + MOST_SEEDS + " seeds");
        }
        return seeds;
    }

    /** Everything that the evaluation needs is checked first, so that no training is spent on a mistake. */
    private int run(SettingsBuilder configuration, Location folder, Console console) {
        Settings settings = configuration.build();
        RunSettings keys = settings.bind(RunSettings.class);
        Solvers solvers = new Solvers(settings);

        Puzzle rules = settings.puzzle().puzzle();

        LiveReport live = new LiveReport(console, folder, settings);
        RecipeJob trainJob = SparkJobs.training(configuration, folder, live);
        solvers.checkWorksWith(trainJob.recipe().last());
        EvaluateJob evaluateJob = SparkJobs.evaluation(settings, folder, live);

        Supplier<Survey> survey;
        if (tests.get().isEmpty()) {
            survey = GeneratedTests.in(folder, rules, keys.depth(), limit.applyAsLong(keys.states()), keys)::write;
        } else {
            Location file = settings.storage().at(tests.get().get());
            EvaluateCommand.checkApart(file, folder);
            Survey given = Survey.of(
                    new TestSet(file, rules, limit.applyAsLong(Long.MAX_VALUE), console::note).inColumn(column.get()));
            survey = () -> given;
        }
        try (Driver driver = new Driver("run", settings.sparkProperties(), folder, console)) {
            Report.FILE.preparedIn(folder);
            evaluateJob.checkFolder();
            ModelSource source = TrainCommand.train(trainJob, driver, console);
            Model model = source.model();
            if (trainJob.recipe().last().keepsEfforts() && !evaluateJob.hasBegunWith(model)) {
                source = TrainCommand.tuned(source, settings, driver, console);
            }
            if (tests.get().isEmpty() && keys.depth().isPresent()) {
                console.note("Testing on scrambles of " + keys.depth().get()
                        + " moves; --set run.depth=off takes fully scrambled states");
            }
            EvaluatedSolver solver = solvers.of(source.appliedTo(settings.puzzle()), console);
            EvaluateJob.Evaluation evaluation = evaluateJob.run(driver, solver, survey.get());
            if (evaluation.summary().count(Status.GAVE_UP) > 0) {
                console.note(
                        trainJob.recipe().isJudged()
                                ? "To solve more states, search longer with --effort best --retry, or learn more in a new --out, with a longer --time"
                                : advice(model, keys));
            }
            return EvaluateCommand.report(evaluation, folder, console);
        }
    }

    private static String advice(Model model, RunSettings keys) {
        Shape shape = model.network().architecture().shape();
        return "To solve more states, search longer with --effort best --retry. Or learn more in a new --out, with --examples "
                + 4 * model.provenance().examples() + " --network "
                + new Shape(Math.min(8192, 2 * shape.first()), shape.width(), shape.blocks())
                + ". If the report's cost-to-go still rises at the deepest scrambles, also --set davi.max-scramble="
                + 2 * keys.longestScramble();
    }
}
