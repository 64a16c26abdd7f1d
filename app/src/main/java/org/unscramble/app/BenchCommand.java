package org.unscramble.app;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.unscramble.app.config.Settings;
import org.unscramble.env.parameters.Key;
import org.unscramble.jobs.bench.Benchmark;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Heads;
import org.unscramble.network.cpu.Processor;
import org.unscramble.search.heuristics.BackEnd;

final class BenchCommand extends Subcommand {
    private static final Shortcut SHAPE = new Shortcut("--network", "SHAPE", "network.shape", "Default: 1024/256/2.");

    private record Keys(
            @Key(name = "bench.time") Duration time,

            @Key(name = "bench.nodes", min = 1, max = 10_000_000)
            int nodes,

            BackEnd inference,
            NetworkSettings.Keys network) {}

    private final BooleanSupplier json = flag("--json", "Print one JSON object.");

    BenchCommand() {
        super("bench", "Measures states per second on all cores, for the cube's network.", List.of(SHAPE));
    }

    @Override
    int run(Console console) {
        Settings settings =
                configuration("cube3").preferring("network.shape", "1024/256/2").build();
        Keys keys = settings.bind(Keys.class);
        NetworkSettings measured = NetworkSettings.of(settings.rules().puzzle(), keys.network(), Heads.COST_ALONE);
        Benchmark benchmark = new Benchmark(measured);
        console.warnIfKernelsAreSlow();
        Map<String, Long> rates = benchmark.run(keys.time(), keys.nodes(), keys.inference(), console);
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
}
