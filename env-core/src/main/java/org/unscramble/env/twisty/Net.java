package org.unscramble.env.twisty;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.Picture;

/** Draws a cube as an unfolded cross, in its owner's symbols. */
public final class Net {
    /** The usual scheme, by face: white on top and green in front. */
    private static final List<Picture.Colour> COLOURS = List.of(
            Picture.Colour.WHITE,
            Picture.Colour.RED,
            Picture.Colour.GREEN,
            Picture.Colour.YELLOW,
            Picture.Colour.ORANGE,
            Picture.Colour.BLUE);

    private static final String INITIALS = "WRGYOB";

    private Net() {}

    /** The symbols are in the order U R F D L B. */
    public static Picture draw(int side, int[] symbols) {
        String palette = palette(symbols);
        return Picture.of(CubeText.CROSS.size() * side, 4 * (side + 1), (row, column) -> {
            String band = CubeText.CROSS.get(row / side);
            int face =
                    column / (side + 1) < band.length() ? CubeText.FACES.indexOf(band.charAt(column / (side + 1))) : -1;
            int across = column % (side + 1);
            if (face < 0 || across == side) {
                return new Picture.Cell(across == side ? " " : "  ", Picture.Colour.PLAIN);
            }
            int symbol = symbols[(face * side + row % side) * side + across];
            int colour = palette.codePoints().boxed().toList().indexOf(symbol);
            return new Picture.Cell(
                    Character.toString(symbol) + " ", colour < 0 ? Picture.Colour.PLAIN : COLOURS.get(colour));
        });
    }

    /** A symbol for each colour: the colours' initials or the faces' if those are in use, else the six commonest. */
    private static String palette(int[] symbols) {
        Map<Integer, Integer> counts = new TreeMap<>();
        IntStream.of(symbols).forEach(symbol -> counts.merge(symbol, 1, Integer::sum));
        for (String known : List.of(INITIALS, CubeText.FACES)) {
            if (known.chars().filter(counts::containsKey).count() >= COLOURS.size() - 1) {
                return known;
            }
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(COLOURS.size())
                .map(count -> Character.toString(count.getKey()))
                .collect(Collectors.joining());
    }
}
