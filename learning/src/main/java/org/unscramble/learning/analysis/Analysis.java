package org.unscramble.learning.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.Scrambler;
import org.unscramble.env.UnsolvableException;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.Progress;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.states.SymmetricCopy;

/** Measures a solver's overestimates, the triplets in its solutions, its solutions of mirrored states, and a λ by N grid. */
public final class Analysis {
    public static final JobFile FILE =
            new JobFile("analysis.json", "an analysis", "{\n  \"format_version\" : 1,\n  \"tests\" : ");

    private static final int FORMAT_VERSION = 1;

    /** For each built-in puzzle, a reflection. */
    private static final int MIRROR = 1;

    private record Case(byte[] state, @Nullable Integer optimal) {}

    private record Solved(byte[] state, int[] moves) {}

    private final AnalysisSettings settings;
    private final EvaluatedSolver solver;
    private final Assembly assembly;
    private final Puzzle puzzle;
    private final Progress progress;
    private final SplittableRandom random;
    private final Supplier<Heuristic> heuristics;
    private final Overestimates overestimates = new Overestimates();

    public Analysis(AnalysisSettings settings, EvaluatedSolver solver, Progress progress) {
        this.settings = settings;
        this.solver = solver;
        this.assembly = solver.factory().assembly();
        this.puzzle = solver.factory().puzzle();
        this.progress = progress;
        this.random = RandomStreams.ANALYSIS.at(settings.seed(), 0, 0);
        this.heuristics = solver.factory().heuristics();
    }

    /** Null where there is nothing to take a share of. */
    static @Nullable Double share(double part, long whole) {
        return whole == 0 ? null : Math.rint(1e4 * part / (double) whole) / 1e4;
    }

    /** Leaves out the cases that the network cannot take, with a note. */
    public ObjectNode of(TestSet tests) {
        List<Case> cases = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        tests.forEach(test -> {
            try {
                if (test.hasItsOwnEnd()) {
                    throw new InvalidInputException(
                            "the analyses are of the usual goal, and this row has a goal or wildcards of its own");
                }
                cases.add(new Case(test.parse(puzzle.notation()), test.optimal()));
            } catch (InvalidInputException | UnsolvableException e) {
                refusals.add(test.about(String.valueOf(e.getMessage())));
            }
        });
        if (cases.isEmpty()) {
            throw new InvalidInputException(tests.file() + " holds no state to analyse; " + refusals.get(0));
        }
        if (!refusals.isEmpty()) {
            progress.note("Left out " + refusals.size() + " of the cases; the first on " + refusals.get(0));
        }
        return of(cases, tests.file().toString());
    }

    public ObjectNode ofGenerated(long count) {
        return of(
                Stream.generate(GeneratedStates.of(puzzle, settings.depth(), random))
                        .limit(count)
                        .map(state -> new Case(state, null))
                        .toList(),
                count + " generated states");
    }

    private ObjectNode of(List<Case> cases, String source) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("format_version", FORMAT_VERSION)
                .put("tests", source);
        solver.describeIn(json);
        Search search = create(assembly);
        List<Solved> solved = solveAll("Solving", cases, search);
        json.put("cases", cases.size()).put("solved", solved.size());

