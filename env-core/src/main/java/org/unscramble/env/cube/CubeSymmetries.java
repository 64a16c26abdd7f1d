package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.PLACES;

import java.util.Arrays;
import java.util.List;
import org.unscramble.env.Permutations;
import org.unscramble.env.Symmetries;

/**
 * Those of the 48 rotations and reflections that keep the moves, each with the colours renamed so that the solved cube
 * stays as it is. A 2×2×2 is then turned in the hand until its held corner is back in place.
 */
final class CubeSymmetries implements Symmetries {
    private final Size size;
    /** For each symmetry and piece of the image, the piece that it is the image of. */
    private final int[][] source;
    /** For each symmetry and piece of the image, its place for each place of the source. */
    private final byte[][] imagePlace;
    /** For the 2×2×2: the corner that it is held by, and for each place the rotation that takes that corner there. */
    private final int heldCorner;

    private final byte[][] rotationTo = new byte[PLACES][];

    CubeSymmetries(Size size, MoveSet moves) {
        List<int[]> motions =
                Facelets.symmetries().stream().filter(moves::isKeptBy).toList();
        this.size = size;
        this.source = new int[motions.size()][size.pieces];
        this.imagePlace = new byte[motions.size()][size.pieces * PLACES];
        for (int symmetry = 0; symmetry < motions.size(); symmetry++) {
            for (Pieces kind : size.kinds) {
                tabulate(symmetry, motions.get(symmetry), kind);
            }
        }
        this.heldCorner = Pieces.CORNERS.slotOfFacelet(Size.TWO.anchors[0]);
        Facelets.rotations().stream()
                .map(size::stateAfter)
                .forEach(rotation -> rotationTo[rotation[heldCorner]] = rotation);
    }

    @Override
    public int count() {
        return source.length;
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        for (int piece = 0; piece < size.pieces; piece++) {
            to[toAt + piece] = imagePlace[symmetry][piece * PLACES + from[fromAt + source[symmetry][piece]]];
        }
        if (!size.hasCentres()) {
            byte[] image = Arrays.copyOfRange(to, toAt, toAt + size.pieces);
            byte[] backToTheGrip = CubeGroup.inverse(rotationTo[image[heldCorner]]);
            System.arraycopy(CubeGroup.compose(image, backToTheGrip), 0, to, toAt, size.pieces);
        }
    }

    @Override
    public boolean invert(byte[] from, int fromAt, byte[] to, int toAt) {
        CubeGroup.invert(from, fromAt, to, toAt, size.pieces);
        return true;
    }

    private void tabulate(int symmetry, int[] motion, Pieces kind) {
        int[] back = Permutations.invert(motion);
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
