package org.unscramble.learning.recipes;

import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.TestBench;

/** Where a recipe's work is done: on Spark, or in this JVM alone. */
public interface Workplace {
    Training.Trained train(Stage stage, Location folder);

    TestBench benchOf(ModelSource source);

    /** Throws if another job has taken over the folder. */
    void checkMayWrite();
}
