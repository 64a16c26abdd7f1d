package org.unscramble.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.config.Settings;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.evaluate.EvaluateJob.Evaluation;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.app.report.Comparison;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.jobs.train.TrainJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Trains each method for the same time, searches with the same budget, and prints a table.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CompareCommand implements Runnable {
    /** Of the puzzle's longest training scramble. */
    private static final double[] DEPTH_SHARES = {0.15, 0.3, 0.45, 0.6, 0.75};

    private record Entrant(
            String method, Settings settings, Location folder, TrainJob job, List<GeneratedTests> tests) {}

    @Parameters(
            arity = "0..1",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP + " Default: cube3.",
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "cube3";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for all files. Default: runs/compare-PUZZLE.")
    private @Nullable String out;

    @Option(names = "--methods", paramLabel = "LIST", description = "Default: ${DEFAULT-VALUE}.")
    private String methods = "davi,policy,adi,selfplay";

    @Option(names = "--time", paramLabel = "DURATION", description = "Each method's training. Default: 8m.")
    private @Nullable String time;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final RulesOptions rules = new RulesOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = settings("davi");
        Puzzle variant = settings.rules().puzzle();
        Location folder = new Storage(settings.sparkProperties())
                .at(out == null ? "runs/compare-" + ModelOption.fileName(variant) : out);
        List<Entrant> entrants = Arrays.stream(methods.split(",", -1))
                .map(String::strip)
                .distinct()
                .map(method -> enter(method, folder))
                .toList();
        Comparison comparison = new Comparison(entrants.get(0).tests().stream()
                .map(some -> some.depth().map(String::valueOf).orElse("full"))
                .toList());
        try (Driver driver = new Driver("compare", settings.sparkProperties(), folder, console)) {
            Location table = Comparison.FILE.preparedIn(folder);
            Location page = Report.FILE.preparedIn(folder);
            console.warnIfKernelsAreSlow();
            entrants.forEach(entrant -> comparison.add(entrant.method(), compete(entrant, driver)));
            table.writeText(String.join("\n", comparison.lines()) + "\n");
            Report.compare(entrants.stream().map(entrant -> entrant.folder()).toList(), page, console::note);
        }
        comparison.lines().forEach(console::result);
    }

    private Settings settings(String method) {
        return common.settings(
                puzzle,
                search::addTo,
                rules::addTo,
                builder -> builder.option("--methods", "train.method", method)
                        .option("--time", "train.time", time)
                        .preferring("train.time", "8m")
                        .preferring("search.effort", "quick")
                        .preferring("search.endgame", "off")
                        .preferring("search.max-nodes", "1e6"));
    }

    /** Checks the settings, so that no training is spent before a mistake. */
    private Entrant enter(String method, Location all) {
        if (!method.matches("\\w+")) {
            throw new InvalidInputException("--methods takes names with commas between them, such as davi,policy");
        }
        Settings settings = settings(method);
        TrainJob job = new TrainJob(settings, all.resolve(method), console);
        job.checkSearch();
        return new Entrant(method, settings, all.resolve(method), job, tests(settings("davi"), all.resolve(method)));
    }

    private List<GeneratedTests> tests(Settings settings, Location folder) {
        int longest = settings.smallCount("davi.max-scramble", 1, 100_000);
        long count = search.limit(settings.count("run.states", 1, Long.MAX_VALUE));

        Stream<Optional<Integer>> depths = Arrays.stream(DEPTH_SHARES)
                .mapToObj(share -> Optional.of(Math.max(1, (int) Math.round(share * longest))))
                .distinct();
        return Stream.concat(depths, Stream.of(Optional.<Integer>empty()))
                .map(depth -> GeneratedTests.in(
                        folder.resolve(GeneratedTests.name(depth)),
                        settings.rules().puzzle(),
                        depth,
                        count,
                        settings))
                .toList();
    }

    private List<Evaluation> compete(Entrant entrant, Driver driver) {
        console.note("Method " + entrant.method());
        Guide guide = Guide.of(entrant.settings(), entrant.job().run(driver).source(), console);
        List<Evaluation> evaluations = new ArrayList<>();
        for (GeneratedTests some : entrant.tests()) {
            Location folder = entrant.folder().resolve(GeneratedTests.name(some.depth()));
            Report.FILE.preparedIn(folder);
            Evaluation evaluation =
                    new EvaluateJob(entrant.settings(), folder, console).run(driver, guide, some.write());
            Report.write(folder, console::note);
            evaluations.add(evaluation);
        }
        return evaluations;
    }
}
