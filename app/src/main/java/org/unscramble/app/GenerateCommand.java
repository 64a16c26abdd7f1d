package org.unscramble.app;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.unscramble.app.config.Settings;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.input.StateTexts;
import org.unscramble.env.parameters.Counts;
import org.unscramble.learning.RandomStreams;

final class GenerateCommand extends Subcommand {
    private static final int MAX_DEPTH = 100_000;
    private static final Shortcut SEED = new Shortcut("--seed", "N", "seed", "Decides the states. Default: 1.");

    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> count = required("--count", "N", "how many states.");
    private final Supplier<Optional<String>> depth =
            option("--depth", "A..B", "Scramble each by A to B moves, or by exactly A. Default: fully.");

    GenerateCommand() {
        super("generate", "Prints a test set.", List.of(SEED), Shortcut.INPUT, Shortcut.RULES);
    }

    @Override
    int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        Puzzle rules = settings.puzzle().puzzle();
        long states = count("--count", count.get(), 1, Long.MAX_VALUE);
        SplittableRandom random =
                RandomStreams.TEST_STATES.at(settings.bind(RunSettings.class).seed(), 0, 0);
        Supplier<byte[]> next =
                depth.get().map(range -> scrambles(rules, range, random)).orElse(() -> rules.randomState(random));
        console.print(out -> new StateTexts(rules).write(next, states, out));
        return 0;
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
