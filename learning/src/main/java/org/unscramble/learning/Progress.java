package org.unscramble.learning;

import org.unscramble.search.heuristics.TableCache;

/** Where a job tells its user what it is doing. Notes may come from any thread. */
public interface Progress {
    /** A line that should stay on the screen. */
    void note(String line);

    /** {@code done} runs from 0 to 1, and 1 ends the stage. */
    void update(String stage, double done, String detail);

    /** The job has put more of its work in its folder. */
    default void saved() {}

    /** This machine's cache of tables, which reports here while it builds one. */
    default TableCache tables() {
        return TableCache.usual((table, done) -> update("Building", done, table), this::note);
    }
}
