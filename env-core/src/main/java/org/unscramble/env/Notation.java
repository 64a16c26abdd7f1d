package org.unscramble.env;

/** States and moves as text. Parsers throw {@link InvalidInputException} or {@link UnsolvableException}. */
public interface Notation {
    /** The most characters in one state or scramble. */
    int MAX_TEXT = 64 * 1024;

    byte[] parseState(String text);

    /** The state that these moves make of the goal. */
    byte[] parseScramble(String text);

    /** One line that {@link #parseState} reads back. */
    String formatState(byte[] state);

    String formatMoves(int[] moves);

    /** Refuses overlong text before a parser spends time on it. */
    static void checkLength(String text) {
        if (text.length() > MAX_TEXT) {
            throw new InvalidInputException("the text has " + text.length() + " characters; the limit is 64 KiB");
        }
    }
}
