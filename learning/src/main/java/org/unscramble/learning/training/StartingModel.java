package org.unscramble.learning.training;

import java.util.Arrays;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.search.model.Model;

/** What a run starts from: a model, or else random weights. */
public record StartingModel(Optional<Model> model) {
    /** Reads train.from. */
    public static StartingModel from(Settings settings, NetworkSettings network) {
        return new StartingModel(settings.optional("train.from", settings::text)
                .map(path -> read(new Storage(settings.sparkProperties()).at(path), network)));
    }

    /** Whose value is still to be multiplied by the output scale. */
    public Network weights(NetworkSettings network, long seed) {
        return model.map(start -> start.network().scaled(1 / network.outputScale()))
                .orElseGet(() -> network.initial(seed));
    }

    public long examples() {
        return model.map(start -> start.provenance().examples()).orElse(0L);
    }

    /** For a run's recipe, which depends on the weights, and neither on where they lie nor on their search settings. */
    public String fingerprint() {
        return model.map(start -> examples() + " examples, with weights of hash "
                        + Integer.toHexString(Arrays.hashCode(start.network().parameters())))
                .orElse("off");
    }

    private static Model read(Location file, NetworkSettings network) {
        Model model = ModelSource.read(file, network.rules()).model();
        if (network.batchNorm()) {
            throw new InvalidInputException("a model holds its batch normalisation folded into its weights; go on from "
                    + file + " with network.batch-norm=false");
        }
        String has = describe(
                model.network().architecture().shape() + " " + model.encoding().name(), model.heads());
        String needs = describe(network.shape() + " " + network.encodingName(), network.heads());
        if (!has.equals(needs)) {
            throw new InvalidInputException(file + " is a " + has + ", but the settings ask for a " + needs);
        }
        return model;
    }

    private static String describe(String network, Heads heads) {
        return network + " network of a " + (heads.discounted() ? "reward" : "cost")
                + (heads.hasPolicy() ? " and a policy" : " alone");
    }
}
