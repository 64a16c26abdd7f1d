package org.unscramble.jobs.train;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.methods.Methods;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.RefreezeRule;
import org.unscramble.learning.training.Schedule;
import org.unscramble.learning.training.StartingModel;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchSettings;

/** All that the training job reads from the configuration. {@code recipe} is the part that decides the weights. */
record TrainSettings(
        long seed,
        NetworkSettings network,
        StartingModel origin,
        TrainingLevels levels,
        Method method,
        EngineKind.Choice engine,
        Fitting fitting,
        BackEnd inference,
        TargetTasks targetTasks,
        Schedule schedule,
        RefreezeRule refreeze,
        int probeTimes,
        int probeStates,
        Duration checkpointEvery,
        int checkpointsKept,
        Map<String, SearchSettings> efforts,
        Fingerprint recipe) {

    static TrainSettings from(Settings settings) {
        Method method = Methods.from(settings);
        NetworkSettings network =
                NetworkSettings.from(settings, method.heads(settings.rules().puzzle()));
        if (network.features().haveHistory() && !method.playsForwards()) {
            throw new InvalidInputException("the " + network.encodingName()
                    + " encoding needs the history of played games, which only --method selfplay has");
        }
        EngineKind.Choice engine = EngineKind.choose(settings, network);
        Fitting fitting = new Fitting(
                settings.flag("train.centre-inputs"), method.liveTargets().orElse(null));
        if (engine.kind() != EngineKind.VECTOR && !fitting.equals(Fitting.PLAIN)) {
            throw new InvalidInputException(
                    (fitting.liveTargets() == null ? "train.centre-inputs" : "--method " + method.name())
                            + " needs --engine vector, and this run would use " + engine);
        }
        StartingModel origin = StartingModel.from(settings, network);
        Map<String, SearchSettings> efforts = origin.model()
                .filter(model -> !settings.isGiven("efforts"))
                .map(Model::efforts)
                .orElseGet(() -> SearchRequest.forNewModel(settings));
        TrainingLevels levels = TrainingLevels.from(settings);
        Settings resolved = method.recorded(settings)
                .with("puzzle", network.rules().toString())
                .with("network.encoding", network.encodingName())
                .with("train.engine", engine.kind().label())
                .with("train.from", origin.fingerprint())
                .with("train.levels", levels.fingerprint());
        return new TrainSettings(
                settings.count("seed", Long.MIN_VALUE, Long.MAX_VALUE),
                network,
                origin,
                levels,
                method,
                engine,
                fitting,
                BackEnd.from(settings),
                TargetTasks.from(settings),
                Schedule.from(settings),
                RefreezeRule.from(settings),
                settings.smallCount("probe.times", 1, 1_000_000),
                settings.smallCount("probe.states", 1, 100_000),
                settings.duration("checkpoint.every"),
                settings.smallCount("checkpoint.keep", 1, 1_000_000),
                efforts,
                new Fingerprint(
                        resolved.sections(List.of("puzzle", "seed", "network", "train", "frozen", method.name()))));
    }

    /** A run that goes on from a model must not see that one's scrambles again. */
    long seedOfExamples() {
        return seed + origin.examples();
    }

    Map<String, String> sparkDefaults() {
        Map<String, String> defaults = new TreeMap<>(engine.kind().sparkDefaults());
        defaults.putAll(targetTasks.sparkDefaults());
        return defaults;
    }
}
