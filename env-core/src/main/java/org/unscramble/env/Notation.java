package org.unscramble.env;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Places;

/** States and moves as text. Parsers throw {@link InvalidInputException} or {@link UnsolvableException}. */
public interface Notation {
    /** The most characters in one state or scramble. */
    int MAX_TEXT = 64 * 1024;

    byte[] parseState(String text);

    /** The state that these moves make of the solved puzzle. */
    default byte[] parseScramble(String text) {
        throw new InvalidInputException("this puzzle has no scrambles; give a state");
    }

    /** Moves that take a well-formed scramble back, without those that cancel out. Empty if that is not known. */
    default Optional<int[]> undoScramble(String text) {
        return Optional.empty();
    }

    /** One line that {@link #parseState} reads back. */
    String formatState(byte[] state);

    String formatMoves(int[] moves);

    /** Draws also a wrong state, if its layout is clear. */
    default Picture drawState(String text) {
        return new Picture(List.of(List.of(new Picture.Cell(formatState(parseState(text)), Picture.Colour.PLAIN))));
    }

    default Picture drawScramble(String text) {
        return drawState(formatState(parseScramble(text)));
    }

    /** The case as the user sees it, for a puzzle that has places. It refuses a text that is not well formed. */
    @ApiStatus.Internal
    default Optional<Places> places(String text, boolean isScramble) {
        return Optional.empty();
    }

    /** Files of cases in a format of the puzzle's own. */
    @ApiStatus.Internal
    interface OwnFiles {
        /** Its name may be empty. */
        record Entry(String name, long line, String text, boolean isScramble) {}

        /** Whether a file that begins with this text is one. */
        boolean starts(String text);

        List<Entry> entriesOf(String file) throws IOException;
    }

    @ApiStatus.Internal
    default Optional<OwnFiles> ownFiles() {
        return Optional.empty();
    }

    /** Whether the text is a well-formed state, solvable or not. */
    default boolean isState(String text) {
        try {
            parseState(text);
            return true;
        } catch (UnsolvableException e) {
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Refuses overlong text before a parser spends time on it. */
    static void checkLength(String text) {
        if (text.length() > MAX_TEXT) {
            throw new InvalidInputException("the text has " + text.length() + " characters; the limit is 64 KiB");
        }
    }
}
