package org.unscramble.learning.recipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.Progress;
import org.unscramble.learning.rounds.CheckpointFolder;
import org.unscramble.learning.rounds.Training.Trained;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.Judge;
import org.unscramble.learning.tuning.Trial;
import org.unscramble.learning.tuning.Tuner;
import org.unscramble.search.model.Model;

/** Trains a recipe's stages in turn, and then chooses the model's searches. A second start does only what is missing. */
public final class RecipeRun {
    private final Recipe recipe;
    private final Workplace workplace;
    private final Location out;
    private final Progress progress;
    private final int last;
    private final List<Trained> done = new ArrayList<>();
    /** By their number of states, the trials of the first stages' models. */
    private final Map<Integer, List<Trial>> trials = new HashMap<>();

    public RecipeRun(Recipe recipe, Workplace workplace, Location out, Progress progress) {
        this.recipe = recipe;
        this.workplace = workplace;
        this.out = out;
        this.progress = progress;
        this.last = recipe.stages().size() - 1;
    }

    public Trained run() {
        if (last > 0
                && hasBegun(last)
                && !folderOf(recipe.isJudged() ? 0 : last - 1)
                        .resolve(ModelSource.FILE_NAME)
                        .exists()) {
            throw new InvalidInputException(out
                    + " holds a training run without this recipe's earlier stages; choose another --out, or delete it");
        }
        for (int index = 0; index <= last; index = index < last - 1 && isEnough(index) ? last : index + 1) {
            if (last > 0) {
                progress.note(
                        !recipe.isJudged()
                                ? "Stage " + (index + 1) + " of " + (last + 1)
                                : index == last ? "The last stage" : "Stage " + (index + 1));
            }
            Stage stage = recipe.stages().get(index);
            done.add(workplace.train(index == 0 ? stage : stage.startingFrom(newest().file()), folderOf(index)));
        }
        return new Trained(
                tuned(newest()), done.stream().mapToDouble(Trained::seconds).sum());
    }

    /** A run that has gone on has decided that already. */
    private boolean isEnough(int index) {
        if (!recipe.isJudged() || hasBegun(index + 1)) {
            return false;
        }
        return hasBegun(last)
                || IntStream.of(Judge.FEW_STATES, Judge.STATES)
                        .allMatch(states ->
                                recipe.bars().get(index).isMetBy(trialOf(index, states), trialBefore(index, states)));
    }

    private ModelSource tuned(ModelSource source) {
        boolean isJudged = recipe.isJudged()
                && source.model().heads().hasPolicy()
                && recipe.stages().get(0).keepsEfforts();
        if (!source.model().provenance().tuning().isEmpty() || !(recipe.tunes() || isJudged)) {
            return source;
        }
        Model model = recipe.tunes()
                ? Tuner.tune(source.model(), recipe.tuning(), workplace.benchOf(source), progress)
                : withBestBeam(judgeOf(source, Judge.STATES));
        workplace.checkMayWrite();
        source.file().write(model.toFile()::write);
        return ModelSource.of(source.file(), model);
    }

    private Model withBestBeam(Judge judge) {
        return judge.withSearchesOf(noted(judge.bestTrial()));
    }

    /** A resumed run tries the earlier models again, so that it chooses as an unbroken one does. */
    private Trial trialOf(int trained, int states) {
        List<Trial> known = trials.computeIfAbsent(states, first -> new ArrayList<>());
        while (known.size() <= trained) {
            Judge judge = judgeOf(done.get(known.size()).source(), states);
            known.add(noted(
                    trialBefore(known.size(), states).map(judge::trialLike).orElseGet(judge::bestTrial)));
        }
        return known.get(trained);
    }

    private Trial noted(Trial trial) {
        progress.note("On generated states, a narrow search ("
                + trial.search().algorithm().describe() + ") " + trial.describeResults());
        return trial;
    }

    private Optional<Trial> trialBefore(int trained, int states) {
        return trained == 0 ? Optional.empty() : Optional.of(trialOf(trained - 1, states));
    }

    private Judge judgeOf(ModelSource source, int states) {
        return new Judge(
                source.model(),
                recipe.tuning(),
                workplace.benchOf(source),
                recipe.stages().get(0).method().maxScramble(),
                states);
    }

    private ModelSource newest() {
        return done.get(done.size() - 1).source();
    }

    private boolean hasBegun(int stage) {
        return !folderOf(stage).resolve(CheckpointFolder.NAME).list().isEmpty();
    }

    private Location folderOf(int stage) {
        return Recipe.folderOf(stage, last + 1, out);
    }
}
