package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.PLACES;

import java.util.List;
import org.unscramble.env.Symmetries;

/** The 48 rotations and reflections, each with the colours renamed so that the centres stay where they were. */
final class CubeSymmetries implements Symmetries {
    static final CubeSymmetries INSTANCE = new CubeSymmetries();

    /** For each symmetry and piece of the image, the piece that it is the image of. */
    private final int[][] source;

    /** For each symmetry and piece of the image, its place for each place of the source. */
    private final byte[][] imagePlace;

    private CubeSymmetries() {
        List<int[]> motions = Facelets.symmetries();
        source = new int[motions.size()][Pieces.TOTAL];
        imagePlace = new byte[motions.size()][Pieces.TOTAL * PLACES];
        for (int symmetry = 0; symmetry < motions.size(); symmetry++) {
            for (Pieces kind : Pieces.KINDS) {
                tabulate(symmetry, motions.get(symmetry), kind);
            }
        }
    }

    @Override
    public int count() {
        return source.length;
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        for (int piece = 0; piece < Pieces.TOTAL; piece++) {
            to[toAt + piece] = imagePlace[symmetry][piece * PLACES + from[fromAt + source[symmetry][piece]]];
        }
    }

    private void tabulate(int symmetry, int[] motion, Pieces kind) {
        int[] back = Facelets.invert(motion);
        for (int piece = 0; piece < kind.count; piece++) {
            int sourceHome = kind.moved(piece * kind.sides, back);
            source[symmetry][kind.first + piece] = kind.first + sourceHome / kind.sides;
            for (int place = 0; place < PLACES; place++) {
                int stickerPlace = kind.turned(place, sourceHome % kind.sides);
                imagePlace[symmetry][(kind.first + piece) * PLACES + place] = (byte) kind.moved(stickerPlace, motion);
            }
        }
    }
}
