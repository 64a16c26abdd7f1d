package org.unscramble.app.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.app.web.Api;
import org.unscramble.app.web.Catalogue;
import org.unscramble.app.web.Limits;
import org.unscramble.app.web.WebServer;
import org.unscramble.env.Puzzles;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.search.model.Model;

public final class ServeCommand extends Subcommand {
    private static final int MAX_PORT = 65_535;

    private final Supplier<Optional<String>> port = option("--port", "N", "0 takes any free one. Default: 8080.");
    private final Supplier<Optional<String>> address =
            option("--host", "H", "The address to listen on. Default: 127.0.0.1, for this machine alone.");

    private final Supplier<List<String>> own =
            repeated("--model", "FILE", "Add a model of your own to the page's list. May be repeated.");

    public ServeCommand() {
        super("serve", "Serves a web page on which to play and solve every puzzle.", Shortcut.DEVICE);
    }

    @Override
    public int run(Console console) {
        Settings settings = settingsOfAnyPuzzle();
        Map<String, Path> models = new LinkedHashMap<>();
        Puzzles.names().stream()
                .flatMap(puzzle -> Stream.of(puzzle + "-half", puzzle))
                .forEach(name -> models.put(name, ModelFiles.shippedFile(name).toPath()));
        models.values().removeIf(file -> !Files.exists(file));
        Catalogue catalogue = new Catalogue(models, new Solvers(settings).request(), console.tables());
        for (String file : own.get()) {
            Model model = settings.storage().at(file).read(Model::read);
            catalogue.add(ModelFiles.fileName(model.puzzle()), model);
        }
        Api api = new Api(catalogue, settings.bind("serve.", Limits.class));
        String host = address.get().orElse("127.0.0.1");
        int number = (int) count("--port", port.get().orElse("8080"), 0, MAX_PORT);
        console.warnIfKernelsAreSlow();
        try (WebServer server = new WebServer(host, number, api, console::fault)) {
            console.result(
                    "http://" + (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":" + server.port() + "/");
            console.note("Open that in a browser. Ctrl-C ends the server.");
            server.awaitEnd();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
