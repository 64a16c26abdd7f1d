package org.unscramble.app.commands;

import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;

public final class TuneCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> file = required("--model", "FILE", "the model to tune.");
    private final Supplier<Optional<String>> out = option("--out", "FILE", "A new file for it. Default: its own.");

    public TuneCommand() {
        super(
                "tune",
                "Tries searches on generated states, and stores the best for each effort with the model.",
                Shortcut.DEVICE,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        SearchRequest request = new Solvers(settings).request();
        TuneJob job = new TuneJob(settings.bind(TuneSettings.class), request, Solvers.ADVICE, console);
        ModelSource source = ModelSource.read(settings.storage().at(file.get()), settings.rules());
        Location target = settings.storage().at(out.get().orElse(file.get()));
        if (target.exists() && !target.isSameFileAs(source.file())) {
            throw new InvalidInputException(target + " exists; give --out a new file's name");
        }
        target.prepareFile();
        console.warnIfKernelsAreSlow();
        try (Driver driver =
                new Driver("tune", settings.sparkProperties(), target.real().sibling(""), console)) {
            Model tuned = job.run(driver, source, target).model();
            tuned.efforts().forEach((effort, search) -> console.result(effort + ": " + search));
        }
        console.result("Model: " + target);
        return 0;
    }
}
