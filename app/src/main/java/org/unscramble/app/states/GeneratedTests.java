package org.unscramble.app.states;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.layouts.StateTexts;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.config.RunSettings;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;

/** A test set that a command makes for itself, from a random stream that no training uses. */
public record GeneratedTests(Puzzle puzzle, Optional<Integer> depth, long count, long seed, Location file) {

    private static final long USUAL_SEED = 1;

    /** Refuses a folder that holds another file of the same name, and writes nothing. */
    public static GeneratedTests in(
            Location folder, Puzzle puzzle, Optional<Integer> depth, long count, RunSettings settings) {
        long seed = settings.testSeed();
        Location file = folder.resolve(name(depth) + "-" + count + (seed == USUAL_SEED ? "" : "-seed" + seed)
                + new StateTexts(puzzle).extension());
        GeneratedTests tests = new GeneratedTests(puzzle, depth, count, seed, file);
        if (file.exists() && !tests.areWritten() && !file.read(tests::beginWith)) {
            throw new InvalidInputException(
                    file
                            + " exists, and is not the test set that this run generates; give it as --tests, move it away, or choose another --out");
        }
        return tests;
    }

    public static String name(Optional<Integer> depth) {
        return depth.map(moves -> "depth" + moves).orElse("random");
    }

    public Survey write() {
        if (!file.exists() || !areWritten()) {
            file.write(this::writeTo);
        }
        return Survey.of(new TestSet(file, puzzle, count, note -> {}));
    }

    /** A whole set is kept, since the folder's evaluation needs it, and another version may draw other states from a seed. */
    private boolean areWritten() {
        try {
            return new TestSet(file, puzzle, count + 1, note -> {}).forEach(test -> test.parse(puzzle.notation()))
                    == count;
        } catch (InvalidInputException | UnsolvableException e) {
            return false;
        }
    }

    private void writeTo(OutputStream bytes) throws IOException {
        SplittableRandom random = RandomStreams.TEST_STATES.at(seed, depth.orElse(0), 0);
        Writer text = new OutputStreamWriter(bytes, UTF_8);
        new StateTexts(puzzle).write(GeneratedStates.of(puzzle, depth, random), count, text);
        text.flush();
    }

    /** Whether a file holds these states, or the first part of them, so that nothing is lost if it is written again. */
    private boolean beginWith(InputStream present) throws IOException {
        AtomicBoolean differs = new AtomicBoolean();
        writeTo(new OutputStream() {
            @Override
            public void write(int generated) throws IOException {
                int stored = present.read();
                differs.compareAndSet(false, stored >= 0 && (byte) stored != (byte) generated);
            }
        });
        return !differs.get() && present.read() < 0;
    }
}
