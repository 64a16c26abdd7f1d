package org.unscramble.app;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.input.TestSetWriter;
import org.unscramble.learning.config.Counts;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.RandomStreams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Prints a test set.", sortOptions = false, abbreviateSynopsis = true)
final class GenerateCommand implements Runnable {
    private static final int MAX_DEPTH = 100_000;

    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Option(names = "--count", required = true, paramLabel = "N", description = "Required: how many states.")
    private String count = "";

    @Option(
            names = "--depth",
            paramLabel = "A..B",
            description = "Scramble each by A to B moves, or by exactly A. Default: fully scrambled states.")
    private @Nullable String depth;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same states. Default: 1.")
    private @Nullable String seed;

    @Mixin
    private final PuzzleOptions variant = new PuzzleOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Settings settings = common.settings(puzzle, builder -> builder.option("--seed", "seed", seed), variant::addTo);
        Puzzle rules = settings.puzzle().puzzle();
        long states = CommonOptions.count("--count", count, 0);
        SplittableRandom random =
                RandomStreams.TEST_STATES.at(settings.count("seed", Long.MIN_VALUE, Long.MAX_VALUE), 0, 0);
        Supplier<byte[]> next = depth == null ? () -> rules.randomState(random) : scrambles(rules, depth, random);
        console.print(out -> TestSetWriter.write(rules, next, states, out));
    }

    private static Supplier<byte[]> scrambles(Puzzle puzzle, String range, SplittableRandom random) {
        String[] ends = range.split("\\.\\.", 2);
        int least = depth(ends[0], 0, range);
        int most = depth(ends[ends.length - 1], least, range);
        Scrambler scrambler = puzzle.scrambler(false, random);
        return () -> scrambler.scramble(random.nextInt(least, most + 1));
    }

    private static int depth(String end, int least, String range) {
        return Counts.parse(end, least, MAX_DEPTH)
                .orElseThrow(() -> new InvalidInputException("--depth must be A or A..B, with 0 <= A <= B <= "
                        + MAX_DEPTH + ", not " + InvalidInputException.quote(range)))
                .intValue();
    }
}
