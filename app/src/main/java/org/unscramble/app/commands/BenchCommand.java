package org.unscramble.app.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.unscramble.app.options.DeviceBench;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.parameters.Key;
import org.unscramble.jobs.bench.Benchmark;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Heads;
import org.unscramble.network.cpu.Processor;
import org.unscramble.opencl.OpenClDevice;
import org.unscramble.search.Search;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.solver.SolverFactory;

public final class BenchCommand extends Subcommand {
    private static final Shortcut SHAPE = new Shortcut("--network", "SHAPE", "network.shape", "Default: 1024/256/2.");

    private static final List<String> SOLVED = List.of("cube3", "puzzle24", "puzzle48");

    private record Keys(
            @Key(name = "bench.time") Duration time,

            @Key(name = "bench.nodes", min = 1, max = 10_000_000)
            int nodes,

            BackEnd inference,
            NetworkSettings.Keys network) {}

    private final BooleanSupplier json = flag("--json", "Print one JSON object.");

    public BenchCommand() {
        super(
                "bench",
                "Measures states per second on all cores. With --device opencl, checks and measures that device.",
                List.of(SHAPE),
                Shortcut.DEVICE);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration("cube3")
                .preferring("network.shape", "1024/256/2")
                .preferring("network.encoding", "pieces")
                .build();
        Keys keys = settings.bind(Keys.class);
        if (DeviceChoice.read(settings).find(console::note).orElse(null) instanceof OpenClDevice device) {
            ObjectNode figures = new DeviceBench(device, this::configuration, keys.time(), console).run();
            console.result(
                    json.getAsBoolean()
                            ? figures.toString()
                            : table(figures, "").stripTrailing());
            return 0;
        }
        NetworkSettings measured = NetworkSettings.of(settings.rules().puzzle(), keys.network(), Heads.COST_ALONE);
        Benchmark benchmark = new Benchmark(measured);
        console.warnIfKernelsAreSlow();
        Map<String, Long> rates = new LinkedHashMap<>();
        // Only the launcher knows where the shipped models are.
        for (String puzzle : System.getProperty("unscramble.home") == null ? List.<String>of() : SOLVED) {
            console.update("Solving", (double) rates.size() / SOLVED.size(), puzzle);
            rates.put("solve_" + puzzle, nodesPerSecond(puzzle, keys.time(), console));
        }
        console.update("Solving", 1, "done");
        rates.putAll(benchmark.run(keys.time(), keys.nodes(), keys.inference(), console));
        if (json.getAsBoolean()) {
            ObjectNode line = JsonNodeFactory.instance
                    .objectNode()
                    .put("network", measured.shape().toString())
                    .put("encoding", measured.encodingName())
                    .put("threads", benchmark.threads())
                    .put("kernels", Processor.description());
            rates.forEach(line::put);
            console.result(line.toString());
            return 0;
        }
        console.result("States per second, or bytes: " + measured.shape() + " on " + measured.encodingName() + ", "
                + benchmark.threads() + " threads, " + Processor.description());
        rates.forEach((name, rate) -> console.result(String.format(Locale.ROOT, "%-20s %,12d", name, rate)));
        return 0;
    }

    private static String table(JsonNode figures, String indent) {
        return figures.properties().stream()
                .map(figure -> figure.getValue().isObject()
                        ? indent + figure.getKey() + "\n" + table(figure.getValue(), indent + "  ")
                        : String.format(
                                Locale.ROOT,
                                "%-30s %14s%n",
                                indent + figure.getKey(),
                                figure.getValue().isNumber()
                                        ? String.format(
                                                Locale.ROOT,
                                                "%,d",
                                                figure.getValue().asLong())
                                        : figure.getValue().asText()))
                .collect(Collectors.joining());
    }

    /** Measures the search that solve makes with a shipped model, on random states. */
    private long nodesPerSecond(String puzzle, Duration time, Console console) {
        Settings settings = configuration(puzzle).build();
        SolverFactory factory = ModelFiles.guided(puzzle, Optional.empty(), settings, console)
                .factory()
                .onCpu();
        Search search = factory.searches().create();
        SplittableRandom random = new SplittableRandom(1);
        return Benchmark.perSecondWhenWarm(
                () -> search.search(
                                factory.puzzle().randomState(random),
                                factory.assembly().budget(1))
                        .nodes(),
                time);
    }
}
