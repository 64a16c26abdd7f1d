package org.unscramble.jobs.train;

import java.io.Serializable;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.config.Settings;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;

/** The network that is trained. It names its puzzle and encoding, so that it can travel to executors. */
public record NetworkSettings(PuzzleSpec rules, String encodingName, Shape shape, boolean batchNorm, float outputScale)
        implements Serializable {
    public static NetworkSettings from(Settings settings) {
        Puzzle puzzle = settings.rules().puzzle();
        Encoding encoding = settings.optional("network.encoding", settings::text)
                .map(puzzle::encoding)
                .orElse(puzzle.encodings().get(0));
        return new NetworkSettings(
                PuzzleSpec.ofRules(puzzle),
                encoding.name(),
                settings.shape("network.shape"),
                settings.flag("network.batch-norm"),
                (float) settings.number("network.output-scale", 0.01, 10_000));
    }

    public Puzzle puzzle() {
        return rules.puzzle();
    }

    public Encoding encoding() {
        return puzzle().encoding(encodingName);
    }

    public Architecture architecture() {
        return new Architecture(encoding().inputs(), shape);
    }

    /** The first weights, whose output is still to be multiplied by {@link #outputScale}. */
    public Network initial(long seed) {
        return Network.random(architecture(), seed);
    }
}
