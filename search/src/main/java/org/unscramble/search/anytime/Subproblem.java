package org.unscramble.search.anytime;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.goals.Reframing;
import org.unscramble.search.states.SymmetricCopy;

/**
 * A state to solve in place of the user's. The network errs differently on each, so another pass is another chance.
 *
 * @param target as a {@link org.unscramble.search.Cutoff}'s
 * @param known the moves to beat, if they have been reframed, since estimates overshoot differently along them there.
 *     A {@link #copy} has none.
 * @param fixedMoves of the known solution, those that this one's does not replace
 * @param toSolution makes the user's solution from this one's, if it can; the result is still to be replayed
 */
record Subproblem(
        byte[] start,
        byte[] target,
        Optional<int[]> known,
        int fixedMoves,
        Function<int[], Optional<int[]>> toSolution) {
    private Subproblem(byte[] start, int fixedMoves, Function<int[], Optional<int[]>> toSolution) {
        this(start, new byte[0], Optional.empty(), fixedMoves, toSolution);
    }

    static Subproblem whole(byte[] start) {
        return new Subproblem(start, 0, Optional::of);
    }

    /** To replace a solution's moves from {@code from} on. */
    static Subproblem tail(Puzzle puzzle, byte[] start, int[] solution, int from) {
        int[] head = Arrays.copyOf(solution, from);
        return new Subproblem(puzzle.after(start, head).orElseThrow(), from, moves -> Optional.of(joined(head, moves)));
    }

    /** The longest tail whose start has no symmetry. From one that has, a beam fills with symmetric copies of a few states. */
    static Subproblem withoutSymmetry(Puzzle puzzle, byte[] start, int[] solution) {
        int symmetries = puzzle.symmetries().map(Symmetries::count).orElse(1);
        return IntStream.range(0, solution.length)
                .mapToObj(from -> tail(puzzle, start, solution, from))
                .filter(tail -> IntStream.range(1, symmetries)
                        .noneMatch(symmetry ->
                                Arrays.equals(tail.start, new SymmetricCopy(puzzle, tail.start, symmetry).state())))
                .findFirst()
                .orElse(whole(start));
    }

    /** To replace the moves before {@code to}: the state that just those solve, where the rules have one. */
    static Optional<Subproblem> head(Puzzle puzzle, int[] solution, int to) {
        if (!(puzzle instanceof ReversiblePuzzle reversible) || !puzzle.runsActAlikeEverywhere()) {
            return Optional.empty();
        }
        int[] tail = Arrays.copyOfRange(solution, to, solution.length);
        return puzzle.after(reversible.goal(), puzzle.undoing(Arrays.copyOf(solution, to)))
                .map(state -> new Subproblem(state, tail.length, moves -> Optional.of(joined(moves, tail))));
    }

    /** To replace the moves from {@code from} up to {@code to} by a search from either end, in a puzzle that reframes every way. */
    static Subproblem between(
            Puzzle puzzle, Reframing reframing, byte[] start, int[] solution, int from, int to, boolean backward) {
        int[] head = Arrays.copyOf(solution, from);
        int[] tail = Arrays.copyOfRange(solution, to, solution.length);
        byte[] first = puzzle.after(start, head).orElseThrow();
        byte[] last = puzzle.after(start, Arrays.copyOf(solution, to)).orElseThrow();
        int[] stretch = Arrays.copyOfRange(solution, from, to);
        UnaryOperator<int[]> directed = moves -> backward ? puzzle.undoing(moves) : moves;
        Reframing.Way way = (backward ? reframing.reframe(last, first) : reframing.reframe(first, last)).orElseThrow();
        return new Subproblem(
                way.start(),
                puzzle.isGoal(way.target(), 0) ? new byte[0] : way.target(),
                Optional.of(way.turned(directed.apply(stretch))),
                head.length + tail.length,
                moves -> Optional.of(joined(joined(head, directed.apply(way.turned(moves))), tail)));
    }

    /**
     * The end of a random walk, if the rules cancel moves in any order, as in Lights Out. The walk then costs nothing, and
     * leads to a state that is as good as a new one. Elsewhere, and for number 0, the start itself.
     */
    static Subproblem afterFreeDetour(Puzzle puzzle, byte[] start, int number) {
        int[] walk = new SplittableRandom(number)
                .ints(number == 0 ? 0 : 2L * puzzle.moveCount(), 0, puzzle.moveCount())
                .toArray();
        boolean free = puzzle.after(start, walk).isPresent()
                && puzzle.simplify(joined(
                                        walk,
                                        Arrays.stream(walk).map(puzzle::inverse).toArray()))
                                .length
                        == 0;
        return free ? tail(puzzle, start, walk, walk.length) : whole(start);
    }

    /** Copy 0 is this one. Where states have inverses, every second copy is one. */
    Subproblem copy(Puzzle puzzle, int number) {
        if (puzzle.symmetries().isEmpty() || number == 0) {
            return this;
        }
        Symmetries symmetries = puzzle.symmetries().get();
        byte[] inverse = new byte[start.length];
        Subproblem source = number % 2 == 1 && symmetries.invert(start, 0, inverse, 0)
                ? new Subproblem(inverse, fixedMoves, moves -> toSolution.apply(puzzle.undoing(moves)))
                : this;
        SymmetricCopy image = new SymmetricCopy(puzzle, source.start, number % symmetries.count());
        return new Subproblem(
                image.state(),
                target.length == 0 ? target : new SymmetricCopy(puzzle, target, image.symmetry()).state(),
                Optional.empty(),
                fixedMoves,
                moves -> image.traceBack(moves).flatMap(source.toSolution));
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
