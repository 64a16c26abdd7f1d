package org.unscramble.env.input;

/** One line of a file, numbered from 1. */
record Line(long number, String text) {
    /** Whether nothing stands between the two, not even a blank line. */
    boolean follows(Line other) {
        return number == other.number + 1;
    }
}
