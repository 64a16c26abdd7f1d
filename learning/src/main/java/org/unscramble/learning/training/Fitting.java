package org.unscramble.learning.training;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How a step departs from plain Adam on the squared error. Only the vector engine can. */
public record Fitting(boolean centresInputs, @Nullable LiveTargets liveTargets) implements Serializable {
    public static final Fitting PLAIN = new Fitting(false, null);
}
