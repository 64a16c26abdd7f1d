package org.unscramble.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.unscramble.app.web.Limits;
import org.unscramble.app.web.WebServer;
import org.unscramble.env.Puzzles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Serves a web page on which to play and solve every puzzle.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ServeCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free one. Default: ${DEFAULT-VALUE}.")
    private String port = "8080";

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}, for this machine alone.")
    private String host = "127.0.0.1";

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Limits limits = Limits.from(common.settingsOfAnyPuzzle());
        int number = (int) CommonOptions.count("--port", port, 0, MAX_PORT);
        console.warnIfKernelsAreSlow();
        try (WebServer server = new WebServer(host, number, shippedModels(), limits, console::fault)) {
            console.result(
                    "http://" + (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":" + server.port() + "/");
            console.note("Open that in a browser. Ctrl-C ends the server.");
            server.awaitEnd();
        }
        return 0;
    }

    static Map<String, Path> shippedModels() {
        Map<String, Path> models = new LinkedHashMap<>();
        Puzzles.names()
                .forEach(puzzle ->
                        models.put(puzzle, ModelOption.shippedFile(puzzle).toPath()));
        models.values().removeIf(file -> !Files.exists(file));
        return models;
    }
}
