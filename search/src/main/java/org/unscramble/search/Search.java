package org.unscramble.search;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** Looks for a path from a state to the goal. Not thread-safe. */
@ApiStatus.Internal
public interface Search {
    Outcome search(byte[] start, Budget budget);

    /** What may help when it gives up, besides a larger budget. */
    default List<Advice.Remedy> remedies() {
        return List.of();
    }
}
