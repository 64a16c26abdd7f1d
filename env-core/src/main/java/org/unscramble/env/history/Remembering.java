package org.unscramble.env.history;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;
import org.unscramble.env.views.Places;

/**
 * A puzzle for a network that sees history. A state is the puzzle's last eight, the newest first, so every search carries
 * the history without knowing of it. A start is its own past: a scramble's moves must not show.
 */
public record Remembering(Puzzle plain, Encoding ofHistory) implements Puzzle {
    static final int STATES = 8;

    @Override
    public String name() {
        return plain.name();
    }

    @Override
    public Map<String, String> variant() {
        return plain.variant();
    }

    @Override
    public int stateBytes() {
        return STATES * plain.stateBytes();
    }

    @Override
    public int moveCount() {
        return plain.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        System.arraycopy(from, fromAt, to, toAt + plain.stateBytes(), stateBytes() - plain.stateBytes());
        return plain.apply(from, fromAt, move, to, toAt);
    }

    /** It brings back the newest state, though not its past. */
    @Override
    public int inverse(int move) {
        return plain.inverse(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return plain.isGoal(states, at);
    }

    @Override
    public Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        Scrambler scrambler = plain.scrambler(mayUndo, random);
        return depth -> asItsOwnPast(scrambler.scramble(depth));
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        return asItsOwnPast(plain.randomState(random));
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(ofHistory);
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return plain.symmetries().map(ofOne -> new OfEachState(ofOne, plain.stateBytes()));
    }

    @Override
    public Notation notation() {
        return new OfTheNewestState(plain.notation());
    }

    private static byte[] asItsOwnPast(byte[] newest) {
        byte[] state = new byte[STATES * newest.length];
        for (int age = 0; age < STATES; age++) {
            System.arraycopy(newest, 0, state, age * newest.length, newest.length);
        }
        return state;
    }

    private record OfEachState(Symmetries ofOne, int bytesEach) implements Symmetries {
        @Override
        public int count() {
            return ofOne.count();
        }

        @Override
        public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
            for (int age = 0; age < STATES; age++) {
                ofOne.apply(from, fromAt + age * bytesEach, symmetry, to, toAt + age * bytesEach);
            }
        }
    }

    private record OfTheNewestState(Notation ofOne) implements Notation {
        @Override
        public byte[] parseState(String text) {
            return asItsOwnPast(ofOne.parseState(text));
        }

        @Override
        public byte[] parseScramble(String text) {
            return asItsOwnPast(ofOne.parseScramble(text));
        }

        @Override
        public Optional<Places> places(String text, boolean isScramble) {
            return ofOne.places(text, isScramble);
        }

        @Override
        public Optional<int[]> undoScramble(String text) {
            return ofOne.undoScramble(text);
        }

        @Override
        public String formatState(byte[] state) {
            return ofOne.formatState(Arrays.copyOf(state, state.length / STATES));
        }

        @Override
        public String formatMoves(int[] moves) {
            return ofOne.formatMoves(moves);
        }

        @Override
        public Picture drawState(String text) {
            return ofOne.drawState(text);
        }

        @Override
        public Picture drawScramble(String text) {
            return ofOne.drawScramble(text);
        }

        @Override
        public boolean isState(String text) {
            return ofOne.isState(text);
        }
    }
}
