package org.unscramble.env.permutation;

import java.util.Arrays;
import java.util.List;
import org.unscramble.env.Permutations;
import org.unscramble.env.Symmetries;

/** The symmetries that {@link Isomorphisms} has found, and the inverses of states whose pieces all differ. */
record FoundSymmetries(List<StateMap> maps, Packing packing, Group group) implements Symmetries {
    @Override
    public int count() {
        return maps.size();
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        maps.get(symmetry).apply(from, fromAt, to, toAt);
    }

    @Override
    public boolean invert(byte[] from, int fromAt, byte[] to, int toAt) {
        if (!group.hasDistinctPieces()) {
            return false;
        }
        int[] motion = group.motionOf(packing.unpack(Arrays.copyOfRange(from, fromAt, fromAt + packing.active())));
        byte[] inverse = packing.pack(Definition.moved(packing.solved, Permutations.invert(motion)));
        System.arraycopy(inverse, 0, to, toAt, inverse.length);
        return true;
    }
}
