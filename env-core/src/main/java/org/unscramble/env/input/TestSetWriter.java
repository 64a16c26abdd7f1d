package org.unscramble.env.input;

import java.io.IOException;
import java.util.function.Supplier;
import org.unscramble.env.Notation;

/** Writes a test set in its plainest form: TSV with the columns id and state. */
public final class TestSetWriter {
    private TestSetWriter() {}

    public static void write(Notation notation, Supplier<byte[]> states, long count, Appendable out)
            throws IOException {
        out.append(Header.ID + "\t" + Header.STATE + "\n");
        for (long id = 0; id < count; id++) {
            out.append(id + "\t" + notation.formatState(states.get()) + "\n");
        }
    }
}
