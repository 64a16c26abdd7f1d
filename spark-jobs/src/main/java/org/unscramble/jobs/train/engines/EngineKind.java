package org.unscramble.jobs.train.engines;

import java.util.Locale;
import java.util.Map;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Sparks;
import org.unscramble.jobs.devices.ArrayRegistrator;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Stage;
import org.unscramble.network.cpu.Processor;
import org.unscramble.search.devices.DeviceChoice;

/** The engines by name, and the choice between them. */
public enum EngineKind {
    VECTOR,
    DL4J;

    public static EngineKind of(Stage stage) {
        return valueOf(stage.engine().name().toUpperCase(Locale.ROOT));
    }

    /** {@code asked} is an engine's label, or auto. */
    public static Stage.EngineChoice choose(
            String asked, Map<String, String> spark, NetworkSettings network, DeviceChoice device) {
        if (asked.equals(DL4J.label())) {
            return DL4J.chosen("as asked");
        }

        boolean given = Sparks.property(spark, "spark.task.resource.gpu.amount")
                .filter(amount -> !amount.matches("0*\\.?0*"))
                .isPresent();
        boolean gpus = asked.equals("auto")
                && device.kind() == DeviceChoice.Kind.AUTO
                && (given || (Sparks.isLocal(spark) && Gpus.areOnThisMachine()));
        if (gpus && Gpus.areBuiltIn()) {
            return DL4J.chosen(given ? "since Spark gives each task a GPU" : "since this machine has a GPU");
        }
        boolean convolutional = !network.architecture().isDense();
        if (convolutional && asked.equals(VECTOR.label())) {
            throw new InvalidInputException(
                    "the vector engine cannot train the convolutional network; use --engine dl4j");
        }
        if (convolutional) {
            return DL4J.chosen("which the convolutional network needs");
        }
        if (!network.batchNorm()) {
            String why = asked.equals("auto") ? "the faster one for sparse inputs" : "as asked";
            return VECTOR.chosen(
                    Sparks.isLocal(spark) && device.kind() != DeviceChoice.Kind.OPENCL
                            ? why + "; " + Processor.description()
                            : why);
        }
        if (asked.equals(VECTOR.label())) {
            throw new InvalidInputException(
                    "the vector engine has no batch normalisation; use --engine dl4j, or --set network.batch-norm=false");
        }
        return DL4J.chosen("which batch normalisation needs");
    }

    private Stage.EngineChoice chosen(String reason) {
        return new Stage.EngineChoice(label(), reason);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** ND4J's registrator loads its native libraries, so only its engine asks for it. */
    public Map<String, String> sparkDefaults() {
        return this == DL4J
                ? // DL4J refuses to start unless it sees the name of ND4J's. Ours comes first to word a failure, and
                // last to win.
                Map.of(
                        Sparks.REGISTRATORS,
                        String.join(
                                ",",
                                ArrayRegistrator.class.getName(),
                                "org.nd4j.kryo.Nd4jRegistrator",
                                ArrayRegistrator.class.getName()))
                : Map.of();
    }

    public Engine create(Stage stage) {
        return this == DL4J
                ? new Dl4jEngine(stage.network(), stage.firstWeights())
                : new VectorEngine(
                        stage.network(),
                        stage.firstWeights(),
                        stage.method(),
                        stage.settings().fitting(),
                        stage.device());
    }
}
