package org.unscramble.app;

import java.util.Locale;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "model", description = "Looks at model files, and exports them.", synopsisSubcommandLabel = "COMMAND")
final class ModelCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Command(
            name = "info",
            description = "Checks a model file, and prints its provenance and shape.",
            sortOptions = false,
            abbreviateSynopsis = true)
    static final class Info implements Runnable {
        @Parameters(paramLabel = "FILE", description = "A model.safetensors.")
        private String file = "";

        @Mixin
        private final CommonOptions common = new CommonOptions();

        private final Console console;

        Info(Console console) {
            this.console = console;
        }

        @Override
        public void run() {
            Model model = common.storage().at(file).read(Model::read);
            line("puzzle", PuzzleSpec.ofRules(model.puzzle()));
            line("encoding", model.encoding().name() + " (" + model.encoding().inputs() + " inputs)");
            line("network", model.network().architecture().shape());
            line("heads", model.describeHeads());
            line("parameters", model.network().parameters().length);
            line("method", model.provenance().method());
            line("examples", model.provenance().examples());
            line("seed", model.provenance().seed());
            model.efforts().forEach((effort, search) -> line("effort " + effort, search));
            line("code version", model.provenance().codeVersion());
            line("format version", Model.FORMAT.version());
            line("checksum", model.toFile().checksum());
            line("recipe", model.provenance().recipe());
        }

        private void line(String name, Object value) {
            console.result(String.format(Locale.ROOT, "%-15s %s", name, Console.oneLine(value.toString())));
        }
    }

    @Command(
            name = "export",
            description = "Writes a model's network as a standard ONNX file.",
            sortOptions = false,
            abbreviateSynopsis = true)
    static final class Export implements Runnable {
        @Parameters(paramLabel = "FILE", description = "A model.safetensors.")
        private String file = "";

        @Option(names = "--onnx", paramLabel = "OUT", required = true, description = "The file to write.")
        private String out = "";

        @Mixin
        private final CommonOptions common = new CommonOptions();

        private final Console console;

        Export(Console console) {
            this.console = console;
        }

        @Override
        public void run() {
            Storage storage = common.storage();
            byte[] onnx = storage.at(file).read(Model::read).toOnnx();
            Location target = storage.at(out);
            if (target.exists() && !target.name().endsWith(".onnx")) {
                throw new InvalidInputException(target + " exists, and is not an .onnx file; give --onnx another name");
            }
            if (target.isSameFileAs(storage.at(file))) {
                throw new InvalidInputException(target + " is the model itself; give --onnx another name");
            }
            target.prepareFile();
            target.write(stream -> stream.write(onnx));
            console.result(target.toString());
        }
    }
}
