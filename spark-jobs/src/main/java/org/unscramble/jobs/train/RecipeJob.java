package org.unscramble.jobs.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.evaluate.TuneJob;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.Progress;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.rounds.CheckpointFolder;
import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.rounds.Training.Trained;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Stage;
import org.unscramble.search.Advice;
import org.unscramble.search.solver.SearchRequest;

/**
 * Trains a recipe's stages in turn, and then tunes the model. A second start does only what is missing.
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
        List<Stage> stages = recipe.stages();
        if (stages.size() > 1
                && !out.resolve(CheckpointFolder.NAME).list().isEmpty()
                && !modelOf(stages.size() - 2).exists()) {
            throw new InvalidInputException(out
                    + " holds a training run without this recipe's earlier stages; choose another --out, or delete it");
        }
        // Spark starts once for all stages.
        Map<String, String> sparkDefaults = new TreeMap<>();
        for (Stage stage : stages) {
            sparkDefaults.putAll(EngineKind.of(stage).sparkDefaults());
            sparkDefaults.putAll(TargetTasks.of(stage).sparkDefaults());
        }
        if (forWorkers.isPresent()) {
            stages = forWorkers
                    .get()
                    .apply(Cores.executors(driver.spark(sparkDefaults), driver::checkNotStopped))
                    .stages();
        }
        List<Trained> done = new ArrayList<>();
        for (int index = 0; index < stages.size(); index++) {
            if (stages.size() > 1) {
                progress.note("Stage " + (index + 1) + " of " + stages.size());
            }
            Stage stage = index == 0 ? stages.get(0) : stages.get(index).startingFrom(modelOf(index - 1));
            try (SparkTrainers trainers = new SparkTrainers(stage, driver, sparkDefaults, progress)) {
                done.add(new Training(stage, trainers, Recipe.folderOf(index, stages.size(), out), progress).run());
            }
        }
        ModelSource last = done.get(done.size() - 1).source();
        ModelSource tuned = recipe.tuning()
                .filter(unused -> last.model().provenance().tuning().isEmpty())
                .map(tuning -> new TuneJob(tuning, request, advice, progress).run(driver, last, last.file()))
                .orElse(last);
        return new Trained(tuned, done.stream().mapToDouble(Trained::seconds).sum());
    }

    private Location modelOf(int stage) {
        return Recipe.folderOf(stage, recipe.stages().size(), out).resolve(ModelSource.FILE_NAME);
    }
}
