package org.unscramble.app;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.config.Settings;
import org.unscramble.app.config.Solvers;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.solver.SearchRequest;

final class SolveCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<List<String>> state = words("STATE", "0..*", """
            A file, or the state itself:
              cubes: a letter or digit for each sticker, row by row, of the faces
                Up, Right, Front, Down, Left and Back
              tiles: the numbers row by row, with 0 for the blank
              lights: 1 for on and 0 for off, row by row
              sokoban: rows of # @ $ . * + with | between them""");
    private final Supplier<Optional<String>> scramble =
            option("--scramble", "MOVES", "Solve what these moves make of the solved puzzle.");
    private final Supplier<Optional<String>> file =
            option("--file", "FILE", "Solve each state of a test set or pack; - is standard input.");
    private final BooleanSupplier json = flag("--json", "Print one JSON object for each state.");
    private final Supplier<Optional<String>> model = option("--model", "FILE", ModelFiles.HELP);
    private final LongUnaryOperator limit = limit();

    SolveCommand() {
        super(
                "solve",
                "Solves a state, a scramble or a file of them, without Spark.",
                Shortcut.SEARCH,
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    int run(Console console) {
        Settings settings = configuration(puzzle.get()).build();
        Optional<String> typed = state.get().stream().reduce((start, word) -> start + " " + word);
        if (Stream.of(typed, scramble.get(), file.get())
                        .filter(Optional::isPresent)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    "give exactly one of a STATE, --scramble and --file (put quotes round a scramble)");
        }
        long count = limit.applyAsLong(Long.MAX_VALUE);
        SearchRequest request = new Solvers(settings).request();
        Optional<String> path = typed.filter(SolveCommand::namesAFile).or(file);

        EvaluatedSolver solver = ModelFiles.solver(model.get(), settings, request, console);
        Puzzle rules = solver.factory().puzzle();
        if (solver.model().isEmpty()) {
            console.note("Baseline: " + solver.identity());
        }
        console.warnIfKernelsAreSlow();
        Answers answers = new Answers(solver.factory().solver(), rules.notation(), json.getAsBoolean(), console);
        if (path.isEmpty()) {
            TestCase.Kind kind = typed.isPresent() ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE;
            answers.alone(new TestCase("0", 0, kind, typed.or(scramble).orElseThrow(), null));
        } else {
            Location tests = settings.storage().at(path.get().equals("-") ? "/dev/stdin" : path.get());
            answers.all(new TestSet(tests, rules, count, console::note));
        }
        return answers.exitCode();
    }

    /** No state ends as a file's name does, so a missing file gets the right message too. */
    private static boolean namesAFile(String argument) {
        return argument.matches("-|(?i).*\\w\\.(tsv|csv|txt|xsb|sok|slc|gz)") || new File(argument).isFile();
    }
}
