package org.unscramble.env;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The user's input is wrong. The message is one line that names the place and the cause. */
public final class InvalidInputException extends RuntimeException {
    /** The edits of a mere slip. A name that is cut short counts as one too. */
    private static final int NEAR = 2;

    private static final int MOST_NAMES_LISTED = 16;
    private static final int MOST_CHARACTERS_QUOTED = 60;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Refuses a name: suggests the nearest known one, and lists them all if they are few. */
    public static InvalidInputException unknown(String kind, String name, Collection<String> known) {
        String message = "unknown " + kind + " " + quote(name);
        if (known.isEmpty()) {
            return new InvalidInputException(message + "; there are none");
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String nearest = known.stream()
                .min(Comparator.<String>comparingInt(candidate -> distance(typed, candidate))
                        .thenComparing(String::length))
                .orElse("");
        boolean listed = known.size() <= MOST_NAMES_LISTED;
        if (!listed || distance(typed, nearest) <= Math.max(NEAR, nearest.length() / 3)) {
            message += "; did you mean '" + nearest + "'?";
        }
        return new InvalidInputException(listed ? message + " (known: " + String.join(", ", known) + ")" : message);
    }

    /** The user's text as a message may show it: short, on one line, and without terminal controls. */
    public static String quote(String text) {
        String shown =
                text.length() > MOST_CHARACTERS_QUOTED ? text.substring(0, MOST_CHARACTERS_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\s", " ").replaceAll("\\p{C}", "?") + "'";
    }

    /** A dotted key is also matched by its last part, since people leave out or mistake the section. */
    private static int distance(String typed, String candidate) {
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        String known = candidate.toLowerCase(Locale.ROOT);
        int whole = typed.length() > NEAR && known.startsWith(typed)
                ? Math.min(NEAR, edits.apply(typed, known))
                : edits.apply(typed, known);
        return Math.min(whole, 3 + edits.apply(lastPart(typed), lastPart(candidate)));
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }
}
