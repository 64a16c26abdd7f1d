package org.unscramble.env.cube;

import java.util.stream.IntStream;
import org.unscramble.env.twisty.CubeText;

/** Between text and the 54 facelets, of which the 2×2×2 has only some. */
record Layout(Size size, CubeText text) {
    Stickers read(String written) {
        int[] read = text.read(written);
        int[] symbols = new int[Facelets.COUNT];
        IntStream.range(0, read.length).forEach(at -> symbols[size.facelets[at]] = read[at]);
        return new Stickers(size, symbols);
    }

    /** {@code colours} holds a face for each of the 54 facelets. */
    String write(int[] colours) {
        return text.write(IntStream.of(size.facelets)
                .map(facelet -> Facelets.FACES.charAt(colours[facelet]))
                .toArray());
    }
}
