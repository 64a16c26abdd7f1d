package org.unscramble.app;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Budget;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.solver.Solver;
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
            description = {
                "A file, or the state itself:",
                "  cubes: a letter or digit for each sticker, row by row, of the faces",
                "    Up, Right, Front, Down, Left and Back",
                "  tiles: the numbers row by row, with 0 for the blank",
                "  lights: 1 for on and 0 for off, row by row",
                "  sokoban: rows of # @ $ . * + with | between them"
            })
    private List<String> state = new ArrayList<>();

    @Option(
            names = "--scramble",
            paramLabel = "MOVES",
            description = "Solve what these moves make of the solved puzzle.")
    private @Nullable String scramble;

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Solve each state of a test set or pack; - is standard input.")
    private @Nullable String file;

    @Option(names = "--json", description = "Print one JSON object for each state.")
    private boolean json;

    @Mixin
    private final ModelOption model = new ModelOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final PuzzleOptions variant = new PuzzleOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    SolveCommand(Console console) {
        this.console = console;
    }

    /** Returns the lowest exit code that is not 0, if there is one. */
    @Override
    public Integer call() {
        Settings settings = common.settings(puzzle, search::addTo, variant::addTo);
        if (Stream.of(!state.isEmpty(), scramble != null, file != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    "give exactly one of a STATE, --scramble and --file (put quotes round a scramble)");
        }
        long limit = search.limit(Long.MAX_VALUE);
        Storage storage = new Storage(settings.sparkProperties());
        SearchRequest request = SearchRequest.from(settings);
        String path = state.size() == 1 && namesAFile(state.get(0)) ? state.get(0) : file;
        BackEnd inference = BackEnd.from(settings);
        if (inference == BackEnd.AUTO && path == null && request.effort().equals("quick")) {
            // One quick search is over before 8 bits have repaid their preparation.
            inference = BackEnd.VECTOR;
        }
        Guide guide = model.guide(settings, console);
        if (guide.model().isEmpty()) {
            console.note("Baseline: " + guide.identity());
        }
        console.warnIfKernelsAreSlow();
        Answers answers =
                new Answers(solver(request, guide, inference), guide.puzzle().notation(), json, console);
        if (path == null) {
            TestCase.Kind kind = scramble == null ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE;
            answers.alone(new TestCase("0", 0, kind, scramble == null ? String.join(" ", state) : scramble, null));
        } else {
            answers.all(new TestSet(
                    storage.at(path.equals("-") ? "/dev/stdin" : path), guide.puzzle(), limit, console::note));
        }
        return answers.exitCode();
    }

    /** No state ends as a file's name does, so a missing file gets the right message too. */
    private static boolean namesAFile(String argument) {
        return argument.equals("-")
                || argument.matches("(?i).*\\w\\.(tsv|csv|txt|xsb|sok|slc|gz)")
                || new File(argument).isFile();
    }

    private static Solver solver(SearchRequest request, Guide guide, BackEnd inference) {
        SearchSettings search = guide.search();
        return new Solver(
                guide.puzzle(),
                () -> search.create(
                        guide.puzzle(),
                        guide.endgame(),
                        guide.heuristics(inference),
                        Runtime.getRuntime().availableProcessors()),
                Budget.sharingHeap(search.maxNodes(), request.timeout(), 1));
    }
}
