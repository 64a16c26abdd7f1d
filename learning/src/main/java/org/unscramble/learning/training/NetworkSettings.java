package org.unscramble.learning.training;

import java.io.Serializable;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.config.Settings;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.search.heuristics.Features;

/** The network that is trained. It names its puzzle and encoding, so that it can travel to executors. */
public record NetworkSettings(
        PuzzleSpec rules, String encodingName, Shape shape, Heads heads, boolean batchNorm, float outputScale)
        implements Serializable {
    public static NetworkSettings from(Settings settings, Heads heads) {
        Puzzle puzzle = settings.rules().puzzle();
        NetworkSettings network = new NetworkSettings(
                PuzzleSpec.ofRules(puzzle),
                settings.optional("network.encoding", settings::text)
                        .orElse(puzzle.encodings().get(0).name()),
                settings.shape("network.shape"),
                heads,
                settings.flag("network.batch-norm"),
                heads.discounted() ? 1 : (float) settings.number("network.output-scale", 0.01, 10_000));
        try {
            network.architecture().parameterCount();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()), e);
        }
        return network;
    }

    public Features features() {
        return Features.named(encodingName, rules.puzzle());
    }

    public Puzzle puzzle() {
        return features().puzzle();
    }

    public Encoding encoding() {
        return features().encoding();
    }

    public Architecture architecture() {
        return features().architecture(shape, heads);
    }

    /** The first weights, whose value is still to be multiplied by {@link #outputScale}. */
    public Network initial(long seed) {
        return Network.random(architecture(), seed);
    }

    /** A cost-to-go's loss is reported in moves squared. Its sum with a policy's has no unit. */
    public double reported(double loss) {
        return heads.hasPolicy() ? loss : loss * Math.pow(outputScale, 2);
    }
}
