package org.unscramble.search;

import java.util.List;
import java.util.function.Consumer;
import org.jetbrains.annotations.ApiStatus;

/** Looks for a path from a state to the goal. An interrupt ends it as its timeout would. Not thread-safe. */
@ApiStatus.Internal
public interface Search {
    Outcome search(byte[] start, Budget budget);

    /** The same, and tells {@code found} of each solution that it finds before its last. */
    default Outcome search(byte[] start, Budget budget, Consumer<Outcome.Solved> found) {
        return search(start, budget);
    }

    /** One whose solutions may also just meet these wildcards. By default it heads for the goal itself. */
    default Search allowing(Wildcards wildcards) {
        return this;
    }

    /** What may help when it gives up, besides a larger budget. */
    default List<Advice.Remedy> remedies() {
        return List.of();
    }
}
