package org.unscramble.env.history;

import org.unscramble.env.Encoding;
import org.unscramble.env.twisty.CubeShape;
import org.unscramble.env.twisty.CubeText;

/**
 * puzzle_cube's input: for each facelet in turn, its colour in each of the last eight states.
 *
 * @param stickers the colours of one state, which has {@code bytesEach} bytes
 */
public record StickerHistory(Encoding stickers, int bytesEach, CubeShape shape) implements Encoding {
    public static final String NAME = "sticker-history";

    private static final int COLOURS = CubeText.FACES.length();

    @Override
    public boolean seesHistory() {
        return true;
    }

    @Override
    public int[][] neighbourhoods() {
        return shape.neighbourhoods();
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
        return stickers.active() * Remembering.STATES;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        int facelets = stickers.active();
        for (int age = 0, first = featuresAt; age < Remembering.STATES; age++, first += facelets) {
            stickers.encode(states, at + age * bytesEach, features, first);
            for (int facelet = 0; facelet < facelets; facelet++) {
                features[first + facelet] += (facelet * (Remembering.STATES - 1) + age) * COLOURS;
            }
        }
    }
}
