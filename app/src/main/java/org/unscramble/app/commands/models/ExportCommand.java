package org.unscramble.app.commands.models;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Location;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.model.Model;

public final class ExportCommand extends Subcommand {
    private final Supplier<List<String>> file = words("FILE", "1", "A model.safetensors.");
    private final Supplier<Optional<String>> onnx =
            option("--onnx", "OUT", "Write its network as a standard ONNX file.");
    private final Supplier<Optional<String>> compact =
            option("--compact", "OUT", "Write a far smaller file of a model with tied weights.");

    public ExportCommand() {
        super("export", "Writes a model as a standard ONNX file, or as a compact one.");
    }

    @Override
    public int run(Console console) {
        if (onnx.get().isEmpty() && compact.get().isEmpty()) {
            throw new InvalidInputException("give --onnx or --compact, with the file to write");
        }
        Location source = settingsOfAnyPuzzle().storage().at(file.get().get(0));
        Model model = source.read(Model::read);
        onnx.get().map(name -> exportOnnx(model, source, name).toString()).ifPresent(console::result);
        compact.get()
                .map(name -> exportCompact(model, source.elsewhere(name)).toString())
                .ifPresent(console::result);
        return 0;
    }

    private static Location exportOnnx(Model model, Location source, String name) {
        Location target = source.elsewhere(name);
        byte[] bytes = model.toOnnx();
        if (target.exists() && !target.name().endsWith(".onnx")) {
            throw new InvalidInputException(target + " exists, and is not an .onnx file; give --onnx another name");
        }
        if (target.isSameFileAs(source)) {
            throw new InvalidInputException(target + " is the model itself; give --onnx another name");
        }
        target.prepareFile();
        target.write(stream -> stream.write(bytes));
        return target;
    }

    private static Location exportCompact(Model model, Location target) {
        TensorFile small = model.toCompactFile();
        if (target.exists()) {
            throw new InvalidInputException(target + " exists; give --compact another name");
        }
        target.prepareFile();
        target.write(small::write);
        return target;
    }
}
