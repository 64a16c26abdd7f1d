package org.unscramble.env.cube;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unscramble.env.Picture;

/** Draws a cube as an unfolded cross, in its owner's symbols. */
final class Net {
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

    static Picture draw(Stickers stickers) {
        int side = stickers.size().side;
        String palette = palette(stickers);
        return Picture.of(Layout.CROSS.size() * side, 4 * (side + 1), (row, column) -> {
            String band = Layout.CROSS.get(row / side);
            int face =
                    column / (side + 1) < band.length() ? Facelets.FACES.indexOf(band.charAt(column / (side + 1))) : -1;
            int across = column % (side + 1);
            if (face < 0 || across == side) {
                return new Picture.Cell(across == side ? " " : "  ", Picture.Colour.PLAIN);
            }
            int symbol = stickers.symbols()[stickers.size().facelet(face, row % side, across)];
            int colour = palette.codePoints().boxed().toList().indexOf(symbol);
            return new Picture.Cell(
                    Character.toString(symbol) + " ", colour < 0 ? Picture.Colour.PLAIN : COLOURS.get(colour));
        });
    }

    /** A symbol for each colour: the colours' initials or the faces' if those are in use, else the six commonest. */
    private static String palette(Stickers stickers) {
        Map<Integer, Integer> counts = stickers.counts();
        for (String known : List.of(INITIALS, Facelets.FACES)) {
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
