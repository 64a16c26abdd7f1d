package org.unscramble.env.permutation.notation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;

/** Reads a scramble as cubers write it, with its counts, primes, brackets and comments. */
public final class ScrambleParser {
    private static final int MAX_MOVES = 100_000;
    private static final int MAX_NESTING = 32;
    private static final String PRIMES = "'`\u00b4\u2018\u2019\u2032\u02b9\u02bc";
    private static final Pattern OLD_ROTATION = Pattern.compile("\\[\\s*+([rufldb])([0-9" + PRIMES + "]{0,3}+)\\s*+]");
    private static final Pattern OLD_ROTATIONS =
            Pattern.compile("\\[(?:\\s*+[rufldb][0-9" + PRIMES + "]*+){2,}+\\s*+]");
    private static final char END = '\uffff';

    private static final int MAX_LISTED = 1000;

    /** Some moves as one motion, how many they would be if written out, and each step unless they are many. */
    public record Sequence(int[] motion, long moves, Optional<List<int[]>> steps) {
        public Sequence {
            if (moves > MAX_MOVES) {
                throw new InvalidInputException("the scramble has more than 100,000 moves once expanded");
            }
        }

        public static Sequence empty(int positions) {
            return new Sequence(Permutations.identity(positions), 0, Optional.of(List.of()));
        }

        /** One move. */
        public static Sequence of(List<int[]> steps) {
            return new Sequence(steps.stream().reduce(Permutations::compose).orElseThrow(), 1, Optional.of(steps));
        }

        public Sequence then(Sequence next) {
            return new Sequence(
                    Permutations.compose(motion, next.motion),
                    moves + next.moves,
                    steps.flatMap(first -> next.steps
                            .filter(second -> first.size() + second.size() <= MAX_LISTED)
                            .map(second -> Stream.concat(first.stream(), second.stream())
                                    .toList())));
        }

        Sequence inverse() {
            return new Sequence(
                    Permutations.invert(motion),
                    moves,
                    steps.map(all -> IntStream.rangeClosed(1, all.size())
                            .mapToObj(back -> Permutations.invert(all.get(all.size() - back)))
                            .toList()));
        }

        Sequence times(int count) {
            if (count == 0) {
                return empty(motion.length);
            }
            Sequence half = times(count / 2);
            return count % 2 == 0 ? half.then(half) : half.then(half).then(this);
        }
    }

    private final String text;
    private final Vocabulary vocabulary;
    private int at;

    private ScrambleParser(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
    }

    public static Sequence parse(String text, Vocabulary vocabulary) {
        return new ScrambleParser(text, vocabulary).whole();
    }

    private Sequence whole() {
        Sequence scramble = sequence(0, false);
        if (at < text.length()) {
            throw unexpected();
        }
        return scramble;
    }

    /** Outside square brackets, a comma only separates moves. A dot is a pause. */
    private Sequence sequence(int nesting, boolean commaEnds) {
        if (nesting > MAX_NESTING) {
            throw new InvalidInputException("the scramble has more than 32 levels of brackets");
        }
        Sequence sequence = Sequence.empty(vocabulary.positions());
        while (true) {
            skipBlanks();
            char next = peek();
            if ((next == ',' && !commaEnds)
                    || (next == '.' && vocabulary.nameAt(text, at).isEmpty())) {
                at++;
            } else if (next == '[' && startsWith(OLD_ROTATION)) {
                sequence = sequence.then(repeated(oldRotation(), true));
            } else if (next == '[' && startsWith(OLD_ROTATIONS)) {
                throw new InvalidInputException(
                        "the bracket at character " + (at + 1) + " could hold rotations or wide turns; "
                                + "write [r] [u] for rotations, or (r u) for wide turns");
            } else if (next == '(' || next == '[') {
                sequence = sequence.then(repeated(group(nesting + 1), true));
            } else if (vocabulary.nameAt(text, at).isPresent()) {
                sequence = sequence.then(repeated(turn(), false));
            } else {
                return sequence;
            }
        }
    }

