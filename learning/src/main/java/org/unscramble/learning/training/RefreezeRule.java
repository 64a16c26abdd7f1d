package org.unscramble.learning.training;

import java.util.Optional;
import org.unscramble.env.parameters.Key;

/** When the frozen network is replaced: the paper's test of the loss, or old age. All in steps. */
public record RefreezeRule(
        @Key(min = 1) long checkEvery,
        @Key(max = 1e9) double lossThreshold,
        @Key(min = 1) Optional<Long> maxAge) {

    public boolean appliesAfter(Round round, double loss, long frozenAtStep) {
        long steps = round.firstStep() + round.steps();
        boolean checked = steps / checkEvery > round.firstStep() / checkEvery;
        return (checked && loss < lossThreshold) || steps - frozenAtStep >= maxAge.orElse(Long.MAX_VALUE);
    }
}
