package org.unscramble.env.input.text;

/** One line of a file, numbered from 1. */
public record Line(long number, String text) {
    /** Whether nothing stands between the two, not even a blank line. */
    public boolean follows(Line other) {
        return number == other.number + 1;
    }
}
