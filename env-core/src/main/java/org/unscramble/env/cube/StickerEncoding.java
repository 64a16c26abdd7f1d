package org.unscramble.env.cube;

import org.unscramble.env.Encoding;

/** The paper's input: one of six colours for each of the 54 facelets. */
final class StickerEncoding implements Encoding {
    private static final int COLOURS = Facelets.FACES.length();

    @Override
    public String name() {
        return "stickers";
    }

    @Override
    public int inputs() {
        return Facelets.COUNT * COLOURS;
    }

    @Override
    public int active() {
        return Facelets.COUNT;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        Colouring.paint(Size.THREE, states, at, features, featuresAt);
        for (int facelet = 0; facelet < Facelets.COUNT; facelet++) {
            features[featuresAt + facelet] += facelet * COLOURS;
        }
    }
}
