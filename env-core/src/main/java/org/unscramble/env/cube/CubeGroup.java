package org.unscramble.env.cube;

import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.UnsolvableException;

/** States as permutations: each takes every sticker from its home to where it is. */
final class CubeGroup {
    /** By piece and place: the piece of the inverse that this decides, and in the low byte its place. */
    private static final int[] INVERSES = IntStream.range(0, Pieces.TOTAL * Pieces.PLACES)
            .map(placed -> inverseOf(placed / Pieces.PLACES, placed % Pieces.PLACES))
            .toArray();

    private CubeGroup() {}

    /** The effect of {@code first} and then {@code second}. */
    static byte[] compose(byte[] first, byte[] second) {
        byte[] both = new byte[first.length];
        for (int piece = 0; piece < first.length; piece++) {
            Pieces kind = Pieces.kindOf(piece);
            int place = first[piece];
            both[piece] = (byte) kind.turned(second[kind.first + place / kind.sides], place % kind.sides);
        }
        return both;
    }

    static byte[] inverse(byte[] state) {
        byte[] inverse = new byte[state.length];
        invert(state, 0, inverse, 0, state.length);
        return inverse;
    }

    static void invert(byte[] from, int fromAt, byte[] to, int toAt, int pieces) {
        for (int piece = 0; piece < pieces; piece++) {
            int inverse = INVERSES[piece * Pieces.PLACES + from[fromAt + piece]];
            to[toAt + (inverse >>> Byte.SIZE)] = (byte) inverse;
        }
    }

    private static int inverseOf(int piece, int place) {
        Pieces kind = Pieces.kindOf(piece);
        return ((kind.first + place / kind.sides) << Byte.SIZE)
                | kind.turned((piece - kind.first) * kind.sides, -place);
    }

    /** The three laws that hold whichever faces are turned. */
    static void checkInvariants(byte[] state) {
        if (places(Pieces.CORNERS, state).sum() % Pieces.CORNERS.sides != 0) {
            throw new UnsolvableException("twisted corner: no turns can twist one corner alone");
        }
        if (state.length < Pieces.TOTAL) {
            return;
        }
        if (places(Pieces.EDGES, state).sum() % Pieces.EDGES.sides != 0) {
            throw new UnsolvableException("flipped edge: no turns can flip one edge alone");
        }
        if (Permutations.isOdd(places(Pieces.CORNERS, state).toArray())
                != Permutations.isOdd(places(Pieces.EDGES, state).toArray())) {
            throw new UnsolvableException("swapped pieces: no turns can exchange two pieces alone");
        }
    }

    private static IntStream places(Pieces kind, byte[] state) {
        return IntStream.range(kind.first, kind.first + kind.count).map(piece -> state[piece]);
    }
}
