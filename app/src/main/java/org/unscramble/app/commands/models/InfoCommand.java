package org.unscramble.app.commands.models;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.rounds.LivingUnits;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.Provenance;

public final class InfoCommand extends Subcommand {
    private final Supplier<List<String>> file = words("FILE", "1", "A model.safetensors.");

    public InfoCommand() {
        super("info", "Checks a model file, and prints its provenance and shape.");
    }

    @Override
    public int run(Console console) {
        Map.Entry<TensorFile, Model> read = settingsOfAnyPuzzle()
                .storage()
                .at(file.get().get(0))
                .read(in -> {
                    TensorFile content = Model.FORMAT.read(in);
                    return Map.entry(content, Model.of(content));
                });
        TensorFile stored = read.getKey();
        Model model = read.getValue();
        Provenance made = model.provenance();
        BiConsumer<String, Object> line = (name, value) ->
                console.result(String.format(Locale.ROOT, "%-15s %s", name, Console.oneLine(value.toString())));
        line.accept("puzzle", PuzzleSpec.ofRules(model.puzzle()));
        line.accept(
                "encoding", model.encoding().name() + " (" + model.encoding().inputs() + " inputs)");
        line.accept("network", model.network().architecture().shape());
        line.accept("heads", model.describeHeads());
        line.accept("parameters", model.network().parameters().length);
        if (model.network().architecture().isDense()) {
            line.accept("living units", LivingUnits.of(model.features(), model.network()));
        }
        line.accept("method", made.method());
        line.accept("examples", made.examples());
        line.accept("seed", made.seed());
        model.efforts().forEach((effort, search) -> line.accept("effort " + effort, search));
        line.accept("tuning", made.tuning().isEmpty() ? "not recorded" : made.tuning());
        line.accept("code version", made.codeVersion());
        line.accept("format version", stored.version());
        line.accept("checksum", stored.checksum());
        line.accept("recipe", made.recipe());
        for (int index = 0; index < made.earlierStages().size(); index++) {
            line.accept("stage " + (index + 1), made.earlierStages().get(index).recipe());
        }
        return 0;
    }
}
