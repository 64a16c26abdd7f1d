package org.unscramble.app.options;

import java.util.Optional;
import org.unscramble.jobs.Sparks;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.Recipes;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Stage;
import org.unscramble.search.devices.DeviceChoice;

/** Turns the configuration into jobs on Spark. */
public final class SparkJobs {
    private static final Recipes.Host SPARK = new Recipes.Host() {
        @Override
        public Stage.EngineChoice engine(
                String asked, Settings settings, NetworkSettings network, DeviceChoice device) {
            return EngineKind.choose(asked, settings.sparkProperties(), network, device);
        }

        @Override
        public boolean isACluster(Settings settings) {
            return !Sparks.isLocal(settings.sparkProperties());
        }
    };

    private SparkJobs() {}

    public static Recipe recipe(SettingsBuilder configuration) {
        return Recipes.of(configuration, SPARK);
    }

    public static RecipeJob training(SettingsBuilder configuration, Location out, Progress progress) {
        Settings settings = configuration.trainingIn(out).build();
        boolean asksTheCluster = configuration.leavesWorkersOpen() && SPARK.isACluster(settings);
        return new RecipeJob(
                recipe(configuration),
                asksTheCluster
                        ? Optional.of(workers -> recipe(configuration.withAutomaticWorkers(workers)))
                        : Optional.empty(),
                new Solvers(settings).request(),
                Solvers.ADVICE,
                out,
                progress);
    }

    public static EvaluateJob evaluation(Settings settings, Location out, Progress progress) {
        return new EvaluateJob(settings.bind(EvaluateJob.Keys.class), settings.ofAnEvaluation(), out, progress);
    }
}
