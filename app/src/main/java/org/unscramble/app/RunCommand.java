package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.input.TestSetWriter;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.evaluate.EvaluateJob.Survey;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.storage.ModelSource;
import org.unscramble.jobs.storage.Storage;
import org.unscramble.jobs.storage.TestSet;
import org.unscramble.jobs.train.RandomStreams;
import org.unscramble.jobs.train.TrainJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Trains a network from nothing, solves a test set with it, and writes a report.",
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
        Settings settings = common.settings(puzzle, training::addTo, search::addTo, variant::addTo);
        Puzzle rules = settings.puzzle().puzzle();
        Storage storage = new Storage(settings.sparkProperties());
        Location folder = storage.at(out == null ? "runs/" + ModelOption.fileName(rules) : out);
        TrainJob trainJob = new TrainJob(settings, folder, console);
        EvaluateJob evaluateJob = new EvaluateJob(settings, folder, console);
        long limit = search.limit(tests == null ? settings.count("run.states", 1, Long.MAX_VALUE) : Long.MAX_VALUE);
        Optional<Integer> depth = settings.optional("run.depth", key -> settings.smallCount(key, 0, 100_000));
        Survey given = tests == null ? null : Survey.of(new TestSet(storage.at(tests), rules, limit));
        try (Driver driver = new Driver("run", settings.sparkProperties(), folder, console)) {
            ModelSource model = TrainCommand.train(trainJob, driver, console).appliedTo(settings.puzzle());
            Survey survey = given != null
                    ? given
                    : generate(rules, depth, model.model().provenance().seed(), limit, folder);
            EvaluateCommand.report(evaluateJob.run(driver, model, survey), console);
        }
    }

    /** The file is named after its content, so that it does not replace another test set. */
    private Survey generate(Puzzle puzzle, Optional<Integer> depth, long seed, long count, Location folder) {
        Location file = folder.resolve(
                depth.map(moves -> "depth" + moves).orElse("random") + "-" + count + TestSetWriter.extension(puzzle));
        SplittableRandom random = RandomStreams.TEST_STATES.at(seed, 0, 0);
        Scrambler scrambler = puzzle.scrambler(false, random);
        depth.ifPresent(moves -> console.note(
                "Testing on scrambles of " + moves + " moves; --set run.depth=off takes fully scrambled states"));
        file.write(bytes -> {
            Writer text = new OutputStreamWriter(bytes, UTF_8);
            TestSetWriter.write(
                    puzzle,
                    () -> depth.map(scrambler::scramble).orElseGet(() -> puzzle.randomState(random)),
                    count,
                    text);
            text.flush();
        });
        return Survey.of(new TestSet(file, puzzle, count));
    }
}
