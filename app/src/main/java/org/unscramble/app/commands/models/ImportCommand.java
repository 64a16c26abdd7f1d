package org.unscramble.app.commands.models;

import java.util.List;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.storage.Location;

public final class ImportCommand extends Subcommand {
    private final Supplier<List<String>> weights =
            words("WEIGHTS", "1", "A safetensors file with the tensors of docs/formats.md.");
    private final Supplier<String> puzzle = required("--puzzle", "PUZZLE", "its name, or the file that defines it.");
    private final Supplier<String> encoding = required("--encoding", "NAME", "the inputs that the network takes.");
    private final Supplier<String> out = required("--out", "FILE", "the model to write.");

    public ImportCommand() {
        super("import", "Makes a model of weights that were trained elsewhere.", Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings =
                configuration(puzzle.get()).choosingDefaults(note -> {}).build();
        Location target = settings.storage().at(out.get());
        ModelFiles.importWeights(settings.storage().at(weights.get().get(0)), encoding.get(), settings, target);
        console.result(target.toString());
        return 0;
    }
}
