package org.unscramble.env.cube;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.cube.Facelets.Vector;

/** puzzle_cube's input: for each of the 54 facelets in turn, its colour in each of the last eight states. */
final class StickerHistory implements Encoding {
    static final String NAME = "sticker-history";

    /** The offsets in a 3×3×3 window. */
    private static final int WINDOW = 27;

    static final int STATES = 8;

    private static final int COLOURS = Facelets.FACES.length();

    @Override
    public boolean seesHistory() {
        return true;
    }

    /**
     * With the facelets on the surface of a 5×5×5 grid: for each in turn, the one at each offset of the window around it,
     * or -1 where there is none.
     */
    @Override
    public int[][] neighbourhoods() {
        List<Vector> places = IntStream.range(0, Facelets.COUNT)
                .mapToObj(facelet -> Facelets.cubie(facelet).plus(1, Facelets.normal(facelet)))
                .toList();
        return places.stream()
                .map(place -> IntStream.range(0, WINDOW)
                        .map(i -> places.indexOf(place.plus(1, new Vector(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1))))
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int inputs() {
        return active() * COLOURS;
    }

    @Override
    public int active() {
        return Facelets.COUNT * STATES;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int age = 0; age < STATES; age++) {
            int first = featuresAt + age * Facelets.COUNT;
            Colouring.paint(Size.THREE, states, at + age * Pieces.TOTAL, features, first);
            for (int facelet = 0; facelet < Facelets.COUNT; facelet++) {
                features[first + facelet] += (facelet * STATES + age) * COLOURS;
            }
        }
    }
}
