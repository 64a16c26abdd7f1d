package org.unscramble.env.baselines;

import java.util.function.DoubleConsumer;

/** Keeps tables that are slow to build. */
public interface Tables {
    /** The entry of a distance table for what no moves reach. */
    byte UNREACHED = Byte.MAX_VALUE;

    interface Builder {
        /** Tells {@code done} its share of the work so far, from 0 to 1. */
        byte[] build(DoubleConsumer done);
    }

    /** A name, of letters, digits and hyphens, must always mean the same content. */
    byte[] get(String name, Builder builder);
}
