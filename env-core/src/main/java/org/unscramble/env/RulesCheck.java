package org.unscramble.env;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** Tests a puzzle's promises on a short walk, since a search trusts them and would silently give long solutions. */
@ApiStatus.Internal
public final class RulesCheck {
    private static final int MOST_MOVES = 256;
    private static final int STATES = 24;
    private static final int MOST_SYMMETRIES_TRIED = 4;

    /** States are tried at an offset, since a puzzle that ignores it works on single states and fails on batches. */
    private static final int OFFSET = 3;

    private final Puzzle puzzle;
    private final SplittableRandom random = new SplittableRandom(1);

    private RulesCheck(Puzzle puzzle) {
        this.puzzle = puzzle;
    }

    /** Throws an {@link InvalidInputException} that names the class and the broken promise. */
    public static void of(Puzzle puzzle) {
        String refusal = "the puzzle " + puzzle.getClass().getName() + " breaks its rules: ";
        try {
            new RulesCheck(puzzle).run();
        } catch (BrokenPromise e) {
            throw new InvalidInputException(refusal + e.getMessage(), e);
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            StackTraceElement[] trace = e.getStackTrace();
            throw new InvalidInputException(
                    refusal + "it throws " + e + (trace.length > 0 ? " at " + trace[0] : ""), e);
        }
    }

    private void run() {
        require(puzzle.stateBytes() > 0, () -> "stateBytes() is " + puzzle.stateBytes());
        require(
                puzzle.moveCount() > 0 && puzzle.moveCount() <= MOST_MOVES,
                () -> "moveCount() is " + puzzle.moveCount() + ", and must be from 1 to " + MOST_MOVES);
        require(!puzzle.encodings().isEmpty(), () -> "encodings() is empty");
        for (int move = 0; move < puzzle.moveCount(); move++) {
            int inverse = puzzle.inverse(move);
            require(
                    inverse >= Rules.NO_MOVE && inverse < puzzle.moveCount(),
                    named("inverse", move, "is " + inverse + ", which is no move"));
        }
        if (puzzle instanceof ReversiblePuzzle reversible) {
            byte[] goal = reversible.goal();
            require(
                    goal.length == puzzle.stateBytes() && puzzle.isGoal(goal, 0),
                    () -> "isGoal() does not take goal()");
            checkState(goal);
        }
        Scrambler scrambler = puzzle.scrambler(true, random);
        for (int depth = 0; depth < STATES; depth++) {
            checkState(scrambler.scramble(depth));
        }
    }

    private void checkState(byte[] state) {
        require(
                state.length == puzzle.stateBytes(),
                () -> "a state has " + state.length + " bytes, and stateBytes() is " + puzzle.stateBytes());
        require(puzzle.isGoal(shifted(state), OFFSET) == puzzle.isGoal(state, 0), () -> "isGoal() ignores its offset");
        for (int move = 0; move < puzzle.moveCount(); move++) {
            checkMove(state, move);
        }
        puzzle.encodings().forEach(encoding -> checkEncoding(encoding, state));
        puzzle.symmetries().ifPresent(symmetries -> checkSymmetries(symmetries, state));
        checkRuns(state);
        checkNotation(state);
    }

    private void checkMove(byte[] state, int move) {
        byte[] from = shifted(state);
        byte[] to = new byte[state.length + 2 * OFFSET];
        random.nextBytes(to);
        boolean legal = puzzle.apply(from, OFFSET, move, to, 2 * OFFSET);
        require(Arrays.equals(from, shifted(state)), () -> "apply() changes the state that it reads");
        Optional<byte[]> child = puzzle.after(state, move);
        require(
                legal == child.isPresent()
                        && (!legal || Arrays.equals(to, 2 * OFFSET, to.length, child.get(), 0, state.length)),
                () -> "apply() ignores an offset, or does not write every byte of the new state, for move " + move);
        int inverse = puzzle.inverse(move);
        require(
                !legal || inverse == Rules.NO_MOVE || same(puzzle.after(state, move, inverse), state),
                named("inverse", move, "is " + inverse + ", but that move does not undo it"));
    }

    private void checkEncoding(Encoding encoding, byte[] state) {
        int[] features = new int[encoding.active()];
        int[] atOffset = new int[OFFSET + features.length];
        encoding.encode(state, 0, features, 0);
        encoding.encode(shifted(state), OFFSET, atOffset, OFFSET);
        String name = "the encoding " + encoding.name();
        require(
                Arrays.equals(features, 0, features.length, atOffset, OFFSET, atOffset.length),
                () -> name + " ignores an offset");
        for (int feature : features) {
            require(
                    feature >= 0 && feature < encoding.inputs(),
                    () -> name + " sets input " + feature + ", and has only " + encoding.inputs());
        }
        require(
                encoding.counts() || Arrays.stream(features).distinct().count() == features.length,
                () -> name + " sets one input twice");
    }

    /** A map keeps distances if it takes goals to goals and neighbours to neighbours. */
    private void checkSymmetries(Symmetries symmetries, byte[] state) {
        require(Arrays.equals(image(symmetries, 0, state), state), () -> "symmetry 0 is not the identity");
        for (int symmetry :
                random.ints(MOST_SYMMETRIES_TRIED, 0, symmetries.count()).toArray()) {
            byte[] image = image(symmetries, symmetry, state);
            require(
                    puzzle.isGoal(image, 0) == puzzle.isGoal(state, 0),
                    () -> "symmetry " + symmetry + " does not keep the goal");
            puzzle.after(state, random.nextInt(puzzle.moveCount()))
                    .map(child -> image(symmetries, symmetry, child))
                    .ifPresent(child -> require(
                            IntStream.range(0, puzzle.moveCount())
                                    .anyMatch(move -> same(puzzle.after(image, move), child)),
                            () -> "symmetry " + symmetry + " does not take a move to a move"));
        }
    }

    private void checkRuns(byte[] state) {
        int[] run = random.ints(4, 0, Math.min(3, puzzle.moveCount())).toArray();
        puzzle.after(state, run)
                .ifPresent(end -> require(
                        same(puzzle.after(state, puzzle.simplify(run.clone())), end),
                        () -> "simplify() changes the effect of the moves " + Arrays.toString(run)));
    }

    /** A parser that fails costs only the rows on which it does, but one that reads another state must not be trusted. */
    private void checkNotation(byte[] state) {
        String text = puzzle.notation().formatState(state);
        byte[] read;
        try {
            read = puzzle.notation().parseState(text);
        } catch (RuntimeException | StackOverflowError e) {
            return;
        }
        require(
                read == null || Arrays.equals(read, state),
                () -> "parseState() reads another state from " + quote(text) + " than formatState() wrote");
    }

    private static byte[] image(Symmetries symmetries, int symmetry, byte[] state) {
        byte[] image = new byte[state.length];
        symmetries.apply(shifted(state), OFFSET, symmetry, image, 0);
        return image;
    }

    private static byte[] shifted(byte[] state) {
        byte[] shifted = new byte[OFFSET + state.length];
        System.arraycopy(state, 0, shifted, OFFSET, state.length);
        return shifted;
    }

    private static boolean same(Optional<byte[]> state, byte[] other) {
        return state.filter(found -> Arrays.equals(found, other)).isPresent();
    }

    private static Supplier<String> named(String method, int move, String fault) {
        return () -> method + "(" + move + ") " + fault;
    }

    private static void require(boolean holds, Supplier<String> fault) {
        if (!holds) {
            throw new BrokenPromise(fault.get());
        }
    }

    private static final class BrokenPromise extends RuntimeException {
        BrokenPromise(String message) {
            super(message);
        }
    }
}
