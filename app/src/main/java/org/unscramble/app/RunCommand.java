package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestSetWriter;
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
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    /** Everything that the evaluation needs is checked first, so that no training is spent on a mistake. */
    @Override
    public void run() {
        Settings settings = common.settings(puzzle, builder -> {
            training.addTo(builder);
            search.addTo(builder);
        });
        Storage storage = new Storage(settings.sparkProperties());
        Location folder = storage.at(out == null ? "runs/" + puzzle : out);
        TrainJob trainJob = new TrainJob(settings, folder, console);
        EvaluateJob evaluateJob = new EvaluateJob(settings, folder, console);
        long limit = search.limit(tests == null ? settings.count("run.states", 1, Long.MAX_VALUE) : Long.MAX_VALUE);
        Survey given = tests == null ? null : Survey.of(new TestSet(storage.at(tests), settings.puzzle(), limit));
        ModelSource model = TrainCommand.train(trainJob, console);
        Survey survey = given != null
                ? given
                : randomStates(settings.puzzle(), model.model().provenance().seed(), limit, folder);
        EvaluateCommand.report(evaluateJob.run(model, survey), console);
    }

    /** The file's name holds all that decides its content, so it never replaces another test set. */
    private static Survey randomStates(Puzzle puzzle, long seed, long count, Location folder) {
        Location file = folder.resolve("random-" + count + ".tsv");
        SplittableRandom random = RandomStreams.TEST_STATES.at(seed, 0, 0);
        file.write(bytes -> {
            Writer text = new OutputStreamWriter(bytes, UTF_8);
            TestSetWriter.write(puzzle.notation(), () -> puzzle.randomState(random), count, text);
            text.flush();
        });
        return Survey.of(new TestSet(file, puzzle, count));
    }
}
