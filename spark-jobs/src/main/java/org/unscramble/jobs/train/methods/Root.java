package org.unscramble.jobs.train.methods;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Queue;

/** Where a {@link Lookahead} starts: a state that is known to be at most {@code bound} moves from the goal. */
record Root(byte[] state, float bound) {
    /** Checkpoints hold this form. */
    static byte[] pack(Collection<Root> roots) {
        ByteBuffer bytes = ByteBuffer.allocate(
                roots.stream().mapToInt(root -> root.state.length + Float.BYTES).sum());
        roots.forEach(root -> bytes.put(root.state).putFloat(root.bound));
        return bytes.array();
    }

    static Queue<Root> unpack(byte[] packed, int stateBytes) {
        Queue<Root> roots = new ArrayDeque<>();
        for (ByteBuffer bytes = ByteBuffer.wrap(packed); bytes.hasRemaining(); ) {
            byte[] state = new byte[stateBytes];
            roots.add(new Root(state, bytes.get(state).getFloat()));
        }
        return roots;
    }
}
