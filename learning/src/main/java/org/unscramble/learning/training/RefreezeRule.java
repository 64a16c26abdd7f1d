package org.unscramble.learning.training;

import org.unscramble.learning.config.Settings;

/** When the frozen network is replaced: the paper's test of the loss, or old age. All in steps. */
public record RefreezeRule(long checkEvery, double lossThreshold, long maxAge) {
    public static RefreezeRule from(Settings settings) {
        return new RefreezeRule(
                settings.count("frozen.check-every", 1, Long.MAX_VALUE),
                settings.number("frozen.loss-threshold", 0, 1e9),
                settings.optional("frozen.max-age", key -> settings.count(key, 1, Long.MAX_VALUE))
                        .orElse(Long.MAX_VALUE));
    }

    public boolean appliesAfter(Round round, double loss, long frozenAtStep) {
        long steps = round.firstStep() + round.steps();
        boolean checked = steps / checkEvery > round.firstStep() / checkEvery;
        return (checked && loss < lossThreshold) || steps - frozenAtStep >= maxAge;
    }
}
