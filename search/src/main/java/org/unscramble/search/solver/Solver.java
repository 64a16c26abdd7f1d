package org.unscramble.search.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.Strides;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.ForeignParser;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Result;
import org.unscramble.search.Search;
import org.unscramble.search.Status;
import org.unscramble.search.searches.ClassicalSearch;
import org.unscramble.search.searches.StrideSearch;

/** Parses a case, searches, and replays the solution. Bad input is a result, not an exception. Not thread-safe. */
public final class Solver {
    private final Puzzle puzzle;
    private final Supplier<Search> source;
    private final Budget budget;
    private final Advice advice;
    private final Aids aids;
    private @Nullable Search search;

    /** Makes the search for the first valid state, so that a wrong one waits for no table and no network. */
    public Solver(Puzzle puzzle, Supplier<Search> source, Budget budget, Advice advice, Aids aids) {
        this.aids = aids;
        this.advice = advice;
        this.puzzle = puzzle;
        this.source = source;
        this.budget = budget;
    }

    public Result solve(TestCase test) {
        return solve(test, earlier -> {});
    }

    /** Tells {@code found} of each solution that the search finds on its way to the last. */
    public Result solve(TestCase test, Consumer<Result> found) {
        Problem problem;
        String place = test.line() > 0 ? "line " + test.line() + ": " : "";
        try {
            problem = read(test);
        } catch (InvalidInputException e) {
            return unsolved(test, Status.INVALID, 0, 0, place + e.getMessage());
        } catch (UnsolvableException e) {
            Stream<Advice.Remedy> remedies =
                    e.suggestsAnotherGoal() ? Stream.of(Advice.Remedy.ANOTHER_GOAL) : Stream.empty();
            return unsolved(test, Status.UNSOLVABLE, 0, 0, advice.after(place + e.getMessage(), remedies));
        }
        Search chosen = problem.ownSearch().orElseGet(this::usualSearch);
        long startNanos = System.nanoTime();
        Outcome outcome = chosen.search(
                problem.start(), budget, solution -> found.accept(solved(test, problem, solution, startNanos, "")));
        String note = problem.note();
        Optional<Outcome> classical =
                problem.ownSearch().isEmpty() ? fallBack(outcome, problem.start(), startNanos) : Optional.empty();
        if (classical.isPresent()) {
            outcome = classical.get();
            note = "the model gave up, so this is the classical solver's answer";
        }
        Optional<int[]> undoing = aids.undoing(puzzle, test, problem.start());
        if (undoing.isPresent()
                && !(outcome instanceof Outcome.Solved own
                        && problem.rules().simplify(own.moves()).length <= undoing.get().length)) {
            note = "this is the scramble in reverse, since the search "
                    + (outcome instanceof Outcome.Solved ? "found a longer solution" : "gave up");
            outcome = new Outcome.Solved(undoing.get(), outcome.nodes());
        }
        if (outcome instanceof Outcome.Solved solution) {
            return solved(test, problem, solution, startNanos, note);
        }
        double seconds = secondsSince(startNanos);
        note = note.isEmpty() ? "" : " (" + note + ")";
        if (outcome instanceof Outcome.GaveUp gaveUp) {
            String message = advice.after(
                    gaveUp.limit().cause + " after " + gaveUp.nodes() + " nodes",
                    Stream.concat(Stream.of(gaveUp.limit().remedy), chosen.remedies().stream()));
            return unsolved(test, Status.GAVE_UP, outcome.nodes(), seconds, message + note);
        }
        return unsolved(test, Status.UNSOLVABLE, outcome.nodes(), seconds, "no reachable state is a goal" + note);
    }

    /** One row for each of up to so many different solutions, the shortest first. A row's time is that of all. */
    public List<Result> solve(TestCase test, int solutions, SolverFactory factory) {
        long startNanos = System.nanoTime();
        Result first = solve(test);
        if (solutions == 1
                || first.length() == null
                || first.length() == 0
                || read(test).ownSearch().isPresent()) {
            return List.of(first);
        }
        Problem problem = read(test);
        int[] known = new MoveTexts(puzzle).read(first.moves());
        return new MoreSolutions(factory, problem.start(), solutions)
                .besides(known, budget).stream()
                        .map(moves -> solved(
                                test,
                                problem,
                                new Outcome.Solved(moves, first.nodes()),
                                startNanos,
                                Arrays.equals(moves, known) ? first.message() : ""))
                        .toList();
    }

    private Result solved(TestCase test, Problem problem, Outcome.Solved solution, long startNanos, String note) {
        int[] moves = problem.rules().simplify(solution.moves());
        String text = puzzle.notation().formatMoves(moves);
        if (!problem.rules().isSolvedBy(problem.start(), moves)) {
            throw new IllegalStateException(text + " does not solve " + test.text());
        }
        return new Result(
                test.id(),
                Status.SOLVED,
                moves.length * puzzle.lengthOfAMove(),
                test.optimal(),
                solution.nodes(),
                secondsSince(startNanos),
                text,
                note);
    }

    private static double secondsSince(long startNanos) {
        return Math.rint((double) (System.nanoTime() - startNanos) / 1e5) / 1e4;
    }

    /** Empty unless a classical search settles what the usual one gave up on. It has the time that is left. */
    private Optional<Outcome> fallBack(Outcome usual, byte[] start, long startNanos) {
        if (!(usual instanceof Outcome.GaveUp gaveUp) || gaveUp.limit() == Limit.TIME) {
            return Optional.empty();
        }
        Budget rest = new Budget(
                budget.maxNodes(), budget.timeout().minusNanos(System.nanoTime() - startNanos), budget.maxBytes());
        return aids.fallback(puzzle)
                .map(classical -> classical.search(start, rest))
                .filter(outcome -> !(outcome instanceof Outcome.GaveUp))
                .map(outcome -> outcome instanceof Outcome.Solved solved
                        ? new Outcome.Solved(solved.moves(), usual.nodes() + solved.nodes())
                        : new Outcome.Exhausted(usual.nodes() + outcome.nodes()));
    }

    private record Problem(Rules rules, byte[] start, Optional<Search> ownSearch, String note) {}

    private Search usualSearch() {
        search = search == null ? source.get() : search;
        return search;
    }

    private Problem read(TestCase test) {
        Optional<LevelPuzzle.Outsize> outsize = test.kind() == TestCase.Kind.STATE
                ? ForeignParser.call(puzzle.notation(), () -> puzzle.outsize(test.text()))
                : Optional.empty();
        return outsize.map(level -> new Problem(
                        level.rules(),
                        level.start(),
                        Optional.of(classical(level, test.text())),
                        "searched with a classical bound: " + level.reason()))
                .orElseGet(() -> new Problem(puzzle, parsed(test), Optional.empty(), ""));
    }

    private Search classical(LevelPuzzle.Outsize level, String text) {
        Optional<Strides> strides = puzzle instanceof LevelPuzzle levels ? levels.strides(text) : Optional.empty();
        return strides.<Search>map(StrideSearch::new)
                .orElseGet(() -> new ClassicalSearch(level.rules(), level.bound()));
    }

    private byte[] parsed(TestCase test) {
        byte[] state = test.parse(puzzle.notation());
        if (state.length != puzzle.stateBytes()) {
            throw new InvalidInputException(puzzle.notation().getClass().getName() + " read this as " + state.length
                    + " bytes, but a state has " + puzzle.stateBytes());
        }
        return state;
    }

    private static Result unsolved(TestCase test, Status status, long nodes, double seconds, String message) {
        return new Result(test.id(), status, null, test.optimal(), nodes, seconds, "", message);
    }
}
