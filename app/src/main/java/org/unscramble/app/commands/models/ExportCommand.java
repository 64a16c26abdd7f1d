package org.unscramble.app.commands.models;

import java.util.List;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Location;
import org.unscramble.search.model.Model;

public final class ExportCommand extends Subcommand {
    private final Supplier<List<String>> file = words("FILE", "1", "A model.safetensors.");
    private final Supplier<String> out = required("--onnx", "OUT", "the file to write.");

    public ExportCommand() {
        super("export", "Writes a model's network as a standard ONNX file.");
    }

    @Override
    public int run(Console console) {
        Location model = settingsOfAnyPuzzle().storage().at(file.get().get(0));
        byte[] onnx = model.read(Model::read).toOnnx();
        Location target = model.elsewhere(out.get());
        if (target.exists() && !target.name().endsWith(".onnx")) {
            throw new InvalidInputException(target + " exists, and is not an .onnx file; give --onnx another name");
        }
        if (target.isSameFileAs(model)) {
            throw new InvalidInputException(target + " is the model itself; give --onnx another name");
        }
        target.prepareFile();
        target.write(stream -> stream.write(onnx));
        console.result(target.toString());
        return 0;
    }
}
