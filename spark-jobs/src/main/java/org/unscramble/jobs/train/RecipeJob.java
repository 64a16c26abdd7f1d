package org.unscramble.jobs.train;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.Progress;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.recipes.RecipeRun;
import org.unscramble.learning.recipes.Workplace;
import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.rounds.Training.Trained;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.TestBench;
import org.unscramble.search.Advice;
import org.unscramble.search.solver.SearchRequest;

/**
 * Runs a recipe on Spark.
 *
 * @param forWorkers the recipe for so many workers, if the cluster's executors decide their number
 */
public record RecipeJob(
        Recipe recipe,
        Optional<IntFunction<Recipe>> forWorkers,
        SearchRequest request,
        Advice advice,
        Location out,
        Progress progress) {

    public Trained run(Driver driver) {
        // Spark starts once for all stages.
        Map<String, String> sparkDefaults = new TreeMap<>();
        for (Stage stage : recipe.stages()) {
            sparkDefaults.putAll(EngineKind.of(stage).sparkDefaults());
            sparkDefaults.putAll(TargetTasks.of(stage).sparkDefaults());
        }
        Workplace onSpark = new Workplace() {
            @Override
            public Trained train(Stage stage, Location folder) {
                try (SparkTrainers trainers = new SparkTrainers(stage, driver, sparkDefaults, progress)) {
                    return new Training(stage, trainers, folder, progress).run();
                }
            }

            @Override
            public TestBench benchOf(ModelSource source) {
                driver.spark(sparkDefaults);
                return new TuneJob(recipe.tuning(), request, advice, progress).benchOf(driver, source);
            }

            @Override
            public void checkMayWrite() {
                driver.checkFolderIsOurs();
            }
        };
        Recipe sized = forWorkers
                .map(of -> of.apply(Cores.executors(driver.spark(sparkDefaults), driver::checkNotStopped)))
                .orElse(recipe);
        return new RecipeRun(sized, onSpark, out, progress).run();
    }
}
