package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.SplittableRandom;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestSetWriter;
import org.unscramble.jobs.GeneratedStates;
import org.unscramble.jobs.evaluate.EvaluateJob.Survey;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.storage.TestSet;
import org.unscramble.jobs.train.RandomStreams;

/** A test set that a command makes for itself, from a random stream that no training uses. */
record GeneratedTests(Puzzle puzzle, Optional<Integer> depth, long count, long seed) {
    String name() {
        return depth.map(moves -> "depth" + moves).orElse("random");
    }

    /** The file is named after its content, so that it does not replace another test set. */
    Survey writeIn(Location folder) {
        Location file = folder.resolve(name() + "-" + count + TestSetWriter.extension(puzzle));
        SplittableRandom random = RandomStreams.TEST_STATES.at(seed, depth.orElse(0), 0);
        file.write(bytes -> {
            Writer text = new OutputStreamWriter(bytes, UTF_8);
            TestSetWriter.write(puzzle, GeneratedStates.of(puzzle, depth, random), count, text);
            text.flush();
        });
        return Survey.of(new TestSet(file, puzzle, count));
    }
}
