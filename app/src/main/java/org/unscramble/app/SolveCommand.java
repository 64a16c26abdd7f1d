package org.unscramble.app;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.config.SearchRequest;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.evaluate.ResultsFormat;
import org.unscramble.jobs.storage.Storage;
import org.unscramble.jobs.storage.TestSet;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Model;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Solver;
import org.unscramble.search.Status;
import org.unscramble.search.heuristics.ParallelHeuristic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solves a state, a scramble or a file of them on this machine, without Spark.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Parameters(
            index = "1..*",
            paramLabel = "STATE",
            description = "A cube's facelets in the order U R F D L B, or tiles row by row with 0 for the blank.")
    private List<String> state = new ArrayList<>();

    @Option(names = "--scramble", paramLabel = "MOVES", description = "Solve what these moves make of the goal.")
    private @Nullable String scramble;

    @Option(names = "--file", paramLabel = "FILE", description = "Solve each state of a test set.")
    private @Nullable String file;

    @Option(names = "--json", description = "Print one JSON object for each state.")
    private boolean json;

    @Mixin
    private final ModelOption model = new ModelOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    /** Returns the lowest exit code that is not 0, if there is one. */
    @Override
    public Integer call() {
        Settings settings = common.settings(puzzle, search::addTo);
        if (Stream.of(!state.isEmpty(), scramble != null, file != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    "give exactly one of a STATE, --scramble and --file (put quotes round a scramble)");
        }
        long limit = search.limit(Long.MAX_VALUE);
        Storage storage = new Storage(settings.sparkProperties());
        Solver solver = solver(
                SearchRequest.from(settings),
                model.load(storage, settings.puzzle()).model());
        console.warnIfKernelsAreSlow();
        if (file == null) {
            TestCase.Kind kind = scramble == null ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE;
            Result result = solver.solve(
                    new TestCase("0", 0, kind, scramble == null ? String.join(" ", state) : scramble, null));
            printAlone(result);
            return result.status().exitCode();
        }
        Set<Status> seen = EnumSet.noneOf(Status.class);
        new TestSet(storage.at(file), settings.puzzle(), limit).forEach(test -> {
            Result result = solver.solve(test);
            console.result(json ? ResultsFormat.json(result) : asRow(result));
            seen.add(result.status());
        });
        return seen.stream()
                .mapToInt(Status::exitCode)
                .filter(code -> code != 0)
                .min()
                .orElse(0);
    }

    private static Solver solver(SearchRequest request, Model model) {
        SearchSettings search = request.appliedTo(model);
        Heuristic heuristic =
                new ParallelHeuristic(model.heuristics(), Runtime.getRuntime().availableProcessors());
        return new Solver(
                model.puzzle(),
                search.create(model.puzzle(), heuristic),
                Budget.sharingHeap(search.maxNodes(), request.timeout(), 1));
    }

    private void printAlone(Result result) {
        if (json) {
            console.result(ResultsFormat.json(result));
        }
        if (result.length() == null) {
            console.error(result.status().label() + ": " + result.message());
        } else if (!json) {
            console.result(result.moves());
            console.note(
                    result.length() == 0
                            ? "Already solved"
                            : String.format(
                                    Locale.ROOT,
                                    "Length %d; %,d nodes in %.2f s",
                                    result.length(),
                                    result.nodes(),
                                    result.seconds()));
        }
    }

    private static String asRow(Result result) {
        String rest = result.length() == null ? "\t" + result.message() : result.length() + "\t" + result.moves();
        return Console.oneLine(result.id()) + "\t" + result.status().label() + "\t" + rest;
    }
}
