package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.jobs.evaluate.TuneJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = "Tries searches on generated states, and stores the best for each effort with the model.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class TuneCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Option(names = "--model", required = true, paramLabel = "FILE", description = "Required: the model to tune.")
    private String file = "";

    @Option(names = "--out", paramLabel = "FILE", description = "A new file for the tuned model. Default: its own.")
    private @Nullable String out;

    @Mixin
    private final RulesOptions rules = new RulesOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    TuneCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = common.settings(puzzle, rules::addTo);
        Storage storage = new Storage(settings.sparkProperties());
        TuneJob job = new TuneJob(settings, "tune.states", console);
        ModelSource source = ModelSource.read(storage.at(file), settings.rules());
        Location target = storage.at(out == null ? file : out);
        if (target.exists() && !target.isSameFileAs(source.file())) {
            throw new InvalidInputException(target + " exists; give --out a new file's name");
        }
        target.prepareFile();
        console.warnIfKernelsAreSlow();
        try (Driver driver =
                new Driver("tune", settings.sparkProperties(), target.real().sibling(""), console)) {
            job.run(driver, source, target)
                    .model()
                    .efforts()
                    .forEach((effort, search) -> console.result(effort + ": " + search));
        }
        console.result("Model: " + target);
    }
}
