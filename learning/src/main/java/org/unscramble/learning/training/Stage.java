package org.unscramble.learning.training;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.network.Network;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.Provenance;
import org.unscramble.search.model.SearchKeys;

/**
 * All that one run of the training job needs.
 *
 * @param start the model whose weights it starts from, if not from random ones
 * @param keepsEfforts whether the searches of that model take the place of {@code efforts}
 * @param recipe the part of the configuration that decides the weights
 */
public record Stage(
        StageSettings settings,
        NetworkSettings network,
        Method method,
        EngineChoice engine,
        DeviceChoice device,
        TrainingLevels levels,
        Optional<Model> start,
        Map<String, SearchKeys> efforts,
        boolean keepsEfforts,
        Fingerprint recipe,
        RecordedSettings configuration) {
    public static final String FROM = "train.from";

    public record EngineChoice(String name, String reason) {
        @Override
        public String toString() {
            return "the " + name + " engine (" + reason + ")";
        }
    }

    /** The recipe then names the model by its weights, and neither by where it lies nor by its searches. */
    public Stage startingFrom(Location file) {
        Model model = ModelSource.read(file, network.rules()).model();
        network.checkContinues(
                new NetworkSettings(
                        network.rules(),
                        model.encoding().name(),
                        model.network().architecture().shape(),
                        model.heads(),
                        false,
                        1),
                file.toString());
        String weights = model.provenance().examples() + " examples, with weights of hash "
                + Integer.toHexString(Arrays.hashCode(model.network().parameters()));
        Stage continued = new Stage(
                settings,
                network,
                method,
                engine,
                device,
                levels,
                Optional.of(model),
                keepsEfforts ? model.efforts() : efforts,
                keepsEfforts,
                recipe.with(FROM, weights),
                configuration.with(FROM, file.toString()));
        settings.fitting().checkStartsTied(network, continued.firstWeights(), file.toString());
        return continued;
    }

    /** Their value is still to be multiplied by the output scale. */
    public Network firstWeights() {
        Network random = settings.fitting().constrained(network, network.initial(settings.seed()));
        return start.map(model -> random.grownFrom(model.network().scaled(1 / network.outputScale())))
                .orElse(random);
    }

    /** A stage that goes on from a model must not see that one's scrambles again. */
    public long seedOfExamples() {
        return settings.seed() + earlierExamples();
    }

    /** What the stage has made, once it has trained these weights on so many examples of its own. */
    public Model model(Network weights, long examples, String codeVersion, String recipeJson) {
        List<Provenance> earlier =
                start.map(model -> model.provenance().stages()).orElse(List.of());
        Provenance provenance = new Provenance(
                settings.methodName(),
                earlierExamples() + examples,
                settings.seed(),
                codeVersion,
                recipeJson,
                earlier,
                "");
        return new Model(network.puzzle(), network.encoding(), weights, provenance, efforts);
    }

    private long earlierExamples() {
        return start.map(model -> model.provenance().examples()).orElse(0L);
    }
}
