package org.unscramble.app.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.Comparison;
import org.unscramble.app.report.Report;
import org.unscramble.app.states.GeneratedTests;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob.Evaluation;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.RunSettings;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.Location;

public final class CompareCommand extends Subcommand {
    private static final Shortcut TIME = new Shortcut("--time", "DURATION", "train.time", "Of each. Default: 8m.");
    private static final String METHODS = "davi,policy,adi,selfplay";
    /** The depths of the test scrambles, as shares of the puzzle's longest training scramble. */
    private static final double[] DEPTH_SHARES = {0.15, 0.3, 0.45, 0.6, 0.75};

    private record Entrant(
            String method, Settings settings, Location folder, RecipeJob job, List<GeneratedTests> tests) {}

    private final Supplier<String> puzzle = puzzle(false);
    private final Supplier<Optional<String>> out = option("--out", "DIR", "Default: runs/compare-PUZZLE.");
    private final Supplier<Optional<String>> methods = option("--methods", "LIST", "Default: " + METHODS + ".");
    private final LongUnaryOperator limit = limit();

    public CompareCommand() {
        super(
                "compare",
                "Trains each method for the same time, and prints a table.",
                List.of(TIME),
                Shortcut.SEARCH,
                Shortcut.DEVICE,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = ofMethod("davi").build();
        String usual = "runs/compare-" + ModelFiles.fileName(settings.rules().puzzle());
        Location folder = settings.storage().at(out.get().orElse(usual));
        List<Entrant> entrants = Arrays.stream(methods.get().orElse(METHODS).split(",", -1))
                .map(String::strip)
                .distinct()
                .map(method -> enter(method, folder, console))
                .toList();
        Comparison comparison = new Comparison(entrants.get(0).tests().stream()
                .map(some -> some.depth().map(String::valueOf).orElse("full"))
                .toList());
        try (Driver driver = new Driver("compare", settings.sparkProperties(), folder, console)) {
            Location table = Comparison.FILE.preparedIn(folder);
            Location page = Report.FILE.preparedIn(folder);
            console.warnIfKernelsAreSlow();
            entrants.forEach(entrant -> comparison.add(entrant.method(), compete(entrant, driver, console)));
            table.writeText(String.join("\n", comparison.lines()) + "\n");
            Report.compare(entrants.stream().map(entrant -> entrant.folder()).toList(), page, console::note);
        }
        comparison.lines().forEach(console::result);
        return 0;
    }

    private SettingsBuilder ofMethod(String method) {
        return configuration(puzzle.get())
                .choosingDefaults(note -> {})
                .option("--methods", "train.method", method)
                .preferring("train.time", "8m")
                .preferring("search.effort", "quick")
                .preferring("search.endgame", "off")
                .preferring("search.max-nodes", "1e6");
    }

    /** Checks the settings, so that no training is spent before a mistake. */
    private Entrant enter(String method, Location all, Console console) {
        if (!method.matches("\\w+")) {
            throw new InvalidInputException("--methods takes names with commas between them, such as davi,policy");
        }
        SettingsBuilder configuration = ofMethod(method);
        Settings settings = configuration.build();
        RecipeJob job = SparkJobs.training(configuration, all.resolve(method), console);
        new Solvers(settings).checkWorksWith(job.recipe().last());
        RunSettings keys = ofMethod("davi").build().bind(RunSettings.class);
        return new Entrant(
                method,
                settings,
                all.resolve(method),
                job,
                tests(settings.rules().puzzle(), keys, all.resolve(method)));
    }

    private List<GeneratedTests> tests(Puzzle rules, RunSettings settings, Location folder) {
        int longest = settings.longestScramble();
        long count = limit.applyAsLong(settings.states());

        Stream<Optional<Integer>> depths = Arrays.stream(DEPTH_SHARES)
                .mapToObj(share -> Optional.of(Math.max(1, (int) Math.round(share * longest))))
                .distinct();
        return Stream.concat(depths, Stream.of(Optional.<Integer>empty()))
                .map(depth ->
                        GeneratedTests.in(folder.resolve(GeneratedTests.name(depth)), rules, depth, count, settings))
                .toList();
    }

    private List<Evaluation> compete(Entrant entrant, Driver driver, Console console) {
        console.note("Method " + entrant.method());
        EvaluatedSolver solver =
                new Solvers(entrant.settings()).of(entrant.job().run(driver).source(), console);
        List<Evaluation> evaluations = new ArrayList<>();
        for (GeneratedTests some : entrant.tests()) {
            Location folder = entrant.folder().resolve(GeneratedTests.name(some.depth()));
            Report.FILE.preparedIn(folder);
            Evaluation evaluation =
                    SparkJobs.evaluation(entrant.settings(), folder, console).run(driver, solver, some.write());
            Report.write(folder, console::note);
            evaluations.add(evaluation);
        }
        return evaluations;
    }
}
