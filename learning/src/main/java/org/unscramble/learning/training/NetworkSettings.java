package org.unscramble.learning.training;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.parameters.Key;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Ties;
import org.unscramble.search.heuristics.Features;

/** The network that is trained. It names its puzzle and encoding, so that it can travel to executors. */
public record NetworkSettings(
        PuzzleSpec rules, String encodingName, Shape shape, Heads heads, boolean batchNorm, float outputScale)
        implements Serializable {
    private static final Map<Map.Entry<NetworkSettings, Double>, Ties> TIES = new ConcurrentHashMap<>();

    /** The keys of the network's section. Without an encoding, it takes the puzzle's first. */
    public record Keys(
            Shape shape,
            Optional<String> encoding,
            boolean batchNorm,
            @Key(min = 0.01, max = 10_000) double outputScale) {}

    public static NetworkSettings of(Puzzle puzzle, Keys keys, Heads heads) {
        NetworkSettings network = new NetworkSettings(
                PuzzleSpec.ofRules(puzzle),
                keys.encoding().orElseGet(() -> puzzle.encodings().get(0).name()),
                keys.shape(),
                heads,
                keys.batchNorm(),
                heads.discounted() ? 1 : (float) keys.outputScale());
        try {
            network.architecture().parameterCount();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(String.valueOf(e.getMessage()), e);
        }
        return network;
    }

    /** Refuses to go on from {@code source}, whose network is {@code earlier}, unless this one is like it or can grow from it. */
    public void checkContinues(NetworkSettings earlier, String source) {
        if (batchNorm) {
            throw new InvalidInputException("a model holds its batch normalisation folded into its weights; go on from "
                    + source + " with network.batch-norm=false");
        }
        if (!earlier.describe().equals(describe()) && !canGrowFrom(earlier)) {
            throw new InvalidInputException(
                    source + " is a " + earlier.describe() + ", but the settings ask for a " + describe());
        }
    }

    private boolean canGrowFrom(NetworkSettings earlier) {
        return architecture().isDense()
                && encoding().startsWith(earlier.encodingName)
                && heads.discounted() == earlier.heads.discounted()
                && heads.moves() >= earlier.heads.moves()
                && shape.first() >= earlier.shape.first()
                && shape.width() >= earlier.shape.width()
                && shape.blocks() >= earlier.shape.blocks();
    }

    private String describe() {
        return shape + " " + encodingName + " network of a " + (heads.discounted() ? "reward" : "cost")
                + (heads.hasPolicy() ? " and a policy" : " alone");
    }

    /** Whether {@link #ties} would tie anything. */
    public boolean canTie(double moveUnits) {
        return tyingSymmetries()
                .filter(symmetries -> Ties.fit(architecture(), symmetries, moveUnits))
                .isPresent();
    }

    private Optional<List<Ties.Symmetry>> tyingSymmetries() {
        return architecture().isDense()
                ? InputSymmetries.of(puzzle(), encoding()).filter(found -> found.size() > 1)
                : Optional.empty();
    }

    /** Built once in each JVM. Refuses a network in which nothing would be tied. */
    public Ties ties(double moveUnits) {
        return TIES.computeIfAbsent(Map.entry(this, moveUnits), key -> {
            List<Ties.Symmetry> symmetries = tyingSymmetries()
                    .orElseThrow(() -> new InvalidInputException(
                            "train.tie-weights needs symmetries that permute the network's inputs, and "
                                    + puzzle().name() + " has none for the " + encodingName + " encoding"));
            int moves = puzzle().moveCount();
            if (!Ties.fit(architecture(), symmetries, moveUnits)) {
                throw new InvalidInputException("train.tie-weights needs a first layer with a unit for each of the "
                        + symmetries.size() + " symmetries, and for a policy, later layers a third wider than the "
                        + moves + " moves; " + shape + " is too narrow");
            }
            return Ties.of(architecture(), symmetries, moveUnits);
        });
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
