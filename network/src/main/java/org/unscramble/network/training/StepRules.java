package org.unscramble.network.training;

import java.util.Optional;
import org.unscramble.network.Bypass;
import org.unscramble.network.Ties;

/**
 * How a step departs from plain Adam.
 *
 * @param firstCentred from this layer on, counted from 0, each learns as if its inputs had their batch's mean taken off.
 *     Inputs are never negative, so Adam otherwise moves all of a unit's weights the same way at once. That shifts its
 *     sum for every state, and most units end where their ReLU is never active again.
 * @param ties the weights that take the same steps
 * @param bypass the weights that take none
 */
public record StepRules(int firstCentred, Optional<Ties> ties, Optional<Bypass> bypass) {
    public static final int NONE_CENTRED = Integer.MAX_VALUE;
    public static final StepRules PLAIN = new StepRules(NONE_CENTRED, Optional.empty(), Optional.empty());
}