    private Sequence turn() {
        String name = vocabulary.nameAt(text, at).orElseThrow();
        if (vocabulary.refused().containsKey(name)) {
            throw new InvalidInputException(InvalidInputException.quote(name) + " at character " + (at + 1) + " "
                    + vocabulary.refused().get(name));
        }
        if (vocabulary
                .nameAt(text, at + name.length())
                .filter(next -> vocabulary.mayBeOneName(name + next))
                .isPresent()) {
            throw unexpected();
        }
        at += name.length();
        if (Character.isDigit(peek()) && vocabulary.nameAt(text, at).isPresent()) {
            throw new InvalidInputException("the " + peek() + " at character " + (at + 1)
                    + " could be a count or a layer; put a space between the moves");
        }
        return Sequence.of(Objects.requireNonNull(vocabulary.steps().get(name)));
    }

    /** Older WCA scrambles write x, y and z as [r], [u] and [f]: the whole cube turns as that face does. */
    private Sequence oldRotation() {
        at++;
        skipBlanks();
        List<int[]> steps = Objects.requireNonNull(vocabulary.bracketed().get(String.valueOf(text.charAt(at++))));
        Sequence rotation = repeated(Sequence.of(steps), false);
        skipBlanks();
        if (!accept("]")) {
            throw unexpected();
        }
        return rotation;
    }

    private boolean startsWith(Pattern pattern) {
        return !vocabulary.bracketed().isEmpty()
                && pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    /** Round brackets, a commutator [A, B] or a conjugate [A: B]. */
    private Sequence group(int nesting) {
        int opening = at++;
        boolean square = text.charAt(opening) == '[';
        Sequence group = sequence(nesting, square);
        if (square && accept(",")) {
            Sequence second = sequence(nesting, true);
            group = group.then(second).then(group.inverse()).then(second.inverse());
        } else if (square && accept(":")) {
            group = group.then(sequence(nesting, true)).then(group.inverse());
        }
        if (at == text.length()) {
            throw new InvalidInputException("the bracket at character " + (opening + 1) + " is never closed");
        }
        if (!accept(square ? "]" : ")")) {
            throw unexpected();
        }
        return group;
    }

    /** Applies the count and the prime that follow, in either order. */
    private Sequence repeated(Sequence sequence, boolean group) {
        boolean prime = accept(PRIMES);
        // (R U)x3 could be three repeats or a rotation, which are different cubes.
        if (group && peek() == 'x' && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1))) {
            throw new InvalidInputException("the x at character " + (at + 1) + " could be a repeat or a rotation; "
                    + "write (...)3 for a repeat, or put a space before a rotation");
        }
        int start = at;
        int count = 0;
        while (peek() >= '0' && peek() <= '9') {
            count = Math.min(10 * count + text.charAt(at++) - '0', MAX_MOVES + 1);
        }
        Sequence repeated = at == start ? sequence : sequence.times(count);
        if (!group && at > start && count < 4) {
            repeated = new Sequence(repeated.motion(), 1, repeated.steps());
        }
        return prime || accept(PRIMES) ? repeated.inverse() : repeated;
    }

    private void skipBlanks() {
        while (true) {
            if (Character.isWhitespace(peek()) || Character.isSpaceChar(peek())) {
                at++;
            } else if (text.startsWith("//", at)) {
                while (at < text.length() && peek() != '\n' && peek() != '\r') {
                    at++;
                }
            } else {
                return;
            }
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    private boolean accept(String anyOf) {
        boolean found = anyOf.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private InvalidInputException unexpected() {
        String token = text.substring(at).split("\\s", 2)[0];
        return new InvalidInputException("unknown move " + InvalidInputException.quote(token) + " at character "
                + (at + 1) + " of the scramble");
    }
}
