package org.unscramble.search.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.views.Strides;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Result;
import org.unscramble.search.Search;
import org.unscramble.search.Status;
import org.unscramble.search.Wildcards;
import org.unscramble.search.searches.ClassicalSearch;
import org.unscramble.search.searches.PlaceSearch;
import org.unscramble.search.searches.StrideSearch;

/** Parses a case, searches, and replays the solution. Bad input is a result, not an exception. Not thread-safe. */
public final class Solver {
    private final Puzzle puzzle;
    private final Supplier<Search> source;
    private final Budget budget;
    private final Advice advice;
    private final Fallbacks fallbacks;
    private @Nullable Search search;

    /** Makes the search for the first valid state, so that a wrong one waits for no table and no network. */
    public Solver(Puzzle puzzle, Supplier<Search> source, Budget budget, Advice advice, Fallbacks fallbacks) {
        this.fallbacks = fallbacks;
        this.advice = advice;
        this.puzzle = puzzle;
        this.source = source;
        this.budget = budget;
    }

    /** With the same budget and fallbacks. */
    Solver of(Puzzle other, Supplier<Search> otherSource) {
        return new Solver(other, otherSource, budget, advice, fallbacks);
    }

    /** The case's own goal, if it has one, must be this puzzle's: see {@link RowSolver}. */
    public Result solve(TestCase test) {
        return solve(test, earlier -> {});
    }

    /** Tells {@code found} of each solution that the search finds on its way to the last. */
    public Result solve(TestCase test, Consumer<Result> found) {
        Problem problem;
        try {
            problem = Problem.of(puzzle, test);
        } catch (InvalidInputException e) {
            return refusal(test, Status.INVALID, String.valueOf(e.getMessage()));
        } catch (UnsolvableException e) {
            Stream<Advice.Remedy> remedies =
                    e.suggestsAnotherGoal() ? Stream.of(Advice.Remedy.ANOTHER_GOAL) : Stream.empty();
            return refusal(test, Status.UNSOLVABLE, advice.after(String.valueOf(e.getMessage()), remedies));
        }
        Search chosen = searchFor(problem, test);
        byte[] start = problem.start().orElse(new byte[0]);
        long startNanos = System.nanoTime();
        Outcome outcome =
                chosen.search(start, budget, solution -> found.accept(solved(test, problem, solution, startNanos, "")));
        String note = problem.level()
                .map(level -> "searched with a classical bound: " + level.reason())
                .orElse("");
        boolean isPlain = problem.level().isEmpty() && problem.start().isPresent();
        Optional<Outcome> classical =
                isPlain && !problem.hasWildcards() ? fallBack(outcome, start, startNanos) : Optional.empty();
        if (classical.isPresent()) {
            outcome = classical.get();
            note = "the model gave up, so this is the classical solver's answer";
        }
        Optional<int[]> undoing =
                isPlain ? fallbacks.undoing(puzzle, test, start).map(problem::shortened) : Optional.empty();
        if (undoing.isPresent()
                && !(outcome instanceof Outcome.Solved own
                        && problem.shortened(own.moves()).length <= undoing.get().length)) {
            note = "this is the scramble in reverse, since the search "
                    + (outcome instanceof Outcome.Solved ? "found a longer solution" : "gave up");
            outcome = new Outcome.Solved(
                    undoing.get(), outcome.nodes(), outcome instanceof Outcome.Exhausted ? 0 : outcome.lowerBound());
        }
        if (outcome instanceof Outcome.Solved solution) {
            return solved(test, problem, solution, startNanos, note);
        }
        String cause = outcome instanceof Outcome.GaveUp gaveUp
                ? advice.after(
                        gaveUp.limit().cause + " after " + gaveUp.nodes() + " nodes",
                        Stream.concat(Stream.of(gaveUp.limit().remedy), chosen.remedies().stream()))
                : "no reachable state is a goal";
        return new Result(
                test.id(),
                outcome instanceof Outcome.GaveUp ? Status.GAVE_UP : Status.UNSOLVABLE,
                null,
                test.optimal(),
                outcome.nodes(),
                secondsSince(startNanos),
                "",
                cause + (note.isEmpty() ? "" : " (" + note + ")"),
                outcome instanceof Outcome.GaveUp ? lowerBound(problem, outcome) * puzzle.lengthOfAMove() : null);
    }

