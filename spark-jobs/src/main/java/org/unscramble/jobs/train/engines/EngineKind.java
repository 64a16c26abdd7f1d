package org.unscramble.jobs.train.engines;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Sparks;
import org.unscramble.learning.config.Settings;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.train.Engine;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Network;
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
            return new Choice(DL4J, "as asked");
        }
        Map<String, String> spark = settings.sparkProperties();
        boolean given = Sparks.property(spark, "spark.task.resource.gpu.amount")
                .filter(amount -> !amount.matches("0*\\.?0*"))
                .isPresent();
        boolean gpus = asked.equals("auto") && (given || (Sparks.isLocal(spark) && Gpus.areOnThisMachine()));
        if (gpus && Gpus.areBuiltIn()) {
            return new Choice(DL4J, given ? "since Spark gives each task a GPU" : "since this machine has a GPU");
        }
        boolean convolutional = network.architecture().window() != null;
        if (convolutional && asked.equals(VECTOR.label())) {
            throw new InvalidInputException(
                    "the vector engine cannot train the convolutional network; use --engine dl4j");
        }
        if (convolutional) {
            return new Choice(DL4J, "which the convolutional network needs");
        }
        if (!network.batchNorm()) {
            String why = asked.equals("auto")
                    ? (gpus
                            ? "since this build has no CUDA for the GPUs: set UNSCRAMBLE_CUDA=1, or submit the jar of -Pcuda"
                            : "the faster one without a GPU")
                    : "as asked";
            return new Choice(VECTOR, Sparks.isLocal(spark) ? why + "; " + Processor.description() : why);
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
    public Map<String, String> sparkDefaults() {
        return this == DL4J ? Map.of(Sparks.REGISTRATORS, "org.nd4j.kryo.Nd4jRegistrator") : Map.of();
    }

    public Engine create(NetworkSettings network, long seed) {
        return create(network, network.initial(seed), Fitting.PLAIN);
    }

    /** From these weights, whose value is still to be multiplied by the output scale. */
    public Engine create(NetworkSettings network, Network first, Fitting fitting) {
        return this == DL4J ? new Dl4jEngine(network, first) : new VectorEngine(network, first, fitting);
    }
}
