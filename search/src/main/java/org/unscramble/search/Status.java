package org.unscramble.search;

import java.util.Locale;

/** What became of one state. */
public enum Status {
    SOLVED(0),
    INVALID(2),
    UNSOLVABLE(3),
    GAVE_UP(4);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }

    /** As results files spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Status labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
