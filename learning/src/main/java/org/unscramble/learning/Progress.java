package org.unscramble.learning;

/** Where a job tells its user what it is doing. Notes may come from any thread. */
public interface Progress {
    /** A line that should stay on the screen. */
    void note(String line);

    /** {@code done} runs from 0 to 1, and 1 ends the stage. */
    void update(String stage, double done, String detail);

    /** The job has put more of its work in its folder. */
    default void saved() {}
}
