package org.unscramble.env.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Streams the cases of a file. One without an id gets its position, counted from 0. */
public interface TestSetReader {
    /** What the file was understood to be, such as "a table with semicolons, states in column 2". */
    String layout();

    /** The next case, or null at the end. */
    @Nullable
    TestCase next() throws IOException;
}
