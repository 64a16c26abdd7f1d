package org.unscramble.search.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.definitions.DefinitionFactory;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Status;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.BothEnds;

/** Verdicts, lengths and bounds against a plain breadth-first search on labels. -Dstates=100000 runs so many. */
class BruteForceTest {
    private static final int STATES_OF_A_PUZZLE = 5;
    private static final Budget BUDGET = new Budget(10_000_000, Budget.NO_TIMEOUT, Long.MAX_VALUE);

    @TempDir
    static Path cache;

    @Test
    void everyVerdictAndLengthIsThatOfABruteForce() throws IOException {
        Map<String, Integer> seen = new TreeMap<>();
        for (long seed = 0; seed < Long.getLong("states", 5000) / STATES_OF_A_PUZZLE; seed++) {
            var random = new SplittableRandom(Long.getLong("seed", seed));
            RandomPuzzle puzzle = new RandomPuzzle(random);
            boolean goalIsInTheRow = random.nextBoolean();
            PuzzleSpec spec = DefinitionFactory.read(
                            "random.json",
                            new ByteArrayInputStream(puzzle.definition().getBytes(UTF_8)))
                    .and(Map.of("moves", puzzle.chosenMoves()))
                    .and(goalIsInTheRow || puzzle.goalText().isEmpty() ? Map.of() : Map.of("goal", puzzle.goalText()));
            RowSolver solver = solver(spec, random.nextInt(4) == 0);
            for (int state = 0; state < STATES_OF_A_PUZZLE; state++) {
                int[] start = puzzle.randomState();
                int wildcards = random.nextInt(3) == 0 ? random.nextInt(1, 4) : 0;
                var test = new TestCase(
                        "",
                        0,
                        TestCase.Kind.STATE,
                        puzzle.text(start),
                        null,
                        null,
                        goalIsInTheRow ? puzzle.goalText() : "",
                        wildcards,
                        "");
                Result result = solver.solve(test);
                Integer distance = puzzle.distance(start, wildcards);
                String about = "-Dseed=" + seed + ": " + spec.options() + " " + test + " " + result;
                assertThat(result.status()).as(about).isEqualTo(distance == null ? Status.UNSOLVABLE : Status.SOLVED);
                assertThat(result.length()).as(about).isEqualTo(distance);
                assertThat(distance == null
                                || (result.lowerBound() <= distance && puzzle.solves(start, result.moves(), wildcards)))
                        .as(about)
                        .isTrue();
                seen.merge(
                        result.status()
                                + (wildcards > 0 ? " with wildcards" : "")
                                + (puzzle.goalText().contains("?") ? ", partial" : ""),
                        1,
                        Integer::sum);
            }
        }
        System.out.println(seen);
        assertThat(seen)
                .hasSize(8)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(20));
    }

    /** From both ends, or by A* without a heuristic towards an endgame table. Both find shortest solutions. */
    private static RowSolver solver(PuzzleSpec spec, boolean guided) {
        var search = new SearchSettings(
                guided ? new BatchWeightedAStar.Settings(1, 1) : new BothEnds.Settings(),
                BUDGET.maxNodes(),
                SearchSettings.ONE_PASS);
        var searches = new Searches(
                spec.puzzle(),
                new Assembly(search, 2, Budget.NO_TIMEOUT, Enum::name),
                new TableCache(cache, (table, done) -> {}, warning -> {}),
                puzzle -> () -> Heuristic.BLIND,
                1);
        return new RowSolver(
                spec, new Solver(spec.puzzle(), searches::create, BUDGET, Enum::name, Fallbacks.NONE), searches);
    }
}
