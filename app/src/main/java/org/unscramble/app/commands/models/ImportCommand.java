package org.unscramble.app.commands.models;

import java.util.List;
import java.util.function.Supplier;
import org.unscramble.app.config.Settings;
import org.unscramble.app.config.Solvers;
import org.unscramble.app.options.Shortcut;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.storage.Location;
import org.unscramble.network.Network;
import org.unscramble.network.file.ForeignWeights;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.Provenance;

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
        Features features = Features.named(encoding.get(), settings.rules().puzzle());
        features.requireDense("model import");
        Location target = settings.storage().at(out.get());
        if (target.exists()) {
            throw new InvalidInputException(target + " exists; give --out another name");
        }
        Network network = settings.storage()
                .at(weights.get().get(0))
                .read(in -> ForeignWeights.read(
                        in, features.encoding().inputs(), features.puzzle().moveCount()));
        Model model = new Model(
                features.puzzle(),
                features.encoding(),
                network,
                new Provenance("imported", 0, 0, CodeVersion.current(), "{}", List.of(), ""),
                new Solvers(settings).efforts());
        target.prepareFile();
        target.write(model.toFile()::write);
        console.result(target.toString());
        return 0;
    }
}
