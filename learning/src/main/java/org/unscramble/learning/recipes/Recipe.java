package org.unscramble.learning.recipes;

import java.util.List;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.Judge;
import org.unscramble.learning.tuning.TuneSettings;

/**
 * How a model is made: stages that each go on from the model of the one before, and perhaps a tuning of its searches.
 *
 * @param bars empty, or one for each stage but the last two. A {@link Judge} then tries that stage's model. If that meets its bar, the
 *     recipe skips to its last stage.
 */
public record Recipe(List<Stage> stages, List<Judge.Bar> bars, TuneSettings tuning, boolean tunes) {
    public Recipe {
        for (int index = 1; index < stages.size(); index++) {
            stages.get(index).network().checkContinues(stages.get(index - 1).network(), "stage " + index);
        }
    }

    public boolean isJudged() {
        return !bars.isEmpty();
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** The last stage trains in the job's own folder, and each earlier one in a folder below it. */
    public static Location folderOf(int index, int stages, Location out) {
        return index == stages - 1 ? out : out.resolve("stages/" + (index + 1));
    }
}
