package org.unscramble.env;

import org.jetbrains.annotations.ApiStatus;

/** A well-formed state that an invariant proves to have no solution. The message says why. */
public final class UnsolvableException extends RuntimeException {
    private final boolean suggestsAnotherGoal;

    /** The message says which invariant the state breaks. */
    public UnsolvableException(String message) {
        this(message, false);
    }

    @ApiStatus.Internal
    public UnsolvableException(String message, boolean suggestsAnotherGoal) {
        super(message);
        this.suggestsAnotherGoal = suggestsAnotherGoal;
    }

    /** Whether the state would be solvable with another goal that is in common use. */
    @ApiStatus.Internal
    public boolean suggestsAnotherGoal() {
        return suggestsAnotherGoal;
    }
}
