package org.unscramble.env.cube;

import static org.unscramble.env.cube.StickerHistory.STATES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.Places;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;

/**
 * The 3×3×3 cube for a network that sees history. A state is the last eight cubes, the newest first, so every search
 * carries the history without knowing of it. A start is its own past: a scramble's moves must not show.
 */
final class RememberingCube implements Puzzle {
    private static final int CUBE_BYTES = Pieces.TOTAL;

    private final Puzzle cube;

    RememberingCube(Puzzle cube) {
        this.cube = cube;
    }

    @Override
    public String name() {
        return cube.name();
    }

    @Override
    public Map<String, String> variant() {
        return cube.variant();
    }

    @Override
    public int stateBytes() {
        return STATES * CUBE_BYTES;
    }

    @Override
    public int moveCount() {
        return cube.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        System.arraycopy(from, fromAt, to, toAt + CUBE_BYTES, stateBytes() - CUBE_BYTES);
        return cube.apply(from, fromAt, move, to, toAt);
    }

    /** It brings back the cube, though not its past. */
    @Override
    public int inverse(int move) {
        return cube.inverse(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return cube.isGoal(states, at);
    }

    @Override
    public Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        Scrambler scrambler = cube.scrambler(mayUndo, random);
        return depth -> start(scrambler.scramble(depth));
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        return start(cube.randomState(random));
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(new StickerHistory());
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return cube.symmetries().map(OfEachCube::new);
    }

    @Override
    public Notation notation() {
        return new OfTheNewestCube(cube.notation());
    }

    private static byte[] start(byte[] cube) {
        byte[] state = new byte[STATES * CUBE_BYTES];
        for (int age = 0; age < STATES; age++) {
            System.arraycopy(cube, 0, state, age * CUBE_BYTES, CUBE_BYTES);
        }
        return state;
    }

    private record OfEachCube(Symmetries ofOne) implements Symmetries {
        @Override
        public int count() {
            return ofOne.count();
        }

        @Override
        public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
            for (int age = 0; age < STATES; age++) {
                ofOne.apply(from, fromAt + age * CUBE_BYTES, symmetry, to, toAt + age * CUBE_BYTES);
            }
        }
    }

    private record OfTheNewestCube(Notation ofOne) implements Notation {
        @Override
        public byte[] parseState(String text) {
            return start(ofOne.parseState(text));
        }

        @Override
        public byte[] parseScramble(String text) {
            return start(ofOne.parseScramble(text));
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
            return ofOne.formatState(Arrays.copyOf(state, CUBE_BYTES));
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
