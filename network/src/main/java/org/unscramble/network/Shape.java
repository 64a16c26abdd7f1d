package org.unscramble.network;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sizes of the hidden layers, written first/width/blocks: the paper's network is 5000/1000/4. */
public record Shape(int first, int width, int blocks) implements Serializable {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})/(\\d{1,9})/(\\d{1,9})");
    private static final int MAX_UNITS = 65_536;
    private static final int MAX_BLOCKS = 256;

    /** Three copies of the weights, as in a training round's result, must fit one Java array of bytes. */
    static final long MAX_WEIGHTS = 100_000_000;

    public Shape {
        if (first < 1 || width < 1 || blocks < 0) {
            throw new IllegalArgumentException("each layer needs at least one unit");
        }
        if (Math.max(first, width) > MAX_UNITS
                || blocks > MAX_BLOCKS
                || (first + 2L * blocks * width) * width > MAX_WEIGHTS) {
            throw new IllegalArgumentException("the limits are 65536 units a layer, 256 blocks and 1e8 weights");
        }
    }

    public static Shape parse(String text) {
        Matcher sizes = TEXT.matcher(text.strip());
        if (!sizes.matches()) {
            throw new IllegalArgumentException("write a network's shape as first/width/blocks, such as 512/128/2");
        }
        return new Shape(
                Integer.parseInt(sizes.group(1)), Integer.parseInt(sizes.group(2)), Integer.parseInt(sizes.group(3)));
    }

    @Override
    public String toString() {
        return first + "/" + width + "/" + blocks;
    }
}
