package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.CORNERS;
import static org.unscramble.env.cube.Pieces.EDGES;
import static org.unscramble.env.cube.Pieces.PLACES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.OneHotBytes;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;

/** The 3×3×3 cube in the quarter-turn metric. Move 2f turns face f clockwise, and 2f + 1 turns it back. */
public final class Cube implements Puzzle {
    private static final int MOVES = 2 * Facelets.FACES.length();

    /** For each move, where it takes the 24 corner places and then the 24 edge places. */
    private final byte[][] placeAfter = new byte[MOVES][2 * PLACES];

    private final byte[] goal = new byte[Pieces.TOTAL];
    private final List<Encoding> encodings =
            List.of(new OneHotBytes("pieces", Pieces.TOTAL, PLACES), new StickerEncoding());
    private final Notation notation = new CubeNotation();

    public Cube() {
        for (int move = 0; move < MOVES; move++) {
            int[] clockwise = Facelets.turn(move / 2, layer -> layer == 1);
            int[] turn = move % 2 == 0 ? clockwise : Facelets.invert(clockwise);
            for (int place = 0; place < PLACES; place++) {
                placeAfter[move][place] = (byte) CORNERS.moved(place, turn);
                placeAfter[move][PLACES + place] = (byte) EDGES.moved(place, turn);
            }
        }
        for (Pieces kind : Pieces.KINDS) {
            for (int piece = 0; piece < kind.count; piece++) {
                goal[kind.first + piece] = (byte) (piece * kind.sides);
            }
        }
    }

    @Override
    public String name() {
        return "cube3";
    }

    @Override
    public int stateBytes() {
        return Pieces.TOTAL;
    }

    @Override
    public int moveCount() {
        return MOVES;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        byte[] after = placeAfter[move];
        int firstEdge = EDGES.first;
        for (int piece = 0; piece < firstEdge; piece++) {
            to[toAt + piece] = after[from[fromAt + piece]];
        }
        for (int piece = firstEdge; piece < Pieces.TOTAL; piece++) {
            to[toAt + piece] = after[PLACES + from[fromAt + piece]];
        }
        return true;
    }

    @Override
    public int inverse(int move) {
        return move ^ 1;
    }

    @Override
    public byte[] goal() {
        return goal.clone();
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at, at + goal.length, goal, 0, goal.length);
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        int[] corners = Permutations.random(CORNERS.count, random);
        int[] edges;
        do {
            edges = Permutations.random(EDGES.count, random);
        } while (Permutations.isOdd(edges) != Permutations.isOdd(corners));
        byte[] state = new byte[Pieces.TOTAL];
        placeWithRandomTwists(CORNERS, corners, random, state);
        placeWithRandomTwists(EDGES, edges, random, state);
        return state;
    }

    @Override
    public Notation notation() {
        return notation;
    }

    @Override
    public List<Encoding> encodings() {
        return encodings;
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return Optional.of(CubeSymmetries.INSTANCE);
    }

    /** The last piece takes the twist that makes the sum zero. */
    private static void placeWithRandomTwists(Pieces kind, int[] slots, RandomGenerator random, byte[] state) {
        int total = 0;
        for (int piece = 0; piece < kind.count; piece++) {
            int twist = piece < kind.count - 1 ? random.nextInt(kind.sides) : -total;
            total += twist;
            state[kind.first + piece] = (byte) kind.turned(slots[piece] * kind.sides, twist);
        }
    }
}