        // The test states are all far from the goal, so the estimates are judged on scrambles of every depth.
        Scrambler scrambler = puzzle.scrambler(false, random);
        solveAll(
                "Scrambles",
                Stream.generate(() -> new Case(scrambler.scramble(random.nextInt(1, settings.maxScramble() + 1)), null))
                        .limit(settings.scrambles())
                        .toList(),
                search);
        overestimates.addTo(json.putObject("estimates"));
        addTriplets(solved, json.putObject("triplets"));
        puzzle.symmetries()
                .filter(symmetries -> symmetries.count() > MIRROR)
                .ifPresent(symmetries -> addMirror(solved, search, json.putObject("mirror")));
        addGrid(cases.subList(0, Math.min(cases.size(), settings.gridStates())), json.putArray("grid"));
        return json;
    }

    /** Also compares each state's estimate with its optimum, or else with the length found. */
    private List<Solved> solveAll(String stage, List<Case> cases, Search search) {
        Heuristic heuristic = heuristics.get();
        float[] estimate = new float[1];
        List<Solved> solved = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            Optional<int[]> moves = solve(search, one.state());
            moves.ifPresent(found -> solved.add(new Solved(one.state(), found)));
            heuristic.estimate(one.state(), 0, 1, estimate);
            Optional.ofNullable(one.optimal())
                    .or(() -> moves.map(found -> found.length))
                    .ifPresent(distance -> overestimates.add(distance, estimate[0]));
            show(stage, i + 1, cases.size());
        }
        return solved;
    }

    private void addTriplets(List<Solved> solved, ObjectNode json) {
        Triplets ofSolutions = new Triplets(puzzle);
        Triplets ofWalks = new Triplets(puzzle);
        for (Solved one : solved) {
            ofSolutions.add(one.moves());
            ofWalks.add(walk(one.state(), 1000));
        }
        ofSolutions.addTo(json.putObject("solutions"));
        ofWalks.addTo(json.putObject("random_walks"));
    }

    /** It never takes back its last move, and so ends early in a dead end. */
    private int[] walk(byte[] start, int length) {
        int[] moves = new int[length];
        byte[] state = start;
        for (int step = 0; step < length; step++) {
            byte[] here = state;
            int back = step == 0 ? Rules.NO_MOVE : puzzle.inverse(moves[step - 1]);
            int[] open = IntStream.range(0, puzzle.moveCount())
                    .filter(move -> move != back && puzzle.after(here, move).isPresent())
                    .toArray();
            if (open.length == 0) {
                return Arrays.copyOf(moves, step);
            }
            moves[step] = open[random.nextInt(open.length)];
            state = puzzle.after(here, moves[step]).orElseThrow();
        }
        return moves;
    }

    private void addMirror(List<Solved> solved, Search search, ObjectNode json) {
        int pairs = 0;
        int sameLength = 0;
        int symmetric = 0;
        for (int i = 0; i < solved.size(); i++) {
            Solved one = solved.get(i);
            SymmetricCopy image = new SymmetricCopy(puzzle, one.state(), MIRROR);
            Optional<int[]> moves = solve(search, image.state());
            pairs += moves.isPresent() ? 1 : 0;
            if (moves.isPresent() && moves.get().length == one.moves().length) {
                sameLength++;
                symmetric += image.traceBack(moves.get())
                                .map(puzzle::simplify)
                                .filter(traced -> Arrays.equals(traced, one.moves()))
                                .isPresent()
                        ? 1
                        : 0;
            }
            show("Mirroring", i + 1, solved.size());
        }
        json.put("pairs", pairs)
                .put("share_symmetric", share(symmetric, pairs))
                .put("share_same_length", share(sameLength, pairs));
    }

    private void addGrid(List<Case> cases, ArrayNode grid) {
        int done = 0;
        for (int batch : cases.isEmpty() ? List.<Integer>of() : settings.batches()) {
            boolean hopeless = false;
            for (double weight : settings.weights().stream().sorted().toList()) {
                // Where a weight solves nothing within the nodes, a higher one will not either.
                hopeless = hopeless || addCell(cases, weight, batch, grid.addObject()) == 0;
                show(
                        "Grid",
                        ++done,
                        settings.batches().size() * settings.weights().size());
            }
        }
    }

    /** Returns how many it solved. */
    private int addCell(List<Case> cases, double weight, int batch, ObjectNode json) {
        Assembly cell = assembly.with(new SearchSettings(
                new BatchWeightedAStar.Settings(weight, batch), settings.gridNodes(), SearchSettings.ONE_PASS));
        Search search = create(cell);
        int solved = 0;
        double length = 0;
        double nodes = 0;
        double seconds = 0;
        for (Case one : cases) {
            long start = System.nanoTime();
            if (search.search(one.state(), cell.budget(1)) instanceof Outcome.Solved solution) {
                solved++;
                length += puzzle.simplify(solution.moves()).length;
                nodes += (double) solution.nodes();
                seconds += (double) (System.nanoTime() - start) / 1e9;
            }
        }
        json.put("weight", weight)
                .put("batch", batch)
                .put("cases", cases.size())
                .put("solved", solved)
                .put("mean_length", share(length, solved))
                .put("mean_nodes", share(nodes, solved))
                .put("mean_seconds", share(seconds, solved));
        return solved;
    }

    private Search create(Assembly search) {
        return search.create(
                puzzle,
                solver.factory().tables(),
                heuristics,
                Runtime.getRuntime().availableProcessors());
    }

    private Optional<int[]> solve(Search search, byte[] state) {
        return search.search(state, assembly.budget(1)) instanceof Outcome.Solved solved
                ? Optional.of(puzzle.simplify(solved.moves()))
                : Optional.empty();
    }

    private void show(String stage, int done, int all) {
        progress.update(stage, (double) done / all, done + " of " + all);
    }
}
