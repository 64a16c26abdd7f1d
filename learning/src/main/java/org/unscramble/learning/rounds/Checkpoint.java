package org.unscramble.learning.rounds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.training.Position;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.NetworkTensors;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** All that a run needs to go on, as one file. Its layers are the frozen network's. */
public record Checkpoint(TensorFile file) {
    public static final TensorFile.Format FORMAT = new TensorFile.Format("checkpoint", 1);

    private static final String DEPTH = "curriculum_depth_bits";
    private static final String RATE_SHARE = "rate_share_bits";

    public static Checkpoint of(
            String recipe, Position position, Network frozen, Map<String, Tensor> engineState, String metrics) {
        Map<String, Tensor> tensors = new LinkedHashMap<>(NetworkTensors.of(frozen));
        tensors.putAll(engineState);
        tensors.put("metrics", Tensor.of(metrics.getBytes(UTF_8)));
        Map<String, String> metadata = Map.of(
                "recipe",
                recipe,
                "code_version",
                CodeVersion.current(),
                "rounds",
                Long.toString(position.rounds()),
                "steps",
                Long.toString(position.steps()),
                "examples",
                Long.toString(position.examples()),
                "nanoseconds",
                Long.toString((long) Math.ceil(position.seconds() * 1e9)),
                "frozen_at_step",
                Long.toString(position.frozenAtStep()),
                "frozen_updates",
                Long.toString(position.refreezes()),
                DEPTH,
                Long.toString(Double.doubleToLongBits(position.depth())),
                RATE_SHARE,
                Long.toString(Double.doubleToLongBits(position.rateShare())));
        return new Checkpoint(FORMAT.create(metadata, tensors));
    }

    public String codeVersion() throws BadFileException {
        return file.text("code_version");
    }

    public String recipe() throws BadFileException {
        return file.text("recipe");
    }

    public Position position() throws BadFileException {
        return new Position(
                file.number("rounds"),
                file.number("steps"),
                file.number("examples"),
                (double) file.number("nanoseconds") / 1e9,
                file.number("frozen_at_step"),
                file.number("frozen_updates"),
                decimal(DEPTH, Position.START.depth()),
                decimal(RATE_SHARE, Position.START.rateShare()));
    }

    private double decimal(String key, double otherwise) throws BadFileException {
        return file.metadata().containsKey(key) ? Double.longBitsToDouble(file.number(key)) : otherwise;
    }

    public Network frozen(Architecture architecture) throws BadFileException {
        return NetworkTensors.read(file, architecture);
    }

    public String metrics() throws BadFileException {
        return new String(file.tensor("metrics").bytes(), UTF_8);
    }
}
