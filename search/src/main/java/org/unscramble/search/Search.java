package org.unscramble.search;

/** Looks for a path from a state to the goal. Not thread-safe. */
public interface Search {
    Outcome search(byte[] start, Budget budget);
}
