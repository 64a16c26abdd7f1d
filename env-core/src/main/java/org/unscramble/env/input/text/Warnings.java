package org.unscramble.env.input.text;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Names the lines that could be cases and did not become rows. Neighbours that share a reason share a warning. */
public final class Warnings {
    private final Consumer<String> listener;
    private @Nullable Line first;
    private long last;
    private String reason = "";

    public Warnings(Consumer<String> listener) {
        this.listener = listener;
    }

    /** {@code why} continues "is skipped". */
    public void skip(Line line, String why) {
        if (first == null || !why.equals(reason) || line.number() > last + 1) {
            flush();
            first = line;
            reason = why;
        }
        last = line.number();
    }

    public void note(String warning) {
        flush();
        listener.accept(warning);
    }

    public void flush() {
        if (first != null) {
            listener.accept((last == first.number()
                            ? "line " + last + " is"
                            : "lines " + first.number() + " to " + last + " are")
                    + " skipped " + reason + ": " + quote(first.text().strip())
                    + (last == first.number() ? "" : " and on"));
            first = null;
        }
    }
}
