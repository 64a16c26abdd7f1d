package org.unscramble.jobs.train.engines;

import java.util.List;
import java.util.Locale;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.train.Engine;
import org.unscramble.jobs.train.NetworkSettings;
import org.unscramble.network.cpu.Processor;

/** The engines by name, and the choice between them. */
public enum EngineKind {
    VECTOR,
    DL4J;

    public record Choice(EngineKind kind, String reason) {
        @Override
        public String toString() {
            return "the " + kind.label() + " engine (" + reason + ")";
        }
    }

    public static Choice choose(Settings settings, NetworkSettings network) {
        String asked = settings.choice("train.engine", List.of("auto", VECTOR.label(), DL4J.label()));
        if (asked.equals(DL4J.label())) {
            return new Choice(DL4J, "Deeplearning4j");
        }
        if (!network.batchNorm()) {
            return new Choice(VECTOR, Processor.description());
        }
        if (asked.equals(VECTOR.label())) {
            throw new InvalidInputException(
                    "the vector engine has no batch normalisation; use --engine dl4j, or --set network.batch-norm=false");
        }
        return new Choice(DL4J, "which batch normalisation needs");
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** ND4J's registrator loads its native libraries, so only its engine asks for it. */
    public List<String> registrators() {
        return this == DL4J ? List.of("org.nd4j.kryo.Nd4jRegistrator") : List.of();
    }

    public Engine create(NetworkSettings network, long seed) {
        return this == DL4J ? new Dl4jEngine(network, seed) : new VectorEngine(network, seed);
    }
}
