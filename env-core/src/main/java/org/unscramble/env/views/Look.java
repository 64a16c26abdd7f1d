package org.unscramble.env.views;

import java.util.List;
import java.util.Map;

/** What a front end needs to draw a puzzle. */
public interface Look {
    /** For a puzzle of which only the text of its states is known. */
    Look PLAIN = () -> Map.of("kind", "labels");

    /** Its {@code kind}, and whatever that kind needs. They can be written as JSON. */
    Map<String, Object> facts();

    /**
     * For a puzzle with stickers: their symbols in a state's text, or their faces after a scramble, as the puzzle is then held.
     * They need not make sense.
     */
    default List<String> stickers(String text, boolean isScramble) {
        return List.of();
    }
}
