package org.unscramble.env;

/** A well-formed state that an invariant proves to have no solution. The message says why. */
public final class UnsolvableException extends RuntimeException {
    public UnsolvableException(String message) {
        super(message);
    }
}
