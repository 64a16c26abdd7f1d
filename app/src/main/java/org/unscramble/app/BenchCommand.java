package org.unscramble.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unscramble.jobs.bench.Benchmark;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Heads;
import org.unscramble.network.cpu.Processor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measures states per second on all cores, for the cube's network.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BenchCommand implements Runnable {
    @Option(names = "--network", paramLabel = "SHAPE", description = "first/width/blocks. Default: 1024/256/2.")
    private @Nullable String network;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    BenchCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = common.settings(
                "cube3",
                builder -> builder.option("--network", "network.shape", network)
                        .preferring("network.shape", "1024/256/2"));
        NetworkSettings measured = NetworkSettings.from(settings, Heads.COST_ALONE);
        Benchmark benchmark = new Benchmark(measured);
        console.warnIfKernelsAreSlow();
        Map<String, Long> rates = benchmark.run(
                settings.duration("bench.time"),
                settings.smallCount("bench.nodes", 1, 10_000_000),
                BackEnd.from(settings),
                console);
        if (json) {
            ObjectNode line = JsonNodeFactory.instance
                    .objectNode()
                    .put("network", measured.shape().toString())
                    .put("encoding", measured.encodingName())
                    .put("threads", benchmark.threads())
                    .put("kernels", Processor.description());
            rates.forEach(line::put);
            console.result(line.toString());
            return;
        }
        console.result("States per second, or bytes: " + measured.shape() + " on " + measured.encodingName() + ", "
                + benchmark.threads() + " threads, " + Processor.description());
        rates.forEach((name, rate) -> console.result(String.format(Locale.ROOT, "%-20s %,12d", name, rate)));
    }
}