    /** The result of a case that is refused without a search. */
    static Result refusal(TestCase test, Status status, String cause) {
        return new Result(test.id(), status, null, test.optimal(), 0, 0, "", test.about(cause));
    }

    /** One row for each of up to so many different solutions, the shortest first. A row's time is that of all. */
    List<Result> solve(TestCase test, int solutions, Searches searches) {
        long startNanos = System.nanoTime();
        Result first = solve(test);
        if (solutions == 1 || first.length() == null || first.length() == 0) {
            return List.of(first);
        }
        Problem problem = Problem.of(puzzle, test);
        if (problem.level().isPresent() || problem.start().isEmpty() || problem.hasWildcards()) {
            return List.of(first);
        }
        int[] known = new MoveTexts(puzzle).read(first.moves());
        int bound = Objects.requireNonNullElse(first.lowerBound(), 0) / puzzle.lengthOfAMove();
        return new MoreSolutions(searches, problem.start().get(), solutions)
                .besides(known, budget).stream()
                        .map(moves -> solved(
                                test,
                                problem,
                                new Outcome.Solved(moves, first.nodes(), bound),
                                startNanos,
                                Arrays.equals(moves, known) ? first.message() : ""))
                        .toList();
    }

    Search usualSearch() {
        search = search == null ? source.get() : search;
        return search;
    }

    private Search searchFor(Problem problem, TestCase test) {
        if (problem.level().isPresent()) {
            LevelPuzzle.Outsize level = problem.level().get();
            Optional<Strides> strides =
                    puzzle instanceof LevelPuzzle levels ? levels.strides(test.text()) : Optional.empty();
            return strides.<Search>map(StrideSearch::new)
                    .orElseGet(() -> new ClassicalSearch(level.rules(), level.bound()));
        } else if (problem.start().isPresent() && !problem.hasWildcards()) {
            return usualSearch();
        }
        PlaceSearch exact = new PlaceSearch(problem.places().orElseThrow(), puzzle);
        return problem.start().isPresent()
                ? new WildcardSearch(
                        exact, usualSearch().allowing(new Wildcards(test.wildcards(), problem::isSolvedBy)))
                : (none, within) -> exact.search(within);
    }

    /** Empty unless a classical search settles what the usual one gave up on. It has the time that is left. */
    private Optional<Outcome> fallBack(Outcome usual, byte[] start, long startNanos) {
        if (!(usual instanceof Outcome.GaveUp gaveUp) || gaveUp.limit() == Limit.TIME) {
            return Optional.empty();
        }
        return fallbacks
                .fallback(puzzle)
                .map(classical -> classical.search(start, budget.less(0, startNanos)))
                .filter(outcome -> !(outcome instanceof Outcome.GaveUp))
                .map(outcome -> outcome.after(usual.nodes()));
    }

    private Result solved(TestCase test, Problem problem, Outcome.Solved solution, long startNanos, String note) {
        int[] moves = problem.shortened(solution.moves());
        String text = puzzle.notation().formatMoves(moves);
        if (!problem.isSolvedBy(moves)) {
            throw new IllegalStateException(text + " does not solve " + test.text());
        }
        int bound = lowerBound(problem, solution);
        if (bound > moves.length) {
            throw new IllegalStateException(
                    text + " solves " + test.text() + " in fewer moves than the bound of " + bound);
        } else if ((moves.length - bound) % 2 == 1
                && !problem.hasWildcards()
                && problem.start().isPresent()
                && puzzle.solutionsShareParity()) {
            bound++;
        }
        return new Result(
                test.id(),
                Status.SOLVED,
                moves.length * puzzle.lengthOfAMove(),
                test.optimal(),
                solution.nodes(),
                secondsSince(startNanos),
                text,
                note,
                bound * puzzle.lengthOfAMove());
    }

    /** In moves. A classical bound is for the goal itself, and so does not hold with wildcards. */
    private int lowerBound(Problem problem, Outcome outcome) {
        int classical = problem.level()
                .map(level -> (int) level.bound().of(level.start(), 0))
                .orElseGet(() -> puzzle instanceof Baseline baseline && !problem.hasWildcards()
                        ? baseline.boundWithoutTables(problem.start().orElseThrow())
                        : 0);
        return Math.max(Math.max(outcome.lowerBound(), classical), problem.isSolvedBy(new int[0]) ? 0 : 1);
    }

    private static double secondsSince(long startNanos) {
        return Math.rint((double) (System.nanoTime() - startNanos) / 1e5) / 1e4;
    }
}
