package org.unscramble.app.commands;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.tables.Claims;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.evaluation.Verification;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Status;

public final class VerifyCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> tests = required("--tests", "FILE", "the test set.");
    private final Supplier<String> results =
            required("--results", "FILE", "the solutions, as JSON Lines, a table with a column moves, or a list.");
    private final BooleanSupplier json = flag("--json", "Print one JSON object.");
    private final Supplier<Optional<String>> column = column();
    private final LongUnaryOperator limit = limit();

    public VerifyCommand() {
        super(
                "verify",
                "Replays and scores anybody's solutions. A wrong one gives the exit code 2.",
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        TestSet states = new TestSet(
                        settings.storage().at(tests.get()),
                        settings.puzzle().puzzle(),
                        limit.applyAsLong(Long.MAX_VALUE),
                        console::note)
                .inColumn(column.get());
        Verification verification = new Verification(
                settings.puzzle(), states, settings.storage().at(results.get()).read(Claims::read));
        verification.warning().ifPresent(console::note);
        verification
                .wrong()
                .forEach(fault -> console.error("the solution of " + InvalidInputException.quote(fault.getKey())
                        + " is wrong: " + fault.getValue()));
        console.result(json.getAsBoolean() ? verification.toJson().toString() : verification.toString());
        return verification.wrong().isEmpty() ? 0 : Status.INVALID.exitCode();
    }
}
