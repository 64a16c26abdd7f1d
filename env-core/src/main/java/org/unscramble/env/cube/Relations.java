package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.CORNERS;
import static org.unscramble.env.cube.Pieces.EDGES;
import static org.unscramble.env.cube.Pieces.PLACES;
import static org.unscramble.env.cube.Pieces.TOTAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;

/**
 * For each slot, the rotation of the whole cube that would bring its piece there from home. Then, for each corner slot and
 * each edge slot beside it, the rotation that leads from the one's to the other's. A turn moves a third or half of the
 * pieces, but parts only a sixth of those pairs, so they tell of a scramble for longer.
 */
final class Relations implements Encoding {
    private static final int ROTATIONS = 24;

    static final Relations INSTANCE = new Relations();

    /** By piece and place. */
    private final byte[] slotOf = new byte[TOTAL * PLACES];

    private final byte[] rotationOf = new byte[TOTAL * PLACES];

    /** By the corner's rotation and the edge's. */
    private final byte[] between = new byte[ROTATIONS * ROTATIONS];

    /** For each pair, its two slots. */
    private final int[] corners;

    private final int[] edges;

    private Relations() {
        List<int[]> rotations = Facelets.rotations();
        for (int rotation = 0; rotation < ROTATIONS; rotation++) {
            byte[] places = Size.THREE.stateAfter(rotations.get(rotation));
            for (int piece = 0; piece < TOTAL; piece++) {
                Pieces kind = Pieces.kindOf(piece);
                slotOf[piece * PLACES + places[piece]] = (byte) (kind.first + places[piece] / kind.sides);
                rotationOf[piece * PLACES + places[piece]] = (byte) rotation;
            }
            for (int step = 0; step < ROTATIONS; step++) {
                int[] both = Permutations.compose(rotations.get(rotation), rotations.get(step));
                int reached = IntStream.range(0, ROTATIONS)
                        .filter(other -> Arrays.equals(rotations.get(other), both))
                        .findFirst()
                        .orElseThrow();
                between[rotation * ROTATIONS + reached] = (byte) step;
            }
        }
        int[] pairs = IntStream.range(0, CORNERS.count * EDGES.count)
                .filter(pair -> cubie(CORNERS, pair / EDGES.count).dot(cubie(EDGES, pair % EDGES.count)) == 2)
                .toArray();
        this.corners = IntStream.of(pairs).map(pair -> pair / EDGES.count).toArray();
        this.edges = IntStream.of(pairs)
                .map(pair -> EDGES.first + pair % EDGES.count)
                .toArray();
    }

    private static Facelets.Vector cubie(Pieces kind, int slot) {
        return Facelets.cubie(kind.facelet(slot * kind.sides));
    }

    @Override
    public String name() {
        return "relations";
    }

    @Override
    public int inputs() {
        return active() * ROTATIONS;
    }

    @Override
    public int active() {
        return TOTAL + corners.length;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int piece = 0; piece < TOTAL; piece++) {
            int placed = piece * PLACES + states[at + piece];
            features[featuresAt + slotOf[placed]] = rotationOf[placed];
        }
        for (int pair = 0; pair < corners.length; pair++) {
            int both = features[featuresAt + corners[pair]] * ROTATIONS + features[featuresAt + edges[pair]];
            features[featuresAt + TOTAL + pair] = (TOTAL + pair) * ROTATIONS + between[both];
        }
        for (int slot = 0; slot < TOTAL; slot++) {
            features[featuresAt + slot] += slot * ROTATIONS;
        }
    }
}
