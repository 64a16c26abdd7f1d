package org.unscramble.env.input;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.views.Places;

/**
 * One state to solve, still as text.
 *
 * @param line where it stands in its file, or 0 if it came from none
 * @param optimal the length of a shortest solution, if known
 * @param best the length of the best known solution, which may be beaten
 * @param goal its own goal, or empty for the usual one
 * @param wildcards so many places may differ from the goal at the end
 * @param file its file within a folder, or empty if the test set is one file
 */
public record TestCase(
        String id,
        long line,
        Kind kind,
        String text,
        @Nullable Integer optimal,
        @Nullable Integer best,
        String goal,
        int wildcards,
        String file)
        implements Serializable {
    public enum Kind {
        STATE,
        SCRAMBLE,

        /** The row could not be read, and the text says why. */
        UNREADABLE
    }

    public TestCase(String id, long line, Kind kind, String text, @Nullable Integer optimal) {
        this(id, line, kind, text, optimal, null, "", 0, "");
    }

    public static TestCase unreadable(String id, long line, String cause) {
        return new TestCase(id, line, Kind.UNREADABLE, cause, null);
    }

    public TestCase withId(String other) {
        return new TestCase(other, line, kind, text, optimal, best, goal, wildcards, file);
    }

    public TestCase inFile(String name) {
        return new TestCase(id, line, kind, text, optimal, best, goal, wildcards, name);
    }

    public TestCase as(Kind otherKind, String otherText) {
        return new TestCase(id, line, otherKind, otherText, optimal, best, goal, wildcards, file);
    }

    public boolean hasItsOwnEnd() {
        return !goal.isEmpty() || wildcards > 0;
    }

    /** A message about it, such as "10.xsb, line 3: the cause". */
    public String about(String cause) {
        String place = file + (line == 0 ? "" : (file.isEmpty() ? "" : ", ") + "line " + line);
        return place.isEmpty() ? cause : place + ": " + cause;
    }

    /** Empty for a puzzle that has no such view. */
    public Optional<Places> places(Notation notation) {
        return kind == Kind.UNREADABLE
                ? Optional.empty()
                : notation.places(text, kind == Kind.SCRAMBLE).map(places -> places.allowing(wildcards));
    }

    /** Draws as much as can be understood. */
    public Picture draw(Notation notation) {
        try {
            return ForeignParser.call(notation, () -> switch (kind) {
                case STATE -> notation.drawState(text);
                case SCRAMBLE -> notation.drawScramble(text);
                case UNREADABLE -> Picture.NONE;
            });
        } catch (InvalidInputException | UnsolvableException e) {
            return Picture.NONE;
        }
    }

    public byte[] parse(Notation notation) {
        return ForeignParser.call(notation, () -> switch (kind) {
            case STATE -> notation.parseState(text);
            case SCRAMBLE -> notation.parseScramble(text);
            case UNREADABLE -> throw new InvalidInputException(text);
        });
    }
}
