package org.unscramble.jobs.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.Progress;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.storage.Checksums;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.learning.tuning.Tuner;
import org.unscramble.search.model.Model;

/** Tries searches on Spark, with states that it generates, and writes the model with the best for each effort. */
public final class TuneJob {
    private final Settings configuration;
    private final TuneSettings settings;
    private final Progress progress;

    /** Checks the settings. {@code statesSection} has the number of states for each effort. */
    public TuneJob(Settings configuration, String statesSection, Progress progress) {
        this.configuration = configuration;
        this.settings = TuneSettings.from(configuration, statesSection);
        this.progress = progress;
    }

    /** The weights stay as they are. Nothing is written until every effort is chosen. */
    public ModelSource run(Driver driver, ModelSource source, Location out) {
        out.prepareFile();
        Optional<String> before = checksumOf(out);
        Model model = source.model();
        Puzzle puzzle = model.puzzle();
        List<byte[]> states = states(puzzle);
        List<TestCase> cases = states.stream()
                .map(state -> new TestCase(
                        "", 0, TestCase.Kind.STATE, puzzle.notation().formatState(state), null))
                .toList();
        Guide guide = Guide.of(configuration, source, progress);
        progress.note("Tuning the search on generated states");
        SearchTrials trials = new SearchTrials(driver, guide, configuration);
        Tuner tuner = new Tuner(
                model,
                settings,
                (search, count) -> trials.solve(search, cases.subList(0, count)),
                (effort, trial) -> progress.note(String.format(
                        Locale.ROOT, "  %-7s%-52s %s", effort, trial.search().describePass(), trial.describeResults())),
                legalMoves(puzzle, states),
                guide.endgameDepth());
        Model tuned = new Model(puzzle, model.encoding(), model.network(), model.provenance(), tuner.efforts());
        driver.checkFolderIsOurs();
        if (!checksumOf(out).equals(before)) {
            throw new InvalidInputException(
                    out + " was written by something else during the tuning, and is left as it is");
        }
        out.write(tuned.toFile()::write);
        return ModelSource.of(out, tuned);
    }

    private static Optional<String> checksumOf(Location file) {
        return Optional.of(file).filter(Location::exists).map(Checksums::of);
    }

    private List<byte[]> states(Puzzle puzzle) {
        SplittableRandom random = RandomStreams.TUNING.at(settings.seed(), 0, 0);
        return Stream.generate(GeneratedStates.of(puzzle, settings.depth(), random))
                .limit(settings.efforts().stream()
                        .mapToInt(TuneSettings.Effort::states)
                        .max()
                        .orElseThrow())
                .toList();
    }

    private static double legalMoves(Puzzle puzzle, List<byte[]> states) {
        return states.stream()
                .mapToLong(state -> IntStream.range(0, puzzle.moveCount())
                        .filter(move -> puzzle.after(state, move).isPresent())
                        .count())
                .average()
                .orElseThrow();
    }
}
