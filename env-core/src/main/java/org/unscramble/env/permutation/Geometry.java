package org.unscramble.env.permutation;

import java.util.Map;
import java.util.function.Supplier;
import org.unscramble.env.Encoding;

/** What a puzzle's shape tells, and its moves do not. */
public interface Geometry {
    /** The ways to fill {@link FeatureTables} that fit this packing, by their names. */
    Map<String, Supplier<Encoding>> encodings(Packing packing);
}
