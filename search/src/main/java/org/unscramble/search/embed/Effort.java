package org.unscramble.search.embed;

import java.util.Locale;

/** How hard to look for a short solution. A tuned model takes about 0.3, 3 and 30 seconds on two cores. */
public enum Effort {
    QUICK,
    NORMAL,
    BEST;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
