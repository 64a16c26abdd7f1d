package org.unscramble.env.input;

import java.util.Objects;
import java.util.function.Supplier;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.UnsolvableException;

/** Calls a notation that may come from somebody else's jar, so that its failure costs one case and not the run. */
public final class ForeignParser {
    private ForeignParser() {}

    /** An unexpected exception becomes an {@link InvalidInputException} that names the class, unless that is one of ours. */
    public static <T> T call(Notation notation, Supplier<T> parser) {
        try {
            return Objects.requireNonNull(parser.get(), "it returned null");
        } catch (InvalidInputException | UnsolvableException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            if (notation.getClass().getProtectionDomain().equals(Notation.class.getProtectionDomain())
                    && notation.getClass().getName().startsWith(Notation.class.getPackageName())) {
                throw e;
            }
            throw new InvalidInputException(
                    notation.getClass().getName() + " failed to read this: "
                            + String.valueOf(e).replaceAll("\\s+", " "),
                    e);
        }
    }
}
