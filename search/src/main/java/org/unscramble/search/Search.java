package org.unscramble.search;

/** Looks for a path from a state to the goal. Not thread-safe. */
public interface Search {
    Outcome search(byte[] start, Budget budget);

    /** What else may help when it gives up, as the end of a sentence. */
    default String advice() {
        return "";
    }
}
