package org.unscramble.learning.recipes;

import java.util.OptionalDouble;
import java.util.List;
import java.util.Optional;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.TuneSettings;

/**
 * How a model is made: stages that each go on from the model of the one before, and perhaps a tuning of its searches.
 *
 * @param leastGain if present, a {@link Judge} tries each stage's model. Once all its states are solved, and no more than this share shorter
 *     than with the stage before, the recipe skips to its last stage.
 */
public record Recipe(List<Stage> stages, OptionalDouble leastGain, TuneSettings tuning, boolean tunes) {
    public Recipe {
        for (int index = 1; index < stages.size(); index++) {
            stages.get(index).network().checkContinues(stages.get(index - 1).network(), "stage " + index);
        }
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** The last stage trains in the job's own folder, and each earlier one in a folder below it. */
    public static Location folderOf(int index, int stages, Location out) {
        return index == stages - 1 ? out : out.resolve("stages/" + (index + 1));
    }
}
