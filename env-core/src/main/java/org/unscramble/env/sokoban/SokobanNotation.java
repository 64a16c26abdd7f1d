package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.Map;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;

/** XSB, on one line with | between the rows, and LURD with pushes in capitals. */
final class SokobanNotation implements Notation {
    private static final String MOVES = "lurdLURD";
    private static final Map<Character, Picture.Colour> COLOURS = Map.of(
            '#',
            Picture.Colour.GREY,
            '@',
            Picture.Colour.BLUE,
            '+',
            Picture.Colour.BLUE,
            '$',
            Picture.Colour.ORANGE,
            '*',
            Picture.Colour.GREEN,
            '.',
            Picture.Colour.YELLOW);

    @Override
    public byte[] parseState(String text) {
        return Level.parse(text).toBoard().toState();
    }

    @Override
    public byte[] parseScramble(String text) {
        throw new InvalidInputException(
                "sokoban has no scrambles, since each level has a goal of its own; give a level");
    }

    @Override
    public String formatState(byte[] state) {
        return String.join("|", Board.read(state, 0).rows()).replace(' ', '-');
    }

    @Override
    public String formatMoves(int[] moves) {
        return new String(Arrays.stream(moves).map(MOVES::charAt).toArray(), 0, moves.length);
    }

    @Override
    public Picture drawState(String text) {
        return new Picture(Xsb.rows(text).stream()
                .map(row -> row.chars()
                        .mapToObj(sign -> new Picture.Cell(
                                (char) sign + " ", COLOURS.getOrDefault((char) sign, Picture.Colour.PLAIN)))
                        .toList())
                .toList());
    }
}
