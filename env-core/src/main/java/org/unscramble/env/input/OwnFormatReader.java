package org.unscramble.env.input;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states that a notation has found in a file of its own format, by their names. */
record OwnFormatReader(Iterator<Map.Entry<String, String>> states) implements TestSetReader {
    /** Such a file is read whole. */
    static final int MOST_BYTES = 16 << 20;

    @Override
    public String layout() {
        return "patterns in the format of the puzzle's definition";
    }

    @Override
    public @Nullable TestCase next() {
        if (!states.hasNext()) {
            return null;
        }
        Map.Entry<String, String> state = states.next();
        return new TestCase(state.getKey(), 0, TestCase.Kind.STATE, state.getValue(), null);
    }
}
