package org.unscramble.learning.config;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.parameters.Counts;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.methods.Methods;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;
import org.unscramble.learning.training.TrainingLevels;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.search.devices.DeviceChoice;

/** Turns the configuration into a recipe. Every stage is checked before any is trained. */
public final class Recipes {
    private static final String MAX_SCRAMBLE = ".max-scramble";
    private static final String COPIES = ".symmetric-copies";

    private record Keys(
            @Key(
                    name = "train.engine",
                    oneOf = {"auto", "vector", "dl4j"})
            String engine,

            @Key(name = "train.levels") Optional<String> levels,
            @Key(name = Stage.FROM) Optional<String> from,
            @Key(name = "tune.after-training") boolean tunes,
            NetworkSettings.Keys network) {}

    /** What depends on where the training runs. */
    public interface Host {
        /** {@code asked} is an engine's name, or auto. */
        Stage.EngineChoice engine(String asked, Settings settings, NetworkSettings network, DeviceChoice device);

        boolean isACluster(Settings settings);
    }

    private Recipes() {}

    public static Recipe of(SettingsBuilder configuration, Host host) {
        Settings whole = configuration.build();
        Keys keys = whole.bind(Keys.class);
        Stage first = stage(configuration.firstStage(), host);
        List<Stage> stages = new ArrayList<>(List.of(
                keys.from().map(whole.storage()::at).map(first::startingFrom).orElse(first)));
        while (stages.size() < configuration.stageCount()) {
            stages.add(stage(
                    configuration.laterStage(
                            stages.size(), stages.get(stages.size() - 1).recipe()),
                    host));
        }
        return new Recipe(stages, configuration.bars(), whole.bind(TuneSettings.class), keys.tunes());
    }

    private static Stage stage(Settings given, Host host) {
        StageSettings common = (SettingsBuilder.AUTO.equals(given.text(StageSettings.THREADS))
                        ? given.with(StageSettings.THREADS, "off")
                        : given)
                .bind(StageSettings.class);
        Keys keys = given.bind(Keys.class);
        Puzzle puzzle = given.rules().puzzle();
        String name = common.methodName();
        Class<? extends Method> type = Methods.ALL.get(name);
        if (type == null) {
            throw InvalidInputException.unknown(given.label("train.method"), name, Methods.ALL.keySet());
        }
        Settings settings = withSampling(given, name, puzzle);
        Method method = settings.bind(name + ".", type);
        method.check(puzzle);
        NetworkSettings network = NetworkSettings.of(puzzle, keys.network(), method.heads(puzzle));
        if (network.encoding().seesHistory() && !method.playsForwards()) {
            throw new InvalidInputException("the " + network.encodingName()
                    + " encoding needs the history of played games, which only --method selfplay has");
        }
        DeviceChoice device = DeviceChoice.read(settings)
                .forWork(network.features(), common.schedule().likelyExamples());
        Stage.EngineChoice engine = host.engine(keys.engine(), settings, network, device);
        if (!engine.name().equals("vector")
                && (common.fitting().vectorKey().isPresent() || method.loss().isPresent())) {
            throw new InvalidInputException(common.fitting()
                            .vectorKey()
                            .filter(key -> method.loss().isEmpty())
                            .orElse("--method " + name)
                    + " needs --engine vector, and this run would use " + engine);
        }
        common.fitting().check(network);
        checkTargetExecutors(common.targetExecutors(), settings, host);
        TrainingLevels levels = keys.levels()
                .map(path -> TrainingLevels.read(settings.storage().at(path), puzzle))
                .orElse(TrainingLevels.GENERATED);
        Config recipe = settings.with("puzzle", network.rules().toString())
                .with("network.encoding", network.encodingName())
                .with("train.engine", engine.name())
                .with(Stage.FROM, "off")
                .with("train.levels", levels.fingerprint())
                .sections("puzzle", "seed", "network", "train", "frozen", name)
                .withoutPath(StageSettings.THREADS);
        // Spark's properties may hold secrets, and belong to one cluster.
        RecordedSettings recorded =
                new RecordedSettings(given.config().withoutPath("spark").withoutPath("stages"), given.files());
        return new Stage(
                common,
                network,
                method,
                engine,
                device,
                levels,
                Optional.empty(),
                new Solvers(settings).efforts(),
                !settings.isGiven("efforts"),
                new Fingerprint(recipe, Defaults.general()),
                recorded);
    }

    /** Where a method has no value for these two keys, it takes davi's. No puzzle gives more copies than it has symmetries. */
    private static Settings withSampling(Settings given, String method, Puzzle puzzle) {
        Settings settings = given;
        for (String key : List.of(MAX_SCRAMBLE, COPIES)) {
            if (settings.config().hasPathOrNull(method + key) && settings.isUnset(method + key)) {
                settings = settings.with(method + key, given.config().getAnyRef("davi" + key));
            }
        }
        long most = puzzle.symmetries().map(Symmetries::count).orElse(1);
        return Counts.parse(String.valueOf(settings.text(method + COPIES)), most, Long.MAX_VALUE)
                        .isPresent()
                ? settings.with(method + COPIES, most)
                : settings;
    }

    private static void checkTargetExecutors(StageSettings.TargetExecutors executors, Settings settings, Host host) {
        if (executors.cores().isPresent() && !host.isACluster(settings)) {
            throw new InvalidInputException("target-executors.cores needs a cluster; give --master");
        }
        if (!executors.memory().matches("[1-9]\\d{0,6}[mg]")) {
            throw settings.wrong("target-executors.memory", "a size such as 4g");
        }
    }
}
