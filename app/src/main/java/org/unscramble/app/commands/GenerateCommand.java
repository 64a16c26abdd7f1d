package org.unscramble.app.commands;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.states.Scrambles;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.input.layouts.StateTexts;
import org.unscramble.env.parameters.Counts;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.RunSettings;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;

public final class GenerateCommand extends Subcommand {
    private static final int MAX_DEPTH = 100_000;
    private static final Shortcut SEED = new Shortcut("--seed", "N", "seed", "Decides the states. Default: 1.");

    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> count = required("--count", "N", "how many states.");
    private final Supplier<Optional<String>> depth =
            option("--depth", "A..B", "Scramble each by A to B moves, or by exactly A. Default: fully.");

    private final BooleanSupplier scrambles =
            flag("--scrambles", "Add a column of moves that make each state of the solved puzzle.");

    public GenerateCommand() {
        super("generate", "Prints a test set.", List.of(SEED), Shortcut.INPUT, Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings =
                configuration(puzzle.get()).preferring("search.effort", "quick").build();
        Puzzle rules = settings.puzzle().puzzle();
        long states = count("--count", count.get(), 1, Long.MAX_VALUE);
        SplittableRandom random =
                RandomStreams.TEST_STATES.at(settings.bind(RunSettings.class).seed(), 0, 0);
        Optional<IntSupplier> depths = depth.get().map(range -> depths(range, random));
        if (scrambles.getAsBoolean()) {
            Scrambles maker = new Scrambles(rules, random);
            Supplier<String> next = depths.<Supplier<String>>map(some -> () -> maker.walk(some.getAsInt()))
                    .orElseGet(() -> maker.full(ModelFiles.solver(puzzle.get(), Optional.empty(), settings, console)));
            console.print(out -> new StateTexts(rules).writeScrambles(next, states, out));
            return 0;
        }
        Scrambler scrambler = rules.scrambler(false, random);
        Supplier<byte[]> next = () ->
                depths.map(some -> scrambler.scramble(some.getAsInt())).orElseGet(() -> rules.randomState(random));
        console.print(out -> new StateTexts(rules).write(next, states, out));
        return 0;
    }

    private static IntSupplier depths(String range, SplittableRandom random) {
        String[] ends = range.split("\\.\\.", 2);
        int least = depth(ends[0], 0, range);
        int most = depth(ends[ends.length - 1], least, range);
        return () -> random.nextInt(least, most + 1);
    }

    private static int depth(String end, int least, String range) {
        return Counts.parse(end, least, MAX_DEPTH)
                .orElseThrow(() -> new InvalidInputException("--depth must be A or A..B, with 0 <= A <= B <= "
                        + MAX_DEPTH + ", not " + InvalidInputException.quote(range)))
                .intValue();
    }
}
