package org.unscramble.env.cube;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What differs between the two cubes. Face turns never move the {@code anchors}, so their colours name the faces. */
final class Size {
    static final Size TWO = new Size(2, List.of(Pieces.CORNERS), "URF");
    static final Size THREE = new Size(3, Pieces.KINDS, Facelets.FACES);

    final int side;
    final List<Pieces> kinds;
    final int pieces;
    /** The 2×2×2 is held by its DBL corner, since turning D, L or B is the same as turning the opposite face. */
    final String turningFaces;
    /** Those of the 54 facelets that this cube has, in the order in which they are written. */
    final int[] facelets;

    final int[] anchors;

    private Size(int side, List<Pieces> kinds, String turningFaces) {
        this.side = side;
        this.kinds = kinds;
        this.pieces = kinds.stream().mapToInt(kind -> kind.count).sum();
        this.turningFaces = turningFaces;
        this.facelets = IntStream.range(0, Facelets.COUNT)
                .filter(facelet -> side == 3 || Facelets.cubie(facelet).dot(Facelets.cubie(facelet)) == 3)
                .toArray();
        this.anchors = Arrays.stream(facelets)
                .filter(facelet -> Facelets.cubie(facelet)
                        .equals(side == 3 ? Facelets.normal(facelet) : new Facelets.Vector(-1, -1, -1)))
                .toArray();
    }

    boolean hasCentres() {
        return side == 3;
    }

    /** The state that a rotating permutation of the facelets makes of the solved cube. */
    byte[] stateAfter(int[] motion) {
        byte[] state = new byte[pieces];
        for (Pieces kind : kinds) {
            for (int piece = 0; piece < kind.count; piece++) {
                state[kind.first + piece] = (byte) kind.moved(piece * kind.sides, motion);
            }
        }
        return state;
    }
}
