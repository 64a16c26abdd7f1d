package org.unscramble.env.input;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;

/**
 * One state to solve, still as text.
 *
 * @param line where it stands in its file, or 0 if it came from none
 * @param optimal the length of a shortest solution, if known
 */
public record TestCase(
        String id,
        long line,
        Kind kind,
        String text,
        @Nullable Integer optimal) implements Serializable {
    public enum Kind {
        STATE,
        SCRAMBLE,

        /** The row could not be read, and the text says why. */
        UNREADABLE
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
